# Games of 20 rounds are too short to learn a NID's tables in. A learner carries them over, one set for each opponent.
name: nid-learner
seed: 5
game: {kind: roshambo, rounds: 20}
players:
  - {name: john, strategy: nid-paper, model: memory}
  - cycle
  - beat-last
  - rock
format: gauntlet
repetitions: 200
generations: 3
learners:
  - {name: memory, kind: nid-paper}
