//! The link to Signal Desktop: its settings, which are in the book, and what has been read, which
//! is only in memory.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};
use soapstone_protocol::{Half, Number, UnixTime};
use soapstone_signal::{
    Aci, Chat, Connection, Identity, KeyRecord, Profile, Prompt, Scope, SignalError, Snapshot,
};
use tokio::task::block_in_place;
use ts_rs::TS;

use super::Installation;
use crate::{Problem, TaskError, lock, now, now_ms};

const SLOT: &str = "signal-link";
/// No older message holds a proof that could still be good.
const RECENT_MS: i64 = 8 * 24 * 60 * 60 * 1000;
/// How far the stored time of the last reading may lag. Storing it for every message would cost
/// more than reading.
const READ_AT_STEP: UnixTime = 5 * 60;

/// Stays on this device: no backup has it.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct LinkSettings {
    pub profile: Profile,
    pub account: Aci,
    pub own_half: Half,
    /// The version of Signal's database when it was last read.
    pub version: i64,
    pub read_at: UnixTime,
    pub options: WatchOptions,
    /// A digest of the last search for the book's untied keys among Signal's that found none.
    #[serde(default)]
    pub vain_search: String,
    #[serde(default)]
    pub linked_at_ms: i64,
    /// A link from before groups were read lacks the user's consent to that.
    #[serde(default)]
    pub reads_groups: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct WatchOptions {
    pub goes_on_when_closed: bool,
    pub starts_at_login: bool,
    pub hides_notifications: bool,
    pub hides_names: bool,
}

/// How much a reading has to cover.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Depth {
    Keys,
    Messages,
}

#[derive(Default)]
pub(crate) struct Link {
    /// Held throughout a reading, so that an older one never overwrites a newer.
    turn: Mutex<()>,
    connection: Mutex<Connection>,
    latest: Mutex<Latest>,
    pub halves: Arc<Halves>,
    /// In practice mode, this stands in for the profile.
    pretend: Mutex<Option<Snapshot>>,
    book_has_changed: AtomicBool,
    pub wake: tokio::sync::Notify,
}

#[derive(Clone, Default)]
pub(crate) struct Latest {
    pub snapshot: Option<Arc<Snapshot>>,
    has_messages: bool,
    pub problem: Option<SignalError>,
    pub read_at: UnixTime,
    /// Whether the book has been brought in step with a reading since the link was made or the
    /// program started.
    pub is_compared: bool,
}

/// Each is computed when it is first needed, and once.
#[derive(Default)]
pub(crate) struct Halves(Mutex<HashMap<Identity, Half>>);

impl Halves {
    pub fn of(&self, identity: &Identity) -> Half {
        let known = lock(&self.0).get(identity).cloned();
        known.unwrap_or_else(|| {
            let half = identity.half();
            lock(&self.0).insert(identity.clone(), half.clone());
            half
        })
    }

    pub fn number(&self, snapshot: &Snapshot, chat: &Chat) -> Number {
        Number::from_halves(&self.of(&snapshot.own), &self.of(&chat.identity))
    }

    /// Computes those that are missing, on all cores.
    pub fn prepare<'a>(&self, chats: impl IntoIterator<Item = &'a Chat>) {
        let is_missing = |it: &&Chat| !lock(&self.0).contains_key(&it.identity);
        let missing = Vec::from_iter(chats.into_iter().filter(is_missing));
        if missing.len() > 1 {
            soapstone_book::on_all_cores(&missing, |chat| self.of(&chat.identity));
        }
    }
}

impl Link {
    pub fn latest(&self) -> Latest {
        lock(&self.latest).clone()
    }

    /// Starts afresh from a reading without messages, or from nothing, which ends the reader.
    pub fn reset(&self, snapshot: Option<Snapshot>) {
        let _turn = lock(&self.turn);
        if snapshot.is_none() {
            *lock(&self.connection) = Connection::default();
        }
        *lock(&self.latest) = Latest {
            snapshot: snapshot.map(Arc::new),
            ..Latest::default()
        };
    }

    pub fn note_comparison(&self) {
        lock(&self.latest).is_compared = true;
    }

    pub fn pretend(&self, snapshot: Snapshot) {
        *lock(&self.pretend) = Some(snapshot);
        self.wake.notify_one();
    }

    pub fn note_book_change(&self) {
        self.book_has_changed.store(true, Ordering::SeqCst);
        self.wake.notify_one();
    }

    pub fn has_book_change(&self) -> bool {
        self.book_has_changed.load(Ordering::SeqCst)
    }

    pub fn take_book_change(&self) -> bool {
        self.book_has_changed.swap(false, Ordering::SeqCst)
    }

    pub fn half(&self, identity: &Identity) -> Half {
        self.halves.of(identity)
    }

    pub fn number(&self, snapshot: &Snapshot, chat: &Chat) -> Number {
        self.halves.number(snapshot, chat)
    }

    /// By ACI. A pretend Signal has none.
    pub fn key_records(
        &self,
        profile: &Profile,
        snapshot: &Snapshot,
        chats: &[&Chat],
    ) -> Result<HashMap<Aci, KeyRecord>, SignalError> {
        if lock(&self.pretend).is_some() {
            return Ok(HashMap::new());
        }
        let records = lock(&self.connection).key_records(profile, snapshot, chats)?;
        Ok(chats
            .iter()
            .map(|it| it.identity.aci.clone())
            .zip(records)
            .collect())
    }

    /// A reading that does not become the latest.
    pub fn read_aside(
        &self,
        settings: &LinkSettings,
        scope: Scope,
    ) -> Result<Snapshot, SignalError> {
        let mut reader = lock(&self.connection);
        reader.read_groups(settings.reads_groups);
        reader.read(&settings.profile, scope, Prompt::Allowed)
    }

    fn read(
        &self,
        settings: &LinkSettings,
        depth: Depth,
        prompt: Prompt,
    ) -> Result<(Snapshot, bool), SignalError> {
        if let Some(snapshot) = lock(&self.pretend).clone() {
            return Ok((snapshot, true));
        }
        let (latest, since_ms) = (self.latest(), now_ms() - RECENT_MS);
        let earlier = latest
            .snapshot
            .filter(|_| latest.has_messages && latest.problem.is_none())
            .filter(|it| it.groups().is_some() == settings.reads_groups);
        let (mut reader, profile) = (lock(&self.connection), &settings.profile);
        reader.read_groups(settings.reads_groups);
        Ok(match (earlier, depth) {
            (Some(earlier), _) => (reader.read_on(profile, &earlier, since_ms, prompt)?, true),
            (None, Depth::Messages) => (
                reader.read(profile, Scope::Since { ms: since_ms }, prompt)?,
                true,
            ),
            (None, Depth::Keys) => (reader.read(profile, Scope::NoMessages, prompt)?, false),
        })
    }
}

impl LinkSettings {
    /// Refuses another account's profile, and tells an upgrade from other damage.
    pub fn judge<T>(
        &self,
        outcome: Result<(Snapshot, T), SignalError>,
    ) -> Result<(Snapshot, T), SignalError> {
        match outcome {
            Ok((snapshot, _)) if snapshot.own.aci != self.account => {
                Err(SignalError::SignalOtherAccount)
            }
            Err(SignalError::SignalMissingColumn { version, .. }) if version != self.version => {
                Err(SignalError::SignalUpgraded)
            }
            outcome => outcome,
        }
    }
}

impl Installation {
    pub(crate) fn link_settings(&self) -> Result<Option<LinkSettings>, Problem> {
        self.ask_book(|book| book.slot(SLOT))
    }

    pub(crate) fn linked(&self) -> Result<LinkSettings, Problem> {
        Ok(self.link_settings()?.ok_or(TaskError::NotLinked)?)
    }

    pub(crate) fn store_link(&self, settings: Option<&LinkSettings>) -> Result<(), Problem> {
        self.with_book(|book| book.set_slot(SLOT, settings))
    }

    /// Changes the settings, unless the link has been ended meanwhile.
    pub(crate) fn change_link(
        &self,
        change: impl FnOnce(&mut LinkSettings),
    ) -> Result<(), Problem> {
        self.with_book(|book| {
            let Some(mut settings) = book.slot(SLOT)? else {
                return Ok(());
            };
            change(&mut settings);
            book.set_slot(SLOT, Some(&settings))
        })
    }

    /// Reads the profile now, and runs `follow` on the result before any other reading. A number
    /// never comes from an earlier one (rule 1).
    pub(crate) fn read_signal<T>(
        &self,
        depth: Depth,
        prompt: Prompt,
        follow: impl FnOnce(&Arc<Snapshot>) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        block_in_place(|| {
            let _turn = lock(&self.link.turn);
            let settings = self.linked()?;
            let (snapshot, has_messages) =
                match settings.judge(self.link.read(&settings, depth, prompt)) {
                    Ok(read) => read,
                    Err(error) => {
                        lock(&self.link.latest).problem = Some(error.clone());
                        return Err(error.into());
                    }
                };
            let (snapshot, read_at) = (Arc::new(snapshot), now());
            let is_compared = self.link.latest().is_compared;
            *lock(&self.link.latest) = Latest {
                snapshot: Some(snapshot.clone()),
                has_messages,
                problem: None,
                read_at,
                is_compared,
            };
            if (read_at - settings.read_at).abs() >= READ_AT_STEP
                || snapshot.version != settings.version
            {
                self.change_link(|settings| {
                    (settings.read_at, settings.version) = (read_at, snapshot.version)
                })?;
            }
            follow(&snapshot)
        })
    }
}
