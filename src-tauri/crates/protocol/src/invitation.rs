//! An invitation names the verifier's own clients. It can be used to prove, and never to accept
//! (rule 2).

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Client, EMAIL_BROKER, EMAIL_PORT, Issuer, MAX_PASTE_BYTES, Origins, Reason, RedirectBase,
    RedirectKind, armor, is_foreign_client,
};

const MAX_OFFERS: usize = 8;
const MAX_TEXT_BYTES: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Invitation {
    providers: Vec<Offer>,
}

/// There is no room here for a number, scope, endpoint, name or redirect path.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Offer {
    pub issuer: Issuer,
    pub client_id: String,
    #[serde(default)]
    pub redirect_base: RedirectBase,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "code", rename_all = "kebab-case")]
pub enum InvitationError {
    NoInvitation,
    TwoInvitations,
    InvitationNewer,
    InvitationCutOff,
    InvitationInvalid,
    InvitationTooLarge,
    /// This provider cannot go into an invitation.
    NotInvitable,
    UnlistedIssuer,
    ForeignClient,
    /// It would return to a port that belongs to a broker (rule 10).
    BrokersPort,
    /// An organisation's own broker, which the user has not added.
    UnknownBroker,
}

/// On what footing the user may sign in with an offer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Admission {
    /// The user has this very client, at this index of their list.
    Configured(usize),
    Guest,
}

impl Offer {
    pub fn is_well_formed(&self) -> bool {
        self.redirect_base.kind() != RedirectKind::Https
            && !self.issuer.is_practice()
            && self.issuer.as_str().len() <= MAX_TEXT_BYTES
            && (1..=MAX_TEXT_BYTES).contains(&self.client_id.len())
            && self.client_id.bytes().all(|byte| byte.is_ascii_graphic())
    }

    /// The client that every Soapstone has at the e-mail preset's broker.
    fn is_email_preset(&self) -> bool {
        let base = RedirectBase::default().on_port(EMAIL_PORT);
        self.issuer.as_str() == EMAIL_BROKER
            && self.client_id == base.to_string()
            && self.redirect_base == base
    }

    /// `exact_issuers` are those known to match redirect paths exactly. Only there can another
    /// program's client not complete our redirect, and so hand the contact a login credential (rule
    /// 7).
    pub fn admit(
        &self,
        configured: &[Client],
        exact_issuers: &[Issuer],
    ) -> Result<Admission, InvitationError> {
        if is_foreign_client(&self.client_id) {
            return Err(InvitationError::ForeignClient);
        }
        if !Origins::of(configured).allow(&self.issuer, &self.redirect_base) {
            return Err(InvitationError::BrokersPort);
        }
        let is_this =
            |client: &Client| client.issuer == self.issuer && client.client_id == self.client_id;
        if let Some(index) = configured.iter().position(is_this) {
            return Ok(Admission::Configured(index));
        }
        if self.is_email_preset() {
            return Ok(Admission::Guest);
        }
        if self.issuer.as_str() != EMAIL_BROKER && self.client_id == self.redirect_base.to_string()
        {
            return Err(InvitationError::UnknownBroker);
        }
        if !exact_issuers.contains(&self.issuer) {
            return Err(InvitationError::UnlistedIssuer);
        }
        // Some providers take an address as a client ID, and let whoever controls it set the
        // redirects.
        if self.client_id.contains(['/', ':', '%']) {
            return Err(InvitationError::ForeignClient);
        }
        Ok(Admission::Guest)
    }
}

impl Invitation {
    pub fn new(providers: Vec<Offer>) -> Result<Self, InvitationError> {
        if providers.len() > MAX_OFFERS {
            return Err(InvitationError::InvitationTooLarge);
        }
        let is_valid = !providers.is_empty() && providers.iter().all(Offer::is_well_formed);
        is_valid
            .then_some(Self { providers })
            .ok_or(InvitationError::InvitationInvalid)
    }

    /// The one invitation in a paste.
    pub fn find(paste: &str) -> Result<Self, InvitationError> {
        if paste.len() > MAX_PASTE_BYTES {
            return Err(InvitationError::InvitationTooLarge);
        }
        let json = match &armor::find(armor::INVITATION, paste)[..] {
            [] => return Err(InvitationError::NoInvitation),
            [(_, block)] => block.open(&["1"]),
            _ => return Err(InvitationError::TwoInvitations),
        };
        let json = json.map_err(|reason| match reason {
            Reason::NewerFormat => InvitationError::InvitationNewer,
            Reason::Incomplete => InvitationError::InvitationCutOff,
            Reason::TooLarge => InvitationError::InvitationTooLarge,
            _ => InvitationError::InvitationInvalid,
        })?;
        Self::new(
            serde_json::from_slice::<Self>(&json)
                .map_err(|_| InvitationError::InvitationInvalid)?
                .providers,
        )
    }

    pub fn offers(&self) -> &[Offer] {
        &self.providers
    }

    pub fn to_text(&self) -> String {
        armor::wrap(
            armor::INVITATION,
            "1",
            &serde_json::to_vec(self).expect("an invitation is JSON"),
        )
    }
}
