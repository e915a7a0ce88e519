use soapstone_signal::{Aci, Chat, Group, Identity, Message, Profile, Reading, Snapshot};

use super::*;
use crate::installation::inbox::Checked;
use crate::{Failure, Team, Trial, lock, now_ms};

const TEAM: &str = r#"soapstone_team = 1
name = "Sample Desk"
person = [
    { name = "Robert", phones = ["+12025550101"], expected = ["robert@example.org"] },
    { name = "Carol", phones = ["+12025550102", "+12025550100"], expected = ["carol@example.org"] },
    { name = "Dana", phones = ["+12025550100"], expected = ["dana@example.org"] },
    { name = "Emil", phones = ["+12025550103"], expected = ["emil at id.example"] },
]"#;

/// Their name in Signal, the end of their phone number, and the accounts that they prove.
type Sender = (&'static str, &'static str, &'static [&'static str]);

fn identity(at: usize) -> Identity {
    let aci = Aci::parse(&format!("00000000-0000-4000-8000-{at:012}")).unwrap();
    Identity::new(aci, [at as u8; 32])
}

/// Alice is linked, and each sender has posted in her group. "edited" is a name that did so too.
fn group_of(senders: &[Sender]) -> Alice {
    let (alice, mut chats, mut messages) = (Alice::new(), Vec::new(), Vec::new());
    for (at, (name, phone, _)) in (1..).zip(senders) {
        let identity = identity(at);
        messages.push(Message {
            id: at.to_string(),
            chat: identity.aci.clone(),
            counter: at as i64,
            received_ms: now_ms(),
            is_edited: *name == "edited",
            blocks: "soapstone-proof-2[AAAA]".into(),
        });
        let phone = Some(format!("+12025550{phone}"));
        chats.push(Chat {
            identity,
            key_since_ms: 1,
            name: (*name).into(),
            phone,
            is_active: false,
        });
    }
    let group = Group::new(
        "desk",
        "Desk",
        chats.iter().map(|it| it.identity.aci.clone()),
    );
    let posted = Vec::from_iter(messages.iter().map(|it| it.id.clone()));
    let mut snapshot = Snapshot::from(Reading {
        own: identity(0),
        version: 0,
        is_running: true,
        is_confined: true,
        keys_digest: String::new(),
        chats: Some(chats),
        messages,
        key_notices: Default::default(),
        key_notice_times: Vec::new(),
        counter: 0,
    });
    snapshot.set_group(Some(group), &posted);
    let app = &alice.app;
    app.pretend_team(Team::parse(TEAM.as_bytes()).unwrap())
        .unwrap();
    app.link.pretend(snapshot.clone());
    app.link_signal(Trial {
        profile: Profile {
            folder: "Signal".into(),
        },
        snapshot: snapshot.clone(),
    })
    .unwrap();
    app.try_to_list();
    for (letter, (.., accounts)) in lock(&app.inbox.letters).iter_mut().zip(senders) {
        let number = app.link.number(&snapshot, &letter.chat);
        let verdicts = accounts
            .iter()
            .map(|account| verdict(account, &number))
            .collect();
        letter.checked = Some(Checked {
            at: now(),
            check: check_of(number, verdicts).into(),
            accepted: Vec::new(),
            is_bygone: false,
        });
    }
    alice
}

fn ticks(alice: &Alice) -> String {
    let rows = alice.app.judge_review("desk").unwrap().rows;
    let row = |it: &crate::judge::ReviewRow| {
        remarks(&it.remarks);
        let state = match (it.is_ticked, it.can_save) {
            (true, _) => "ticked",
            (_, true) => "open",
            _ => "barred",
        };
        format!("{} {state}", it.name)
    };
    let mut rows = Vec::from_iter(rows.iter().map(row));
    rows.sort();
    rows.join(", ")
}

#[test]
fn only_the_expected_address_at_the_expected_number_is_ticked() {
    let rows: [(_, &[Sender], _); 11] = [
        (
            "as expected",
            &[("Bobby", "101", &["robert"])],
            "Robert ticked",
        ),
        (
            "and late",
            &[("Bobby", "101", &["late:robert"])],
            "Robert ticked",
        ),
        (
            "with a further account",
            &[("Bobby", "101", &["robert", "mallory"])],
            "Robert open",
        ),
        (
            "a colleague's address",
            &[("Bobby", "101", &["carol"])],
            "Robert open",
        ),
        (
            "from another number",
            &[("Bobby", "199", &["robert"])],
            "Bobby open",
        ),
        (
            "from a number that two share",
            &[("Desk", "100", &["dana"])],
            "Desk open",
        ),
        (
            "a username is no address",
            &[("Emil", "103", &["emil"])],
            "Emil open",
        ),
        (
            "a look-alike address",
            &[("Bobby", "101", &["r0bert"])],
            "Robert barred",
        ),
        (
            "an edited message",
            &[("edited", "101", &["robert"])],
            "Robert barred",
        ),
        (
            "a colleague's name",
            &[
                ("Robert", "101", &["robert"]),
                ("Robert", "199", &["mallory"]),
            ],
            "Robert barred, Robert ticked",
        ),
        (
            "two strangers of one name",
            &[("Finn", "198", &["finn"]), ("Finn", "199", &["mallory"])],
            "Finn barred, Finn barred",
        ),
    ];
    assert_rows(rows.map(|(case, senders, expected)| (case, ticks(&group_of(senders)), expected)));
}

#[test]
fn the_list_adds_no_chat_to_a_contact_by_name() {
    let alice = group_of(&[("Bobby", "101", &["robert"]), ("Caro", "102", &["carol"])]);
    alice
        .saves("Robert", "another key", &["someone"])
        .expects("Carol", "carol@example.org");
    assert_eq!(ticks(&alice), "Bobby barred, Carol ticked");
}

#[test]
fn an_expected_address_is_no_look_alike_of_a_contacts() {
    let alice = group_of(&[("Bobby", "101", &["robert"])]);
    alice.saves("Someone Else", "another key", &["r0bert"]);
    assert_eq!(ticks(&alice), "Robert ticked");
}

#[test]
fn a_number_that_two_teams_give_to_different_people_stands_for_neither() {
    let alice = group_of(&[("Mal", "101", &["mallory"])]);
    let other = TEAM
        .replace("Desk", "Union")
        .replace("Robert", "Mallory")
        .replace("robert", "mallory");
    alice
        .app
        .pretend_team(Team::parse(other.as_bytes()).unwrap())
        .unwrap();
    assert_eq!(ticks(&alice), "Mal open");
}

#[test]
fn a_check_ends_with_the_acceptance_of_its_client() {
    let app = group_of(&[("Bobby", "101", &["robert"])]).app;
    lock(&app.inbox.letters)[0]
        .checked
        .as_mut()
        .unwrap()
        .accepted = vec![provider().client];
    let review = app.judge_review("desk").unwrap();
    assert_eq!((review.rows.len(), review.unchecked), (0, 1));
}

#[test]
fn the_proofs_of_a_group_share_a_row_and_unwatched_chats_are_counted() {
    let alice = group_of(&[("Bobby", "101", &["robert"]), ("Caro", "102", &["carol"])]);
    let rows = || {
        let attention = alice.app.judge_attention(10).unwrap();
        let keys = attention
            .rows
            .iter()
            .map(|it| &it.title)
            .chain(&attention.unwatched);
        Vec::from_iter(keys.map(|it| it.key.as_str())).join(" ")
    };
    assert_eq!(rows(), "group-waiting");
    alice.app.follow_group("desk", true).unwrap();
    alice.saves("Finn", "a key that Signal lacks", &[]);
    assert_eq!(rows(), "alert attention-unwatched");
}

#[test]
fn a_link_from_before_groups_asks_first() {
    let app = group_of(&[("Bobby", "101", &["robert"])]).app;
    let mut stored = json!(app.linked().unwrap());
    stored.as_object_mut().unwrap().remove("reads_groups");
    app.store_link(Some(&serde_json::from_value(stored).unwrap()))
        .unwrap();
    assert_eq!(app.groups().err(), Some(Failure::GroupsNotAgreed));
    app.agree_to_groups().unwrap();
    assert_eq!(app.groups().unwrap().len(), 1);
}
