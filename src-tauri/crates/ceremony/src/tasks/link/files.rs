//! Wakes the link when Signal writes to its files.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use notify::event::{AccessKind, AccessMode};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use soapstone_signal::{Profile, SignalError};

use crate::{Installation, Problem, catalogue};

impl Installation {
    /// Sets the watches again each round, as Signal may have replaced its folders.
    pub(super) fn watch_files(
        self: &Arc<Self>,
        files: &mut Option<(Profile, RecommendedWatcher)>,
        profile: Profile,
    ) -> Result<(), Problem> {
        // Practice mode has no files.
        if self.vault().is_err() {
            return Ok(());
        }
        let unwatchable = |_| SignalError::SignalUnreadable {
            cause: catalogue().say("link-unwatchable"),
        };
        let (_, watcher) = match files {
            Some(files) => files,
            None => {
                let (installation, watched) = (Arc::downgrade(self), profile.clone());
                let on_event = move |event: notify::Result<Event>| {
                    if event.is_ok_and(|event| concerns(&event, &watched))
                        && let Some(installation) = installation.upgrade()
                    {
                        installation.link.wake.notify_one();
                    }
                };
                files.insert((
                    profile.clone(),
                    notify::recommended_watcher(on_event).map_err(unwatchable)?,
                ))
            }
        };
        let database = profile.database();
        let existing = database
            .ancestors()
            .skip(1)
            .filter(|folder| folder.is_dir());
        // While the profile is gone, the nearest folder above it is watched for its return.
        let count = if database.exists() { 2 } else { 1 };
        let wanted: Vec<PathBuf> = existing.take(count).map(Path::to_owned).collect();
        for folder in database
            .ancestors()
            .skip(1)
            .filter(|folder| !wanted.iter().any(|it| it == folder))
        {
            drop(watcher.unwatch(folder));
        }
        for folder in wanted {
            watcher
                .watch(&folder, RecursiveMode::NonRecursive)
                .map_err(unwatchable)?;
        }
        Ok(())
    }
}

/// The reader opens these files too, so only writing counts. A Signal that is killed only closes
/// them.
fn concerns(event: &Event, profile: &Profile) -> bool {
    let is_reading = matches!(event.kind, EventKind::Access(access) if access != AccessKind::Close(AccessMode::Write));
    let is_signals = |path: &PathBuf| {
        let is_database = path
            .file_name()
            .is_some_and(|name| name.to_string_lossy().starts_with("db.sqlite"));
        is_database || path.ends_with("config.json") || profile.database().starts_with(path)
    };
    event.need_rescan() || (!is_reading && event.paths.iter().any(is_signals))
}
