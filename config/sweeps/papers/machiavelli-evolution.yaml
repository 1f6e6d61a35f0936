# yaml-language-server: $schema=../../sweep.schema.json
# Why did neuro-evolution fail in Bergsma (2005, section 5.4)? Four learners have the paper's settings, under each
# of its ways to guess and with its highest and lowest target. Three mend one thing each, and `evolved` mends them all.
name: machiavelli-evolution
game: {kind: machiavelli, seats: 5, powers: any-time}
players: [resource-bot]
self-play: true
learners:
  - {name: random, kind: random, watches: &seats [resource-bot]}
  - {name: paper, kind: evolved-paper, watches: *seats}
  - {name: low-target, kind: evolved-paper, target: 0.75, watches: *seats}
  - {name: drawn, kind: evolved-paper, guess: drawn, watches: *seats}
  - {name: drawn-low-target, kind: evolved-paper, guess: drawn, target: 0.75, watches: *seats}
  - {name: scaled, kind: evolved-paper, scale-inputs: true, watches: *seats}
  - {name: 25-games, kind: evolved-paper, games: 25, same-games: true, watches: *seats}
  - {name: likelihood, kind: evolved-paper, fitness: likelihood, watches: *seats}
  - {name: evolved, kind: evolved, watches: *seats}
stages:
  - {name: training, repetitions: 500}
  - {name: test, test: true, repetitions: 300}
grid:
  seed: {from: 1, to: 5}
