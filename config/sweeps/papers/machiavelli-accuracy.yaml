# yaml-language-server: $schema=../../sweep.schema.json
# Bergsma (2005), Tables 2 and 3: the share of opponents' characters that each model predicts.
# Five bots of one kind play. The models train on a few games, and are tested on 1,000 others.
name: machiavelli-accuracy
seed: 2005
game: {kind: machiavelli, seats: 5, powers: any-time}
players:
  - {name: bot, strategy: resource-bot}
self-play: true
learners:
  - {kind: random, watches: [bot]}
  - {kind: network}
  - {kind: evolved, watches: [bot]}
  - {kind: public, watches: [bot]}
stages:
  - {name: training, repetitions: 25}
  - {name: test, test: true, repetitions: 1000}
grid:
  players.bot.strategy: [resource-bot, know-all-bot, citadels-bot, sequence-bot, random-bot]
  stages.training.repetitions: [5, 10, 25]
