-- Tokens for scripts. Only a token's SHA-256 hash is kept, and a revoked token keeps its name for the logs' sake.
CREATE TABLE epireports.api_tokens (
    name       text PRIMARY KEY,
    hash       bytea NOT NULL UNIQUE,
    may_run    boolean NOT NULL,
    roles      text[] NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    expires_at timestamptz,
    revoked_at timestamptz
);

-- The keys that seal sign-in cookies, so that any worker can open what another sealed.
-- One a day at most: workers that start together then agree on the first one's.
CREATE TABLE epireports.cookie_keys (
    created_on date PRIMARY KEY DEFAULT (now() AT TIME ZONE 'UTC')::date,
    xml        text NOT NULL
);
