//! Whether a number is fit for a task, before anything is checked or signed.

use serde::{Deserialize, Serialize};
use soapstone_book::{Name, OwnClaim, Ownership, Recognition};
use soapstone_protocol::text::visible;
use soapstone_protocol::{Kind, Number};
use soapstone_signal::Aci;
use ts_rs::TS;

use super::{Action, Outcome, Remark, Tone};
use crate::tasks::prove::refusal_to_prove;
use crate::views::NameView;
use crate::words::phrase::say;
use crate::{Installation, NumberInput, Problem, TaskError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Task {
    Check,
    Prove,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct NumberOutcome {
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The contact that it is filed under, if it can be one of the user's chats.
    pub holder: Option<NameView>,
}

impl Installation {
    /// `contact` is who the user says the task is about, and `chat` the Signal chat that the number
    /// was read from.
    pub fn judge_number(
        &self,
        input: &NumberInput,
        task: Task,
        contact: Option<&Name>,
        chat: Option<&Aci>,
    ) -> Result<NumberOutcome, Problem> {
        let number = &input.number;
        let (recognition, own) =
            self.ask_book(|book| Ok((book.recognise(number)?, book.own_keys()?)))?;
        let objection = objection(input, recognition.ownership);
        let is_fit = objection.is_none();
        let holder = recognition.contacts.first().filter(|_| is_fit);
        let asks_screen = own.split(number).is_none();
        let mut outcome = Outcome::default();
        outcome
            .remarks
            .extend(objection.or_else(|| screen_question(input).filter(|_| asks_screen)));
        match task {
            Task::Check => {
                outcome.actions.extend(is_fit.then_some(Action::Check));
                outcome.actions.extend(self.recording(number, chat)?);
            }
            Task::Prove => {
                let other = holder.filter(|it| contact.is_some_and(|name| !name.is_same_as(it)));
                outcome.remarks.extend(other.map(|other| {
                    Tone::Bad
                        .saying([say("filed-elsewhere").with("other", visible(other.as_str()))])
                }));
                add_proving(&mut outcome, number, &recognition, is_fit);
            }
        }
        Ok(NumberOutcome {
            outcome,
            holder: holder.map(|name| name.as_str().into()),
        })
    }

    /// A tied chat is recorded already.
    pub(super) fn recording(
        &self,
        number: &Number,
        chat: Option<&Aci>,
    ) -> Result<Option<Action>, Problem> {
        let is_tied = match chat {
            Some(chat) => !self.contacts_tied_to(chat)?.is_empty(),
            None => false,
        };
        Ok(record(number).filter(|_| !is_tied))
    }
}

/// A number from the messenger beside a stored one, from which so many of its groups differ.
pub fn on_comparison(pasted: &Number, differing: usize) -> Remark {
    if differing == 0 {
        return Tone::Good.titled(say("compare-same"));
    }
    Tone::Warn
        .titled(say("compare-differs").with("count", differing))
        .and([say("compare-differs-next")])
        .offering(record(pasted))
}

/// A statement and "Note to Self" are no one's chat.
fn record(number: &Number) -> Option<Action> {
    let is_a_chat = number.kind() != Kind::Text && !number.is_note_to_self();
    is_a_chat.then(|| Action::Record {
        number: number.into(),
    })
}

/// Why the number cannot be one of the user's chats with a contact.
fn objection(input: &NumberInput, ownership: Ownership) -> Option<Remark> {
    let claim = |claim| Action::ClaimOwn {
        claim,
        number: input.number.clone(),
        screen_half: input.screen_half.clone(),
        contact: None,
    };
    Some(match ownership {
        _ if input.number.is_note_to_self() => Tone::Warn.saying([say("note-to-self")]),
        Ownership::Foreign => Tone::Warn
            .titled(say("own-foreign-title"))
            .and([say("own-foreign-text")])
            .offering([OwnClaim::KeyChanged, OwnClaim::Additional].map(claim)),
        Ownership::Former => Tone::Warn
            .titled(say("own-former-title"))
            .and([say("own-former-text")])
            .offering([claim(OwnClaim::Additional)]),
        Ownership::Own | Ownership::Unknown => return None,
    })
}

fn screen_question(input: &NumberInput) -> Option<Remark> {
    let confirm = Action::ConfirmScreen {
        number: input.number.clone(),
        screen_half: input.screen_half.clone()?,
    };
    let question = Tone::Info.titled(say("screen-question"));
    Some(question.and([say("screen-text")]).offering([confirm]))
}

fn add_proving(outcome: &mut Outcome, number: &Number, recognition: &Recognition, is_fit: bool) {
    if matches!(number.kind(), Kind::Key | Kind::Text) {
        let signing = say("prove-signing").with("kind", number.kind());
        outcome.remarks.push(Tone::Warn.saying([signing]));
    }
    match refusal_to_prove(number, recognition) {
        None => outcome.actions.extend(is_fit.then_some(Action::Prove)),
        Some(TaskError::ContactsKey) => {
            let refusal = Tone::Bad.saying([say("problem-contacts-key")]);
            outcome.remarks.push(refusal);
        }
        // The objection has said why.
        Some(_) => {}
    }
}
