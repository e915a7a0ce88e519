//! `signal groups`, `signal follow` and `signal unfollow`

use std::sync::Arc;

use serde_json::{Value, json};
use soapstone_ceremony::protocol::text::visible;
use soapstone_ceremony::signal::Prompt;
use soapstone_ceremony::{Failure, GroupStanding, Installation, Member, catalogue};

use crate::terminal::{print, print_rows};
use crate::{Status, signal};

fn members(members: &[Member]) -> Value {
    let to_json = |it: &Member| {
        let contact = it.contact.as_ref().map(|(_, name)| name);
        json!({"id": it.id, "name": it.name, "contact": contact, "standing": it.standing, "confirmed": it.is_confirmed, "has_key": it.has_key})
    };
    members.iter().map(to_json).collect()
}

fn to_json(group: &GroupStanding) -> Value {
    json!({
        "id": group.id, "name": group.name, "confirmed": group.is_confirmed,
        "members": members(&group.members), "invited": members(&group.invited),
        "left": group.is_left, "followed": group.is_followed,
    })
}

pub async fn list(
    installation: &Arc<Installation>,
    as_json: bool,
    has_agreed: bool,
) -> Result<Status, Failure> {
    if has_agreed {
        installation.agree_to_groups()?;
    }
    installation.sync_contacts(Prompt::Allowed).await?;
    let groups = installation.groups()?;
    signal::remark_on(installation, None)?;
    if as_json {
        return Ok(print(Value::from_iter(groups.iter().map(to_json)))?);
    }
    let mut texts = Vec::new();
    for group in groups {
        let judged = installation.judge_group(&group.id, usize::MAX)?;
        let head = format!(
            "{}  {}: {}",
            visible(&group.id),
            judged.row.name,
            judged.row.mark.phrase.text()
        );
        let lines = judged.members.iter().map(|it| {
            format!(
                "{}  {}: {}",
                visible(&it.id),
                it.name,
                it.mark.phrase.text()
            )
        });
        texts.push(Vec::from_iter([head].into_iter().chain(lines)).join("\n  "));
    }
    Ok(print_rows(
        &texts,
        false,
        |_| Value::Null,
        String::clone,
        "groups-none",
    )?)
}

pub fn follow(installation: &Installation, id: &str, is_followed: bool) -> Result<Status, Failure> {
    installation.group(id)?;
    installation.follow_group(id, is_followed)?;
    Ok(print(catalogue().say("saved"))?)
}
