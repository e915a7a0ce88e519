//! What the link to Signal Desktop has to add to a standing or a chat.

use std::sync::Arc;

use soapstone_book::{ConcernKind, Contact, Tie};
use soapstone_protocol::text::visible;
use soapstone_protocol::{Kind, Number, UnixTime};
use soapstone_providers::Settings;
use soapstone_signal::{Aci, Snapshot};

use super::concerns::on_concern;
use super::{Action, Phrase, Remark, Tone};
use crate::installation::link::Halves;
use crate::words::phrase::say;
use crate::{Alert, AlertKind, Concern, Installation, LinkStatus, Problem, Twin, now};

/// A running Signal asks for each key every few days.
const LONG_AGO: UnixTime = 7 * 24 * 60 * 60;

/// What is known of all contacts beside their histories: the link's last reading, the concerns, and
/// the providers that a request could name.
#[derive(Default)]
pub struct Watch {
    status: Option<LinkStatus>,
    snapshot: Option<Arc<Snapshot>>,
    halves: Arc<Halves>,
    is_compared: bool,
    pub(super) concerns: Vec<Concern>,
    pub(super) settings: Settings,
}

/// A Signal chat in the book: its number, and its tie.
pub(crate) type Held<'a> = (&'a Number, Option<&'a Tie>);

pub(crate) fn signal_chats(contact: &Contact) -> Vec<Held<'_>> {
    let chats = contact.assessment.chats().iter();
    Vec::from_iter(
        chats
            .filter(|it| it.number.kind() == Kind::Signal)
            .map(|it| (&it.number, it.tie())),
    )
}

impl Installation {
    pub fn watch(&self) -> Result<Watch, Problem> {
        Ok(Watch {
            // A broken providers.toml costs the invitation, and not the page.
            settings: self.settings().unwrap_or_default(),
            concerns: self.concerns()?,
            ..self.watch_for_rows()?
        })
    }

    /// Enough for a list of standings.
    pub(crate) fn watch_for_rows(&self) -> Result<Watch, Problem> {
        let latest = self.link.latest();
        Ok(Watch {
            status: self.link_status()?,
            snapshot: latest.snapshot,
            halves: self.link.halves.clone(),
            is_compared: latest.is_compared,
            ..Watch::default()
        })
    }

    /// For a task in this Signal chat.
    pub fn judge_chat(&self, chat: &Aci) -> Result<Vec<Remark>, Problem> {
        let twins = self.present_twins()?;
        let mut remarks =
            Vec::from_iter(twins.iter().filter(|twin| twin.chat == *chat).map(on_twin));
        // An account that is gone, or has lost its number, is no place to send anything.
        let (tied, concerns) = (self.contacts_tied_to(chat)?, self.concerns()?);
        let is_theirs = |it: &&Concern| tied.iter().any(|(id, _)| it.is_about(*id));
        let takeover = concerns
            .iter()
            .filter(is_theirs)
            .find(|it| it.kind.is_takeover());
        remarks.extend(takeover.map(on_concern));
        Ok(remarks)
    }
}

impl Watch {
    /// The contact's, the most worrying first.
    pub fn concerns_of(&self, contact: &Contact) -> impl Iterator<Item = &Concern> {
        self.concerns.iter().filter(|it| it.is_about(contact.id))
    }

    /// When Signal was last read, or why that says little.
    pub(super) fn freshness(&self) -> Phrase {
        match &self.status {
            None => say("attention-unlinked"),
            Some(_) if self.is_comparing() => say("link-not-compared"),
            Some(status) if status.is_signal_closed => say("link-closed"),
            Some(status) => say("attention-read").with("time", status.read_at),
        }
    }

    pub(super) fn is_comparing(&self) -> bool {
        self.is_reading() && !self.is_compared
    }

    /// Whether there is a link, and its last reading worked.
    pub fn is_reading(&self) -> bool {
        self.status.as_ref().is_some_and(|it| it.problem.is_none())
    }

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
        self.status.is_some()
            && self.covers_ties(signal_chats(contact).into_iter().map(|(_, tie)| tie))
    }

    /// Whether a link leaves these chats free to be green: it can read, and the book has Signal's
    /// present number for each that is tied.
    pub(crate) fn agrees_with(&self, chats: &[Held]) -> bool {
        let has_its_number = |tie: &Tie| {
            let snapshot = self.snapshot.as_ref()?;
            let number = self
                .halves
                .number(snapshot, snapshot.chat(&Aci::parse(&tie.aci)?)?);
            chats.iter().find(|(held, _)| **held == number)
        };
        let is_read = self.is_compared && self.is_reading();
        let mut ties = chats.iter().filter_map(|(_, tie)| *tie);
        self.status.is_none() || ties.all(|tie| is_read && has_its_number(tie).is_some())
    }

    /// Why a standing may be out of date. A link that cannot read says so beside every one.
    pub(crate) fn caveat(&self, chats: &[Held]) -> Option<Phrase> {
        let status = self.status.as_ref()?;
        if status.problem.is_some() {
            Some(say("link-unread-short").with("time", status.read_at))
        } else if !self.covers_ties(chats.iter().map(|(_, tie)| *tie)) {
            Some(say("not-watched"))
        } else if !self.agrees_with(chats) {
            Some(say("link-not-compared"))
        } else {
            status.is_signal_closed.then(|| say("link-closed-short"))
        }
    }

    /// The earliest time at which Signal last asked for one of their keys, if that is long ago.
    fn long_unseen(&self, contact: &Contact) -> Option<UnixTime> {
        let snapshot = self.snapshot.as_ref()?;
        let seen_at = |(_, tie): Held| {
            let looked_up = snapshot.person(&self.chat_of(tie)?)?.looked_up_ms?;
            Some(looked_up.max(tie?.key_since_ms) / 1000)
        };
        let earliest = signal_chats(contact).into_iter().filter_map(seen_at).min();
        earliest.filter(|at| now() - at > LONG_AGO)
    }

    /// The link's concerns about them, less the takeovers.
    pub(super) fn warnings(&self, contact: &Contact) -> Vec<Remark> {
        let down = self
            .status
            .as_ref()
            .filter(|it| it.problem.is_some())
            .and_then(on_link);
        let namesakes = self
            .concerns_of(contact)
            .filter(|it| it.kind == ConcernKind::Namesake);
        let namesakes = namesakes.map(|it| {
            on_concern(it)
                .offering(it.chat.clone().map(|chat| Action::CheckChat { chat }))
                .offering([super::concerns::dismissal(it)])
        });
        down.into_iter().chain(namesakes).collect()
    }

    /// What the link may not know of them.
    pub(super) fn caveats(&self, contact: &Contact) -> Vec<Remark> {
        let Some(status) = self.status.as_ref().filter(|it| it.problem.is_none()) else {
            return Vec::new();
        };
        let name = visible(contact.name.as_str());
        let unwatched = (!self.covers(contact)).then(|| {
            let text = say("not-watched-text").with("name", &name);
            Tone::Plain.saying([text]).offering([Action::ChooseChat])
        });
        let unseen = self.long_unseen(contact).map(|at| {
            Tone::Info.saying([say("link-long-unseen").with("name", &name).with("date", at)])
        });
        Vec::from_iter(on_link(status).into_iter().chain(unwatched).chain(unseen))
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

        contact: worst.contact,
        label: say("alert-copy"),
    });
    Some(
        remark
            .offering(worst.contact.map(|id| Action::OpenContact { id }))
            .offering(request),
    )
}
