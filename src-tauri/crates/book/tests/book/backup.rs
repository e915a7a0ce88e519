use serde_json::json;
use soapstone_protocol::Own;
use soapstone_samples::chat;

use crate::*;

fn first_device() -> Book {
    let mut book = Book::throwaway().unwrap();
    paste(&mut book, "Bob", &chat("me", "bob"), &["a"]);
    paste(&mut book, "Carol", &chat("me", "carol"), &["c"]);
    book.set_notes(find(&book, "Bob").id, "Met at the sample desk")
        .unwrap();
    book.expect(
        find(&book, "Bob").id,
        &Expected::parse("a@example.org").unwrap(),
    )
    .unwrap();
    book.remember_own(&Own {
        nonces: ["n".into()].into(),
        accounts: [account("me")].into(),
    })
    .unwrap();
    book
}

fn contents(book: &Book) -> serde_json::Value {
    json!(book.backup(()).unwrap())
}

#[test]
fn a_second_device_gets_everything_and_a_repeat_changes_nothing() {
    let (first, mut second) = (first_device(), Book::throwaway().unwrap());
    let sealed = first.backup(()).unwrap().seal("sample words").unwrap();
    assert!(sealed.starts_with(b"age-encryption.org/v1\n-> scrypt "));
    let backup = Backup::<()>::unseal(&sealed, "sample words")
        .unwrap()
        .recheck();
    assert_eq!(
        second.restore(&backup, NOW),
        Ok(Restored {
            changed: 2,
            unchanged: 0,
            refused: vec![]
        })
    );
    assert_eq!(contents(&second), contents(&first));

    second
        .rename(find(&second, "Bob").id, &name("Robert"))
        .unwrap();
    second
        .merge(
            find(&second, "Robert").id,
            find(&second, "Carol").id,
            NOW_MS,
        )
        .unwrap();
    let before = contents(&second);
    assert_eq!(
        second.restore(&backup, NOW),
        Ok(Restored {
            changed: 0,
            unchanged: 2,
            refused: vec![]
        })
    );
    assert_eq!(contents(&second), before);

    assert_eq!(
        Backup::<()>::unseal(&sealed, "other words").err(),
        Some(BookError::WrongBackupPassphrase)
    );
    assert_eq!(
        Backup::<()>::unseal(&sealed[..sealed.len() - 9], "sample words").err(),
        Some(BookError::BackupDamaged)
    );
    assert_eq!(
        Backup::<()>::unseal(b"BEGIN:VCARD", "sample words").err(),
        Some(BookError::NotABackup)
    );
    assert_eq!(
        Backup::<()>::from_json(br#"{"soapstone_backup": 4}"#).err(),
        Some(BookError::BackupNewer)
    );
}

#[test]
fn an_older_backup_unmasks_an_impostor_that_a_new_device_took_for_the_first_proof() {
    let mut second = Book::throwaway().unwrap();
    second
        .receive(
            &name("Bob"),
            &chat("me", "mallory"),
            &[proven("m", &chat("me", "mallory"))],
            NOW_MS + 1000,
        )
        .unwrap();
    second
        .restore(&first_device().backup(()).unwrap().recheck(), NOW)
        .unwrap();
    assert_eq!(standing(&second, "Bob"), Standing::DifferentAccounts);
}

#[test]
fn evidence_that_does_not_hold_keeps_its_whole_contact_out() {
    let forged = contents(&first_device())
        .to_string()
        .replace(chat("me", "bob").value(), chat("me", "mallory").value());
    let mut second = Book::throwaway().unwrap();
    let restored = second.restore(
        &Backup::<()>::from_json(forged.as_bytes())
            .unwrap()
            .recheck(),
        NOW,
    );
    assert_eq!(
        restored,
        Ok(Restored {
            changed: 1,
            unchanged: 0,
            refused: vec!["Bob".into()]
        })
    );
    assert!(second.contact_named(&name("Bob")).unwrap().is_none());
}

#[test]
fn no_cell_of_the_csv_is_a_formula() {
    let mut book = Book::throwaway().unwrap();
    paste(&mut book, "=SUM(A1)", &chat("me", "bob"), &["@cmd"]);
    book.set_notes(find(&book, "=SUM(A1)").id, " +1;\"-2, ＝3\n\t=4")
        .unwrap();
    let addresses = AddressBook::parse(b"Name,Email\n=SUM(A1),=5@example.org").unwrap();
    book.import_addresses(&addresses).unwrap();
    let csv = String::from_utf8(book.to_csv().unwrap()).unwrap();
    let groups = chat("me", "bob").groups().join(" ");
    let row = format!(
        r#""'=SUM(A1)","confirmed","{ISSUER}","'@cmd","'@cmd@example.org","true","'@cmd","signal {groups}"," '+1;""'-2, '＝3 <U+0009>=4","false","'=5@example.org","""#
    );
    assert_eq!(csv.lines().nth(1), Some(row.as_str()));
}

#[test]
fn a_device_that_was_fooled_earlier_confirms_no_impostor_here() {
    let (mut here, mut fooled, number) = (
        first_device(),
        Book::throwaway().unwrap(),
        chat("me", "mallory"),
    );
    fooled
        .receive(
            &name("Bob"),
            &number,
            &[proven("m", &number)],
            NOW_MS - 1000,
        )
        .unwrap();
    assert_eq!(
        paste(&mut here, "Bob", &number, &["m"]),
        Standing::DifferentAccounts
    );
    let backup = fooled.backup(()).unwrap().recheck();
    here.restore(&backup, NOW).unwrap();
    assert_eq!(standing(&here, "Bob"), Standing::DifferentAccounts);
    assert_eq!(here.restore(&backup, NOW).unwrap().changed, 0);
}
