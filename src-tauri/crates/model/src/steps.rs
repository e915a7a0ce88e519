//! The steps that are open in a state, and the bounds on them.
//!
//! Eve holds the key server and may change a contact's key at any moment. So a step chooses whose
//! key the user's messenger shows, and no state has to remember it.

use crate::app;
use crate::eve::{self, Eve};
use crate::setting::Setting;
use crate::terms::Provider::Honest;
use crate::terms::{Chat, Code, Draw, Nonce, Person, SignIn, Token};
use crate::world::{Step, World};

/// By Alice and Bob together, of which at most one is Alice's.
const MAX_SIGN_INS: usize = 2;

pub fn open(world: &World, setting: Setting, steps: &mut Vec<Step>) {
    // Saving a proof changes nothing that a later step reads, unless the number comes from the
    // book.
    if world.association.is_some() && !setting.takes_number_from_book {
        return;
    }
    let eve = Eve::new(world, setting);
    if !world.is_later {
        beginnings(world, setting, steps);
        steps.push(Step::Wait);
    }
    for &sign_in in &world.pending {
        steps.extend(consent(sign_in, setting));
        // A refused redirect changes nothing, whatever code it carries.
        let is_taken =
            |redirect: &_| app::answers(sign_in, setting.registration, *redirect, world.time());
        for redirect in eve.redirects().into_iter().filter(is_taken) {
            steps.extend(
                eve.codes(sign_in, redirect)
                    .into_iter()
                    .map(|code| Step::Return {
                        sign_in,
                        redirect,
                        code,
                    }),
            );
        }
    }
    for &sign_in in &world.redeeming {
        steps.extend(
            eve.tokens()
                .into_iter()
                .map(|token| Step::Reply { sign_in, token }),
        );
    }
    // Only Bob can send under Bob's key.
    let from_bob = world
        .sent
        .iter()
        .filter(|proof| proof.salt.by == Person::Bob);
    steps.extend(from_bob.map(|&proof| Step::Check {
        sender: Person::Bob,
        proof,
    }));
    steps.extend(eve.proofs().map(|proof| Step::Check {
        sender: Person::Eve,
        proof,
    }));
}

fn beginnings(world: &World, setting: Setting, steps: &mut Vec<Step>) {
    for (user, contact, turns) in [
        (Person::Bob, Person::Alice, 0..2),
        (Person::Alice, Person::Bob, 0..1),
    ] {
        let is_unused = |draw: &Draw| world.nonces.iter().all(|nonce| nonce.draw != *draw);
        let next = turns.map(|turn| Draw { by: user, turn }).find(is_unused);
        let Some(draw) = next.filter(|_| world.nonces.len() < MAX_SIGN_INS) else {
            continue;
        };
        let configured = app::configured(user, setting.registration)
            .into_iter()
            .map(|offer| (offer, None));
        let invited = eve::offers(setting.registration)
            .into_iter()
            .filter_map(|offer| {
                Some((
                    app::read_invitation(user, offer, setting.registration)?,
                    Some(offer),
                ))
            });
        for (offer, invitation) in configured.chain(invited) {
            let chats = match (setting.is_for_all_chats, setting.binds_given_half) {
                (false, _) => [contact, Person::Eve].map(|key| Chat::between(user, key)),
                (true, false) => [Chat::AllOf(user), Chat::between(user, Person::Eve)],
                (true, true) => [user, Person::Eve].map(Chat::AllOf),
            };
            let nonces = chats.map(|chat| Nonce { draw, chat });
            steps.extend(nonces.map(|nonce| Step::Begin {
                sign_in: SignIn { offer, nonce },
                invitation,
            }));
        }
    }
}

/// The user consents to their own request at the honest provider.
pub fn consent(sign_in: SignIn, setting: Setting) -> Option<Step> {
    let SignIn { offer, nonce } = sign_in;
    let redirect = setting
        .registration
        .redirect(Honest, nonce.draw)
        .filter(|_| sign_in.provider() == Honest)?;
    let token = Token::honest(offer.client.owner, sign_in.user(), nonce);
    Some(Step::Return {
        sign_in,
        redirect,
        code: Some(Code {
            token,
            challenge: nonce.draw,
        }),
    })
}
