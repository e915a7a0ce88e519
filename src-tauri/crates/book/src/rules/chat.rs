//! One chat, and where it stands.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Account, Kind, Number, UnixTime};
use ts_rs::TS;

use super::freshness::{Calendar, Cutoff};
use super::{StepId, Tie, Whose};

/// In rising order of concern.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS,
)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    #[default]
    Unproven,
    Confirmed,
    PartlyConfirmed,
    KeyChanged,
    DifferentAccounts,
}

impl Standing {
    pub fn is_alarm(self) -> bool {
        self > Self::Confirmed
    }
}

/// Why a chat is not confirmed, where its standing alone does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Doubt {
    /// Its number has no half of the user's.
    NotOwnChat,
    NoteToSelf,
    /// Two devices ended on different keys for it.
    DevicesDiffer,
    /// It has yet to prove accounts that it was known by before a merge, an import or an upgrade.
    DisputedAccounts,
    /// Its key had been replaced, so only new proofs count.
    OldKey,
}

/// What must stay the same for a chat to stay confirmed: the contact's half of a Signal number, or
/// else the whole number.
pub(super) type Key = (Kind, String);

/// One way to reach a contact: a chat in a messenger, or one of their keys.
///
/// If two devices ended on different keys for one chat, there is a `Chat` for each key until that
/// is settled. The two are *rivals* (**Rival keys**).
#[derive(Clone, Debug)]
pub struct Chat {
    /// The latest number.
    pub number: Number,
    /// When that number was last filed.
    pub seen_at: UnixTime,
    /// The last change of the contact's key, if there was one.
    pub change: Option<KeyChange>,
    /// When the user compared the contact's current key in person.
    pub compared_at: Option<UnixTime>,
    /// The step that last set or cleared `compared_at`.
    pub(super) compared_by: StepId,
    pub(super) key: Key,
    /// The steps that last filed this key.
    pub(super) filed_by: BTreeSet<StepId>,
    /// Set if the number cannot be one of the user's chats with someone else. No proof counts then.
    pub(super) flaw: Option<Doubt>,
    /// Set if this key was replaced once and has come back. Only proofs after the cutoff count.
    pub(super) cutoff: Option<Cutoff>,
    /// When Signal last showed another key in this chat. No proof from before that counts.
    pub(super) away_at_ms: Option<i64>,
    /// Every account ever proved under this key, whether or not the proof counts.
    pub(super) shown: BTreeSet<Account>,
    /// Those of `shown` whose proofs count.
    proved: BTreeSet<Account>,
    /// For each proved account, its latest sign-in.
    sign_ins: BTreeMap<Account, UnixTime>,
    pub(super) past: Past,
}

/// What stays with a chat through its key changes.
#[derive(Clone, Debug, Default)]
pub(super) struct Past {
    /// The steps that started the chat. They identify it on every device, whatever its key is now.
    pub origins: BTreeSet<StepId>,
    /// Every key that it has had, the current one included.
    pub keys: BTreeSet<Key>,
    pub tie: Option<Tie>,
    /// The key that Signal had when it was tied. After a filing by hand, the current one differs.
    pub tied_key: Option<Key>,
    /// The latest sign-in of any proof saved for it, under any key.
    pub last_sign_in: UnixTime,
    /// Sets of accounts that the chat must prove besides the known ones (**Disputed accounts**).
    /// Each set is what the contact was known by before a merge, an import or an upgrade. A set is
    /// dropped once its accounts are known and proved, or the user has retired them.
    pub also_required: BTreeSet<BTreeSet<Account>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
pub struct KeyChange {
    pub at: UnixTime,
    pub whose: Whose,
}

impl Chat {
    pub(super) fn new(number: &Number, key: Key, step: StepId, past: Past) -> Self {
        Self {
            number: number.clone(),
            seen_at: 0,
            change: None,
            compared_at: None,
            compared_by: step,
            key,
            filed_by: BTreeSet::new(),
            flaw: None,
            cutoff: None,
            away_at_ms: None,
            shown: BTreeSet::new(),
            proved: BTreeSet::new(),
            sign_ins: BTreeMap::new(),
            past,
        }
    }

    /// The accounts proved under the contact's current key, by proofs that count.
    pub fn proved(&self) -> &BTreeSet<Account> {
        &self.proved
    }

    /// The time by which all these accounts had signed in under the current key, if they have.
    pub fn proved_as_of(&self, accounts: &BTreeSet<Account>) -> Option<UnixTime> {
        accounts
            .iter()
            .map(|account| self.sign_ins.get(account).copied())
            .min()
            .flatten()
    }

    /// Whether the number could be this chat's: it is from the same messenger. A second fingerprint
    /// is a further chat, and never a key change.
    pub fn carries(&self, number: &Number) -> bool {
        may_share_chat(&self.number, number)
    }

    /// The Signal chat that this is, if the link has tied it to one.
    pub fn tie(&self) -> Option<&Tie> {
        self.past.tie.as_ref()
    }

    pub(super) fn is_tied_to(&self, tie: &Tie) -> bool {
        self.tie().is_some_and(|own| own.aci == tie.aci)
    }

    /// Differs with each key, and each return of one.
    pub(crate) fn occasion(&self) -> String {
        let returns = self.cutoff.as_ref().map(|it| it.replaced_by.len());
        format!(
            "{} {returns:?} {:?}",
            self.key.1,
            self.change.map(|it| it.at)
        )
    }

    /// Whether its current key came from Signal, and not by hand.
    pub(crate) fn has_tied_key(&self) -> bool {
        self.past.tied_key.as_ref() == Some(&self.key)
    }

    /// **Keys that were away:** whether Signal has shown no other key since that sign-in.
    pub(super) fn has_stayed_since(&self, signed_in_at: UnixTime) -> bool {
        Some(signed_in_at.saturating_mul(1000)) > self.away_at_ms
    }

    pub(super) fn note_away(&mut self, at_ms: Option<i64>) {
        self.away_at_ms = self.away_at_ms.max(at_ms);
        let mut sign_ins = std::mem::take(&mut self.sign_ins);
        sign_ins.retain(|_, signed_in_at| self.has_stayed_since(*signed_in_at));
        self.proved = sign_ins.keys().cloned().collect();
        self.sign_ins = sign_ins;
    }

    /// Whether two devices have these two keys for the same chat.
    pub fn is_rival_of(&self, other: &Self) -> bool {
        self.key != other.key && self.shares_origin_with(other)
    }

    /// Whether the two are records of the same chat, with the same key or not.
    pub(super) fn shares_origin_with(&self, other: &Self) -> bool {
        !self.past.origins.is_disjoint(&other.past.origins)
    }

    /// The chat's standing by the known accounts, or by a disputed set if that is more worrying. A
    /// disputed set can raise a warning, and can never confirm.
    pub fn standing(&self, known: &BTreeSet<Account>) -> Standing {
        let by_known = if known.is_empty() {
            Standing::Unproven
        } else {
            self.standing_by(known)
        };
        let by_also_required = self
            .past
            .also_required
            .iter()
            .map(|accounts| self.standing_by(accounts));
        by_also_required
            .filter(|standing| standing.is_alarm())
            .fold(by_known, Standing::max)
    }

    fn standing_by(&self, accounts: &BTreeSet<Account>) -> Standing {
        // **Any proof can warn:** this looks at `shown`, because a proof that does not count still
        // reveals who holds the key. A key that the contact once proved gives `KeyChanged` instead.
        let shows_only_others = !self.shown.is_empty() && accounts.is_disjoint(&self.shown);
        if accounts.is_subset(&self.proved) {
            Standing::Confirmed
        } else if !accounts.is_disjoint(&self.proved) {
            Standing::PartlyConfirmed
        } else if !self.proved.is_empty() || shows_only_others {
            Standing::DifferentAccounts
        } else {
            Standing::KeyChanged
        }
    }

    /// Records a proof that counts.
    pub(super) fn count(&mut self, account: Account, signed_in_at: UnixTime) {
        let latest = self.sign_ins.entry(account.clone()).or_insert(signed_in_at);
        *latest = signed_in_at.max(*latest);
        self.proved.insert(account);
    }

    /// Stops counting every proof from before the cutoff, whether it is saved already or comes
    /// later.
    pub(super) fn apply_cutoff(&mut self, cutoff: &Cutoff, calendar: &Calendar, now: UnixTime) {
        self.sign_ins
            .retain(|_, signed_in_at| calendar.is_fresh(cutoff, *signed_in_at, now));
        self.proved = self.sign_ins.keys().cloned().collect();
        self.cutoff.get_or_insert_default().raise_to(cutoff);
    }

    /// Whether the chat's own cutoff already covers every replacement in this one.
    pub(super) fn has_cutoff(&self, cutoff: &Cutoff) -> bool {
        self.cutoff
            .as_ref()
            .is_some_and(|own| cutoff.replaced_by.is_subset(&own.replaced_by))
    }

    /// Adds what the other side of a merge or an import knows about the same key.
    pub(super) fn combine(&mut self, other: Self) {
        if other.has_tied_key() && !self.has_tied_key() {
            self.past.untie();
        }
        self.past.absorb(&other.past);
        self.take_later_comparison(&other);
        if other.filed_by.last() > self.filed_by.last() {
            (self.number, self.seen_at) = (other.number, other.seen_at);
        }
        self.change = [self.change, other.change]
            .into_iter()
            .flatten()
            .max_by_key(|change| change.at);
        self.filed_by.extend(other.filed_by);
        self.shown.extend(other.shown);
        for (account, signed_in_at) in other.sign_ins {
            self.count(account, signed_in_at);
        }
        self.note_away(other.away_at_ms);
        if let Some(cutoff) = &other.cutoff {
            self.cutoff.get_or_insert_default().raise_to(cutoff);
        }
    }

    pub(super) fn take_later_comparison(&mut self, other: &Self) {
        if other.key == self.key && other.compared_by > self.compared_by {
            (self.compared_at, self.compared_by) = (other.compared_at, other.compared_by);
        }
    }
}

impl Past {
    pub fn absorb(&mut self, other: &Self) {
        self.origins.extend(&other.origins);
        self.keys.extend(other.keys.iter().cloned());
        self.last_sign_in = self.last_sign_in.max(other.last_sign_in);
        self.also_required
            .extend(other.also_required.iter().cloned());
        if self.tie.is_none() {
            (self.tie, self.tied_key) = (other.tie.clone(), other.tied_key.clone());
        }
    }

    pub fn untie(&mut self) {
        (self.tie, self.tied_key) = (None, None);
    }
}

/// Whether two numbers could belong to one chat: they are from the same messenger. Two different
/// fingerprints never do, because a person can have several keys at once.
pub(super) fn may_share_chat(one: &Number, other: &Number) -> bool {
    one.kind() == other.kind() && (one.kind() != Kind::Key || one == other)
}
