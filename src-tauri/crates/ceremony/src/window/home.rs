//! The first screen, and saving a first proof straight from it.

use serde::Serialize;
use soapstone_book::{BookError, ConcernKind, ContactId, Name, Placement, Saver};
use soapstone_signal::Aci;
use ts_rs::TS;

use super::WindowState;
use crate::judge::{Action, Attention, PasteOutcome, Phrase, Tone};
use crate::tasks::link::arrivals::is_cut_off;
use crate::words::phrase::say;
use crate::{Check, Late, Problem, TaskError};

const GOES_WITHOUT: &str = "goes-without-link";
/// Judging a first proof looks through the whole book, so only the first few rows get that.
const MAX_SAVED_FROM_ROW: usize = 4;

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct HomeScreen {
    #[serde(flatten)]
    pub attention: Attention,
    /// While the book has no contact.
    pub newcomer: Option<FirstStep>,
    /// The book has something to lose, and only the keyring opens it.
    pub offers_recovery: bool,
}

#[derive(Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FirstStep {
    Link,
    Ask,
}

/// A first proof about which there is nothing to say but the question.
struct Plain {
    name: Name,
    placement: Placement,
    late: Late,
    label: Phrase,
    outcome: PasteOutcome,
}

impl WindowState {
    pub fn home(&self, limit: usize) -> Result<HomeScreen, Problem> {
        let tasks = &self.installation;
        let mut attention = tasks.judge_attention(limit)?;
        let (arrivals, snapshot) = (tasks.arrivals(), tasks.link.latest().snapshot);
        let waiting = attention.rows.iter_mut().filter(|it| {
            it.kind == ConcernKind::ProofWaiting && matches!(it.next, Action::Open { .. })
        });
        for row in waiting.take(MAX_SAVED_FROM_ROW) {
            let arrival = arrivals.iter().find(|it| it.id == row.id && !it.is_cut_off);
            let (Some(arrival), Some(snapshot)) = (arrival, &snapshot) else {
                continue;
            };
            let (Some(check), Some(chat)) = (&arrival.check, snapshot.chat(&arrival.chat)) else {
                continue;
            };
            let open = tasks.opened(snapshot, chat);
            let Some(message) = open.message(&row.id) else {
                continue;
            };
            if let Some(plain) = self.plain(
                &check.with_provenance(open.provenance_of(message)),
                &arrival.chat,
            )? {
                row.title = say("concern-first-proof").with(
                    "name",
                    soapstone_protocol::text::visible(plain.name.as_str()),
                );
                row.lines.push(say("outlook-first").with(
                    "name",
                    soapstone_protocol::text::visible(plain.name.as_str()),
                ));
                for finding in plain.outcome.findings {
                    row.lines.extend(
                        finding
                            .remark
                            .lines
                            .into_iter()
                            .filter(|it| it.key == "finding-late"),
                    );
                    row.proved.extend(finding.proved);
                }
                row.next = Action::SaveWaiting {
                    id: row.id.clone(),
                    label: plain.label,
                };
            }
        }
        let (is_empty, has_proofs, goes_without) = tasks.with_book(|book| {
            let goes_without = book.slot::<bool>(GOES_WITHOUT)?.is_some();
            Ok((
                book.search("", None, 1)?.is_empty(),
                book.has_proofs()?,
                goes_without,
            ))
        })?;
        let step = if goes_without || tasks.link_settings()?.is_some() {
            FirstStep::Ask
        } else {
            FirstStep::Link
        };
        Ok(HomeScreen {
            newcomer: (is_empty && attention.count == 0).then_some(step),
            offers_recovery: has_proofs && tasks.vault().is_ok_and(|it| !it.has_passphrase()),
            attention,
        })
    }

    pub fn go_without_link(&self) -> Result<(), Problem> {
        self.installation
            .with_book(|book| book.set_slot(GOES_WITHOUT, Some(&true)))
    }

    fn plain(&self, check: &Check, chat: &Aci) -> Result<Option<Plain>, Problem> {
        let tasks = &self.installation;
        let name = match &tasks.contacts_tied_to(chat)?[..] {
            [] => tasks.free_name(chat)?,
            [(_, only)] => Some(only.clone()),
            _ => None,
        };
        let Some(name) = name.filter(|_| check.provenance.saver == Saver::User) else {
            return Ok(None);
        };
        let placement = Placement::NewChat;
        let outcome = tasks.judge_paste(check, Some(&name), Some(&placement), Late::Accept)?;
        let is_first = outcome
            .question
            .iter()
            .flat_map(|it| &it.lines)
            .any(|it| it.key == "outlook-first");
        let is_quiet = outcome.outcome.remarks.is_empty()
            && tasks.judge_chat(chat)?.is_empty()
            && outcome.findings.iter().all(|it| {
                let is_mild = |tone| matches!(tone, Tone::Good | Tone::Plain);
                it.proved
                    .as_ref()
                    .is_some_and(|it| it.marks.iter().all(|mark| is_mild(mark.tone)))
            });
        Ok(match outcome.outcome.actions.first().cloned() {
            Some(Action::Save {
                late,
                label,
                is_main: true,
            }) if is_first && is_quiet => Some(Plain {
                name,
                placement,
                late,
                label,
                outcome,
            }),
            _ => None,
        })
    }

    /// Reads the chat again, and saves the proofs as the link checked them, if their row would still
    /// offer that.
    pub fn save_waiting(&self, id: &str) -> Result<ContactId, Problem> {
        let tasks = &self.installation;
        let arrival = tasks
            .arrivals()
            .into_iter()
            .find(|it| it.id == id)
            .ok_or(TaskError::CheckOutdated)?;
        let open = tasks.open_chat(arrival.chat.as_str())?;
        let message = open
            .message(id)
            .filter(|it| !is_cut_off(it))
            .ok_or(TaskError::CheckOutdated)?;
        let check = arrival
            .check
            .filter(|it| it.number == open.number)
            .ok_or(TaskError::ChatKeyChanged)?;
        let check = check.with_provenance(open.provenance_of(message));
        let plain = self
            .plain(&check, &arrival.chat)?
            .ok_or(BookError::ContactChanged)?;
        let contact = tasks.save_in(&check, &plain.name, &plain.placement, plain.late)?;
        tasks.note_saved(id).map(|()| contact)
    }
}
