use soapstone_book::{AccountNews, Saver, Tie};

use super::*;
use crate::judge::Tone;

const BOBS_ACI: &str = "00000000-0000-4000-8000-000000000002";
const HEIRS_ACI: &str = "00000000-0000-4000-8000-000000000003";

fn in_chat(aci: &str, key: &str, accounts: &[&str]) -> Check {
    let tie = Some(Tie {
        aci: aci.into(),
        ..Tie::default()
    });
    Check {
        provenance: Provenance {
            tie,
            saver: Saver::User,
        },
        ..paste(key, accounts)
    }
}

fn signal_shows(alice: &Alice, heir: Option<&str>) {
    let check = in_chat(BOBS_ACI, "bob", &["bob"]);
    let id = alice.app.save(&check, &name("Bob"), Late::Accept).unwrap();
    let mut news = AccountNews::default();
    (news.gone_since, news.heir) = (Some(now() - 60), heir.map(Into::into));
    alice
        .app
        .with_book(|book| book.follow_account(id, BOBS_ACI, &news, now()))
        .unwrap();
}

fn moved(alice: &Alice) {
    signal_shows(alice, Some(HEIRS_ACI));
}

fn is_green(outcome: &impl serde::Serialize) -> bool {
    json!(outcome).to_string().contains(r#""tone":"good""#)
}

#[test]
fn a_takeover_is_the_headline_and_nothing_is_green() {
    let rows: [(_, Story, _); 3] = [
        (
            "his account is gone",
            |alice| signal_shows(alice, None),
            "Warn alert account-gone concern-noticed [dismiss]",
        ),
        (
            "his number has moved",
            moved,
            "Bad alert twin concern-noticed [copy-request check-chat dismiss]",
        ),
        (
            "the thief has sent a proof",
            |alice| {
                moved(alice);
                alice
                    .app
                    .save(
                        &in_chat(HEIRS_ACI, "eve", &["eve"]),
                        &name("Bob"),
                        Late::Accept,
                    )
                    .unwrap();
            },
            "Bad standing-title standing-of-chats standing-text outlook-missing [copy-request]; Bad alert twin concern-noticed [copy-request check-chat dismiss]",
        ),
    ];
    assert_rows(rows.map(|(case, story, expected)| {
        let alice = Alice::after(story);
        let page = alice
            .app
            .judge_contact(&alice.contact("Bob"), &alice.app.watch().unwrap())
            .unwrap();
        assert!(!is_green(&page), "{case}");
        (case, remarks(&page.outcome.remarks), expected)
    }));
}

#[test]
fn after_a_takeover_only_a_proof_in_the_new_chat_is_green() {
    let alice = Alice::after(moved);
    let judged = |check: Check| {
        alice
            .app
            .judge_paste(
                &check,
                Some(&name("Bob")),
                Some(&Placement::NewChat),
                Late::Accept,
            )
            .unwrap()
    };
    assert!(!is_green(&judged(in_chat(BOBS_ACI, "bob", &["bob"]))));
    assert!(!is_green(&judged(paste("bob", &["bob"]))));
    let answered = judged(in_chat(HEIRS_ACI, "new", &["bob"]));
    assert_eq!(answered.result.unwrap().tone, Tone::Good);

    alice.saves("Bobby", "bob", &["bob"]);
    assert!(!is_green(
        &alice
            .app
            .judge_merge(alice.contact("Bobby").id, &name("Bob"))
            .unwrap()
    ));
}
