//! The user's own key, and their private chats. Of `items`, which holds private keys, only one
//! value is selected.

use std::borrow::Cow;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rusqlite::{Connection, OptionalExtension, Row};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::names::full_name;
use crate::{Aci, Chat, Identity, Person, SignalError};

const DAY_MS: i64 = 24 * 60 * 60 * 1000;

pub struct All {
    /// The latest first.
    pub chats: Vec<Chat>,
    pub people: Vec<Person>,
    /// Changes with anything here but the order.
    pub digest: String,
}

pub fn own_identity(db: &Connection) -> Result<Identity, SignalError> {
    let has_item = |id: &str| {
        db.prepare_cached("SELECT 1 FROM items WHERE id = ?")?
            .exists([id])
    };
    if has_item("chromiumRegistrationDoneEver")? && !has_item("chromiumRegistrationDone")? {
        return Err(SignalError::SignalUnlinked);
    }
    let query = "SELECT json_extract(json, '$.value') FROM items WHERE id = 'uuid_id'";
    let device: String = db
        .query_row(query, [], |row| row.get(0))
        .optional()?
        .ok_or(SignalError::SignalUnlinked)?;
    let aci = device
        .split('.')
        .next()
        .and_then(Aci::parse)
        .ok_or(SignalError::unfamiliar("uuid_id"))?;
    let query = "SELECT json_extract(json, '$.publicKey') FROM identityKeys WHERE id = ?";
    let key: Option<String> = db
        .query_row(query, [aci.as_str()], |row| row.get(0))
        .optional()?;
    identity(aci, &key.ok_or(SignalError::SignalUnlinked)?)
}

fn identity(aci: Aci, stored: &str) -> Result<Identity, SignalError> {
    let key = STANDARD.decode(stored).unwrap_or_default();
    Identity::from_stored(aci, &key).ok_or(SignalError::unfamiliar("publicKey"))
}

/// A field that is left undecoded, so that one odd value costs that value and not the reading.
type Field<'a> = Option<&'a RawValue>;

fn value<'a, T: Deserialize<'a> + Default>(field: Field<'a>) -> T {
    let decoded = field.and_then(|raw| serde_json::from_str(raw.get()).ok());
    decoded.unwrap_or_default()
}

fn time(field: Field) -> Option<i64> {
    value::<Option<f64>>(field).map(|ms| ms as i64)
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", bound(deserialize = "'de: 'a"))]
struct StoredKey<'a> {
    public_key: Field<'a>,
    timestamp: Field<'a>,
    first_use: Field<'a>,
    verified: Field<'a>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", bound(deserialize = "'de: 'a"))]
struct Details<'a> {
    nickname_given_name: Field<'a>,
    nickname_family_name: Field<'a>,
    system_nickname: Field<'a>,
    system_given_name: Field<'a>,
    system_family_name: Field<'a>,
    /// The address book's name, as older phones sync it.
    name: Field<'a>,
    username: Field<'a>,
    profile_key: Field<'a>,
    sharing_phone_number: Field<'a>,
    first_unregistered_at: Field<'a>,
    discovered_unregistered_at: Field<'a>,
}

/// Signal changes a name, a phone number or a registration in place, and nothing else shows that it
/// has. So each reading goes through every chat.
pub fn all(db: &Connection, own: &Aci) -> Result<All, SignalError> {
    let mut keys = HashMap::<String, String>::new();
    let mut select = db.prepare("SELECT id, json FROM identityKeys")?;
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        keys.insert(text(row, 0)?.into(), text(row, 1)?.into());
    }

    let query = |looked_up| {
        db.prepare(&format!(
            "SELECT serviceId, e164, CAST(active_at AS INTEGER), profileName, profileFamilyName,
                CAST({looked_up} AS INTEGER), json
            FROM conversations NOT INDEXED WHERE type = 'private'"
        ))
    };
    let mut select = query("profileLastFetchedAt").or_else(|_| query("NULL"))?;
    let (mut chats, mut people, mut digest) = (Vec::new(), Vec::new(), DefaultHasher::new());
    let mut rows = select.query([])?;
    while let Some(row) = rows.next()? {
        let Some(aci) = Aci::parse(&text(row, 0)?).filter(|aci| aci != own) else {
            continue;
        };
        let key = keys.get(aci.as_str());
        let (person, chat) = person(aci, row, key.map_or("{}", String::as_str))?;
        let shown = chat
            .as_ref()
            .map(|it| (&it.identity, it.key_since_ms, &it.phone));
        (&person, shown).hash(&mut digest);
        let active_at: Option<i64> = row.get(2)?;
        chats.extend(chat.map(|chat| (active_at, chat)));
        people.push(person);
    }
    chats.sort_by(|(at, a), (other_at, b)| (other_at, &a.identity.aci).cmp(&(at, &b.identity.aci)));
    Ok(All {
        chats: chats.into_iter().map(|(_, chat)| chat).collect(),
        people,
        digest: format!("{:x}", digest.finish()),
    })
}

pub(super) fn text<'a>(row: &'a Row, column: usize) -> Result<Cow<'a, str>, SignalError> {
    let bytes = row.get_ref(column)?.as_bytes().unwrap_or_default();
    Ok(str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed))
}

/// They have no chat while Signal has no key for them, or the empty one that a sync can bring.
fn person(aci: Aci, row: &Row, key: &str) -> Result<(Person, Option<Chat>), SignalError> {
    let json = text(row, 6)?;
    let details: Details =
        serde_json::from_str(&json).map_err(|_| SignalError::unfamiliar("a chat"))?;
    let key: StoredKey =
        serde_json::from_str(key).map_err(|_| SignalError::unfamiliar("publicKey"))?;
    let name = |given, family| full_name(&value::<String>(given), &value::<String>(family));
    let system_name = name(details.system_given_name, details.system_family_name);
    let is_in_address_book = !system_name.is_empty() || !name(details.name, None).is_empty();
    let hides_phone = details.profile_key.is_some()
        && !value::<bool>(details.sharing_phone_number)
        && !is_in_address_book;
    let phone = Some(text(row, 1)?.into_owned()).filter(|phone| !phone.is_empty());
    let shown_phone = phone.clone().filter(|_| !hides_phone);
    // In the order in which Signal chooses.
    let choices = [
        name(details.nickname_given_name, details.nickname_family_name),
        name(details.system_nickname, None),
        system_name,
        full_name(&text(row, 3)?, &text(row, 4)?),
        shown_phone.clone().unwrap_or_default(),
        name(details.username, None),
    ];
    let chosen = choices.into_iter().find(|name| !name.is_empty());
    let gone = [
        details.first_unregistered_at,
        details.discovered_unregistered_at,
    ];
    let person = Person {
        name: chosen.unwrap_or_else(|| aci.as_str().to_owned()),
        phone,
        is_active: row.get::<_, Option<i64>>(2)?.is_some_and(|at| at > 0),
        has_first_key: value(key.first_use),
        is_verified: value::<u8>(key.verified) == 1,
        gone_since_ms: gone.into_iter().filter_map(time).find(|at| *at > 0),
        looked_up_ms: row.get::<_, Option<i64>>(5)?.map(|at| at - at % DAY_MS),
        aci,
    };
    if key.public_key.is_none_or(|raw| raw.get() == r#""""#) {
        return Ok((person, None));
    }
    let chat = Chat {
        identity: identity(person.aci.clone(), &value::<String>(key.public_key))?,
        key_since_ms: time(key.timestamp).ok_or(SignalError::unfamiliar("timestamp"))?,
        name: person.name.clone(),
        phone: shown_phone,
        is_active: person.is_active,
    };
    Ok((person, Some(chat)))
}
