//! What the window is told without asking.

use std::sync::Arc;

use serde::Serialize;
use ts_rs::TS;

use super::WindowState;
use crate::judge::{Action, Judged, on_concern, on_news};
use crate::{Alert, Problem, lock};

/// Something that happened without the window asking.
#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Notice {
    /// The run is passing while it waits on a provider rather than on the user.
    RunChanged {
        is_passing: bool,
    },
    SignInReturned,
    /// Another program has written to the book.
    BookChanged,
    /// The link has read something new, or can no longer read.
    LinkChanged {
        alerts: Vec<Alert>,
    },
    FileDropped,
    Problem {
        problem: Problem,
    },
}

impl Notice {
    /// With the worst of its news, if it has any.
    pub fn judged(self) -> Judged<Self> {
        let news = match &self {
            Self::LinkChanged { alerts } => on_news(alerts),
            _ => None,
        };
        Judged::new(self, news)
    }
}

impl WindowState {
    /// [`Notice::judged`], with a takeover first that this window has not told of yet.
    pub fn judge_notice(&self, notice: Notice) -> Judged<Notice> {
        let mut judged = notice.judged();
        if matches!(judged.facts, Notice::LinkChanged { .. }) {
            let (concerns, mut told) = (
                self.installation.concerns().unwrap_or_default(),
                lock(&self.told),
            );
            let mut takeovers = concerns.iter().filter(|it| it.kind.is_takeover());
            if let Some(new) = takeovers.clone().find(|it| !told.contains(&it.id)) {
                let open = new
                    .contact
                    .as_ref()
                    .map(|(id, _)| Action::OpenContact { id: *id });
                judged.remarks = vec![on_concern(new).offering(open)];
            }
            told.extend(takeovers.by_ref().map(|it| it.id.clone()));
        }
        judged
    }
}

pub(crate) type Notify = Arc<dyn Fn(Notice) + Send + Sync>;
