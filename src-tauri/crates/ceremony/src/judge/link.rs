//! What the link to Signal Desktop has to add to a standing or a chat.

use std::sync::Arc;

use soapstone_book::{Contact, Tie};
use soapstone_protocol::Kind;
use soapstone_protocol::text::visible;
use soapstone_providers::Settings;
use soapstone_signal::{Aci, Snapshot};

use super::{Action, Phrase, Remark, Tone};
use crate::words::phrase::say;
use crate::{Alert, AlertKind, Installation, LinkStatus, Problem, Twin};

/// What is known of all contacts beside the book: the link's last reading, and the providers that a
/// request could name. Without a link, it has nothing to say.
#[derive(Default)]
pub struct Watch {
    status: Option<LinkStatus>,
    snapshot: Option<Arc<Snapshot>>,
    /// Each with whether the user has yet to dismiss it.
    twins: Vec<(Twin, bool)>,
    pub(super) settings: Settings,
}

impl Installation {
    pub fn watch(&self) -> Result<Watch, Problem> {
        let mut watch = self.watch_for_rows()?;
        // A broken providers.toml costs the invitation, and not the page.
        watch.settings = self.settings().unwrap_or_default();
        if watch.status.is_some() {
            let waiting = self.waiting_twins()?;
            let twins = self.present_twins()?.into_iter();
            watch.twins = Vec::from_iter(twins.map(|it| (it.clone(), waiting.contains(&it))));
        }
        Ok(watch)
    }

    /// Enough for a list of standings.
    pub(crate) fn watch_for_rows(&self) -> Result<Watch, Problem> {
        Ok(Watch {
            status: self.link_status()?,
            snapshot: self.link.latest().snapshot,
            ..Watch::default()
        })
    }

    /// For a task in this Signal chat.
    pub fn judge_chat(&self, chat: &Aci) -> Result<Vec<Remark>, Problem> {
        let twins = self.present_twins()?;
        Ok(Vec::from_iter(
            twins.iter().filter(|twin| twin.chat == *chat).map(on_twin),
        ))
    }
}

impl Watch {
    /// The Signal chat that a tie leads to. Before the first reading, the tie is believed.
    pub(crate) fn chat_of(&self, tie: Option<&Tie>) -> Option<Aci> {
        let is_there = |aci: &Aci| {
            self.snapshot
                .as_ref()
                .is_none_or(|it| it.chat(aci).is_some())
        };
        Aci::parse(&tie?.aci).filter(is_there)
    }

    /// Whether there are Signal chats with these ties, and each is one that Signal has.
    pub(crate) fn covers_ties<'a>(&self, ties: impl Iterator<Item = Option<&'a Tie>>) -> bool {
        let mut ties = ties.peekable();
        ties.peek().is_some() && ties.all(|tie| self.chat_of(tie).is_some())
    }

    /// Whether a change of any of the contact's Signal keys would be noticed.
    pub fn covers(&self, contact: &Contact) -> bool {
        let chats = contact.assessment.chats().iter();
        self.status.is_some()
            && self.covers_ties(
                chats
                    .filter(|it| it.number.kind() == Kind::Signal)
                    .map(|it| it.tie()),
            )
    }

    /// A link that cannot read says so beside every standing.
    pub(crate) fn caveat(&self, is_covered: bool) -> Option<Phrase> {
        let status = self.status.as_ref()?;
        if status.problem.is_some() {
            Some(say("link-unread-short").with("time", status.read_at))
        } else if !is_covered {
            Some(say("not-watched"))
        } else {
            status.is_signal_closed.then(|| say("link-closed-short"))
        }
    }

    pub(super) fn remarks(&self, contact: &Contact) -> Vec<Remark> {
        let Some(status) = &self.status else {
            return Vec::new();
        };
        let twins = self
            .twins
            .iter()
            .filter(|(twin, _)| twin.contact == contact.id);
        let twins = twins.map(|(twin, is_waiting)| {
            let (chat, id) = (twin.chat.clone(), twin.id.clone());
            on_twin(twin)
                .offering([Action::CheckChat { chat }])
                .offering(is_waiting.then_some(Action::Dismiss { id }))
        });
        let unwatched = (!self.covers(contact)).then(|| {
            Tone::Plain
                .titled(say("not-watched"))
                .and([say("not-watched-text").with("name", visible(contact.name.as_str()))])
                .offering([Action::ChooseChat])
        });
        on_link(status)
            .into_iter()
            .chain(twins)
            .chain(unwatched)
            .collect()
    }
}

/// Says that standings may be out of date, and why.
pub fn on_link(status: &LinkStatus) -> Option<Remark> {
    let Some(problem) = &status.problem else {
        return status
            .is_signal_closed
            .then(|| Tone::Info.saying([say("link-closed")]));
    };
    let remark = Tone::Warn.titled(say("link-unread-since").with("time", status.read_at));
    Some(
        remark
            .and([problem.into()])
            .offering([Action::ReadSignalAgain]),
    )
}

/// About the message in Signal that a task is for.
pub fn on_message(is_cut_off: bool) -> Option<Remark> {
    is_cut_off.then(|| Tone::Info.saying([say("message-cut-off")]))
}

pub fn on_twin(twin: &Twin) -> Remark {
    let (tone, what) = if twin.has_same_phone {
        (Tone::Bad, "phone")
    } else {
        (Tone::Warn, "name")
    };
    let about = |it: Phrase| {
        it.with("what", what)
            .with("name", visible(twin.contact_name.as_str()))
    };
    tone.titled(about(say("twin-title")))
        .and([about(say("twin"))])
}

/// The worst of the news about contacts.
pub fn on_news(alerts: &[Alert]) -> Option<Remark> {
    use AlertKind::{Confirmed, DifferentAccounts, KeyChanged, PartlyConfirmed, Twin};
    let of_kind = |kind| {
        alerts
            .iter()
            .find(|it| it.kind == kind && it.contact.is_some())
    };
    let worst = [
        DifferentAccounts,
        Twin,
        KeyChanged,
        PartlyConfirmed,
        Confirmed,
    ]
    .into_iter()
    .find_map(of_kind)?;
    let (tone, title) = match worst.kind {
        Confirmed if worst.rests_on_mail => (Tone::Info, say("alert-by-mail")),
        Confirmed => (Tone::Info, say("alert")),
        _ => (Tone::Bad, say("alert")),
    };
    let remark = tone.titled(title.with("kind", worst.kind).with("name", &worst.name));
    let request = worst.request.clone().map(|text| Action::CopyRequest {
        text,
        invites: false,
    });
    Some(
        remark
            .offering(worst.contact.map(|id| Action::OpenContact { id }))
            .offering(request),
    )
}
