# Synthetic. Its ids would be markup, formulas or quotes if they were not kept as text.
name: '</script><b>Türsteuergerät & a"b,c'
resources:
  - {id: Türsteuergerät, cost: 10, lifetime: {rate: 2e-5}, attributes: {'=1+1': 3}}
  - {id: 'a"b,c', cost: 14, lifetime: {rate: 1e-5}, attributes: {'=1+1': 1}}
  - {id: '007', cost: 25, lifetime: {rate: 7e-6}, attributes: {'=1+1': 2}}
tasks:
  - {id: '</script>'}
  - {id: '=1+1'}
  - {id: '<html><b>\N &amp;'}
mappings:
  - {task: '</script>', resources: [Türsteuergerät, 'a"b,c', '007']}
  - {task: '=1+1', resources: [Türsteuergerät, 'a"b,c', '007']}
  - {task: '<html><b>\N &amp;', resources: [Türsteuergerät, 'a"b,c', '007']}
