//! The book as CSV. It is the one file that Soapstone writes unencrypted.

use csv::{QuoteStyle, Terminator, WriterBuilder};
use serde_json::json;
use soapstone_protocol::text::visible;
use unicode_normalization::UnicodeNormalization;

use crate::{Book, BookError};

const HEADER: [&str; 12] = [
    "name",
    "standing",
    "issuer",
    "subject",
    "email",
    "email_verified",
    "username",
    "numbers",
    "notes",
    "rests_on_mail",
    "expected",
    "concerns",
];

impl Book {
    /// A row for each known account, and one for each contact without any.
    pub fn to_csv(&self) -> Result<Vec<u8>, BookError> {
        // Excel reads UTF-8 only after a byte-order mark.
        let mut csv = WriterBuilder::new()
            .quote_style(QuoteStyle::Always)
            .terminator(Terminator::CRLF)
            .from_writer(Vec::from("\u{feff}"));
        let mut write = |cells: &[String]| {
            csv.write_record(cells.iter().map(|it| inert(it)))
                .expect("writing to memory cannot fail")
        };
        write(&HEADER.map(String::from));
        for contact in self.contacts()? {
            let standing = json!(contact.assessment.standing())
                .as_str()
                .unwrap_or_default()
                .to_owned();
            let numbers = contact.assessment.lines.iter().map(|it| {
                format!(
                    "{} {}",
                    it.number.kind().domain(),
                    it.number.groups().join(" ")
                )
            });
            let tail = [
                numbers.collect::<Vec<_>>().join(" / "),
                contact.notes.replace('\n', " "),
                contact.assessment.rests_on_mail().to_string(),
                Vec::from_iter(contact.expected.iter().map(|it| it.as_str())).join(" / "),
                Vec::from_iter(self.alarms_of(contact.id)?.iter().map(|it| it.kind.name()))
                    .join(" / "),
            ];
            let mut accounts: Vec<[String; 5]> = Vec::new();
            for identity in contact
                .assessment
                .known_records()
                .map(|record| record.identity.clone())
            {
                let is_vouched = identity.email_verified.map(|it| it.to_string());
                let [email, is_vouched, username] =
                    [identity.email, is_vouched, identity.username].map(Option::unwrap_or_default);
                accounts.push([
                    identity.account.issuer,
                    identity.account.subject,
                    email,
                    is_vouched,
                    username,
                ]);
            }
            accounts.resize(accounts.len().max(1), Default::default());
            for account in accounts {
                write(
                    &[
                        &[contact.name.as_str().to_owned(), standing.clone()],
                        &account[..],
                        &tail,
                    ]
                    .concat(),
                );
            }
        }
        Ok(csv.into_inner().expect("writing to memory cannot fail"))
    }
}

/// Puts an apostrophe before anything that a spreadsheet would run or round. That includes text
/// after a `;`, where spreadsheets in many countries start a new cell.
fn inert(text: &str) -> String {
    let text = visible(text);
    let is_long_number = text.len() > 11 && text.bytes().all(|byte| byte.is_ascii_digit());
    let mut cell = String::from(if is_long_number { "'" } else { "" });
    let mut at_start = true;
    for c in text.chars() {
        if at_start && c.nfkc().any(|c| "=+-@".contains(c)) {
            cell.push('\'');
        }
        at_start = matches!(c, ';' | ',') || (at_start && matches!(c, ' ' | '"'));
        cell.push(c);
    }
    cell
}
