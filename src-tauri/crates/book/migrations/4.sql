-- A moved phone number or an unregistered Signal account, as JSON (rules/takeover.rs).
CREATE TABLE takeovers (contact INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE, json TEXT NOT NULL) STRICT;

-- Derived (index.rs): what takes the green from each contact, as JSON (alarms.rs).
CREATE TABLE alarms (contact INTEGER PRIMARY KEY REFERENCES contacts ON DELETE CASCADE, json TEXT NOT NULL) STRICT;
