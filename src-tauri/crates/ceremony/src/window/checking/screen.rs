//! A check as the window shows it.

use serde::Serialize;
use soapstone_book::{Name, Placement};
use soapstone_protocol::VerdictName;
use ts_rs::TS;

use super::{Checked, FindingView, Report};
use crate::judge::{Action, ChatQuestion, PasteOutcome};
use crate::views::NameView;
use crate::window::WindowState;
use crate::{Late, Problem};

/// A finished check, before its sender is known.
#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct CheckScreen {
    pub serial: u32,
    /// It has a good proof, whose meaning depends on who sent it.
    pub needs_sender: bool,
    pub likely_sender: Option<NameView>,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct PasteScreen {
    pub which_chat: Option<ChatQuestion>,
    #[serde(flatten)]
    pub outcome: PasteOutcome,
}

impl From<Report> for CheckScreen {
    fn from(report: Report) -> Self {
        let is_good = |finding: &FindingView| matches!(finding, FindingView::Good { .. });
        Self {
            serial: report.serial,
            needs_sender: report.findings.iter().any(is_good),
            likely_sender: report.likely_sender,
        }
    }
}

impl WindowState {
    /// `answer` is the user's to [`PasteScreen::which_chat`].
    pub fn paste_screen(
        &self,
        serial: u32,
        sender: Option<&str>,
        answer: Option<Placement>,
    ) -> Result<PasteScreen, Problem> {
        self.screen_of(&*self.checked(serial)?, sender, answer)
    }

    pub(in crate::window) fn screen_of(
        &self,
        checked: &Checked,
        sender: Option<&str>,
        answer: Option<Placement>,
    ) -> Result<PasteScreen, Problem> {
        let (check, sender) = (&checked.check, sender.map(Name::new).transpose()?);
        let asked = sender
            .as_ref()
            .filter(|_| !check.good(Late::Accept).is_empty());
        let which_chat = asked
            .map(|name| self.installation.chat_question(name, &check.number, answer))
            .transpose()?;
        let placement = which_chat.as_ref().and_then(|it| it.chosen.as_ref());
        let mut outcome =
            self.installation
                .judge_paste(check, sender.as_ref(), placement, Late::Accept)?;
        // Signal keeps a message.
        outcome
            .outcome
            .actions
            .retain(|it| *it != Action::Keep || !checked.is_message());
        Ok(PasteScreen {
            which_chat,
            outcome,
        })
    }

    /// For a paste that the user is about to leave. Returns whether it was kept.
    pub fn keep_unless_rejected(&self, paste: &str) -> Result<bool, Problem> {
        let is_rejected = self.latest_check().is_some_and(|checked| {
            let mut findings = checked.check.findings.iter();
            checked.paste == paste && findings.all(|it| it.name() == VerdictName::Rejected)
        });
        if !is_rejected {
            self.keep(paste)?;
        }
        Ok(!is_rejected)
    }
}
