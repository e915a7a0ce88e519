//! Searches messages for Soapstone blocks, from the newest back, so that a long history costs
//! nothing. Every message with blocks is handed over: a limit would let later ones bury an earlier.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::hash::{BuildHasher, RandomState};

use rusqlite::{Connection, OptionalExtension, Row};

use super::blocks::only_blocks;
use crate::key_record::Notice;
use crate::reading::Request;
use crate::{Aci, Message, Scope, SignalError};

/// Rows lie nearly in the order of their arrival, and an edit changes one in place. So the search
/// goes on for this many past the end of its scope.
const OVERRUN: usize = 100;

/// Only a body can hold a block: a quote or a link's preview is in `json`. No other body leaves
/// SQLite.
const SELECT: &str = "
    SELECT id, type, conversationId, sourceServiceId, CAST(received_at AS INTEGER),
        CAST(coalesce(received_at_ms, sent_at) AS INTEGER),
        CASE WHEN type = 'incoming' AND body LIKE '%soapstone%' AND storyId IS NULL
            AND NOT coalesce(isErased, 0) AND NOT coalesce(isViewOnce, 0) THEN body END,
        received_at_ms IS NULL
    FROM messages";
const IN_CHAT: &str =
    "conversationId IN (SELECT id FROM conversations WHERE type = 'private' AND serviceId = ?)";

#[derive(Default)]
pub struct Found {
    pub messages: Vec<Message>,
    pub notices: BTreeMap<Aci, Vec<Notice>>,
    pub counter: i64,
}

/// What earlier readings have worked out, so that a flood of messages is paid for once.
#[derive(Default)]
pub struct Memory {
    hasher: RandomState,
    /// By the hash of a body.
    blocks: HashMap<u64, Option<String>>,
    /// All those of the chats that have been asked about.
    notices: HashMap<Aci, BTreeSet<Notice>>,
}

struct Search<'a> {
    db: &'a Connection,
    own: &'a Aci,
    /// By conversation ID. `None` for a group, Note to Self, or a chat without a safety number.
    acis: HashMap<String, Option<Aci>>,
    memory: &'a mut Memory,
    /// By their IDs.
    messages: HashMap<String, Message>,
    counter: i64,
}

pub fn search(
    db: &Connection,
    request: &Request,
    own: &Aci,
    memory: &mut Memory,
) -> Result<Found, SignalError> {
    let mut search = Search {
        db,
        own,
        acis: HashMap::new(),
        memory,
        messages: HashMap::new(),
        counter: 0,
    };
    match &request.scope {
        Scope::NoMessages => {}
        Scope::Since { ms } => search.walk_back(5, *ms)?,
        Scope::After { counter } => search.walk_back(4, *counter)?,
        Scope::Chat(aci) => search.walk_chat(aci)?,
    }
    for id in &request.again {
        if !search.messages.contains_key(id) {
            let mut by_id = db.prepare_cached(&format!("{SELECT} WHERE id = ?"))?;
            if let Some(row) = by_id.query([id])?.next()? {
                search.take(row)?;
            }
        }
    }
    let mut found = Found {
        messages: std::mem::take(&mut search.messages).into_values().collect(),
        counter: search.counter,
        ..Found::default()
    };
    found
        .messages
        .sort_by(|a, b| (a.counter, &a.id).cmp(&(b.counter, &b.id)));
    let mut asked = Vec::from_iter(&request.notices_of);
    if let Scope::Chat(aci) = &request.scope {
        asked.push(aci);
    }
    for aci in &asked {
        search.memory.notices.remove(*aci);
    }
    for aci in asked
        .into_iter()
        .chain(found.messages.iter().map(|it| &it.chat))
    {
        found.notices.insert(aci.clone(), search.notices(aci)?);
    }
    Ok(found)
}

impl Found {
    pub fn last_notices(&self) -> BTreeMap<Aci, i64> {
        let last = |(aci, notices): (&Aci, &Vec<Notice>)| {
            Some((aci.clone(), notices.iter().map(|it| it.counter).max()?))
        };
        self.notices.iter().filter_map(last).collect()
    }

    /// The latest first.
    pub fn notice_times(&self, scope: &Scope) -> Vec<i64> {
        let Scope::Chat(aci) = scope else {
            return Vec::new();
        };
        Vec::from_iter(self.notices[aci].iter().rev().map(|notice| notice.at_ms))
    }
}

fn number(row: &Row, column: usize) -> Result<i64, SignalError> {
    Ok(row.get::<_, Option<i64>>(column)?.unwrap_or_default())
}

fn text<'a>(row: &'a Row, column: usize) -> Result<&'a str, SignalError> {
    Ok(row.get_ref(column)?.as_str().unwrap_or_default())
}

fn notice(row: &Row) -> Result<Notice, SignalError> {
    Ok(Notice {
        counter: number(row, 4)?,
        at_ms: number(row, 5)?,
        is_imported: row.get(7)?,
    })
}

impl Search<'_> {
    /// Takes the rows whose `column` is over `start`.
    fn walk_back(&mut self, column: usize, start: i64) -> Result<(), SignalError> {
        let mut select = self.db.prepare(&format!("{SELECT} ORDER BY rowid DESC"))?;
        let (mut rows, mut past_the_end) = (select.query([])?, 0);
        while let Some(row) = rows.next()?.filter(|_| past_the_end < OVERRUN) {
            let is_in_scope = number(row, column)? > start;
            past_the_end = if is_in_scope { 0 } else { past_the_end + 1 };
            self.take(row)?;
        }
        Ok(())
    }

    fn walk_chat(&mut self, aci: &Aci) -> Result<(), SignalError> {
        let query = format!("{SELECT} WHERE {IN_CHAT} AND body LIKE '%soapstone%'");
        let mut select = self.db.prepare(&query)?;
        let mut rows = select.query([aci.as_str()])?;
        while let Some(row) = rows.next()? {
            self.take(row)?;
        }
        Ok(())
    }

    fn notices(&mut self, aci: &Aci) -> Result<Vec<Notice>, SignalError> {
        if !self.memory.notices.contains_key(aci) {
            let query = format!("{SELECT} WHERE {IN_CHAT} AND type = 'keychange'");
            let mut select = self.db.prepare_cached(&query)?;
            let all: Result<_, _> = select.query_and_then([aci.as_str()], notice)?.collect();
            self.memory.notices.insert(aci.clone(), all?);
        }
        Ok(self.memory.notices[aci].iter().copied().collect())
    }

    fn take(&mut self, row: &Row) -> Result<(), SignalError> {
        let (id, counter, body) = (text(row, 0)?, number(row, 4)?, text(row, 6)?);
        self.counter = self.counter.max(counter);
        let is_notice = text(row, 1)? == "keychange";
        if !is_notice && body.is_empty() {
            return Ok(());
        }
        let Some(chat) = self.private_chat(text(row, 2)?)? else {
            return Ok(());
        };
        if is_notice {
            if let Some(known) = self.memory.notices.get_mut(&chat) {
                known.insert(notice(row)?);
            }
            return Ok(());
        }
        let blocks = self.memory.blocks.entry(self.memory.hasher.hash_one(body));
        let blocks = blocks.or_insert_with(|| only_blocks(body)).clone();
        let is_from_them = Aci::parse(text(row, 3)?).as_ref() == Some(&chat);
        if let Some(blocks) = blocks.filter(|_| is_from_them) {
            let mut is_edited = self.db.prepare_cached(
                "SELECT json_extract(json, '$.editHistory') IS NOT NULL FROM messages WHERE id = ?",
            )?;
            let message = Message {
                id: id.into(),
                chat,
                counter,
                received_ms: number(row, 5)?,
                is_edited: is_edited.query_row([id], |row| row.get(0))?,
                blocks,
            };
            self.messages.insert(id.into(), message);
        }
        Ok(())
    }

    fn private_chat(&mut self, conversation: &str) -> Result<Option<Aci>, SignalError> {
        if !self.acis.contains_key(conversation) {
            let query = "SELECT serviceId FROM conversations WHERE id = ? AND type = 'private'";
            let mut select = self.db.prepare_cached(query)?;
            let id: Option<Option<String>> = select
                .query_row([conversation], |row| row.get(0))
                .optional()?;
            let aci = id.flatten().as_deref().and_then(Aci::parse);
            self.acis
                .insert(conversation.into(), aci.filter(|aci| aci != self.own));
        }
        Ok(self.acis[conversation].clone())
    }
}
