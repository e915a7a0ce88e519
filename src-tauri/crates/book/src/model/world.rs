//! The two devices, and the truth about what was filed on them.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use soapstone_protocol::{Number, UnixTime};
use soapstone_samples::{NOW, half};

use super::actions::{Act, Action, LinkSaver, Paste, Setting, other_name};
use super::cast::{Key, Person, SignIn, check};
use super::device::{Device, Shown};
use super::way::{BOBS_ACI, Way};
use crate::{AccountNews, Book, BookError, Chat, Name, OwnClaim};

const HOUR: UnixTime = 3600;
const FIRST_SIGN_IN: SignIn = SignIn {
    by: Person::Bob,
    at: NOW - 24 * HOUR,
    for_all: None,
};

#[derive(Clone)]
pub struct World {
    pub run: Vec<Action>,
    pub devices: [Arc<Device>; 2],
    /// The last action's device as it was before.
    pub before: Arc<Device>,
    pub own_key: &'static str,
    /// The keys that each device's Signal has had for Bob, and since when.
    pub signal: [Vec<(Key, UnixTime)>; 2],
    /// The steps of each contact that was seen to be taken over, and the devices that have heard so.
    pub taken_over: Vec<(Vec<String>, [bool; 2])>,
    filings: Vec<Arc<Filing>>,
}

/// One filing as it truly happened.
pub struct Filing {
    uid: String,
    at: UnixTime,
    number: Number,
    pub key: Key,
    sign_in: Option<SignIn>,
    /// Whose proof it was, if it was its contact's first.
    first_of: Option<Person>,
    is_linked: bool,
    /// The filings that the user put this one in the place of.
    displaces: Vec<Arc<Filing>>,
}

/// The book's uids are random, so a state goes by the actions that led to it.
impl Hash for World {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.run.hash(state);
    }
}

impl PartialEq for World {
    fn eq(&self, other: &Self) -> bool {
        self.run == other.run
    }
}

pub fn name(text: &str) -> Name {
    Name::new(text).unwrap()
}

/// What a screenshot of the user's own Signal teaches.
pub fn learn_half(book: &mut Book, own_key: &str, now: UnixTime) -> Result<(), BookError> {
    book.claim_own(
        OwnClaim::Additional,
        &Key::Bobs(99).number(own_key),
        Some(&half(own_key)),
        None,
        now,
    )
}

impl World {
    pub fn new(setting: &Setting) -> Self {
        let empty = Arc::<Device>::default();
        let devices = [empty.clone(), empty.clone()];
        let mut world = Self {
            run: Vec::new(),
            devices,
            before: empty,
            own_key: "me",
            signal: Default::default(),
            taken_over: Vec::new(),
            filings: Vec::new(),
        };
        if setting.knows_bob {
            let at = FIRST_SIGN_IN.at + 10;
            world.devices[0] = world.devices[0]
                .after(|book| learn_half(book, "me", at))
                .unwrap();
            world
                .file(
                    0,
                    "Bob",
                    Key::Bobs(0),
                    Some(FIRST_SIGN_IN),
                    Way::ByHand { over: None },
                    [at, at],
                )
                .unwrap();
            if !setting.linked.is_empty() {
                world
                    .file(
                        0,
                        "Bob",
                        Key::Bobs(0),
                        None,
                        Way::Linked(LinkSaver::Link, at - HOUR),
                        [at, at],
                    )
                    .unwrap();
                world.signal = [(); 2].map(|()| vec![(Key::Bobs(0), at - HOUR)]);
            }
            world.devices[1] = world.devices[0].clone();
        }
        world
    }

    /// The true time. A minute passes between actions.
    pub fn now(&self) -> UnixTime {
        NOW + 60 * self.run.len() as UnixTime
    }

    /// `None` if the action is refused, or changes nothing.
    pub fn after(&self, action: Action, setting: &Setting) -> Option<Self> {
        let mut next = self.clone();
        next.run.push(action);
        next.before = self.devices[action.device].clone();
        let (device, now) = (&self.devices[action.device], next.now());
        let clock = if action.device == 1 {
            now + setting.skew
        } else {
            now
        };
        let id = |name| device.contact(name).unwrap().id;
        next.devices[action.device] = match action.act {
            Act::File {
                name, key, paste, ..
            }
            | Act::Link {
                name, key, paste, ..
            } => {
                let sign_in = if paste == Paste::Nothing {
                    None
                } else {
                    Some(next.sign_in(key, paste)?)
                };
                let signal = &mut next.signal[action.device];
                if matches!(action.act, Act::Link { .. })
                    && signal.last().is_none_or(|(last, _)| *last != key)
                {
                    signal.push((key, clock - 30));
                }
                let key_since = signal.last().map_or(0, |(_, since)| *since);
                return next
                    .file(
                        action.device,
                        name,
                        key,
                        sign_in,
                        Way::of(action.act, key_since),
                        [now, clock],
                    )
                    .map(|()| next);
            }
            Act::TakeOver(name) => {
                let news = AccountNews {
                    gone_since: Some(now),
                    heir: Some("Eve's ACI".into()),
                    has_phone: false,
                };
                let has_heard = [0, 1].map(|it| it == action.device);
                next.taken_over
                    .push((device.contact(name)?.events.clone(), has_heard));
                device.after(|book| book.follow_account(id(name), BOBS_ACI, &news, clock))?
            }
            Act::MergeInto(kept) => {
                device.after(|book| book.merge(id(kept), id(other_name(kept)), clock * 1000))?
            }
            Act::Rename(old) => {
                device.after(|book| book.rename(id(old), &name(other_name(old))))?
            }
            Act::Delete(name) => {
                // A deleted contact takes their warning along.
                let gone = &device.contact(name)?.events;
                for (_, has_heard) in next
                    .taken_over
                    .iter_mut()
                    .filter(|(events, _)| gone.contains(&events[0]))
                {
                    has_heard[action.device] = false;
                }
                device.after(|book| book.delete(id(name)))?
            }
            Act::Import => {
                let backup = self.devices[1 - action.device].backup();
                for (_, has_heard) in &mut next.taken_over {
                    has_heard[action.device] |= has_heard[1 - action.device];
                }
                let mut changed = 0;
                let after = device.after(|book| {
                    book.restore(&backup, clock)
                        .map(|restored| changed = restored.changed)
                });
                after.filter(|after| changed > 0 || after.own != device.own)?
            }
            Act::Reinstall => {
                next.own_key = "me-again";
                device.after(|book| book.give_up_own_half(&half("me"), clock))?
            }
            Act::ReinstallBeside(key) => {
                next.own_key = "me-again";
                let number = key.number(next.own_key);
                device.after(|book| {
                    book.claim_own(
                        OwnClaim::KeyChanged,
                        &number,
                        None,
                        Some(&name("Bob")),
                        clock,
                    )
                })?
            }
            Act::LearnHalf => device.after(|book| learn_half(book, self.own_key, clock))?,
        };
        Some(next)
    }

    fn sign_in(&self, key: Key, paste: Paste) -> Option<SignIn> {
        let (number, at) = (key.number(self.own_key), self.now() - 10);
        match paste {
            Paste::Nothing => None,
            Paste::Fresh => Some(SignIn {
                by: if key == Key::Eves {
                    Person::Eve
                } else {
                    Person::Bob
                },
                at,
                for_all: None,
            }),
            Paste::Posted => Some(SignIn {
                for_all: Some(key),
                ..self.sign_in(key, Paste::Fresh)?
            }),
            Paste::Relayed => self.sign_in(Key::Bobs(0), Paste::Posted),
            Paste::PostedBefore => Some(SignIn {
                for_all: Some(Key::Bobs(0)),
                ..FIRST_SIGN_IN
            }),
            Paste::FromOldPhone => Some(SignIn {
                by: Person::Eve,
                at,
                for_all: None,
            }),
            // Proofs from before a reinstall were made for other numbers.
            Paste::FirstAgain => (self.own_key == "me").then_some(FIRST_SIGN_IN),
            Paste::Withheld => (self.own_key == "me").then_some(SignIn {
                by: Person::Bob,
                at: NOW - HOUR,
                for_all: None,
            }),
            Paste::LastAgain => {
                let saved = self
                    .filings
                    .iter()
                    .filter(|filing| filing.number == number)
                    .filter_map(|filing| filing.sign_in);
                saved.rev().find(|sign_in| sign_in.by == Person::Bob)
            }
        }
    }

    fn file(
        &mut self,
        device: usize,
        contact: &str,
        key: Key,
        sign_in: Option<SignIn>,
        way: Way,
        [at, clock]: [UnixTime; 2],
    ) -> Option<()> {
        let (before, number) = (self.devices[device].clone(), key.number(self.own_key));
        let proofs = match sign_in {
            Some(sign_in) => vec![check(sign_in, &number, clock)?],
            None => Vec::new(),
        };
        let shown = before.contact(contact);
        let after =
            before.after(|book| way.save(book, shown, contact, &number, &proofs, clock * 1000))?;
        let chats = shown.map_or(&[][..], |shown| shown.assessment.chats());
        let holder = shown.and_then(|it| it.assessment.chat_with_key(&number, &before.own));
        let is_other_tied_chat = |chat: &Chat| {
            let is_other =
                |holder: &Chat| holder.number != chat.number && !chat.is_rival_of(holder);
            chat.tie().is_some() && holder.is_none_or(is_other)
        };
        let (over, is_by_hand) = match way {
            Way::ByHand { over } => (over, true),
            Way::Linked(..) => {
                // Signal's key stands beside one that it has yet to hear of.
                let is_gone = |chat: &Chat| {
                    let now = after.contact(contact).map(|it| &it.assessment);
                    now.is_some_and(|it| it.chat_with_key(&chat.number, &after.own).is_none())
                };
                (
                    chats
                        .iter()
                        .position(|it| is_other_tied_chat(it) && is_gone(it)),
                    false,
                )
            }
        };
        let is_first = is_by_hand && shown.is_none_or(|shown| shown.assessment.seen.is_empty());
        let is_kept = |sign_in: &SignIn| {
            after.contact(contact).is_some_and(|it| {
                it.assessment
                    .seen
                    .get(&sign_in.by.account())
                    .is_some_and(|seen| seen.proved_at >= sign_in.at)
            })
        };
        let sign_in = sign_in.filter(is_kept);
        self.filings.push(Arc::new(Filing {
            uid: after.contact(contact)?.events.last()?.clone(),
            is_linked: !is_by_hand,
            first_of: sign_in.filter(|_| is_first).map(|sign_in| sign_in.by),
            displaces: shown.map_or_else(Vec::new, |shown| {
                self.displaced(&before, shown, key, sign_in, over)
            }),
            at,
            number,
            key,
            sign_in,
        }));
        self.devices[device] = after;
        Some(())
    }

    /// A number takes the place of the chat that the user names. Where the book shows two devices'
    /// keys for that chat, it takes the place of both, unless it is one of them and comes without a
    /// proof newer than the other.
    fn displaced(
        &self,
        device: &Device,
        contact: &Shown,
        key: Key,
        sign_in: Option<SignIn>,
        over: Option<usize>,
    ) -> Vec<Arc<Filing>> {
        let chat_of = |number: &Number| contact.assessment.chat_with_key(number, &device.own);
        let target = over
            .map(|over| &contact.assessment.chats()[over])
            .or(chat_of(&key.number(self.own_key)));
        let is_displaced = |filing: &Arc<Filing>| {
            let Some((target, chat)) = target.zip(chat_of(&filing.number)) else {
                return false;
            };
            let is_fresh =
                sign_in.is_some_and(|sign_in| sign_in.by == Person::Bob && sign_in.at > filing.at);
            chat.number == target.number
                || (chat.is_rival_of(target) && (over.is_some() || is_fresh))
        };
        self.current(contact)
            .into_iter()
            .filter(is_displaced)
            .collect()
    }

    fn history<'a>(&'a self, contact: &'a Shown) -> impl Iterator<Item = &'a Arc<Filing>> {
        self.filings
            .iter()
            .filter(|filing| contact.events.contains(&filing.uid))
    }

    /// The contact's filings that no other has taken the place of.
    pub fn current(&self, contact: &Shown) -> Vec<Arc<Filing>> {
        let displaced: Vec<&String> = self
            .history(contact)
            .flat_map(|it| &it.displaces)
            .map(|it| &it.uid)
            .collect();
        self.history(contact)
            .filter(|filing| !displaced.contains(&&filing.uid))
            .cloned()
            .collect()
    }

    pub fn was_tied(&self, contact: &Shown) -> bool {
        self.history(contact).any(|filing| filing.is_linked)
    }

    /// Whether the user ever took this person's proof for the contact's first.
    pub fn was_taken_for(&self, contact: &Shown, person: Person) -> bool {
        self.history(contact)
            .any(|filing| filing.first_of == Some(person))
    }

    /// When another key was last put in this one's place.
    pub fn replaced_at(&self, contact: &Shown, key: Key) -> Option<UnixTime> {
        let replaces = |filing: &&Arc<Filing>| {
            filing.key != key && filing.displaces.iter().any(|old| old.key == key)
        };
        self.history(contact)
            .filter(replaces)
            .map(|filing| filing.at)
            .max()
    }

    pub fn is_proved_after(
        &self,
        contact: &Shown,
        key: Key,
        person: Person,
        time: UnixTime,
    ) -> bool {
        let mut sign_ins = self
            .history(contact)
            .filter(|filing| filing.key == key)
            .filter_map(|filing| filing.sign_in);
        sign_ins.any(|sign_in| sign_in.by == person && sign_in.at > time)
    }

    pub fn key_of(&self, number: &Number) -> Key {
        self.filings
            .iter()
            .find(|filing| filing.number == *number)
            .unwrap()
            .key
    }
}
