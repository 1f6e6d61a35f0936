# The journal holds this one as kill -9 left it: within a band, and with gaps between its blocks.
seed: 2
game: {kind: roshambo, rounds: 300}
players: [iocaine, nid, frequency, cycle, rock]
repetitions: 200
