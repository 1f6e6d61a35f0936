# The journal holds this one as kill -9 left it, after some of its pairings had stopped.
seed: 2
game: {kind: roshambo, rounds: 100}
players: [iocaine, {name: twin, strategy: iocaine}, random, rock]
repetitions: 600
stop: {margin: 0.8}
