# yaml-language-server: $schema=../search.schema.json
# Declarer needs all three tricks, and can finesse against the queen in either direction. Against the best defence that
# is a guess, but the cards that a predictable defender plays are clues.
ending:
  south: SAJ2
  north: SKT3
  defenders: SQ98765
  goal: 3
models:
  - {name: coverer, play: thrifty, weight: 3/4}
  - {name: careless, play: random, weight: 1/4}
