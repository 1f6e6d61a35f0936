# yaml-language-server: $schema=../../sweep.schema.json
# What Bergsma (2005) left open: do opponent models win games? The modeler learns from its own seat in 100 games.
# Then it, and the same bot without models, each play the same deals. A player's mean is its share of the wins.
name: machiavelli-modeler
seed: 2005
game: {kind: machiavelli, seats: 5, powers: any-time, payoff: win}
players:
  - {name: modeler-bot, model: public}
  - {name: models-off, strategy: modeler-bot, models: false}
  - resource-bot
  - know-all-bot
  - citadels-bot
  - sequence-bot
learners: [public]
stages:
  - name: training
    repetitions: 20
    players: [modeler-bot, resource-bot, know-all-bot, citadels-bot, sequence-bot]
  - name: match
    repetitions: 400
    learners: []
    pairings:
      - [modeler-bot, resource-bot, know-all-bot, citadels-bot, sequence-bot]
      - [modeler-bot, sequence-bot, citadels-bot, know-all-bot, resource-bot]
      - [models-off, resource-bot, know-all-bot, citadels-bot, sequence-bot]
      - [models-off, sequence-bot, citadels-bot, know-all-bot, resource-bot]
