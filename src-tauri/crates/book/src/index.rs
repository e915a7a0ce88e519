//! Writes the tables that are derived from the histories. They keep the list, search and look-ups
//! fast.

use rusqlite::Connection;
use serde_json::json;
use soapstone_protocol::{Identity, Kind, Number};

use crate::shape::{Shape, fold};
use crate::tables::{contacts, own_keys};
use crate::{BookError, Contact, ContactId, Event, alarms, debts};

/// No address or username that a person could mistake for another is longer.
const MAX_LABEL_BYTES: usize = 800;

pub(crate) fn rebuild(db: &Connection) -> Result<(), BookError> {
    contacts::ids(db)?
        .into_iter()
        .try_for_each(|id| refresh(db, id))
}

/// Derives one contact's rows again.
pub(crate) fn refresh(db: &Connection, id: ContactId) -> Result<(), BookError> {
    let contact = Contact::load(db, id)?;
    for table in [
        "summaries",
        "contact_keys",
        "sightings",
        "labels",
        "signal_chats",
        "alarms",
        "debts",
    ] {
        db.prepare_cached(&format!("DELETE FROM {table} WHERE contact = ?"))?
            .execute([id])?;
    }
    write_summary(db, &contact)?;
    write_keys_and_sightings(db, &contact)?;
    write_signal_chats(db, &contact)?;
    alarms::write(db, &contact)?;
    debts::write(db, &contact)?;
    write_labels(db, &contact)
}

/// How a number is looked up in `contact_keys`.
pub(crate) fn lookup_keys(number: &Number) -> Vec<String> {
    match number.halves() {
        Some(halves) => halves.map(|half| half.as_str().to_owned()).into(),
        None if number.kind() == Kind::Text => Vec::new(),
        None => vec![format!("{}:{}", number.kind().domain(), number.value())],
    }
}

/// What an account is called.
pub(crate) fn labels_of(identity: &Identity) -> impl Iterator<Item = &str> {
    let linked = identity.linked.iter().map(|linked| &linked.username);
    let labels = identity
        .email
        .iter()
        .chain(&identity.username)
        .chain(linked);
    labels
        .map(String::as_str)
        .filter(|label| label.len() <= MAX_LABEL_BYTES)
}

fn write_summary(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let standing = json!(contact.assessment.standing()).to_string();
    let accounts = contact.assessment.known.len() as u32;
    let summary = (
        contact.name.key(),
        contact.id,
        contact.name.as_str(),
        standing,
        accounts,
        search_text(contact),
    );
    db.prepare_cached("INSERT INTO summaries VALUES (?, ?, ?, ?, ?, ?)")?
        .execute(summary)?;
    Ok(())
}

fn search_text(contact: &Contact) -> String {
    let mut words = vec![contact.name.as_str()];
    for identity in contact
        .assessment
        .seen
        .values()
        .map(|record| &record.identity)
    {
        words.extend(labels_of(identity));
        words.extend([identity.site(), identity.account.subject.as_str()]);
        words.extend(identity.linked.iter().map(|linked| linked.site.as_str()));
    }
    words.extend(contact.expected.iter().map(|expected| expected.as_str()));
    words.extend(
        contact
            .assessment
            .chats()
            .iter()
            .map(|chat| chat.number.value()),
    );
    fold(&words.join("\n"))
}

fn write_keys_and_sightings(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let own = own_keys::load(db)?;
    let mut add_key =
        db.prepare_cached("INSERT OR IGNORE INTO contact_keys VALUES (?, ?, ?, ?, ?)")?;
    let mut add_sighting =
        db.prepare_cached("INSERT OR IGNORE INTO sightings VALUES (?, ?, ?, ?, ?)")?;
    for entry in &contact.history {
        let Event::Received { number, evidence } = &entry.event else {
            continue;
        };
        let is_latest = contact
            .assessment
            .chats()
            .iter()
            .any(|chat| chat.number == *number);
        let theirs = own
            .split(number)
            .map(|(_, theirs)| vec![theirs.as_str().to_owned()]);
        let is_theirs = theirs.is_some() || number.kind() != Kind::Signal;
        for key in theirs.unwrap_or_else(|| lookup_keys(number)) {
            add_key.execute((contact.id, key, number.value(), is_theirs, is_latest))?;
        }
        for evidence in evidence {
            let (account, sign_in) = (evidence.identity().account, evidence.proof().sign_in_id());
            add_sighting.execute((
                contact.id,
                sign_in,
                account.issuer,
                account.subject,
                entry.at(),
            ))?;
        }
    }
    Ok(())
}

fn write_signal_chats(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let mut insert = db.prepare_cached("INSERT OR IGNORE INTO signal_chats VALUES (?, ?, ?)")?;
    for chat in contact.assessment.chats() {
        if chat.number.kind() == Kind::Signal {
            insert.execute((
                contact.id,
                chat.number.value(),
                json!(chat.tie()).to_string(),
            ))?;
        }
    }
    Ok(())
}

fn write_labels(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let mut insert = db.prepare_cached("INSERT OR IGNORE INTO labels VALUES (?, ?, ?, ?)")?;
    let mut add = |is_name: bool, label: &str| {
        insert.execute((is_name, contact.id, label, Shape::of(label).0))
    };
    add(true, contact.name.as_str())?;
    let shown = contact
        .assessment
        .seen
        .values()
        .flat_map(|record| labels_of(&record.identity));
    for label in shown.chain(contact.expected.iter().map(|expected| expected.label())) {
        add(false, label)?;
    }
    Ok(())
}
