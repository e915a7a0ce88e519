//! The list of contacts, and one contact's page.

pub(super) mod addresses;
pub(super) mod list;
pub(super) mod numbers;
pub(super) mod page;
pub(super) mod screen;
pub(super) mod timeline;
