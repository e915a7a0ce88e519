//! What is promised to the user. Each is checked on the device that has just changed.

use soapstone_protocol::UnixTime;
use soapstone_samples::half;

use super::actions::Act;
use super::cast::{Key, Person, SignIn, check};
use super::device::{Device, Shown};
use super::way::bobs_tie;
use super::world::{World, learn_half};
use crate::{Book, Chat, Placement, Standing};

pub type Claim = (&'static str, fn(&World, &Device) -> bool);

pub const ALL: [Claim; 8] = [
    (
        "never green while Signal's present key is unproved",
        signals_key_is_proved,
    ),
    (
        "no ordinary action ends the warning of a takeover",
        takeovers_stay,
    ),
    (
        "no contact with Bob's history is confirmed while Eve's key is filed in a chat",
        no_impostor_is_confirmed,
    ),
    (
        "a planted number confirms no one",
        no_planted_number_confirms,
    ),
    (
        "a replaced key confirms no one without a fresh proof",
        no_old_key_confirms,
    ),
    (
        "Eve's account is known only where the user took her proof for the first",
        no_thief_becomes_known,
    ),
    (
        "an import loses nothing, carries merges, and fuses no two people",
        imports_keep_people_whole,
    ),
    (
        "Bob gets back to confirmed with fresh proofs",
        bob_can_come_back,
    ),
];

fn is_reassuring(contact: &Shown) -> bool {
    matches!(
        contact.assessment.standing(),
        Standing::Confirmed | Standing::PartlyConfirmed
    )
}

fn has_current(world: &World, contact: &Shown, key: Key) -> bool {
    world
        .current(contact)
        .iter()
        .any(|filing| filing.key == key)
}

fn is_green(book: &Book, contact: &Shown) -> bool {
    book.contact(contact.id).unwrap().assessment.standing() == Standing::Confirmed
        && book.alarms_of(contact.id).unwrap().is_empty()
}

fn last_device(world: &World) -> usize {
    world.run.last().map_or(0, |action| action.device)
}

/// Once the link has looked, which it does after every change. A proof must be from after Signal
/// stored the key before.
fn signals_key_is_proved(world: &World, device: &Device) -> bool {
    let [earlier @ .., (key, since)] = &world.signal[last_device(world)][..] else {
        return true;
    };
    let (number, tie) = (key.number(world.own_key), bobs_tie(*since));
    let not_before = earlier.last().map_or(0, |(_, since)| *since);
    device.contacts.iter().all(|contact| {
        let chats = contact.assessment.chats();
        let is_followed = |chat: &Chat| chat.number == number && chat.tie() == Some(&tie);
        let is_proved = |by: Person| {
            contact.assessment.known.contains(&by.account())
                && world.is_proved_after(contact, *key, by, not_before)
        };
        chats.iter().all(|chat| chat.tie().is_none()) && !world.was_tied(contact)
            || is_proved(Person::Bob)
            || is_proved(Person::Eve)
            || device.with_book(|book| {
                if chats.iter().any(|it| it.tie().is_some()) && !chats.iter().any(is_followed) {
                    book.follow_key(contact.id, &tie, &number, (world.now() + 1) * 1000)
                        .unwrap();
                }
                !is_green(book, contact)
            })
    })
}

fn takeovers_stay(world: &World, device: &Device) -> bool {
    let mut heard = world
        .taken_over
        .iter()
        .filter(|(_, has_heard)| has_heard[last_device(world)]);
    heard.all(|(events, _)| {
        let mut victims = device
            .contacts
            .iter()
            .filter(|it| events.iter().all(|uid| it.events.contains(uid)));
        victims.all(|contact| device.with_book(|book| !is_green(book, contact)))
    })
}

fn no_impostor_is_confirmed(world: &World, device: &Device) -> bool {
    let mut bobs = device
        .contacts
        .iter()
        .filter(|contact| world.was_taken_for(contact, Person::Bob));
    !bobs.any(|contact| is_reassuring(contact) && has_current(world, contact, Key::Eves))
}

fn no_planted_number_confirms(world: &World, device: &Device) -> bool {
    let knows_a_half = !device.own.current.is_empty() || !device.own.former.is_empty();
    let is_fooled =
        |contact: &Shown| is_reassuring(contact) && has_current(world, contact, Key::Planted);
    !(knows_a_half && device.contacts.iter().any(is_fooled))
}

fn no_old_key_confirms(world: &World, device: &Device) -> bool {
    device
        .contacts
        .iter()
        .filter(|contact| is_reassuring(contact))
        .all(|contact| {
            contact.assessment.chats().iter().all(|chat| {
                let key = world.key_of(&chat.number);
                let is_fresh = |at| {
                    [Person::Bob, Person::Eve].iter().any(|by| {
                        contact.assessment.known.contains(&by.account())
                            && world.is_proved_after(contact, key, *by, at)
                    })
                };
                world.replaced_at(contact, key).is_none_or(is_fresh)
            })
        })
}

fn no_thief_becomes_known(world: &World, device: &Device) -> bool {
    let mut knowing_her = device
        .contacts
        .iter()
        .filter(|it| it.assessment.known.contains(&Person::Eve.account()));
    knowing_her.all(|contact| world.was_taken_for(contact, Person::Eve))
}

fn imports_keep_people_whole(world: &World, device: &Device) -> bool {
    let Some(action) = world.run.last().filter(|action| action.act == Act::Import) else {
        return true;
    };
    let source = &world.devices[1 - action.device].contacts;
    let home_of = |contact: &Shown| {
        device
            .contacts
            .iter()
            .position(|it| contact.events.iter().all(|uid| it.events.contains(uid)))
    };
    let overlap = |a: &Shown, b: &Shown| a.events.iter().any(|uid| b.events.contains(uid));
    let were_one_here = |a, b| {
        world
            .before
            .contacts
            .iter()
            .any(|own| overlap(own, a) && overlap(own, b))
    };
    let are_whole = source
        .iter()
        .chain(&world.before.contacts)
        .all(|contact| home_of(contact).is_some());
    let are_fused = |a, b| home_of(a) == home_of(b) && !were_one_here(a, b);
    are_whole
        && source
            .iter()
            .enumerate()
            .all(|(at, a)| source[..at].iter().all(|b| !are_fused(a, b)))
}

/// With the device's clock set right, and the user's half known. Where the user has taken both Bob
/// and Eve for a first proof, it takes a decision as well.
fn bob_can_come_back(world: &World, device: &Device) -> bool {
    let is_bobs_alone =
        |it: &&Shown| world.was_taken_for(it, Person::Bob) && !world.was_taken_for(it, Person::Eve);
    let mut alarmed = device
        .contacts
        .iter()
        .filter(is_bobs_alone)
        .filter(|it| it.assessment.standing().is_alarm());
    alarmed.all(|contact| device.with_book(|book| comes_back(world, contact, book)))
}

/// Bob proves his first key where he can, as that is the hard case. A replacement that is dated in
/// the future counts as the moment of his first try, so he may need one more than there are chats.
fn comes_back(world: &World, contact: &Shown, book: &mut Book) -> bool {
    if !book
        .own_keys()
        .unwrap()
        .current
        .contains_key(&half(world.own_key))
    {
        learn_half(book, world.own_key, world.now()).unwrap();
    }
    let own = book.own_keys().unwrap();
    let bobs_numbers = || {
        (0..)
            .map(|count| Key::Bobs(count).number(world.own_key))
            .take(8)
    };
    let mut assessment = book.contact(contact.id).unwrap().assessment;
    for attempt in 1..=assessment.chats().len() as UnixTime + 1 {
        let Some(alarmed) = assessment
            .chats()
            .iter()
            .find(|chat| chat.standing(&assessment.known).is_alarm())
        else {
            break;
        };
        let chat_of = |number: &_| {
            assessment
                .chat_with_key(number, &own)
                .map(|chat| &chat.number)
        };
        let its_own = bobs_numbers().find(|number| chat_of(number) == Some(&alarmed.number));
        let number = its_own
            .or_else(|| bobs_numbers().find(|number| chat_of(number).is_none()))
            .unwrap();
        let now = world.now() + 10 * attempt;
        let proofs = [check(
            SignIn {
                by: Person::Bob,
                at: now - 5,
                for_all: None,
            },
            &number,
            now,
        )
        .unwrap()];
        book.file(
            &contact.name,
            &number,
            &proofs,
            &Placement::Replaces {
                number: alarmed.number.clone(),
            },
            now * 1000,
        )
        .unwrap();
        assessment = book.contact(contact.id).unwrap().assessment;
    }
    assessment.standing() == Standing::Confirmed
}
