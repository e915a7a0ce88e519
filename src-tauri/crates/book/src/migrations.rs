//! The book's versions. A released step is never edited: a change is a new step, with a fixture in
//! `tests/`.

use std::fs::File;
use std::io::{Seek, copy};
use std::path::Path;

use rusqlite::Connection;

use crate::rules::released;
use crate::tables::{contacts, own_keys, steps};
use crate::vault::replace;
use crate::{BookError, halves, index};

const STEPS: &[&str] = &[
    include_str!("../migrations/1.sql"),
    include_str!("../migrations/2.sql"),
    include_str!("../migrations/3.sql"),
    include_str!("../migrations/4.sql"),
];

fn version(db: &Connection) -> Result<usize, BookError> {
    Ok(db.pragma_query_value(None, "user_version", |row| row.get::<_, u32>(0))? as usize)
}

pub(crate) fn install(db: &mut Connection) -> Result<(), BookError> {
    let tx = db.transaction()?;
    apply(&tx, 0)?;
    Ok(tx.commit()?)
}

pub(crate) fn is_outdated(db: &Connection) -> Result<bool, BookError> {
    match version(db)? {
        // A book is complete before it gets its name, so an empty one has been cut off.
        0 => Err(BookError::BookDamaged),
        version if version > STEPS.len() => Err(BookError::BookNewer),
        version => Ok(version < STEPS.len()),
    }
}

/// Copies the book to `book.vN.db`, then upgrades it. This runs in a write transaction, so the file
/// stands still. The caller keeps `file` open until that ends: closing any handle on a file drops
/// the process's POSIX locks on it.
pub(crate) fn upgrade(tx: &Connection, path: &Path, mut file: &File) -> Result<(), BookError> {
    if !is_outdated(tx)? {
        return Ok(());
    }
    let from = version(tx)?;
    file.rewind()?;
    replace(&path.with_extension(format!("v{from}.db")), |to| {
        copy(&mut file, to).map(drop)
    })?;
    tracing::info!(from, to = STEPS.len(), "upgrading the book");
    apply(tx, from)?;
    if from < 3 {
        chain_histories(tx)?;
    }
    index::rebuild(tx)?;
    if from == 1 {
        let latest = tx.query_row(
            "SELECT coalesce(max(at_ms), 0) / 1000 FROM events",
            [],
            |row| row.get(0),
        )?;
        halves::learn(tx, latest)?;
    }
    Ok(())
}

/// Gives the steps of book 1 and 2 their place in a history.
fn chain_histories(tx: &Connection) -> Result<(), BookError> {
    let own = own_keys::load(tx)?;
    for id in contacts::ids(tx)? {
        for step in released::upgrade(steps::load(tx, id)?.steps().to_vec(), &own).steps() {
            if !steps::insert(tx, id, step)? {
                let follows = serde_json::to_string(&step.follows)?;
                tx.prepare_cached("UPDATE events SET follows = ? WHERE uid = ?")?
                    .execute((follows, &step.uid))?;
            }
        }
    }
    Ok(())
}

fn apply(tx: &Connection, from: usize) -> Result<(), BookError> {
    for step in &STEPS[from..] {
        tx.execute_batch(step)?;
    }
    Ok(tx.pragma_update(None, "user_version", STEPS.len() as u32)?)
}
