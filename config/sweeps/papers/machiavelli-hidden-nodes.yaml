# yaml-language-server: $schema=../../sweep.schema.json
# Bergsma (2005), Figures 2 and 3: training_mse and test_accuracy on citadels-bot, by the number of hidden nodes.
# The paper tries every size from 1 to 15 with 10 starts each, which is about 15 times the work of this grid.
name: machiavelli-hidden-nodes
seed: 2005
game: {kind: machiavelli, seats: 5, powers: any-time}
players: [citadels-bot]
self-play: true
learners:
  - {kind: network, starts: 2}
stages:
  - {name: training, repetitions: 50}
  - {name: test, test: true, repetitions: 1000}
grid:
  stages.training.repetitions: [50, 100, 500]
  learners.network.hidden: [1, 2, 4, 6, 10, 15]
