//! Searches messages for Soapstone blocks, from the newest back, so that a long history costs
//! nothing. Every message with blocks is handed over: a limit would let later ones bury an earlier.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::hash::{BuildHasher, RandomState};

use rusqlite::{Connection, Row};

use super::blocks::{only_blocks, only_for_all_chats};
use super::groups;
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
    "conversationId IN (SELECT id FROM conversations WHERE type = 'private' AND serviceId = ?1)";
const FROM_THEM_IN_GROUPS: &str = "sourceServiceId = ?1 AND conversationId IN (SELECT id FROM conversations WHERE type = 'group')";

#[derive(Default)]
pub struct Found {
    pub messages: Vec<Message>,
    pub notices: BTreeMap<Aci, Vec<Notice>>,
    pub counter: i64,
    pub posted_in: BTreeMap<String, String>,
}

/// Where a row is.
#[derive(Clone)]
enum Place {
    Private(Aci),
    Group(String),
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
    reads_groups: bool,
    /// By conversation ID. `None` for Note to Self, or a chat without a safety number.
    places: HashMap<String, Option<Place>>,
    posted_in: BTreeMap<String, String>,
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
        reads_groups: request.reads_groups,
        places: HashMap::new(),
        posted_in: BTreeMap::new(),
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
        posted_in: std::mem::take(&mut search.posted_in),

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
        let in_groups = if self.reads_groups {
            FROM_THEM_IN_GROUPS
        } else {
            "0"
        };
        let query =
            format!("{SELECT} WHERE ({IN_CHAT} OR {in_groups}) AND body LIKE '%soapstone%'");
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
        let sender = Aci::parse(text(row, 3)?).filter(|aci| aci != self.own);
        let (chat, group) = match (self.place(text(row, 2)?)?, &sender) {
            (Some(Place::Private(chat)), _) => (chat, None),
            (Some(Place::Group(group)), Some(sender)) if !is_notice => {
                (sender.clone(), Some(group))
            }
            _ => return Ok(()),
        };
        if is_notice {
            if let Some(known) = self.memory.notices.get_mut(&chat) {
                known.insert(notice(row)?);
            }
            return Ok(());
        }
        let take_blocks = if group.is_some() {
            only_for_all_chats
        } else {
            only_blocks
        };
        let hash = self.memory.hasher.hash_one((body, group.is_some()));
        let blocks = self
            .memory
            .blocks
            .entry(hash)
            .or_insert_with(|| take_blocks(body));
        if let Some(blocks) = blocks.clone().filter(|_| sender.as_ref() == Some(&chat)) {
            self.posted_in.extend(group.map(|group| (id.into(), group)));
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

    fn place(&mut self, conversation: &str) -> Result<Option<Place>, SignalError> {
        if !self.places.contains_key(conversation) {
            let group = if self.reads_groups {
                groups::ID
            } else {
                "NULL"
            };
            let query = format!("SELECT type, serviceId, {group} FROM conversations WHERE id = ?");
            let mut select = self.db.prepare_cached(&query)?;
            let place = match select.query([conversation])?.next()? {
                Some(row) if text(row, 0)? == "private" => {
                    let aci = Aci::parse(text(row, 1)?).filter(|aci| aci != self.own);
                    aci.map(Place::Private)
                }
                Some(row) if text(row, 0)? == "group" && self.reads_groups => {
                    Some(Place::Group(text(row, 2)?.into()))
                }
                _ => None,
            };
            self.places.insert(conversation.into(), place);
        }
        Ok(self.places[conversation].clone())
    }
}
