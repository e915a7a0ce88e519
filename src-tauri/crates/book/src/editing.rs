//! Changes that the user makes to a contact by hand.

use std::collections::BTreeSet;

use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use soapstone_protocol::{Account, Number};
use ts_rs::TS;

use crate::record::Record;
use crate::tables::contacts;
use crate::{
    Book, BookError, Change, Contact, ContactId, Event, Expected, Name, importing, index, writing,
};

/// A deliberate choice, which the history records.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Decision {
    Accept {
        account: Account,
    },
    Retire {
        account: Account,
    },
    Compared {
        number: Number,
    },
    NotCompared {
        number: Number,
    },
    /// The contact no longer uses the chat or key with this number.
    DropLine {
        number: Number,
    },
}

/// What it takes to undo a deletion. It exists only in memory.
pub struct Deleted(Record);

impl Book {
    /// A contact with no history yet, to note what is expected of them.
    pub fn add_contact(&mut self, name: &Name) -> Result<ContactId, BookError> {
        self.write(|db| {
            let id = contacts::find_or_create(db, name)?;
            index::refresh(db, id).map(|()| id)
        })
    }

    pub fn decide(
        &mut self,
        id: ContactId,
        decision: Decision,
        now_ms: i64,
    ) -> Result<(), BookError> {
        self.write(|db| {
            let now = Contact::load(db, id)?.assessment;
            let is_latest = |number: &Number| now.chats().iter().any(|chat| chat.number == *number);
            let counts =
                |account: &Account| now.known.contains(account) || now.is_disputed(account);
            let event = match decision {
                Decision::Accept { account } if now.seen.contains_key(&account) => {
                    Event::Accepted { account }
                }
                Decision::Retire { account } if counts(&account) => Event::Retired { account },
                Decision::Compared { number } if is_latest(&number) => Event::Compared { number },
                Decision::NotCompared { number } if is_latest(&number) => {
                    Event::NotCompared { number }
                }
                Decision::DropLine { number } if is_latest(&number) => {
                    Event::LineDropped { number }
                }
                _ => return Err(BookError::ContactChanged),
            };
            writing::append(db, id, Change::Event(event), now_ms)
        })
    }

    pub fn rename(&mut self, id: ContactId, name: &Name) -> Result<(), BookError> {
        self.edit(id, |db| {
            if contacts::find(db, name)?.is_some_and(|holder| holder != id) {
                return Err(BookError::NameTaken);
            }
            contacts::set_name(db, id, name)
        })
    }

    pub fn set_notes(&mut self, id: ContactId, notes: &str) -> Result<(), BookError> {
        self.edit(id, |db| contacts::set_notes(db, id, notes))
    }

    pub fn expect(&mut self, id: ContactId, expected: &Expected) -> Result<(), BookError> {
        self.edit(id, |db| contacts::add_expected(db, id, expected).map(drop))
    }

    pub fn stop_expecting(&mut self, id: ContactId, expected: &Expected) -> Result<(), BookError> {
        self.edit(id, |db| contacts::remove_expected(db, id, expected))
    }

    /// The contact's pages are overwritten and leave the file at once.
    pub fn delete(&mut self, id: ContactId) -> Result<Deleted, BookError> {
        self.write(|db| Record::take(db, id).map(Deleted))
    }

    pub fn undo_delete(&mut self, deleted: &Deleted) -> Result<ContactId, BookError> {
        self.write(|db| {
            importing::absorb(db, &deleted.0, &BTreeSet::new()).map(|absorbed| absorbed.contact)
        })
    }

    fn edit(
        &mut self,
        id: ContactId,
        change: impl FnOnce(&Connection) -> Result<(), BookError>,
    ) -> Result<(), BookError> {
        self.write(|db| {
            contacts::name(db, id)?;
            change(db)?;
            index::refresh(db, id)
        })
    }
}
