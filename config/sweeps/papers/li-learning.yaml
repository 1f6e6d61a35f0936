# yaml-language-server: $schema=../../sweep.schema.json
# A searcher learns which level of defender it faces, from the moves and its own payoffs. The metrics `weight` and
# `unknown` show its belief. It should come to finesse against level 1, for 0.7, and not against level 3, for 0.6.
name: li-learning
seed: 1
game: {kind: cgii, file: ../../search/bridge.cgii.yaml, rotate: false}
learners:
  - {name: reader, kind: beliefs, levels: 4}
players:
  - {name: declarer, strategy: searcher, model: reader}
  - {name: defender, strategy: level-k}
generations: 3
repetitions: 10000
grid:
  players.defender.level: [0, 1, 3]
