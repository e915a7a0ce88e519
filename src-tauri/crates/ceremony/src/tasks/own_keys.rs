//! The user's word on which halves are theirs.

use soapstone_book::{Name, OwnClaim, Placement};
use soapstone_protocol::{Half, Number};

use crate::{Installation, Problem, now, now_ms};

impl Installation {
    /// `screen_half` is that of a screen which the user confirms was theirs, and `contact` is who
    /// the chat is with.
    pub fn claim_own(
        &self,
        claim: OwnClaim,
        number: &Number,
        screen_half: Option<&Half>,
        contact: Option<&str>,
    ) -> Result<(), Problem> {
        let contact = contact.map(Name::new).transpose()?;
        self.with_book(|book| {
            book.claim_own(claim, number, screen_half, contact.as_ref(), now())?;
            let Some(contact) = contact
                .map(|it| book.contact_named(&it))
                .transpose()?
                .flatten()
            else {
                return Ok(());
            };
            // The user has also said that this is their chat's number. If the contact's half is not
            // in it, then their key has changed too.
            if contact
                .assessment
                .chat_with_key(number, &book.own_keys()?)
                .is_none()
            {
                let placement = match claim {
                    OwnClaim::KeyChanged => Placement::Usual,
                    OwnClaim::Additional => Placement::NewChat,
                };
                book.file(&contact.name, number, &[], &placement, now_ms())?;
            }
            Ok(())
        })
    }

    pub fn give_up_own_half(&self, half: &Half) -> Result<(), Problem> {
        self.with_book(|book| book.give_up_own_half(half, now()))
    }

    pub fn forget_own_keys(&self) -> Result<(), Problem> {
        self.with_book(|book| book.forget_own_keys(now()))
    }
}
