//! What the link to Signal Desktop reads from the book, and writes to it by itself.

use soapstone_protocol::{Evidence, Half, Kind, Number, Proven, UnixTime};

use crate::tables::own_keys;
use crate::{Book, BookError, Contact, ContactId, Name, Placement, Provenance, Saver, Tie, filing};

/// One of a contact's Signal chats.
pub struct SignalChat {
    pub contact: ContactId,
    pub name: Name,
    pub number: Number,
    pub tie: Option<Tie>,
}

const SELECT: &str =
    "SELECT contact, name, number, tie FROM signal_chats JOIN contacts ON id = contact";

impl Book {
    pub fn signal_chats(&self) -> Result<Vec<SignalChat>, BookError> {
        self.db
            .prepare_cached(SELECT)?
            .query_and_then([], signal_chat)?
            .collect()
    }

    /// Every Signal chat of the contacts that have a tie, without the cost of reading all others.
    pub fn signal_chats_of_tied(&self) -> Result<Vec<SignalChat>, BookError> {
        let mut select = self.db.prepare_cached(&format!(
            "{SELECT} WHERE contact IN (SELECT contact FROM signal_chats WHERE tie != 'null')
            ORDER BY contact, number"
        ))?;
        select.query_and_then([], signal_chat)?.collect()
    }

    /// The numbers of the Signal chats that have no tie.
    pub fn untied_numbers(&self) -> Result<Vec<(ContactId, Number)>, BookError> {
        self.db
            .prepare_cached("SELECT contact, number FROM signal_chats WHERE tie = 'null'")?
            .query_and_then([], |row| Ok((row.get(0)?, signal_number(row.get(1)?)?)))?
            .collect()
    }

    /// How many Signal chats have no tie.
    pub fn count_untied(&self) -> Result<u32, BookError> {
        let query = "SELECT count(*) FROM signal_chats WHERE tie = 'null'";
        Ok(self
            .db
            .prepare_cached(query)?
            .query_row([], |row| row.get(0))?)
    }

    pub fn signal_chats_of(&self, contact: ContactId) -> Result<Vec<SignalChat>, BookError> {
        let mut select = self
            .db
            .prepare_cached(&format!("{SELECT} WHERE contact = ?"))?;
        select.query_and_then([contact], signal_chat)?.collect()
    }

    /// Whether a chat of the contact has the number's key, and has it from Signal.
    pub fn has_key_from_signal(&self, id: ContactId, number: &Number) -> Result<bool, BookError> {
        let (assessment, own) = (self.contact(id)?.assessment, self.own_keys()?);
        Ok(assessment
            .chat_with_key(number, &own)
            .is_some_and(|it| it.has_tied_key()))
    }

    /// Files the number that Signal now has for a chat, and ties that chat to it.
    pub fn follow_key(
        &mut self,
        id: ContactId,
        tie: &Tie,
        number: &Number,
        now_ms: i64,
    ) -> Result<(), BookError> {
        self.write(|db| {
            filing::file(
                db,
                id,
                number,
                Vec::new(),
                &Placement::NewChat,
                &by_link(tie),
                now_ms,
            )
        })
    }

    /// Saves a message's on-time proofs if they confirm or alarm, and says whether it did. A message
    /// with a late proof of a known account waits for the user, unless it confirms without that.
    pub fn follow_proofs(
        &mut self,
        id: ContactId,
        tie: &Tie,
        number: &Number,
        proofs: &[Proven],
        now_ms: i64,
    ) -> Result<bool, BookError> {
        let all = Proven::evidence_for(number, proofs).into_iter();
        let (late, evidence): (Vec<_>, Vec<_>) = all.partition(|it| it.is_late());
        let (placement, provenance) = (Placement::NewChat, by_link(tie));
        self.write(|db| {
            let (mut after, own) = (Contact::load(db, id)?.assessment, own_keys::load(db)?);
            after.file(number, &evidence, &placement, &provenance, now_ms, &own)?;
            let is_missing = |it: &Evidence| {
                let account = it.identity().account;
                let chat = after.chat_with_key(number, &own);
                after.known.contains(&account)
                    && chat.is_some_and(|it| !it.proved().contains(&account))
                    && after.counts(number, it, &own, now_ms / 1000)
            };
            if late.iter().any(is_missing)
                || !after.confirm_or_alarm(number, &evidence, &own, now_ms)
            {
                return Ok(false);
            }
            filing::file(db, id, number, evidence, &placement, &provenance, now_ms).map(|()| true)
        })
    }

    /// The word of the user's linked Signal Desktop on their half. `earlier` is the one that it had
    /// before.
    pub fn follow_own_half(
        &mut self,
        half: &Half,
        earlier: Option<&Half>,
        now: UnixTime,
    ) -> Result<(), BookError> {
        self.change_own_keys(now, |_, keys| {
            if let Some(earlier) = earlier.filter(|earlier| *earlier != half) {
                keys.give_up(earlier.clone(), now);
            }
            keys.add(half.clone(), now);
            Ok(())
        })
    }
}

fn by_link(tie: &Tie) -> Provenance {
    Provenance {
        tie: Some(tie.clone()),
        saver: Saver::Link,
    }
}

fn signal_number(stored: String) -> Result<Number, BookError> {
    Number::new(Kind::Signal, stored).ok_or(BookError::BookDamaged)
}

fn signal_chat(row: &rusqlite::Row) -> Result<SignalChat, BookError> {
    Ok(SignalChat {
        contact: row.get(0)?,
        name: Name::stored(row.get(1)?),
        number: signal_number(row.get(2)?)?,
        tie: serde_json::from_str(&row.get::<_, String>(3)?)?,
    })
}
