//! Signs that a chat has changed hands although its key has not.
//!
//! Whoever takes over a phone number usually gets a new Signal account, and so a new chat. The
//! contact's own chat keeps its key, and its proofs still hold.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use soapstone_protocol::UnixTime;

use super::{Assessment, Chat, Entry, Standing};

/// What Signal shows just now of an account that a chat is tied to.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct AccountNews {
    /// Since when Signal has taken it for unregistered.
    pub gone_since: Option<UnixTime>,
    /// The ACI of another account that has the phone number which this one last had.
    pub heir: Option<String>,
    pub has_phone: bool,
}

/// **Takeovers stay:** each lasts until Signal shows otherwise, the known accounts are proved in the
/// new chat, or the user decides.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Takeover {
    pub aci: String,
    /// The account that has its phone number. With none, it is unregistered.
    pub heir: Option<String>,
    pub since: UnixTime,
    /// The ACIs of the contact's chats at the time, none of which is a new chat.
    beside: BTreeSet<String>,
    ending: Option<Ending>,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Ending {
    /// It holds for as long as the step with this uid is not undone.
    Proof(String),
    Decision,
}

/// One contact's, the ended ones included, so that the same sign is not raised again.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Takeovers(Vec<Takeover>);

fn aci_of(chat: &Chat) -> Option<&String> {
    Some(&chat.tie()?.aci)
}

impl Takeover {
    fn is_same_sign(&self, other: &Self) -> bool {
        (&self.aci, &self.heir) == (&other.aci, &other.heir)
            && (self.heir.is_some() || self.since == other.since)
    }
}

impl Takeovers {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn follow(&mut self, aci: &str, news: &AccountNews, contact: &Assessment, now: UnixTime) {
        let sign = |heir, since| Takeover {
            aci: aci.into(),
            heir,
            since,
            beside: contact.chats().iter().filter_map(aci_of).cloned().collect(),
            ending: None,
        };
        let gone = news.gone_since.map(|since| sign(None, since));
        // Once they have proved the account that got the number, that one's tie watches it.
        let is_handed_on = self.0.iter().any(|old| {
            old.aci == aci && old.heir.is_some() && matches!(old.ending, Some(Ending::Proof(_)))
        });
        let heir = news
            .heir
            .clone()
            .filter(|_| news.has_phone || !is_handed_on);
        let moved = heir.map(|heir| sign(Some(heir), now));
        self.0.retain(|old| match (&old.heir, &moved) {
            _ if old.aci != aci => true,
            (None, _) => gone.as_ref().is_some_and(|gone| gone.is_same_sign(old)),
            (Some(_), Some(moved)) => moved.is_same_sign(old),
            // The thief can let go of the number, and still has a chat under the contact's name.
            (Some(_), None) => !news.has_phone,
        });
        self.absorb(&Self(gone.into_iter().chain(moved).collect()));
    }

    /// Adds the signs that are new, so a merge or an import ends none. Returns whether any was.
    pub fn absorb(&mut self, other: &Self) -> bool {
        let count = self.0.len();
        for sign in &other.0 {
            if !self.0.iter().any(|own| own.is_same_sign(sign)) {
                self.0.push(sign.clone());
            }
        }
        self.0.len() > count
    }

    /// A chat that a merge brings is no new chat, since a merge ends no warning.
    pub fn note_merge(&mut self, merged: &Assessment) {
        for sign in &mut self.0 {
            sign.beside
                .extend(merged.chats().iter().filter_map(aci_of).cloned());
        }
    }

    /// Those that hold for a contact with this assessment.
    pub fn open<'a>(&'a self, contact: &'a Assessment) -> impl Iterator<Item = &'a Takeover> {
        self.0.iter().filter(move |sign| {
            let is_theirs = contact
                .chats()
                .iter()
                .any(|it| aci_of(it) == Some(&sign.aci));
            is_theirs && sign.ending.is_none() && !self.is_answered(sign, contact)
        })
    }

    /// Whether the known accounts are proved in the new chat. That is the one with the phone
    /// number, or while there is none, one that they did not have before.
    fn is_answered(&self, sign: &Takeover, contact: &Assessment) -> bool {
        let mut of_account = self.0.iter().filter(|other| other.aci == sign.aci);
        let heir = of_account.find_map(|other| other.heir.as_ref());
        contact.chats().iter().any(|chat| {
            let is_new_chat = aci_of(chat).is_some_and(|aci| match heir {
                Some(heir) => aci == heir,
                None => {
                    !sign.beside.contains(aci)
                        && chat.proved_as_of(&contact.known) >= Some(sign.since)
                }
            });
            is_new_chat && chat.standing(&contact.known) == Standing::Confirmed
        })
    }

    /// Notes which have been answered, so that a later key change in the new chat does not bring
    /// them back, and reopens those whose answer was undone.
    pub fn settle(&mut self, contact: &Assessment, history: &[Entry]) {
        for index in 0..self.0.len() {
            let is_answered = self.is_answered(&self.0[index], contact);
            let ending = &mut self.0[index].ending;
            ending.take_if(|it| matches!(it, Ending::Proof(uid) if history.iter().all(|entry| entry.uid != *uid)));
            if ending.is_none() && is_answered {
                *ending = history.last().map(|entry| Ending::Proof(entry.uid.clone()));
            }
        }
    }

    /// The user's warned decision, on the signs that they were shown.
    pub fn end(&mut self, is_shown: impl Fn(&Takeover) -> bool) {
        for sign in self.0.iter_mut().filter(|sign| is_shown(sign)) {
            sign.ending = Some(Ending::Decision);
        }
    }
}
