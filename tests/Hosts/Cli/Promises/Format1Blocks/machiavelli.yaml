seed: 2
game: {kind: machiavelli, seats: 5}
players: [modeler-bot, random-bot, sequence-bot, resource-bot, citadels-bot, know-all-bot]
repetitions: 70
