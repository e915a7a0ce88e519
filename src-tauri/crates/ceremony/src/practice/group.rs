//! A small pretend group: two colleagues prove who they are, and someone passes on another's proof.

use soapstone_book::{Expected, Name, Phone};
use soapstone_protocol::{Entropy, Half, IssParameter, RedirectBase, Request};
use soapstone_providers::random;
use tokio::task::block_in_place;

use super::profile::GROUPS_NAME;
use super::{PracticeChat, PracticeView};
use crate::tasks::team::file::Colleague;
use crate::{Problem, Team, lock, now};

const COLLEAGUES: [(&str, &str, &str); 2] = [
    ("Sample Robin", "+12025550101", "sample-robin"),
    ("Sample Yuki", "+12025550102", "sample-yuki"),
];

impl PracticeChat {
    /// It needs the link, and makes it.
    pub fn play_group(&self) -> Result<PracticeView, Problem> {
        let tasks = &self.state.installation;
        let mut chat = lock(&self.chat);
        if !chat.profile.has_group() {
            let (mut team, mut proof) = (Team::named(Name::new(GROUPS_NAME)?), String::new());
            for (name, phone, account) in COLLEAGUES {
                let address = format!("{account}@example.org");
                proof =
                    self.proof_for_all(account, &address, &chat.profile.add_colleague(name, phone));
                chat.profile.post(&proof);
                team.people.push(Colleague {
                    name: Name::new(name)?,
                    phones: Phone::parse(phone).into_iter().collect(),
                    expected: [Expected::parse(&address)?].into(),
                });
            }
            chat.profile
                .add_colleague("Sample Stranger", "+12025550103");
            chat.profile.post(&proof);
            tasks.pretend_team(team)?;
            tasks.link.pretend(chat.profile.snapshot());
        }
        drop(chat);
        match tasks.link_settings()? {
            Some(_) => Ok(self.view()),
            None => self.link(),
        }
    }

    fn proof_for_all(&self, account: &str, address: &str, own: &Half) -> String {
        let entropy = Entropy {
            nonce: random(),
            salt: random(),
            code_verifier: random(),
        };
        let request =
            block_in_place(|| Request::for_all_chats(self.provider.entry.client(), own, &entropy));
        let request = request.sent(RedirectBase::default(), IssParameter::NotAdvertised, now());
        let token = self
            .provider
            .issue(account, address, &request.nonce().to_text());
        let own = request.finish(&token, &self.provider.keys(), now());
        own.expect("the token was made for this request")
            .proof
            .to_text()
    }
}
