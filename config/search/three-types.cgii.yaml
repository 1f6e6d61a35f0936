# yaml-language-server: $schema=../search.schema.json
# Figure 2 of Li, Zanuttini and Ventos (2023), a reconstruction from the values in its text. MAX has three types and MIN
# has one, so the prior and each leaf have three rows of one number.
prior: [[1/3], [1/3], [1/3]]
tree:
  max: R
  moves:
    a:
      min: A    # MAX loses if MIN guesses its type
      moves: {a1: [[0], [1], [1]], a2: [[1], [0], [1]], a3: [[1], [1], [0]]}
    b:
      min: B    # MAX wins only if MIN guesses its type
      moves: {b1: [[1], [0], [0]], b2: [[0], [1], [0]], b3: [[0], [0], [1]]}
