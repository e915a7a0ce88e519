//! Keeps the book in step with what Signal shows of contacts' phone numbers and registrations.

use std::collections::{BTreeMap, HashMap};

use soapstone_book::{AccountNews, SignalChat, Tie};
use soapstone_signal::{Aci, Person, Snapshot};

use crate::{Installation, Problem, now};

/// `None` if Signal no longer has the account, which shows nothing either way.
fn news_of(
    tie: &Tie,
    snapshot: &Snapshot,
    by_phone: &HashMap<&String, Vec<&Person>>,
) -> Option<AccountNews> {
    let person = Aci::parse(&tie.aci).and_then(|aci| snapshot.person(&aci));
    let phone = person.and_then(|it| it.phone.as_ref());
    let holders = phone.or(tie.phone.as_ref()).and_then(|it| by_phone.get(it));
    let heir = holders
        .into_iter()
        .flatten()
        .find(|it| it.aci.as_str() != tie.aci);
    let mut news = AccountNews::default();
    news.gone_since = person.and_then(|it| it.gone_since_ms).map(|ms| ms / 1000);
    news.heir = heir.map(|it| it.aci.as_str().to_owned());
    news.has_phone = phone.is_some();
    (person.is_some() || heir.is_some()).then_some(news)
}

impl Installation {
    pub(super) fn follow_accounts(
        &self,
        snapshot: &Snapshot,
        filed: &[SignalChat],
    ) -> Result<(), Problem> {
        let mut by_phone = HashMap::<_, Vec<_>>::new();
        for person in snapshot.people() {
            if let Some(phone) = &person.phone {
                by_phone.entry(phone).or_default().push(person);
            }
        }
        // Two devices' records of one chat are followed as one.
        let mut ties = BTreeMap::new();
        for (contact, tie) in filed
            .iter()
            .filter_map(|it| Some((it.contact, it.tie.as_ref()?)))
        {
            let kept = ties.entry((contact, &tie.aci)).or_insert(tie);
            if kept.phone.is_none() {
                *kept = tie;
            }
        }
        let with_signs = self.with_book(|book| book.contacts_with_takeovers())?;
        for ((contact, aci), tie) in ties {
            let matters = |it: &AccountNews| {
                it.gone_since.is_some() || it.heir.is_some() || with_signs.contains(&contact)
            };
            if let Some(news) = news_of(tie, snapshot, &by_phone).filter(matters) {
                self.write_for_link(|book| book.follow_account(contact, aci, &news, now()))?;
            }
        }
        Ok(())
    }
}
