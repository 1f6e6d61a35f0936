seed: 1
game: {kind: colored-trails, generated: true}
players: [bluffer, late-payer, perb, honest]
repetitions: 2
