# A reading of Gal and Pfeffer (2003, section 4.3). A new history means pattern. One seen n times means a meta-strategy
# with the chance 100 / (100 + n). The rest is roshambo-paper.nid.yaml.
top: real
play: {me: John, opponents: [Mary]}
blocks:
  real:
    nodes:
      John1: {was: John}
      Mary1: {was: Mary}
      John2: {was: John, ago: 2}
      Mary2: {was: Mary, ago: 2}
      John: {decision: john, values: &hands [rock, paper, scissors], parents: &history [John1, Mary1, John2, Mary2]}
      Mary: {decision: mary, values: *hands, parents: [P, Q]}
      JohnWins: {utility: john, parents: [John, Mary], table: [[0, -1, 1], [1, 0, -1], [-1, 1, 0]]}
      MaryWins: {utility: mary, parents: [John, Mary], table: [[0, 1, -1], [-1, 0, 1], [1, -1, 0]]}
      P: {values: *hands, parents: *history, table: learn}
      Q: {values: *hands, parents: *history, table: learn, from: John}
      # Both count the visits to each history. After n of them, Seen is no only if n = 0, and Worn is no with the
      # chance 100 / (100 + n).
      Visit: {values: &answers ["no", "yes"], table: [0, 1]}
      Seen:
        values: *answers
        parents: *history
        table: learn
        from: Visit
        sharp: true
        prior: 0.5
        start: &never [&a [&b [&c [&d [1, 0], *d, *d], *c, *c], *b, *b], *a, *a]
      Worn: {values: *answers, parents: *history, table: learn, from: Visit, prior: 100, start: *never}
      ISP: {values: [pattern, meta], parents: [Seen, Worn], table: [[1, 0], [1, 0], [0, 1], [1, 0]]}
      Mod[Mary]: {values: [p, br2-p, br4-p, br-q, br3-q, br5-q], table: learn}
    mods:
      - name: RMP
        agent: mary
        decisions: [Mary]
        blocks: [p, br2-p, br4-p, br-q, br3-q, br5-q]
        parents: [ISP, "Mod[Mary]"]
        table:
          - [&p [1, 0, 0, 0, 0, 0], *p, *p, *p, *p, *p]
          - - [1, 0, 0, 0, 0, 0]
            - [0, 1, 0, 0, 0, 0]
            - [0, 0, 1, 0, 0, 0]
            - [0, 0, 0, 1, 0, 0]
            - [0, 0, 0, 0, 1, 0]
            - [0, 0, 0, 0, 0, 1]

  # The meta-strategies of roshambo-paper.nid.yaml, solved: each turns a signal by 0, 1 or 2 hands.
  p:
    nodes:
      P: &signal {values: *hands, table: [1/3, 1/3, 1/3]}
      Mary: {values: *hands, parents: [P], table: &same [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}
  br2-p: {nodes: {P: *signal, Mary: {values: *hands, parents: [P], table: &loses [[0, 0, 1], [1, 0, 0], [0, 1, 0]]}}}
  br4-p: {nodes: {P: *signal, Mary: {values: *hands, parents: [P], table: &beats [[0, 1, 0], [0, 0, 1], [1, 0, 0]]}}}
  br-q: {nodes: {Q: *signal, Mary: {values: *hands, parents: [Q], table: *beats}}}
  br3-q: {nodes: {Q: *signal, Mary: {values: *hands, parents: [Q], table: *same}}}
  br5-q: {nodes: {Q: *signal, Mary: {values: *hands, parents: [Q], table: *loses}}}
