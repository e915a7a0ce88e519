//! The real value behind each symbol: numbers, nonces, addresses and signed tokens.

use soapstone_protocol as real;
use soapstone_samples::{NOW, SampleProvider, bytes, chat, patched};
use url::Url;

use crate::memo::memoised;
use crate::terms::{
    Account, Base, Chat, Client, Draw, Nonce, Owner, PROVIDERS, Person, Provider, Redirect, Time,
    Token,
};

const BROKERS_ORIGIN: &str = "http://127.0.0.1:7700";

pub fn provider(provider: Provider) -> SampleProvider {
    SampleProvider::new(match provider {
        Provider::Honest => "https://honest.example",
        Provider::Hostile => "https://hostile.example",
    })
}

pub fn client(client: Client) -> real::Client {
    let id = match client.owner {
        Owner::Publisher => "publishers-client",
        Owner::Alice => "alices-client",
        Owner::Eve => "eves-client",
        Owner::Origin => BROKERS_ORIGIN,
    };
    real::Client::new(issuer(client.provider), id, real::Dialect::Standard)
}

pub fn account(account: Account) -> real::Account {
    real::Account {
        issuer: issuer(account.provider).as_str().to_owned(),
        subject: format!("{:?}", account.holder),
    }
}

/// The symbol for an account that the real code has read out of a token.
pub fn account_named(name: &real::Account) -> Account {
    let at = |provider| {
        [Person::Alice, Person::Bob, Person::Eve].map(|holder| Account { provider, holder })
    };
    PROVIDERS
        .into_iter()
        .flat_map(at)
        .find(|&it| account(it) == *name)
        .expect("an account of the model")
}

pub fn number(of: Chat) -> real::Number {
    match of {
        Chat::AliceBob => chat("alice", "bob"),
        Chat::AliceEve => chat("alice", "eve"),
        Chat::BobEve => chat("bob", "eve"),
        Chat::AllOf(_) => unreachable!("one key has no number"),
    }
}

pub fn half(of: Person) -> real::Half {
    soapstone_samples::half(&format!("{of:?}").to_lowercase())
}

pub fn entropy(draw: Draw) -> real::Entropy {
    let part = |name| bytes(&format!("{name} {draw:?}"));
    real::Entropy {
        nonce: part("nonce"),
        salt: part("salt"),
        code_verifier: part("verifier"),
    }
}

pub fn salt(draw: Draw) -> real::Salt {
    real::Salt(entropy(draw).salt)
}

/// The `state` of a draw, which is the same for every chat.
pub fn state(draw: Draw) -> String {
    nonce(Nonce {
        draw,
        chat: Chat::AliceBob,
    })
    .state()
}

pub fn base(base: Base) -> real::RedirectBase {
    let text = match base {
        Base::Loopback => "http://127.0.0.1:49152",
        Base::BrokersOrigin => BROKERS_ORIGIN,
        Base::Scheme => "soapstone://",
        Base::EvesWebsite => "https://eve.example",
    };
    real::RedirectBase::parse(text).expect("a redirect base")
}

pub fn redirect(at: Base, redirect: Redirect) -> Url {
    let mut url = Url::parse(&base(at).uri(&issuer(redirect.path))).expect("a redirect URI");
    url.query_pairs_mut()
        .append_pair("code", "opaque")
        .append_pair("state", &state(redirect.state))
        .extend_pairs(
            redirect
                .iss
                .map(|iss| ("iss", issuer(iss).as_str().to_owned())),
        );
    url
}

pub fn time(time: Time) -> real::UnixTime {
    match time {
        Time::SignIn => NOW,
        Time::HoursLater => NOW + 3 * 60 * 60,
    }
}

memoised! {
    pub fn issuer(of: Provider) -> real::Issuer {
        provider(of).client.issuer
    }

    fn nonce(nonce: Nonce) -> real::Nonce {
                let (random, salt) = (entropy(nonce.draw).nonce, salt(nonce.draw));
        match nonce.chat {
            Chat::AllOf(person) => real::Nonce::for_all_chats(random, &half(person), &salt),
            chat => real::Nonce::new(random, &number(chat), &salt),
        }
    }

    pub fn token(token: Token) -> real::Token {
        let subject = account(Account { provider: token.client.provider, holder: token.holder }).subject;
        let claims = provider(token.client.provider).claims(&subject, &nonce(token.nonce).to_text());
        provider(token.signer).sign(&patched(claims, &serde_json::json!({"aud": client(token.client).client_id})))
    }
}
