//! What the link to Signal Desktop may add to a history.

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Evidence, Number};

use super::{Assessment, OwnKeys, Placement, Standing};

/// Says which Signal chat a chat in the book is. It goes by the ACI, Signal's account ID, and never
/// by a name, which anyone can choose.
#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tie {
    pub aci: String,
    /// Kept here because Signal forgets it when another account takes the number over.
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
            Some(chat) => Placement::Replaces {
                number: chat.number.clone(),
            },
            None if is_tied_elsewhere && *asked == Placement::Usual => Placement::NewChat,
            None => asked.clone(),
        }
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
