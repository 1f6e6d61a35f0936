CREATE TABLE distsim_format (version integer NOT NULL);

-- The tables of Akka.Persistence.Sql. Ids sort by their bytes, because readers scan ranges of them.
CREATE TABLE journal (
    ordering        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    created         bigint NOT NULL,
    deleted         boolean NOT NULL,
    persistence_id  text COLLATE "C" NOT NULL,
    sequence_number bigint NOT NULL,
    manifest        text,
    identifier      integer,
    tags            text,
    message         bytea NOT NULL,
    UNIQUE (persistence_id, sequence_number)
);

-- Blocks arrive compressed.
ALTER TABLE journal ALTER COLUMN message SET STORAGE EXTERNAL;

CREATE TABLE snapshot (
    persistence_id  text COLLATE "C" NOT NULL,
    sequence_number bigint NOT NULL,
    created         bigint NOT NULL,
    manifest        text,
    serializer_id   integer,
    snapshot        bytea,
    PRIMARY KEY (persistence_id, sequence_number)
);

-- A node may write only while it has a row here. Its id is the application name of its connections.
CREATE TABLE distsim_nodes (
    id               text PRIMARY KEY,
    address          text NOT NULL,
    incarnation      bigint NOT NULL,
    host             text NOT NULL,
    version          text NOT NULL,
    compatibility    text NOT NULL,
    certificate      text NOT NULL,
    threads          integer NOT NULL,
    is_member        boolean NOT NULL,
    seen_at          timestamptz NOT NULL DEFAULT clock_timestamp(),
    shards           integer NOT NULL DEFAULT 0,
    tournaments      integer NOT NULL DEFAULT 0,
    games            bigint NOT NULL DEFAULT 0,
    games_per_second double precision NOT NULL DEFAULT 0
);

CREATE TABLE distsim_leases (
    name   text PRIMARY KEY,
    holder text NOT NULL REFERENCES distsim_nodes ON DELETE CASCADE
);

CREATE FUNCTION distsim_fence() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF current_setting('application_name') LIKE 'distsim-node-%'
        AND NOT EXISTS (SELECT FROM distsim_nodes WHERE id = current_setting('application_name')) THEN
        RAISE 'this node is no longer in the cluster';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER distsim_fence BEFORE INSERT ON journal EXECUTE FUNCTION distsim_fence();
CREATE TRIGGER distsim_fence BEFORE INSERT OR UPDATE OR DELETE ON snapshot EXECUTE FUNCTION distsim_fence();
