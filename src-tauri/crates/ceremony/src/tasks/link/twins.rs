//! Other chats with a tied contact's name or phone number.
//!
//! Whoever takes over a phone number often gets a new ACI, so the contact's own chat shows no key
//! change at all.

use std::collections::HashMap;

use soapstone_book::{ContactId, Name, SignalChat};
use soapstone_signal::{Chat, Snapshot};

use super::keys::by_aci;
use super::marks::{Mark, id_of};
use crate::{AlertKind, Installation, Problem, Twin, lock};

impl Installation {
    /// As of the last sync.
    pub fn twins(&self) -> Vec<Twin> {
        lock(&self.inbox.twins).clone()
    }

    /// Those that the user has not dismissed.
    pub(crate) fn waiting_twins(&self) -> Result<Vec<Twin>, Problem> {
        let (marks, mut twins) = (self.marks()?, self.twins());
        twins.retain(|twin| {
            marks
                .get(&twin.id)
                .is_none_or(|(mark, _)| *mark < Mark::Done)
        });
        Ok(twins)
    }

    /// Among the chats of the last reading, without marking anything as told.
    pub fn present_twins(&self) -> Result<Vec<Twin>, Problem> {
        let Some(snapshot) = self.link.latest().snapshot else {
            return Ok(Vec::new());
        };
        Ok(twins_in(
            &snapshot,
            &self.with_book(|book| book.signal_chats_of_tied())?,
        ))
    }

    pub(super) fn find_twins(&self, snapshot: &Snapshot) -> Result<(), Problem> {
        let twins = twins_in(
            snapshot,
            &self.with_book(|book| book.signal_chats_of_tied())?,
        );
        lock(&self.inbox.twins).clone_from(&twins);
        let marks = self.marks()?;
        for twin in twins.iter().filter(|twin| !marks.contains_key(&twin.id)) {
            self.raise_about(twin.contact, AlertKind::Twin)?;
            self.mark(&twin.id, Mark::Told)?;
        }
        Ok(())
    }
}

fn twins_in(snapshot: &Snapshot, filed: &[SignalChat]) -> Vec<Twin> {
    let chats = by_aci(snapshot);
    let (mut by_name, mut by_phone) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
    for held in filed {
        let Some(tie) = &held.tie else { continue };
        let chat = chats.get(tie.aci.as_str());
        for name in chat
            .map(|chat| chat.name.as_str())
            .into_iter()
            .chain([held.name.as_str()])
        {
            by_name.entry(Name::look_of(name)).or_default().push(held);
        }
        for phone in chat
            .and_then(|chat| chat.phone.as_ref())
            .into_iter()
            .chain(&tie.phone)
        {
            by_phone.entry(phone).or_default().push(held);
        }
    }
    let is_theirs = |chat: &Chat, contact: ContactId| {
        let ties = filed
            .iter()
            .filter(|held| held.contact == contact)
            .flat_map(|held| &held.tie);
        ties.into_iter()
            .any(|tie| tie.aci == chat.identity.aci.as_str())
    };
    let mut twins: Vec<Twin> = Vec::new();
    for chat in snapshot.chats.iter().filter(|_| !by_name.is_empty()) {
        let same_phone = chat.phone.as_ref().and_then(|phone| by_phone.get(phone));
        let same_name = by_name
            .get(&Name::look_of(&chat.name))
            .filter(|_| chat.is_active);
        for (found, has_same_phone) in [(same_phone, true), (same_name, false)] {
            for held in found
                .into_iter()
                .flatten()
                .filter(|held| !is_theirs(chat, held.contact))
            {
                let aci = &chat.identity.aci;
                if !twins
                    .iter()
                    .any(|twin| twin.chat == *aci && twin.contact == held.contact)
                {
                    twins.push(Twin {
                        id: id_of(&[
                            aci.as_str(),
                            &held.contact.to_string(),
                            &has_same_phone.to_string(),
                        ]),
                        chat: aci.clone(),
                        contact: held.contact,
                        contact_name: held.name.clone(),
                        has_same_phone,
                    });
                }
            }
        }
    }
    twins
}
