-- The run store. A released migration never changes: add the next number instead.

-- The counts that runs were computed from, before small ones were withheld. Never served.
CREATE TABLE epireports.snapshots (
    sha256  bytea PRIMARY KEY,
    content bytea NOT NULL
);

-- Runs, and the queue: a worker takes an unfinished run that is due and whose advisory lock is free.
CREATE TABLE epireports.runs (
    id              bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    report          text NOT NULL,
    status          text NOT NULL DEFAULT 'queued' CHECK (status IN ('queued', 'running', 'succeeded', 'failed')),
    trigger         text NOT NULL CHECK (trigger IN ('schedule', 'manual')),
    started_by      text,
    scheduled_for   timestamptz CHECK ((scheduled_for IS NOT NULL) = (trigger = 'schedule')),
    as_of           date NOT NULL,
    back_dated      boolean NOT NULL,
    -- False for a run of the command line, whose source and definition a worker may not share.
    for_worker      boolean NOT NULL,
    allow_fewer     boolean NOT NULL,

    queued_at       timestamptz NOT NULL DEFAULT now(),
    due_at          timestamptz NOT NULL DEFAULT now(),
    started_at      timestamptz,
    finished_at     timestamptz,
    attempts        integer NOT NULL DEFAULT 0,
    stage           text,
    percent_done    integer NOT NULL DEFAULT 0,
    error           text,

    -- What regeneration needs.
    definition      text,
    logo            bytea,
    snapshot_sha256 bytea REFERENCES epireports.snapshots,
    changes         json,
    program_version text,
    fingerprint     text,
    font            text,

    title           text,
    roles           text[] NOT NULL DEFAULT '{}',
    digest          json,
    -- Unprotected, like the snapshot. Never served.
    total_cases     bigint,

    -- The last word on "one run for each scheduled time".
    UNIQUE (report, scheduled_for)
);

CREATE INDEX runs_history ON epireports.runs (report, id);
CREATE INDEX runs_latest ON epireports.runs (report, id) WHERE status = 'succeeded' AND NOT back_dated;
CREATE INDEX runs_unfinished ON epireports.runs (id) WHERE status IN ('queued', 'running');
CREATE INDEX runs_snapshot ON epireports.runs (snapshot_sha256);

-- A double click makes one run.
CREATE UNIQUE INDEX runs_asked_once ON epireports.runs (report, as_of, back_dated)
    WHERE status IN ('queued', 'running') AND trigger = 'manual' AND for_worker;

CREATE TABLE epireports.files (
    run_id   bigint NOT NULL REFERENCES epireports.runs ON DELETE CASCADE,
    name     text NOT NULL,
    sha256   bytea NOT NULL,
    content  bytea NOT NULL,
    PRIMARY KEY (run_id, name)
);

-- PDFs and workbooks are compressed already and snapshots are compact: compressing them would only slow each run.
ALTER TABLE epireports.files ALTER content SET STORAGE EXTERNAL;
ALTER TABLE epireports.snapshots ALTER content SET STORAGE EXTERNAL;

-- An outbox: rows are written with the run's end, and tried until they succeed.
CREATE TABLE epireports.deliveries (
    id           bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run_id       bigint NOT NULL REFERENCES epireports.runs ON DELETE CASCADE,
    kind         text NOT NULL CHECK (kind IN ('folder', 'mail', 'alert')),
    -- A folder's full path, or one mail address.
    target       text NOT NULL,
    status       text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'delivered', 'failed')),
    attempts     integer NOT NULL DEFAULT 0,
    due_at       timestamptz NOT NULL DEFAULT now(),
    delivered_at timestamptz,
    error        text,
    UNIQUE (run_id, kind, target)
);

CREATE INDEX deliveries_pending ON epireports.deliveries (due_at) WHERE status = 'pending';

CREATE TABLE epireports.regenerations (
    id             bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run_id         bigint NOT NULL REFERENCES epireports.runs ON DELETE CASCADE,
    started_by     text,
    regenerated_at timestamptz NOT NULL DEFAULT now(),
    identical      boolean NOT NULL,
    verdict        text NOT NULL
);

CREATE INDEX regenerations_of_run ON epireports.regenerations (run_id);
