//! `contacts`, `rename`, `merge` and `own-key`

use serde_json::{Value, json};
use soapstone_ceremony::book::{AccountRecord, Chat, Contact, Name, OwnClaim};
use soapstone_ceremony::judge::{Watch, on_similar_names};
use soapstone_ceremony::protocol::Kind;
use soapstone_ceremony::{Installation, Problem, catalogue};

use crate::arguments::{OwnKey, Why};
use crate::terminal::{note, open_book, open_book_if_any, print, print_rows, read_number};
use crate::{Status, remarks, signal};

pub fn run(installation: &Installation, as_json: bool) -> Result<Status, Problem> {
    open_book_if_any(installation)?;
    if installation.link_status()?.is_some() {
        installation.try_to_list();
        signal::remark_on(installation, None)?;
    }
    let (contacts, watch) = (
        installation.ask_book(|book| book.contacts())?,
        installation.watch()?,
    );
    if as_json {
        let row = |it: &Contact| {
            Ok(to_json(
                it,
                &watch,
                installation.with_book(|book| book.asked_at(it.id))?,
            ))
        };
        return print(
            contacts
                .iter()
                .map(row)
                .collect::<Result<Value, Problem>>()?,
        );
    }
    let pages = contacts.iter().map(|it| to_words(installation, it, &watch));
    let pages = pages.collect::<Result<Vec<_>, _>>()?;
    print_rows(
        &pages,
        false,
        |_| Value::Null,
        String::clone,
        "cli-no-contacts",
    )
}

fn to_json(contact: &Contact, watch: &Watch, asked_at: Option<i64>) -> Value {
    let identities = |records: &mut dyn Iterator<Item = &AccountRecord>| {
        records.map(|it| json!(it.identity)).collect::<Value>()
    };
    let assessment = &contact.assessment;
    let chat = |chat: &Chat| {
        let (standing, doubt) = (chat.standing(&assessment.known), assessment.doubt(chat));
        json!({"kind": chat.number.kind(), "number": chat.number.value(), "standing": standing, "doubt": doubt})
    };
    let mut concerns = Vec::from_iter(watch.concerns_of(contact).map(|it| it.kind));
    concerns.dedup();
    json!({
        "name": contact.name,
        "concerns": concerns,
        "asked_at": asked_at,
        "standing": assessment.standing(),
        "identities": identities(&mut assessment.known_records()),
        "missing": identities(&mut assessment.missing()),
        "other_identities": identities(&mut assessment.others()),
        "expected": contact.expected,
        "rests_on_mail": assessment.rests_on_mail(),
        "watched": watch.is_reading() && watch.covers(contact),
        "chats": assessment.chats().iter().map(chat).collect::<Value>(),
    })
}

fn to_words(
    installation: &Installation,
    contact: &Contact,
    watch: &Watch,
) -> Result<String, Problem> {
    let outcome = installation.judge_contact(contact, watch)?;
    let standing = remarks::standing(contact.name.as_str(), &outcome);
    let lines = std::iter::once(standing).chain(remarks::on_contact(&outcome));
    Ok(Vec::from_iter(lines).join("\n").replace('\n', "\n  "))
}

pub fn rename(installation: &Installation, name: &str, new: &str) -> Result<Status, Problem> {
    let (name, new) = (Name::new(name)?, Name::new(new)?);
    open_book_if_any(installation)?;
    signal::follow_keys(installation)?;
    let id = installation.contact_named(&name)?.id;
    installation.rename(id, &new)?;
    let mut others = installation.names_like(&new)?;
    others.retain(|similar| similar.id != id);
    remarks::tell(&on_similar_names(&others));
    print(to_words(
        installation,
        &installation.contact_named(&new)?,
        &installation.watch()?,
    )?)
}

pub fn merge(
    installation: &Installation,
    name: &str,
    other: &str,
    is_dry_run: bool,
) -> Result<Status, Problem> {
    let (name, other) = (Name::new(name)?, Name::new(other)?);
    open_book_if_any(installation)?;
    signal::follow_keys(installation)?;
    let (kept, other_id) = (
        installation.contact_named(&name)?,
        installation.contact_named(&other)?.id,
    );
    let assessment = installation.with_book(|book| book.merge_result(kept.id, other_id))?;
    remarks::tell([&installation.judge_merge(kept.id, &other)?.remark]);
    if !is_dry_run {
        installation.merge(kept.id, &other)?;
    }
    print(to_words(
        installation,
        &Contact { assessment, ..kept },
        &installation.watch()?,
    )?)
}

pub fn claim_own(installation: &Installation, options: &OwnKey) -> Result<Status, Problem> {
    let input = read_number(Kind::Signal, &options.number_file)?;
    // A name that will not do is refused before a book is made.
    let name = options.contact.as_deref().map(Name::new).transpose()?;
    let claim = match options.why {
        Why::Changed => OwnClaim::KeyChanged,
        Why::Additional => OwnClaim::Additional,
    };
    open_book(installation)?;
    installation.claim_own(
        claim,
        &input.number,
        input.screen_half.as_ref(),
        options.contact.as_deref(),
    )?;
    if let Some(name) = &name
        && let Some(contact) = installation.with_book(|book| book.contact_named(name))?
    {
        signal::follow_keys(installation)?;
        note(&to_words(
            installation,
            &installation.contact_named(&contact.name)?,
            &installation.watch()?,
        )?);
    }
    print(catalogue().say("saved"))
}
