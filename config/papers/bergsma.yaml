title: "Bergsma (2005): Opponent Modeling in Machiavelli"
aliases: [machiavelli]
# No figure below needs these, so a scaled run does not train them.
spare-learners: {machiavelli-accuracy: [evolved, public], machiavelli-convergence: [public]}
experiments:
  - title: "Tables 2 and 3: the share of opponents' characters predicted"
    command: run config/sweeps/papers/machiavelli-accuracy.yaml
    note: |
      Only sequence-bot and random-bot are fully defined in the paper, and our bots' order of accuracy is not its order.
      Our Levenberg-Marquardt standardises its inputs, which the paper does not mention.
      We predict from the seat's view, where a blind guess expects 27.2%. The paper's baseline seems to know the offer.
    figures:
      - name: "{0}: random model"
        at: tournaments/players.bot.strategy={0}&stages.training.repetitions=25/metrics
        ours: name=test_accuracy&learner=random/value
        margin: name=test_accuracy_margin&learner=random/value
        format: 0.0%
        each:
          - [resource-bot, 29.69%]
          - [know-all-bot, 29.14%]
          - [citadels-bot, 30.09%]
          - [sequence-bot, 29.07%]
          - [random-bot, 29.44%]
      - name: "{0}: network after {1} games"
        at: tournaments/players.bot.strategy={0}&stages.training.repetitions={1}/metrics
        ours: name=test_accuracy&learner=network/value
        margin: name=test_accuracy_margin&learner=network/value
        format: 0.0%
        each:
          - [resource-bot, 5, 53.26%]
          - [resource-bot, 10, 65.15%]
          - [resource-bot, 25, 70.33%]
          - [know-all-bot, 5, 30.02%]
          - [know-all-bot, 10, 43.97%]
          - [know-all-bot, 25, 48.90%]
          - [citadels-bot, 5, 45.49%]
          - [citadels-bot, 10, 55.79%]
          - [citadels-bot, 25, 58.11%]
          - [sequence-bot, 5, 79.26%]
          - [sequence-bot, 10, 75.42%]
          - [sequence-bot, 25, 75.48%]
          - [random-bot, 5, 29.43%]
          - [random-bot, 10, 29.13%]
          - [random-bot, 25, 29.35%]

  - title: "Figures 2 and 3: hidden nodes, on citadels-bot after 100 games"
    command: run config/sweeps/papers/machiavelli-hidden-nodes.yaml
    long: true
    note: The paper's error levels off at 6 nodes, and its accuracy never settles.
    figures:
      - name: Training error with {0} hidden
        at: tournaments/stages.training.repetitions=100&learners.network.hidden={0}/metrics
        ours: name=training_mse/value
        format: "0.00000"
        each: [[1, "-"], [2, "-"], [4, "-"], [6, levels off], [10, "-"], [15, "-"]]
      - name: Accuracy with {0} hidden
        at: tournaments/stages.training.repetitions=100&learners.network.hidden={0}/metrics
        ours: name=test_accuracy&learner=network/value
        margin: name=test_accuracy_margin&learner=network/value
        format: 0.0%
        each: [[1, "-"], [2, "-"], [4, "-"], [6, "-"], [10, "-"], [15, "-"]]

  - title: "Figure 4: training games, on resource-bot"
    command: run config/sweeps/papers/machiavelli-convergence.yaml
    long: true
    figures:
      - name: Accuracy after game {0}
        at: tournaments/stages.training.repetitions={0}/metrics
        ours: name=test_accuracy&learner=network/value
        margin: name=test_accuracy_margin&learner=network/value
        format: 0.0%
        each: [[1, "-"], [2, "-"], [5, 53.26%], [10, 65.15%], [25, 70.33%], [50, "-"]]

  - title: "Section 5.4: neuro-evolution, on resource-bot"
    command: run config/sweeps/papers/machiavelli-evolution.yaml
    long: true
    note: The paper's fitness rests on one game, so selection mostly rewards luck. The learner evolved mends that.
    figures:
      - name: "{0}: accuracy with seed {1}"
        at: tournaments/seed={1}/metrics
        ours: name=test_accuracy&learner={0}/value
        margin: name=test_accuracy_margin&learner={0}/value
        format: 0.0%
        each:
          - [random, 1, 29.69%]
          - [paper, 1, as by chance]
          - [paper, 2, as by chance]
          - [paper, 3, as by chance]
          - [paper, 4, as by chance]
          - [paper, 5, as by chance]
          - [evolved, 1, "-"]
          - [evolved, 2, "-"]
          - [evolved, 3, "-"]
          - [evolved, 4, "-"]
          - [evolved, 5, "-"]

  - title: "Beyond the paper: the same networks with exact inference, after 25 games"
    command: run config/sweeps/papers/machiavelli-inference.yaml
    long: true
    figures:
      - name: "{0}"
        at: tournaments/players.bot.strategy={0}/metrics
        ours: name=test_accuracy&learner=network/value
        margin: name=test_accuracy_margin&learner=network/value
        format: 0.0%
        each: [[resource-bot, "-"], [know-all-bot, "-"], [citadels-bot, "-"]]

  - title: "Beyond the paper: do the models win games?"
    command: run config/sweeps/papers/machiavelli-modeler.yaml
    long: true
    note: |
      A fair share of the wins is 20%.
      The modeler meets the four bots that it trained on, and knows their Warlord's rule without learning it.
    figures:
      - name: "{0}: share of the wins"
        at: tournaments/0/standings/player={0}
        ours: mean
        margin: ci95
        format: 0.0%
        each: [[modeler-bot, "-"], [models-off, "-"]]
