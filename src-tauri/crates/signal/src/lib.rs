//! A read-only view of the user's own Signal Desktop.
//!
//! The database's key opens every message, so it stays in [`reader`], a process of its own that
//! lives no longer than Signal runs. That hands over names, phone numbers, ACIs, groups' members, public keys and
//! Soapstone blocks, and nothing else. A [`Connection`] asks it.

mod connection;
mod error;
mod identity;
mod key_record;
mod profile;
pub mod reader;
mod reading;
mod snapshot;

pub use connection::Connection;
pub use error::SignalError;
pub use identity::{Aci, Identity};
pub use key_record::KeyRecord;
pub use profile::{Profile, Prompt};
pub use reading::{Chat, Group, Message, Person, Reading, Scope};
pub use snapshot::Snapshot;
