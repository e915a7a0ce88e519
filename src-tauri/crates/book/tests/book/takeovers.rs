//! A moved phone number and an unregistered account: what ends them, and what does not.

use soapstone_book::ConcernKind::*;

use crate::*;

fn tie(aci: &str) -> Tie {
    Tie {
        aci: aci.into(),
        ..Tie::default()
    }
}

/// The chat's ACI and its key have the same name.
fn proves(book: &mut Book, contact: &str, aci: &str, subject: &str, seconds: i64) {
    let (number, saver) = (chat("me", aci), Saver::User);
    let provenance = Provenance {
        tie: Some(tie(aci)),
        saver,
    };
    let proofs = [proven_at(subject, &number, NOW + seconds)];
    let now_ms = NOW_MS + seconds * 1000;
    book.file_from(
        &name(contact),
        &number,
        &proofs,
        &Placement::NewChat,
        &provenance,
        now_ms,
    )
    .unwrap();
}

fn signal_shows(book: &mut Book, is_gone: bool, heir: Option<&str>, has_phone: bool) {
    let mut news = AccountNews::default();
    news.gone_since = is_gone.then_some(NOW + 100);
    (news.heir, news.has_phone) = (heir.map(Into::into), has_phone);
    let id = find(book, "Bob").id;
    book.follow_account(id, "bob", &news, NOW + 100).unwrap();
}

fn taken_over() -> Book {
    let mut book = knowing_bob();
    proves(&mut book, "Bob", "bob", "a", 10);
    proves(&mut book, "Bob", "work", "a", 20);
    signal_shows(&mut book, true, Some("heir"), false);
    book
}

fn alarms(book: &Book) -> Vec<ConcernKind> {
    let all = book.alarms().unwrap().into_iter();
    all.flat_map(|(.., alarms)| alarms)
        .map(|it| it.kind)
        .collect()
}

fn undo(book: &mut Book) {
    let id = find(book, "Bob").id;
    let step = book.undoable(id).unwrap().unwrap().step;
    book.undo(id, &step, NOW_MS + 900_000).unwrap();
}

#[test]
fn what_ends_a_takeover() {
    type Row = (&'static str, fn(&mut Book), &'static [ConcernKind]);
    const BOTH: &[ConcernKind] = &[NumberMoved, AccountGone];
    let rows: [Row; 13] = [
        ("nothing", |_| {}, BOTH),
        (
            "Signal shows otherwise",
            |book| signal_shows(book, false, None, true),
            &[],
        ),
        (
            "the thief lets go of the number",
            |book| signal_shows(book, true, None, false),
            BOTH,
        ),
        (
            "a proof in the old chat",
            |book| proves(book, "Bob", "bob", "a", 200),
            BOTH,
        ),
        (
            "a proof from his work phone",
            |book| proves(book, "Bob", "work", "a", 200),
            BOTH,
        ),
        (
            "a proof in the new chat",
            |book| proves(book, "Bob", "heir", "a", 200),
            &[],
        ),
        (
            "the thief's proof",
            |book| proves(book, "Bob", "heir", "m", 200),
            &[DifferentAccounts, NumberMoved, AccountGone],
        ),
        (
            "a proof that is undone",
            |book| {
                proves(book, "Bob", "heir", "a", 200);
                undo(book);
            },
            BOTH,
        ),
        (
            "a proof, then a new key",
            |book| {
                proves(book, "Bob", "heir", "a", 200);
                let (id, number) = (find(book, "Bob").id, chat("me", "heir-2"));
                book.follow_key(id, &tie("heir"), &number, NOW_MS + 300_000)
                    .unwrap();
            },
            &[KeyChanged],
        ),
        (
            "a merge into another contact",
            |book| {
                proves(book, "Bobby", "bobby", "a", 200);
                let ids = [find(book, "Bobby").id, find(book, "Bob").id];
                book.merge(ids[0], ids[1], NOW_MS + 300_000).unwrap();
            },
            BOTH,
        ),
        (
            "a deletion that is undone",
            |book| {
                let deleted = book.delete(find(book, "Bob").id).unwrap();
                book.undo_delete(&deleted).unwrap();
            },
            BOTH,
        ),
        (
            "a move to a new device",
            |book| {
                let backup = book.backup(()).unwrap().recheck();
                *book = Book::throwaway().unwrap();
                book.restore(&backup, NOW + 300).unwrap();
            },
            BOTH,
        ),
        (
            "a decision, and then another thief",
            |book| {
                let id = find(book, "Bob").id;
                book.end_takeovers(id, &book.alarms_of(id).unwrap())
                    .unwrap();
                signal_shows(book, true, Some("heir"), false);
                assert_eq!(alarms(book), []);
                signal_shows(book, true, Some("another"), false);
            },
            &[NumberMoved],
        ),
    ];
    for (case, story, expected) in rows {
        let mut book = taken_over();
        story(&mut book);
        assert_eq!(alarms(&book), expected, "{case}");
    }
}

#[test]
fn a_gone_account_is_answered_only_in_a_chat_that_they_did_not_have() {
    let mut book = knowing_bob();
    proves(&mut book, "Bob", "bob", "a", 10);
    proves(&mut book, "Bob", "work", "a", 20);
    signal_shows(&mut book, true, None, false);
    assert!(
        book.search("", Some(Standing::Confirmed), 9)
            .unwrap()
            .is_empty()
    );
    proves(&mut book, "Bob", "work", "a", 200);
    assert_eq!(alarms(&book), [AccountGone]);
    proves(&mut book, "Bob", "new", "a", 300);
    assert_eq!(alarms(&book), []);
}

#[test]
fn neither_a_merge_nor_undoing_one_ends_a_takeover() {
    let mut book = knowing_bob();
    proves(&mut book, "Bob", "bob", "a", 10);
    proves(&mut book, "Robert", "work", "a", 200);
    let (robert, bob) = (find(&book, "Robert").id, find(&book, "Bob").id);
    book.merge(robert, bob, NOW_MS + 300_000).unwrap();
    let mut news = AccountNews::default();
    news.gone_since = Some(NOW + 100);
    book.follow_account(robert, "bob", &news, NOW + 400)
        .unwrap();
    let step = book.undoable(robert).unwrap().unwrap().step;
    book.undo(robert, &step, NOW_MS + 500_000).unwrap();
    assert_eq!(book.alarms_of(find(&book, "Bob").id).unwrap().len(), 1);

    let mut book = knowing_bob();
    proves(&mut book, "Bob", "bob", "a", 10);
    signal_shows(&mut book, true, None, false);
    proves(&mut book, "Robert", "work", "a", 200);
    let (robert, bob) = (find(&book, "Robert").id, find(&book, "Bob").id);
    book.merge(robert, bob, NOW_MS + 300_000).unwrap();
    assert_eq!(alarms(&book), [AccountGone]);
}

#[test]
fn a_number_that_he_has_got_back_and_given_up_is_not_his() {
    let mut book = taken_over();
    proves(&mut book, "Bob", "heir", "a", 200);
    signal_shows(&mut book, true, Some("a stranger"), false);
    assert_eq!(alarms(&book), []);
}
