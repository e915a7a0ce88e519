//! What is fixed for one search.

use crate::terms::{Base, Draw, Owner, Provider, Redirect};

/// How the honest provider treats redirects. Rule 3 insists on one of the first two, and rule 10
/// makes up for the third.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Registration {
    #[default]
    ExactPath,
    AnyPathWithIss,
    /// Any path on the origin that is its client ID, with neither `iss` nor PKCE.
    Broker,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Setting {
    pub registration: Registration,
    /// Eve reads requests to the honest provider while they are pending.
    pub requests_leak: bool,
    /// The users make proofs for all chats, which Eve reads in a group that all three are in.
    pub is_for_all_chats: bool,
    /// Removes rule 11: such a proof binds a half that the user was given.
    pub binds_given_half: bool,
    /// Removes a defence: a proof in a group may fit any member's key, and not only its sender's.
    pub takes_any_members_key: bool,
    /// Removes a defence: reading an invitation makes its client an accepted one.
    pub accepts_invitations: bool,
    /// Removes a defence: a contact's stored number is used in place of the messenger's.
    pub takes_number_from_book: bool,
    /// Removes a defence: set-up accepts clients whose device grant keeps the caller's nonce.
    pub allows_device_grant: bool,
}

impl Registration {
    /// Whose clients there are.
    pub fn owners(self) -> &'static [Owner] {
        match self {
            Self::Broker => &[Owner::Publisher, Owner::Origin, Owner::Eve],
            _ => &[Owner::Publisher, Owner::Alice, Owner::Eve],
        }
    }

    /// Where an invitation may ask for redirects.
    pub fn bases(self) -> &'static [Base] {
        match self {
            Self::Broker => &[Base::Loopback, Base::EvesWebsite, Base::BrokersOrigin],
            _ => &[Base::Loopback, Base::Scheme, Base::EvesWebsite],
        }
    }

    /// Whether the honest provider sends the codes of this owner's client to this base.
    pub fn delivers(self, owner: Owner, base: Base) -> bool {
        self != Self::Broker || (owner, base) == (Owner::Origin, Base::BrokersOrigin)
    }

    pub fn checks_pkce(self) -> bool {
        self != Self::Broker
    }

    /// The issuer that the users' `invitation_issuers` names. Beside a broker it is Eve's.
    pub fn open_to_invitations(self) -> Option<Provider> {
        match self {
            Self::ExactPath => Some(Provider::Honest),
            Self::AnyPathWithIss => None,
            Self::Broker => Some(Provider::Hostile),
        }
    }

    /// The redirect with which the honest provider answers a request for this path, if it allows
    /// the path.
    pub fn redirect(self, path: Provider, state: Draw) -> Option<Redirect> {
        match self {
            Self::ExactPath => (path == Provider::Honest).then_some(Redirect {
                path,
                state,
                iss: None,
            }),
            Self::AnyPathWithIss => Some(Redirect {
                path,
                state,
                iss: Some(Provider::Honest),
            }),
            Self::Broker => Some(Redirect {
                path,
                state,
                iss: None,
            }),
        }
    }
}
