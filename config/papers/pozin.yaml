title: "Pozin (2010): Improving Agent Performance in an Alternating Offers Negotiation Game"
aliases: [colored-trails, trails]
# No figure below needs these, so a scaled run does not train them.
spare-learners: {colored-trails: [boosted-trees]}
experiments:
  - title: "Tables 5.1, 5.2 and 5.5: mean scores against the nineteen opponents, on the DD board"
    command: run config/sweeps/papers/colored-trails.yaml
    note: The board, the chips, PERB's constants and the opponents are reconstructions, so only the order compares.
    figures:
      - name: "{0}"
        at: tournaments/game.board=dd/metrics
        ours: name=test_score&player={0}/value
        margin: name=test_score_margin&player={0}/value
        format: "0.0"
        each:
          - [perb, 99.2]
          - [reliability, 96.7]
          - [perb-deceptive, 124.5]
          - [reliability-deceptive, 112.0]
          - [expectimax-paper, 105.1]
      - name: The opponents of {0}
        at: tournaments/game.board=dd/metrics
        ours: name=test_opponent_score&player={0}/value
        margin: name=test_opponent_score_margin&player={0}/value
        format: "0.0"
        each:
          - [perb, 124.6]
          - [reliability, 135.7]
          - [perb-deceptive, 41.8]
          - [reliability-deceptive, 41.6]
          - [expectimax-paper, 42.1]

  - title: Wins, ties and losses, on the DD board
    command: run config/sweeps/papers/colored-trails.yaml
    figures:
      - name: "{0}: {1} share"
        ours: tournaments/game.board=dd/metrics/name=test_{1}_share&player={0}/value
        format: 0%
        each:
          - [perb, win, 11% (2 of 19)]
          - [perb, tie, 58% (11 of 19)]
          - [perb, loss, 32% (6 of 19)]
          - [reliability, win, 18% (3.5 of 19)]
          - [reliability, tie, 50% (9.5 of 19)]
          - [reliability, loss, 32% (6 of 19)]
          - [perb-deceptive, win, 53% (10 of 19)]
          - [perb-deceptive, tie, 37% (7 of 19)]
          - [perb-deceptive, loss, 11% (2 of 19)]
          - [reliability-deceptive, win, 55% (10.5 of 19)]
          - [reliability-deceptive, tie, 34% (6.5 of 19)]
          - [reliability-deceptive, loss, 11% (2 of 19)]
          - [expectimax-paper, win, 58% (11 of 19)]
          - [expectimax-paper, tie, 37% (7 of 19)]
          - [expectimax-paper, loss, 5% (1 of 19)]

  - title: "Tables 5.3 and 5.4: the decision trees' accuracy, on the DD board"
    command: run config/sweeps/papers/colored-trails.yaml
    note: Our folds split by game. The thesis makes two rows of each offer, which leaks across its folds.
    figures:
      - name: Predicting a {0}
        at: tournaments/game.board=dd/metrics
        ours: name=accuracy&learner=decision-tree&predictor={0}/value
        margin: name=accuracy_margin&learner=decision-tree&predictor={0}/value
        format: 0.0%
        each: [[response, 72.16%], [transfer, 81.45%]]

  - title: The boards that the thesis never ran
    command: run config/sweeps/papers/colored-trails.yaml
    figures:
      - name: "{1}: {0}"
        at: tournaments/game.board={1}/metrics
        ours: name=test_score&player={0}/value
        margin: name=test_score_margin&player={0}/value
        format: "0.0"
        each:
          - [perb, di, "-"]
          - [reliability, di, "-"]
          - [perb-deceptive, di, "-"]
          - [reliability-deceptive, di, "-"]
          - [expectimax-paper, di, "-"]
          - [perb, id, "-"]
          - [reliability, id, "-"]
          - [perb-deceptive, id, "-"]
          - [reliability-deceptive, id, "-"]
          - [expectimax-paper, id, "-"]

  - title: "Beyond the thesis: the negotiator, on new boards against the seven test opponents"
    command: run config/sweeps/papers/colored-trails-negotiator.yaml
    long: true
    note: Those opponents are not held out. The negotiator's belief was rewritten after results against them were known.
    figures:
      - name: "{0}: its gain over perb-deceptive"
        at: tournaments/game.board={0}/metrics
        ours: name=test_gain&player=negotiator/value
        margin: name=test_gain_margin&player=negotiator/value
        format: "0.0"
        each: [[dd, "-"], [di, "-"], [id, "-"]]

  - title: "Beyond the thesis: where the negotiator falls short, on new DD boards"
    command: run config/sweeps/papers/colored-trails-challengers.yaml
    long: true
    figures:
      - name: "{1}"
        at: tournaments/game.board=dd/standings/player={0}
        ours: mean
        margin: ci95
        format: "0.0"
        each:
          - [negotiator, negotiator against the test opponents, "-"]
          - [bluffer, bluffer against the test opponents, "-"]
          - [negotiator-v-deceptive, negotiator against perb-deceptive, "-"]
          - [perb-deceptive, perb-deceptive against negotiator, "-"]
          - [negotiator-v-late-payer, negotiator against late-payer, "-"]
          - [untrained-v-late-payer, the same with no model, "-"]
          - [perb-v-late-payer, perb against late-payer, "-"]
