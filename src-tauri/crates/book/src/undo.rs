//! Taking back a contact's last merge or filing. That can end a warning, so whoever offers it shows
//! the result first.

use serde::Serialize;
use ts_rs::TS;

use crate::merging::Merge;
use crate::tables::{own_keys, steps};
use crate::{
    Assessment, Book, BookError, Change, ContactId, Context, Event, History, Standing, writing,
};

/// What undoing would do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
pub struct Undo {
    pub what: Undoable,
    /// The uid of the step that is taken back.
    pub step: String,
    /// Where the contact would then stand, and on how many accounts.
    pub standing: Standing,
    pub accounts: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Undoable {
    Merge,
    Filing,
}

impl Book {
    pub fn undoable(&self, id: ContactId) -> Result<Option<Undo>, BookError> {
        self.read(|db| {
            let mut history = steps::load(db, id)?;
            let (what, step) = if let Some(merge) = Merge::latest(db, id)? {
                let step = history.ends().pop();
                history = merge.history_before(&history);
                (Undoable::Merge, step)
            } else {
                let steps = last_filing(&history);
                let step = steps.last().cloned();
                history.push(Change::Undone { steps }, Context::default());
                (Undoable::Filing, step)
            };
            let then = Assessment::replay(&history, &own_keys::load(db)?);
            Ok(step.map(|step| Undo {
                what,
                step,
                standing: then.standing(),
                accounts: then.known.len(),
            }))
        })
    }

    /// `step` is from [`Self::undoable`], so that nothing is undone but what the user was shown.
    pub fn undo(&mut self, id: ContactId, step: &str, now_ms: i64) -> Result<(), BookError> {
        self.write(|db| {
            let history = steps::load(db, id)?;
            let filing = last_filing(&history);
            match Merge::latest(db, id)? {
                Some(merge) if history.ends() == [step] => merge.undo(db, id),
                None if filing.last().is_some_and(|uid| uid == step) => {
                    writing::append(db, id, Change::Undone { steps: filing }, now_ms)
                }
                _ => Err(BookError::ContactChanged),
            }
        })
    }
}

/// The uids of the last filing's repeats, and then its own. There are none if a decision or a merge
/// rests on it.
fn last_filing(history: &History) -> Vec<String> {
    let mut uids = Vec::new();
    for (step, event) in history.events().rev() {
        match event {
            Event::Disclosed { .. } => {}
            Event::Received { number, evidence } => {
                let context = step.context.clone().unwrap_or_default();
                let has_come_back = context
                    .tie
                    .as_ref()
                    .is_some_and(|tie| tie.key_left_ms.is_some());
                let is_repeat =
                    evidence.is_empty() && context.chat.as_ref() == Some(number) && !has_come_back;
                // The link has put Signal's key beside the one that the user filed.
                if context.is_by_link && context.chat.is_none() {
                    continue;
                }
                // Signal would only say the same again.
                if context.is_by_link && !is_repeat {
                    break;
                }
                uids.push(step.uid.clone());
                if !is_repeat {
                    return uids;
                }
            }
            _ => break,
        }
    }
    Vec::new()
}
