use soapstone_signal::SignalError;

use super::*;
use crate::judge::{on_link, on_news};
use crate::{Alert, AlertKind, LinkStatus, WatchOptions};

#[test]
fn the_state_of_the_link() {
    let rows = [
        ("it reads", None, false, ""),
        ("Signal is closed", None, true, "Info link-closed"),
        (
            "it cannot read",
            Some(SignalError::SignalUpgraded),
            false,
            "Warn link-unread-since problem-signal-upgraded [read-signal-again]",
        ),
    ];
    assert_rows(rows.map(|(case, problem, is_signal_closed, expected)| {
        let status = LinkStatus {
            folder: String::new(),
            problem: problem.map(Into::into),
            is_signal_closed,
            is_unconfined: false,
            read_at: now(),
            options: WatchOptions::default(),
        };
        (case, remarks(&on_link(&status)), expected)
    }));
}

#[test]
fn the_worst_news_is_shown() {
    use AlertKind::{Arrived, Confirmed, DifferentAccounts, KeyChanged};
    let id = Alice::after(bob).contact("Bob").id;
    let rows: [(_, &[_], _); 3] = [
        (
            "an impostor among others",
            &[Confirmed, KeyChanged, DifferentAccounts],
            "Bad different-accounts",
        ),
        ("good news", &[Arrived, Confirmed], "Info confirmed"),
        ("only a proof that waits", &[Arrived], ""),
    ];
    assert_rows(rows.map(|(case, kinds, expected)| {
        let alert = |kind: &AlertKind| Alert {
            contact: Some(id),
            ..Alert::about_chat(*kind, "Bob")
        };
        let news = on_news(&Vec::from_iter(kinds.iter().map(alert)));
        let told = news.map(|it| {
            format!(
                "{:?} {}",
                it.tone,
                it.title.unwrap().words["kind"].as_str().unwrap()
            )
        });
        (case, told.unwrap_or_default(), expected)
    }));
}
