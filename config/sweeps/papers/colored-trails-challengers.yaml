# yaml-language-server: $schema=../../sweep.schema.json
# Where the negotiator falls short. It trains as in colored-trails-negotiator.yaml. It is then compared with bluffer
# against the seven test opponents, meets perb-deceptive head to head, and is compared with perb against late-payer.
# It has a name for each of the three, so that each has its own row of the standings.
name: colored-trails-challengers
seed: 2010
game: {kind: colored-trails, generated: true}
players:
  - {name: negotiator, model: boosted-trees}
  - {name: negotiator-v-deceptive, strategy: negotiator, model: boosted-trees}
  - {name: negotiator-v-late-payer, strategy: negotiator, model: boosted-trees}
  - {name: untrained-v-late-payer, strategy: negotiator}
  - {name: perb-v-late-payer, strategy: perb}
  - {name: scout, strategy: negotiator, depth: 1, exploration: 0.15, model: boosted-trees}
  - bluffer
  - perb-deceptive
  - late-payer
  - actuary
  - altruist
  - conceder
  - deserter
  - extortionist
  - grudger
  - honest
  - loner
  - retaliator
  - rival
  - sleeper
  - stingy
  - accountant
  - cautious
  - erratic
  - haggler
  - naive
  - shortchanger
  - swindler
learners:
  - {kind: boosted-trees, watches: [scout], folds: 0}
  - {kind: scores, baseline: bluffer, watches: &compared [negotiator, bluffer]}
stages:
  - name: training
    generations: 3
    repetitions: 40
    learners: [boosted-trees]
    pairings:
      - - scout
        - [actuary, altruist, conceder, deserter, extortionist, grudger,
           honest, loner, retaliator, rival, sleeper, stingy]
  - name: test
    test: true
    repetitions: 80
    learners: [scores]
    pairings:
      - [*compared, [accountant, cautious, erratic, haggler, naive, shortchanger, swindler]]
      - [negotiator-v-deceptive, perb-deceptive]
      - [[negotiator-v-late-payer, untrained-v-late-payer, perb-v-late-payer], late-payer]
grid:
  game.board: [dd, di, id]
