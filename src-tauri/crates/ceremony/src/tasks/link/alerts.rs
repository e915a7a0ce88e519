//! What the link tells the user of, without being asked.

use soapstone_book::{ContactId, Standing};

use crate::tasks::request::proof_request;
use crate::{Alert, AlertKind, Installation, Problem, lock};

impl Installation {
    /// Those raised since the last call.
    pub fn take_alerts(&self) -> Vec<Alert> {
        std::mem::take(&mut lock(&self.inbox.alerts))
    }

    pub(super) fn raise(&self, alert: Alert) {
        tracing::info!(kind = ?alert.kind, "the link has news");
        lock(&self.inbox.alerts).push(alert);
    }

    pub(super) fn raise_about(&self, id: ContactId, kind: AlertKind) -> Result<(), Problem> {
        let settings = self.settings().unwrap_or_default();
        let contact = self.with_book(|book| book.contact(id))?;
        let asks = matches!(kind, AlertKind::KeyChanged | AlertKind::PartlyConfirmed);
        let request = proof_request(&contact.assessment, &settings).filter(|_| asks);
        self.raise(Alert {
            contact: Some(id),
            request: request.map(|request| request.text),
            rests_on_mail: contact.assessment.rests_on_mail(),
            ..Alert::about_chat(kind, contact.name.as_str())
        });
        Ok(())
    }

    /// Tells of a standing that a proof has led to. It takes the place of an untold key change.
    pub(super) fn raise_standing(&self, id: ContactId, standing: Standing) -> Result<(), Problem> {
        let is_calm = self.with_book(|book| book.alarms_of(id))?.is_empty();
        let kind = match standing {
            Standing::Confirmed if is_calm => AlertKind::Confirmed,
            Standing::PartlyConfirmed => AlertKind::PartlyConfirmed,
            Standing::DifferentAccounts => AlertKind::DifferentAccounts,
            Standing::Unproven | Standing::Confirmed | Standing::KeyChanged => return Ok(()),
        };
        lock(&self.inbox.alerts)
            .retain(|alert| alert.contact != Some(id) || alert.kind != AlertKind::KeyChanged);
        self.raise_about(id, kind)
    }
}
