//! What the link to Signal Desktop may add to a history.

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Evidence, Number};

use super::chat::Key;
use super::filing::Paste;
use super::freshness::Cutoff;
use super::{Assessment, Chat, OwnKeys, Placement, Standing};

/// Says which Signal chat a chat in the book is. It goes by the ACI, Signal's account ID, and never
/// by a name, which anyone can choose.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tie {
    pub aci: String,
    /// Kept here because Signal forgets it when another account takes the number over.
    pub phone: Option<String>,
    /// When Signal stored the key.
    pub key_since_ms: i64,
    /// When Signal last noted another key in the chat, where that is known.
    pub key_left_ms: Option<i64>,
}

soapstone_protocol::redacted_debug!(Tie);

impl Tie {
    /// Whether the key has been away since the chat was tied with `earlier`.
    pub(super) fn has_come_back_since(&self, earlier: &Self) -> bool {
        self.aci == earlier.aci
            && self
                .key_left_ms
                .is_some_and(|at| at >= earlier.key_since_ms)
    }
}

impl Chat {
    /// Whether Signal is still at a key that this chat has left, by hand or on another device.
    fn is_ahead_of(&self, tie: &Tie, key: &Key) -> bool {
        let is_older = self
            .tie()
            .is_some_and(|own| tie.key_since_ms < own.key_since_ms);
        self.past.tied_key.as_ref() == Some(key) || (is_older && self.past.keys.contains(key))
    }
}

/// How a number and its proofs came to the book. The default is by hand.
#[derive(Clone, Debug, Default)]
pub struct Provenance {
    pub tie: Option<Tie>,
    pub saver: Saver,
}

/// Who saves a paste.
///
/// **The link adds no accounts:** a paste that the link saves by itself makes no account known,
/// because no one has looked at it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Saver {
    /// The user, who alone can make an account known.
    #[default]
    User,
    /// The user, from a message that was edited or may be from before the present key.
    UserFromDoubtfulMessage,
    /// The link, by itself.
    Link,
}

impl Assessment {
    /// Where a number from a Signal chat goes.
    ///
    /// **Ties go by Signal account:** it replaces the key of the chat that is tied to its Signal
    /// account. A chat that is tied to another keeps its key unless the user names that chat,
    /// because two Signal accounts may be two people.
    pub fn placement_for(
        &self,
        number: &Number,
        asked: &Placement,
        tie: Option<&Tie>,
        own: &OwnKeys,
    ) -> Placement {
        let Some(tie) = tie.filter(|_| self.chat_with_key(number, own).is_none()) else {
            return asked.clone();
        };
        let is_tied_elsewhere = self
            .only_chat_for(number)
            .is_some_and(|chat| chat.tie().is_some());
        match self.lines.iter().find(|chat| chat.is_tied_to(tie)) {
            // **Signal's key decides:** Signal has yet to hear of the key that the book has, or that key
            // is wrong. Its own stands beside it, which ends no warning.
            Some(chat) if chat.is_ahead_of(tie, &own.contact_key(number)) => Placement::NewChat,
            Some(chat) => Placement::Replaces {
                number: chat.number.clone(),
            },
            None if is_tied_elsewhere && *asked == Placement::Usual => Placement::NewChat,
            None => asked.clone(),
        }
    }

    /// Moves the paste's tie to the chat with its key. `holder` is that chat as it was, if the key
    /// was current already.
    ///
    /// **Signal's key decides:** the key that Signal has left goes. The one that it has moved to
    /// needs a fresh proof, unless the user filed it as the successor of the first: nothing else
    /// shows that it is not the older of the two.
    pub(super) fn follow_tie(&mut self, key: &Key, holder: Option<&Chat>, paste: &Paste) {
        let Some(tie) = paste.tie else { return };
        let mut ties = self.lines.iter().filter(|chat| chat.is_tied_to(tie));
        // Signal forgets a phone number that another account has taken, and the tie does not.
        let phone = tie
            .phone
            .clone()
            .or(ties.find_map(|chat| chat.tie()?.phone.clone()));
        let is_other = |chat: &Chat| chat.key != *key && chat.is_tied_to(tie);
        let has_stayed = holder.is_some_and(|chat| {
            chat.has_tied_key()
                && chat
                    .tie()
                    .is_some_and(|it| it.key_since_ms == tie.key_since_ms)
        });
        // A key that another device had from its Signal stays a rival while ours has not moved.
        let stays = |chat: &Chat| has_stayed && holder.is_some_and(|it| it.is_rival_of(chat));
        let left = self.take_chats(paste.step, |chat| {
            is_other(chat) && holder.is_some() && chat.has_tied_key() && !stays(chat)
        });
        for chat in self
            .lines
            .iter_mut()
            .filter(|chat| is_other(chat) && !stays(chat))
        {
            chat.past.untie();
        }
        let Some(chat) = self.lines.iter_mut().find(|chat| chat.key == *key) else {
            return;
        };
        // The key that Signal had before this one was the chat's when Signal stored it.
        let earlier = left
            .iter()
            .chain([&*chat])
            .filter(|it| it.is_tied_to(tie) && it.past.tied_key.as_ref() != Some(key));
        let stored_ms = earlier.filter_map(|it| Some(it.tie()?.key_since_ms)).max();
        chat.note_away(stored_ms.filter(|at| *at < tie.key_since_ms));
        for left in left {
            let is_successor = chat.past.keys.contains(&left.key) && left.proved().is_empty();
            chat.past.absorb(&left.past);
            if !is_successor {
                let cutoff = Cutoff {
                    replaced_by: [paste.step].into(),
                    last_sign_in: chat.past.last_sign_in,
                };
                chat.apply_cutoff(&cutoff, &self.memory.calendar, paste.clock);
            }
        }
        chat.past.tie = Some(Tie {
            phone,
            ..tie.clone()
        });
        chat.past.tied_key = Some(key.clone());
        chat.note_away(tie.key_left_ms);
    }

    /// Whether proofs from this saver are kept. Until the contact has a **First proof**, only the
    /// user's are: any other would use up the first proof and make no account known.
    pub fn takes_proofs_from(&self, saver: Saver) -> bool {
        saver == Saver::User || self.memory.first_proof.is_some()
    }

    /// Whether the link may save these proofs by itself: they prove a known account, or leave the
    /// chat at `DifferentAccounts`. Call it on an assessment that has filed them already.
    pub(crate) fn confirm_or_alarm(
        &self,
        number: &Number,
        evidence: &[Evidence],
        own: &OwnKeys,
        now_ms: i64,
    ) -> bool {
        let proves_known = |evidence: &Evidence| {
            self.known.contains(&evidence.identity().account)
                && self.counts(number, evidence, own, now_ms / 1000)
        };
        let standing = self
            .chat_with_key(number, own)
            .map(|chat| chat.standing(&self.known));
        !evidence.is_empty()
            && (evidence.iter().any(proves_known) || standing == Some(Standing::DifferentAccounts))
    }
}
