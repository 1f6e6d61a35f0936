# yaml-language-server: $schema=../search.schema.json
# Figure 1 of Li, Zanuttini and Ventos (2023), rebuilt from the values in its text.
# A leaf holds MAX's payoff against each type of MIN.
prior: [1/5, 1/5, 1/5, 1/5, 1/5]
tree:
  min: A
  moves:
    a:
      max: B
      moves: {l: [1, 1, 1, 0, 0], r: [0, 0, 0, 1, 1]}
    b:
      max: C
      moves: {L: [1, 1, 0, 0, 0], R: [0, 0, 1, 1, 1]}
models:
  - name: omega
    weight: 1            # used by the probabilistic belief; list order is the lexicographic order
    play:
      A: [a, a, {a: 1/2, b: 1/2}, b, b]   # one entry for each type
