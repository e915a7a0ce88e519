//! What merging two contacts would give.

use serde::Serialize;
use soapstone_book::{ContactId, Name, Standing};
use ts_rs::TS;

use super::standing::{listing, mark_of};
use super::{Mark, Remark};
use crate::words::phrase::say;
use crate::words::strength::weakness_phrases;
use crate::{Installation, Problem};

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct MergeOutcome {
    pub remark: Remark,
    pub result: Mark,
    /// The merged contact would show a warning.
    pub is_alarming: bool,
}

impl Installation {
    pub fn judge_merge(&self, kept: ContactId, other: &Name) -> Result<MergeOutcome, Problem> {
        let other = self.contact_named(other)?.id;
        let merged = self.with_book(|book| book.merge_result(kept, other))?;
        let (standing, chats) = (merged.standing(), merged.chats().len());
        let alarms = self.with_book(|book| book.alarms_if(&[kept, other], &merged))?;
        let result = mark_of(&merged, &alarms);
        let takeover = alarms.iter().find(|it| it.kind.is_takeover());
        let remark = result
            .tone
            .titled(say("merge-result").with("standing", standing))
            .and(takeover.map(|it| say("takeover").with("kind", it.kind)))
            .and((standing == Standing::DifferentAccounts).then(|| say("merge-strangers")))
            .and(listing(say("merge-known"), merged.known_records()))
            .and(listing(say("merge-offered"), merged.others()))
            .and((chats > 1).then(|| say("merge-chats").with("chats", chats)))
            .and(weakness_phrases(&merged));
        Ok(MergeOutcome {
            remark,
            result,
            is_alarming: !alarms.is_empty(),
        })
    }
}
