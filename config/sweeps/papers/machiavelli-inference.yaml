# yaml-language-server: $schema=../../sweep.schema.json
# What is exact inference worth to the network of Bergsma (2005)? Compare with machiavelli-accuracy.yaml, whose
# networks are the same but guess the face-down card at random.
name: machiavelli-inference
seed: 2005
game: {kind: machiavelli, seats: 5, powers: any-time}
players:
  - {name: bot, strategy: resource-bot}
self-play: true
learners:
  - {kind: network, guess: exact}
stages:
  - {name: training, repetitions: 25}
  - {name: test, test: true, repetitions: 1000}
grid:
  players.bot.strategy: [resource-bot, know-all-bot, citadels-bot]
