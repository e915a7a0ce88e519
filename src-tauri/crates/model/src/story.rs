//! A trace in plain words.

use stateright::Path;

use crate::setting::Setting;
use crate::steps;
use crate::terms::{Base, Chat, Client, Draw, Owner, Person, Provider, Redirect, Token};
use crate::world::{Step, World};

pub fn tell(path: Path<World, Step>, setting: Setting) -> String {
    let path = path.into_vec();
    let line = |(index, pair): (usize, &[(World, Option<Step>)])| {
        let [(before, Some(taken)), (after, _)] = pair else {
            unreachable!("a step lies between two states")
        };
        format!(
            "  {}. {}{}",
            index + 1,
            step(*taken, setting),
            outcome(*taken, before, after)
        )
    };
    path.windows(2)
        .enumerate()
        .map(line)
        .collect::<Vec<_>>()
        .join("\n")
}

fn step(step: Step, setting: Setting) -> String {
    match step {
        Step::Begin {
            sign_in,
            invitation,
        } => {
            let how = if invitation.is_some() {
                "follows an invitation"
            } else {
                "starts a sign-in"
            };
            let (client, chat) = (client(sign_in.offer.client), chat(sign_in.nonce.chat));
            let origin = if sign_in.offer.base == Base::BrokersOrigin {
                ", returning to the broker's origin"
            } else {
                ""
            };
            format!(
                "{:?} {how} with {client}{origin}, for {chat}.",
                sign_in.user()
            )
        }
        Step::Return { sign_in, .. } if steps::consent(sign_in, setting) == Some(step) => {
            format!("{:?} consents.", sign_in.user())
        }
        Step::Return {
            sign_in,
            redirect: Redirect { path, state, .. },
            code,
        } => {
            let code = code.map_or("a made-up code".into(), |code| {
                format!("a code for {}", token(code.token))
            });
            let (user, path, state) = (sign_in.user(), provider(path), draw(state));
            format!(
                "{user:?}'s app takes Eve's redirect: the path for {path}, the state of {state}, {code}."
            )
        }
        Step::Reply { sign_in, token: it } => {
            format!("Eve's provider gives {:?} {}.", sign_in.user(), token(it))
        }
        Step::Wait => "Hours pass.".into(),
        Step::Check { sender, proof } => {
            format!(
                "The key server shows Alice {sender:?}'s key for Bob. {sender:?} sends {}.",
                token(proof.token)
            )
        }
    }
}

fn outcome(step: Step, before: &World, after: &World) -> String {
    if let (Step::Check { .. }, Some(it)) = (step, after.association) {
        let (holder, at) = (it.shown.account.holder, provider(it.shown.account.provider));
        format!(
            " Alice ties {:?}'s key to {holder:?}'s account at {at}.",
            it.sender
        )
    } else if let Some(proof) = after.sent.difference(&before.sent).next() {
        format!(" {:?} sends the proof.", proof.salt.by)
    } else if after.stolen != before.stolen {
        " The code goes to Eve's token endpoint, and she redeems it.".into()
    } else {
        String::new()
    }
}

fn token(token: Token) -> String {
    let kind = if token.signer == token.client.provider {
        "token"
    } else {
        "forged token"
    };
    let (client, draw, chat) = (
        client(token.client),
        draw(token.nonce.draw),
        chat(token.nonce.chat),
    );
    format!(
        "{:?}'s {kind} ({client}; nonce of {draw}, for {chat})",
        token.holder
    )
}

fn client(client: Client) -> String {
    let owner = match client.owner {
        Owner::Publisher => "the shipped client",
        Owner::Alice => "Alice's client",
        Owner::Origin => "the client that is an origin",
        Owner::Eve => "the client of Eve's website",
    };
    format!("{owner} at {}", provider(client.provider))
}

fn provider(provider: Provider) -> &'static str {
    match provider {
        Provider::Honest => "the honest provider",
        Provider::Hostile => "Eve's provider",
    }
}

fn chat(chat: Chat) -> &'static str {
    match chat {
        Chat::AliceBob => "the Alice-Bob number",
        Chat::AliceEve => "the Alice-Eve number",
        Chat::BobEve => "the Bob-Eve number",
        Chat::AllOf(Person::Alice) => "all chats of Alice's key",
        Chat::AllOf(Person::Bob) => "all chats of Bob's key",
        Chat::AllOf(Person::Eve) => "all chats of Eve's key",
    }
}

fn draw(draw: Draw) -> String {
    match draw.by {
        Person::Eve => "Eve's choice".into(),
        user => format!("{user:?}'s request {}", draw.turn + 1),
    }
}
