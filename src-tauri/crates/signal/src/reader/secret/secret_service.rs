//! GNOME's keyring, and whatever else offers the Secret Service.

use std::collections::HashMap;

use secret_service::blocking::SecretService;
use secret_service::{EncryptionType, Error};

use super::{Fits, Secrets};
use crate::{Prompt, SignalError};

pub fn fetch(prompt: Prompt, fits: Fits) -> Result<Secrets, SignalError> {
    search(prompt, fits).map_err(|error| match error {
        Error::Locked | Error::Prompt => SignalError::SignalKeyringLocked,
        _ => SignalError::SignalKeyringUnavailable,
    })
}

/// Unlocked entries go first, so that an old one in a locked keyring asks nothing and stops nothing.
fn search(prompt: Prompt, fits: Fits) -> Result<Secrets, Error> {
    let service = SecretService::connect(EncryptionType::Dh)?;
    let (mut unlocked, mut locked) = (Vec::new(), Vec::new());
    for application in ["Signal", "Signal Beta"] {
        let found = service.search_items(HashMap::from([("application", application)]))?;
        unlocked.extend(found.unlocked);
        locked.extend(found.locked);
    }
    let mut outcome = Ok(Secrets::new());
    for (position, item) in unlocked.iter().chain(&locked).enumerate() {
        let is_locked = position >= unlocked.len();
        if is_locked && (prompt == Prompt::Never || item.unlock().is_err()) {
            outcome = Err(Error::Locked);
            continue;
        }
        match item.get_secret().map(zeroize::Zeroizing::new) {
            Ok(secret) if fits(&secret) => return Ok(vec![secret]),
            Ok(_) => {}
            Err(error) => outcome = Err(error),
        }
    }
    outcome
}
