# The strategy nid against every other built-in RoShamBo strategy.
name: nid-gauntlet
seed: 1999
game: {kind: roshambo, rounds: 1000}
players: [nid, random, rock, cycle, beat-last, frequency, simple-modeler, iocaine, nid-naive, nid-paper]
format: gauntlet
repetitions: 200
