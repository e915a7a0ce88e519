-- A moved phone number or an unregistered Signal account, as JSON (rules/takeover.rs).
CREATE TABLE takeovers (contact INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE, json TEXT NOT NULL) STRICT;

-- Derived (index.rs): what takes the green from each contact, as JSON (alarms.rs).
CREATE TABLE alarms (contact INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE, json TEXT NOT NULL) STRICT;

-- When the user last asked them for a proof, and last let go of a proof that they owe them (debts.rs).
ALTER TABLE contacts ADD COLUMN asked_ms INTEGER;
ALTER TABLE contacts ADD COLUMN waived_at INTEGER;

-- Derived: since when a proof has been due from them, and to them.
CREATE TABLE debts (
    contact INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE,
    asked_at INTEGER,
    owed_since INTEGER
) STRICT;

-- The teams that the user has joined, each as JSON (teams.rs).
CREATE TABLE teams (name_key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
