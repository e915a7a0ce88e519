//! Signal's chats, and the user's tasks with one of them. Each reads the profile afresh (rule 1).

use std::sync::Arc;

use soapstone_book::{ContactId, Name, Placement, Provenance, Saver, Tie};
use soapstone_protocol::text::excerpt;
use soapstone_protocol::{Number, Proven, find_proofs};
use soapstone_signal::{Aci, Chat, Message, Prompt, Scope, Snapshot};
use tokio::task::block_in_place;

use super::arrivals::{is_bygone, is_cut_off, message_id};
use super::keys::tie_to;
use crate::installation::link::Depth;
use crate::{Check, Installation, Problem, TaskError, now_ms};

/// One Signal chat as it is just now.
pub struct OpenChat {
    pub chat: Chat,
    pub number: Number,
    pub(crate) snapshot: Arc<Snapshot>,
    tie: Tie,
}

/// The proofs of one message.
pub struct CheckedMessage {
    pub id: String,
    pub check: Check,
    pub is_cut_off: bool,
}

impl OpenChat {
    /// For a proof that the user brings by hand, or for none.
    pub fn provenance(&self) -> Provenance {
        Provenance {
            tie: Some(self.tie.clone()),
            saver: Saver::User,
        }
    }

    pub(crate) fn provenance_of(&self, message: &Message) -> Provenance {
        let saver = if self.snapshot.is_under_present_key(message) {
            Saver::User
        } else {
            Saver::UserFromDoubtfulMessage
        };
        Provenance {
            saver,
            ..self.provenance()
        }
    }

    pub(crate) fn message(&self, id: &str) -> Option<&Message> {
        let mut own = self
            .snapshot
            .messages
            .iter()
            .filter(|message| message.chat == self.chat.identity.aci);
        own.find(|message| message_id(message) == id)
    }
}

impl Installation {
    /// Every chat with its number, the latest first.
    pub fn signal_chats(&self) -> Result<Vec<OpenChat>, Problem> {
        self.read_signal(Depth::Keys, Prompt::Allowed, |snapshot| {
            self.link.halves.prepare(&snapshot.chats);
            self.follow_keys(snapshot)?;
            self.tie_by_number(snapshot, snapshot.chats.iter())?;
            Ok(snapshot
                .chats
                .iter()
                .map(|chat| self.opened(snapshot, chat))
                .collect())
        })
    }

    /// The book has the chat's present key when this returns, if it has the chat.
    pub fn open_chat(&self, aci: &str) -> Result<OpenChat, Problem> {
        self.read_signal(Depth::Keys, Prompt::Allowed, |snapshot| {
            self.open_in(snapshot, aci)
        })
    }

    fn open_in(&self, snapshot: &Arc<Snapshot>, aci: &str) -> Result<OpenChat, Problem> {
        let chat = Aci::parse(aci).and_then(|aci| snapshot.chat(&aci));
        let chat = chat.ok_or_else(|| TaskError::NoSuchSignalChat { id: excerpt(aci) })?;
        self.follow_keys(snapshot)?;
        self.tie_by_number(snapshot, std::iter::once(chat))?;
        Ok(OpenChat {
            tie: self.tie_now(snapshot, chat)?,
            ..self.opened(snapshot, chat)
        })
    }

    pub(crate) fn opened(&self, snapshot: &Arc<Snapshot>, chat: &Chat) -> OpenChat {
        OpenChat {
            chat: chat.clone(),
            number: self.link.number(snapshot, chat),
            snapshot: snapshot.clone(),
            tie: tie_to(chat),
        }
    }

    pub fn tied_contacts(&self, chat: &Chat) -> Result<Vec<(ContactId, Name)>, Problem> {
        self.contacts_tied_to(&chat.identity.aci)
    }

    pub(crate) fn contacts_tied_to(&self, chat: &Aci) -> Result<Vec<(ContactId, Name)>, Problem> {
        let mut filed = self.with_book(|book| book.signal_chats_of_tied())?;
        filed.retain(|held| {
            held.tie
                .as_ref()
                .is_some_and(|tie| tie.aci == chat.as_str())
        });
        filed.dedup_by_key(|held| held.contact);
        Ok(filed
            .into_iter()
            .map(|held| (held.contact, held.name))
            .collect())
    }

    /// The user's word that this chat is with that contact.
    pub fn tie(
        &self,
        open: &OpenChat,
        name: &Name,
        placement: &Placement,
    ) -> Result<ContactId, Problem> {
        self.file_from(name, &open.number, &[], placement, &open.provenance())
    }

    /// Every filing by the user goes through here. A number that Signal has too is tied at once.
    pub(crate) fn file_from(
        &self,
        name: &Name,
        number: &Number,
        proofs: &[Proven],
        placement: &Placement,
        provenance: &Provenance,
    ) -> Result<ContactId, Problem> {
        let mut provenance = provenance.clone();
        if provenance.tie.is_none() {
            provenance.tie = self.tie_for(number)?;
        }
        let provenance = &provenance;
        let chat = provenance.tie.as_ref().and_then(|tie| Aci::parse(&tie.aci));
        let tied = chat
            .as_ref()
            .map(|it| self.contacts_tied_to(it))
            .transpose()?;
        let id = self.with_book(|book| {
            book.file_from(name, number, proofs, placement, provenance, now_ms())
        })?;
        if let Some(chat) = chat.filter(|_| tied.iter().flatten().all(|(tied, _)| *tied != id)) {
            self.note_who_it_is(&chat, id)?;
            // Signal may show a sign of a takeover for it already.
            if let Some(snapshot) = self.link.latest().snapshot {
                self.follow_accounts(&snapshot, &self.with_book(|book| book.signal_chats_of(id))?)?;
            }
        }
        Ok(id)
    }

    pub(crate) async fn check_message(
        self: &Arc<Self>,
        open: &OpenChat,
        message: &Message,
    ) -> Result<Check, Problem> {
        let check = self.verify(open.number.clone(), &message.blocks).await?;
        Ok(Check {
            provenance: open.provenance_of(message),
            ..check
        })
    }

    /// Checks the chat's messages with proofs, the oldest first. Those for an earlier key,
    /// or that have run out, are left out unless there are no others. Stores no proof.
    pub async fn check_chat(
        self: &Arc<Self>,
        aci: &str,
    ) -> Result<(OpenChat, Vec<CheckedMessage>), Problem> {
        let (settings, scope) = (
            self.linked()?,
            Aci::parse(aci).map_or(Scope::NoMessages, Scope::Chat),
        );
        let read = block_in_place(|| self.link.read_aside(&settings, scope));
        let snapshot = Arc::new(settings.judge(read.map(|snapshot| (snapshot, ())))?.0);
        self.link.reset(Some((*snapshot).clone()));
        let open = self.open_in(&snapshot, aci)?;
        let (mut current, mut last_bygone) = (Vec::new(), None);
        for message in snapshot
            .messages
            .iter()
            .filter(|message| find_proofs(&message.blocks).is_ok())
        {
            let check = self.check_message(&open, message).await?;
            let checked = CheckedMessage {
                id: message_id(message),
                is_cut_off: is_cut_off(message),
                check,
            };
            if is_bygone(&checked.check, message, &snapshot) {
                last_bygone = Some(checked);
            } else {
                current.push(checked);
            }
        }
        current.extend(last_bygone.filter(|_| current.is_empty()));
        Ok((open, current))
    }
}
