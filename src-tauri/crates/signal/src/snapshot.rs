//! What is known of Signal's profile, kept up to date by small readings.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::key_record::Notice;
use crate::reading::Answer;
use crate::{Aci, Chat, Group, Identity, KeyRecord, Message, Person, Reading};

#[derive(Clone, PartialEq, Eq)]
pub struct Snapshot {
    pub own: Identity,
    pub version: i64,
    pub is_running: bool,
    pub is_confined: bool,
    /// The latest first.
    pub chats: Vec<Chat>,
    /// The oldest first.
    pub messages: Vec<Message>,
    pub(crate) keys_digest: String,
    people: Arc<BTreeMap<Aci, Person>>,
    /// Of the chats with a message.
    notices: BTreeMap<Aci, Vec<Notice>>,
    pub counter: i64,
    groups: Option<Arc<Vec<Group>>>,
    posted_in: BTreeMap<String, String>,
}

impl From<Reading> for Snapshot {
    fn from(reading: Reading) -> Self {
        let undated = |(aci, &counter): (&Aci, &i64)| {
            let notice = Notice {
                at_ms: 0,
                counter,
                is_imported: true,
            };
            (aci.clone(), vec![notice])
        };
        let answer = Answer {
            people: reading.chats.iter().flatten().map(Person::from).collect(),
            notices: reading.key_notices.iter().map(undated).collect(),
            groups: None,
            posted_in: BTreeMap::new(),
            reading,
        };
        Self::of(answer, None)
    }
}

impl Snapshot {
    /// `earlier` fills in what the answer leaves out as unchanged.
    pub(crate) fn of(answer: Answer, earlier: Option<&Self>) -> Self {
        let mut reading = answer.reading;
        reading.messages.sort_by_key(|message| message.counter);
        let groups = match (&reading.chats, earlier) {
            (None, Some(earlier)) => earlier.groups.clone(),
            _ => answer.groups.map(Arc::new),
        };
        let (chats, people) = match (reading.chats, earlier) {
            (None, Some(earlier)) => (earlier.chats.clone(), earlier.people.clone()),
            (chats, _) => {
                let people = answer.people.into_iter().map(|it| (it.aci.clone(), it));
                (chats.unwrap_or_default(), Arc::new(people.collect()))
            }
        };
        Self {
            own: reading.own,
            version: reading.version,
            is_running: reading.is_running,
            is_confined: reading.is_confined,
            chats,
            messages: reading.messages,
            keys_digest: reading.keys_digest,
            people,
            groups,
            posted_in: answer.posted_in,
            notices: answer.notices,
            counter: earlier.map_or(reading.counter, |it| it.counter.max(reading.counter)),
        }
    }

    /// Adds or replaces a person, in a snapshot that stands in for Signal.
    pub fn set_person(&mut self, person: Person) {
        Arc::make_mut(&mut self.people).insert(person.aci.clone(), person);
    }

    /// Sets the one group and the IDs of its messages, in a snapshot that stands in for Signal.
    pub fn set_group(&mut self, group: Option<Group>, messages: &[String]) {
        let posted = group
            .iter()
            .flat_map(|it| messages.iter().map(|id| (id.clone(), it.id.clone())));
        self.posted_in = posted.collect();
        self.groups = Some(Arc::new(Vec::from_iter(group)));
    }

    /// By name. `None` if they were not read.
    pub fn groups(&self) -> Option<&[Group]> {
        self.groups.as_deref().map(Vec::as_slice)
    }

    pub fn group(&self, id: &str) -> Option<&Group> {
        self.groups()?.iter().find(|group| group.id == id)
    }

    /// The ID of the group that the message was posted in, if it was.
    pub fn posted_in(&self, message: &Message) -> Option<&str> {
        self.posted_in.get(&message.id).map(String::as_str)
    }

    pub fn chat(&self, aci: &Aci) -> Option<&Chat> {
        self.chats.iter().find(|chat| chat.identity.aci == *aci)
    }

    pub fn person(&self, aci: &Aci) -> Option<&Person> {
        self.people.get(aci)
    }

    pub fn people(&self) -> impl Iterator<Item = &Person> {
        self.people.values()
    }

    /// Signal does not record which key a message came under. See [`KeyRecord::covers`].
    pub fn is_under_present_key(&self, message: &Message) -> bool {
        self.chat(&message.chat)
            .is_some_and(|chat| self.key_record(chat, &self.notices).covers(message))
    }

    pub(crate) fn key_record(
        &self,
        chat: &Chat,
        notices: &BTreeMap<Aci, Vec<Notice>>,
    ) -> KeyRecord {
        let aci = &chat.identity.aci;
        KeyRecord {
            since_ms: chat.key_since_ms,
            is_first: self.person(aci).is_some_and(|it| it.has_first_key),
            is_verified: self.person(aci).is_some_and(|it| it.is_verified),
            notices: notices.get(aci).cloned().unwrap_or_default(),
        }
    }

    /// Whether anything but the counter differs.
    pub fn differs_from(&self, other: &Self) -> bool {
        (self.is_running, &self.notices) != (other.is_running, &other.notices)
            || self.messages != other.messages
            || self.groups != other.groups
            || !self.has_same_people(other)
    }

    /// Whether every key, name and phone number is the same.
    pub fn has_same_people(&self, other: &Self) -> bool {
        self.own == other.own && self.chats == other.chats && self.people == other.people
    }
}
