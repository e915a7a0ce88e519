//! From the user's consent, through the one comparison, to the link.

use std::path::Path;

use serde::Serialize;
use soapstone_protocol::text::visible;
use soapstone_signal::{Profile, Prompt};
use ts_rs::TS;

use crate::views::NumberView;
use crate::window::WindowState;
use crate::{Problem, TaskError, Trial, lock};

/// The window names a profile by its position here, and never by a path.
#[derive(Default)]
pub(in crate::window) struct Linking {
    profiles: Vec<Profile>,
    trial: Option<Trial>,
}

/// A number for the user to compare with the one that Signal shows.
#[derive(Serialize, TS)]
pub struct TrialNumber {
    pub name: String,
    pub number: NumberView,
    pub has_other_chats: bool,
}

impl WindowState {
    /// The folders of the profiles to choose from, with `chosen` first if the user has picked one
    /// by hand.
    pub fn signal_profiles(&self, chosen: Option<&Path>) -> Result<Vec<String>, Problem> {
        self.installation.vault()?;
        let chosen = chosen
            .map(|folder| Profile::choose(Some(folder)))
            .transpose()?;
        let found = Profile::find_all()
            .into_iter()
            .filter(|found| Some(found) != chosen.as_ref());
        let profiles: Vec<Profile> = chosen.iter().cloned().chain(found).collect();
        let folders = profiles
            .iter()
            .map(|profile| visible(&profile.folder.to_string_lossy()))
            .collect();
        *lock(&self.linking) = Linking {
            profiles,
            trial: None,
        };
        Ok(folders)
    }

    /// Reads a profile that the user has agreed to, and gives the number of its `chat`th chat,
    /// counting round.
    pub fn try_link(&self, profile: usize, chat: usize) -> Result<TrialNumber, Problem> {
        let profile = lock(&self.linking).profiles.get(profile).cloned();
        let trial = Trial::of(profile.ok_or(TaskError::NotLinked)?)?;
        let chats = &trial.snapshot.chats;
        let chat = chats
            .get(chat % chats.len().max(1))
            .ok_or(TaskError::NoSignalChats)?;
        let shown = TrialNumber {
            name: visible(&chat.name),
            number: (&self.installation.link.number(&trial.snapshot, chat)).into(),
            has_other_chats: chats.len() > 1,
        };
        lock(&self.linking).trial = Some(trial);
        Ok(shown)
    }

    /// The user has found the numbers to be the same.
    pub fn finish_link(&self) -> Result<(), Problem> {
        let trial = lock(&self.linking).trial.take();
        self.installation
            .link_signal(trial.ok_or(TaskError::NotLinked)?)
    }

    /// Reads again, and lets a locked keyring ask for its password.
    pub async fn retry_link(&self) -> Result<(), Problem> {
        let outcome = self.installation.sync_contacts(Prompt::Allowed).await;
        self.installation.link.note_book_change();
        outcome.map(drop)
    }
}
