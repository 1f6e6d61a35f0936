# yaml-language-server: $schema=../sweep.schema.json
# A learner finds an equilibrium of Kuhn poker from its own games.
# The metric `exploitability` is its learning curve.
name: kuhn-regret
seed: 1
game: {kind: kuhn}
learners:
  - {name: tables, kind: regret}
players:
  - {name: student, strategy: model, model: tables, exploration: 0.8}
self-play: true
generations: 10
repetitions: 10000
