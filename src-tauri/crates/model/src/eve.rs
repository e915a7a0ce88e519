//! What the adversary knows, and all that she can make of it.

use std::collections::BTreeSet;

use crate::setting::{Registration, Setting};
use crate::terms::{
    Chat, Client, Code, Draw, EVES_DRAW, Nonce, Offer, Owner, PROVIDERS, Person, Proof, Provider,
    Redirect, SignIn, Token,
};
use crate::world::World;

pub struct Eve<'a> {
    world: &'a World,
    setting: Setting,
    /// With a nonce she has its request's `state` and PKCE challenge.
    nonces: Vec<Nonce>,
}

/// Every offer that an invitation can hold.
pub fn offers(registration: Registration) -> Vec<Offer> {
    let mut offers = Vec::new();
    for provider in PROVIDERS {
        for &owner in registration.owners() {
            let client = Client { provider, owner };
            offers.extend(
                registration
                    .bases()
                    .iter()
                    .map(|&base| Offer { client, base }),
            );
        }
    }
    offers
}

impl<'a> Eve<'a> {
    /// She reads every request, except one that is pending at the honest provider.
    pub fn new(world: &'a World, setting: Setting) -> Self {
        let is_secret = |nonce: &Nonce| {
            !setting.requests_leak
                && world
                    .pending
                    .iter()
                    .any(|it| it.nonce == *nonce && it.provider() == Provider::Honest)
        };
        let chats: &[Chat] = match setting.is_for_all_chats {
            true => &[
                Chat::AliceEve,
                Chat::AllOf(Person::Alice),
                Chat::AllOf(Person::Eve),
            ],
            false => &[Chat::AliceBob, Chat::AliceEve],
        };
        let nonces = chats
            .iter()
            .map(|&chat| Nonce {
                draw: EVES_DRAW,
                chat,
            })
            .chain(world.nonces.iter().copied().filter(|it| !is_secret(it)))
            .collect();
        Self {
            world,
            setting,
            nonces,
        }
    }

    fn draws(&self) -> BTreeSet<Draw> {
        self.nonces.iter().map(|nonce| nonce.draw).collect()
    }

    /// The addresses at the user's app that she can send the browser to.
    pub fn redirects(&self) -> Vec<Redirect> {
        let mut redirects = Vec::new();
        for state in self.draws() {
            for path in PROVIDERS {
                let names = [None, Some(Provider::Honest), Some(Provider::Hostile)];
                redirects.extend(names.map(|iss| Redirect { path, state, iss }));
            }
        }
        redirects
    }

    /// The codes she can have that redirect carry. One for her own account fits into any link. One
    /// for the user's takes a link to the honest provider, where the user consents and the provider
    /// writes the redirect.
    pub fn codes(&self, sign_in: SignIn, redirect: Redirect) -> Vec<Option<Code>> {
        let registration = self.setting.registration;
        let is_providers = registration.redirect(redirect.path, redirect.state) == Some(redirect);
        let mut codes = vec![None];
        for holder in [Person::Eve]
            .into_iter()
            .chain(is_providers.then_some(sign_in.user()))
        {
            for challenge in self.draws() {
                for &nonce in &self.nonces {
                    let owners = registration.owners().iter().filter(|&&owner| {
                        holder == Person::Eve || registration.delivers(owner, sign_in.offer.base)
                    });
                    codes.extend(owners.map(|&it| {
                        Some(Code {
                            token: Token::honest(it, holder, nonce),
                            challenge,
                        })
                    }));
                }
            }
        }
        codes
    }

    /// The tokens she has seen, and those she can get at any time without touching a user's app.
    pub fn tokens(&self) -> Vec<Token> {
        let mut tokens: Vec<_> = self.world.sent.iter().map(|proof| proof.token).collect();
        tokens.extend(&self.world.stolen);
        for &nonce in &self.nonces {
            let owners = self.setting.registration.owners().iter().copied();
            let for_own_account = owners
                .clone()
                .map(|owner| Token::honest(owner, Person::Eve, nonce));
            // Bob approves a sign-in that she has started on her own device.
            let by_device_grant = owners
                .filter(|_| self.setting.allows_device_grant)
                .map(|owner| Token::honest(owner, Person::Bob, nonce));
            let from_website = [Person::Bob, Person::Alice]
                .map(|visitor| Token::honest(Owner::Eve, visitor, nonce));
            let self_signed = PROVIDERS.map(|provider| Token {
                signer: Provider::Hostile,
                client: Client {
                    provider,
                    owner: Owner::Publisher,
                },
                holder: Person::Bob,
                nonce,
            });
            tokens.extend(
                for_own_account
                    .chain(by_device_grant)
                    .chain(from_website)
                    .chain(self_signed),
            );
        }
        tokens
    }

    /// Every token whose salt she knows, with that salt.
    pub fn proofs(&self) -> impl Iterator<Item = Proof> {
        let is_known =
            |salt| salt == EVES_DRAW || self.world.sent.iter().any(|proof| proof.salt == salt);
        let formats = [false]
            .into_iter()
            .chain(self.setting.is_for_all_chats.then_some(true));
        let proofs = self.tokens().into_iter().flat_map(move |token| {
            formats.clone().map(move |is_for_all| Proof {
                token,
                salt: token.nonce.draw,
                is_for_all,
            })
        });
        proofs.filter(move |proof| is_known(proof.salt))
    }
}
