//! "Ask to prove" in the window.

use serde::Serialize;
use soapstone_book::{Name, Placement};
use soapstone_signal::Aci;
use ts_rs::TS;

use crate::Problem;
use crate::judge::{Remark, Tone};
use crate::views::NameView;
use crate::window::WindowState;
use crate::words::phrase::say;

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct Asked {
    pub text: String,
    /// The contact who is noted as asked.
    pub contact: Option<NameView>,
    /// About the chat that it is for.
    pub remarks: Vec<Remark>,
}

impl WindowState {
    /// The request for a contact or a Signal chat, or for no one in particular. It names their
    /// missing accounts, or else the providers given, as in [`Self::invite`].
    pub async fn ask(
        &self,
        contact: Option<&str>,
        chat: Option<&Aci>,
        ids: &[String],
        issuers: &[String],
    ) -> Result<Asked, Problem> {
        let tasks = &self.installation;
        let open = chat.map(|it| tasks.open_chat(it.as_str())).transpose()?;
        let tied = chat
            .map(|it| tasks.contacts_tied_to(it))
            .transpose()?
            .unwrap_or_default();
        let known = contact
            .map(Name::new)
            .transpose()?
            .or(tied.into_iter().next().map(|(_, name)| name));
        let found = known
            .as_ref()
            .map(|name| tasks.with_book(|book| book.contact_named(name)))
            .transpose()?
            .flatten();
        let request = found.filter(|it| it.assessment.missing().next().is_some());
        let text = match request
            .map(|it| tasks.request_text(it.id))
            .transpose()?
            .flatten()
        {
            Some(text) => text,
            None => {
                let text = self.invite(ids, issuers).await?;
                tasks.remember_invitation(&text)?;
                text
            }
        };
        let mut name = known;
        // Asking in a chat is acting on it, so it becomes a contact whose key is watched.
        if let (None, Some(open)) = (&name, &open) {
            name = tasks.free_name(&open.chat.identity.aci)?;
            name.as_ref()
                .map(|name| tasks.tie(open, name, &Placement::NewChat))
                .transpose()?;
        }
        if let Some(name) = &name {
            tasks.note_asked(tasks.add_contact(name)?)?;
        }
        let mut remarks = chat
            .map(|it| tasks.judge_chat(it))
            .transpose()?
            .unwrap_or_default();
        remarks.extend(
            (open.is_some() && name.is_none()).then(|| Tone::Warn.saying([say("ask-not-noted")])),
        );
        Ok(Asked {
            text,
            contact: name.map(|it| it.as_str().into()),
            remarks,
        })
    }

    /// Whether the user has chosen where contacts sign in, and so need not be asked again.
    pub fn has_invited(&self) -> Result<bool, Problem> {
        Ok(self
            .installation
            .invited_with()?
            .is_some_and(|it| self.installation.invitation_to(&it).is_ok()))
    }
}
