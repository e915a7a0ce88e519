//! The plain facts about one contact, for programs that judge them themselves. The window shows
//! [`super::screen`].

use serde::Serialize;
use soapstone_book::{
    AccountRecord, Book, BookError, Chat, Contact, ContactId, Doubt, KeyChange, OwnKeys, Standing,
    Undo,
};
use soapstone_protocol::UnixTime;
use soapstone_signal::Aci;
use ts_rs::TS;

use super::timeline::{Moment, timeline};
use crate::judge::{Watch, mistakable_for, records};
use crate::tasks::request::proof_request;
use crate::views::NameView;
use crate::views::{AccountState, AccountView, NumberView};
use crate::window::WindowState;
use crate::window::link::chats::TwinView;
use crate::{Problem, Remarks, SimilarName, now, weaknesses};

#[derive(Serialize, TS)]
pub struct ContactPage {
    pub id: ContactId,
    pub name: NameView,
    pub notes: String,
    pub standing: Standing,
    /// How many known accounts the standing rests on.
    pub rests_on: usize,
    /// What makes those accounts worth less than their number, in words.
    pub weaknesses: Vec<String>,
    pub accounts: Vec<AccountRow>,
    pub lines: Vec<ChatView>,
    pub expected: Vec<NameView>,
    /// A ready message that asks for the missing accounts.
    pub request: Option<String>,
    /// Whether that message carries an invitation.
    pub request_invites: bool,
    /// Contacts with a name like this one's, who are known by other accounts and were proved first.
    pub mistakable_for: Vec<SimilarName>,
    pub undo: Option<Undo>,
    /// Other Signal chats with their name or phone number.
    pub twins: Vec<TwinView>,
    /// Newest first.
    pub timeline: Vec<Moment>,
}

#[derive(Serialize, TS)]
pub struct AccountRow {
    pub view: AccountView,
    pub state: AccountState,
    pub proved_at: UnixTime,
    pub late: bool,
    pub remarks: Remarks,
    /// It was known on one side of a merge or an import, and the user has yet to accept or retire
    /// it.
    pub is_disputed: bool,
    /// It may be a missing account, seen through another client.
    pub is_other_client: bool,
    pub is_by_mail: bool,
}

#[derive(Serialize, TS)]
pub struct ChatView {
    pub number: NumberView,
    pub standing: Standing,
    pub seen_at: UnixTime,
    pub change: Option<KeyChange>,
    pub compared_at: Option<UnixTime>,
    pub doubt: Option<Doubt>,
    /// How many known accounts have been proved here.
    pub proved: usize,
    /// The time by which every known account had signed in here.
    pub proved_as_of: Option<UnixTime>,
    /// When its key was replaced, if it has come back since.
    pub old_since: Option<UnixTime>,
    /// The Signal chat that it is tied to.
    pub watched_as: Option<Aci>,
}

impl WindowState {
    pub fn contact(&self, id: ContactId) -> Result<ContactPage, Problem> {
        // A broken providers.toml costs the invitation, and not the page.
        let settings = self.installation.settings().unwrap_or_default();
        let twins = self.twins_where(&self.installation.twins(), |twin| twin.contact == id)?;
        let watch = self.installation.watch_for_rows()?;
        self.installation.with_book(|book| {
            let (contact, own) = (book.contact(id)?, book.own_keys()?);
            let assessment = &contact.assessment;
            let request = proof_request(assessment, &settings);
            Ok(ContactPage {
                id,
                name: contact.name.as_str().into(),
                notes: contact.notes.clone(),
                standing: assessment.standing(),
                rests_on: assessment.known.len(),
                weaknesses: weaknesses(assessment),
                accounts: account_rows(&contact, book)?,
                lines: assessment
                    .chats()
                    .iter()
                    .map(|chat| ChatView::of(chat, &contact, &own, &watch))
                    .collect(),
                expected: contact
                    .expected
                    .iter()
                    .map(|expected| expected.as_str().into())
                    .collect(),
                request_invites: request.as_ref().is_some_and(|request| request.invites),
                request: request.map(|request| request.text),
                mistakable_for: mistakable_for(&contact, book)?,
                undo: book.undoable(id)?,
                twins,
                timeline: timeline(&book.history(id)?, assessment, &own),
            })
        })
    }
}

impl ChatView {
    fn of(chat: &Chat, contact: &Contact, own: &OwnKeys, watch: &Watch) -> Self {
        let assessment = &contact.assessment;
        Self {
            number: (&chat.number).into(),
            standing: chat.standing(&assessment.known),
            seen_at: chat.seen_at,
            change: chat.change,
            compared_at: chat.compared_at,
            doubt: assessment.doubt(chat),
            proved: chat.proved().intersection(&assessment.known).count(),
            proved_as_of: chat.proved_as_of(&assessment.known),
            old_since: assessment.old_since(&chat.number, own, now()),
            watched_as: watch.chat_of(chat.tie()),
        }
    }
}

fn account_rows(contact: &Contact, book: &Book) -> Result<Vec<AccountRow>, BookError> {
    let assessment = &contact.assessment;
    let row = |record: &AccountRecord| {
        let account = &record.identity.account;
        Ok(AccountRow {
            view: (&record.identity).into(),
            state: AccountState::of(assessment, account),
            proved_at: record.proved_at,
            late: record.late,
            remarks: Remarks::on(&record.identity, &contact.name, Some(contact), book)?,
            is_by_mail: record.client.is_brokered(),
            is_disputed: assessment.is_disputed(account),
            is_other_client: assessment.under_earlier_client(account).is_some(),
        })
    };
    records(contact).map(row).collect()
}
