//! A whole contact outside the database: in a backup, in a merge, or deleted and awaiting undo.

use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use crate::debts::Reminders;
use crate::rules::Takeovers;
use crate::tables::{contacts, steps, takeovers};
use crate::{BookError, ContactId, Expected, History, Name};

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Record {
    pub uid: String,
    pub aliases: Vec<String>,
    pub name: Name,
    pub notes: String,
    pub expected: Vec<Expected>,
    pub history: History,
    #[serde(default, skip_serializing_if = "Takeovers::is_empty")]
    pub takeovers: Takeovers,
    #[serde(default)]
    pub reminders: Reminders,
}

impl Record {
    pub fn read(db: &Connection, id: ContactId) -> Result<Self, BookError> {
        Ok(Self {
            uid: contacts::uid(db, id)?,
            aliases: contacts::aliases(db, id)?,
            name: contacts::name(db, id)?,
            notes: contacts::notes(db, id)?,
            expected: contacts::expected(db, id)?,
            history: steps::load(db, id)?,
            takeovers: takeovers::load(db, id)?,
            reminders: Reminders::load(db, id)?,
        })
    }

    /// Removes a contact from the book.
    pub fn take(db: &Connection, id: ContactId) -> Result<Self, BookError> {
        let record = Self::read(db, id)?;
        contacts::remove(db, id)?;
        Ok(record)
    }

    pub fn uids(&self) -> impl Iterator<Item = &String> {
        std::iter::once(&self.uid).chain(&self.aliases)
    }

    /// Adds all of this to a contact, and says whether any of it was new. The caller refreshes the
    /// index.
    pub fn add_to(&self, db: &Connection, id: ContactId) -> Result<bool, BookError> {
        for uid in self.uids() {
            contacts::add_alias(db, id, uid)?;
        }
        let notes = contacts::notes(db, id)?;
        let mut has_changed = !notes.contains(&self.notes);
        if has_changed {
            let both = if self.notes.contains(&notes) {
                self.notes.clone()
            } else {
                format!("{notes}\n\n{}", self.notes)
            };
            contacts::set_notes(db, id, &both)?;
        }
        for expected in &self.expected {
            has_changed |= contacts::add_expected(db, id, expected)?;
        }
        for step in self.history.steps() {
            has_changed |= steps::insert(db, id, step)?;
        }
        has_changed |= self.reminders.add_to(db, id)?;
        Ok(has_changed | takeovers::change(db, id, |own| own.absorb(&self.takeovers))?)
    }
}
