//! Contacts as the window shows them.

use serde::Serialize;
use soapstone_book::{BookError, ContactId, Name, Standing, Summary};
use soapstone_signal::Aci;
use ts_rs::TS;

use super::timeline::{Moment, timeline};
use crate::Problem;
use crate::judge::{ContactOutcome, Named, Phrase, Remark, on_similar_names};
use crate::views::NameView;
use crate::window::WindowState;

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct ContactScreen {
    pub id: ContactId,
    pub name: NameView,
    pub notes: String,
    pub expected: Vec<NameView>,
    /// The Signal chat that a task with them is for, unless the user has to choose.
    pub chat: Option<Aci>,
    /// Newest first.
    pub timeline: Vec<Moment>,
    #[serde(flatten)]
    pub outcome: ContactOutcome,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct ListScreen {
    pub rows: Vec<ListRow>,
    pub has_more: bool,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct ListRow {
    #[serde(flatten)]
    pub contact: Named,
    /// Why the standing may be out of date.
    pub caveat: Option<Phrase>,
}

impl WindowState {
    pub fn contact_screen(&self, id: ContactId) -> Result<ContactScreen, Problem> {
        let watch = self.installation.watch()?;
        let (contact, timeline) = self.installation.with_book(|book| {
            let contact = book.contact(id)?;
            let timeline = timeline(&book.history(id)?, &contact.assessment, &book.own_keys()?);
            Ok((contact, timeline))
        })?;
        Ok(ContactScreen {
            id,
            name: contact.name.as_str().into(),
            expected: Vec::from_iter(contact.expected.iter().map(|it| it.as_str().into())),
            chat: match contact.assessment.chats() {
                [only] => watch.chat_of(only.tie()),
                _ => None,
            },
            timeline,
            outcome: self.installation.judge_contact(&contact, &watch)?,
            notes: contact.notes,
        })
    }

    pub fn list_screen(
        &self,
        query: &str,
        standing: Option<Standing>,
        limit: u32,
    ) -> Result<ListScreen, Problem> {
        let watch = self.installation.watch_for_rows()?;
        self.installation.with_book(|book| {
            let found = book.search(query, standing, limit.saturating_add(1))?;
            let row = |it: &Summary| {
                let (mark, caveat) = watch.mark(it, book)?;
                let (id, name) = (it.id, it.name.as_str().into());
                Ok::<_, BookError>(ListRow {
                    contact: Named { id, name, mark },
                    caveat,
                })
            };
            Ok(ListScreen {
                rows: found
                    .iter()
                    .take(limit as usize)
                    .map(row)
                    .collect::<Result<_, _>>()?,
                has_more: found.len() > limit as usize,
            })
        })
    }

    /// Points out the contacts, other than `except`, that one with this name could be mistaken for.
    pub fn judge_name(
        &self,
        name: &str,
        except: Option<ContactId>,
    ) -> Result<Option<Remark>, Problem> {
        let mut names = self.installation.names_like(&Name::new(name)?)?;
        names.retain(|similar| Some(similar.id) != except);
        Ok(on_similar_names(&names))
    }
}
