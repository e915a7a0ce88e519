//! Bob, the impostor Eve, their keys and their proofs.

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex};

use serde_json::json;
use soapstone_protocol::{
    Account, Expiry, Nonce, Number, Own, Proof, Proven, Salt, UnixTime, Verifier,
};
use soapstone_samples::{SampleProvider, bytes, chat, half};

const ISSUER: &str = "https://id.example";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Person {
    Bob,
    Eve,
}

/// The other end of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    /// Bob's first key is 0.
    Bobs(u8),
    Eves,
    /// The number of Eve's own chat with Bob, which she hands to the user.
    Planted,
}

impl Key {
    /// `own` names the user's key.
    pub fn number(self, own: &str) -> Number {
        chat(
            if self == Self::Planted { "eve" } else { own },
            &self.name(),
        )
    }

    fn name(self) -> String {
        match self {
            Self::Bobs(count) => format!("bob-{count}"),
            Self::Eves => "eve".into(),
            Self::Planted => "bob-0".into(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SignIn {
    pub by: Person,
    /// The true time.
    pub at: UnixTime,
    /// For a proof for all chats, the key that it is bound to.
    pub for_all: Option<Key>,
}

impl Person {
    pub fn account(self) -> Account {
        Account {
            issuer: ISSUER.into(),
            subject: format!("{self:?}"),
        }
    }
}

/// The real verifier's result on a device whose clock says `clock`. Each is made once, as it takes
/// a slow hash.
pub fn check(sign_in: SignIn, number: &Number, clock: UnixTime) -> Option<Proven> {
    static PROVIDER: LazyLock<SampleProvider> = LazyLock::new(|| SampleProvider::new(ISSUER));
    type Nonces = HashMap<(Number, Option<Key>), Nonce>;
    static NONCES: LazyLock<Mutex<Nonces>> = LazyLock::new(Mutex::default);
    type Checks = HashMap<(SignIn, Number, UnixTime), Option<Proven>>;
    static CHECKS: LazyLock<Mutex<Checks>> = LazyLock::new(Mutex::default);

    let question = (sign_in, number.clone(), clock);
    if let Some(known) = CHECKS.lock().unwrap().get(&question) {
        return known.clone();
    }
    let salt = Salt(bytes("salt"));
    let make_nonce = || match sign_in.for_all {
        Some(key) => Nonce::for_all_chats(bytes(&key.name()), &half(&key.name()), &salt),
        None => Nonce::new(bytes(number.value()), number, &salt),
    };
    let nonce = NONCES
        .lock()
        .unwrap()
        .entry((number.clone(), sign_in.for_all))
        .or_insert_with(make_nonce)
        .to_text();
    let claims = json!({
        "iss": ISSUER, "aud": PROVIDER.client.client_id, "sub": sign_in.by.account().subject, "nonce": nonce,
        "iat": sign_in.at, "exp": sign_in.at + 120,
    });
    let accepted = std::slice::from_ref(&PROVIDER.client);
    let verifier = Verifier {
        accepted,
        own: &Own::default(),
        expiry: Expiry::Lenient,
        now: clock,
    };
    let proof_of = sign_in
        .for_all
        .map_or(Proof::new as fn(_, _) -> _, |_| Proof::for_all_chats);
    let proven = verifier
        .check(
            &proof_of(salt, PROVIDER.sign(&claims)),
            Some(&PROVIDER.keys()),
            number,
        )
        .ok();
    CHECKS.lock().unwrap().insert(question, proven.clone());
    proven
}
