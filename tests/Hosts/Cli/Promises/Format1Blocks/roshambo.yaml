# The student plays from what was learned, so the digest also rests on the order in which the learner sees the games.
seed: 2
game: {kind: roshambo, rounds: 300}
players: [{name: student, strategy: nid-paper, model: nid-paper}, iocaine, nid, frequency]
learners: [nid-paper]
generations: 2
repetitions: 70
