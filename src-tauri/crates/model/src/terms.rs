//! The symbols that states are made of. [`crate::wire`] gives each its bytes.

macro_rules! terms {
    ($($term:item)+) => {$(#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] $term)+};
}

terms! {
    /// Each has one messenger key and one account at the honest provider. Eve is the adversary.
    pub enum Person { Alice, Bob, Eve }

    /// The hostile one is Eve's.
    pub enum Provider { Honest, Hostile }

    /// Who registered a client. Eve's also redirects to her website. At a broker no one does: the
    /// client is an origin.
    pub enum Owner { Publisher, Alice, Eve, Origin }

    pub struct Client { pub provider: Provider, pub owner: Owner }

    pub struct Account { pub provider: Provider, pub holder: Person }

        /// The two keys behind a safety number, or the one that a proof for all chats is bound to.
    pub enum Chat { AliceBob, AliceEve, BobEve, AllOf(Person) }

    /// The random values of one request: its `state`, salt and PKCE verifier.
    pub struct Draw { pub by: Person, pub turn: u8 }

    pub struct Nonce { pub draw: Draw, pub chat: Chat }

    pub enum Base { Loopback, Scheme, EvesWebsite, BrokersOrigin }

    pub struct Offer { pub client: Client, pub base: Base }

    pub struct SignIn { pub offer: Offer, pub nonce: Nonce }

    /// It names its client's provider as the issuer, whoever signed it.
    pub struct Token { pub signer: Provider, pub client: Client, pub holder: Person, pub nonce: Nonce }

    /// Whoever passes it on can change the format that it names.
    pub struct Proof { pub token: Token, pub salt: Draw, pub is_for_all: bool }

    /// A code of the honest provider: the token it buys, and the PKCE challenge it was issued
    /// under.
    pub struct Code { pub token: Token, pub challenge: Draw }

    /// All of a redirect but its code, which the app cannot read.
    pub struct Redirect { pub path: Provider, pub state: Draw, pub iss: Option<Provider> }

    pub enum Time { SignIn, HoursLater }
}

pub const PROVIDERS: [Provider; 2] = [Provider::Honest, Provider::Hostile];
pub const EVES_DRAW: Draw = Draw {
    by: Person::Eve,
    turn: 0,
};

impl Chat {
    pub fn between(one: Person, other: Person) -> Self {
        match (one.min(other), one.max(other)) {
            (Person::Alice, Person::Bob) => Self::AliceBob,
            (Person::Alice, Person::Eve) => Self::AliceEve,
            (Person::Bob, Person::Eve) => Self::BobEve,
            _ => unreachable!("a chat has two keys"),
        }
    }
}

impl Proof {
    /// In the format that it was made for.
    pub fn of(token: Token, salt: Draw) -> Self {
        Self {
            token,
            salt,
            is_for_all: matches!(token.nonce.chat, Chat::AllOf(_)),
        }
    }
}

impl SignIn {
    pub fn user(self) -> Person {
        self.nonce.draw.by
    }

    pub fn provider(self) -> Provider {
        self.offer.client.provider
    }
}

impl Token {
    pub fn honest(owner: Owner, holder: Person, nonce: Nonce) -> Self {
        Self {
            signer: Provider::Honest,
            client: Client {
                provider: Provider::Honest,
                owner,
            },
            holder,
            nonce,
        }
    }
}
