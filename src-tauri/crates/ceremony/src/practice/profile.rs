//! Stands in for Signal Desktop's profile, so that the link can be practised too.

use std::collections::BTreeMap;

use soapstone_protocol::{Half, Number};
use soapstone_providers::random;
use soapstone_signal::{Aci, Chat, Identity, Message, Profile, Reading};

use crate::{Trial, now_ms};

const OWN_ACI: &str = "00000000-0000-4000-8000-000000000001";
const FRIENDS_ACI: &str = "00000000-0000-4000-8000-000000000002";
const THIEFS_ACI: &str = "00000000-0000-4000-8000-000000000003";
const FRIENDS_PHONE: &str = "+12025550100";
const FRIENDS_NAME: &str = "Sample Sam";

pub(super) struct PretendProfile {
    own: Identity,
    chat: Chat,
    /// The friend's own chat, while a thief has their phone number.
    left: Option<Chat>,
    messages: Vec<Message>,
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

    pub fn receive(&mut self, blocks: &str) {
        let counter = self.messages.len() as i64;
        self.messages.push(Message {
            id: counter.to_string(),
            chat: self.chat.identity.aci.clone(),
            counter,
            received_ms: now_ms().max(self.chat.key_since_ms + 1),
            is_edited: false,
            blocks: blocks.into(),
        });
    }

    pub fn reading(&self) -> Reading {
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
            snapshot: self.reading().into(),
        }
    }
}
