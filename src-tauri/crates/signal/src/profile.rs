//! Finding Signal's folder.

use std::path::{Path, PathBuf};

use directories::BaseDirs;
use serde::{Deserialize, Serialize};

use crate::{Aci, Connection, Scope, SignalError, Snapshot};

/// Whether a locked keyring may ask for its password. It may only when the user has just asked for
/// something.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Prompt {
    Allowed,
    Never,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profile {
    pub folder: PathBuf,
}

impl Profile {
    /// The profiles of every packaging of Signal and its beta. Nothing in them is read.
    pub fn find_all() -> Vec<Self> {
        let Some(user) = BaseDirs::new() else {
            return Vec::new();
        };
        let packagings = [
            user.config_dir().to_owned(),
            user.home_dir().join(".var/app/org.signal.Signal/config"),
            user.home_dir().join("snap/signal-desktop/current/.config"),
        ];
        let folders = packagings
            .iter()
            .flat_map(|parent| ["Signal", "Signal Beta"].map(|name| parent.join(name)));
        folders
            .map(|folder| Self { folder })
            .filter(Self::exists)
            .collect()
    }

    /// The one in `folder`, or else the only one there is.
    pub fn choose(folder: Option<&Path>) -> Result<Self, SignalError> {
        if let Some(folder) = folder {
            let profile = Self {
                folder: std::path::absolute(folder).unwrap_or_else(|_| folder.into()),
            };
            return profile.ensure_exists().map(|()| profile);
        }
        match &Self::find_all()[..] {
            [] => Err(SignalError::SignalNotFound),
            [only] => Ok(only.clone()),
            several => {
                let paths: Vec<String> = several
                    .iter()
                    .map(|profile| profile.folder.display().to_string())
                    .collect();
                Err(SignalError::SignalSeveralProfiles {
                    paths: paths.join(", "),
                })
            }
        }
    }

    pub fn database(&self) -> PathBuf {
        self.folder.join("sql").join("db.sqlite")
    }

    pub fn settings(&self) -> PathBuf {
        self.folder.join("config.json")
    }

    fn exists(&self) -> bool {
        self.database().is_file() && self.settings().is_file() && self.folder.to_str().is_some()
    }

    pub(crate) fn ensure_exists(&self) -> Result<(), SignalError> {
        self.exists()
            .then_some(())
            .ok_or_else(|| SignalError::SignalNoProfile {
                path: self.folder.display().to_string(),
            })
    }

    /// [`Connection::read`], with a reader of its own.
    pub fn read(&self, scope: Scope, prompt: Prompt) -> Result<Snapshot, SignalError> {
        Connection::default().read(self, scope, prompt)
    }

    /// When Signal last noted a change of the chat's key, if it has had another key than the one
    /// stored at `since_ms`. [`crate::KeyRecord`] also tells such a change from a sync.
    pub fn key_left_at(&self, chat: &Aci, since_ms: i64) -> Result<Option<i64>, SignalError> {
        let mut connection = Connection::default();
        let snapshot = connection.read(self, Scope::NoMessages, Prompt::Never)?;
        let chats = Vec::from_iter(snapshot.chat(chat));
        let records = connection.key_records(self, &snapshot, &chats)?;
        Ok(records.first().and_then(|record| {
            let last = record.notices.last()?.at_ms;
            (last >= since_ms && record.notice_at(since_ms) != Some(last)).then_some(last)
        }))
    }

    /// [`Connection::read_on`], with a reader of its own.
    pub fn read_on(
        &self,
        earlier: &Snapshot,
        since_ms: i64,
        prompt: Prompt,
    ) -> Result<Snapshot, SignalError> {
        Connection::default().read_on(self, earlier, since_ms, prompt)
    }
}
