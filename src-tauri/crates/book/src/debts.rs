//! Proofs that are due: from a contact who was asked, and to one who had a proof of the user's
//! earlier key.

use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use soapstone_protocol::{Kind, UnixTime};

use crate::tables::own_keys;
use crate::{Book, BookError, Contact, ContactId, Event, Name, OwnKeys, Ownership, index};

/// What the user has done about them. It is no evidence, and so no part of the history.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Reminders {
    asked_ms: Option<i64>,
    waived_at: Option<UnixTime>,
}

#[non_exhaustive]
pub struct Debts {
    pub contact: ContactId,
    pub name: Name,
    /// When they were asked, if no proof has been saved since.
    pub asked_at: Option<UnixTime>,
    /// When the user's key changed, if they have not proved themselves to this contact since.
    pub owed_since: Option<UnixTime>,
}

impl Reminders {
    pub fn load(db: &Connection, id: ContactId) -> Result<Self, BookError> {
        let mut select =
            db.prepare_cached("SELECT asked_ms, waived_at FROM contacts WHERE id = ?")?;
        let (asked_ms, waived_at) = select.query_row([id], |row| row.try_into())?;
        Ok(Self {
            asked_ms,
            waived_at,
        })
    }

    /// The later of each counts. Returns whether that changed anything.
    pub fn add_to(self, db: &Connection, id: ContactId) -> Result<bool, BookError> {
        let before = Self::load(db, id)?;
        let after = Self {
            asked_ms: before.asked_ms.max(self.asked_ms),
            waived_at: before.waived_at.max(self.waived_at),
        };
        if after != before {
            after.store(db, id)?;
        }
        Ok(after != before)
    }

    fn store(self, db: &Connection, id: ContactId) -> Result<(), BookError> {
        let query = "UPDATE contacts SET asked_ms = ?, waived_at = ? WHERE id = ?";
        db.execute(query, (self.asked_ms, self.waived_at, id))?;
        Ok(())
    }
}

/// The last proof that they had counts, and so does the last in each chat that still has its key.
fn owed_since(contact: &Contact, own: &OwnKeys) -> Option<UnixTime> {
    let disclosed = contact
        .history
        .iter()
        .rev()
        .filter_map(|entry| match &entry.event {
            Event::Disclosed { number, .. } if number.kind() == Kind::Signal => Some(number),
            _ => None,
        });
    let theirs = |number| own.split(number).map(|(_, half)| half);
    let in_chats = contact.assessment.chats().iter().filter_map(|chat| {
        let key = theirs(&chat.number)?;
        disclosed
            .clone()
            .find(|it| theirs(it).as_ref() == Some(&key))
    });
    let lasts = disclosed.clone().take(1).chain(in_chats);
    let former = lasts.filter(|it| own.ownership(it) == Ownership::Former);
    let halves = former.filter_map(|it| it.halves()).flatten();
    halves
        .filter_map(|half| own.former.get(&half).copied())
        .max()
}

/// Part of [`index::refresh`].
pub(crate) fn write(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let reminders = Reminders::load(db, contact.id)?;
    let last_proof_ms = contact
        .history
        .iter()
        .rev()
        .find_map(|entry| match &entry.event {
            Event::Received { evidence, .. } if !evidence.is_empty() => Some(entry.at_ms),
            _ => None,
        });
    let asked_ms = reminders.asked_ms.filter(|at| Some(*at) > last_proof_ms);
    let owed =
        owed_since(contact, &own_keys::load(db)?).filter(|at| Some(*at) != reminders.waived_at);
    if asked_ms.is_some() || owed.is_some() {
        db.prepare_cached("INSERT INTO debts VALUES (?, ?, ?)")?
            .execute((contact.id, asked_ms.map(|at| at / 1000), owed))?;
    }
    Ok(())
}

impl Book {
    /// Every contact that has any, by name.
    pub fn debts(&self) -> Result<Vec<Debts>, BookError> {
        let mut select = self.db.prepare_cached(
            "SELECT id, name, asked_at, owed_since FROM debts CROSS JOIN contacts ON id = contact
            ORDER BY name_key",
        )?;
        let row = |row: &rusqlite::Row| {
            Ok(Debts {
                contact: row.get(0)?,
                name: Name::stored(row.get(1)?),
                asked_at: row.get(2)?,
                owed_since: row.get(3)?,
            })
        };
        select.query_and_then([], row)?.collect()
    }

    /// When the user last asked them for a proof, answered or not.
    pub fn asked_at(&self, id: ContactId) -> Result<Option<UnixTime>, BookError> {
        Ok(Reminders::load(&self.db, id)?.asked_ms.map(|at| at / 1000))
    }

    /// `None` gives up waiting.
    pub fn set_asked(&mut self, id: ContactId, now_ms: Option<i64>) -> Result<(), BookError> {
        self.change_reminders(id, |it| it.asked_ms = now_ms)
    }

    /// The user will not prove themselves again for the key change at this time.
    pub fn waive_owed_proof(&mut self, id: ContactId, since: UnixTime) -> Result<(), BookError> {
        self.change_reminders(id, |it| it.waived_at = Some(since))
    }

    fn change_reminders(
        &mut self,
        id: ContactId,
        change: impl FnOnce(&mut Reminders),
    ) -> Result<(), BookError> {
        self.write(|db| {
            crate::tables::contacts::name(db, id)?;
            let mut reminders = Reminders::load(db, id)?;
            change(&mut reminders);
            reminders.store(db, id)?;
            index::refresh(db, id)
        })
    }
}
