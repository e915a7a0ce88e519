//! Which halves of Signal's safety numbers are the user's.
//!
//! A number has one half for each of the two people. Knowing the user's half tells whose key
//! changed, and exposes a *foreign* number: one from a chat between two other people.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Half, Number, UnixTime};
use ts_rs::TS;

use super::chat::{Doubt, Key};

#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct OwnKeys {
    /// One half for each of the user's Signal accounts, and since when it has been known.
    pub current: BTreeMap<Half, UnixTime>,
    /// Halves from before a reinstall, and when the user said so.
    pub former: BTreeMap<Half, UnixTime>,
    /// Numbers that the user says are their own, though which half is theirs could not be told.
    pub(crate) vouched: BTreeSet<Number>,
    /// **Foreign stays foreign:** the filed numbers that were foreign when the user gave up their
    /// last half. Until the new half is known any number could be the user's, and without this list
    /// a reinstall would let these confirm. It is emptied when a half is added.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub(crate) disowned: BTreeSet<Number>,
}

soapstone_protocol::redacted_debug!(OwnKeys);

/// Whether a number is one of the user's own chats.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Ownership {
    #[default]
    Unknown,
    Own,
    /// It holds a half that the user has given up.
    Former,
    Foreign,
}

/// Whose key a change of number was due to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Whose {
    Theirs,
    Yours,
    Both,
    Unknown,
}

impl OwnKeys {
    /// The user's half and the contact's, if exactly one of the two is or was the user's.
    pub fn split(&self, number: &Number) -> Option<(Half, Half)> {
        let is_own = |half| self.current.contains_key(half) || self.former.contains_key(half);
        let [first, second] = number.halves()?;
        match (is_own(&first), is_own(&second)) {
            (true, false) => Some((first, second)),
            (false, true) => Some((second, first)),
            _ => None,
        }
    }

    /// What must stay the same for a contact to stay confirmed: their half, or else the whole
    /// number.
    pub(super) fn contact_key(&self, number: &Number) -> Key {
        let half = self
            .split(number)
            .map(|(_, theirs)| theirs.as_str().to_owned());
        (
            number.kind(),
            half.unwrap_or_else(|| number.value().to_owned()),
        )
    }

    /// Why no proof for this number can confirm a chat, if that is so (**Your half is required**).
    pub fn flaw(&self, number: &Number) -> Option<Doubt> {
        if number.is_note_to_self() {
            return Some(Doubt::NoteToSelf);
        }
        (self.ownership(number) == Ownership::Foreign).then_some(Doubt::NotOwnChat)
    }

    /// Whether the number is one of the user's chats. While no half is current, a number is given
    /// the benefit of the doubt unless it was foreign before.
    pub fn ownership(&self, number: &Number) -> Ownership {
        let Some(halves) = number.halves() else {
            return Ownership::Unknown;
        };
        let holds =
            |known: &BTreeMap<Half, UnixTime>| halves.iter().any(|half| known.contains_key(half));
        if holds(&self.current) {
            Ownership::Own
        } else if holds(&self.former) {
            Ownership::Former
        } else if self.vouched.contains(number) {
            Ownership::Own
        } else if self.current.is_empty() && !self.disowned.contains(number) {
            Ownership::Unknown
        } else {
            Ownership::Foreign
        }
    }

    /// Whose key changed between two numbers of one chat.
    pub fn whose(&self, before: &Number, after: &Number) -> Whose {
        match self.split(before).zip(self.split(after)) {
            Some((before, after)) if before.0 == after.0 => Whose::Theirs,
            Some((before, after)) if before.1 == after.1 => Whose::Yours,
            Some(_) => Whose::Both,
            None => Whose::Unknown,
        }
    }

    pub(crate) fn add(&mut self, half: Half, now: UnixTime) {
        self.former.remove(&half);
        self.vouched.retain(|number| {
            number
                .halves()
                .is_some_and(|halves| !halves.contains(&half))
        });
        self.current.entry(half).or_insert(now);
        self.disowned.clear();
    }

    pub(crate) fn give_up(&mut self, half: Half, now: UnixTime) {
        self.current.remove(&half);
        self.former.entry(half).or_insert(now);
    }

    /// Adds what another device knows. A half given up on either stays given up.
    pub(crate) fn absorb(&mut self, other: &Self) {
        for (half, &since) in &other.current {
            if !self.former.contains_key(half) {
                self.add(half.clone(), since);
            }
        }
        for (half, &until) in &other.former {
            self.give_up(half.clone(), until);
        }
        let undecided: Vec<Number> = other
            .vouched
            .iter()
            .filter(|it| self.split(it).is_none())
            .cloned()
            .collect();
        self.vouched.extend(undecided);
    }
}
