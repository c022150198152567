# What multiple binding gains on two synthetic systems: dse campaign specs/campaign.yaml --out runs/campaign
format: 1
specifications: [steering.yaml, one-bus.json]
seeds: {from: 1, to: 3}
settings:
  - &multiple {name: multiple, objectives: [cost, mttf], evaluations: 5000}
  - {<<: *multiple, name: single, singleBinding: true}
