# yaml-language-server: $schema=../../sweep.schema.json
# Rakowski (2011), figure 3.2: the exact M-step learns to confess, so the mean payoff falls from -3 to -4.
name: rakowski-dilemma
seed: 1
game: {kind: prisoners-dilemma}
players:
  - {name: em, strategy: solver, method: em}
self-play: true
repetitions: 20000
grid:
  players.em.iterations: [0, 1, 2, 3, 5, 20]
