//! What holds when two histories meet: two contacts in a merge, or two devices' records of one
//! contact in an import. Each history is a *side*.
//!
//! No clock decides which of two keys is a chat's current one. A side overrules the other only
//! about steps that it has seen.

use std::collections::BTreeSet;

use soapstone_protocol::{Account, UnixTime};

use super::assessment::Reason;
use super::{Assessment, Chat, Standing, StepId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meeting {
    /// Two contacts. Their chats stay separate unless their current keys are equal.
    Merge,
    /// Two devices' records of one contact.
    Import,
}

impl Assessment {
    /// Joins two sides, with the same result in either order. `first` is the side whose first proof
    /// is the earlier. Accounts are joined first, then old keys, then chats.
    pub(super) fn join(self, other: Self, meeting: Meeting) -> Self {
        let first_proof = |side: &Self| side.memory.first_proof.unwrap_or(usize::MAX);
        let (mut first, mut second) = if first_proof(&other) < first_proof(&self) {
            (other, self)
        } else {
            (self, other)
        };
        if meeting == Meeting::Import {
            first.recognise_chats_of(&mut second);
        }
        first.dispute_accounts_from_old_keys(&second);
        second.dispute_accounts_from_old_keys(&first);
        let mut joined = Self {
            memory: first.memory.clone(),
            seen: first.seen.clone(),
            ..Self::default()
        };
        if first.memory.first_proof == second.memory.first_proof {
            joined.join_accounts(&first, &second);
        } else {
            joined.dispute_first_proofs(&mut first, &mut second);
        }
        joined.memory.calendar.join(&second.memory.calendar);
        for (key, old) in &second.memory.old_keys {
            let own = joined.memory.old_keys.entry(key.clone()).or_default();
            own.cutoff.raise_to(&old.cutoff);
            own.shown.extend(old.shown.iter().cloned());
        }
        second
            .seen
            .values()
            .for_each(|record| joined.keep_latest(record.clone()));
        joined.join_chats(&first, &second);
        joined.keep_apart(&first);
        joined.keep_apart(&second);
        joined.refresh_accounts();
        joined
    }

    /// Two chats that were started on different devices are one chat if they ever had the same key.
    /// Otherwise a key change on one device would not reach the other's copy.
    ///
    /// Alice adds Bob on her laptop and on her desktop, and then saves his new key on the laptop.
    /// After an import he has one chat, and not two.
    fn recognise_chats_of(&mut self, other: &mut Self) {
        for ours in self
            .lines
            .iter_mut()
            .filter(|chat| !other.memory.calendar.has_all(&chat.past.origins))
        {
            for theirs in other
                .lines
                .iter_mut()
                .filter(|chat| !self.memory.calendar.has_all(&chat.past.origins))
            {
                if !ours.past.keys.is_disjoint(&theirs.past.keys) {
                    ours.past.origins.extend(&theirs.past.origins);
                }
            }
        }
    }

    /// **Disputed accounts:** each side has a first proof of its own, and either could be an
    /// impostor's. So the first side's accounts stay known, and the second side's chats must prove
    /// that side's accounts as well. If the second side has no chats, the first side's must.
    fn dispute_first_proofs(&mut self, first: &mut Self, second: &mut Self) {
        let (first_known, accounts) = (first.known.clone(), second.known.clone());
        // A side that is confirmed by all of the first's accounts is the same person, so its further
        // ones stay known.
        let is_same_person = !first_known.is_empty()
            && first_known.is_subset(&accounts)
            && second.standing() == Standing::Confirmed;
        if second.lines.is_empty() {
            first
        } else {
            &mut *second
        }
        .also_require(&accounts);
        // **Retired stays retired**, whichever side retired the account.
        for (account, (step, reason)) in &second.memory.reasons {
            if *reason == Reason::Retired && !self.memory.calendar.has(*step) {
                self.memory
                    .reasons
                    .insert(account.clone(), (*step, Reason::Retired));
            }
        }
        // If that retires all of the first side's accounts, the second side's become known. Alice
        // knows "Bob" by an old account, and has retired it for a new one under "Bobby". The merged
        // contact is known by the new one.
        let mut reasons = self.memory.reasons.values();
        if is_same_person
            || (!first_known.is_empty() && reasons.all(|(_, it)| *it == Reason::Retired))
        {
            for (account, reason) in &second.memory.reasons {
                self.memory
                    .reasons
                    .entry(account.clone())
                    .or_insert_with(|| reason.clone());
            }
        }
    }

    /// **Accounts from an old key:** an account stops being known if this side learned it under a
    /// key that the other side had replaced, and neither knew of the other's step. It may belong to
    /// whoever has the old phone. It may also be the contact's, so it is disputed and not dropped.
    fn dispute_accounts_from_old_keys(&mut self, other: &Self) {
        let calendar = &self.memory.calendar;
        let was_replaced = |key| {
            other
                .memory
                .old_keys
                .get(key)
                .is_some_and(|old| !calendar.has_all(&old.cutoff.replaced_by))
        };
        let mut doubted = Vec::new();
        for (account, (step, reason)) in &self.memory.reasons {
            if let Reason::ProvedUnder(key) = reason
                && was_replaced(key)
                && !other.memory.calendar.has(*step)
            {
                doubted.push((account.clone(), key.clone()));
            }
        }
        for (account, key) in doubted {
            self.memory.reasons.remove(&account);
            for chat in self
                .lines
                .iter_mut()
                .filter(|chat| chat.past.keys.contains(&key))
            {
                chat.past.also_required.insert(self.known.clone());
            }
        }
    }

    /// Joins the accounts of two sides that have the same first proof. What either has learned or
    /// decided since then holds. Where they disagree and neither knew of the other, a retirement
    /// wins (**Retired stays retired**), and otherwise the later step does.
    fn join_accounts(&mut self, first: &Self, second: &Self) {
        let accounts: BTreeSet<Account> = first
            .memory
            .reasons
            .keys()
            .chain(second.memory.reasons.keys())
            .cloned()
            .collect();
        self.memory.reasons.clear();
        for account in accounts {
            let reasons = [
                first.reason_unless_outdated(second, &account),
                second.reason_unless_outdated(first, &account),
            ];
            let weight = |(step, reason): &(StepId, Reason)| (*reason == Reason::Retired, *step);
            if let Some(reason) = reasons.into_iter().flatten().max_by_key(weight) {
                self.memory.reasons.insert(account, reason);
            }
        }
    }

    /// This side's reason for an account, unless the other side saw that step and has since changed
    /// or dropped the reason.
    ///
    /// Alice retires Bob's account, copies the book to her laptop, and accepts the account again
    /// there. The laptop knew of the retirement, so the account is known after an import.
    fn reason_unless_outdated(&self, other: &Self, account: &Account) -> Option<(StepId, Reason)> {
        let (step, reason) = self.memory.reasons.get(account)?.clone();
        let has_no_news = other
            .memory
            .reasons
            .get(account)
            .is_some_and(|(theirs, _)| self.memory.calendar.has(*theirs));
        (has_no_news || !other.memory.calendar.has(step)).then_some((step, reason))
    }

    /// Whether this side has replaced the key of `chat`, and the side that `chat` is from has not
    /// heard of it.
    fn has_replaced(&self, chat: &Chat) -> bool {
        self.cutoff_for(&chat.key)
            .is_some_and(|cutoff| !chat.has_cutoff(&cutoff))
    }

    /// **Rival keys:** each side's key stays current unless the other side has knowingly moved on
    /// from it, so one chat may end up with two. Letting the later date win would let a wrong clock
    /// hide a takeover.
    fn join_chats(&mut self, first: &Self, second: &Self) {
        let mut gone = Vec::new();
        for (side, other) in [(first, second), (second, first)] {
            for chat in &side.lines {
                if other.has_moved_on_from(chat) || side.lags_behind(other, chat) {
                    gone.push(chat);
                    continue;
                }
                let mut chat = chat.clone();
                if let Some(mut cutoff) = other
                    .cutoff_for(&chat.key)
                    .filter(|_| other.has_replaced(&chat))
                {
                    // **Old keys travel:** the other side has replaced this key, so none of the
                    // proofs saved for it here count. They may be from before the replacement, and
                    // two devices' clocks cannot show otherwise.
                    cutoff.last_sign_in = cutoff.last_sign_in.max(chat.past.last_sign_in);
                    chat.apply_cutoff(&cutoff, &self.memory.calendar, UnixTime::MAX);
                }
                match self.lines.iter_mut().find(|twin| twin.key == chat.key) {
                    Some(twin) => twin.combine(chat),
                    None => self.lines.push(chat),
                }
            }
        }
        // A key that is no longer current passes its past on to the chat that succeeds it.
        for earlier in gone {
            for chat in self
                .lines
                .iter_mut()
                .filter(|chat| chat.shares_origin_with(earlier))
            {
                chat.past.absorb(&earlier.past);
                chat.take_later_comparison(earlier);
            }
        }
    }

    /// **Further chats:** two chats that one side kept apart never become rivals, because a proof
    /// under one rival removes the other and would end its warning.
    ///
    /// Alice files Bob's work number as a further chat on her laptop, and as his new key on her
    /// desktop. Eve takes his personal chat. After an import, no proof from work ends that warning.
    fn keep_apart(&mut self, side: &Self) {
        for held in &side.lines {
            let Some(chat) = self.lines.iter_mut().find(|chat| chat.key == held.key) else {
                continue;
            };
            for beside in side
                .lines
                .iter()
                .filter(|other| !other.shares_origin_with(held))
            {
                chat.past
                    .origins
                    .retain(|origin| !beside.past.origins.contains(origin));
            }
            if chat.past.origins.is_empty() {
                chat.past.origins = chat.filed_by.clone();
            }
        }
    }

    /// Whether this side saw the last filing of a chat from the other side, and has since filed it
    /// again, replaced it or removed it.
    fn has_moved_on_from(&self, chat: &Chat) -> bool {
        let still_has_it = self
            .lines
            .iter()
            .any(|own| !own.filed_by.is_disjoint(&chat.filed_by));
        self.memory.calendar.has_all(&chat.filed_by) && !still_has_it
    }

    /// **Lagging is no warning:** whether this side has `chat` confirmed under a key that the other
    /// side has replaced. That key is dropped and does not become a rival, or a device that is
    /// merely behind would raise a false alarm. If each side has replaced the other's key, neither
    /// lags.
    fn lags_behind(&self, other: &Self, chat: &Chat) -> bool {
        let is_successor = |next: &Chat| {
            let lags_too = self.has_replaced(next);
            next.is_rival_of(chat) && !self.has_moved_on_from(next) && !lags_too
        };
        chat.standing(&self.known) == Standing::Confirmed
            && other.has_replaced(chat)
            && other.lines.iter().any(is_successor)
    }
}
