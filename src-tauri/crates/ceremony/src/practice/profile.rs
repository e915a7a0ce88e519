//! Stands in for Signal Desktop's profile, so that the link can be practised too.

use std::collections::BTreeMap;

use soapstone_protocol::{Half, Number};
use soapstone_providers::random;
use soapstone_signal::{Aci, Chat, Group, Identity, Message, Profile, Reading, Snapshot};

use crate::{Trial, now_ms};

const OWN_ACI: &str = "00000000-0000-4000-8000-000000000001";
const FRIENDS_ACI: &str = "00000000-0000-4000-8000-000000000002";
const THIEFS_ACI: &str = "00000000-0000-4000-8000-000000000003";
const FRIENDS_PHONE: &str = "+12025550100";
pub(super) const GROUPS_NAME: &str = "Sample Desk";
const FRIENDS_NAME: &str = "Sample Sam";

pub(super) struct PretendProfile {
    own: Identity,
    chat: Chat,
    /// The friend's own chat, while a thief has their phone number.
    left: Option<Chat>,
    messages: Vec<Message>,
    /// The group's other members, once there is one.
    colleagues: Vec<Chat>,
    /// The IDs of the messages that were posted there.
    posted: Vec<String>,
}

fn new_identity(aci: &str) -> Identity {
    Identity::new(Aci::parse(aci).expect("it is a UUID"), random())
}

impl PretendProfile {
    pub fn new() -> Self {
        let chat = Chat {
            identity: new_identity(FRIENDS_ACI),
            key_since_ms: now_ms(),
            name: FRIENDS_NAME.into(),
            phone: Some(FRIENDS_PHONE.into()),
            is_active: true,
        };
        Self {
            own: new_identity(OWN_ACI),
            chat,
            left: None,
            messages: Vec::new(),
            colleagues: Vec::new(),
            posted: Vec::new(),
        }
    }

    pub fn own_half(&self) -> Half {
        self.own.half()
    }

    pub fn number(&self) -> Number {
        Number::from_halves(&self.own_half(), &self.chat.identity.half())
    }

    pub fn take_over(&mut self) {
        self.left.get_or_insert_with(|| Chat {
            phone: None,
            ..self.chat.clone()
        });
        self.chat.identity = new_identity(THIEFS_ACI);
        self.chat.key_since_ms = now_ms();
    }

    /// The friend's own account has the phone number again, if it had lost it.
    pub fn change_key(&mut self) {
        self.left = None;
        self.chat.identity = new_identity(FRIENDS_ACI);
        self.chat.key_since_ms = now_ms();
    }

    /// Puts someone into the group, and returns their half.
    pub fn add_colleague(&mut self, name: &str, phone: &str) -> Half {
        let aci = format!(
            "00000000-0000-4000-8000-{:012}",
            100 + self.colleagues.len()
        );
        let identity = new_identity(&aci);
        let half = identity.half();
        self.colleagues.push(Chat {
            identity,
            key_since_ms: now_ms(),
            name: name.into(),
            phone: Some(phone.into()),
            is_active: false,
        });
        half
    }

    pub fn has_group(&self) -> bool {
        !self.colleagues.is_empty()
    }

    /// The last colleague posts in the group.
    pub fn post(&mut self, blocks: &str) {
        if let Some(sender) = self.colleagues.last().cloned() {
            self.posted.push(self.messages.len().to_string());
            self.receive_from(&sender, blocks);
        }
    }

    pub fn receive(&mut self, blocks: &str) {
        self.receive_from(&self.chat.clone(), blocks);
    }

    fn receive_from(&mut self, sender: &Chat, blocks: &str) {
        let counter = self.messages.len() as i64;
        self.messages.push(Message {
            id: counter.to_string(),
            chat: sender.identity.aci.clone(),
            counter,
            received_ms: now_ms().max(sender.key_since_ms + 1),
            is_edited: false,
            blocks: blocks.into(),
        });
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = Snapshot::from(self.reading());
        let friend = self.left.as_ref().unwrap_or(&self.chat);
        let members = self
            .colleagues
            .iter()
            .chain([friend])
            .map(|it| it.identity.aci.clone());
        let group = self
            .has_group()
            .then(|| Group::new("practice", GROUPS_NAME, members));
        snapshot.set_group(group, &self.posted);
        snapshot
    }

    fn reading(&self) -> Reading {
        Reading {
            own: self.own.clone(),
            version: 0,
            is_running: true,
            is_confined: true,
            keys_digest: String::new(),
            chats: Some(
                [&self.chat]
                    .into_iter()
                    .chain(&self.left)
                    .chain(&self.colleagues)
                    .cloned()
                    .collect(),
            ),
            messages: self.messages.clone(),
            key_notices: BTreeMap::new(),
            key_notice_times: Vec::new(),
            counter: self.messages.len() as i64,
        }
    }

    pub fn trial(&self) -> Trial {
        Trial {
            profile: Profile {
                folder: FRIENDS_NAME.into(),
            },
            snapshot: self.snapshot(),
        }
    }
}
