//! The user's groups: their names and who is in them. A group's keys stay in the database.

use std::collections::BTreeSet;

use rusqlite::Connection;
use serde::Deserialize;
use serde_json::Value;

use super::chats::text;
use crate::{Aci, Group, SignalError};

/// What a group is known by, also after Signal Desktop is linked anew.
pub const ID: &str = "coalesce(nullif(groupId, ''), id)";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Details {
    members_v2: Option<Vec<Member>>,
    pending_members_v2: Option<Vec<Member>>,
    #[serde(default)]
    left: Value,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Member {
    aci: Option<String>,
    service_id: Option<String>,
}

/// An entry that names no one is a member all the same, and keeps the group from being confirmed.
fn ids(members: Option<Vec<Member>>) -> impl Iterator<Item = String> {
    let members = members.into_iter().flatten();
    members.map(|it| it.aci.or(it.service_id).unwrap_or_default())
}

fn others(ids: impl Iterator<Item = String>, own: &Aci) -> BTreeSet<String> {
    let plain = ids.map(|id| Aci::parse(&id).map_or(id, |aci| aci.as_str().into()));
    plain.filter(|id| id != own.as_str()).collect()
}

/// By name. Signal lists the members twice, and whoever is in either list counts.
pub fn all(db: &Connection, own: &Aci) -> Result<Vec<Group>, SignalError> {
    let mut select = db.prepare(&format!(
        "SELECT {ID}, name, members, json FROM conversations WHERE type = 'group' ORDER BY name, id"
    ))?;
    let (mut rows, mut groups) = (select.query([])?, Vec::new());
    while let Some(row) = rows.next()? {
        let details: Details =
            serde_json::from_str(&text(row, 3)?).map_err(|_| SignalError::unfamiliar("a group"))?;
        let column = text(row, 2)?;
        let listed = column.split_whitespace().map(str::to_owned);
        let members = others(listed.chain(ids(details.members_v2)), own);
        groups.push(Group {
            id: text(row, 0)?.into(),
            name: text(row, 1)?.into(),
            invited: &others(ids(details.pending_members_v2), own) - &members,
            members,
            is_left: details.left == true,
        });
    }
    Ok(groups)
}
