//! How a group and its members look.

use serde::Serialize;
use soapstone_book::{Book, BookError, ContactId};
use soapstone_protocol::text::visible;
use ts_rs::TS;

use super::{Action, Mark, Phrase, Remark, Tone, Watch, on_link};
use crate::words::phrase::say;
use crate::{Failure, GroupStanding, Installation, Member};

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct GroupRow {
    pub id: String,
    pub name: String,
    pub mark: Mark,
    pub is_followed: bool,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct GroupOutcome {
    #[serde(flatten)]
    pub row: GroupRow,
    /// The first is the headline.
    pub remarks: Vec<Remark>,
    /// The members who are not confirmed, then the others, then those who are only invited.
    pub members: Vec<MemberRow>,
    /// How many of those there are in all.
    pub count: usize,
    /// None in a group that the user has left.
    pub actions: Vec<Action>,
}

#[derive(Serialize, TS)]
#[non_exhaustive]
pub struct MemberRow {
    pub id: String,
    pub name: String,
    pub contact: Option<ContactId>,
    pub mark: Mark,
}

impl GroupStanding {
    fn phrase(&self, key: &str) -> Phrase {
        let confirmed = self.members.iter().filter(|it| it.is_confirmed).count();
        let state = match self.members.len() {
            _ if self.is_left => "left",
            _ if self.is_confirmed => "confirmed",
            0 => "alone",
            count if count == confirmed => "unread",
            _ => "unconfirmed",
        };
        say(key)
            .with("state", state)
            .with("confirmed", confirmed)
            .with("count", self.members.len())
    }

    pub fn row(&self) -> GroupRow {
        let is_watched = self.is_followed && !self.is_left && !self.members.is_empty();
        let tone = match (self.is_confirmed, is_watched) {
            (true, _) => Tone::Good,
            (false, true) => Tone::Warn,
            (false, false) => Tone::Plain,
        };
        GroupRow {
            id: self.id.clone(),
            name: visible(&self.name),
            mark: tone.mark(self.phrase("group-state")),
            is_followed: self.is_followed,
        }
    }
}

fn member_row(
    member: &Member,
    is_invited: bool,
    watch: &Watch,
    book: &Book,
) -> Result<MemberRow, BookError> {
    let plainly = |state: &str| Tone::Plain.mark(say("member-state").with("state", state));
    let mut mark = match &member.contact {
        _ if is_invited => plainly("invited"),
        Some((id, _)) => {
            let (mark, _) = watch.mark(&book.summary(*id)?, book)?;
            if member.has_key || matches!(mark.tone, Tone::Warn | Tone::Bad) {
                mark
            } else {
                plainly("no-key")
            }
        }
        None if member.has_key => plainly("stranger"),
        None => plainly("no-key"),
    };
    if !member.is_confirmed {
        mark.tone.lose_green();
    }
    Ok(MemberRow {
        id: member.id.clone(),
        name: visible(member.called()),
        contact: member.contact.as_ref().map(|(id, _)| *id),
        mark,
    })
}

impl Installation {
    /// With at most `limit` members.
    pub fn judge_group(&self, id: &str, limit: usize) -> Result<GroupOutcome, Failure> {
        let (group, watch) = (self.group(id)?, self.watch_for_rows()?);
        let row = group.row();
        let headline = row
            .mark
            .tone
            .titled(row.mark.phrase.clone())
            .and([group.phrase("group-advice")]);
        let link = self.link_status()?.as_ref().and_then(on_link);
        let joined = group.members.iter().map(|it| (it, false));
        let all = joined
            .chain(group.invited.iter().map(|it| (it, true)))
            .take(limit);
        let members = self.with_book(|book| {
            all.map(|(it, is_invited)| member_row(it, is_invited, &watch, book))
                .collect()
        })?;
        let actions = [Action::Ask, Action::ProveInGroup { id: id.into() }];
        Ok(GroupOutcome {
            remarks: [headline].into_iter().chain(link).collect(),
            count: group.members.len() + group.invited.len(),
            actions: actions.into_iter().filter(|_| !group.is_left).collect(),
            members,
            row,
        })
    }
}
