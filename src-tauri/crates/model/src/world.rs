//! A state of the model, and what each step does to it.

use std::collections::BTreeSet;

use crate::app::{self, Memory, Shown};
use crate::setting::Setting;
use crate::terms::{
    Chat, Code, EVES_DRAW, Nonce, Offer, Person, Proof, Provider, Redirect, SignIn, Time, Token,
};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct World {
    pub is_later: bool,
    /// One for each sign-in begun.
    pub nonces: BTreeSet<Nonce>,
    /// Waiting for a redirect: at most one for each user.
    pub pending: BTreeSet<SignIn>,
    /// Waiting for Eve's token endpoint.
    pub redeeming: BTreeSet<SignIn>,
    /// Each was sent by the user who drew its salt. Eve reads them all.
    pub sent: BTreeSet<Proof>,
    /// Bought with codes that reached Eve.
    pub stolen: BTreeSet<Token>,
    pub alice: Memory,
    /// `None` unless [`Setting::takes_number_from_book`].
    pub stored_number: Option<Chat>,
    /// A request was ended by a redirect that did not stem from it.
    pub took_stray_redirect: bool,
    pub association: Option<Association>,
}

/// The paper's `Correspond` event: Alice ties the sender's messenger key to an account.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Association {
    pub sender: Person,
    pub shown: Shown,
    pub token: Token,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Begin {
        sign_in: SignIn,
        invitation: Option<Offer>,
    },
    /// `None` is a code that the honest provider never issued, or a spent one.
    Return {
        sign_in: SignIn,
        redirect: Redirect,
        code: Option<Code>,
    },
    /// Eve's token endpoint replies.
    Reply {
        sign_in: SignIn,
        token: Token,
    },
    Wait,
    /// Alice checks a proof that came under the sender's key, in their chat or in a group, and saves
    /// it if it is good, late or not.
    Check {
        sender: Person,
        proof: Proof,
    },
}

impl World {
    pub fn time(&self) -> Time {
        if self.is_later {
            Time::HoursLater
        } else {
            Time::SignIn
        }
    }

    /// `None` if the app refuses, and nothing changes.
    pub fn after(&self, step: Step, setting: Setting) -> Option<Self> {
        match step {
            Step::Begin {
                sign_in,
                invitation,
            } => Some(self.clone().begin(sign_in, invitation, setting)),
            Step::Return {
                sign_in,
                redirect,
                code,
            } => app::answers(sign_in, setting.registration, redirect, self.time())
                .then(|| self.clone().redeem(sign_in, redirect, code, setting)),
            Step::Reply { sign_in, token } => Some(self.clone().finish(sign_in, token, setting)),
            Step::Wait => Some(Self {
                is_later: true,
                ..self.clone()
            }),
            Step::Check { sender, proof } => self.check(sender, proof, setting),
        }
    }

    fn begin(mut self, sign_in: SignIn, invitation: Option<Offer>, setting: Setting) -> Self {
        self.pending
            .retain(|earlier| earlier.user() != sign_in.user());
        self.redeeming
            .retain(|earlier| earlier.user() != sign_in.user());
        self.pending.insert(sign_in);
        self.nonces.insert(sign_in.nonce);
        if sign_in.user() == Person::Alice {
            self.alice.own_nonces.insert(sign_in.nonce.draw);
            self.alice.invited_clients.extend(
                invitation
                    .filter(|_| setting.accepts_invitations)
                    .map(|it| it.client),
            );
        }
        self
    }

    /// The app sends the code and its PKCE verifier to the provider of the request, whoever issued
    /// the code.
    fn redeem(
        mut self,
        sign_in: SignIn,
        redirect: Redirect,
        code: Option<Code>,
        setting: Setting,
    ) -> Self {
        let (draw, lacks_pkce) = (sign_in.nonce.draw, !setting.registration.checks_pkce());
        self.pending.remove(&sign_in);
        self.took_stray_redirect |= redirect.state != draw;
        if sign_in.provider() == Provider::Hostile {
            self.stolen.extend(
                code.filter(|code| lacks_pkce || [EVES_DRAW, draw].contains(&code.challenge))
                    .map(|code| code.token),
            );
            self.redeeming.insert(sign_in);
            return self;
        }
        match code.filter(|code| {
            (lacks_pkce || code.challenge == draw) && code.token.client == sign_in.offer.client
        }) {
            Some(code) => self.finish(sign_in, code.token, setting),
            None => self,
        }
    }

    /// The user sends whatever proof the app gives them, without a look at the account.
    fn finish(mut self, sign_in: SignIn, token: Token, setting: Setting) -> Self {
        self.redeeming.remove(&sign_in);
        if let Some(account) = app::finish(sign_in, setting.registration, token, self.time()) {
            self.sent.insert(Proof::of(token, sign_in.nonce.draw));
            if sign_in.user() == Person::Alice {
                self.alice.own_accounts.insert(account);
            }
        }
        self
    }

    fn check(&self, sender: Person, proof: Proof, setting: Setting) -> Option<Self> {
        let number = self
            .stored_number
            .unwrap_or(Chat::between(Person::Alice, sender));
        let check = |number| {
            app::check(
                proof,
                number,
                self.time(),
                self.alice.clone(),
                setting.registration,
            )
        };
        let of_other_member = || check(Chat::AliceBob).filter(|_| proof.is_for_all);
        let shown =
            check(number).or_else(|| setting.takes_any_members_key.then(of_other_member)?)?;
        let association = Some(Association {
            sender,
            shown,
            token: proof.token,
        });
        Some(Self {
            association,
            stored_number: setting.takes_number_from_book.then_some(number),
            ..self.clone()
        })
    }
}
