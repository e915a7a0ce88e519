use soapstone_protocol::Kind;

use super::*;
use crate::NumberInput;
use crate::judge::{Task, on_comparison};

fn judged(alice: &Alice, number: Number, task: Task, contact: Option<&str>) -> String {
    let input = NumberInput {
        number,
        screen_half: None,
    };
    let judged = alice
        .app
        .judge_number(&input, task, contact.map(name).as_ref(), None);
    short(&judged.unwrap().outcome)
}

fn fingerprint() -> Number {
    Number::new(Kind::Key, "ab".repeat(20)).unwrap()
}

#[test]
fn a_number_for_checking() {
    let rows: [(_, Story, _, _); 5] = [
        (
            "her own chat",
            nothing,
            chat("alice", "bob"),
            "[check record]",
        ),
        (
            "someone else's chat",
            nothing,
            chat("eve", "bob"),
            "Warn own-foreign-title own-foreign-text [key-changed additional]; [record]",
        ),
        (
            "from before her reinstall",
            Alice::reinstalls,
            chat("alice", "bob"),
            "Warn own-former-title own-former-text [additional]; [record]",
        ),
        (
            "Note to Self",
            nothing,
            chat("alice", "alice"),
            "Warn note-to-self",
        ),
        (
            "a statement",
            nothing,
            Number::new(Kind::Text, "A sample").unwrap(),
            "[check]",
        ),
    ];
    assert_rows(rows.map(|(case, story, number, expected)| {
        (
            case,
            judged(&Alice::after(story), number, Task::Check, None),
            expected,
        )
    }));
}

#[test]
fn a_number_for_proving() {
    let bobs_key: Story = |alice| {
        alice
            .app
            .file_number(&name("Bob"), &fingerprint(), &Placement::Usual)
            .unwrap();
    };
    let rows: [(_, Story, _, _); 7] = [
        (
            "her chat with Carol",
            bob,
            chat("alice", "carol"),
            "[prove]",
        ),
        (
            "Bob's chat, taken for Carol's",
            bob,
            chat("alice", "bob"),
            "Bad filed-elsewhere; [prove]",
        ),
        (
            "someone else's chat",
            nothing,
            chat("eve", "bob"),
            "Warn own-foreign-title own-foreign-text [key-changed additional]",
        ),
        (
            "from before her reinstall",
            Alice::reinstalls,
            chat("alice", "bob"),
            "Warn own-former-title own-former-text [additional]",
        ),
        (
            "Note to Self",
            nothing,
            chat("alice", "alice"),
            "Warn note-to-self",
        ),
        (
            "a key of her own",
            nothing,
            fingerprint(),
            "Warn prove-signing; [prove]",
        ),
        (
            "Bob's key",
            bobs_key,
            fingerprint(),
            "Bad filed-elsewhere; Warn prove-signing; Bad problem-contacts-key",
        ),
    ];
    assert_rows(rows.map(|(case, story, number, expected)| {
        (
            case,
            judged(&Alice::after(story), number, Task::Prove, Some("Carol")),
            expected,
        )
    }));
}

#[test]
fn a_screenshot_asks_whose_screen_it_is_until_her_half_is_known() {
    let input = NumberInput {
        number: chat("alice", "bob"),
        screen_half: Some(half("alice")),
    };
    let judged = |alice: Alice| {
        short(
            &alice
                .app
                .judge_number(&input, Task::Prove, None, None)
                .unwrap()
                .outcome,
        )
    };
    assert_eq!(
        judged(Alice::new()),
        "Info screen-question screen-text [confirm-screen]; [prove]"
    );
    assert_eq!(judged(Alice::after(nothing)), "[prove]");
}

#[test]
fn which_chat_is_suggested() {
    let rows: [(_, Story, _); 4] = [
        ("a first chat", nothing, "new-chat"),
        ("a confirmed chat", bob, "replaces"),
        (
            "a warning, which replacing could end",
            |alice| {
                alice
                    .saves("Bob", "bob", &["bob"])
                    .saves("Bob", "eve", &["eve"]);
            },
            "none",
        ),
        (
            "two chats",
            |alice| {
                alice
                    .saves("Bob", "bob", &["bob"])
                    .adds_chat("Bob", "bob-work", &["bob"])
            },
            "none",
        ),
    ];
    assert_rows(rows.map(|(case, story, expected)| {
        let question =
            Alice::after(story)
                .app
                .chat_question(&name("Bob"), &chat("alice", "bob-2"), None);
        (
            case,
            json!(question.unwrap().chosen)["type"]
                .as_str()
                .unwrap_or("none")
                .to_owned(),
            expected,
        )
    }));
}

#[test]
fn filing_a_number_under_bob() {
    let two_keys: Story = |alice| {
        alice
            .saves("Bob", "bob", &["bob"])
            .saves("Bob", "bob-2", &["bob"]);
    };
    let carol: Story = |alice| {
        alice.saves("Carol", "carol", &[]);
    };
    let rows: [(_, Story, _, _); 5] = [
        (
            "he is new",
            nothing,
            chat("alice", "bob"),
            "Plain contact-is-new; [record]",
        ),
        (
            "his key has changed",
            bob,
            chat("alice", "bob-2"),
            "Info key-change; [record]",
        ),
        (
            "his old key",
            two_keys,
            chat("alice", "bob"),
            "Warn old-number; Info key-change; [record]",
        ),
        (
            "Carol's number",
            carol,
            chat("alice", "carol"),
            "Plain contact-is-new; Bad filed-elsewhere; [record]",
        ),
        (
            "someone else's chat",
            nothing,
            chat("eve", "bob"),
            "Plain contact-is-new; Warn doubt; [record]",
        ),
    ];
    assert_rows(rows.map(|(case, story, number, expected)| {
        let judged =
            Alice::after(story)
                .app
                .judge_filing(&name("Bob"), &number, Some(&Placement::Usual));
        (case, short(&judged.unwrap()), expected)
    }));
}

#[test]
fn a_comparison() {
    let number = chat("alice", "bob");
    assert_eq!(remark(&on_comparison(&number, 0)), "Good compare-same");
    assert_eq!(
        remark(&on_comparison(&number, 1)),
        "Warn compare-differs compare-differs-next [record]"
    );
}
