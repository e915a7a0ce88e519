//! The users' app: every decision is the protocol crate's, called as the ceremony crate calls it.

use std::collections::BTreeSet;

use soapstone_protocol as real;
use soapstone_protocol::{
    Admission, Expiry, Invitation, IssParameter, Own, Request, Verifier, find_proofs,
};

use crate::memo::memoised;
use crate::setting::Registration;
use crate::terms::{
    Account, Base, Chat, Client, Draw, Offer, Owner, PROVIDERS, Person, Proof, Provider, Redirect,
    SignIn, Time, Token,
};
use crate::wire;

/// What Alice's checks depend on, besides the paste, the number and the time.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Memory {
    pub own_nonces: BTreeSet<Draw>,
    pub own_accounts: BTreeSet<Account>,
    /// Empty unless [`crate::setting::Setting::accepts_invitations`].
    pub invited_clients: BTreeSet<Client>,
}

/// The account that the verifier shows for a good proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shown {
    pub account: Account,
    pub is_late: bool,
}

/// The user's `providers.toml`. Both users accept Eve's provider, and Alice has a client of her
/// own. Beside a broker, they also have an entry from Eve that returns to the broker's origin.
fn entries(user: Person, registration: Registration) -> Vec<Offer> {
    let entry = |provider, owner, base| Offer {
        client: Client { provider, owner },
        base,
    };
    let mut entries = vec![entry(Provider::Hostile, Owner::Publisher, Base::Loopback)];
    if registration == Registration::Broker {
        entries.push(entry(Provider::Honest, Owner::Origin, Base::BrokersOrigin));
        entries.push(entry(
            Provider::Hostile,
            Owner::Publisher,
            Base::BrokersOrigin,
        ));
    } else {
        entries.push(entry(Provider::Honest, Owner::Publisher, Base::Loopback));
        entries.extend(
            (user == Person::Alice).then(|| entry(Provider::Honest, Owner::Alice, Base::Loopback)),
        );
    }
    entries
}

memoised! {
    /// The entries that the user can sign in with.
    pub fn configured(user: Person, registration: Registration) -> Vec<Offer> {
        let entries = entries(user, registration);
        let clients = Vec::from_iter(entries.iter().map(|it| wire::client(it.client)));
        let origins = real::Origins::of(&clients);
        let is_allowed =
            |it: &Offer| origins.allow(&wire::issuer(it.client.provider), &wire::base(it.base));
        entries.into_iter().filter(is_allowed).collect()
    }

    /// What the user signs in with on receiving an invitation with this offer, if anything.
    pub fn read_invitation(user: Person, offer: Offer, registration: Registration) -> Option<Offer> {
        let real::Client { issuer, client_id, .. } = wire::client(offer.client);
        let offers = [real::Offer { issuer, client_id, redirect_base: wire::base(offer.base) }];
        // Eve is not bound by the checks of `Invitation::new`.
        let sent: Invitation = serde_json::from_value(serde_json::json!({"providers": offers})).expect("offers");
        let own = configured(user, registration);
        let clients: Vec<_> = own.iter().map(|it| wire::client(it.client)).collect();
        let exact = Vec::from_iter(registration.open_to_invitations().map(wire::issuer));
        match Invitation::find(&sent.to_text()).ok()?.offers()[0].admit(&clients, &exact).ok()? {
            Admission::Configured(index) => Some(own[index]),
            Admission::Guest => Some(offer),
        }
    }

    fn request(sign_in: SignIn, registration: Registration) -> Request {
        let SignIn { offer, nonce } = sign_in;
        let iss = match (sign_in.provider(), registration) {
            (Provider::Honest, Registration::AnyPathWithIss) => IssParameter::Advertised,
            _ => IssParameter::NotAdvertised,
        };
                let (client, base) = (wire::client(offer.client), wire::base(offer.base));
        let (entropy, now) = (wire::entropy(nonce.draw), wire::time(Time::SignIn));
        match nonce.chat {
            Chat::AllOf(person) => Request::for_all_chats(client, &wire::half(person), &entropy).sent(base, iss, now),
            chat => Request::new(client, base, iss, &wire::number(chat), &entropy, now),
        }
}

    /// Whether the request takes the redirect as its answer.
    pub fn answers(sign_in: SignIn, registration: Registration, redirect: Redirect, time: Time) -> bool {
        request(sign_in, registration).answer(&wire::redirect(sign_in.offer.base, redirect), wire::time(time)).is_ok()
    }

    /// The account that the prover takes for their own, if the token passes.
    pub fn finish(sign_in: SignIn, registration: Registration, token: Token, time: Time) -> Option<Account> {
        let keys = wire::provider(sign_in.provider()).keys();
        let own = request(sign_in, registration).finish(&wire::token(token), &keys, wire::time(time)).ok()?;
        assert_eq!(own.proof.to_text(), paste(Proof::of(token, sign_in.nonce.draw)));
        Some(wire::account_named(&own.identity.account))
    }

    fn paste(proof: Proof) -> String {
                let make = if proof.is_for_all { real::Proof::for_all_chats } else { real::Proof::new };
        make(wire::salt(proof.salt), wire::token(proof.token)).to_text()
    }

    /// Alice's verdict on a pasted proof. She does not know which half is hers, and so takes the most.
    pub fn check(proof: Proof, number: Chat, time: Time, memory: Memory, registration: Registration) -> Option<Shown> {
        let clients = entries(Person::Alice, registration).into_iter().map(|it| it.client).chain(memory.invited_clients);
        let accepted: Vec<_> = clients.map(wire::client).collect();
        let own = Own {
            nonces: memory.own_nonces.into_iter().map(wire::state).collect(),
            accounts: memory.own_accounts.into_iter().map(wire::account).collect(),
        };
        let verifier = Verifier { accepted: &accepted, own: &own, expiry: Expiry::Lenient, now: wire::time(time) };
        let proof = find_proofs(&paste(proof)).expect("a block").remove(0).expect("a proof");
        let issuer = &verifier.client_for(&proof).ok()?.issuer;
        let keys = PROVIDERS.into_iter().find(|&it| wire::issuer(it) == *issuer).map(|it| wire::provider(it).keys());
        let proven = verifier.check(&proof, keys.as_ref(), &wire::number(number)).ok()?;
        let evidence = proven.evidence();
        Some(Shown { account: wire::account_named(&evidence.identity().account), is_late: evidence.is_late() })
    }
}
