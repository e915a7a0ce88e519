//! What the reader of a standing should know about the accounts behind it.

use soapstone_book::{AccountRecord, Assessment, Dependence};
use soapstone_providers::Provider;

use super::phrase::{Phrase, say};
use crate::views::AccountView;

/// A sentence for each weakness.
pub fn weaknesses(assessment: &Assessment) -> Vec<String> {
    Vec::from_iter(weakness_phrases(assessment).iter().map(Phrase::text))
}

pub(crate) fn weakness_phrases(assessment: &Assessment) -> Vec<Phrase> {
    let view = |record: &AccountRecord| AccountView::from(&record.identity);
    let on_dependence = |it: Dependence| {
        let phrase = if it.shows_address {
            say("weak-dependent")
        } else {
            say("weak-maybe-dependent")
        };
        phrase
            .with("address", view(it.address).label)
            .with("account", view(it.account).name())
    };
    let only_mail = assessment.rests_on_mail().then(|| say("weak-only-mail"));
    let is_tolerated =
        |it: &AccountRecord| Provider::new(it.client.issuer.clone(), "").needs_caution();
    let caution = assessment
        .known_records()
        .any(is_tolerated)
        .then(|| say("problem-device-grant-tolerated"));
    only_mail
        .into_iter()
        .chain(caution)
        .chain(assessment.dependences().into_iter().map(on_dependence))
        .collect()
}
