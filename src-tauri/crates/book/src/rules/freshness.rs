//! Which proofs count for a key that was replaced and has come back.
//!
//! Whoever holds an old phone, or a key server, can bring an old key back together with its old
//! proofs.

use std::collections::{BTreeMap, BTreeSet};

use soapstone_protocol::UnixTime;

use super::StepId;

/// The steps that an assessment has taken in, with their dates.
#[derive(Clone, Debug, Default)]
pub(super) struct Calendar(BTreeMap<StepId, Date>);

#[derive(Clone, Copy, Debug)]
struct Date {
    at: UnixTime,
    /// The clock when that date was found to be in the future.
    noticed_at: Option<UnixTime>,
}

/// What a proof must have been signed in after.
#[derive(Clone, Debug, Default)]
pub(super) struct Cutoff {
    /// The steps that replaced the key.
    pub replaced_by: BTreeSet<StepId>,
    /// The latest sign-in that had been saved for the chat. This is the provider's time, so no
    /// wrong clock moves it.
    pub last_sign_in: UnixTime,
}

impl Calendar {
    pub fn has(&self, step: StepId) -> bool {
        self.0.contains_key(&step)
    }

    pub fn has_all(&self, steps: &BTreeSet<StepId>) -> bool {
        steps.iter().all(|step| self.has(*step))
    }

    pub fn next_step(&self) -> StepId {
        self.0.last_key_value().map_or(0, |(step, _)| step + 1)
    }

    /// Takes in a step. It is dated no earlier than any before it.
    pub fn add(&mut self, step: StepId, at: UnixTime, clock: UnixTime) {
        let at = self
            .0
            .last_key_value()
            .map_or(at, |(_, last)| at.max(last.at));
        self.0.insert(
            step,
            Date {
                at,
                noticed_at: None,
            },
        );
        for date in self.future_dates(clock) {
            date.noticed_at.get_or_insert(clock);
        }
    }

    /// Has every date in the future count as `clock`, even one that a slower clock had noticed
    /// already.
    pub fn notice_again(&mut self, clock: UnixTime) {
        for date in self.future_dates(clock) {
            date.noticed_at = date.noticed_at.max(Some(clock));
        }
    }

    fn future_dates(&mut self, clock: UnixTime) -> impl Iterator<Item = &mut Date> {
        self.0
            .values_mut()
            .rev()
            .take_while(move |date| date.at > clock)
    }

    pub fn join(&mut self, other: &Self) {
        for (step, theirs) in &other.0 {
            let date = self.0.entry(*step).or_insert(*theirs);
            date.noticed_at = date.noticed_at.max(theirs.noticed_at);
        }
    }

    /// When the key was last replaced. A date after `now` counts as the moment when it was first
    /// noticed, or else a fast clock would shut an honest contact out until that date.
    pub fn replaced_at(&self, cutoff: &Cutoff, now: UnixTime) -> UnixTime {
        let dates = cutoff
            .replaced_by
            .iter()
            .filter_map(|step| self.0.get(step));
        let believed = |date: &Date| {
            if date.at <= now {
                date.at
            } else {
                date.noticed_at.unwrap_or(now)
            }
        };
        dates.map(believed).max().unwrap_or_default()
    }

    pub fn is_fresh(&self, cutoff: &Cutoff, signed_in_at: UnixTime, now: UnixTime) -> bool {
        let is_after_replacement = signed_in_at > self.replaced_at(cutoff, now);
        let is_after_saved_proofs = signed_in_at > cutoff.last_sign_in;
        is_after_replacement && is_after_saved_proofs
    }
}

impl Cutoff {
    pub fn raise_to(&mut self, other: &Self) {
        self.replaced_by.extend(&other.replaced_by);
        self.last_sign_in = self.last_sign_in.max(other.last_sign_in);
    }
}
