//! Sample numbers and a signer for tokens that no real provider would issue. Only tests and
//! benchmarks use this.

mod walks;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ring::digest::{SHA256, digest};
use ring::signature::{Ed25519KeyPair, KeyPair};
use serde_json::{Value, json};
use soapstone_protocol::{
    Client, Dialect, Expiry, Half, Issuer, KeySet, Nonce, Number, Own, Proof, Proven, Salt, Token,
    UnixTime, Verdict, Verifier,
};

pub use walks::walks;

pub const NOW: UnixTime = 1_797_000_000;

/// Whether this is `./dev test-deep`, in which a model check visits every state and not a sample.
pub fn is_deep_run() -> bool {
    std::env::var_os("SOAPSTONE_DEEP").is_some_and(|value| !value.is_empty())
}

/// 32 bytes that depend only on the seed.
pub fn bytes(seed: &str) -> [u8; 32] {
    digest(&SHA256, seed.as_bytes())
        .as_ref()
        .try_into()
        .expect("SHA-256 has 32 bytes")
}

/// The Signal half of the sample key with this name.
pub fn half(key: &str) -> Half {
    let digits: String = bytes(key)[..30]
        .iter()
        .map(|byte| char::from(b'0' + byte % 10))
        .collect();
    digits.try_into().expect("30 digits")
}

/// The safety number of a chat between two sample keys.
pub fn chat(a: &str, b: &str) -> Number {
    Number::from_halves(&half(a), &half(b))
}

/// `base` with the members of `changes`; a `null` there removes the member.
pub fn patched(mut base: Value, changes: &Value) -> Value {
    let members = base.as_object_mut().expect("an object");
    for (name, value) in changes.as_object().expect("an object") {
        match value {
            Value::Null => members.remove(name),
            _ => members.insert(name.clone(), value.clone()),
        };
    }
    base
}

pub struct SampleProvider {
    pub client: Client,
    key: Ed25519KeyPair,
}

impl SampleProvider {
    pub fn new(issuer: &str) -> Self {
        let key = Ed25519KeyPair::from_seed_unchecked(&bytes(issuer)).expect("a 32-byte seed");
        let issuer = Issuer::parse(issuer).expect("a valid issuer");
        Self {
            client: Client::new(issuer, "sample-client", Dialect::Standard),
            key,
        }
    }

    pub fn jwk(&self) -> Value {
        json!({"kty": "OKP", "crv": "Ed25519", "kid": "sample", "x": URL_SAFE_NO_PAD.encode(self.key.public_key())})
    }

    pub fn keys(&self) -> KeySet {
        KeySet::from_jwks(&json!({"keys": [self.jwk()]})).expect("a key set")
    }

    pub fn sign_with_header(&self, header: &Value, claims: &Value) -> Token {
        let signed = [header, claims]
            .map(|part| URL_SAFE_NO_PAD.encode(part.to_string()))
            .join(".");
        let signature = URL_SAFE_NO_PAD.encode(self.key.sign(signed.as_bytes()));
        Token::parse(&format!("{signed}.{signature}")).expect("a JWS")
    }

    pub fn sign(&self, claims: &Value) -> Token {
        self.sign_with_header(&json!({"alg": "EdDSA", "kid": "sample"}), claims)
    }

    /// The claims of a good token issued at [`NOW`].
    pub fn claims(&self, account: &str, nonce: &str) -> Value {
        json!({
            "iss": self.client.issuer.as_str(), "aud": self.client.client_id, "sub": account, "nonce": nonce,
            "iat": NOW, "exp": NOW + 120,
            "email": format!("{account}@example.org"), "email_verified": true, "preferred_username": account,
        })
    }

    /// A good proof for the number, with `changes` made to its claims before signing.
    pub fn proof(&self, account: &str, number: &Number, changes: &Value) -> Proof {
        let seed = format!(
            "{} {account} {} {changes}",
            self.client.issuer.as_str(),
            number.value()
        );
        let salt = Salt(bytes(&format!("salt {seed}")));
        let nonce = Nonce::new(bytes(&seed), number, &salt);
        Proof::new(
            salt,
            self.sign(&patched(self.claims(account, &nonce.to_text()), changes)),
        )
    }

    /// The verdict at [`NOW`] of someone who accepts only this provider.
    pub fn check(&self, proof: &Proof, number: &Number) -> Verdict {
        let accepted = std::slice::from_ref(&self.client);
        let verifier = Verifier {
            accepted,
            own: &Own::default(),
            expiry: Expiry::Lenient,
            now: NOW,
        };
        verifier.check(proof, Some(&self.keys()), number)
    }

    pub fn proven(&self, account: &str, number: &Number) -> Proven {
        self.check(&self.proof(account, number, &json!({})), number)
            .expect("a good proof")
    }
}

/// The same randomness for every sign-in request.
pub fn entropy() -> soapstone_protocol::Entropy {
    soapstone_protocol::Entropy {
        nonce: [1; 32],
        salt: [2; 32],
        code_verifier: [3; 32],
    }
}
