//! The parts that every outcome is made of.

use serde::Serialize;
use soapstone_book::{ContactId, Decision, OwnClaim, Undo};
use soapstone_protocol::{Half, Number};
use soapstone_signal::Aci;
use ts_rs::TS;

use super::{Phrase, Task};
use crate::Late;
use crate::views::{NameView, NumberView};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Tone {
    /// Only for what matched something that the user knew or expected.
    Good,
    Plain,
    Info,
    Warn,
    Bad,
}

/// A few words with a tone of their own, such as a standing in a list.
#[derive(Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Mark {
    pub tone: Tone,
    pub phrase: Phrase,
    /// The caveat that it is short for.
    pub more: Option<Phrase>,
}

/// One thing to tell the user.
#[derive(Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Remark {
    pub tone: Tone,
    pub title: Option<Phrase>,
    pub lines: Vec<Phrase>,
    /// The other contacts that it is about.
    pub contacts: Vec<Named>,
    pub actions: Vec<Action>,
    /// Only its title shows until the user opens it: it is not the headline, or has been said before.
    pub is_folded: bool,
}

/// A contact with their standing.
#[derive(Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Named {
    pub id: ContactId,
    pub name: NameView,
    pub mark: Mark,
}

/// Something that the user may do next.
#[derive(Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Action {
    /// Check proofs against the number.
    Check,
    /// Sign in for the number.
    Prove,
    /// Say that the number is from the user's own Signal. The window asks twice.
    ClaimOwn {
        claim: OwnClaim,
        number: Number,
        screen_half: Option<Half>,
        contact: Option<String>,
    },
    /// Say that a screenshot is of the user's own screen.
    ConfirmScreen {
        number: Number,
        screen_half: Half,
    },
    /// File a number that no proof supports.
    Record {
        number: NumberView,
    },
    Save {
        late: Late,
        label: Phrase,
        is_main: bool,
    },
    /// Keep the paste for another try.
    Keep,
    CheckAgain,
    /// Send an invitation.
    Ask,
    /// Copy a message that asks for a proof.
    CopyRequest {
        text: String,
        /// Who is then noted as asked.
        contact: Option<ContactId>,
        label: Phrase,
    },
    /// Save the first proof that waits, just as its row shows it.
    SaveWaiting {
        id: String,
        label: Phrase,
    },
    /// Open a task with this contact, chat and message.
    Open {
        task: Task,
        contact: Option<NameView>,
        chat: Option<Aci>,
        message: Option<String>,
        label: Phrase,
    },
    OpenContact {
        id: ContactId,
    },
    OpenGroup {
        id: String,
    },
    /// Make a proof for all chats, to post there.
    ProveInGroup {
        id: String,
    },
    /// The warnings are shown before it is made.
    Decide {
        decision: Decision,
        warnings: Vec<Remark>,
    },
    Undo {
        undo: Undo,
        result: Mark,
        warnings: Vec<Remark>,
    },
    /// Without warnings, it needs no question.
    Delete {
        warnings: Vec<Remark>,
    },
    /// Look at this Signal chat as the contact's.
    CheckChat {
        chat: Aci,
    },
    /// Say which Signal chat is the contact's.
    ChooseChat,
    /// End a concern on the user's word. Without warnings, it needs no question.
    Dismiss {
        id: String,
        label: Phrase,
        warnings: Vec<Remark>,
    },
    /// Let go of one message, and not of the others that wait beside it.
    DismissMessage {
        id: String,
    },
    ReadSignalAgain,
    WithdrawConsent {
        site: String,
        url: String,
    },
}

/// Remarks in the order in which they are shown, and the actions that belong to none of them.
#[derive(Clone, Default, Serialize, TS)]
#[non_exhaustive]
pub struct Outcome {
    pub remarks: Vec<Remark>,
    pub actions: Vec<Action>,
}

/// Plain facts, with what is to be said of them.
#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct Judged<T> {
    #[serde(flatten)]
    pub facts: T,
    pub remarks: Vec<Remark>,
}

impl<T> Judged<T> {
    pub(crate) fn new(facts: T, remarks: impl IntoIterator<Item = Remark>) -> Self {
        let remarks = remarks.into_iter().collect();
        Self { facts, remarks }
    }
}

impl Outcome {
    /// Every action that is allowed.
    pub fn allowed(&self) -> impl Iterator<Item = &Action> {
        let of_remarks = self.remarks.iter().flat_map(|remark| &remark.actions);
        self.actions.iter().chain(of_remarks)
    }

    pub fn allows(&self, action: &Action) -> bool {
        self.allowed().any(|allowed| allowed == action)
    }
}

impl Tone {
    /// For whatever is said of a contact whose chat may have changed hands (rule 12).
    pub(crate) fn lose_green(&mut self) {
        if *self == Self::Good {
            *self = Self::Plain;
        }
    }

    pub(crate) fn mark(self, phrase: Phrase) -> Mark {
        Mark {
            tone: self,
            phrase,
            more: None,
        }
    }

    pub(crate) fn titled(self, title: Phrase) -> Remark {
        Remark {
            title: Some(title),
            ..self.saying([])
        }
    }

    pub(crate) fn saying(self, lines: impl IntoIterator<Item = Phrase>) -> Remark {
        Remark {
            tone: self,
            title: None,
            lines: lines.into_iter().collect(),
            contacts: Vec::new(),
            actions: Vec::new(),
            is_folded: false,
        }
    }
}

impl Remark {
    pub(crate) fn and(mut self, lines: impl IntoIterator<Item = Phrase>) -> Self {
        self.lines.extend(lines);
        self
    }

    pub(crate) fn offering(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        self.actions.extend(actions);
        self
    }

    pub(crate) fn folded(mut self) -> Self {
        self.is_folded = self.title.is_some();
        self
    }

    /// The title, then the lines.
    pub fn phrases(&self) -> impl Iterator<Item = &Phrase> {
        self.title.iter().chain(&self.lines)
    }
}
