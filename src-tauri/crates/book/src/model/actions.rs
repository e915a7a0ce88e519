//! What the user can do next. None of it is a warned decision.

use soapstone_protocol::UnixTime;
use soapstone_samples::half;

use super::cast::{Key, Person};
use super::device::Shown;
use super::world::World;

pub const NAMES: [&str; 2] = ["Bob", "Other"];

/// The bounds of one search.
#[derive(Clone, Copy)]
pub struct Setting {
    pub depth: usize,
    pub devices: usize,
    /// How far the second device's clock is ahead.
    pub skew: UnixTime,
    /// Whether both books start with the user's half, and Bob confirmed under his first key.
    pub knows_bob: bool,
    pub names: usize,
    pub filings: &'static [(Key, Paste)],
    pub further_chats: bool,
    /// Renaming, merging and deleting.
    pub edits: bool,
    pub reinstalls: bool,
    /// What the link to Signal can find in Bob's chat.
    pub linked: &'static [(Key, Paste)],
    /// Whether Eve can take Bob's phone number, with a Signal account of her own.
    pub takeovers: bool,
}

/// What comes with a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Paste {
    Nothing,
    /// A proof that the key's holder has just made. For a planted number, it is Bob's.
    Fresh,
    /// The proof that Bob was first confirmed with.
    FirstAgain,
    /// The last proof that either device saved for the number.
    LastAgain,
    /// A proof that Bob made an hour before the run, and that was never saved.
    Withheld,
    /// Eve has Bob's replaced phone, and proves her own account with it.
    FromOldPhone,
    /// A proof for all chats that the key's holder has just posted in a group.
    Posted,
    /// Bob has just posted one for his first key, and the key's holder posts it too.
    Relayed,
    /// One that Bob posted for his first key before the run. It outlasts the user's reinstall.
    PostedBefore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Act {
    /// `over` is the position of the chat whose key is replaced. Without it the number starts a
    /// chat, if it is new.
    File {
        name: &'static str,
        key: Key,
        paste: Paste,
        over: Option<usize>,
    },
    /// Signal shows this key in the chat that is tied to the contact, and the message is taken in
    /// by the link, or saved by the user though it may be from before that key.
    Link {
        name: &'static str,
        key: Key,
        paste: Paste,
        saver: LinkSaver,
    },
    /// Signal shows Bob's account as unregistered, and another with his phone number.
    TakeOver(&'static str),
    MergeInto(&'static str),
    /// Gives this contact the other name.
    Rename(&'static str),
    Delete(&'static str),
    Import,
    /// The user reinstalls Signal, if they have not yet, and says so in the settings.
    Reinstall,
    /// The same, but they say so beside the number of Bob's chat.
    ReinstallBeside(Key),
    /// A screenshot teaches the user's half.
    LearnHalf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Action {
    pub device: usize,
    pub act: Act,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LinkSaver {
    Link,
    User,
}

pub fn other_name(name: &str) -> &'static str {
    if name == NAMES[0] { NAMES[1] } else { NAMES[0] }
}

pub fn open(world: &World, setting: &Setting, device: usize) -> Vec<Act> {
    let book = &world.devices[device];
    let mut acts = Vec::new();
    for &name in &NAMES[..setting.names] {
        let contact = book.contact(name);
        for &(key, paste) in setting
            .filings
            .iter()
            .filter(|filing| is_possible(world, device, contact, **filing))
        {
            let number = key.number(world.own_key);
            let is_new = |contact: &&Shown| {
                contact
                    .assessment
                    .chat_with_key(&number, &book.own)
                    .is_none()
            };
            let chats = contact
                .filter(is_new)
                .map_or(0, |contact| contact.assessment.chats().len());
            let beside = (chats == 0 || setting.further_chats).then_some(None);
            acts.extend((0..chats).map(Some).chain(beside).map(|over| Act::File {
                name,
                key,
                paste,
                over,
            }));
        }
        for &(key, paste) in setting.linked.iter().filter(|_| contact.is_some()) {
            let by_user = (paste != Paste::Nothing).then_some(LinkSaver::User);
            let savers = [LinkSaver::Link].into_iter().chain(by_user);
            acts.extend(savers.map(|saver| Act::Link {
                name,
                key,
                paste,
                saver,
            }));
        }
        let is_tied =
            contact.is_some_and(|it| it.assessment.chats().iter().any(|it| it.tie().is_some()));
        acts.extend((setting.takeovers && is_tied).then_some(Act::TakeOver(name)));
        if setting.edits && contact.is_some() {
            let has_other = book.contact(other_name(name)).is_some();
            acts.extend([
                Act::Delete(name),
                if has_other {
                    Act::MergeInto(name)
                } else {
                    Act::Rename(name)
                },
            ]);
        }
    }
    acts.extend((setting.devices > 1).then_some(Act::Import));
    if setting.reinstalls && book.own.current.contains_key(&half("me")) {
        acts.extend([
            Act::Reinstall,
            Act::ReinstallBeside(Key::Bobs(0)),
            Act::ReinstallBeside(Key::Eves),
        ]);
    }
    acts.extend((!setting.knows_bob && book.own.current.is_empty()).then_some(Act::LearnHalf));
    acts
}

/// Leaves out the two things that no book can see through.
fn is_possible(
    world: &World,
    device: usize,
    contact: Option<&Shown>,
    (key, paste): (Key, Paste),
) -> bool {
    let own = &world.devices[device].own;
    match (key, paste) {
        // Between a reinstall and the first number after it, a planted number looks like that one.
        (Key::Planted, _) => {
            world.own_key == "me" || own.current.contains_key(&half(world.own_key))
        }
        // Until the book knows that Bob has left a phone, whoever holds it is Bob.
        (_, Paste::FromOldPhone) => contact.is_some_and(|contact| {
            world
                .replaced_at(contact, key)
                .is_some_and(|at| !world.is_proved_after(contact, key, Person::Bob, at))
        }),
        _ => true,
    }
}
