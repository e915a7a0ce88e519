//! What both programs say and show: the catalogue, failures as codes, and outside text made safe to
//! display.

pub(crate) mod catalogue;
pub(crate) mod failure;
pub(crate) mod phrase;
pub(crate) mod problem;
pub(crate) mod strength;
pub mod views;
