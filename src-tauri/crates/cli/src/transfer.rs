//! `export`, `import`, `export-csv` and `import-addresses`

use std::path::Path;

use serde_json::json;
use soapstone_ceremony::book::AddressBook;
use soapstone_ceremony::{Installation, Problem, TaskError, catalogue, read_file};
use zeroize::Zeroizing;

use crate::Status;
use crate::terminal::{ask_secret, note, open_book, print};

fn from_environment() -> Option<Zeroizing<String>> {
    std::env::var("SOAPSTONE_BACKUP_PASSPHRASE")
        .ok()
        .map(Zeroizing::new)
}

fn ask(prompt: &str) -> Result<Zeroizing<String>, TaskError> {
    ask_secret(prompt).ok_or(TaskError::BackupPassphraseNeeded)
}

pub fn export(installation: &Installation, file: &Path) -> Result<Status, Problem> {
    let ask_twice = || {
        let passphrase = ask("cli-ask-backup-passphrase")?;
        (ask("cli-ask-again")? == passphrase)
            .then_some(passphrase)
            .ok_or(TaskError::PassphrasesDiffer)
    };
    let passphrase = from_environment().map_or_else(ask_twice, Ok)?;
    open_book(installation)?;
    installation
        .export_backup(file, &passphrase)
        .map(|()| Status::Done)
}

pub fn import(installation: &Installation, file: &Path) -> Result<Status, Problem> {
    let passphrase = from_environment().map_or_else(|| ask("cli-ask-backup-passphrase"), Ok)?;
    open_book(installation)?;
    let restored = installation.import_backup(file, &passphrase)?;
    // A link that cannot read now ties the new contacts at its next sync.
    if installation.link_status()?.is_some() && installation.tie_all_by_number().is_ok() {
        crate::signal::follow_keys(installation)?;
    }
    print(catalogue().say_with("backup-restored", &json!(restored)))?;
    if restored.refused.is_empty() {
        return Ok(Status::Done);
    }
    note(&catalogue().say_with(
        "backup-refused",
        &json!({"names": restored.refused.join(", ")}),
    ));
    Ok(Status::Rejected)
}

pub fn export_csv(installation: &Installation, file: &Path) -> Result<Status, Problem> {
    open_book(installation)?;
    installation.export_csv(file).map(|()| Status::Done)
}

pub fn list_addresses(file: &Path) -> Result<Status, Problem> {
    let addresses = AddressBook::parse(&read_file(file)?)?;
    let mut listing = json!(addresses);
    listing["left_out"] = json!(addresses.left_out);
    listing["guessed_names"] = addresses.has_guessed_names.into();
    print(listing)
}

pub fn import_addresses(installation: &Installation, file: &Path) -> Result<Status, Problem> {
    open_book(installation)?;
    let addresses = AddressBook::parse(&read_file(file)?)?;
    print(catalogue().say_with(
        "addresses-imported",
        &json!(installation.add_addresses(&addresses)?),
    ))?;
    if addresses.has_guessed_names {
        note(&catalogue().say("addresses-guessed"));
    }
    if !addresses.left_out.is_empty() {
        note(&catalogue().say_with("cli-left-out", &json!({"count": addresses.left_out.len()})));
    }
    Ok(Status::Done)
}
