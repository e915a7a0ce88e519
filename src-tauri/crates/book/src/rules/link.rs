//! What the link to Signal Desktop may add to a history.

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Evidence, Number};

use super::{Assessment, OwnKeys, Placement, Standing};

/// The Signal chat that a chat in the book is. It goes by the ACI, and never by a name.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tie {
    pub aci: String,
    /// Signal forgets this when another account takes the number over.
    pub phone: Option<String>,
    /// When Signal stored the key.
    pub key_since_ms: i64,
    /// When Signal noted another key, if this one has left and come back between two readings.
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

/// How a number and its proofs came to the book. The default is by hand.
#[derive(Clone, Debug, Default)]
pub struct Provenance {
    pub tie: Option<Tie>,
    pub saver: Saver,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Saver {
    /// Only this can make an account known.
    #[default]
    User,
    /// The user, from a message that was edited or may be from before the present key.
    UserFromDoubtfulMessage,
    /// The link, by itself.
    Link,
}

impl Assessment {
    /// A tied chat takes its Signal chat's numbers, and is never taken for another one unasked.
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
            Some(chat) => Placement::Replaces {
                number: chat.number.clone(),
            },
            None if is_tied_elsewhere && *asked == Placement::Usual => Placement::NewChat,
            None => asked.clone(),
        }
    }

    /// Proofs that cannot make an account known must not use up the contact's first proof.
    pub fn takes_proofs_from(&self, saver: Saver) -> bool {
        saver == Saver::User || self.memory.first_proof.is_some()
    }

    /// Whether the link may save these by itself, given what they have led to here: they prove a
    /// known account, or raise the alarm.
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
