//! The teams that the user has joined. The book only keeps them: no standing depends on one.

use std::collections::BTreeMap;

use rusqlite::Connection;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::{Book, BookError, Name};

/// By the key of their name.
pub(crate) type Teams = BTreeMap<String, Value>;

pub(crate) fn load<T: DeserializeOwned>(db: &Connection) -> Result<BTreeMap<String, T>, BookError> {
    let mut select = db.prepare_cached("SELECT name_key, json FROM teams")?;
    let team = |row: &rusqlite::Row| {
        Ok((
            row.get(0)?,
            serde_json::from_str(&row.get::<_, String>(1)?)?,
        ))
    };
    select.query_and_then([], team)?.collect()
}

/// A team that is here already stays as it is.
pub(crate) fn absorb(db: &Connection, teams: &Teams) -> Result<(), BookError> {
    for (key, team) in teams {
        db.execute(
            "INSERT OR IGNORE INTO teams VALUES (?, ?)",
            (key, team.to_string()),
        )?;
    }
    Ok(())
}

impl Book {
    /// By name.
    pub fn teams<T: DeserializeOwned>(&self) -> Result<Vec<T>, BookError> {
        Ok(load(&self.db)?.into_values().collect())
    }

    /// `None` removes it.
    pub fn set_team<T: Serialize>(
        &mut self,
        name: &Name,
        team: Option<&T>,
    ) -> Result<(), BookError> {
        self.write(|db| {
            match team {
                Some(team) => db.execute(
                    "REPLACE INTO teams VALUES (?, ?)",
                    (name.key(), serde_json::to_string(team)?),
                )?,
                None => db.execute("DELETE FROM teams WHERE name_key = ?", [name.key()])?,
            };
            Ok(())
        })
    }
}
