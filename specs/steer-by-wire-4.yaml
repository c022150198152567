# Front steering by wire on four ECUs. The failure rates are those of table 5.1 of McKelvin's
# dissertation. Its topology is not published, so this one is our reconstruction, and the costs,
# loads and times (in ms) are synthetic.
format: 1
name: Steer-by-wire, four ECUs (reconstruction)
model: dataflow
missionTime: 100
tolerate: {anyFailures: 1}

types:
  ecu: {cost: 30, lifetime: {rate: 6.28e-6}, capacity: {load: 100}, forwards: false}
  position: {cost: 6, lifetime: {rate: 6.06e-4}, forwards: false}   # sensor type 1
  angle: {cost: 12, lifetime: {rate: 6.06e-5}, forwards: false}     # sensor type 2
  motor: {cost: 50, lifetime: {rate: 7.9e-7}, forwards: false}
  can: {cost: 5, lifetime: {rate: 2.6e-7}}

resources:
  - {id: ecu1, type: ecu}
  - {id: ecu2, type: ecu}
  - {id: ecu3, type: ecu}
  - {id: ecu4, type: ecu}
  - {id: swa1, type: angle}
  - {id: swa2, type: angle}
  - {id: pos1, type: position}
  - {id: pos2, type: position}
  - {id: motor1, type: motor}
  - {id: motor2, type: motor}
  - {id: can1, type: can}
  - {id: can2, type: can}
  - {id: flexray, cost: 15, lifetime: {rate: 8.75e-4}}

links:
  - {from: [swa1, pos1], to: can1}
  - {from: [swa2, pos2], to: can2}
  - {from: [ecu1, ecu2, ecu3, ecu4], to: [can1, can2, flexray]}
  # Copper wires drive the motors.
  - {from: [ecu1, ecu3], to: motor1, directed: true, cost: 1, lifetime: {rate: 1e-6}}
  - {from: [ecu2, ecu4], to: motor2, directed: true, cost: 1, lifetime: {rate: 1e-6}}

tasks:
  - {id: wheel1, kind: sensor}
  - {id: wheel2, kind: sensor}
  - {id: rack1, kind: sensor}
  - {id: rack2, kind: sensor}
  - {id: T1-wheel, kind: input, needs: 1, demand: {load: 10}, executionTime: 0.3}
  - {id: T1-rack, kind: input, needs: 1, demand: {load: 10}, executionTime: 0.3}
  - {id: T2, kind: task, demand: {load: 25}, executionTime: 0.8}     # fault management, fusion
  - {id: T3, kind: task, demand: {load: 35}, executionTime: 1.2}     # the control law
  - {id: T4, kind: output, demand: {load: 10}, executionTime: 0.4}
  - {id: drive1, kind: actuator}
  - {id: drive2, kind: actuator}

dependencies:
  - {from: wheel1, to: T1-wheel, transmissionTime: 0.2}
  - {from: wheel2, to: T1-wheel, transmissionTime: 0.2}
  - {from: rack1, to: T1-rack, transmissionTime: 0.2}
  - {from: rack2, to: T1-rack, transmissionTime: 0.2}
  - {from: T1-wheel, to: T2, transmissionTime: 0.2}
  - {from: T1-rack, to: T2, transmissionTime: 0.2}
  - {from: T2, to: T3, transmissionTime: 0.2}
  - {from: T3, to: T4, transmissionTime: 0.2}
  - {from: T4, to: drive1}
  - {from: T4, to: drive2}

mappings:
  - {task: wheel1, resource: swa1}
  - {task: wheel2, resource: swa2}
  - {task: rack1, resource: pos1}
  - {task: rack2, resource: pos2}
  - {task: T1-wheel, resources: [ecu1, ecu2, ecu3, ecu4]}
  - {task: T1-rack, resources: [ecu1, ecu2, ecu3, ecu4]}
  - {task: T2, resources: [ecu1, ecu2, ecu3, ecu4]}
  - {task: T3, resources: [ecu1, ecu2, ecu3, ecu4]}
  - {task: T4, resources: [ecu1, ecu2, ecu3, ecu4]}
  - {task: drive1, resource: motor1}
  - {task: drive2, resource: motor2}

success: {atLeast: 1, of: [drive1, drive2]}
