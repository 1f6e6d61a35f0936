# yaml-language-server: $schema=../../sweep.schema.json
# Li, Zanuttini and Ventos (2023), section 6: gain against risk as p∞ grows. The searcher meets a follower of its model,
# and a spoiler that has studied it and plays the best reply. Their means are minus the searcher's.
name: li-risk
seed: 1
game: {kind: cgii, file: ../../search/five-types.cgii.yaml, rotate: false}
learners:
  - {name: scout, kind: opponent, trust: 1}
players:
  - searcher
  - follower
  - {name: spoiler, strategy: model, model: scout}
stages:
  - {name: study, pairings: [[searcher, spoiler]], repetitions: 2000}
  - {name: match, format: gauntlet, learners: [], repetitions: 20000}
grid:
  players.searcher.mixed: [false, true]
  players.searcher.unknown: [0, 0.6, 0.65, 0.7, 0.75, 1]
