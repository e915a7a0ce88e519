//! A run for all chats. It takes no number from the window (rule 11).

use std::sync::Arc;

use soapstone_protocol::Number;

use super::run::{Audience, Purpose, Run};
use crate::window::WindowState;
use crate::{Failure, OwnKey, Problem};

impl WindowState {
    /// With the entries that have these IDs, or with these offers of an invitation.
    pub async fn prove_to_all(
        self: &Arc<Self>,
        group: Option<String>,
        ids: &[String],
        invitation: Option<&str>,
        offers: &[usize],
    ) -> Result<(), Failure> {
        let tasks = &self.installation;
        let OwnKey(own) = tasks.read_own_key()?;
        let group = group
            .map(|id| tasks.group(&id))
            .transpose()?
            .map(|it| (it.id, it.name));
        let (providers, purpose) = match invitation {
            Some(text) => (self.chosen_offers(text, offers)?, Purpose::Invited),
            None => (
                ids.iter()
                    .map(|id| tasks.provider(id))
                    .collect::<Result<_, _>>()?,
                Purpose::Proof,
            ),
        };
        let number = Number::from_halves(&own, &own);
        Ok(self
            .start(number, providers, purpose, Some(Audience { own, group }))
            .await?)
    }

    pub(super) fn note_posted(&self, run: &Run) -> Result<(), Problem> {
        let Some(Audience {
            own,
            group: Some((id, _)),
        }) = &run.audience
        else {
            return Ok(());
        };
        let proofs = Vec::from_iter(run.proofs().cloned());
        match self
            .installation
            .disclose_in_group(id, &OwnKey(own.clone()), &proofs)
        {
            Err(Failure::Problem(problem)) => Err(problem),
            // A group that Signal no longer has leaves nothing to note.
            _ => Ok(()),
        }
    }
}
