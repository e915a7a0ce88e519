use super::*;
use crate::now_ms;

fn asked(alice: &Alice, contact: &str, days_ago: i64) {
    let (id, at_ms) = (
        alice.app.add_contact(&name(contact)).unwrap(),
        now_ms() - days_ago * 86_400_000,
    );
    alice
        .app
        .with_book(|book| book.set_asked(id, Some(at_ms)))
        .unwrap();
}

#[test]
fn each_row_has_one_next_step_and_the_worst_is_first() {
    let rows: [(_, Story, _); 5] = [
        ("all is well", bob, ""),
        (
            "someone was asked the day before yesterday",
            |alice| asked(alice, "Carol", 2),
            "",
        ),
        (
            "and three days ago",
            |alice| asked(alice, "Carol", 3),
            "Info unanswered [ask dismiss]",
        ),
        (
            "three contacts need her",
            |alice| {
                asked(alice, "Amy", 9);
                alice.saves("Bob", "bob", &["bob"]).saves("Bob", "new", &[]);
                alice
                    .saves("Carol", "carol", &["carol"])
                    .saves("Carol", "eve", &["eve"]);
            },
            "Bad different-accounts [open-contact]; Warn key-changed [copy-request]; Info unanswered [ask dismiss]",
        ),
        (
            "a warning stands for the missing answer",
            |alice| {
                alice.saves("Bob", "bob", &["bob"]).saves("Bob", "new", &[]);
                asked(alice, "Bob", 4);
            },
            "Warn key-changed [copy-request]",
        ),
    ];
    assert_rows(rows.map(|(case, story, expected)| {
        let screen = Alice::after(story).app.judge_attention(9).unwrap();
        assert_eq!(screen.is_calm, expected.is_empty(), "{case}");
        let rows = screen.rows.iter().map(|row| {
            let steps = actions([&row.next].into_iter().chain(&row.dismissal));
            format!("{:?} {} {steps}", row.tone, row.kind.name())
        });
        (case, Vec::from_iter(rows).join("; "), expected)
    }));
}
