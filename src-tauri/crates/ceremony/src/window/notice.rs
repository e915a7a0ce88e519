//! What the window is told without asking.

use std::sync::Arc;

use serde::Serialize;
use ts_rs::TS;

use crate::judge::{Judged, on_news};
use crate::{Alert, Problem};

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

pub(crate) type Notify = Arc<dyn Fn(Notice) + Send + Sync>;
