# yaml-language-server: $schema=../../sweep.schema.json
# Bergsma (2005), Figure 4: test_accuracy on resource-bot, by the number of training games.
name: machiavelli-convergence
seed: 2005
game: {kind: machiavelli, seats: 5, powers: any-time}
players: [resource-bot]
self-play: true
learners:
  - {kind: network}
  - {kind: public, watches: [resource-bot]}
stages:
  - {name: training, repetitions: 25}
  - {name: test, test: true, repetitions: 1000}
grid:
  stages.training.repetitions: [1, 2, 5, 10, 25, 50]
