# A small synthetic steering system. Try:  dse explore specs/steering.yaml --out runs/steering
# Every key is described in docs/specification.md.
format: 1
name: Steering
timeUnit: h            # rates are per hour
missionTime: 8000      # for the reliability objective and for `dse analyze`

limits:
  cost: {max: 200}     # no design on the front costs more

# A type holds what several resources share. A resource may override any of it.
types:
  ecu:
    cost: 20
    lifetime: {fit: 5000}               # failures in 10^9 hours
    capacity: {load: 100, memory: 64}
    forwards: false                     # an ECU does not pass on others' data
  sensor: {cost: 6, lifetime: {mttf: 400000}, forwards: false}

# Candidates: the search decides which to allocate.
resources:
  - {id: angle1, type: sensor}
  - {id: angle2, type: sensor}
  - {id: ecu1, type: ecu}
  - {id: ecu2, type: ecu}
  - id: ecu3
    type: ecu
    cost: 34
    lifetime: {distribution: weibull, scale: 4e5, shape: 1.5}
    capacity: {load: 160}               # its memory is still the type's
  - {id: motor, cost: 40, lifetime: {rate: 8e-7}, forwards: false}
  - {id: can1, cost: 5, lifetime: {fit: 900}}
  - {id: can2, cost: 5, lifetime: {fit: 900}}

links:
  - {from: [angle1, angle2, ecu1, ecu2, ecu3, motor], to: [can1, can2]}

# Load counts active instances only. Memory counts standby instances too.
tasks:
  - {id: sense}
  - {id: filter, demand: {load: 30, memory: 16}}
  - {id: steer, demand: {load: 45, memory: 32}, instances: {max: 2}}
  - {id: monitor, demand: {load: 20, memory: 24}}
  - {id: drive}

dependencies:
  - {from: sense, to: filter}
  - {from: filter, to: steer}
  - {from: filter, to: monitor}
  - {from: steer, to: drive}

# Where each task may run. The search binds it to one or more of these.
mappings:
  - {task: sense, resources: [angle1, angle2]}
  - {task: filter, resources: [ecu1, ecu2, ecu3], cost: 1}
  - {task: steer, resources: [ecu1, ecu2, ecu3], cost: 2}
  - {task: monitor, resources: [ecu1, ecu2, ecu3], cost: 1}
  - {task: drive, resource: motor}
