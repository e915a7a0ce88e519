//! Keeps the book's keys in step with Signal's.

use std::collections::{HashMap, HashSet};

use soapstone_book::{ContactId, SignalChat, Tie, Whose};
use soapstone_protocol::Number;
use soapstone_signal::{Chat, Snapshot};

use crate::{AlertKind, Installation, Problem, now, now_ms};

pub(super) fn tie_to(chat: &Chat) -> Tie {
    Tie {
        aci: chat.identity.aci.as_str().to_owned(),
        phone: chat.phone.clone(),
        key_since_ms: chat.key_since_ms,
        key_left_ms: None,
    }
}

pub(super) fn by_aci(snapshot: &Snapshot) -> HashMap<&str, &Chat> {
    snapshot
        .chats
        .iter()
        .map(|chat| (chat.identity.aci.as_str(), chat))
        .collect()
}

impl Installation {
    pub(super) fn follow_keys(&self, snapshot: &Snapshot) -> Result<(), Problem> {
        self.follow_own_key(snapshot)?;
        let (filed, own) =
            self.with_book(|book| Ok((book.signal_chats_of_tied()?, book.own_keys()?)))?;
        let chats = by_aci(snapshot);
        let has: HashSet<_> = filed
            .iter()
            .map(|chat| (chat.contact, &chat.number))
            .collect();
        let mut followed = HashSet::new();
        for SignalChat {
            contact,
            number: before,
            tie,
            ..
        } in &filed
        {
            let Some(tie) = tie else { continue };
            let Some(chat) = chats.get(tie.aci.as_str()) else {
                continue;
            };
            let number = self.link.number(snapshot, chat);
            if number == *before {
                self.follow_same_key(*contact, tie, chat, &number)?;
                continue;
            }
            // The contact may have that number beside another device's, which only a proof settles.
            if has.contains(&(*contact, &number)) || !followed.insert((*contact, number.clone())) {
                continue;
            }
            // Where only the user's half is new, the contact's key may still have been away.
            let is_own_change = own.whose(before, &number) == Whose::Yours;
            let tie = if is_own_change {
                self.renewed(tie, chat)?
            } else {
                tie_to(chat)
            };
            self.write_for_link(|book| book.follow_key(*contact, &tie, &number, now_ms()))?;
            if !is_own_change || tie.key_left_ms.is_some() {
                self.raise_about(*contact, AlertKind::KeyChanged)?;
            }
        }
        Ok(())
    }

    /// A new time for the same key comes from one of Signal's syncs, or from a key that has left
    /// and come back.
    fn renewed(&self, earlier: &Tie, chat: &Chat) -> Result<Tie, Problem> {
        let mut tie = tie_to(chat);
        if tie.key_since_ms != earlier.key_since_ms {
            let profile = self.linked()?.profile;
            tie.key_left_ms = profile.key_left_at(&chat.identity.aci, earlier.key_since_ms)?;
        }
        Ok(tie)
    }

    fn follow_same_key(
        &self,
        contact: ContactId,
        earlier: &Tie,
        chat: &Chat,
        number: &Number,
    ) -> Result<(), Problem> {
        let has_new_phone = chat.phone.is_some() && chat.phone != earlier.phone;
        if !has_new_phone && chat.key_since_ms == earlier.key_since_ms {
            return Ok(());
        }
        let tie = self.renewed(earlier, chat)?;
        self.write_for_link(|book| book.follow_key(contact, &tie, number, now_ms()))?;
        if tie.key_left_ms.is_some() {
            self.raise_about(contact, AlertKind::KeyChanged)?;
        }
        Ok(())
    }

    fn follow_own_key(&self, snapshot: &Snapshot) -> Result<(), Problem> {
        let (half, earlier) = (self.link.half(&snapshot.own), self.linked()?.own_half);
        let own = self.with_book(|book| book.own_keys())?;
        // A Signal that has not heard of a reinstall yet does not bring the old half back.
        if half == earlier && (own.current.contains_key(&half) || own.former.contains_key(&half)) {
            return Ok(());
        }
        self.write_for_link(|book| book.follow_own_half(&half, Some(&earlier), now()))?;
        self.change_link(|settings| settings.own_half = half)
    }
}
