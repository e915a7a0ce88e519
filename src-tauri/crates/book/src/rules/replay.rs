//! Derives an assessment from a history.
//!
//! A history branches where two devices went on separately, and a merged contact has a branch for
//! each of the two. Each step is applied to the steps that it follows, which is all that its device
//! knew. Where branches meet, `joining` makes one assessment of them.

use std::collections::HashMap;

use soapstone_protocol::{Evidence, Number, UnixTime};

use super::filing::{Paste, Teaching};
use super::joining::Meeting;
use super::{
    Assessment, Change, Context, Entry, Event, History, OwnKeys, Placement, Provenance, Saver,
    Step, StepId, released,
};
use crate::BookError;

impl Assessment {
    /// Applies every step that was not undone. What is known of the user's halves today holds for
    /// the whole history, so a number that turns out to be foreign stops confirming.
    pub fn replay(history: &History, own: &OwnKeys) -> Self {
        let (steps, undone) = (history.steps(), history.undone());
        let parents = parents(steps);
        let mut children = vec![0_usize; steps.len()];
        parents
            .iter()
            .flatten()
            .for_each(|parent| children[*parent] += 1);
        let last_released_merge = steps.iter().rposition(released::is_merge);

        // The assessment after each step, kept until the last step that follows it has taken it.
        let mut open: Vec<Option<Self>> = Vec::with_capacity(steps.len());
        for (id, step) in steps.iter().enumerate() {
            let branches = parents[id].iter().filter_map(|&parent| {
                children[parent] -= 1;
                if children[parent] == 0 {
                    open[parent].take()
                } else {
                    open[parent].clone()
                }
            });
            let is_merge = matches!(step.event(), Some(Event::Merged { .. }));
            let mut assessment = Self::join_all(
                branches,
                if is_merge {
                    Meeting::Merge
                } else {
                    Meeting::Import
                },
            );
            assessment
                .memory
                .calendar
                .add(id, step.at_ms / 1000, step.clock());
            if !undone.contains(step.uid.as_str()) {
                assessment.take_step(id, step, Some(id) < last_released_merge, own);
            }
            open.push(Some(assessment));
        }
        Self::join_all(open.into_iter().flatten(), Meeting::Import)
    }

    /// Reads entries as book version 2 stored them: one after the other, with one chat in each
    /// messenger. Prefer a contact's own `assessment`, which also knows which chat each number went
    /// to, and what happened on different devices.
    pub fn of(history: &[Entry], own: &OwnKeys) -> Self {
        let step = |entry: &Entry| Step {
            uid: entry.uid.clone(),
            at_ms: entry.at_ms,
            change: Change::Event(entry.event.clone()),
            follows: Vec::new(),
            context: None,
        };
        Self::replay(
            &released::upgrade(history.iter().map(step).collect(), own),
            own,
        )
    }

    /// Applies one more event. A number goes where [`Placement::Usual`] sends it.
    pub fn apply(&mut self, event: &Event, at: UnixTime, own: &OwnKeys) {
        match event {
            Event::Received { number, evidence } => {
                let (placement, by_hand) = (Placement::Usual, Provenance::default());
                drop(self.file(number, evidence, &placement, &by_hand, at * 1000, own));
            }
            _ => {
                let step = self.begin_step(at);
                self.decide(step, event, at, own);
                self.refresh_accounts();
            }
        }
    }

    /// Applies one more paste, and returns what must be stored with it for a replay to do the same.
    pub fn file(
        &mut self,
        number: &Number,
        evidence: &[Evidence],
        placement: &Placement,
        provenance: &Provenance,
        now_ms: i64,
        own: &OwnKeys,
    ) -> Result<Context, BookError> {
        let tie = provenance.tie.as_ref();
        let placement = self.placement_for(number, placement, tie, own);
        let chat = self
            .place(number, &placement, own)?
            .map(|chat| chat.number.clone());
        let (known_before, clock) = (self.known.len(), now_ms / 1000);
        // **The link adds no accounts.** `teaches` below makes that hold in every replay too.
        let may_teach = provenance.saver == Saver::User;
        let paste = Paste {
            step: self.begin_step(clock),
            evidence: if self.takes_proofs_from(provenance.saver) {
                evidence
            } else {
                &[]
            },
            teaching: if may_teach {
                Teaching::Allowed
            } else {
                Teaching::Never
            },
            chat,
            clock,
            number,
            tie,
        };
        self.receive(&paste, own);
        self.refresh_accounts();
        Ok(Context {
            clock_ms: now_ms,
            chat: paste.chat,
            teaches: self.known.len() > known_before,
            tie: tie.cloned(),
            is_by_link: provenance.saver == Saver::Link,
        })
    }

    fn begin_step(&mut self, clock: UnixTime) -> StepId {
        let step = self.memory.calendar.next_step();
        self.memory.calendar.add(step, clock, clock);
        step
    }

    fn join_all(branches: impl Iterator<Item = Self>, meeting: Meeting) -> Self {
        branches
            .reduce(|joined, branch| joined.join(branch, meeting))
            .unwrap_or_default()
    }

    fn take_step(&mut self, id: StepId, step: &Step, precedes_released_merge: bool, own: &OwnKeys) {
        let clock = step.clock();
        match (&step.change, &step.context) {
            (Change::Undone { .. }, _) => {}
            (Change::Imported, _) => self.memory.calendar.notice_again(clock),
            (Change::Upgraded { known }, _) => self.also_require(known),
            (Change::Event(Event::Received { number, evidence }), context) => {
                let (chat, teaching) = match context {
                    Some(context) => (
                        context.chat.clone(),
                        if context.teaches {
                            Teaching::Recorded
                        } else {
                            Teaching::Never
                        },
                    ),
                    None => (
                        self.released_chat(number, precedes_released_merge),
                        Teaching::Allowed,
                    ),
                };
                let tie = context.as_ref().and_then(|context| context.tie.as_ref());
                let paste = Paste {
                    step: id,
                    clock,
                    number,
                    evidence,
                    chat,
                    teaching,
                    tie,
                };
                self.receive(&paste, own);
            }
            (Change::Event(Event::Merged { known, .. }), None) => self.released_merge(known),
            (Change::Event(Event::LineDropped { number }), None) => {
                self.remove_chats(id, |chat| chat.carries(number))
            }
            (Change::Event(event), _) => self.decide(id, event, clock, own),
        }
        self.refresh_accounts();
    }

    fn decide(&mut self, step: StepId, event: &Event, clock: UnixTime, own: &OwnKeys) {
        match event {
            Event::Accepted { account } => self.accept(account, step),
            Event::Retired { account } => self.retire(account, step),
            Event::Compared { number } => self.compare(number, Some(clock), step, own),
            Event::NotCompared { number } => self.compare(number, None, step, own),
            Event::LineDropped { number } => {
                self.remove_chats(step, |chat| chat.key == own.contact_key(number))
            }
            // Nothing is left to do for a merge: its step follows both histories, so they were
            // joined before it.
            Event::Merged { .. } | Event::Received { .. } | Event::Disclosed { .. } => {}
        }
    }
}

/// For each step, the earlier ones that it follows, in order.
fn parents(steps: &[Step]) -> Vec<Vec<StepId>> {
    let mut earlier: HashMap<&str, StepId> = HashMap::new();
    let mut parents = Vec::with_capacity(steps.len());
    for (id, step) in steps.iter().enumerate() {
        let mut followed: Vec<StepId> = step
            .follows
            .iter()
            .filter_map(|uid| earlier.get(uid.as_str()).copied())
            .collect();
        followed.sort_unstable();
        followed.dedup();
        parents.push(followed);
        earlier.insert(&step.uid, id);
    }
    parents
}
