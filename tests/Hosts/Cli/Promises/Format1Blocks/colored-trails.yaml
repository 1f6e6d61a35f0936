seed: 2
game: colored-trails
players: [honest, perb, perb-deceptive, swindler]
repetitions: 200
