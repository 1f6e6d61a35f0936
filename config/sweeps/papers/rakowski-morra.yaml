# yaml-language-server: $schema=../../sweep.schema.json
# Rakowski (2011), figures 3.5 to 3.8: each update rule meets all four pure ways to play both seats of Morra. An
# equilibrium scores 0 against each, and the best of the four scores the rule's exploitability.
name: rakowski-morra
seed: 1
game: {kind: morra}
players:
  - {name: learner, strategy: solver, iterations: 100000}
  - {name: one-one, strategy: solver, iterations: 0, start: ["1:1=1,0", "2:1=1,0"]}
  - {name: one-two, strategy: solver, iterations: 0, start: ["1:1=1,0", "2:1=0,1"]}
  - {name: two-one, strategy: solver, iterations: 0, start: ["1:1=0,1", "2:1=1,0"]}
  - {name: two-two, strategy: solver, iterations: 0, start: ["1:1=0,1", "2:1=0,1"]}
format: gauntlet
repetitions: 50000
grid:
  players.learner.method: [em, thesis-pw, thesis-cfr, pw, cfr, swap]
