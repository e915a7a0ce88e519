//! Making a proof for all chats, and noting who has had it.

use soapstone_book::{ContactId, Name};
use soapstone_protocol::{Half, Number, OwnProof};
use soapstone_providers::{Draft, Provider};
use soapstone_signal::Prompt;

use crate::installation::link::Depth;
use crate::{Installation, Problem, TaskError, now_ms};

/// A key that the user has just read from their own Signal Desktop. Nothing else makes one.
#[derive(Clone, PartialEq)]
pub struct OwnKey(pub(crate) Half);

impl Installation {
    pub fn read_own_key(&self) -> Result<OwnKey, Problem> {
        self.read_signal(Depth::Keys, Prompt::Allowed, |snapshot| {
            self.follow_keys(snapshot)?;
            Ok(OwnKey(self.link.half(&snapshot.own)))
        })
    }

    /// Rule 11: each sign-in reads the key anew. It must still be the one that the user began with.
    pub fn draft_for_all_chats(
        &self,
        provider: &Provider,
        began_with: &OwnKey,
    ) -> Result<Draft, Problem> {
        let own = self.read_own_key()?;
        if own != *began_with {
            return Err(TaskError::FormerKey.into());
        }
        Ok(Draft::for_all_chats(provider, own.0))
    }

    /// Notes proofs for all chats in a contact's timeline, which settles a proof that is owed.
    pub fn disclose_to(
        &self,
        name: &Name,
        own: &OwnKey,
        proofs: &[OwnProof],
    ) -> Result<(), Problem> {
        self.disclose_in_chats(self.add_contact(name)?, None, own, proofs)
    }

    /// In the contact's chat with this ACI, or else in all their Signal chats.
    pub(super) fn disclose_in_chats(
        &self,
        id: ContactId,
        aci: Option<&str>,
        own: &OwnKey,
        proofs: &[OwnProof],
    ) -> Result<(), Problem> {
        self.with_book(|book| {
            let keys = book.own_keys()?;
            for held in book.signal_chats_of(id)? {
                let is_meant = aci.is_none_or(|aci| held.tie.is_some_and(|tie| tie.aci == aci));
                if let Some((_, theirs)) = keys.split(&held.number).filter(|_| is_meant) {
                    book.disclose(
                        &held.name,
                        &Number::from_halves(&own.0, &theirs),
                        proofs,
                        now_ms(),
                    )?;
                }
            }
            Ok(())
        })
    }
}
