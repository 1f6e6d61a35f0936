-- The tables of Akka.Persistence.Sql, with each message last in its row so that reading the other columns skips it.
CREATE TABLE journal (
    ordering        INTEGER PRIMARY KEY AUTOINCREMENT,
    created         INTEGER NOT NULL,
    deleted         INTEGER NOT NULL,
    persistence_id  TEXT NOT NULL,
    sequence_number INTEGER NOT NULL,
    manifest        TEXT,
    identifier      INTEGER,
    tags            TEXT,
    message         BLOB NOT NULL
);

CREATE UNIQUE INDEX journal_stream ON journal (persistence_id, sequence_number);

CREATE TABLE snapshot (
    persistence_id  TEXT NOT NULL,
    sequence_number INTEGER NOT NULL,
    created         INTEGER NOT NULL,
    manifest        TEXT,
    serializer_id   INTEGER,
    snapshot        BLOB,
    PRIMARY KEY (persistence_id, sequence_number)
);
