//! Syncs whenever Signal's files or the book change. Nothing wakes in between.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use notify::event::{AccessKind, AccessMode};
use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use soapstone_protocol::release_hash_memory;
use soapstone_signal::{Profile, Prompt, SignalError};
use tokio::time::{Instant, sleep, sleep_until, timeout};

use crate::{Alert, AlertKind, Installation, LinkStatus, Problem, catalogue, lock};

/// One message is several writes.
const SETTLING: Duration = Duration::from_millis(40);
/// A busy Signal is read no more often than this.
const SHORTEST_ROUND: Duration = Duration::from_millis(250);
/// Signal's start may end without another write, so a reading that failed on it is repeated after
/// each of these.
const RETRY_SECONDS: [u64; 5] = [1, 2, 5, 15, 60];

/// All that the user can see of the link, to tell whether a round has changed any of it.
#[derive(Default, PartialEq)]
struct Shown {
    status: Option<LinkStatus>,
    waiting: Vec<String>,
    writes: u64,
}

impl Installation {
    /// Never returns. `report` is called whenever something has changed, with what the user should
    /// be told.
    pub async fn watch_signal(self: Arc<Self>, report: impl Fn(Vec<Alert>)) {
        let mut files: Option<(Profile, RecommendedWatcher)> = None;
        let (mut shown, mut failures) = (Shown::default(), 0);
        loop {
            let started = Instant::now();
            let profile = self
                .link_settings()
                .ok()
                .flatten()
                .map(|settings| settings.profile);
            if files
                .as_ref()
                .is_some_and(|(watched, _)| Some(watched) != profile.as_ref())
            {
                files = None;
                self.forget_signal();
            }
            let mut outcome = Ok(false);
            if let Some(profile) = profile {
                let watching = self.watch_files(&mut files, profile);
                outcome = self.sync_signal(Prompt::Never).await;
                self.note_failure(
                    watching.and(outcome.as_ref().map(drop).map_err(Clone::clone)),
                    &shown,
                );
            }
            self.report_changes(&mut shown, &report);
            if outcome == Ok(true) && self.tie_all_by_number().is_ok() {
                self.report_changes(&mut shown, &report);
                release_hash_memory();
            }
            failures = if outcome.is_err() { failures + 1 } else { 0 };
            match RETRY_SECONDS.get(usize::wrapping_sub(failures, 1)) {
                Some(seconds) => {
                    drop(timeout(Duration::from_secs(*seconds), self.link.wake.notified()).await)
                }
                None => self.link.wake.notified().await,
            }
            sleep(SETTLING).await;
            sleep_until(started + SHORTEST_ROUND).await;
            // This round covers whatever has woken it since.
            drop(timeout(Duration::ZERO, self.link.wake.notified()).await);
        }
    }

    /// Whatever keeps the link from its work shows beside every standing, a full disk too.
    fn note_failure(&self, outcome: Result<(), Problem>, shown: &Shown) {
        let problem = outcome.err();
        let was_known = shown
            .status
            .as_ref()
            .and_then(|status| status.problem.as_ref())
            == problem.as_ref();
        if let Some(problem) = problem.as_ref().filter(|_| !was_known) {
            tracing::warn!(code = problem.code(), "the link cannot read");
            if *problem != SignalError::SignalStarting.into() {
                self.raise(Alert::about_chat(AlertKind::Unreadable, ""));
            }
        }
        *lock(&self.inbox.failure) = problem;
    }

    fn report_changes(&self, shown: &mut Shown, report: &impl Fn(Vec<Alert>)) {
        let arrivals = self.arrivals().into_iter().map(|arrival| {
            let verdicts = arrival.check.iter().flat_map(|check| &check.findings);
            format!(
                "{} {:?}",
                arrival.id,
                Vec::from_iter(verdicts.map(|finding| finding.name()))
            )
        });
        let now = Shown {
            status: self.link_status().ok().flatten().map(|status| LinkStatus {
                read_at: 0,
                ..status
            }),
            waiting: arrivals
                .chain(self.twins().into_iter().map(|twin| twin.id))
                .collect(),
            writes: self.inbox.writes.load(std::sync::atomic::Ordering::SeqCst),
        };
        let alerts = self.take_alerts();
        if now != *shown || !alerts.is_empty() {
            *shown = now;
            report(alerts);
        }
    }

    /// Sets the watches again each round, as Signal may have replaced its folders.
    fn watch_files(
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
