Problem:
  type: object
  required: [title, status, detail]
  properties:
    title: {type: string}
    status: {type: integer}
    detail: {type: string, description: 'The cause, with the nearest valid name where one was mistyped.'}
    file: {type: [string, 'null']}
    line: {type: [integer, 'null']}
    column: {type: [integer, 'null']}
SentSweep:
  type: object
  additionalProperties: false
  properties:
    yaml: {type: string, description: 'The sweep file. By default, that of `example` or `from`.'}
    example: {type: string, description: A ready sweep. Paths start from its place among the ready files.}
    from: {type: string, description: A stored sweep whose files this one may name.}
    files: {type: object, additionalProperties: {type: string}, description: The text of each file that it names.}
    seed: {type: integer, description: A seed in place of the file's.}
Plan:
  type: object
  required: [sweep, planned_tournaments, planned_games, planned_blocks]
  properties:
    sweep: {type: string}
    planned_tournaments: {type: integer}
    planned_games: {type: integer}
    planned_blocks: {type: integer}
State: {type: string, enum: [running, finished, paused, cancelled, interrupted, waiting, failed]}
Figure: {type: [number, 'null'], description: Null where it is undefined.}
Figures: {type: array, items: {$ref: '#/components/schemas/Figure'}}
Names: {type: array, items: {type: string}}
Next: {type: [integer, 'null'], description: Where the next page begins. Null on the last.}
Progress:
  type: object
  required: [sweep, name, key, state, games, planned_games, games_per_second, seconds_left]
  properties:
    sweep: {type: string, description: Its id.}
    name: {type: string}
    key: {type: string, description: A name for it that needs no escaping in a path.}
    state: {$ref: '#/components/schemas/State'}
    failure: {type: [string, 'null']}
    games: {type: integer}
    planned_games: {type: integer}
    planned_tournaments: {type: integer}
    ordered_at: {type: string, format: date-time}
    games_per_second: {$ref: '#/components/schemas/Figure'}
    seconds_left: {$ref: '#/components/schemas/Figure'}
Sweeps:
  type: object
  required: [sweeps, damage]
  properties:
    sweeps: {type: array, items: {$ref: '#/components/schemas/Progress'}}
    damage: {type: array, items: {type: string}, description: What is wrong with each sweep that cannot be read.}
Source:
  type: object
  required: [path, yaml]
  properties: {path: {type: string}, yaml: {type: string}, seed: {type: [integer, 'null']}}
Results:
  type: object
  required: [sweep, state, tournaments, games, digest]
  properties:
    sweep: {type: string}
    state: {$ref: '#/components/schemas/State'}
    tournaments: {type: array, items: {$ref: '#/components/schemas/Tournament'}}
    games: {type: integer}
    skipped_games: {type: integer, description: Those that early stopping saved.}
    planned_games: {type: integer}
    resumed_games: {type: integer}
    digest: {type: string}
    nodes: {type: array, items: {type: object, properties: {address: {type: string}, games: {type: integer}}}}
Tournament:
  type: object
  required: [index, parameters, finished, standings, pairs, metrics]
  properties:
    index: {type: integer}
    parameters: {type: object}
    finished: {type: boolean}
    standings: {type: array, items: {$ref: '#/components/schemas/Standing'}}
    pairs: {type: array, items: {$ref: '#/components/schemas/Pair'}}
    stopping: {type: array, items: {type: object, required: [players, repetitions, verdict, difference, ci95]}}
    metrics: {type: array, items: {$ref: '#/components/schemas/Metric'}}
Standing:
  type: object
  required: [player, games, mean, ci95, wins, draws, losses, forfeits]
  properties:
    player: {type: string}
    games: {type: integer}
    mean: {$ref: '#/components/schemas/Figure'}
    ci95: {type: [array, 'null'], items: {$ref: '#/components/schemas/Figure'}}
    wins: {type: integer}
    draws: {type: integer}
    losses: {type: integer}
    forfeits: {type: object, additionalProperties: {type: integer}}
Pair:
  type: object
  required: [player, opponent, games, mean, min, max]
  properties:
    player: {type: string}
    opponent: {type: string}
    games: {type: integer}
    mean: {$ref: '#/components/schemas/Figure'}
    min: {$ref: '#/components/schemas/Figure'}
    max: {$ref: '#/components/schemas/Figure'}
Metric:
  type: object
  required: [name, labels, value]
  properties: {name: {type: string}, labels: {type: object}, value: {$ref: '#/components/schemas/Figure'}}
Ratings:
  type: object
  required: [ratings, cyclic, cycle, warnings]
  properties:
    ratings: {type: array, items: {$ref: '#/components/schemas/Rating'}}
    alpha: {$ref: '#/components/schemas/Figure'}
    alpha_rank_basis: {enum: [leads, payoffs, null]}
    cyclic: {type: boolean}
    cycle: {$ref: '#/components/schemas/Names'}
    warnings: {type: array, items: {type: string}}
Rating:
  type: object
  required: [player, elo, ci95]
  properties:
    player: {type: string}
    elo: {$ref: '#/components/schemas/Figure'}
    ci95: {$ref: '#/components/schemas/Figures'}
    nash_weight: {$ref: '#/components/schemas/Figure'}
    nash_average: {$ref: '#/components/schemas/Figure'}
    alpha_rank: {$ref: '#/components/schemas/Figure'}
Games:
  type: object
  required: [games, next]
  properties:
    games: {type: array, items: {$ref: '#/components/schemas/Game'}}
    next: {$ref: '#/components/schemas/Next'}
Game:
  type: object
  required: [game, repetition, players, scores]
  properties:
    game: {type: integer}
    repetition: {type: integer}
    players: {$ref: '#/components/schemas/Names'}
    scores: {$ref: '#/components/schemas/Figures'}
Replay:
  allOf: [{$ref: '#/components/schemas/Game'}]
  type: object
  required: [tournament, generation, forfeits, notes]
  properties:
    tournament: {type: integer}
    generation: {type: integer}
    moves: {type: array, items: {$ref: '#/components/schemas/Names'}, description: In a repeated game.}
    happenings: {type: array, items: {$ref: '#/components/schemas/Happening'}, description: In any other.}
    forfeits: {type: array, items: {type: object, required: [seat, kind, step, reason]}}
    notes: {type: array, items: {type: object, required: [seat, decision, name, values]}}
Happening:
  type: object
  required: [text, seen_by, data]
  properties: {text: {type: string}, seen_by: {type: array, items: {type: integer}}, data: {type: object}}
Events:
  type: object
  required: [events, next]
  properties:
    events: {type: array, items: {$ref: '#/components/schemas/Event'}}
    next: {$ref: '#/components/schemas/Next'}
Event:
  type: object
  description: Each type adds fields of its own.
  required: [type, time, stream, sequence, tournament]
  properties:
    type: {type: string}
    time: {type: string, format: date-time}
    stream: {type: string}
    sequence: {type: integer}
    tournament: {type: [integer, 'null']}
Cluster:
  type: object
  required: [journal, other_writer, nodes, throughput]
  properties:
    journal: {type: string, description: Its location without any password.}
    other_writer: {type: boolean, description: Whether another process is writing to a SQLite journal.}
    nodes: {type: array, items: {$ref: '#/components/schemas/Node'}}
    throughput:
      type: array
      items: {type: object, properties: {time: {type: string, format: date-time}, games_per_second: {type: number}}}
Node:
  type: object
  required: [address, state, threads, shards, games, games_per_second]
  properties:
    address: {type: string}
    host: {type: string}
    state: {type: string, enum: [up, joining]}
    version: {type: string}
    threads: {type: integer}
    shards: {type: integer}
    live_tournaments: {type: integer}
    games: {type: integer}
    games_per_second: {type: number}
Examples:
  type: object
  required: [examples]
  properties:
    examples:
      type: array
      items: {type: object, properties: {name: {type: string}, summary: {type: string}, yaml: {type: string}}}
