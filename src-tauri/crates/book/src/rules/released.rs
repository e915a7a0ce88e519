//! How the histories of book versions 1 and 2, and of backup version 1, are read.
//!
//! Their steps say neither which steps they follow nor which chat they belong to, and a merge mixed
//! two histories by date.

use std::collections::{BTreeMap, BTreeSet};

use soapstone_protocol::{Account, Kind, Number};

use super::assessment::Reason;
use super::chat::{Key, may_share_chat};
use super::{Assessment, Change, Event, History, OwnKeys, Standing, Step};

pub(super) fn is_merge(step: &Step) -> bool {
    step.context.is_none() && matches!(step.event(), Some(Event::Merged { .. }))
}

/// Makes each step follow the one before it.
///
/// **Upgrades end no warning:** if today's rules give a calmer standing than the warning that the
/// old release showed, one more step makes the chats prove the accounts that it knew. An upgrade is
/// neither a proof nor a decision.
pub(crate) fn upgrade(mut steps: Vec<Step>, own: &OwnKeys) -> History {
    for index in 1..steps.len() {
        steps[index].follows = vec![steps[index - 1].uid.clone()];
    }
    let released = Released::of(&steps, own);
    let history = History::from(steps.clone());
    let is_calmed = |standing: Standing| {
        standing.is_alarm() && Assessment::replay(&history, own).standing() < standing
    };
    let Some(last) = steps.last().filter(|_| is_calmed(released.standing())) else {
        return history;
    };
    steps.push(Step {
        // The same on every device that upgrades this history.
        uid: format!("{}-upgraded", last.uid),
        at_ms: last.at_ms.saturating_add(1),
        change: Change::Upgraded {
            known: released.known,
        },
        follows: vec![last.uid.clone()],
        context: None,
    });
    steps.into()
}

impl Assessment {
    /// The number that an old filing replaced: the one last filed in its messenger.
    ///
    /// Before a merge, that one may have been the other contact's. So there a chat that is not
    /// confirmed stays beside the new one, for the user to remove. Alice had Eve's key under "Bob",
    /// then filed the real Bob as "Bobby", and merged them. His number must not replace Eve's and
    /// end the warning.
    pub(super) fn released_chat(&self, number: &Number, precedes_merge: bool) -> Option<Number> {
        let last = self
            .lines
            .iter()
            .filter(|chat| chat.carries(number))
            .max_by_key(|chat| chat.filed_by.last())?;
        let stays = precedes_merge && last.standing(&self.known) != Standing::Confirmed;
        (!stays).then(|| last.number.clone())
    }

    /// Applies an old merge. `kept` are the accounts that were known after it: those of the contact
    /// merged into, who may have been the real one or the impostor. If they are not all known
    /// today, they are disputed.
    pub(super) fn released_merge(&mut self, kept: &BTreeSet<Account>) {
        // Mixing the histories by date may have put the other contact's pastes under a confirmed
        // key. That must not make their accounts known.
        let is_by_mixing = |account: &Account, reason: &Reason| {
            matches!(reason, Reason::ProvedUnder(_)) && !kept.contains(account)
        };
        self.memory
            .reasons
            .retain(|account, (_, reason)| !is_by_mixing(account, reason));
        if !kept.is_subset(&self.known) {
            self.also_require(kept);
        }
    }
}

/// The standing as book version 2 derived it, which `upgrade` compares with today's.
#[derive(Default)]
struct Released {
    /// For each messenger or key: its latest number, the accounts proved under each of its keys,
    /// and the current one.
    chats: Vec<(Number, BTreeMap<Key, BTreeSet<Account>>, Key)>,
    known: BTreeSet<Account>,
    retired: BTreeSet<Account>,
    seen: BTreeSet<Account>,
}

impl Released {
    fn of(steps: &[Step], own: &OwnKeys) -> Self {
        let mut state = Self::default();
        for event in steps.iter().filter_map(Step::event) {
            match event {
                Event::Received { number, evidence } if number.kind() != Kind::Text => {
                    state.receive(
                        number,
                        evidence.iter().map(|it| it.identity().account).collect(),
                        own,
                    );
                }
                Event::Accepted { account } => {
                    state.retired.remove(account);
                    state.known.extend(state.seen.get(account).cloned());
                }
                Event::Retired { account } => {
                    state.known.remove(account);
                    state.retired.insert(account.clone());
                }
                Event::LineDropped { number } => state
                    .chats
                    .retain(|(latest, ..)| !may_share_chat(latest, number)),
                Event::Merged { known, .. } => {
                    (state.known, state.retired) = (known & &state.seen, &state.retired - known)
                }
                _ => {}
            }
        }
        state
    }

    fn receive(&mut self, number: &Number, accounts: BTreeSet<Account>, own: &OwnKeys) {
        let is_first_proof = self.seen.is_empty();
        self.seen.extend(accounts.iter().cloned());
        let earlier = self
            .chats
            .extract_if(.., |(latest, ..)| may_share_chat(latest, number))
            .next();
        let (mut proved, key) = (
            earlier.map(|(_, proved, _)| proved).unwrap_or_default(),
            own.contact_key(number),
        );
        proved
            .entry(key.clone())
            .or_default()
            .extend(accounts.iter().cloned());
        self.chats.push((number.clone(), proved, key));
        if is_first_proof || (number.kind() != Kind::Key && self.standing() == Standing::Confirmed)
        {
            self.known.extend(&accounts - &self.retired);
        }
    }

    fn standing(&self) -> Standing {
        let standing = |proved: &BTreeSet<Account>| match self.known.intersection(proved).count() {
            0 if proved.is_empty() => Standing::KeyChanged,
            0 => Standing::DifferentAccounts,
            count if count < self.known.len() => Standing::PartlyConfirmed,
            _ => Standing::Confirmed,
        };
        let worst = self
            .chats
            .iter()
            .map(|(_, proved, key)| standing(&proved[key]))
            .max();
        if self.known.is_empty() {
            Standing::Unproven
        } else {
            worst.unwrap_or(Standing::KeyChanged)
        }
    }
}
