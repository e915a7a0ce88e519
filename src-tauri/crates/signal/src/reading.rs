//! All that passes between the reader process and the rest of Soapstone.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::key_record::Notice;
use crate::{Aci, Identity, Prompt};

#[derive(Serialize, Deserialize)]
pub(crate) struct Request {
    pub folder: PathBuf,
    pub prompt: Prompt,
    pub scope: Scope,
    /// The chats are left out if they still have this digest.
    pub keys_digest: Option<String>,
    /// The IDs of messages to read again, since Signal edits and completes them in place.
    pub again: Vec<String>,
    /// Chats whose key-change notices are wanted, besides those with a message.
    #[serde(default)]
    pub notices_of: Vec<Aci>,
    /// The user has agreed to that.
    #[serde(default)]
    pub reads_groups: bool,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Answer {
    pub reading: Reading,
    /// Left out when the chats are.
    pub people: Vec<Person>,
    pub notices: BTreeMap<Aci, Vec<Notice>>,
    /// `None` if they were not asked for. They are left out when the chats are.
    pub groups: Option<Vec<Group>>,
    /// The group of each message that was posted in one, by their IDs.
    pub posted_in: BTreeMap<String, String>,
}

/// Which messages are searched for blocks.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    NoMessages,
    /// Those that arrived after this time.
    Since {
        ms: i64,
    },
    /// Those after this value of Signal's counter.
    After {
        counter: i64,
    },
    /// The latest with blocks in one chat, of any age.
    Chat(Aci),
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Reading {
    pub own: Identity,
    /// The version of Signal's database.
    pub version: i64,
    pub is_running: bool,
    /// Whether the system kept the reader from the network, and from writing.
    pub is_confined: bool,
    pub keys_digest: String,
    /// Private chats with a safety number, the latest first. `None` if they have not changed.
    pub chats: Option<Vec<Chat>>,
    pub messages: Vec<Message>,
    /// For each chat, the counter of its last "safety number changed" notice among the messages
    /// searched.
    pub key_notices: BTreeMap<Aci, i64>,
    /// For [`Scope::Chat`], when each of its notices was written, the latest first.
    pub key_notice_times: Vec<i64>,
    /// The highest counter among the messages searched.
    pub counter: i64,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Chat {
    pub identity: Identity,
    /// When Signal stored the key.
    pub key_since_ms: i64,
    /// The contact may have chosen this.
    pub name: String,
    /// `None` also where Signal hides it.
    pub phone: Option<String>,
    /// Whether it shows in Signal's list. Signal also has a chat for each member of a group.
    pub is_active: bool,
}

/// An incoming message with Soapstone blocks, less everything else in it.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    pub id: String,
    /// Who sent it, in their private chat or in a group.
    pub chat: Aci,

    /// Signal's count of what it has received.
    pub counter: i64,
    pub received_ms: i64,
    pub is_edited: bool,
    pub blocks: String,
}

/// Another Signal account, whether or not Signal has a key for it.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Person {
    pub aci: Aci,
    pub name: String,
    /// For comparing only, as Signal may hide it. [`Chat::phone`] is the one to show.
    pub phone: Option<String>,
    pub is_active: bool,
    /// This Signal Desktop has stored no other key for them.
    pub has_first_key: bool,
    /// The user has marked their key as verified in Signal.
    pub is_verified: bool,
    /// Since when Signal has taken the account for unregistered.
    pub gone_since_ms: Option<i64>,
    /// The start of the day on which Signal last asked its server for their key.
    pub looked_up_ms: Option<i64>,
}

/// The user is left out of both lists. An ID that is no ACI is someone whom Signal knows only by
/// phone number.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    pub id: String,
    /// Any member may have chosen this.
    pub name: String,
    pub members: BTreeSet<String>,
    /// They can read nothing until they join.
    pub invited: BTreeSet<String>,
    /// Signal no longer hears who is in it.
    pub is_left: bool,
}

impl Group {
    /// For a snapshot that stands in for Signal.
    pub fn new(id: &str, name: &str, members: impl IntoIterator<Item = Aci>) -> Self {
        Self {
            id: id.into(),
            name: name.into(),
            members: members.into_iter().map(|it| it.as_str().into()).collect(),
            invited: BTreeSet::new(),
            is_left: false,
        }
    }
}

impl From<&Chat> for Person {
    fn from(chat: &Chat) -> Self {
        Self {
            aci: chat.identity.aci.clone(),
            name: chat.name.clone(),
            phone: chat.phone.clone(),
            is_active: chat.is_active,
            has_first_key: false,
            is_verified: false,
            gone_since_ms: None,
            looked_up_ms: None,
        }
    }
}

soapstone_protocol::redacted_debug!(Chat, Group, Message, Person);
