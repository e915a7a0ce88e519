//! What holds when two histories meet. No clock decides which of two keys is a chat's current one.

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
        if meeting == Meeting::Merge {
            // The user has seen this result, and with it the accounts that are now only offered.
            for chat in joined
                .lines
                .iter_mut()
                .filter(|chat| chat.standing(&joined.known) == Standing::Confirmed)
            {
                chat.past.also_required.clear();
            }
        }
        joined
    }

    /// Two devices that each started a chat mean the same one if it ever had the same key.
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

    /// Each side has a first proof of its own, and either could be an impostor's. The accounts
    /// proved first stay known, and the other side's chats go on answering to theirs.
    fn dispute_first_proofs(&mut self, first: &mut Self, second: &mut Self) {
        let (first_known, accounts) = (first.known.clone(), second.known.clone());
        if second.lines.is_empty() {
            first
        } else {
            &mut *second
        }
        .also_require(&accounts);
        // A retired account may be a stolen one, whichever side knew that.
        for (account, (step, reason)) in &second.memory.reasons {
            if *reason == Reason::Retired && !self.memory.calendar.has(*step) {
                self.memory
                    .reasons
                    .insert(account.clone(), (*step, Reason::Retired));
            }
        }
        // If that leaves nothing, the other side has taken over from those accounts.
        if !first_known.is_empty()
            && self
                .memory
                .reasons
                .values()
                .all(|(_, reason)| *reason == Reason::Retired)
        {
            for (account, reason) in &second.memory.reasons {
                self.memory
                    .reasons
                    .entry(account.clone())
                    .or_insert_with(|| reason.clone());
            }
        }
    }

    /// An account that was proved under a key which the other side had replaced may be that of
    /// whoever has the old phone. It stops being known, and the chat goes on owing it.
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

    /// Both sides have the same first proof, so what either has learned or decided since then
    /// holds.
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

    /// This side's ground for an account, unless the other side knows better.
    fn reason_unless_outdated(&self, other: &Self, account: &Account) -> Option<(StepId, Reason)> {
        let (step, reason) = self.memory.reasons.get(account)?.clone();
        let has_no_news = other
            .memory
            .reasons
            .get(account)
            .is_some_and(|(theirs, _)| self.memory.calendar.has(*theirs));
        (has_no_news || !other.memory.calendar.has(step)).then_some((step, reason))
    }

    /// Whether this side has replaced the chat's key, and the chat's own side does not know.
    fn has_replaced(&self, chat: &Chat) -> bool {
        self.cutoff_for(&chat.key)
            .is_some_and(|cutoff| !chat.has_cutoff(&cutoff))
    }

    /// A key stays current unless the other side has moved on from it. So a chat may end up with
    /// two, as rivals.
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
                    // Only a clock could say that this side's proofs came after that, so none of
                    // them counts.
                    cutoff.last_sign_in = cutoff.last_sign_in.max(chat.past.last_sign_in);
                    chat.apply_cutoff(&cutoff, &self.memory.calendar, UnixTime::MAX);
                }
                match self.lines.iter_mut().find(|twin| twin.key == chat.key) {
                    Some(twin) => twin.combine(chat),
                    None => self.lines.push(chat),
                }
            }
        }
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

    /// Chats that one side held beside each other never become rivals, or a proof in one would end
    /// the other's alarm.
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

    /// Whether this side knew of the chat's last filing, and has since filed it again, replaced it
    /// or removed it.
    fn has_moved_on_from(&self, chat: &Chat) -> bool {
        let still_has_it = self
            .lines
            .iter()
            .any(|own| !own.filed_by.is_disjoint(&chat.filed_by));
        self.memory.calendar.has_all(&chat.filed_by) && !still_has_it
    }

    /// Whether this side only filed a key again that the other has replaced, and has no warning to
    /// add.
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
