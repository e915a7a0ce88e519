//! What the book knows about a number, and comparing one with it.

use serde::Serialize;
use soapstone_book::{Name, Ownership, Placement};
use soapstone_protocol::{BOOK_COPY_MARK, Half, Number, UnixTime};
use soapstone_signal::Aci;
use ts_rs::TS;

use crate::judge::{ChatQuestion, Judged, NumberOutcome, Outcome, Task, on_comparison};
use crate::views::NameView;
use crate::views::NumberView;
use crate::window::WindowState;
use crate::{Input, NumberInput, Problem};

#[derive(Serialize, TS)]
pub struct NumberFacts {
    pub ownership: Ownership,
    pub own_half: Option<Half>,
    pub contact: Option<NameView>,
    pub is_note_to_self: bool,
    /// Why the user may not prove for this number.
    pub unprovable: Option<Problem>,
}

#[derive(Serialize, TS)]
pub struct OwnKeysView {
    pub current: Vec<(Half, UnixTime)>,
    /// When the user said that their key had changed.
    pub changes: Vec<UnixTime>,
}

/// A number from the messenger beside the stored one.
#[derive(Serialize, TS)]
pub struct Comparison {
    pub pasted: NumberView,
    /// For each pasted group, whether it differs.
    pub differs: Vec<bool>,
}

/// Filing a number that no proof supports.
#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct FilingScreen {
    pub which_chat: ChatQuestion,
    #[serde(flatten)]
    pub outcome: Outcome,
}

impl WindowState {
    pub fn filing_screen(
        &self,
        name: &str,
        number: &Number,
        answer: Option<Placement>,
    ) -> Result<FilingScreen, Problem> {
        let name = Name::new(name)?;
        let which_chat = self.installation.chat_question(&name, number, answer)?;
        let outcome = self
            .installation
            .judge_filing(&name, number, which_chat.chosen.as_ref())?;
        Ok(FilingScreen {
            which_chat,
            outcome,
        })
    }

    /// See [`crate::Installation::judge_number`].
    pub fn judge_number(
        &self,
        number: Number,
        screen_half: Option<Half>,
        task: Task,
        contact: Option<&str>,
        chat: Option<&Aci>,
    ) -> Result<NumberOutcome, Problem> {
        let (input, contact) = (
            NumberInput {
                number,
                screen_half,
            },
            contact.map(Name::new).transpose()?,
        );
        self.installation
            .judge_number(&input, task, contact.as_ref(), chat)
    }

    pub fn judge_comparison(
        &self,
        stored: &Number,
        input: &Input,
    ) -> Result<Judged<Comparison>, Problem> {
        let comparison = self.compare(stored, input)?;
        let differing = comparison
            .differs
            .iter()
            .filter(|differs| **differs)
            .count();
        let mut remark = on_comparison(&comparison.pasted.number, differing);
        for name in self
            .installation
            .with_book(|book| book.recognise(stored))?
            .contacts
        {
            if !self
                .contact_screen(self.installation.contact_named(&name)?.id)?
                .outcome
                .is_calm
            {
                remark.tone.lose_green();
            }
        }
        Ok(Judged::new(comparison, [remark]))
    }

    pub fn compare(&self, stored: &Number, input: &Input) -> Result<Comparison, Problem> {
        let pasted = input.number(stored.kind())?;
        self.installation.ensure_own_screen(&pasted)?;
        let (stored, groups) = (stored.groups(), pasted.number.groups());
        let differs = groups
            .iter()
            .enumerate()
            .map(|(at, group)| stored.len() != groups.len() || stored[at] != *group)
            .collect();
        Ok(Comparison {
            pasted: (&pasted.number).into(),
            differs,
        })
    }

    pub fn number_facts(&self, number: &Number) -> Result<NumberFacts, Problem> {
        let (recognition, own) = self
            .installation
            .with_book(|book| Ok((book.recognise(number)?, book.own_keys()?)))?;
        Ok(NumberFacts {
            ownership: recognition.ownership,
            own_half: own.split(number).map(|(own, _)| own),
            contact: recognition
                .contacts
                .first()
                .map(|name| name.as_str().into()),
            is_note_to_self: number.is_note_to_self(),
            unprovable: self.installation.ensure_provable(number).err(),
        })
    }

    pub fn own_keys(&self) -> Result<OwnKeysView, Problem> {
        let keys = self.installation.with_book(|book| book.own_keys())?;
        let changes: std::collections::BTreeSet<UnixTime> = keys.former.into_values().collect();
        Ok(OwnKeysView {
            current: keys.current.into_iter().collect(),
            changes: changes.into_iter().collect(),
        })
    }

    /// A stored number as Signal's phones copy it, marked so that it cannot be pasted back in as a
    /// fresh one.
    pub fn number_for_comparing(number: &Number) -> String {
        let lines: Vec<String> = number
            .groups()
            .chunks(4)
            .map(|line| line.join(" "))
            .collect();
        format!("{}\n{BOOK_COPY_MARK}", lines.join("\n"))
    }
}
