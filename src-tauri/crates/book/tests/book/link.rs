//! What the link to Signal Desktop writes, beside what the user does.

use soapstone_book::Standing::*;

use crate::*;

fn tie(key_since_ms: i64, key_left_ms: Option<i64>) -> Tie {
    Tie {
        aci: "Bob's ACI".into(),
        phone: None,
        key_since_ms,
        key_left_ms,
    }
}

fn follow(book: &mut Book, key: &str, tie: &Tie, seconds: i64) -> Standing {
    let (id, now_ms) = (find(book, "Bob").id, NOW_MS + seconds * 1000);
    book.follow_key(id, tie, &chat("me", key), now_ms).unwrap();
    standing(book, "Bob")
}

fn is_tied(book: &Book) -> bool {
    book.signal_chats().unwrap()[0].tie.is_some()
}

fn undo(book: &mut Book) -> Option<Standing> {
    let id = find(book, "Bob").id;
    let step = book.undoable(id).unwrap()?.step;
    book.undo(id, &step, NOW_MS + 900_000).unwrap();
    Some(standing(book, "Bob"))
}

#[test]
fn a_key_that_was_away_needs_a_fresh_proof_once_and_that_cannot_be_undone() {
    let mut book = knowing_bob();
    assert_eq!(follow(&mut book, "bob", &tie(1, None), 10), Confirmed);
    let returned = tie(3, Some(2));
    assert_eq!(follow(&mut book, "bob", &returned, 20), KeyChanged);
    assert_eq!(doubts(&book, "Bob"), [Doubt::OldKey]);
    assert_eq!(undo(&mut book), None);
    assert_eq!(paste_at(&mut book, "Bob", "bob", &["a"], 30), Confirmed);
    assert_eq!(follow(&mut book, "bob", &returned, 40), Confirmed);
}

#[test]
fn signals_key_stands_beside_one_filed_by_hand_until_that_is_undone() {
    let mut book = knowing_bob();
    follow(&mut book, "bob", &tie(1, None), 10);
    paste_at(&mut book, "Bob", "mallory", &["m"], 20);
    assert!(is_tied(&book));
    assert_eq!(
        follow(&mut book, "bob", &tie(1, None), 30),
        DifferentAccounts
    );
    assert_eq!(undo(&mut book), Some(Confirmed));
    assert!(is_tied(&book));
}

#[test]
fn a_key_confirmed_by_hand_counts_only_while_signal_has_it() {
    let ahead = || {
        let mut book = knowing_bob();
        follow(&mut book, "bob", &tie(1, None), 10);
        assert_eq!(paste_at(&mut book, "Bob", "bob-2", &["a"], 20), Confirmed);
        book
    };
    assert_eq!(follow(&mut ahead(), "bob-3", &tie(2, None), 30), KeyChanged);
    assert_eq!(
        follow(&mut ahead(), "bob-2", &tie(3, Some(2)), 30),
        Confirmed
    );

    let mut book = ahead();
    assert_eq!(follow(&mut book, "bob", &tie(1, None), 30), KeyChanged);
    assert_eq!(follow(&mut book, "bob-2", &tie(2, None), 40), Confirmed);
    assert_eq!(find(&book, "Bob").assessment.chats().len(), 1);

    let mut book = ahead();
    follow(&mut book, "bob", &tie(1, None), 30);
    assert_eq!(paste_at(&mut book, "Bob", "bob", &["a"], 40), Confirmed);
    assert_eq!(follow(&mut book, "bob-2", &tie(2, None), 50), KeyChanged);
}

fn import(book: &mut Book, from: &Book) {
    let backup = from.backup(()).unwrap().recheck();
    book.restore(&backup, NOW + 800).unwrap();
}

#[test]
fn another_devices_key_needs_a_fresh_proof_when_signal_goes_back_to_it() {
    for (is_linked, shares_history) in [(false, false), (false, true), (true, true)] {
        let (mut first, mut second) = (knowing_bob(), Book::throwaway().unwrap());
        follow(&mut first, "bob", &tie(1, None), 10);
        if shares_history {
            import(&mut second, &first);
        }
        if is_linked {
            follow(&mut second, "bob-2", &tie(2, None), 15);
        }
        paste_at(&mut second, "Bob", "bob-2", &["a"], 20);
        follow(&mut first, "bob-3", &tie(3, None), 30);
        paste_at(&mut first, "Bob", "bob-3", &["a"], 40);
        import(&mut first, &second);
        assert_eq!(follow(&mut first, "bob-3", &tie(3, None), 45), Confirmed);
        assert_eq!(follow(&mut first, "bob-2", &tie(4, None), 50), KeyChanged);
        assert_eq!(paste_at(&mut first, "Bob", "bob-2", &["a"], 60), Confirmed);
    }
}

#[test]
fn no_proof_from_before_signals_last_other_key_counts_however_it_comes() {
    let (mut first, mut second) = (knowing_bob(), Book::throwaway().unwrap());
    import(&mut second, &first);
    paste_at(&mut second, "Bob", "bob-2", &["a"], 20);
    let returned = tie(NOW_MS + 40_000, Some(NOW_MS + 30_000));
    assert_eq!(follow(&mut first, "bob-2", &returned, 50), KeyChanged);
    import(&mut first, &second);
    assert_eq!(standing(&first, "Bob"), KeyChanged);
    assert_eq!(paste_at(&mut first, "Bob", "bob-2", &["a"], 25), KeyChanged);
    assert_eq!(doubts(&first, "Bob"), [Doubt::OldKey]);
    assert_eq!(paste_at(&mut first, "Bob", "bob-2", &["a"], 60), Confirmed);
}

#[test]
fn an_untied_key_that_a_tied_chat_returns_to_needs_a_fresh_proof() {
    let mut book = knowing_bob();
    assert_eq!(follow(&mut book, "mallory", &tie(1, None), 10), KeyChanged);
    assert_eq!(follow(&mut book, "bob", &tie(2, None), 20), KeyChanged);
    assert_eq!(paste_at(&mut book, "Bob", "bob", &["a"], 30), Confirmed);
}

#[test]
fn a_tied_contacts_other_chat_is_listed_with_it_and_as_untied() {
    let mut book = knowing_bob();
    paste_at(&mut book, "Carol", "carol", &["c"], 5);
    assert!(book.signal_chats_of_tied().unwrap().is_empty());
    follow(&mut book, "bob", &tie(1, None), 10);
    let (bob, work) = (find(&book, "Bob"), chat("me", "bob at work"));
    let placement = Placement::NewChat;
    book.file(&bob.name, &work, &[], &placement, NOW_MS + 20_000)
        .unwrap();

    let of_tied = book.signal_chats_of_tied().unwrap();
    assert_eq!(
        Vec::from_iter(of_tied.iter().map(|chat| chat.contact)),
        [bob.id; 2]
    );
    let carol = (find(&book, "Carol").id, chat("me", "carol"));
    assert!(book.untied_numbers().unwrap() == [(bob.id, work), carol]);
}
