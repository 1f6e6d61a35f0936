# yaml-language-server: $schema=../../sweep.schema.json
# Li, Zanuttini and Ventos (2023), figure 3: each level of declarer against each level of defender. Declarer's means
# estimate the payoffs that `distsim search config/search/bridge.cgii.yaml --levels 3` computes.
name: li-levels
seed: 1
game: {kind: cgii, file: ../../search/bridge.cgii.yaml, rotate: false}
players:
  - {name: declarer, strategy: level-k}
  - {name: defender, strategy: level-k}
repetitions: 20000
grid:
  players.declarer.level: [0, 1, 2, 3]
  players.defender.level: [0, 1, 2, 3]
