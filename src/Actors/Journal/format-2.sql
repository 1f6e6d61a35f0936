-- What format 2 adds to format 1, on either database. No stored event changes.

-- A plan is tagged with its setting, by which a sweep finds the games that it can reuse.
CREATE INDEX journal_tags ON journal (tags) WHERE tags <> '';

-- These sweeps have no stored plans yet. FormatOne.cs adds them.
UPDATE journal SET tags = ';unplanned;'
WHERE persistence_id >= 'sweep/' AND persistence_id < 'sweep/~' AND sequence_number = 1;
