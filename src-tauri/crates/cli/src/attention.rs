//! `attention` and `dismiss`

use std::sync::Arc;

use serde_json::json;
use soapstone_ceremony::book::Name;
use soapstone_ceremony::judge::{before_dismissing, on_concern, on_link};
use soapstone_ceremony::{Concern, Installation, Problem, catalogue};

use crate::arguments::Dismiss;
use crate::terminal::{note, open_book_if_any, print, print_rows};
use crate::{Status, remarks};

async fn synced_concerns(installation: &Arc<Installation>) -> Result<Vec<Concern>, Problem> {
    open_book_if_any(installation)?;
    installation.try_to_sync().await?;
    remarks::tell(&installation.link_status()?.as_ref().and_then(on_link));
    installation.concerns()
}

fn to_words(concern: &Concern) -> String {
    let chat = concern.chat.as_ref().map(|it| format!("  {}", it.as_str()));
    let since = catalogue().time(concern.since);
    let head = format!(
        "{}  {since}{}",
        concern.kind.name(),
        chat.unwrap_or_default()
    );
    [vec![head], remarks::lines(&on_concern(concern))]
        .concat()
        .join("\n  ")
}

pub async fn run(installation: &Arc<Installation>, as_json: bool) -> Result<Status, Problem> {
    let to_json = |it: &Concern| {
        let contact = it.contact.as_ref().map(|(_, name)| name);
        let mut row =
            json!({"kind": it.kind, "contact": contact, "chat": it.chat, "since": it.since});
        if let Some(group) = &it.group {
            row["group"] = json!(group.id);
        }
        row
    };
    let concerns = synced_concerns(installation).await?;
    print_rows(&concerns, as_json, to_json, to_words, "attention-none")
}

pub async fn dismiss(
    installation: &Arc<Installation>,
    options: &Dismiss,
) -> Result<Status, Problem> {
    let name = options.contact.as_deref().map(Name::new).transpose()?;
    let mut concerns = synced_concerns(installation).await?;
    concerns.retain(|it| {
        let is_theirs = |name| {
            it.contact
                .as_ref()
                .is_some_and(|(_, own)| own.is_same_as(name))
        };
        let is_in = |chat: &str| {
            it.chat
                .as_ref()
                .is_some_and(|own| own.as_str().eq_ignore_ascii_case(chat))
                || it.group.as_ref().is_some_and(|own| own.id == chat)
        };
        it.kind.name() == options.kind
            && name.as_ref().is_none_or(is_theirs)
            && options.chat.as_deref().is_none_or(is_in)
    });
    let refuse = |id| {
        note(&catalogue().say(id));
        Ok(Status::CouldNotRun)
    };
    if concerns.is_empty() {
        return refuse("cli-no-such-concern");
    }
    let warnings = Vec::from_iter(concerns.iter().flat_map(before_dismissing));
    remarks::tell(&warnings);
    if !warnings.is_empty() && !options.agree {
        return refuse("cli-dismiss-not-agreed");
    }
    for concern in &concerns {
        if !installation.dismiss_concern(concern)? {
            return refuse("cli-not-dismissable");
        }
    }
    print(catalogue().say("saved"))
}
