//! The ways in which a number and its proofs reach the book.

use soapstone_protocol::{Number, Proven, UnixTime};

use super::actions::{Act, LinkSaver};
use super::device::Shown;
use crate::{Book, BookError, Name, Placement, Provenance, Saver, Tie};

#[derive(Clone, Copy)]
pub enum Way {
    /// `over` is the position of the chat whose key the user says it replaces.
    ByHand { over: Option<usize> },
    /// With the time at which Signal stored the key.
    Linked(LinkSaver, UnixTime),
}

pub const BOBS_ACI: &str = "Bob's ACI";

/// With no word of earlier keys, as where Signal's notices have been deleted.
pub fn bobs_tie(key_since: UnixTime) -> Tie {
    Tie {
        aci: BOBS_ACI.into(),
        key_since_ms: key_since * 1000,
        ..Tie::default()
    }
}

impl Way {
    pub fn of(act: Act, key_since: UnixTime) -> Self {
        match act {
            Act::Link { saver, .. } => Self::Linked(saver, key_since),
            Act::File { over, .. } => Self::ByHand { over },
            _ => unreachable!("nothing else files a number"),
        }
    }

    pub fn save(
        self,
        book: &mut Book,
        shown: Option<&Shown>,
        name: &str,
        number: &Number,
        proofs: &[Proven],
        now_ms: i64,
    ) -> Result<(), BookError> {
        let name = Name::new(name)?;
        match self {
            Self::ByHand { over } => {
                let named = shown
                    .zip(over)
                    .map(|(shown, over)| shown.assessment.chats()[over].number.clone());
                let placement =
                    named.map_or(Placement::NewChat, |number| Placement::Replaces { number });
                book.file(&name, number, proofs, &placement, now_ms)
                    .map(drop)
            }
            Self::Linked(LinkSaver::Link, key_since) => {
                let tie = bobs_tie(key_since);
                let id = shown.ok_or(BookError::NoSuchContact)?.id;
                book.follow_key(id, &tie, number, now_ms)?;
                book.follow_proofs(id, &tie, number, proofs, now_ms)
                    .map(drop)
            }
            Self::Linked(LinkSaver::User, key_since) => {
                let provenance = Provenance {
                    tie: Some(bobs_tie(key_since)),
                    saver: Saver::UserFromDoubtfulMessage,
                };
                book.file_from(
                    &name,
                    number,
                    proofs,
                    &Placement::NewChat,
                    &provenance,
                    now_ms,
                )
                .map(drop)
            }
        }
    }
}
