//! News from the link, and its words.

use serde::Serialize;
use serde_json::json;
use soapstone_book::ContactId;
use soapstone_protocol::text::visible;
use ts_rs::TS;

use crate::catalogue;

#[derive(Clone, Serialize, TS)]
pub struct Alert {
    pub kind: AlertKind,
    /// The contact's name, or else the chat's.
    pub name: String,
    pub contact: Option<ContactId>,
    /// A message that asks them for a proof.
    pub request: Option<String>,
    /// Their standing rests on mailed codes alone.
    pub rests_on_mail: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum AlertKind {
    KeyChanged,
    DifferentAccounts,
    PartlyConfirmed,
    Confirmed,
    /// A proof or an invitation is waiting.
    Arrived,
    /// Another chat has the contact's name or phone number.
    Twin,
    Unreadable,
}

impl Alert {
    pub(crate) fn about_chat(kind: AlertKind, name: &str) -> Self {
        Self {
            kind,
            name: visible(name),
            contact: None,
            request: None,
            rests_on_mail: false,
        }
    }

    pub fn title(&self) -> String {
        catalogue().say_with("alert", &json!(self))
    }

    /// For a screen that others may see.
    pub fn title_without_name(&self) -> String {
        catalogue().say_with("alert-nameless", &json!(self))
    }

    /// What to do. It holds no outside text.
    pub fn advice(&self) -> String {
        if self.kind == AlertKind::Confirmed && self.rests_on_mail {
            return catalogue().say("weak-only-mail");
        }
        catalogue().say_with("alert-advice", &json!({"kind": self.kind}))
    }
}
