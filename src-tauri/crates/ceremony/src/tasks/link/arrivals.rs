//! Proofs and invitations that have arrived in Signal. One message is one paste.

use std::sync::Arc;

use soapstone_book::{Book, ContactId, Standing};
use soapstone_protocol::{
    Invitation, InvitationError, Number, Reason, UnixTime, VerdictName, find_proofs,
};
use soapstone_signal::{Chat, Message, Snapshot};

use super::keys::tie_to;
use super::marks::{Mark, id_of};
use crate::installation::inbox::Checks;
use crate::{Alert, AlertKind, Arrival, Check, Installation, Late, Problem, lock, now, now_ms};

/// A check that could not be finished is repeated at the first reading after this long.
const REPEAT_AFTER: UnixTime = 60;

/// It changes when the message is edited or completed.
pub(crate) fn message_id(message: &Message) -> String {
    id_of(&[&message.id, &message.blocks])
}

/// Signal shows the start of a long message until the rest is downloaded.
pub(crate) fn is_cut_off(message: &Message) -> bool {
    let proofs = find_proofs(&message.blocks).unwrap_or_default();
    proofs.contains(&Err(Reason::Incomplete))
        || Invitation::find(&message.blocks) == Err(InvitationError::InvitationCutOff)
}

/// Whether the message only holds proofs for the chat's earlier key, or proofs that have run out.
pub(super) fn is_bygone(check: &Check, message: &Message, snapshot: &Snapshot) -> bool {
    check.findings.iter().all(|finding| match finding.verdict {
        Err(Reason::WrongNumber) => !snapshot.is_under_present_key(message),
        Err(Reason::Expired) => now_ms() - message.received_ms > 60 * 60 * 1000,
        _ => false,
    })
}

fn may_change(check: &Check) -> bool {
    let is_passing = |reason| {
        matches!(
            reason,
            Reason::ProviderUnreachable
                | Reason::UnknownKey
                | Reason::UnknownProvider
                | Reason::UnknownClient
                | Reason::NotYetValid
        )
    };
    check.findings.iter().any(|finding| {
        finding
            .verdict
            .as_ref()
            .is_err_and(|reason| is_passing(*reason))
    })
}

impl Installation {
    /// As of the last sync, the oldest first.
    pub fn arrivals(&self) -> Vec<Arrival> {
        lock(&self.inbox.arrivals).clone()
    }

    /// The user has dealt with a message or a twin.
    pub fn dismiss(&self, id: &str) -> Result<(), Problem> {
        self.mark(id, Mark::Done)?;
        lock(&self.inbox.arrivals).retain(|arrival| arrival.id != id);
        Ok(())
    }

    pub(super) fn has_check_to_repeat(&self) -> bool {
        lock(&self.inbox.checks)
            .values()
            .any(|(at, check)| may_change(check) && now() - at >= REPEAT_AFTER)
    }

    pub(super) async fn take_in_messages(
        self: &Arc<Self>,
        snapshot: &Snapshot,
    ) -> Result<(), Problem> {
        let (marks, mut earlier) = (
            self.marks()?,
            std::mem::take(&mut *lock(&self.inbox.checks)),
        );
        let mut waiting = Vec::new();
        for message in &snapshot.messages {
            let id = message_id(message);
            let mut mark = marks.get(&id).map(|(mark, _)| *mark);
            let Some(chat) = snapshot
                .chat(&message.chat)
                .filter(|_| mark != Some(Mark::Done))
            else {
                continue;
            };
            let is_cut_off = is_cut_off(message);
            let mut check = None;
            if mark < Some(Mark::Saved) && find_proofs(&message.blocks).is_ok() {
                let checked = self
                    .check_once(&mut earlier, message, self.link.number(snapshot, chat))
                    .await?;
                if is_bygone(&checked, message, snapshot) {
                    continue;
                }
                // A paste is judged whole, so one that is cut off has to wait for its end.
                if !is_cut_off && let Some(saved) = self.save_by_itself(chat, &checked)? {
                    self.mark(&id, saved)?;
                    mark = Some(saved);
                }
                check = Some(checked).filter(|_| mark < Some(Mark::Saved));
            }
            if check.is_none() && !is_cut_off && Invitation::find(&message.blocks).is_err() {
                continue;
            }
            if mark.is_none() && !is_cut_off {
                let name = self
                    .tied_contacts(chat)?
                    .into_iter()
                    .next()
                    .map(|(_, name)| name);
                self.raise(Alert::about_chat(
                    AlertKind::Arrived,
                    name.as_ref().map_or(&chat.name, |name| name.as_str()),
                ));
                self.mark(&id, Mark::Told)?;
            }
            waiting.push(Arrival {
                id,
                chat: message.chat.clone(),
                received_at: message.received_ms / 1000,
                is_cut_off,
                check,
            });
        }
        // The user may have dealt with one while this ran.
        let marks = self.marks()?;
        waiting.retain(|arrival| {
            marks
                .get(&arrival.id)
                .is_none_or(|(mark, _)| *mark < Mark::Done)
        });
        *lock(&self.inbox.arrivals) = waiting;
        Ok(())
    }

    async fn check_once(
        self: &Arc<Self>,
        earlier: &mut Checks,
        message: &Message,
        number: Number,
    ) -> Result<Arc<Check>, Problem> {
        let question = (message_id(message), number.clone());
        let kept = earlier
            .remove(&question)
            .filter(|(at, check)| !may_change(check) || now() - at < REPEAT_AFTER);
        let (at, check) = match kept {
            Some(kept) => kept,
            None => (now(), Arc::new(self.verify(number, &message.blocks).await?)),
        };
        lock(&self.inbox.checks).insert(question, (at, check.clone()));
        Ok(check)
    }

    /// How much of the message is saved under the chat's contacts, if any of it is.
    fn save_by_itself(&self, chat: &Chat, check: &Check) -> Result<Option<Mark>, Problem> {
        let mut marks = Vec::new();
        for (contact, _) in self.tied_contacts(chat)? {
            marks.push(self.save_under(contact, chat, check)?);
        }
        Ok(marks.into_iter().min().flatten())
    }

    fn save_under(
        &self,
        id: ContactId,
        chat: &Chat,
        check: &Check,
    ) -> Result<Option<Mark>, Problem> {
        let before = self.with_book(|book| book.contact(id))?;
        let mut proofs = check.good(Late::Leave);
        let accounts: Vec<_> = proofs
            .iter()
            .map(|proven| proven.evidence().identity().account)
            .collect();
        proofs.retain(|proven| !before.has_saved(proven.evidence()));
        // The key may have changed again while the proofs were checked.
        let is_current = before
            .assessment
            .chats()
            .iter()
            .any(|held| held.number == check.number);
        let save = |book: &mut Book| {
            book.follow_proofs(id, &tie_to(chat), &check.number, &proofs, now_ms())
        };
        if accounts.is_empty()
            || !is_current
            || !(proofs.is_empty() || self.write_for_link(save)?)
        {
            return Ok(None);
        }
        let after = self.with_book(|book| book.contact(id))?.assessment;
        if after.standing() != before.assessment.standing() {
            self.raise_standing(id, after.standing())?;
        }
        // An alarm's accounts are on the contact's page. Others wait here, for the user to make
        // them known.
        let are_settled = after.standing() == Standing::DifferentAccounts
            || accounts.iter().all(|account| after.known.contains(account));
        let is_whole = check
            .findings
            .iter()
            .all(|finding| finding.name() == VerdictName::Verified);
        Ok(Some(if are_settled && is_whole {
            Mark::Saved
        } else {
            Mark::PartlySaved
        }))
    }
}
