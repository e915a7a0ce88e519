//! What Signal's "safety number changed" notices say about a chat's present key.
//!
//! Signal keeps only that key, with a time that a sync or a history import resets too. A notice
//! names no key, and one is also written when only the key of the phone number (PNI) changes.

use serde::{Deserialize, Serialize};

use crate::Message;

/// Signal writes a key's own notice this soon after it has stored the key.
const NOTICE_DELAY_MS: i64 = 60_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Notice {
    pub at_ms: i64,
    pub counter: i64,
    /// It came with the phone's history, and so is from before any key was stored here.
    pub is_imported: bool,
}

pub struct KeyRecord {
    pub(crate) since_ms: i64,
    pub(crate) is_first: bool,
    /// The user has marked it as verified, which resets its time. A change would end that mark.
    pub(crate) is_verified: bool,
    /// The oldest first.
    pub(crate) notices: Vec<Notice>,
}

impl KeyRecord {
    /// Whether a notice shows that the key's time is that of a real change.
    pub fn is_announced(&self) -> bool {
        !self.is_first && !self.is_verified && self.notice_of(self.since_ms).is_some()
    }

    /// The last time at which the chat is known to have had another key. `earlier_ms` is when Signal
    /// stored the key that it had before, if the caller saw that one.
    pub fn other_key_at(&self, earlier_ms: Option<i64>) -> Option<i64> {
        let notices = Vec::from_iter(self.earlier_notices());
        let last = match (earlier_ms, &notices[..]) {
            (_, [.., last]) if last.is_imported => last,
            // To come and go since then takes two notices. One alone may be the phone number's.
            (Some(ms), [.., before, last]) => {
                (before.at_ms >= ms && Some(*before) != self.notice_of(ms)).then_some(last)?
            }
            (None, [.., last]) if self.is_announced() => last,
            // After a mere sync, the last notice is that of the present key itself.
            (None, [.., before, _]) => before,
            _ => return None,
        };
        Some(last.at_ms.min(self.since_ms - 1))
    }

    /// When the notice for a key that was stored at this time was written, if it has one.
    pub fn notice_at(&self, stored_ms: i64) -> Option<i64> {
        self.notice_of(stored_ms).map(|notice| notice.at_ms)
    }

    /// Whether the message is surely from the key's holder. An edit keeps the first arrival time,
    /// so an edited one never is.
    pub fn covers(&self, message: &Message) -> bool {
        // Signal stamps a stranger's first message before it stores their key.
        let is_only_key = self.is_first && self.earlier_notices().next().is_none();
        let own = self.notice_of(self.since_ms).filter(|_| !self.is_first);
        // One that follows the message but is dated before it shows a clock that was set back.
        let is_in_the_way = |notice: &Notice| {
            notice.counter >= message.counter
                && (notice.is_imported || notice.at_ms < message.received_ms || Some(notice) == own)
        };
        let is_after_key =
            message.received_ms > self.since_ms && !self.notices.iter().any(is_in_the_way);
        !message.is_edited && (is_only_key || is_after_key)
    }

    fn earlier_notices(&self) -> impl DoubleEndedIterator<Item = &Notice> {
        let notices = self.notices.iter();
        notices.filter(|notice| notice.is_imported || notice.at_ms < self.since_ms)
    }

    fn notice_of(&self, stored_ms: i64) -> Option<&Notice> {
        let soon_after = stored_ms..stored_ms.saturating_add(NOTICE_DELAY_MS);
        let mut notices = self.notices.iter();
        notices.find(|notice| !notice.is_imported && soon_after.contains(&notice.at_ms))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Aci;

    const MINUTE: i64 = 60_000;

    /// The key is stored at minute 100. A notice at a negative minute is an imported one.
    fn record(is_first: bool, minutes: &[i64]) -> KeyRecord {
        let notice = |minute: &i64| Notice {
            at_ms: minute.abs() * MINUTE + 1,
            counter: minute.abs(),
            is_imported: *minute < 0,
        };
        KeyRecord {
            since_ms: 100 * MINUTE,
            is_first,
            is_verified: false,
            notices: minutes.iter().map(notice).collect(),
        }
    }

    #[test]
    fn when_the_chat_last_had_another_key() {
        let rows: [(_, _, &[i64], _, _); 10] = [
            ("a first change", false, &[100], None, None),
            ("away and back", false, &[50, 100], None, Some(50)),
            (
                "here, away and back since the last look",
                false,
                &[40, 50],
                Some(10),
                Some(50),
            ),
            (
                "the phone number's key changes first",
                false,
                &[10, 99, 100],
                Some(10),
                None,
            ),
            ("a change, then a sync", false, &[50], None, None),
            (
                "away and back, then a sync",
                false,
                &[40, 50],
                None,
                Some(40),
            ),
            ("an imported history", true, &[-40, -50], None, Some(50)),
            ("one imported notice", true, &[-50], None, Some(50)),
            ("the phone number's key", true, &[150], None, None),
            ("that key, then a sync", true, &[50], None, None),
        ];
        for (case, is_first, notices, earlier, minute) in rows {
            let at = record(is_first, notices).other_key_at(earlier.map(|it: i64| it * MINUTE));
            assert_eq!(at.map(|at| at / MINUTE), minute, "{case}");
        }
    }

    #[test]
    fn which_messages_are_surely_from_the_keys_holder() {
        let rows: [(_, _, &[i64], _, _); 7] = [
            (
                "after the key and its notice",
                false,
                &[100],
                (110, 110),
                true,
            ),
            ("before the key", false, &[100], (99, 99), false),
            ("a stranger's first", true, &[], (99, 99), true),
            ("in an imported history", true, &[-50], (40, 40), false),
            (
                "before the phone number's key",
                false,
                &[100, 150],
                (110, 110),
                true,
            ),
            ("a first one, before that key", true, &[150], (99, 99), true),
            (
                "before the clock was set back",
                false,
                &[100],
                (110, 90),
                false,
            ),
        ];
        for (case, is_first, notices, (minute, counter), expected) in rows {
            let mut message = Message {
                id: String::new(),
                chat: Aci::parse("00000000-0000-4000-8000-000000000001").unwrap(),
                counter,
                received_ms: minute * MINUTE,
                is_edited: false,
                blocks: String::new(),
            };
            let record = record(is_first, notices);
            assert_eq!(record.covers(&message), expected, "{case}");
            message.is_edited = true;
            assert!(!record.covers(&message), "{case}, edited");
        }
    }
}
