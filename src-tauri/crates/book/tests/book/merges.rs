//! Merging, and what is pointed out before two contacts exist at all.

use soapstone_book::Standing::*;

use crate::*;

fn merge(book: &mut Book, kept: &str, other: &str) -> Standing {
    let (kept_id, other_id) = (find(book, kept).id, find(book, other).id);
    let shown = book.merge_result(kept_id, other_id).unwrap().standing();
    assert_eq!(
        book.merge_result(other_id, kept_id).unwrap().standing(),
        shown
    );
    book.merge(kept_id, other_id, NOW_MS).unwrap();
    assert_eq!(standing(book, kept), shown);
    shown
}

#[test]
fn two_people_give_different_accounts_until_the_user_decides() {
    for (kept, other) in [("Bob", "Bobby"), ("Bobby", "Bob")] {
        let mut book = knowing_bob();
        assert_eq!(
            paste_at(&mut book, "Bobby", "mallory", &["m"], 10),
            Confirmed
        );
        assert_eq!(merge(&mut book, kept, other), DifferentAccounts);
        assert_eq!(known(&book, kept), ["a"]);
        assert_eq!(
            find(&book, kept)
                .assessment
                .others()
                .next()
                .unwrap()
                .identity
                .account,
            account("m")
        );
        assert_eq!(
            decide(
                &mut book,
                kept,
                Decision::DropLine {
                    number: chat("me", "mallory")
                }
            ),
            Confirmed
        );
    }
}

#[test]
fn an_impostor_who_was_proved_first_cannot_take_over_the_other_chat() {
    let mut book = Book::throwaway().unwrap();
    paste_at(&mut book, "Bobby", "mallory", &["m"], 0);
    paste_at(&mut book, "Bob", "bob", &["a"], 10);
    merge(&mut book, "Bob", "Bobby");
    let over_bob = Placement::Replaces {
        number: chat("me", "bob"),
    };
    assert_eq!(
        place_at(&mut book, "Bob", "taken over", &["m"], &over_bob, 20),
        DifferentAccounts
    );
    assert_eq!(doubts(&book, "Bob"), [Doubt::DisputedAccounts]);
    assert_eq!(retire(&mut book, "Bob", "a"), Confirmed);
}

#[test]
fn one_person_keeps_all_their_accounts_and_only_equal_keys_are_one_chat() {
    for (key, chats, merged) in [("bob", 1, Confirmed), ("work", 2, PartlyConfirmed)] {
        let mut book = knowing_bob();
        paste_at(&mut book, "Bobby", key, &["a", "b"], 10);
        assert_eq!(merge(&mut book, "Bobby", "Bob"), merged);
        assert_eq!(
            (
                known(&book, "Bobby"),
                find(&book, "Bobby").assessment.chats().len()
            ),
            (vec!["a".into(), "b".into()], chats)
        );
    }
}

#[test]
fn a_merge_does_not_lower_what_a_chat_has_to_prove() {
    let mut book = knowing_bob();
    paste_at(&mut book, "Bobby", "work", &["a", "b"], 10);
    assert_eq!(
        paste_at(&mut book, "Bobby", "mallory", &["a"], 20),
        PartlyConfirmed
    );
    assert_eq!(merge(&mut book, "Bob", "Bobby"), PartlyConfirmed);
}

#[test]
fn a_merge_can_be_undone_until_something_else_is_saved() {
    let mut book = knowing_bob();
    paste_at(&mut book, "Bobby", "mallory", &["m"], 10);
    for (contact, address) in [("Bob", "a@example.org"), ("Bobby", "m@example.org")] {
        book.set_notes(find(&book, contact).id, &format!("About {address}"))
            .unwrap();
        book.expect(find(&book, contact).id, &Expected::parse(address).unwrap())
            .unwrap();
    }
    let before = json!(book.backup(()).unwrap());
    merge(&mut book, "Bobby", "Bob");
    let id = find(&book, "Bobby").id;
    let undo = book.undoable(id).unwrap().unwrap();
    assert_eq!((undo.what, undo.standing), (Undoable::Merge, Confirmed));
    book.undo(id, &undo.step, NOW_MS).unwrap();
    assert_eq!(json!(book.backup(()).unwrap()), before);
    assert_eq!(
        [standing(&book, "Bob"), standing(&book, "Bobby")],
        [Confirmed; 2]
    );

    merge(&mut book, "Bobby", "Bob");
    decide(
        &mut book,
        "Bobby",
        Decision::Accept {
            account: account("m"),
        },
    );
    assert_eq!(book.undoable(id), Ok(None));
}

#[test]
fn similar_names_are_found() {
    let mut book = Book::throwaway().unwrap();
    for contact in ["Bob Sample", "Carol Sample", "Zoë"] {
        book.add_contact(&name(contact)).unwrap();
    }
    let like = |typed| {
        Vec::from_iter(
            book.similar_names(&name(typed))
                .unwrap()
                .into_iter()
                .map(|found| found.label),
        )
    };
    for typed in [
        "Bob",
        "sample, bob",
        "Bob Sample (new phone)",
        "Вob Sample",
        "Bob Sarnple",
        "Bob Smaple",
        "BobSample",
    ] {
        assert_eq!(like(typed), ["Bob Sample"], "{typed}");
    }
    assert_eq!(like("zoe"), ["Zoë"]);
    for typed in ["Bob Sample", "Bob Other", "Rob", "…"] {
        assert!(like(typed).is_empty(), "{typed}");
    }
}

#[test]
fn a_proved_contact_is_hidden_neither_by_brackets_nor_by_a_crowd() {
    let mut book = Book::throwaway().unwrap();
    paste_at(&mut book, "Bob Sample (work)", "bob", &["a"], 0);
    for count in 0..9 {
        book.add_contact(&name(&format!("Bob Sample {count}")))
            .unwrap();
    }
    for typed in ["Bob", "Bob Sample (2)"] {
        let found = book.similar_names(&name(typed)).unwrap();
        assert_eq!((&*found[0].label, found.len()), ("Bob Sample (work)", 6));
    }
}

#[test]
fn look_alike_accounts_are_found_under_any_contact() {
    let (mut book, number) = (Book::throwaway().unwrap(), chat("me", "bob"));
    paste(&mut book, "Bob", &number, &["sample-bob"]);
    let carol = book.add_contact(&name("Carol")).unwrap();
    book.expect(
        carol,
        &Expected::parse("sample-carol@example.org at id.example").unwrap(),
    )
    .unwrap();
    let like = |subject, except| {
        let found = book
            .similar_accounts(&proven(subject, &number).evidence().identity(), except)
            .unwrap();
        Vec::from_iter(found.into_iter().map(|found| found.contact))
    };
    assert_eq!(like("sarnple-bob", None), [name("Bob")]);
    assert_eq!(like("sample-caro1", None), [name("Carol")]);
    assert_eq!(like("sample-caro1", Some(carol)), []);
    assert_eq!(like("sample-dana", None), []);
}

#[test]
fn a_merge_brings_back_no_retired_account() {
    let mut book = knowing_bob();
    paste_at(&mut book, "Bobby", "bob", &["a", "b"], 10);
    retire(&mut book, "Bobby", "a");
    assert_eq!(merge(&mut book, "Bob", "Bobby"), Confirmed);
    assert_eq!(known(&book, "Bob"), ["b"]);
    assert_eq!(
        paste_at(&mut book, "Bob", "mallory", &["a"], 20),
        DifferentAccounts
    );
}

#[test]
fn a_merge_never_lowers_what_a_later_key_must_prove() {
    let rows: [(&[&str], &[&str], _); 3] = [
        (&["x"], &["x", "y"], Standing::PartlyConfirmed),
        (&["x", "y"], &["x"], Standing::PartlyConfirmed),
        (&["x"], &["y"], Standing::DifferentAccounts),
    ];
    for (first, second, later) in rows {
        let mut book = Book::throwaway().unwrap();
        paste_at(&mut book, "Bobby", "bob", first, 10);
        paste_at(&mut book, "Bob", "bob", second, 20);
        let (kept, other) = (find(&book, "Bob").id, find(&book, "Bobby").id);
        book.merge(kept, other, NOW_MS + 30_000).unwrap();
        assert_eq!(standing(&book, "Bob"), Standing::Confirmed);
        assert_eq!(paste_at(&mut book, "Bob", "bob-2", &["x"], 40), later);
        assert_eq!(
            paste_at(&mut book, "Bob", "bob-2", &["x", "y"], 50),
            Standing::Confirmed
        );
    }
}
