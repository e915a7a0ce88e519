//! Making one contact of two, and two again.

use std::collections::BTreeSet;

use rusqlite::{Connection, OptionalExtension};
use serde::{Deserialize, Serialize};

use crate::record::Record;
use crate::tables::{contacts, own_keys, steps, takeovers};
use crate::{
    Assessment, Book, BookError, Change, ContactId, Context, Event, Expected, History, index,
    writing,
};

/// What it takes to undo a merge.
#[derive(Serialize, Deserialize)]
pub(crate) struct Merge {
    pub other: Record,
    notes_before: String,
    notes_after: String,
    expected_before: Vec<Expected>,
}

impl Book {
    /// Where the merged contact would stand. That is the same in either direction.
    pub fn merge_result(&self, kept: ContactId, other: ContactId) -> Result<Assessment, BookError> {
        self.read(|db| result(db, kept, other))
    }

    /// Moves everything of `other` into `kept`.
    pub fn merge(
        &mut self,
        kept: ContactId,
        other: ContactId,
        now_ms: i64,
    ) -> Result<(), BookError> {
        self.write(|db| {
            let merged = result(db, kept, other)?;
            let (notes_before, expected_before) =
                (contacts::notes(db, kept)?, contacts::expected(db, kept)?);
            let other = Record::take(db, other)?;
            other.add_to(db, kept)?;
            takeovers::change(db, kept, |signs| signs.note_merge(&merged))?;
            writing::append(
                db,
                kept,
                Change::Event(Event::Merged {
                    name: other.name.clone(),
                    known: merged.known,
                }),
                now_ms,
            )?;
            let merge = Merge {
                other,
                notes_before,
                notes_after: contacts::notes(db, kept)?,
                expected_before,
            };
            db.execute(
                "INSERT INTO merges VALUES (?, ?)",
                (kept, serde_json::to_string(&merge)?),
            )?;
            Ok(())
        })
    }
}

fn result(db: &Connection, kept: ContactId, other: ContactId) -> Result<Assessment, BookError> {
    if kept == other {
        return Err(BookError::MergeWithItself);
    }
    contacts::name(db, kept)?;
    let event = Event::Merged {
        name: contacts::name(db, other)?,
        known: BTreeSet::new(),
    };
    let mut history = steps::load(db, kept)?.with(&steps::load(db, other)?);
    history.push(Change::Event(event), Context::default());
    Ok(Assessment::replay(&history, &own_keys::load(db)?))
}

impl Merge {
    /// The contact's merge, if it was made on this device and nothing has happened since.
    pub fn latest(db: &Connection, id: ContactId) -> Result<Option<Self>, BookError> {
        let mut select = db.prepare_cached("SELECT json FROM merges WHERE contact = ?")?;
        let json: Option<String> = select.query_row([id], |row| row.get(0)).optional()?;
        Ok(json.map(|json| serde_json::from_str(&json)).transpose()?)
    }

    /// The kept contact's history as it was. The merge is the last step of `merged`.
    pub fn history_before(&self, merged: &History) -> History {
        let others: BTreeSet<&String> = self
            .other
            .history
            .steps()
            .iter()
            .map(|step| &step.uid)
            .collect();
        let mut steps = merged.steps().to_vec();
        steps.pop();
        steps.retain(|step| !others.contains(&step.uid));
        steps.into()
    }

    pub fn undo(&self, db: &Connection, kept: ContactId) -> Result<(), BookError> {
        let merged = steps::load(db, kept)?;
        for step in self
            .other
            .history
            .steps()
            .iter()
            .chain(merged.steps().last())
        {
            steps::remove(db, &step.uid)?;
        }
        for uid in self.other.uids() {
            contacts::remove_alias(db, uid)?;
        }
        for expected in self
            .other
            .expected
            .iter()
            .filter(|it| !self.expected_before.contains(it))
        {
            contacts::remove_expected(db, kept, expected)?;
        }
        // Notes that were edited since the merge are not thrown away.
        if contacts::notes(db, kept)? == self.notes_after {
            contacts::set_notes(db, kept, &self.notes_before)?;
        }
        db.execute("DELETE FROM merges WHERE contact = ?", [kept])?;
        let other = contacts::create(db, &self.other.uid, &self.other.name)?;
        self.other.add_to(db, other)?;
        // Signal may have shown a takeover since. Each counts only for whoever has that chat.
        let signs = takeovers::load(db, kept)?;
        takeovers::change(db, other, |own| own.absorb(&signs))?;
        index::refresh(db, kept)?;
        index::refresh(db, other)
    }
}
