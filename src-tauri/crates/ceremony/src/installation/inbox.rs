//! What the link has found, for as long as the program runs.

use std::collections::HashMap;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex};

use soapstone_book::{ContactId, Name};
use soapstone_protocol::{Number, UnixTime};
use soapstone_signal::{Aci, Snapshot};

use crate::{Alert, Check, Problem};

/// What the link has found that is the user's to deal with.
#[derive(Default)]
pub(crate) struct Inbox {
    /// Held throughout a sync.
    pub turn: tokio::sync::Mutex<()>,
    /// The reading that the rest was made from.
    pub synced: Mutex<Option<Arc<Snapshot>>>,
    pub arrivals: Mutex<Vec<Arrival>>,
    pub twins: Mutex<Vec<Twin>>,
    pub checks: Mutex<Checks>,
    /// Those that no one has been told of yet.
    pub alerts: Mutex<Vec<Alert>>,
    /// Why the last round of watching failed.
    pub failure: Mutex<Option<Problem>>,
    /// Counts what the link has written to the book, and changes to the list of chats.
    pub writes: AtomicU64,
}

/// By a message's ID and the number it was checked against: when that was, and the result.
pub(crate) type Checks = HashMap<(String, Number), (UnixTime, Arc<Check>)>;

/// A message that waits for the user.
#[derive(Clone)]
pub struct Arrival {
    pub id: String,
    pub chat: Aci,
    pub received_at: UnixTime,
    pub is_cut_off: bool,
    /// `None` if only an invitation waits.
    pub check: Option<Arc<Check>>,
}

/// Another chat with a contact's name or phone number.
#[derive(Clone, PartialEq)]
pub struct Twin {
    pub id: String,
    pub chat: Aci,
    /// Who it could be mistaken for.
    pub contact: ContactId,
    pub contact_name: Name,
    pub has_same_phone: bool,
}
