//! Keeps the book's keys in step with Signal's.

use std::collections::{BTreeMap, HashMap};

use soapstone_book::{ContactId, SignalChat, Tie};
use soapstone_protocol::Number;
use soapstone_signal::{Chat, KeyRecord, Snapshot};

use crate::{AlertKind, Installation, Problem, now, now_ms};

/// Without what only [`Installation::ties_to`] knows.
pub(super) fn tie_to(chat: &Chat) -> Tie {
    Tie {
        aci: chat.identity.aci.as_str().to_owned(),
        phone: chat.phone.clone(),
        key_since_ms: chat.key_since_ms,
        key_left_ms: None,
    }
}

fn phone_of(snapshot: &Snapshot, chat: &Chat) -> Option<String> {
    snapshot.person(&chat.identity.aci)?.phone.clone()
}

/// When the chat last had another key. `earlier` is the tie that the book has for this same key,
/// and `other_key_ms` the time of another that it had.
fn key_left_ms(
    record: &KeyRecord,
    chat: &Chat,
    other_key_ms: Option<i64>,
    earlier: Option<&Tie>,
    linked_at_ms: i64,
) -> Option<i64> {
    let left = record.other_key_at(other_key_ms);
    let Some(earlier) = earlier else { return left };
    let left = left.filter(|at| Some(*at) != record.notice_at(earlier.key_since_ms));
    // A change to the key that it had shows that it was away, even if that notice is deleted. From
    // before the link, it may be the same change as another device saw it.
    let is_back =
        record.is_announced() && chat.key_since_ms > linked_at_ms.max(earlier.key_since_ms);
    left.max(is_back.then_some(earlier.key_since_ms))
}

pub(super) fn by_aci(snapshot: &Snapshot) -> HashMap<&str, &Chat> {
    snapshot
        .chats
        .iter()
        .map(|chat| (chat.identity.aci.as_str(), chat))
        .collect()
}

impl Installation {
    /// Files all that the snapshot says about the user and their contacts, but for proofs.
    pub(crate) fn follow_keys(&self, snapshot: &Snapshot) -> Result<(), Problem> {
        self.follow_own_key(snapshot)?;
        let filed = || self.with_book(|book| book.signal_chats_of_tied());
        let mut held = filed()?;
        if self.follow_chats(snapshot, &held)? {
            held = filed()?;
        }
        self.follow_accounts(snapshot, &held)?;
        self.find_twins(snapshot, &held)?;
        self.link.note_comparison();
        Ok(())
    }

    /// Returns whether it filed anything.
    fn follow_chats(&self, snapshot: &Snapshot, filed: &[SignalChat]) -> Result<bool, Problem> {
        let chats = by_aci(snapshot);
        let mut tied = BTreeMap::<_, Vec<(&Number, &Tie)>>::new();
        for held in filed {
            if let Some(tie) = held
                .tie
                .as_ref()
                .filter(|it| chats.contains_key(it.aci.as_str()))
            {
                tied.entry((held.contact, tie.aci.as_str()))
                    .or_default()
                    .push((&held.number, tie));
            }
        }
        self.link
            .halves
            .prepare(tied.keys().map(|(_, aci)| chats[aci]));
        tied.retain(|(_, aci), held| {
            let chat = chats[aci];
            let (number, phone) = (self.link.number(snapshot, chat), phone_of(snapshot, chat));
            !held.iter().any(|(its_number, tie)| {
                **its_number == number
                    && tie.key_since_ms == chat.key_since_ms
                    && (phone.is_none() || phone == tie.phone)
            })
        });
        if tied.is_empty() {
            return Ok(false);
        }
        let settings = self.linked()?;
        let changed = Vec::from_iter(tied.keys().map(|(_, aci)| chats[aci]));
        let records = self
            .link
            .key_records(&settings.profile, snapshot, &changed)?;
        for ((contact, aci), held) in tied {
            let chat = chats[aci];
            let (number, half) = (
                self.link.number(snapshot, chat),
                self.link.half(&chat.identity),
            );
            let has_key = |number: &Number| number.halves().is_some_and(|it| it.contains(&half));
            let same_key = held
                .iter()
                .find(|(number, _)| has_key(number))
                .map(|(_, tie)| *tie);
            let has_new_time = held
                .iter()
                .all(|(_, tie)| tie.key_since_ms != chat.key_since_ms);
            let other_key_ms = held
                .iter()
                .map(|(_, tie)| tie.key_since_ms)
                .max()
                .filter(|_| same_key.is_none());
            let is_signals = self.with_book(|book| book.has_key_from_signal(contact, &number))?;
            let earlier = same_key.filter(|_| is_signals);
            let record = records.get(&chat.identity.aci).filter(|_| has_new_time);
            let tie = Tie {
                phone: phone_of(snapshot, chat),
                key_left_ms: record.and_then(|it| {
                    key_left_ms(it, chat, other_key_ms, earlier, settings.linked_at_ms)
                }),
                ..tie_to(chat)
            };
            self.file_key(contact, &tie, &number, same_key.is_none())?;
        }
        Ok(true)
    }

    /// For chats that are tied for the first time.
    pub(super) fn ties_to(
        &self,
        snapshot: &Snapshot,
        chats: &[&Chat],
    ) -> Result<Vec<Tie>, Problem> {
        let records = self
            .link
            .key_records(&self.linked()?.profile, snapshot, chats)?;
        let tie = |chat: &&Chat| Tie {
            phone: phone_of(snapshot, chat),
            key_left_ms: records
                .get(&chat.identity.aci)
                .and_then(|it| it.other_key_at(None)),
            ..tie_to(chat)
        };
        Ok(chats.iter().map(tie).collect())
    }

    /// Tells of it if the key is new, or if its proofs have stopped counting.
    pub(super) fn file_key(
        &self,
        id: ContactId,
        tie: &Tie,
        number: &Number,
        is_new: bool,
    ) -> Result<(), Problem> {
        let is_worse = self.write_for_link(|book| {
            let before = book.contact(id)?.assessment.standing();
            book.follow_key(id, tie, number, now_ms())?;
            let after = book.contact(id)?.assessment.standing();
            Ok(after > before || (is_new && after != soapstone_book::Standing::Confirmed))
        })?;
        if is_worse {
            self.raise_about(id, AlertKind::KeyChanged)?;
        }
        Ok(())
    }

    fn follow_own_key(&self, snapshot: &Snapshot) -> Result<(), Problem> {
        let (half, earlier) = (self.link.half(&snapshot.own), self.linked()?.own_half);
        let own = self.with_book(|book| book.own_keys())?;
        // A Signal that has not heard of a reinstall yet does not bring the old half back.
        if half == earlier && (own.current.contains_key(&half) || own.former.contains_key(&half)) {
            return Ok(());
        }
        self.write_for_link(|book| book.follow_own_half(&half, Some(&earlier), now()))?;
        self.change_link(|settings| settings.own_half = half)
    }
}
