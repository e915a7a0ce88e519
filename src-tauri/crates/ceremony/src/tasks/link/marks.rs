//! How far each thing that the link found has been dealt with.

use std::collections::{BTreeMap, HashSet};

use soapstone_protocol::UnixTime;

use crate::installation::inbox::Mark;
use crate::{Installation, Problem, lock, now};

const SLOT: &str = "signal-marks";
/// Long after the message itself is no longer read.
const KEPT_FOR: UnixTime = 30 * 24 * 60 * 60;

/// Each with when it was first marked.
pub(crate) type Marks = BTreeMap<String, (Mark, UnixTime)>;

/// A name for something that gives nothing of it away.
pub(crate) fn id_of(parts: &[&str]) -> String {
    let digest = ring::digest::digest(&ring::digest::SHA256, parts.join("\n").as_bytes());
    hex::encode(&digest.as_ref()[..16])
}

impl Installation {
    pub(crate) fn marks(&self) -> Result<Marks, Problem> {
        Ok(self.with_book(|book| book.slot(SLOT))?.unwrap_or_default())
    }

    /// A mark only ever goes forward. That of a twin lasts as long as the twin does.
    pub(crate) fn mark(&self, ids: &[String], mark: Mark) -> Result<(), Problem> {
        if ids.is_empty() {
            return Ok(());
        }
        // Before the first comparison, no one knows which twins there are.
        let is_compared = self.link.latest().is_compared;
        let lasting = HashSet::<_>::from_iter(self.twins().into_iter().map(|twin| twin.id));
        self.with_book(|book| {
            let mut marks: Marks = book.slot(SLOT)?.unwrap_or_default();
            marks.retain(|id, (_, at)| {
                now() - *at < KEPT_FOR || !is_compared || lasting.contains(id)
            });
            for id in ids {
                let stored = marks.entry(id.clone()).or_insert((mark, now()));
                stored.0 = stored.0.max(mark);
            }
            book.set_slot(SLOT, Some(&marks))
        })?;
        for letter in lock(&self.inbox.letters)
            .iter_mut()
            .filter(|it| ids.contains(&it.id))
        {
            letter.mark = letter.mark.max(Some(mark));
        }
        Ok(())
    }

    /// The one way back, for a save that is undone: these messages wait again.
    pub(crate) fn reopen(&self, ids: &[String]) -> Result<(), Problem> {
        let _turn = tokio::task::block_in_place(|| lock(&self.inbox.turn));
        self.with_book(|book| {
            let mut marks: Marks = book.slot(SLOT)?.unwrap_or_default();
            marks.extend(ids.iter().map(|id| (id.clone(), (Mark::Told, now()))));
            book.set_slot(SLOT, Some(&marks))
        })?;
        let mut letters = lock(&self.inbox.letters);
        letters
            .iter_mut()
            .filter(|it| ids.contains(&it.id))
            .for_each(|it| it.mark = Some(Mark::Told));
        Ok(())
    }
}
