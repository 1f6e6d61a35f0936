title: "Rakowski (2011): Inference-based Decision Making in Games"
aliases: [inference]
experiments:
  - title: "Figure 3.2: the exact M-step in the prisoner's dilemma"
    figures:
      - name: P(confess) after update {0}
        command: solve prisoners-dilemma --method em --iterations {0}
        ours: strategy/0/probabilities/0
        format: 0.######
        each: [[1, "-"], [5, "-"], [20, 1]]
      - name: Mean payoff in self-play after update {0}
        command: run config/sweeps/papers/rakowski-dilemma.yaml
        at: tournaments/players.em.iterations={0}/standings/0
        ours: mean
        margin: ci95
        format: "0.000"
        each: [[1, "-"], [20, -4]]

  - title: "Figures 3.3 and 3.4: the exact M-step in the Battle of the Sexes"
    figures:
      - name: "Starting apart: player {0}'s P(A)"
        command: solve battle-of-the-sexes --method em --start 1:1=0.9,0.1 --start 2:1=0.1,0.9
        ours: strategy/player={0}/probabilities/0
        each: [[1, 5/8], [2, 3/8]]
      - name: "Starting together: player {0}'s P(A)"
        command: solve battle-of-the-sexes --method em --start 1:1=0.7,0.3 --start 2:1=0.6,0.4
        ours: strategy/player={0}/probabilities/0
        each: [[1, pure], [2, pure]]
      - name: "Starting {0}: mean payoff in self-play"
        command: run config/sweeps/papers/rakowski-battle.yaml
        at: tournaments/{1}/standings/0
        ours: mean
        margin: ci95
        format: "0.000"
        each: [[apart, 0, 3.5], [together, 1, "-"]]

  - title: "Figures 3.5 to 3.8: Morra after 100,000 iterations"
    command: solve morra --method {0} --iterations 100000
    note: |
      Algorithm 4 does not reach the equilibrium as printed, thesis-cfr. It does if its last line is the moving average
      that the text describes, thesis-cfr-averaged. So do the textbook rules. There P(one) is 7/12 = 0.5833.
    figures:
      - name: "{0}: the first player's P(one)"
        ours: strategy/0/probabilities/0
        format: "0.0000"
        each:
          [[em, diverges], [thesis-pw, "-"], [thesis-cfr, 7/12], [thesis-cfr-averaged, 7/12],
           [pw, "-"], [cfr, "-"], [swap, "-"]]
      - name: "{0}: exploitability"
        ours: exploitability
        format: "0.0000"
        each:
          [[em, diverges], [thesis-pw, "-"], [thesis-cfr, converges], [thesis-cfr-averaged, converges],
           [pw, "-"], [cfr, "-"], [swap, "-"]]
      - name: "{0}: score of the best pure opponent, in play"
        command: run config/sweeps/papers/rakowski-morra.yaml
        at: tournaments/players.learner.method={0}/standings/0
        ours: mean
        margin: ci95
        format: "0.000"
        each: [[em, "-"], [thesis-pw, "-"], [thesis-cfr, "-"], [pw, "-"], [cfr, "-"], [swap, "-"]]
