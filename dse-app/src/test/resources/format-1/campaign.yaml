format: 1
specifications: [steering.yaml]
seeds: [1, 2]
settings:
  - {name: short, evaluations: 300, objectives: [cost, mttf]}
  - {name: single, timeLimit: 1s, singleBinding: true, reference: {cost: 200}}
