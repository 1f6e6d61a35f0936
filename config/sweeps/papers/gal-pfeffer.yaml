# Gal and Pfeffer (2003), section 4.3: NID players against Simple Modeler, in matches of 3,000 rounds.
# The paper plays 10 matches. A hundred give narrower intervals.
name: gal-pfeffer
seed: 2003
game: {kind: roshambo, rounds: 3000}
players:
  - simple-modeler
  - nid-naive
  - nid-paper
  - {name: nid-fading, strategy: nid-file, file: ../../nids/roshambo-fading.nid.yaml}
  - nid
format: gauntlet
repetitions: 100
learners:
  - {name: beliefs, watches: [nid-naive, nid-paper, nid-fading, nid]}
