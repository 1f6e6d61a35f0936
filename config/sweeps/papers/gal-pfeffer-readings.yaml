# yaml-language-server: $schema=../../sweep.schema.json
# Other ways to read section 4.3 of Gal and Pfeffer (2003), in the matches of gal-pfeffer.yaml. Each file says how it
# differs from nid-paper.
name: gal-pfeffer-readings
seed: 2003
game: {kind: roshambo, rounds: 3000}
players:
  - simple-modeler
  - {name: decay, strategy: nid-file, file: ../../nids/readings/decay.nid.yaml}
  - {name: slow-decay, strategy: nid-file, file: ../../nids/readings/slow-decay.nid.yaml}
  - {name: pattern-decays, strategy: nid-file, file: ../../nids/readings/pattern-decays.nid.yaml}
  - {name: counted, strategy: nid-file, file: ../../nids/readings/counted.nid.yaml}
  - {name: slow-counted, strategy: nid-file, file: ../../nids/readings/slow-counted.nid.yaml}
  - {name: five-strategies, strategy: nid-file, file: ../../nids/readings/five-strategies.nid.yaml}
  - {name: rational, strategy: nid-file, file: ../../nids/readings/rational.nid.yaml}
  - {name: mod-by-history, strategy: nid-file, file: ../../nids/readings/mod-by-history.nid.yaml}
  - {name: one-round, strategy: nid-file, file: ../../nids/readings/one-round.nid.yaml}
  - {name: forgetful, strategy: nid-file, file: ../../nids/readings/forgetful.nid.yaml}
format: gauntlet
repetitions: 100
learners:
  - kind: beliefs
    watches: [decay, slow-decay, pattern-decays, counted, slow-counted,
              five-strategies, rational, mod-by-history, one-round, forgetful]
