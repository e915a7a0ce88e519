//! Outcomes as lines of text. A hint at a command stands where the window has a button.

use serde_json::json;
use soapstone_ceremony::catalogue;
use soapstone_ceremony::judge::{Action, ContactOutcome, Phrase, Remark};
use soapstone_ceremony::views::NameView;

use crate::terminal::{describe, note};

pub fn lines(remark: &Remark) -> Vec<String> {
    let similar = remark
        .contacts
        .iter()
        .map(|other| catalogue().say_with("cli-similar-name", &json!({"other": other.name.shown})));
    let mut lines = Vec::from_iter(remark.phrases().map(Phrase::text).chain(similar));
    lines.extend(remark.actions.iter().filter_map(hint));
    lines.dedup();
    lines
}

pub fn tell<'a>(remarks: impl IntoIterator<Item = &'a Remark>) {
    remarks
        .into_iter()
        .flat_map(lines)
        .for_each(|line| note(&line));
}

/// For remarks on several things, which may be the same for each.
pub fn tell_once(remarks: impl Iterator<Item = Remark>) {
    let mut told = Vec::new();
    for remark in remarks {
        if !told.contains(&remark) {
            told.push(remark);
        }
    }
    tell(&told);
}

fn hint(action: &Action) -> Option<String> {
    match action {
        Action::ClaimOwn { .. } | Action::ConfirmScreen { .. } => {
            Some(catalogue().say("cli-hint-own-key"))
        }
        Action::WithdrawConsent { url, .. } => {
            Some(catalogue().say_with("cli-withdraw", &json!({"url": url})))
        }
        _ => None,
    }
}

/// The name, the standing, and why that may be out of date.
pub fn standing(name: &str, outcome: &ContactOutcome) -> String {
    let parts = std::iter::once(&outcome.mark.phrase).chain(&outcome.caveat);
    let parts = Vec::from_iter(parts.map(Phrase::text));
    format!("{}: {}", NameView::from(name).shown, parts.join(" · "))
}

/// All that the window has on a contact's page below the name.
pub fn on_contact(outcome: &ContactOutcome) -> Vec<String> {
    let mut all = Vec::from_iter(outcome.outcome.remarks.iter().flat_map(lines));
    for row in &outcome.accounts {
        let proved_at = row
            .last_proved_at
            .map(|at| format!(", {}", catalogue().time(at)));
        let (account, state) = (describe(&row.account), row.state.phrase.text());
        all.push(format!(
            "{account}{}: {state}",
            proved_at.unwrap_or_default()
        ));
        all.extend(
            row.marks
                .iter()
                .map(|mark| format!("  {}", mark.phrase.text())),
        );
        let client = row
            .earlier_client
            .iter()
            .map(|client| json!({"client": client}));
        all.extend(
            client.map(|it| format!("  {}", catalogue().say_with("cli-earlier-client", &it))),
        );
    }
    for chat in &outcome.chats {
        let Some(mark) = &chat.mark else { continue };
        let kind = catalogue().say_with("kind", &json!(chat.number.number));
        all.push(format!(
            "{kind} {}: {}",
            chat.number.groups.join(" "),
            mark.phrase.text()
        ));
        all.extend(chat.doubt.iter().map(|doubt| format!("  {}", doubt.text())));
    }
    all
}
