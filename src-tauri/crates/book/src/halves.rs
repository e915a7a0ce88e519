//! Learns the user's own half, and tells whose chat a number is.

use std::collections::BTreeSet;

use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use soapstone_protocol::{Half, Kind, Number, UnixTime};
use ts_rs::TS;

use crate::tables::{contacts, own_keys};
use crate::{Book, BookError, Contact, ContactId, Name, OwnKeys, Ownership, index, shape};

/// What the user says about a number in which their half is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum OwnClaim {
    /// They reinstalled Signal, or moved to a new phone without a transfer.
    KeyChanged,
    /// It is from an account of theirs that the book does not know yet.
    Additional,
}

#[derive(Default)]
pub struct Recognition {
    pub ownership: Ownership,
    /// The contacts that this number, or the other person's half of it, is filed under.
    pub contacts: Vec<Name>,
}

impl Book {
    pub fn own_keys(&self) -> Result<OwnKeys, BookError> {
        own_keys::load(&self.db)
    }

    pub fn recognise(&self, number: &Number) -> Result<Recognition, BookError> {
        self.read(|db| {
            let names = holders(db, number)?
                .into_iter()
                .map(|id| contacts::name(db, id));
            Ok(Recognition {
                ownership: own_keys::load(db)?.ownership(number),
                contacts: names.collect::<Result<_, _>>()?,
            })
        })
    }

    /// Records the user's word that `number` is theirs. `screen_half` is the half of the screen
    /// that they confirm was their own, and `contact` is who the chat is with, if they have said.
    pub fn claim_own(
        &mut self,
        claim: OwnClaim,
        number: &Number,
        screen_half: Option<&Half>,
        contact: Option<&Name>,
        now: UnixTime,
    ) -> Result<(), BookError> {
        let halves = number.halves().ok_or(BookError::NoHalves)?;
        self.change_own_keys(now, |db, keys| {
            if halves.iter().any(|half| keys.current.contains_key(half)) {
                return Err(BookError::AlreadyOwn);
            }
            let named = contact
                .map(|name| contacts::find(db, name))
                .transpose()?
                .flatten();
            let before = match named.or(holders(db, number)?.first().copied()) {
                Some(id) => Contact::load(db, id)?
                    .assessment
                    .line(number)
                    .map(|line| line.number.clone()),
                None => None,
            };
            let replaced =
                before.and_then(|before| own_halves_across(keys, &before, &halves, claim));
            // A screen that says otherwise shows that the half which stayed is not the contact's.
            let replaced = replaced.filter(|(_, new)| screen_half.is_none_or(|seen| seen == new));
            if claim == OwnClaim::KeyChanged {
                let only = keys
                    .current
                    .keys()
                    .next()
                    .filter(|_| keys.current.len() == 1);
                if let Some(old) = replaced.as_ref().map(|(old, _)| old).or(only).cloned() {
                    keys.give_up(old, now);
                }
            }
            let returning = halves.iter().find(|half| keys.former.contains_key(half));
            let seen = screen_half.filter(|half| halves.contains(half));
            match seen.or(replaced.as_ref().map(|(_, new)| new)).or(returning) {
                Some(new) => keys.add(new.clone(), now),
                None => drop(keys.vouched.insert(number.clone())),
            }
            Ok(())
        })
    }

    /// The user's word that the key behind `half` is gone. The new one is learned from the next
    /// number they file.
    pub fn give_up_own_half(&mut self, half: &Half, now: UnixTime) -> Result<(), BookError> {
        self.change_own_keys(now, |_, keys| {
            if keys.current.contains_key(half) {
                keys.give_up(half.clone(), now);
            }
            Ok(())
        })
    }

    /// For when the wrong half was learned. What the contacts' numbers show is learned again at
    /// once.
    pub fn forget_own_keys(&mut self, now: UnixTime) -> Result<(), BookError> {
        self.change_own_keys(now, |_, keys| {
            *keys = OwnKeys::default();
            Ok(())
        })
    }

    pub(crate) fn change_own_keys(
        &mut self,
        now: UnixTime,
        change: impl FnOnce(&Connection, &mut OwnKeys) -> Result<(), BookError>,
    ) -> Result<(), BookError> {
        self.write(|db| {
            let before = own_keys::load(db)?;
            let mut keys = before.clone();
            change(db, &mut keys)?;
            disown(db, &mut keys, &before)?;
            store(db, &keys)?;
            learn(db, now)
        })
    }
}

/// The user's old and new half, where one contact's two numbers share the contact's.
fn own_halves_across(
    keys: &OwnKeys,
    before: &Number,
    after: &[Half; 2],
    claim: OwnClaim,
) -> Option<(Half, Half)> {
    let (old, theirs) = keys.split(before).or_else(|| {
        // With neither half known, only "my key changed" says which one stayed.
        let may_be_own = claim == OwnClaim::KeyChanged && keys.flaw(before).is_none();
        let [a, b] = before.halves().filter(|_| may_be_own)?;
        Some(if after.contains(&a) { (b, a) } else { (a, b) })
    })?;
    let new = after
        .iter()
        .find(|half| **half != theirs && **half != old)
        .filter(|_| after.contains(&theirs))?;
    Some((old, new.clone()))
}

/// While the user's new half is unknown, any number could hold it. Those that `earlier` knew to be
/// foreign stay so.
pub(crate) fn disown(
    db: &Connection,
    keys: &mut OwnKeys,
    earlier: &OwnKeys,
) -> Result<(), BookError> {
    if !keys.current.is_empty() || keys.former.is_empty() {
        return Ok(());
    }
    let mut select =
        db.prepare_cached("SELECT DISTINCT number FROM contact_keys WHERE NOT is_theirs")?;
    for value in select.query_map([], |row| row.get::<_, String>(0))? {
        let number = Number::new(Kind::Signal, value?);
        keys.disowned
            .extend(number.filter(|number| earlier.ownership(number) == Ownership::Foreign));
    }
    Ok(())
}

/// Every standing may depend on the user's halves, so a change to them derives everything again.
pub(crate) fn store(db: &Connection, keys: &OwnKeys) -> Result<(), BookError> {
    if own_keys::load(db)? == *keys {
        return Ok(());
    }
    own_keys::store(db, keys)?;
    index::rebuild(db)
}

/// Learns a half from the contacts' numbers. It never replaces one: only the user's word does that.
pub(crate) fn learn(db: &Connection, now: UnixTime) -> Result<(), BookError> {
    let mut keys = own_keys::load(db)?;
    if !keys.current.is_empty() && keys.vouched.is_empty() {
        return Ok(());
    }
    let is_vouched = |half: &Half| {
        keys.vouched
            .iter()
            .filter_map(Number::halves)
            .any(|halves| halves.contains(half))
    };
    for mut candidates in [
        shared_halves(db, &keys)?,
        halves_beside_contacts(db, &keys)?,
    ] {
        candidates.retain(|half| keys.current.is_empty() || is_vouched(half));
        if let Some(half) = candidates.pop_first()
            && candidates.is_empty()
            && !keys.former.contains_key(&half)
        {
            keys.add(half, now);
            return store(db, &keys);
        }
    }
    Ok(())
}

/// Halves in two contacts' different numbers, unless one account shows those to be the same person.
fn shared_halves(db: &Connection, keys: &OwnKeys) -> Result<BTreeSet<Half>, BookError> {
    let mut select = db.prepare_cached(
        "SELECT key FROM contact_keys AS a WHERE is_latest AND NOT is_theirs
        AND number NOT IN (SELECT value FROM json_each(?))
        AND NOT EXISTS (SELECT 1 FROM contact_keys WHERE key = a.key AND is_theirs)
        GROUP BY key HAVING count(DISTINCT number) > 1 AND count(DISTINCT contact) > 1
        AND (count(DISTINCT contact) > 2 OR NOT EXISTS (
            SELECT 1 FROM contact_keys AS one JOIN sightings AS s ON s.contact = one.contact
            JOIN sightings AS t ON (t.issuer, t.subject) = (s.issuer, s.subject) AND t.contact != s.contact
            JOIN contact_keys AS other ON other.contact = t.contact AND other.key = one.key WHERE one.key = a.key))",
    )?;
    let disowned: Vec<&str> = keys
        .disowned
        .difference(&keys.vouched)
        .map(Number::value)
        .collect();
    let found: Vec<String> = select
        .query_map([serde_json::to_string(&disowned)?], |row| row.get(0))?
        .collect::<Result<_, _>>()?;
    let mut halves = BTreeSet::new();
    for key in found {
        if !may_be_one_person(db, &key)? {
            halves.extend(Half::try_from(key));
        }
    }
    Ok(halves)
}

/// Whether the only contacts with this half are two such as "Bob" and "Bob Sample", whom no proofs
/// tell apart yet.
fn may_be_one_person(db: &Connection, half: &str) -> Result<bool, BookError> {
    let mut select = db.prepare_cached(
        "SELECT DISTINCT name, EXISTS (SELECT 1 FROM sightings WHERE contact = id) FROM contacts
        WHERE id IN (SELECT contact FROM contact_keys WHERE key = ?) LIMIT 3",
    )?;
    let holders: Vec<(String, bool)> = select
        .query_map([half], |row| row.try_into())?
        .collect::<Result<_, _>>()?;
    let [(one, one_is_proved), (other, other_is_proved)] = &holders[..] else {
        return Ok(false);
    };
    Ok(!(*one_is_proved && *other_is_proved) && shape::shares_all_words(one, other))
}

/// After a reinstall: the new half beside one that is known to be the contact's. A planted number
/// has such a half too, so one that is known not to be the user's teaches nothing.
fn halves_beside_contacts(db: &Connection, keys: &OwnKeys) -> Result<BTreeSet<Half>, BookError> {
    let mut select = db.prepare_cached(
        "SELECT new.key, new.number FROM contact_keys AS new
        JOIN contact_keys AS beside ON (beside.contact, beside.number) = (new.contact, new.number) AND beside.key != new.key
        JOIN contact_keys AS known ON (known.contact, known.key) = (beside.contact, beside.key) AND known.is_theirs
        WHERE new.is_latest AND NOT new.is_theirs",
    )?;
    let mut found = BTreeSet::new();
    for row in select.query_map([], |row| {
        Ok((row.get::<_, String>(0)?, row.get::<_, String>(1)?))
    })? {
        let (key, number) = row?;
        let may_be_own =
            Number::new(Kind::Signal, number).is_some_and(|number| keys.flaw(&number).is_none());
        found.extend(Half::try_from(key).ok().filter(|_| may_be_own));
    }
    Ok(found)
}

/// A half that is not known to be a contact's may be the user's, so it recognises no one by itself.
fn holders(db: &Connection, number: &Number) -> Result<Vec<ContactId>, BookError> {
    let mut select = db.prepare_cached(
        "SELECT contact FROM contact_keys WHERE key IN (?1, ?2) AND (is_theirs OR number = ?3)
         GROUP BY contact ORDER BY max(is_latest) DESC, contact LIMIT 8",
    )?;
    let keys = index::lookup_keys(number);
    Ok(select
        .query_map((keys.first(), keys.last(), number.value()), |row| {
            row.get(0)
        })?
        .collect::<Result<_, _>>()?)
}
