# yaml-language-server: $schema=../search.schema.json
# Figure 3 of Li, Zanuttini and Ventos (2023), rebuilt from the values in its text.
prior: [0.4, 0.6]
tree:
  min: A
  moves:
    l: [1, 1]
    h:
      max: B
      moves: {f: [1, 0], nf: [0, 1]}
