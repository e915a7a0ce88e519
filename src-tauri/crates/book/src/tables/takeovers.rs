//! Each contact's signs of a takeover.

use rusqlite::{Connection, OptionalExtension};

use super::contacts::ContactId;
use crate::BookError;
use crate::rules::Takeovers;

pub fn load(db: &Connection, contact: ContactId) -> Result<Takeovers, BookError> {
    let mut select = db.prepare_cached("SELECT json FROM takeovers WHERE contact = ?")?;
    let json: Option<String> = select.query_row([contact], |row| row.get(0)).optional()?;
    Ok(json
        .map(|json| serde_json::from_str(&json))
        .transpose()?
        .unwrap_or_default())
}

/// Writes nothing unless `change` changes something.
pub fn change<T>(
    db: &Connection,
    contact: ContactId,
    change: impl FnOnce(&mut Takeovers) -> T,
) -> Result<T, BookError> {
    let before = load(db, contact)?;
    let mut after = before.clone();
    let outcome = change(&mut after);
    if after != before {
        db.execute("DELETE FROM takeovers WHERE contact = ?", [contact])?;
        if !after.is_empty() {
            let json = serde_json::to_string(&after)?;
            db.execute("INSERT INTO takeovers VALUES (?, ?)", (contact, json))?;
        }
    }
    Ok(outcome)
}
