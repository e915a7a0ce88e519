//! What is stored about a contact: a list of steps, which are added and never changed. Standings
//! are derived from them.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Account, Evidence, Number, OwnProof, Proven, UnixTime};

use super::Tie;
use crate::{Name, new_uid};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Event {
    /// A number from the user's messenger, and the good proofs of one paste. There may be none.
    Received {
        number: Number,
        evidence: Vec<Evidence>,
    },
    /// The user's own proofs, made for this contact.
    Disclosed {
        number: Number,
        proofs: Vec<OwnProof>,
    },
    Accepted {
        account: Account,
    },
    Retired {
        account: Account,
    },
    /// The user compared this number in person.
    Compared {
        number: Number,
    },
    NotCompared {
        number: Number,
    },
    /// The user removed the chat with this number.
    LineDropped {
        number: Number,
    },
    /// Another contact's history was joined to this one, after which these accounts were known.
    Merged {
        name: Name,
        known: BTreeSet<Account>,
    },
}

impl Event {
    /// Keeps only proofs that hold for the number.
    pub fn received(number: &Number, proofs: &[Proven]) -> Self {
        Self::Received {
            number: number.clone(),
            evidence: Proven::evidence_for(number, proofs),
        }
    }
}

/// An event without its place among the others. A [`Step`] has that too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub uid: String,
    pub at_ms: i64,
    pub event: Event,
}

impl Entry {
    pub fn at(&self) -> UnixTime {
        self.at_ms / 1000
    }

    /// Makes the next entry of a history. It is dated after the last one even if the clock was set
    /// back, because otherwise an old number would pass for the latest.
    pub fn after(history: &[Self], event: Event, now_ms: i64) -> Self {
        Self {
            uid: new_uid(),
            at_ms: later_than(history.last().map(|last| last.at_ms), now_ms),
            event,
        }
    }
}

fn later_than(last_ms: Option<i64>, now_ms: i64) -> i64 {
    last_ms.map_or(now_ms, |last_ms| now_ms.max(last_ms.saturating_add(1)))
}

/// What a step records: an event, or a remark on the history itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Change {
    /// The user took back the steps with these uids. They stay as evidence, and count for nothing.
    Undone { steps: Vec<String> },
    /// An import brought steps that are dated in the future. From here on they count as made at the
    /// time of this step (**Future dates count as now**).
    Imported,
    /// An earlier release knew these accounts, and showed a warning that today's rules alone would
    /// end. The chats must still prove them (**Upgrades end no warning**).
    Upgraded { known: BTreeSet<Account> },
    #[serde(untagged)]
    Event(Event),
}

/// One stored row of a history.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    pub uid: String,
    /// Later than that of every step that this one follows, whatever the clock said.
    pub at_ms: i64,
    #[serde(rename = "event")]
    pub change: Change,
    /// The uids of the latest steps that the device had when it wrote this one.
    ///
    /// This list alone says whether one step knew of another, because two devices' clocks can
    /// disagree (**Rival keys**).
    #[serde(default)]
    pub follows: Vec<String>,
    /// `None` for a step from book version 1 or 2.
    #[serde(default)]
    pub context: Option<Context>,
}

/// What the device knew when it wrote a step. A *filing* is a step that saves a number, with any
/// proofs for it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Context {
    pub clock_ms: i64,
    /// For a filing: the number that its chat had until then. `None` starts a chat.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub chat: Option<Number>,
    /// For a filing: whether it made an account known. If it did not, it makes none known in a
    /// replay either, so an account never becomes known behind the user's back.
    #[serde(default)]
    pub teaches: bool,
    /// For a filing: the Signal chat that it came from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tie: Option<Tie>,
    /// For a filing: whether the link saved it by itself.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_by_link: bool,
}

impl Context {
    pub(crate) fn at(clock_ms: i64) -> Self {
        Self {
            clock_ms,
            ..Self::default()
        }
    }
}

impl Step {
    pub fn event(&self) -> Option<&Event> {
        match &self.change {
            Change::Event(event) => Some(event),
            _ => None,
        }
    }

    /// The time on its device's clock.
    pub fn clock(&self) -> UnixTime {
        self.context
            .as_ref()
            .map_or(self.at_ms, |context| context.clock_ms)
            / 1000
    }
}

/// A contact's steps, each after all that it follows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "Vec<Step>")]
pub struct History(Vec<Step>);

impl From<Vec<Step>> for History {
    fn from(mut steps: Vec<Step>) -> Self {
        steps.sort_by(|a, b| (a.at_ms, &a.uid).cmp(&(b.at_ms, &b.uid)));
        Self(steps)
    }
}

impl History {
    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    /// The uids of the steps that were taken back.
    pub fn undone(&self) -> BTreeSet<&str> {
        let lists = self.0.iter().filter_map(|step| match &step.change {
            Change::Undone { steps } => Some(steps),
            _ => None,
        });
        lists.flatten().map(String::as_str).collect()
    }

    /// The events that were not taken back.
    pub fn events(&self) -> impl DoubleEndedIterator<Item = (&Step, &Event)> {
        let undone = self.undone();
        let standing = self
            .0
            .iter()
            .filter(move |step| !undone.contains(step.uid.as_str()));
        standing.filter_map(|step| Some((step, step.event()?)))
    }

    pub(crate) fn entries(&self) -> Vec<Entry> {
        let entry = |(step, event): (&Step, &Event)| Entry {
            uid: step.uid.clone(),
            at_ms: step.at_ms,
            event: event.clone(),
        };
        self.events().map(entry).collect()
    }

    /// The uids of the steps that no other follows. There are several where two histories have met.
    pub(crate) fn ends(&self) -> Vec<String> {
        let followed: BTreeSet<&String> = self.0.iter().flat_map(|step| &step.follows).collect();
        self.0
            .iter()
            .filter(|step| !followed.contains(&step.uid))
            .map(|step| step.uid.clone())
            .collect()
    }

    /// Adds a step that follows everything so far.
    pub(crate) fn push(&mut self, change: Change, context: Context) -> &Step {
        let at_ms = later_than(self.0.last().map(|last| last.at_ms), context.clock_ms);
        self.0.push(Step {
            uid: new_uid(),
            at_ms,
            change,
            follows: self.ends(),
            context: Some(context),
        });
        &self.0[self.0.len() - 1]
    }

    /// Both histories as one, for a merge.
    pub(crate) fn with(&self, other: &Self) -> Self {
        [self.0.clone(), other.0.clone()].concat().into()
    }
}
