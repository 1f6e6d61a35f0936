# yaml-language-server: $schema=../sweep.schema.json
# A learner studies a flawed rival, and then it and an equilibrium each play that rival on the same deals. More trust
# earns more, and raises the metric `exploitability`.
name: leduc-opponent
seed: 1
game: {kind: leduc}
learners:
  - {name: scout, kind: opponent}
players:
  - {name: student, strategy: model, model: scout, exploration: 0.2}
  - {name: exploiter, strategy: model, model: scout}
  - equilibrium
  - {name: flawed, strategy: solver}
stages:
  - {name: study, pairings: [[student, flawed]], generations: 4, repetitions: 2500}
  - {name: match, pairings: [[exploiter, flawed], [equilibrium, flawed]], learners: [], repetitions: 50000}
grid:
  players.flawed.iterations: [0, 3, 10]   # uniform play, and CFR+ stopped early
  learners.scout.trust: [0.2, 0.8]
