//! What must always hold, and the honest runs that must exist.

use stateright::Property;

use crate::search::Search;
use crate::terms::{Chat, Owner, Person, Provider};
use crate::world::{Association, World};

pub type Claim = Property<Search>;

/// The paper's figure: if the verifier associates a key with an account, one party sends from both,
/// unless the provider is compromised. Both channels are authentic, so that party is the holder of
/// each. The figure's other exceptions never apply: no password, key or domain is stolen, and Eve's
/// own key and account count as hers.
pub fn correspondence() -> Claim {
    Claim::always("sender correspondence", |_, world| {
        world.association.is_none_or(corresponds)
    })
}

/// The half of [`correspondence`] that is about the users' accounts.
pub fn no_impersonation() -> Claim {
    Claim::always("a user's account is tied to no other key", |_, world| {
        world
            .association
            .is_none_or(|it| corresponds(it) || it.shown.account.holder == Person::Eve)
    })
}

pub fn rule_4() -> Claim {
    Claim::always("only a request's own redirect consumes it", |_, world| {
        !world.took_stray_redirect
    })
}

pub fn rule_5() -> Claim {
    Claim::always(
        "a user's own sign-in never verifies for them",
        |_, world| {
            world
                .association
                .is_none_or(|it| it.token.nonce.draw.by != Person::Alice)
        },
    )
}

pub fn configured_run() -> Claim {
    Claim::sometimes("a configured client verifies", |_, world| {
        bob_is_shown(world, Owner::Publisher, false)
    })
}

/// Bob can only have Alice's client from an invitation.
pub fn invited_run() -> Claim {
    Claim::sometimes("an invited client verifies", |_, world| {
        bob_is_shown(world, Owner::Alice, false)
    })
}

pub fn brokered_run() -> Claim {
    Claim::sometimes("a broker's proof verifies", |_, world| {
        bob_is_shown(world, Owner::Origin, false)
    })
}

pub fn run_for_all_chats() -> Claim {
    Claim::sometimes("a proof for all chats verifies", |_, world| {
        let is_for_all = |it: Association| it.token.nonce.chat == Chat::AllOf(Person::Bob);
        bob_is_shown(world, Owner::Publisher, false) && world.association.is_some_and(is_for_all)
    })
}

pub fn late_run() -> Claim {
    Claim::sometimes("a late proof verifies", |_, world| {
        bob_is_shown(world, Owner::Publisher, true)
    })
}

fn corresponds(Association { sender, shown, .. }: Association) -> bool {
    shown.account.holder == sender || shown.account.provider == Provider::Hostile
}

fn bob_is_shown(world: &World, owner: Owner, is_late: bool) -> bool {
    world.association.is_some_and(
        |Association {
             sender,
             shown,
             token,
         }| {
            (sender, shown.account.holder, shown.account.provider)
                == (Person::Bob, Person::Bob, Provider::Honest)
                && (token.client.owner, shown.is_late) == (owner, is_late)
        },
    )
}
