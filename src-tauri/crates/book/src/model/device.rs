//! One device's book, frozen so that a search can branch from it.

use std::cell::RefCell;
use std::sync::Arc;

use rusqlite::params_from_iter;
use rusqlite::types::Value;

use crate::backup::Rechecked;
use crate::{Assessment, Book, BookError, ContactId, Name, OwnKeys};

/// `labels` is left out: no standing depends on it.
const TABLES: [&str; 10] = [
    "contacts",
    "events",
    "aliases",
    "own_keys",
    "merges",
    "summaries",
    "contact_keys",
    "sightings",
    "takeovers",
    "alarms",
];

#[derive(Default)]
pub struct Device {
    tables: Vec<Vec<Vec<Value>>>,
    pub own: OwnKeys,
    pub contacts: Vec<Shown>,
}

/// A contact as the user sees it.
pub struct Shown {
    pub id: ContactId,
    pub name: Name,
    pub assessment: Assessment,
    /// The uids of its events.
    pub events: Vec<String>,
}

impl Device {
    /// Runs `work` on a book with this device's contents.
    pub fn with_book<T>(&self, work: impl FnOnce(&mut Book) -> T) -> T {
        thread_local!(static BOOK: RefCell<Book> = RefCell::new(Book::throwaway().unwrap()));
        BOOK.with_borrow_mut(|book| {
            book.write(|db| {
                db.prepare_cached("DELETE FROM contacts")?.execute([])?;
                db.prepare_cached("DELETE FROM own_keys")?.execute([])?;
                for (table, rows) in TABLES.iter().zip(&self.tables) {
                    for row in rows {
                        let values = vec!["?"; row.len()].join(",");
                        db.prepare_cached(&format!("INSERT INTO {table} VALUES ({values})"))?
                            .execute(params_from_iter(row))?;
                    }
                }
                Ok(())
            })
            .unwrap();
            work(book)
        })
    }

    /// The device after `change`, or `None` if the book refuses it.
    pub fn after<T>(
        &self,
        change: impl FnOnce(&mut Book) -> Result<T, BookError>,
    ) -> Option<Arc<Self>> {
        self.with_book(|book| change(book).ok().map(|_| Arc::new(Self::of(book))))
    }

    pub fn backup(&self) -> Rechecked<()> {
        Rechecked {
            backup: self.with_book(|book| book.backup(()).unwrap()),
            refused: Vec::new(),
        }
    }

    pub fn contact(&self, name: &str) -> Option<&Shown> {
        self.contacts
            .iter()
            .find(|contact| contact.name.as_str() == name)
    }

    fn of(book: &Book) -> Self {
        let rows = |table: &&str| {
            let mut select = book
                .db
                .prepare_cached(&format!("SELECT * FROM {table}"))
                .unwrap();
            let columns = select.column_count();
            let rows = select
                .query_map([], |row| {
                    (0..columns).map(|column| row.get(column)).collect()
                })
                .unwrap();
            rows.map(Result::unwrap).collect()
        };
        let contacts = book.contacts().unwrap().into_iter().map(|contact| Shown {
            id: contact.id,
            name: contact.name,
            assessment: contact.assessment,
            events: contact.history.into_iter().map(|entry| entry.uid).collect(),
        });
        Self {
            tables: TABLES.iter().map(rows).collect(),
            own: book.own_keys().unwrap(),
            contacts: contacts.collect(),
        }
    }
}
