//! Which proofs count for an *old key*: one that was replaced or removed, and has come back.
//!
//! Whoever holds an old phone, or runs the key server, can bring an old key back and send its old
//! proofs again. So only a *fresh* proof counts, as [`Calendar::is_fresh`] defines it.

use std::collections::{BTreeMap, BTreeSet};

use soapstone_protocol::UnixTime;

use super::StepId;

/// The steps that an assessment has taken in, with their dates. When two histories meet, it also
/// tells which steps each side had seen.
#[derive(Clone, Debug, Default)]
pub(super) struct Calendar(BTreeMap<StepId, Date>);

#[derive(Clone, Copy, Debug)]
struct Date {
    at: UnixTime,
    /// What the clock said when a later step found `at` to be in the future.
    noticed_at: Option<UnixTime>,
}

/// The two moments that a fresh proof must be signed in after.
#[derive(Clone, Debug, Default)]
pub(super) struct Cutoff {
    /// The steps that replaced the key.
    pub replaced_by: BTreeSet<StepId>,
    /// The latest sign-in that had been saved for the chat.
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

    /// Takes in a step, dated no earlier than any before it. Dates that are ahead of `clock` are
    /// marked as noticed now, unless they were noticed before.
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

    /// Marks every date that is ahead of `clock` as noticed now, even one that a slower clock
    /// noticed earlier. An import does this, so that the other device's slow clock cannot move a
    /// cutoff back.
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

    /// When the key was last replaced.
    ///
    /// **Future dates count as now:** a date after `now` counts as the moment when it was first
    /// noticed. Otherwise a fast clock would shut an honest contact out until that date.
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

    /// Whether a proof that was signed in at that time counts for an old key.
    pub fn is_fresh(&self, cutoff: &Cutoff, signed_in_at: UnixTime, now: UnixTime) -> bool {
        // **Proofs after the replacement:** this stops an old proof even if the book has never seen
        // it.
        let is_after_replacement = signed_in_at > self.replaced_at(cutoff, now);
        // **Proofs after saved ones:** this stops a replay even if a slow clock dated the
        // replacement too early, because both times here are the providers'.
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
