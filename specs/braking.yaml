# A synthetic brake controller, in which redundancy inside an ECU competes with redundancy across
# ECUs. Try:  dse explore specs/braking.yaml --objectives cost,mttf --out runs/braking
format: 1
name: Braking
missionTime: 15y

types:
  ecu:
    forwards: false
    capacity: {load: 100}
    variants:
      - {id: plain, cost: 20, lifetime: {asil: A}}
      - {id: standby, cost: 31, lifetime: {distribution: cold-standby, asil: A, beta: 0.05}}
      # Coded arithmetic is slow, so such an ECU takes less load.
      - id: coded
        cost: 75
        capacity: {load: 60}
        lifetime: {distribution: rejuvenation, asil: A, A: 31541, interval: 15min}

resources:
  - {id: ecu1, type: ecu}
  - {id: ecu2, type: ecu}
  - {id: ecu3, type: ecu}
  - {id: bus1, cost: 4, lifetime: {asil: D}}
  - {id: bus2, cost: 4, lifetime: {asil: D}}

links:
  - {from: [ecu1, ecu2, ecu3], to: [bus1, bus2]}

tasks:
  - {id: sense, demand: {load: 20}}
  - {id: control, demand: {load: 45}}
  - {id: actuate, demand: {load: 25}}

dependencies:
  - {from: sense, to: control}
  - {from: control, to: actuate}

mappings:
  - {task: sense, resources: [ecu1, ecu2, ecu3], cost: 1}
  - {task: control, resources: [ecu1, ecu2, ecu3], cost: 1}
  - {task: actuate, resources: [ecu1, ecu2, ecu3], cost: 1}
