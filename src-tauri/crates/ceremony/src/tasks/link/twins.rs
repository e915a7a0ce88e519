//! Other chats with a tied contact's name or phone number.
//!
//! Whoever takes over a phone number often gets a new ACI, so the contact's own chat shows no key
//! change at all.

use std::collections::{BTreeSet, HashMap};

use soapstone_book::{ContactId, Name, SignalChat};
use soapstone_signal::{Aci, Person, Snapshot};

use super::marks::id_of;
use crate::installation::inbox::Mark;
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

    /// A chat's own name, if it is nobody's twin, and neither the book nor another chat has one like it.
    pub(crate) fn free_name(&self, aci: &Aci) -> Result<Option<Name>, Problem> {
        let snapshot = self.link.latest().snapshot;
        let name = snapshot.and_then(|snapshot| {
            let name = &snapshot.chat(aci)?.name;
            let look = Name::look_of(name);
            let mut others = snapshot
                .people()
                .filter(|it| it.is_active && it.aci != *aci);
            let is_shared = others.any(|it| Name::look_of(&it.name) == look);
            Name::new(name).ok().filter(|_| !is_shared)
        });
        let is_twin = self.twins().iter().any(|twin| twin.chat == *aci);
        Ok(match name {
            Some(name) if !is_twin && self.names_like(&name)?.is_empty() => Some(name),
            _ => None,
        })
    }

    pub(super) fn find_twins(
        &self,
        snapshot: &Snapshot,
        filed: &[SignalChat],
    ) -> Result<(), Problem> {
        let twins = twins_in(snapshot, filed);
        lock(&self.inbox.twins).clone_from(&twins);
        if twins.is_empty() {
            return Ok(());
        }
        let marks = self.marks()?;
        let new = Vec::from_iter(twins.iter().filter(|twin| !marks.contains_key(&twin.id)));
        for contact in BTreeSet::from_iter(new.iter().map(|twin| twin.contact)) {
            self.raise_about(contact, AlertKind::Twin)?;
        }
        self.mark(
            &Vec::from_iter(new.iter().map(|it| it.id.clone())),
            Mark::Told,
        )
    }

    /// By making this chat a contact's, the user has said who it is. So neither is it a namesake of
    /// another contact, nor are those contacts' own chats namesakes of it.
    pub(crate) fn note_who_it_is(&self, chat: &Aci, contact: ContactId) -> Result<(), Problem> {
        let mut told = Vec::new();
        for twin in self
            .present_twins()?
            .into_iter()
            .filter(|it| !it.has_same_phone)
        {
            if twin.chat == *chat
                || (twin.contact == contact && !self.contacts_tied_to(&twin.chat)?.is_empty())
            {
                told.push(twin.id);
            }
        }
        self.mark(&told, Mark::Done)
    }
}

fn twins_in(snapshot: &Snapshot, filed: &[SignalChat]) -> Vec<Twin> {
    let (mut by_name, mut by_phone) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
    for held in filed {
        let Some(tie) = &held.tie else { continue };
        let chat = Aci::parse(&tie.aci).and_then(|aci| snapshot.person(&aci));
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
    let is_theirs = |chat: &Person, contact: ContactId| {
        let ties = filed
            .iter()
            .filter(|held| held.contact == contact)
            .flat_map(|held| &held.tie);
        ties.into_iter().any(|tie| tie.aci == chat.aci.as_str())
    };
    let mut twins: Vec<Twin> = Vec::new();
    for chat in snapshot.people().filter(|_| !by_name.is_empty()) {
        let same_phone = chat.phone.as_ref().and_then(|phone| by_phone.get(phone));
        let same_name = chat
            .is_active
            .then(|| by_name.get(&Name::look_of(&chat.name)))
            .flatten();
        for (found, has_same_phone) in [(same_phone, true), (same_name, false)] {
            for held in found
                .into_iter()
                .flatten()
                .filter(|held| !is_theirs(chat, held.contact))
            {
                let aci = &chat.aci;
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
