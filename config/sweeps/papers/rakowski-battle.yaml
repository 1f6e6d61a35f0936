# yaml-language-server: $schema=../../sweep.schema.json
# Rakowski (2011), figures 3.3 and 3.4: where the exact M-step ends depends on where it starts.
name: rakowski-battle
seed: 1
game: {kind: battle-of-the-sexes}
players:
  - {name: em, strategy: solver, method: em, iterations: 30}
self-play: true
repetitions: 20000
grid:
  players.em.start:
    - ["1:1=0.9,0.1", "2:1=0.1,0.9"]    # Apart: it nears the mixed equilibrium, worth 3.5.
    - ["1:1=0.7,0.3", "2:1=0.6,0.4"]    # Together: it reaches (A, A), worth 5.5 over both seats.
