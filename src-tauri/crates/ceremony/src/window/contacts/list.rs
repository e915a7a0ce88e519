//! The list of contacts, and what adds to it or takes from it.

use serde::Serialize;
use soapstone_book::{BookError, ContactId, Name, Standing, Summary};
use ts_rs::TS;

use crate::views::NameView;
use crate::window::WindowState;
use crate::{Problem, TaskError, lock};

#[derive(Serialize, TS)]
pub struct ContactList {
    pub rows: Vec<ContactRow>,
    pub has_more: bool,
}

#[derive(Serialize, TS)]
pub struct ContactRow {
    pub id: ContactId,
    pub name: NameView,
    pub standing: Standing,
    pub accounts: u32,
    pub rests_on_mail: bool,
    /// There is a link, but it would not notice a change of their key.
    pub is_unwatched: bool,
}

impl WindowState {
    pub fn contacts(
        &self,
        query: &str,
        standing: Option<Standing>,
        limit: u32,
    ) -> Result<ContactList, Problem> {
        let is_linked = self.installation.link_settings()?.is_some();
        let watch = self.installation.watch_for_rows()?;
        self.installation.with_book(|book| {
            let found = book.search(query, standing, limit.saturating_add(1))?;
            let row = |summary: &Summary| {
                let chats = book.signal_chats_of(summary.id)?;
                Ok::<_, BookError>(ContactRow {
                    id: summary.id,
                    name: summary.name.as_str().into(),
                    standing: summary.standing,
                    accounts: summary.accounts,
                    rests_on_mail: book.rests_on_mail(summary.id)?,
                    is_unwatched: is_linked
                        && !watch.covers_ties(chats.iter().map(|it| it.tie.as_ref())),
                })
            };
            Ok(ContactList {
                rows: found
                    .iter()
                    .take(limit as usize)
                    .map(row)
                    .collect::<Result<_, _>>()?,
                has_more: found.len() > limit as usize,
            })
        })
    }

    pub fn merge(&self, kept: ContactId, other: &str) -> Result<(), Problem> {
        self.installation.merge(kept, &Name::new(other)?)
    }

    pub fn delete(&self, id: ContactId) -> Result<(), Problem> {
        *lock(&self.deleted) = Some(self.installation.with_book(|book| book.delete(id))?);
        Ok(())
    }

    pub fn undo_delete(&self) -> Result<ContactId, Problem> {
        let mut deleted = lock(&self.deleted);
        let contact = deleted.as_ref().ok_or(TaskError::NothingToUndo)?;
        let id = self
            .installation
            .with_book(|book| book.undo_delete(contact))?;
        *deleted = None;
        Ok(id)
    }
}
