# yaml-language-server: $schema=../sweep.schema.json
# Does forgiveness pay? Eight strategies play the prisoner's dilemma, without noise and with it.
name: quickstart
seed: 7
game: {kind: dilemma, rounds: 200}
players:
  - tit-for-tat
  - {name: generous, strategy: generous-tit-for-tat, forgiveness: 0.3}
  - win-stay-lose-shift
  - gradual
  - grudger
  - cooperator
  - defector
  - random
self-play: true
repetitions: 100
grid:
  game.noise: [0, 0.05]
