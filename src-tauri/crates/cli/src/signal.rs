//! `signal`, and what `--chat` and `contacts` have to say about the link.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use serde_json::json;
use soapstone_ceremony::book::{ConcernKind, Name, Placement};
use soapstone_ceremony::judge::{on_concern, on_link, on_message, on_twin};
use soapstone_ceremony::protocol::text::visible;
use soapstone_ceremony::signal::{Profile, Prompt};
use soapstone_ceremony::{
    Check, Failure, Installation, OpenChat, Problem, TaskError, Trial, catalogue,
};

use crate::arguments::Signal;
use crate::terminal::{note, open_book, open_book_if_any, print, print_rows};
use crate::{Status, groups, remarks};

pub async fn run(installation: &Arc<Installation>, command: &Signal) -> Result<Status, Failure> {
    if let Signal::Link { profile, agree } = command {
        return Ok(link(installation, profile.as_deref(), *agree)?);
    }
    open_book_if_any(installation)?;
    Ok(match command {
        Signal::Chats { json } => chats(installation, *json)?,
        Signal::Groups { json, agree } => groups::list(installation, *json, *agree).await?,
        Signal::Follow { group } => groups::follow(installation, group, true)?,
        Signal::Unfollow { group } => groups::follow(installation, group, false)?,
        Signal::Sync => sync(installation).await?,
        _ => {
            installation.unlink_signal()?;
            print(catalogue().say("link-ended"))?
        }
    })
}

fn link(
    installation: &Installation,
    folder: Option<&Path>,
    has_agreed: bool,
) -> Result<Status, Problem> {
    let profile = Profile::choose(folder)?;
    let folder = json!({"folder": visible(&profile.folder.to_string_lossy())});
    if !has_agreed {
        note(&catalogue().say_with("link-folder", &folder));
        for part in ["key", "reads", "never", "unsupported"] {
            note(&catalogue().say(&format!("link-consent-{part}")));
        }
        return Err(TaskError::LinkNotAgreed.into());
    }
    let trial = Trial::of(profile)?;
    open_book(installation)?;
    installation.link_signal(trial)?;
    installation.tie_all_by_number()?;
    remark_on(installation, None)?;
    if installation
        .link_status()?
        .is_some_and(|status| status.is_unconfined)
    {
        note(&catalogue().say("link-unconfined"));
    }
    print(catalogue().say_with("cli-linked", &folder))
}

fn chats(installation: &Installation, as_json: bool) -> Result<Status, Problem> {
    let chats = installation.signal_chats()?;
    let filed = installation.with_book(|book| book.signal_chats())?;
    let contacts: HashMap<String, Name> = filed
        .into_iter()
        .filter_map(|held| Some((held.tie?.aci, held.name)))
        .collect();
    let contact_of = |open: &OpenChat| contacts.get(open.chat.identity.aci.as_str());
    let to_json = |open: &OpenChat| {
        let (id, number) = (&open.chat.identity.aci, open.number.value());
        json!({"id": id, "name": open.chat.name, "number": number, "contact": contact_of(open)})
    };
    let to_words = |open: &OpenChat| {
        let (id, name) = (open.chat.identity.aci.as_str(), visible(&open.chat.name));
        let contact = contact_of(open).map(|name| format!(" → {}", visible(name.as_str())));
        format!(
            "{id}  {name}{}\n  {}",
            contact.unwrap_or_default(),
            open.number.groups().join(" ")
        )
    };
    remark_on(installation, None)?;
    print_rows(
        &chats,
        as_json,
        to_json,
        to_words,
        "problem-no-signal-chats",
    )
}

async fn sync(installation: &Arc<Installation>) -> Result<Status, Problem> {
    installation.sync_contacts(Prompt::Allowed).await?;
    let mut lines: Vec<String> = installation
        .take_alerts()
        .iter()
        .map(|alert| alert.title())
        .collect();
    remark_on(installation, None)?;
    let cut_off = Vec::from_iter(
        installation
            .arrivals()
            .into_iter()
            .filter(|it| it.is_cut_off)
            .map(|it| it.id),
    );
    for concern in installation.concerns()? {
        let chat = json!({"id": concern.chat});
        lines.extend(match concern.kind {
            kind if kind.is_takeover() || kind == ConcernKind::GroupUnconfirmed => {
                on_concern(&concern).title.map(|it| it.text())
            }
            _ if cut_off.contains(&concern.id) => Some(catalogue().say_with("cli-cut-off", &chat)),
            ConcernKind::ProofWaiting | ConcernKind::InvitationWaiting => {
                Some(catalogue().say_with("cli-waiting", &chat))
            }
            _ => None,
        });
    }
    lines.extend(lines.is_empty().then(|| catalogue().say("cli-nothing-new")));
    print(lines.join("\n"))
}

/// The proofs that arrived in a chat, one check for each message. Without any, `contact` is still
/// tied to it.
pub async fn check_chat(
    installation: &Arc<Installation>,
    aci: &str,
    contact: Option<&Name>,
    placement: &Placement,
) -> Result<(OpenChat, Vec<Check>), Problem> {
    open_book_if_any(installation)?;
    let (open, messages) = installation.check_chat(aci).await?;
    remark_on(installation, Some(&open))?;
    remarks::tell(&on_message(messages.iter().any(|it| it.is_cut_off)));
    if messages.is_empty() {
        contact
            .map(|name| installation.tie(&open, name, placement))
            .transpose()?;
        return Err(TaskError::NoProofInChat.into());
    }
    Ok((
        open,
        messages.into_iter().map(|message| message.check).collect(),
    ))
}

/// Tells of the key changes just filed, says what is wrong with the link, and names the chats that could
/// be mistaken for a contact's: all, or only this one.
pub fn remark_on(installation: &Installation, only: Option<&OpenChat>) -> Result<(), Problem> {
    for alert in installation.take_alerts() {
        note(&alert.title());
    }
    remarks::tell(&installation.link_status()?.as_ref().and_then(on_link));
    for twin in installation.present_twins()? {
        if only.is_none_or(|open| open.chat.identity.aci == twin.chat) {
            for line in remarks::lines(&on_twin(&twin)) {
                note(&format!("{}: {line}", twin.chat.as_str()));
            }
        }
    }
    Ok(())
}

/// Brings the book's keys up to date, if there is a link. One that cannot read is remarked on, and
/// is no failure.
pub fn follow_keys(installation: &Installation) -> Result<(), Problem> {
    if installation.link_status()?.is_some() {
        installation.try_to_sync_keys();
        remark_on(installation, None)?;
    }
    Ok(())
}
