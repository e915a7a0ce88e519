//! What the window remembers between clicks.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use soapstone_book::{AddressBook, Deleted};
use tokio::task::JoinSet;

use super::checking::Checked;
use super::link::linking::Linking;
use super::{Notice, Notify, proving};
use crate::{Installation, PageOffer, Problem, TeamPlan};

pub struct WindowState {
    pub installation: Arc<Installation>,
    pub(super) notify: Notify,
    /// The latest check and its serial number. The window holds only the number, so it cannot make
    /// up a verdict.
    pub(super) check: Mutex<(u32, Option<Arc<Checked>>)>,
    pub(super) linking: Mutex<Linking>,
    /// The last deleted contact, for undo.
    pub(super) deleted: Mutex<Option<Deleted>>,
    /// The address book that is being previewed.
    pub(super) addresses: Mutex<Option<AddressBook>>,
    /// The page whose clients were last shown.
    pub(super) page_offer: Mutex<Option<PageOffer>>,
    /// The change of a team that was last shown.
    pub(super) team_plan: Mutex<Option<TeamPlan>>,
    /// The last save of a group's reviewed list, for undo.
    pub(super) reviewed: Mutex<Vec<super::groups::Saved>>,
    pub(super) proving: proving::Proving,
    /// The concerns that this window has told of.
    pub(super) told: Mutex<HashSet<String>>,
}

const STAYS_ON_TOP: &str = "stays-on-top";

impl WindowState {
    pub fn stays_on_top(&self) -> Result<bool, Problem> {
        Ok(self
            .installation
            .with_book(|book| book.slot(STAYS_ON_TOP))?
            .unwrap_or(false))
    }

    pub fn set_stays_on_top(&self, on_top: bool) -> Result<(), Problem> {
        self.installation
            .with_book(|book| book.set_slot(STAYS_ON_TOP, Some(&on_top)))
    }

    /// Watches Signal for as long as the result is kept. Without a link, that only waits for one.
    pub(crate) fn watch_signal(&self) -> JoinSet<()> {
        let (mut watching, notify) = (JoinSet::new(), self.notify.clone());
        let report = move |alerts| notify(Notice::LinkChanged { alerts });
        watching.spawn(self.installation.clone().watch_signal(report));
        watching
    }

    pub(crate) fn new(installation: Arc<Installation>, notify: Notify) -> Arc<Self> {
        Arc::new(Self {
            installation,
            notify,
            check: Mutex::default(),
            linking: Mutex::default(),
            deleted: Mutex::default(),
            addresses: Mutex::default(),
            page_offer: Mutex::default(),
            proving: proving::Proving::new(),
            told: Mutex::default(),
            team_plan: Mutex::default(),
            reviewed: Mutex::default(),
        })
    }
}
