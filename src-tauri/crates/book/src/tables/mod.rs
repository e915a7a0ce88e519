//! The stored rows, read and written as they are. What is derived from them is in `index`.

pub(crate) mod contacts;
pub(crate) mod own_keys;
pub(crate) mod steps;
pub(crate) mod takeovers;
