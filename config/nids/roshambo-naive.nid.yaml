# The first RoShamBo player of Gal and Pfeffer (2003, figure 5), which is the strategy nid-naive.
# P, Q and the Mod are all hidden, and are learned from Mary's hands alone.
top: real
play: {me: John, opponents: [Mary]}
blocks:
  real:
    nodes:
      # The history: the last two rounds.
      John1: {was: John}
      Mary1: {was: Mary}
      John2: {was: John, ago: 2}
      Mary2: {was: Mary, ago: 2}
      # The signals: P predicts Mary's hand, and Q predicts John's.
      P: {values: &hands [rock, paper, scissors], parents: &history [John1, Mary1, John2, Mary2], table: learn}
      Q: {values: *hands, parents: *history, table: learn}
      John: {decision: john, values: *hands, parents: *history}
      Mary: {decision: mary, values: *hands, parents: [P, Q]}
      JohnWins: &john-wins {utility: john, parents: [John, Mary], table: [[0, -1, 1], [1, 0, -1], [-1, 1, 0]]}
      MaryWins: &mary-wins {utility: mary, parents: [John, Mary], table: [[0, 1, -1], [-1, 0, 1], [1, -1, 0]]}
    mods:
      - agent: mary
        decisions: [Mary]
        blocks: [p, br2-p, br4-p, br-q, br3-q, br5-q]
        table: learn
        # The paper's arbitrary first guess. Under a uniform one the rotations cancel, and EM never moves.
        start: [0.5, 0.1, 0.1, 0.1, 0.1, 0.1]

  # Mary follows P. John replies to that, Mary to his reply, and so on. A block is named for what Mary plays in it, or
  # for John's reply.
  p:
    nodes:
      P: &signal {values: *hands, table: [1/3, 1/3, 1/3]}
      John: {decision: john, values: *hands, parents: [P]}
      Mary: {values: *hands, parents: [P], table: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
      JohnWins: *john-wins
  br2-p:
    nodes:
      P: *signal
      John: {decision: john, values: *hands, parents: [P]}
      Mary: {decision: mary, values: *hands, parents: [P]}
      MaryWins: *mary-wins
    mods: [{agent: john, decisions: [John], blocks: [p]}]
  br3-p:
    nodes:
      P: *signal
      John: {decision: john, values: *hands, parents: [P]}
      Mary: {decision: mary, values: *hands, parents: [P]}
      JohnWins: *john-wins
    mods: [{agent: mary, decisions: [Mary], blocks: [br2-p]}]
  br4-p:
    nodes:
      P: *signal
      John: {decision: john, values: *hands, parents: [P]}
      Mary: {decision: mary, values: *hands, parents: [P]}
      MaryWins: *mary-wins
    mods: [{agent: john, decisions: [John], blocks: [br3-p]}]

  # Mary believes that John follows Q, and the replies alternate again.
  br-q:
    nodes:
      Q: *signal
      John: {values: *hands, parents: [Q], table: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
      Mary: {decision: mary, values: *hands, parents: [Q]}
      MaryWins: *mary-wins
  br2-q:
    nodes:
      Q: *signal
      John: {decision: john, values: *hands, parents: [Q]}
      Mary: {decision: mary, values: *hands, parents: [Q]}
      JohnWins: *john-wins
    mods: [{agent: mary, decisions: [Mary], blocks: [br-q]}]
  br3-q:
    nodes:
      Q: *signal
      John: {decision: john, values: *hands, parents: [Q]}
      Mary: {decision: mary, values: *hands, parents: [Q]}
      MaryWins: *mary-wins
    mods: [{agent: john, decisions: [John], blocks: [br2-q]}]
  br4-q:
    nodes:
      Q: *signal
      John: {decision: john, values: *hands, parents: [Q]}
      Mary: {decision: mary, values: *hands, parents: [Q]}
      JohnWins: *john-wins
    mods: [{agent: mary, decisions: [Mary], blocks: [br3-q]}]
  br5-q:
    nodes:
      Q: *signal
      John: {decision: john, values: *hands, parents: [Q]}
      Mary: {decision: mary, values: *hands, parents: [Q]}
      MaryWins: *mary-wins
    mods: [{agent: john, decisions: [John], blocks: [br4-q]}]
