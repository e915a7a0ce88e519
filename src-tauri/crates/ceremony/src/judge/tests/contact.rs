use super::*;
use crate::judge::{ContactOutcome, Tone};

fn judged(alice: &Alice) -> ContactOutcome {
    alice
        .app
        .judge_contact(&alice.contact("Bob"), &alice.app.watch().unwrap())
        .unwrap()
}

fn impostor(alice: &Alice) {
    alice
        .saves("Bob", "bob", &["bob"])
        .saves("Bob", "eve", &["eve"]);
}

#[test]
fn bobs_page() {
    let rows: [(_, Story, _); 8] = [
        (
            "no proof yet",
            |alice| {
                alice.saves("Bob", "bob", &[]);
            },
            "Plain standing-title standing-text",
        ),
        ("confirmed", bob, "Good standing-title standing-text"),
        (
            "a new key",
            |alice| {
                alice.saves("Bob", "bob", &["bob"]).saves("Bob", "new", &[]);
            },
            "Warn standing-title key-change-noticed standing-text outlook-missing [copy-request]",
        ),
        (
            "one of two accounts",
            |alice| {
                alice
                    .saves("Bob", "bob", &["bob", "work"])
                    .saves("Bob", "new", &["bob"]);
            },
            "Warn standing-title key-change-noticed standing-text outlook-missing [copy-request]",
        ),
        (
            "an impostor",
            impostor,
            "Bad standing-title key-change-noticed standing-text outlook-missing [copy-request]",
        ),
        (
            "his old key is back",
            |alice| {
                alice
                    .saves("Bob", "bob", &["late:bob"])
                    .saves("Bob", "new", &[])
                    .saves("Bob", "bob", &[]);
            },
            "Warn standing-title key-change-noticed doubt old-since standing-text outlook-missing [copy-request]",
        ),
        (
            "a second chat without a proof",
            |alice| {
                alice
                    .saves("Bob", "bob", &["bob"])
                    .adds_chat("Bob", "work", &[])
            },
            "Warn standing-title standing-of-chats standing-text outlook-missing [copy-request]",
        ),
        (
            "a namesake was there first",
            |alice| {
                alice
                    .saves("Bob Sample", "real", &["real"])
                    .saves("Bob", "eve", &["eve"]);
            },
            "Warn similar-title mistakable-text; Plain standing-title standing-text",
        ),
    ];
    assert_rows(rows.map(|(case, story, expected)| {
        (
            case,
            remarks(&judged(&Alice::after(story)).outcome.remarks),
            expected,
        )
    }));
}

#[test]
fn accounts_and_what_may_be_decided_about_them() {
    let rows: [(_, Story, _); 2] = [
        ("confirmed", bob, "Good [retire]"),
        ("an impostor", impostor, "Warn [retire]; Bad [accept]"),
    ];
    assert_rows(rows.map(|(case, story, expected)| {
        let accounts = judged(&Alice::after(story)).accounts.into_iter();
        let rows = accounts.map(|it| format!("{:?} {}", it.state.tone, actions(&it.actions)));
        (case, Vec::from_iter(rows).join("; "), expected)
    }));
}

#[test]
fn whatever_can_end_a_warning_or_lose_accounts_warns_first() {
    let warnings = |story| {
        let judged = judged(&Alice::after(story));
        let removals = judged.chats.iter().flat_map(|chat| &chat.removal);
        let warned = judged
            .outcome
            .actions
            .iter()
            .chain(removals)
            .map(|action| match action {
                Action::Undo { warnings, .. }
                | Action::Delete { warnings }
                | Action::Decide { warnings, .. } => {
                    format!("{} {}", actions([action]), remarks(warnings))
                        .trim()
                        .to_owned()
                }
                _ => unreachable!("a contact has no other actions"),
            });
        Vec::from_iter(warned).join(", ")
    };
    let rows: [(_, Story, _); 4] = [
        (
            "no proof yet",
            |alice| {
                alice.saves("Bob", "bob", &[]);
            },
            "[undo], [delete]",
        ),
        (
            "his only proof",
            bob,
            "[undo] Warn delete-text, [delete] Warn delete-text",
        ),
        (
            "an impostor",
            impostor,
            "[undo] Warn undo-ends-warning, [delete] Warn delete-text",
        ),
        (
            "two chats",
            |alice| {
                alice
                    .saves("Bob", "bob", &["bob"])
                    .adds_chat("Bob", "work", &[])
            },
            "[undo] Warn undo-ends-warning, [delete] Warn delete-text, [drop-line] Warn line-drop-warning, [drop-line] Warn line-drop-warning",
        ),
    ];
    assert_rows(rows.map(|(case, story, expected)| (case, warnings(story), expected)));
}

#[test]
fn signal_is_mentioned_only_after_good_news() {
    let tone = |story| judged(&Alice::after(story)).after_saving.map(|it| it.tone);
    assert_eq!([tone(bob), tone(impostor)], [Some(Tone::Info), None]);
}

#[test]
fn merging_bobby_into_bob() {
    let rows = [
        (
            "the same person",
            "bob",
            "Good merge-result merge-known merge-chats",
        ),
        (
            "a stranger",
            "eve",
            "Bad merge-result merge-strangers merge-known merge-offered merge-chats",
        ),
    ];
    assert_rows(rows.map(|(case, account, expected)| {
        let alice = Alice::after(bob);
        alice.saves("Bobby", "second", &[account]);
        let judged = alice
            .app
            .judge_merge(alice.contact("Bob").id, &name("Bobby"))
            .unwrap();
        assert_eq!(judged.is_alarming, account == "eve");
        (case, remark(&judged.remark), expected)
    }));
}
