//! A group's page: asking it, saving its reviewed list, and taking that save back.

use soapstone_book::{Alarm, ContactId, Name, Placement};

use super::{Asked, WindowState};
use crate::judge::GroupRow;
use crate::{Failure, Late, Problem, TaskError, lock};

/// One row of the last save, and how it left its contact.
pub(super) struct Saved {
    contact: ContactId,
    messages: Vec<String>,

    step: Option<String>,
    alarms: Vec<Alarm>,
    /// If the save made the contact.
    new_name: Option<Name>,
}

impl WindowState {
    /// The followed ones first, and those that the user has left last. `None` until the user agrees
    /// that groups are read.
    pub fn groups(&self) -> Result<Option<Vec<GroupRow>>, Failure> {
        let mut groups = match self.installation.groups() {
            Err(Failure::GroupsNotAgreed) => return Ok(None),
            groups => groups?,
        };
        groups.sort_by_key(|it| (it.is_left, !it.is_followed));
        Ok(Some(groups.iter().map(|it| it.row()).collect()))
    }

    /// Asking a group follows it. Providers are needed only where [`crate::Installation::group_request`]
    /// has none; without them the result is then `None`.
    pub async fn ask_group(
        &self,
        id: &str,
        ids: &[String],
        issuers: &[String],
    ) -> Result<Option<Asked>, Failure> {
        let tasks = &self.installation;
        if !ids.is_empty() || !issuers.is_empty() {
            tasks.remember_invitation(&self.invite(ids, issuers).await?)?;
        }
        let Some(text) = tasks.group_request()? else {
            return Ok(None);
        };
        tasks.follow_group(id, true)?;
        Ok(Some(Asked {
            text,
            contact: None,
            remarks: Vec::new(),
        }))
    }

    /// Reads Signal again, and saves these rows if the list would still offer each just so. Late
    /// proofs are saved too, as their rows say. That follows the group.
    pub fn save_reviewed(&self, group: &str, ids: &[String]) -> Result<usize, Failure> {
        let tasks = &self.installation;
        tasks.try_to_list();
        let rows = tasks.judge_review(group)?.rows.into_iter();
        let chosen = Vec::from_iter(
            rows.filter(|it| ids.contains(&it.id))
                .filter_map(|it| it.saving),
        );
        if chosen.len() != ids.len() {
            return Err(TaskError::CheckOutdated.into());
        }
        lock(&self.reviewed).clear();
        for it in &chosen {
            let open = tasks.open_chat(it.chat.as_str())?;
            let message = open
                .message(&it.message)
                .filter(|_| open.number == it.check.number);
            let check = it
                .check
                .with_provenance(open.provenance_of(message.ok_or(TaskError::ChatKeyChanged)?));
            let is_new = tasks
                .with_book(|book| book.contact_named(&it.name))?
                .is_none();
            // Otherwise the link would add them at once, and the save could not be undone.
            it.repeats.iter().try_for_each(|id| tasks.note_saved(id))?;
            let contact = tasks.save_in(&check, &it.name, &Placement::NewChat, Late::Accept)?;
            let (step, alarms) = self.state_of(contact)?;
            let new_name = is_new.then(|| it.name.clone());
            lock(&self.reviewed).push(Saved {
                contact,
                messages: [&it.repeats[..], std::slice::from_ref(&it.message)].concat(),
                step,
                alarms,
                new_name,
            });
            tasks.note_saved(&it.message)?;
        }
        tasks.follow_group(group, true)?;
        Ok(chosen.len())
    }

    fn state_of(&self, id: ContactId) -> Result<(Option<String>, Vec<Alarm>), Problem> {
        self.installation
            .with_book(|book| Ok((book.undoable(id)?.map(|it| it.step), book.alarms_of(id)?)))
    }

    /// Takes back the last [`Self::save_reviewed`], so that its proofs wait again. A contact to whom
    /// something has happened since stays as they are, and keeps their alarm. Returns how many do.
    pub fn undo_reviewed(&self) -> Result<usize, Problem> {
        let (tasks, saved) = (
            &self.installation,
            std::mem::take(&mut *lock(&self.reviewed)),
        );
        if saved.is_empty() {
            return Err(TaskError::NothingToUndo.into());
        }
        tasks.try_to_sync_keys();
        let mut undone = Vec::new();
        for it in &saved {
            let is_as_left = self
                .state_of(it.contact)
                .is_ok_and(|(step, alarms)| step == it.step && alarms == it.alarms);
            let Some(step) = it.step.as_ref().filter(|_| is_as_left) else {
                continue;
            };
            tasks.undo(it.contact, step)?;
            tasks.with_book(|book| {
                let now = book.contact(it.contact)?;
                if it.new_name == Some(now.name) && now.notes.is_empty() && now.expected.is_empty()
                {
                    book.delete(it.contact)?;
                }
                Ok(())
            })?;
            undone.push(it.messages.clone());
        }
        tasks.reopen(&undone.concat())?;
        Ok(saved.len() - undone.len())
    }
}
