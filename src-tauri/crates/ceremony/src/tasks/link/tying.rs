//! Finds the Signal chats of contacts who were saved by their number alone.

use std::collections::HashMap;
use std::sync::Arc;

use ring::digest::{SHA256, digest};
use serde_json::json;
use soapstone_book::{ContactId, Tie};
use soapstone_protocol::{Half, Number};
use soapstone_signal::{Chat, Prompt, Snapshot};
use tokio::task::block_in_place;

use crate::installation::link::Depth;
use crate::{Installation, Problem};

/// The contacts whose chats have no tie, by their half of the number.
type Untied = HashMap<Half, Vec<ContactId>>;

/// Two searches with the same digest have the same result.
fn search_digest(untied: &Untied, snapshot: &Snapshot) -> String {
    let halves = untied.keys().map(|half| json!(half));
    let keys = snapshot.chats.iter().map(|chat| json!(chat.identity));
    let mut parts = Vec::from_iter(halves.chain(keys).map(|it| it.to_string()));
    parts.sort();
    hex::encode(digest(&SHA256, parts.concat().as_bytes()))
}

impl Installation {
    fn untied(&self) -> Result<Untied, Problem> {
        let (filed, own) = self.with_book(|book| Ok((book.untied_numbers()?, book.own_keys()?)))?;
        let mut untied = Untied::new();
        for (contact, number) in filed {
            if let Some((_, theirs)) = own.split(&number) {
                untied.entry(theirs).or_default().push(contact);
            }
        }
        Ok(untied)
    }

    /// Ties the book's chats to those of these that have the same key.
    pub(super) fn tie_by_number<'a>(
        &self,
        snapshot: &Snapshot,
        chats: impl Iterator<Item = &'a Chat>,
    ) -> Result<(), Problem> {
        let mut chats = chats.peekable();
        if chats.peek().is_none() {
            return Ok(());
        }
        self.tie_those(&mut self.untied()?, snapshot, chats)
    }

    /// Leaves in `untied` those that were not found.
    fn tie_those<'a>(
        &self,
        untied: &mut Untied,
        snapshot: &Snapshot,
        chats: impl Iterator<Item = &'a Chat>,
    ) -> Result<(), Problem> {
        let mut found = Vec::new();
        for chat in chats {
            if untied.is_empty() {
                break;
            }
            found.extend(
                untied
                    .remove(&self.link.half(&chat.identity))
                    .map(|it| (chat, it)),
            );
        }
        if found.is_empty() {
            return Ok(());
        }
        let ties = self.ties_to(
            snapshot,
            &Vec::from_iter(found.iter().map(|(chat, _)| *chat)),
        )?;
        for ((chat, contacts), tie) in found.into_iter().zip(ties) {
            for contact in contacts {
                self.file_key(contact, &tie, &self.link.number(snapshot, chat), false)?;
            }
        }
        // Signal may take one of them for unregistered already.
        self.follow_keys(snapshot)
    }

    /// The tie to the Signal chat that has this number just now. A link that cannot read gives none.
    pub(super) fn tie_for(&self, number: &Number) -> Result<Option<Tie>, Problem> {
        let Some(halves) = number
            .halves()
            .filter(|_| matches!(self.link_settings(), Ok(Some(_))))
        else {
            return Ok(None);
        };
        let search = |snapshot: &Arc<Snapshot>| {
            self.follow_keys(snapshot)?;
            let is_own = halves.contains(&self.link.half(&snapshot.own));
            for chats in snapshot.chats.chunks(32).filter(|_| is_own) {
                self.link.halves.prepare(chats);
                if let Some(chat) = chats
                    .iter()
                    .find(|it| self.link.number(snapshot, it) == *number)
                {
                    return Ok(Some(self.tie_now(snapshot, chat)?));
                }
            }
            Ok(None)
        };
        match self.read_signal(Depth::Keys, Prompt::Never, search) {
            Err(Problem::SignalError(_)) => Ok(None),
            outcome => outcome,
        }
    }

    /// For a filing by the user. The link has followed a chat that is tied already.
    pub(super) fn tie_now(&self, snapshot: &Snapshot, chat: &Chat) -> Result<Tie, Problem> {
        let tie = self.ties_to(snapshot, &[chat])?.remove(0);
        let is_first = self.tied_contacts(chat)?.is_empty();
        Ok(Tie {
            key_left_ms: tie.key_left_ms.filter(|_| is_first),
            ..tie
        })
    }

    /// Ties every chat that an equal number allows. That may compute the number of each chat in
    /// Signal, which takes seconds, so a search that found nothing is not made again.
    pub fn tie_all_by_number(&self) -> Result<(), Problem> {
        let untied = self.untied()?;
        if untied.is_empty() {
            return Ok(());
        }
        if let Some(snapshot) = self.link.latest().snapshot {
            if self.linked()?.vain_search == search_digest(&untied, &snapshot) {
                return Ok(());
            }
            // The slow part is done first, so that it holds up no reading.
            block_in_place(|| self.link.halves.prepare(&snapshot.chats));
        }
        self.read_signal(Depth::Keys, Prompt::Never, |snapshot| {
            self.follow_keys(snapshot)?;
            let mut untied = self.untied()?;
            self.tie_those(&mut untied, snapshot, snapshot.chats.iter())?;
            let vain_search = search_digest(&untied, snapshot);
            self.change_link(|settings| settings.vain_search = vain_search)
        })
    }
}
