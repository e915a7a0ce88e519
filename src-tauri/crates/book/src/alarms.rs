//! What takes the green from a contact: a standing that warns, or a sign of a takeover.

use std::collections::BTreeSet;

use rusqlite::{Connection, OptionalExtension};
use serde::{Deserialize, Serialize};
use soapstone_protocol::UnixTime;
use ts_rs::TS;

use crate::rules::{Takeover, Takeovers};
use crate::tables::takeovers;
use crate::{
    AccountNews, Assessment, Book, BookError, Chat, Contact, ContactId, Name, Standing, index,
};

/// Anything that needs the user, the most worrying first. The book derives the first five.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ConcernKind {
    DifferentAccounts,
    NumberMoved,
    AccountGone,
    KeyChanged,
    PartlyConfirmed,
    LinkDown,
    Namesake,
    GroupUnconfirmed,

    ProofWaiting,
    InvitationWaiting,
    ProofOwed,
    Unanswered,
}

impl ConcernKind {
    pub fn is_alarm(self) -> bool {
        self <= Self::PartlyConfirmed
    }

    /// Whether it is worth a notification.
    pub fn is_warning(self) -> bool {
        self <= Self::GroupUnconfirmed
    }

    pub fn is_takeover(self) -> bool {
        matches!(self, Self::NumberMoved | Self::AccountGone)
    }

    /// As JSON has it.
    pub fn name(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Alarm {
    pub kind: ConcernKind,
    /// The ACI of the chat to look at. For a moved number, that is the new chat.
    pub chat: Option<String>,
    pub since: UnixTime,
    /// Differs from one occasion to the next.
    pub occasion: String,
}

impl From<&Takeover> for Alarm {
    fn from(sign: &Takeover) -> Self {
        let (kind, chat) = match &sign.heir {
            Some(heir) => (ConcernKind::NumberMoved, heir),
            None => (ConcernKind::AccountGone, &sign.aci),
        };
        Self {
            kind,
            chat: Some(chat.clone()),
            since: sign.since,
            occasion: format!("{chat} {}", sign.since),
        }
    }
}

/// The most worrying first.
fn derive(assessment: &Assessment, signs: &Takeovers) -> Vec<Alarm> {
    let mut alarms = Vec::from_iter(signs.open(assessment).map(Alarm::from));
    alarms.extend(of_standing(assessment));
    alarms.sort_by(|a, b| (a.kind, &a.chat).cmp(&(b.kind, &b.chat)));
    alarms.dedup_by(|a, b| (a.kind, &a.chat) == (b.kind, &b.chat));
    alarms
}

fn of_standing(assessment: &Assessment) -> Option<Alarm> {
    let standing = assessment.standing();
    let kind = match standing {
        Standing::Unproven | Standing::Confirmed => return None,
        Standing::PartlyConfirmed => ConcernKind::PartlyConfirmed,
        Standing::KeyChanged => ConcernKind::KeyChanged,
        Standing::DifferentAccounts => ConcernKind::DifferentAccounts,
    };
    let standing_of = |chat: &Chat| chat.standing(&assessment.known);
    let mut alarmed = Vec::from_iter(
        assessment
            .chats()
            .iter()
            .filter(|it| standing_of(it).is_alarm()),
    );
    let since = |chat: &Chat| chat.change.map_or(chat.seen_at, |change| change.at);
    alarmed.sort_by_key(|chat| (standing_of(chat), since(chat)));
    let last_proof = assessment.seen.values().map(|it| it.proved_at).max();
    let occasions = BTreeSet::from_iter(alarmed.iter().map(|chat| chat.occasion()));
    Some(Alarm {
        kind,
        chat: alarmed
            .last()
            .and_then(|chat| Some(chat.tie()?.aci.clone())),
        since: alarmed
            .last()
            .map(|chat| since(chat))
            .or(last_proof)
            .unwrap_or_default(),
        occasion: Vec::from_iter(occasions).join(" "),
    })
}

/// Part of [`index::refresh`].
pub(crate) fn write(db: &Connection, contact: &Contact) -> Result<(), BookError> {
    let alarms = takeovers::change(db, contact.id, |signs| {
        signs.settle(&contact.assessment, &contact.history);
        derive(&contact.assessment, signs)
    })?;
    if !alarms.is_empty() {
        db.prepare_cached("INSERT INTO alarms VALUES (?, ?)")?
            .execute((contact.id, serde_json::to_string(&alarms)?))?;
    }
    Ok(())
}

impl Book {
    /// Every contact that has any, by name.
    pub fn alarms(&self) -> Result<Vec<(ContactId, Name, Vec<Alarm>)>, BookError> {
        let mut select = self.db.prepare_cached(
            "SELECT id, name, json FROM alarms CROSS JOIN contacts ON id = contact ORDER BY name_key",
        )?;
        let row = |row: &rusqlite::Row| {
            let alarms = serde_json::from_str(&row.get::<_, String>(2)?)?;
            Ok((row.get(0)?, Name::stored(row.get(1)?), alarms))
        };
        select.query_and_then([], row)?.collect()
    }

    /// The most worrying first.
    pub fn alarms_of(&self, id: ContactId) -> Result<Vec<Alarm>, BookError> {
        let mut select = self
            .db
            .prepare_cached("SELECT json FROM alarms WHERE contact = ?")?;
        let json: Option<String> = select.query_row([id], |row| row.get(0)).optional()?;
        Ok(json
            .map(|json| serde_json::from_str(&json))
            .transpose()?
            .unwrap_or_default())
    }

    /// Those that these contacts would have, as one contact with this assessment.
    pub fn alarms_if(
        &self,
        ids: &[ContactId],
        assessment: &Assessment,
    ) -> Result<Vec<Alarm>, BookError> {
        let mut signs = Takeovers::default();
        for id in ids {
            signs.absorb(&takeovers::load(&self.db, *id)?);
        }
        if ids.len() > 1 {
            signs.note_merge(assessment);
        }
        Ok(derive(assessment, &signs))
    }

    /// The contacts for whom Signal has shown a sign of a takeover, ended or not.
    pub fn contacts_with_takeovers(&self) -> Result<BTreeSet<ContactId>, BookError> {
        let mut select = self.db.prepare_cached("SELECT contact FROM takeovers")?;
        Ok(select
            .query_map([], |row| row.get(0))?
            .collect::<Result<_, _>>()?)
    }

    /// Notes what Signal shows of the account with this ACI, which a chat of theirs is tied to.
    pub fn follow_account(
        &mut self,
        id: ContactId,
        aci: &str,
        news: &AccountNews,
        now: UnixTime,
    ) -> Result<(), BookError> {
        let (assessment, before) = (self.contact(id)?.assessment, takeovers::load(&self.db, id)?);
        let follow = |signs: &mut Takeovers| signs.follow(aci, news, &assessment, now);
        let mut after = before.clone();
        follow(&mut after);
        if after == before {
            return Ok(());
        }
        self.write(|db| takeovers::change(db, id, follow).and_then(|()| index::refresh(db, id)))
    }

    /// The user's warned decision that these alarms, from [`Self::alarms_of`], are no takeover.
    pub fn end_takeovers(&mut self, id: ContactId, shown: &[Alarm]) -> Result<(), BookError> {
        let is_shown = |sign: &Takeover| {
            let alarm = Alarm::from(sign);
            shown
                .iter()
                .any(|it| (it.kind, &it.chat) == (alarm.kind, &alarm.chat))
        };
        self.write(|db| {
            takeovers::change(db, id, |signs| signs.end(is_shown))?;
            index::refresh(db, id)
        })
    }
}
