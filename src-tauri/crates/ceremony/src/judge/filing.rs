//! Filing a number under a name: which chat it belongs to, and what the book says to that.

use serde::Serialize;
use soapstone_book::{Name, OwnClaim, Placement};
use soapstone_protocol::Number;
use soapstone_protocol::text::visible;
use ts_rs::TS;

use super::{Action, Mark, Outcome, Remark, Tone, standing_mark};
use crate::views::NumberView;
use crate::words::phrase::say;
use crate::{ChatChoice, Installation, NumberPreview, Problem};

/// Whether a new number is a key change or a further chat.
#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct ChatQuestion {
    /// The chats whose key it could replace. With none, there is nothing to ask.
    pub options: Vec<ChatOption>,
    /// `None` until the user has answered, where no answer is safe to suggest.
    pub chosen: Option<Placement>,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct ChatOption {
    pub number: NumberView,
    pub mark: Mark,
    /// The answer that chooses it.
    pub placement: Placement,
}

impl Installation {
    /// An `answer` that is no longer among the options counts as none.
    pub fn chat_question(
        &self,
        name: &Name,
        number: &Number,
        answer: Option<Placement>,
    ) -> Result<ChatQuestion, Problem> {
        let options = self.filing(name, number)?.replaceable;
        let replacing = |chat: &ChatChoice| Placement::Replaces {
            number: chat.number.number.clone(),
        };
        let is_option = |it: &Placement| {
            *it == Placement::NewChat || options.iter().any(|chat| replacing(chat) == *it)
        };
        // Replacing an alarming key could end a warning, and the link would have noticed a tied
        // chat's change by itself.
        let suggestion = match &options[..] {
            [] => Some(Placement::NewChat),
            [only] if !only.standing.is_alarm() && !only.is_tied => Some(replacing(only)),
            _ => None,
        };
        let chosen = answer.filter(is_option).or(suggestion);
        let option = |chat: ChatChoice| ChatOption {
            // Whether its number has changed is the very question.
            mark: {
                let mut mark = standing_mark(chat.standing, 0, false);
                mark.tone.lose_green();
                mark
            },
            placement: replacing(&chat),
            number: chat.number,
        };
        Ok(ChatQuestion {
            chosen,
            options: options.into_iter().map(option).collect(),
        })
    }

    /// For a number that no proof supports. Without a `placement`, it is judged as a further chat,
    /// which ends no warning, and cannot be recorded yet.
    pub fn judge_filing(
        &self,
        name: &Name,
        number: &Number,
        placement: Option<&Placement>,
    ) -> Result<Outcome, Problem> {
        let preview =
            self.preview_number(name, number, placement.unwrap_or(&Placement::NewChat))?;
        let is_new = preview
            .is_new_contact
            .then(|| Tone::Plain.saying([say("contact-is-new")]));
        let recording = self.recording(number, None)?;
        Ok(Outcome {
            remarks: Vec::from_iter(is_new.into_iter().chain(on_filing(&preview, name, number))),
            actions: Vec::from_iter(recording.filter(|_| placement.is_some())),
        })
    }
}

pub(super) fn on_filing(preview: &NumberPreview, name: &Name, number: &Number) -> Vec<Remark> {
    let shown = visible(name.as_str());
    let elsewhere = preview
        .filed_under
        .iter()
        .map(|other| Tone::Bad.saying([say("filed-elsewhere").with("other", other)]));
    let flaw = preview
        .flaw
        .map(|doubt| Tone::Warn.saying([say("doubt").with("doubt", doubt).with("name", &shown)]));
    let old = preview
        .old_since
        .map(|at| Tone::Warn.saying([say("old-number").with("name", &shown).with("time", at)]));
    let change = preview.change.map(|whose| {
        let since = preview.maybe_own_since;
        let claim = Action::ClaimOwn {
            claim: OwnClaim::KeyChanged,
            number: number.clone(),
            screen_half: None,
            contact: Some(name.as_str().into()),
        };
        Tone::Info
            .saying([say("key-change").with("whose", whose).with("name", &shown)])
            .and(since.map(|at| say("own-key-changed-since").with("date", at)))
            .offering(since.map(|_| claim))
    });
    elsewhere.chain(flaw).chain(old).chain(change).collect()
}
