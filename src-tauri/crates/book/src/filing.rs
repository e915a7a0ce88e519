//! Filing numbers and proofs under a contact.

use rusqlite::Connection;
use soapstone_protocol::{Evidence, Kind, Number, OwnProof, Proven};

use crate::tables::{contacts, own_keys};
use crate::{
    Assessment, Book, BookError, Change, Contact, ContactId, Entry, Event, Name, Placement,
    Provenance, halves, index, writing,
};

impl Book {
    /// [`Self::file`], with the number going where it usually does.
    pub fn receive(
        &mut self,
        name: &Name,
        number: &Number,
        proofs: &[Proven],
        now_ms: i64,
    ) -> Result<ContactId, BookError> {
        self.file(name, number, proofs, &Placement::Usual, now_ms)
    }

    /// Files a number and the proofs that hold for it under a name, which becomes a contact if it
    /// is none yet.
    pub fn file(
        &mut self,
        name: &Name,
        number: &Number,
        proofs: &[Proven],
        placement: &Placement,
        now_ms: i64,
    ) -> Result<ContactId, BookError> {
        self.file_from(
            name,
            number,
            proofs,
            placement,
            &Provenance::default(),
            now_ms,
        )
    }

    /// [`Self::file`], for a number and proofs that may have come through the link to Signal
    /// Desktop.
    pub fn file_from(
        &mut self,
        name: &Name,
        number: &Number,
        proofs: &[Proven],
        placement: &Placement,
        provenance: &Provenance,
        now_ms: i64,
    ) -> Result<ContactId, BookError> {
        let evidence = Proven::evidence_for(number, proofs);
        self.write(|db| {
            let id = contacts::find_or_create(db, name)?;
            file(db, id, number, evidence, placement, provenance, now_ms)?;
            Ok(id)
        })
    }

    /// Notes which of the user's own proofs went to a contact. A contact's first number is filed
    /// with it; a changed one is not, because no proof of theirs supports it.
    pub fn disclose(
        &mut self,
        name: &Name,
        number: &Number,
        proofs: &[OwnProof],
        now_ms: i64,
    ) -> Result<ContactId, BookError> {
        self.write(|db| {
            let id = contacts::find_or_create(db, name)?;
            let contact = Contact::load(db, id)?;
            if contact.assessment.line(number).is_none()
                && !matches!(number.kind(), Kind::Key | Kind::Text)
            {
                file(
                    db,
                    id,
                    number,
                    Vec::new(),
                    &Placement::Usual,
                    &Provenance::default(),
                    now_ms,
                )?;
            }
            let is_noted = |proof: &OwnProof| {
                contact.history.iter().any(|entry| match &entry.event {
                    Event::Disclosed {
                        proofs,
                        number: noted,
                    } => noted == number && proofs.contains(proof),
                    _ => false,
                })
            };
            let proofs: Vec<OwnProof> = proofs
                .iter()
                .filter(|proof| !is_noted(proof))
                .cloned()
                .collect();
            if !proofs.is_empty() {
                writing::append(
                    db,
                    id,
                    Change::Event(Event::Disclosed {
                        number: number.clone(),
                        proofs,
                    }),
                    now_ms,
                )?;
            }
            index::refresh(db, id).map(|()| id)
        })
    }
}

/// A repeat is stored too, without its proofs: another device may have changed the chat's key in
/// between.
pub(crate) fn file(
    db: &Connection,
    id: ContactId,
    number: &Number,
    mut evidence: Vec<Evidence>,
    placement: &Placement,
    provenance: &Provenance,
    now_ms: i64,
) -> Result<(), BookError> {
    let (contact, own) = (Contact::load(db, id)?, own_keys::load(db)?);
    let mut after = contact.assessment.clone();
    let context = after.file(number, &evidence, placement, provenance, now_ms, &own)?;
    let proved = |assessment: &Assessment| {
        assessment
            .chats()
            .iter()
            .map(|chat| chat.proved().clone())
            .collect::<Vec<_>>()
    };
    let changes_nothing = !context.teaches && proved(&after) == proved(&contact.assessment);
    let is_repeat = changes_nothing && repeats_last_paste(&contact.history, number, &evidence);
    if is_repeat || !contact.assessment.takes_proofs_from(provenance.saver) {
        evidence.clear();
    }
    writing::append_with(
        db,
        id,
        Change::Event(Event::Received {
            number: number.clone(),
            evidence,
        }),
        context,
    )?;
    halves::learn(db, now_ms / 1000)
}

fn repeats_last_paste(history: &[Entry], number: &Number, evidence: &[Evidence]) -> bool {
    let same_number = history.iter().rev().map_while(|entry| match &entry.event {
        Event::Received {
            number: earlier,
            evidence,
        } if earlier == number => Some(evidence),
        _ => None,
    });
    let mut pastes = same_number.map(|saved| saved.iter().map(Evidence::proof));
    pastes.any(|saved| saved.eq(evidence.iter().map(Evidence::proof)))
}
