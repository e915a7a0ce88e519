//! What the book has to say before a number is filed under a name.

use serde::Serialize;
use soapstone_book::{
    Assessment, Book, BookError, Chat, Contact, ContactId, Doubt, Name, Ownership, Placement,
    Standing, Whose,
};
use soapstone_protocol::text::visible;
use soapstone_protocol::{Kind, Number, UnixTime};
use ts_rs::TS;

use crate::views::{NameView, NumberView};
use crate::{Installation, Problem, now};

#[derive(Serialize, TS)]
pub struct NumberPreview {
    pub is_new_contact: bool,
    /// Whose key changed, if the number replaces another.
    pub change: Option<Whose>,
    /// When the contact's latest number was filed, if the change could be the user's own and
    /// nothing says so yet.
    pub maybe_own_since: Option<UnixTime>,
    /// Other contacts that the number belongs to.
    pub filed_under: Vec<String>,
    /// The chats whose key the number could replace. With none, there is nothing to ask.
    pub replaceable: Vec<ChatChoice>,
    /// Whether it would start a chat beside those.
    pub is_further_chat: bool,
    /// When its key was replaced, if it is an old one.
    pub old_since: Option<UnixTime>,
    /// Why it can confirm no chat.
    pub flaw: Option<Doubt>,
    /// For a contact with no proof yet: others with a name like theirs.
    pub similar_names: Vec<SimilarName>,
}

#[derive(Serialize, TS)]
pub struct ChatChoice {
    pub number: NumberView,
    /// It is tied to a Signal chat, whose key changes come by themselves.
    pub is_tied: bool,
    pub standing: Standing,
}

#[derive(Serialize, TS)]
pub struct SimilarName {
    pub id: ContactId,
    pub name: NameView,
    pub standing: Standing,
    pub accounts: usize,
    pub rests_on_mail: bool,
}

impl From<&Contact> for SimilarName {
    fn from(contact: &Contact) -> Self {
        let (standing, accounts) = (
            contact.assessment.standing(),
            contact.assessment.known.len(),
        );
        Self {
            id: contact.id,
            name: contact.name.as_str().into(),
            standing,
            accounts,
            rests_on_mail: contact.assessment.rests_on_mail(),
        }
    }
}

fn similar_names(name: &Name, book: &Book) -> Result<Vec<SimilarName>, BookError> {
    book.similar_names(name)?
        .iter()
        .map(|found| Ok(SimilarName::from(&book.contact(found.id)?)))
        .collect()
}

pub(crate) fn other_names(names: &[Name], name: &Name) -> Vec<String> {
    names
        .iter()
        .filter(|other| !other.is_same_as(name))
        .map(|other| visible(other.as_str()))
        .collect()
}

impl NumberPreview {
    pub(crate) fn of(
        number: &Number,
        name: &Name,
        placement: &Placement,
        contact: Option<&Contact>,
        book: &Book,
    ) -> Result<Self, BookError> {
        let (own, recognition, no_history) = (
            book.own_keys()?,
            book.recognise(number)?,
            Assessment::default(),
        );
        let assessment = contact.map_or(&no_history, |contact| &contact.assessment);
        let chat = assessment.place(number, placement, &own)?;
        let changed = chat.filter(|chat| chat.number != *number);
        let shares_half = |chat: &&Chat| {
            let halves = chat.number.halves().zip(number.halves());
            halves.is_some_and(|(before, after)| before.iter().any(|half| after.contains(half)))
        };
        let maybe_own = changed
            .filter(|_| recognition.ownership == Ownership::Unknown)
            .filter(shares_half);

        let is_new_key =
            number.kind() != Kind::Text && assessment.chat_with_key(number, &own).is_none();
        let replaceable = assessment
            .chats()
            .iter()
            .filter(|chat| is_new_key && chat.carries(number));
        let choice = |chat: &Chat| ChatChoice {
            is_tied: chat.tie().is_some(),
            number: (&chat.number).into(),
            standing: chat.standing(&assessment.known),
        };
        let replaceable: Vec<ChatChoice> = replaceable.map(choice).collect();
        Ok(Self {
            is_new_contact: contact.is_none(),
            change: changed.map(|chat| own.whose(&chat.number, number)),
            maybe_own_since: maybe_own.map(|chat| chat.seen_at),
            filed_under: other_names(&recognition.contacts, name),
            is_further_chat: chat.is_none() && !replaceable.is_empty(),
            replaceable,
            old_since: assessment
                .old_since(number, &own, now())
                .filter(|_| is_new_key),
            flaw: own.flaw(number),
            similar_names: if assessment.seen.is_empty() {
                similar_names(name, book)?
            } else {
                Vec::new()
            },
        })
    }
}

impl Installation {
    /// [`Self::preview_number`], with the number going where it usually does.
    pub fn filing(&self, name: &Name, number: &Number) -> Result<NumberPreview, Problem> {
        self.preview_number(name, number, &Placement::Usual)
    }

    pub fn preview_number(
        &self,
        name: &Name,
        number: &Number,
        placement: &Placement,
    ) -> Result<NumberPreview, Problem> {
        self.with_book(|book| {
            NumberPreview::of(
                number,
                name,
                placement,
                book.contact_named(name)?.as_ref(),
                book,
            )
        })
    }

    /// Files a number that no proof supports.
    pub fn file_number(
        &self,
        name: &Name,
        number: &Number,
        placement: &Placement,
    ) -> Result<ContactId, Problem> {
        self.file_from(name, number, &[], placement, &Default::default())
    }

    /// The contacts that one with this name could be mistaken for, and any that has the very name.
    pub fn names_like(&self, name: &Name) -> Result<Vec<SimilarName>, Problem> {
        self.with_book(|book| {
            let holder = book.contact_named(name)?;
            Ok(holder
                .iter()
                .map(SimilarName::from)
                .chain(similar_names(name, book)?)
                .collect())
        })
    }
}
