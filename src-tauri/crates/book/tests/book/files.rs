//! The book on disk: old versions, newer ones, damage and deletion.

use std::collections::BTreeMap;
use std::fs;

use serde_json::{Value, json};
use soapstone_samples::chat;
use tempfile::TempDir;

use crate::*;

pub const PASSPHRASE: Unlock = Unlock::Passphrase("sample passphrase for tests");
pub const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tests/fixtures");

pub fn copy_of(fixture: &str) -> (TempDir, Vault) {
    let folder = tempfile::tempdir().unwrap();
    for file in ["book.db", "book.key"] {
        fs::copy(
            format!("{FIXTURES}/{fixture}/{file}"),
            folder.path().join(file),
        )
        .unwrap();
    }
    let vault = Vault {
        folder: folder.path().into(),
    };
    (folder, vault)
}

fn files(vault: &Vault) -> BTreeMap<String, Vec<u8>> {
    let entries = fs::read_dir(&vault.folder).unwrap().map(Result::unwrap);
    entries
        .map(|file| {
            (
                file.file_name().into_string().unwrap(),
                fs::read(file.path()).unwrap(),
            )
        })
        .collect()
}

#[test]
fn a_book_of_each_version_opens_whole() {
    for fixture in ["book-1", "book-2", "book-3", "book-4"] {
        let (_folder, vault) = copy_of(fixture);
        let before = files(&vault);
        let book = vault.open(PASSPHRASE).unwrap();
        let row = |it: &Contact| {
            let identities: Vec<_> = it
                .assessment
                .known_records()
                .map(|record| &record.identity)
                .collect();
            json!({"name": it.name, "standing": standing(&book, it.name.as_str()), "identities": identities})
        };
        let expected: Value = serde_json::from_slice(
            &fs::read(format!("{FIXTURES}/{fixture}/contacts.json")).unwrap(),
        )
        .unwrap();
        assert_eq!(
            book.contacts().unwrap().iter().map(row).collect::<Value>(),
            expected
        );
        let (own, keys) = (book.own().unwrap(), book.own_keys().unwrap());
        assert_eq!(
            (own.nonces.len(), own.accounts.len(), keys.current.len()),
            (1, 1, 1)
        );
        let copy = files(&vault).remove(&format!("{}.db", fixture.replace('-', ".v")));
        assert_eq!(
            copy.as_ref(),
            (fixture != "book-4").then_some(&before["book.db"])
        );
    }
}

#[test]
fn a_newer_book_is_left_untouched() {
    let (_folder, vault) = copy_of("book-from-the-future");
    let before = files(&vault);
    assert_eq!(vault.open(PASSPHRASE).err(), Some(BookError::BookNewer));
    assert!(files(&vault) == before);
}

#[test]
fn a_damaged_book_is_left_untouched() {
    let damages: [fn(&mut Vec<u8>); 4] = [
        |file| file.clear(),
        |file| file.truncate(file.len() / 2),
        |file| file[100] ^= 1,
        |file| *file.last_mut().unwrap() ^= 1,
    ];
    for (fixture, damage) in ["book-1", "book-2"]
        .into_iter()
        .flat_map(|it| damages.map(|damage| (it, damage)))
    {
        let (folder, vault) = copy_of(fixture);
        let mut file = files(&vault).remove("book.db").unwrap();
        damage(&mut file);
        fs::write(folder.path().join("book.db"), file).unwrap();
        let before = files(&vault);
        let written = vault
            .open(PASSPHRASE)
            .and_then(|mut book| book.add_contact(&name("Dana")));
        assert_eq!(written, Err(BookError::BookDamaged));
        assert!(files(&vault) == before);
    }
}

#[test]
fn no_new_key_is_made_over_a_book() {
    let (folder, vault) = copy_of("book-2");
    assert_eq!(
        vault.open(Unlock::Passphrase("other words")).err(),
        Some(BookError::WrongPassphrase)
    );
    assert_eq!(
        vault.open(Unlock::Keyring).err(),
        Some(BookError::PassphraseNeeded)
    );
    fs::remove_file(folder.path().join("book.key")).unwrap();
    let before = files(&vault);
    assert_eq!(
        vault.open(PASSPHRASE).err(),
        Some(BookError::NoPassphraseSet)
    );
    assert!(files(&vault) == before);

    let aside = Vault {
        folder: vault.set_aside(NOW).unwrap(),
    };
    assert!(files(&aside) == before);
    assert!(
        vault
            .open(PASSPHRASE)
            .unwrap()
            .contacts()
            .unwrap()
            .is_empty()
    );
}

#[test]
fn deleted_data_leaves_the_file() {
    let (_folder, vault) = copy_of("book-4");
    let mut book = vault.open(PASSPHRASE).unwrap();
    let size = || files(&vault)["book.db"].len();
    let before = size();
    paste(&mut book, "Dana", &chat("me", "dana"), &["d"]);
    book.set_notes(find(&book, "Dana").id, &"A long note. ".repeat(20_000))
        .unwrap();
    assert!(size() > before + 200_000);
    book.delete(find(&book, "Dana").id).unwrap();
    assert!(size() <= before + 4096, "freed pages are cut from the file");
    assert_eq!(
        Vec::from_iter(files(&vault).into_keys()),
        ["book.db", "book.key"],
        "no journal keeps old pages"
    );
    assert_eq!(book.contacts_with(&account("d")), Ok(vec![]));
}
