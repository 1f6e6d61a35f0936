seed: 1
game: {kind: machiavelli, seats: 4, powers: any-time}
players: [random-bot, sequence-bot, resource-bot, know-all-bot]
repetitions: 2
