title: "Gal and Pfeffer (2003): A Language for Opponent Modeling in Repeated Games"
aliases: [gal, pfeffer, nid]
experiments:
  - title: "Section 4.3: matches of 3,000 rounds against Simple Modeler"
    command: run config/sweeps/papers/gal-pfeffer.yaml
    note: |
      The full player, nid-paper, does not reproduce: it only draws. It and nid-naive are reconstructions.
      nid-fading has the same meta-strategies with counts that fade. nid is our own ensemble, and solves no diagram.
    figures:
      - name: "{0}: matches won"
        at: tournaments/0/standings/player={0}
        ours: wins
        over: games
        format: 0%
        each: [[nid-naive, 50%], [nid-paper, 100%], [nid-fading, "-"], [nid, "-"]]
      - name: "{0}: mean lead"
        at: tournaments/0/standings/player={0}
        ours: mean
        margin: ci95
        format: "0"
        each: [[nid-naive, "-"], [nid-paper, over 300], [nid-fading, "-"], [nid, "-"]]
      - name: "{0}: least lead"
        ours: tournaments/0/pairs/player={0}/min
        each: [[nid-paper, over 300], [nid-fading, "-"], [nid, "-"]]
      - name: "{0}: last round behind, in the worst match"
        ours: tournaments/0/metrics/name=catch-up-max&player={0}/value
        each: [[nid-paper, 560], [nid-fading, "-"], [nid, "-"]]

  - title: "Section 4.3: what nid-paper comes to believe about Mary"
    command: run config/sweeps/papers/gal-pfeffer.yaml
    note: Mary's two true meta-strategies are br-q and br2-p.
    figures:
      - name: Mod[Mary] = {0}
        ours: tournaments/0/metrics/name=belief&player=nid-paper&value={0}/value
        format: "0.00"
        each: [[p, low], [br2-p, high], [br4-p, low], [br-q, high], [br3-q, low], [br5-q, low]]

  - title: Matches of 1,000 rounds against Iocaine Powder
    command: run config/sweeps/nid-gauntlet.yaml
    note: The paper speaks of its own player. Ours looks further back than two rounds.
    figures:
      - name: "nid: mean lead"
        published: cannot compete
        ours: tournaments/0/pairs/player=nid&opponent=iocaine/mean
        format: "0"

  - title: "Figure 2: the umbrella"
    command: nid solve config/nids/umbrella.nid.yaml
    note: The paper gives the network and its Mod, and no answers. The other tables are reconstructions.
    figures:
      - {name: Waldo's expected utility, published: "-", ours: utilities/waldo}
      - {name: P(he takes the umbrella), published: "-", ours: marginals/Umbrella/take}
      - {name: What his wrong models cost him, published: "-", ours: model_costs/waldo}

  - title: "Section 4.3: other readings of the full player"
    command: run config/sweeps/papers/gal-pfeffer-readings.yaml
    note: |
      None of the readings of the text reaches the published lead. forgetful does on average, but its counts fade.
      Each is a file in config/nids/readings, and was chosen by play against Simple Modeler on another seed.
    figures:
      - name: "{0}: mean lead"
        at: tournaments/0/standings/player={0}
        ours: mean
        margin: ci95
        format: "0"
        each:
          - [decay, over 300]
          - [slow-decay, over 300]
          - [pattern-decays, over 300]
          - [counted, over 300]
          - [slow-counted, over 300]
          - [five-strategies, over 300]
          - [rational, over 300]
          - [mod-by-history, over 300]
          - [one-round, over 300]
          - [forgetful, over 300]
