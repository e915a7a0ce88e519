//! What the user's teams expect of whoever has a phone number.

use std::collections::HashMap;

use soapstone_book::{Expectation, Expected, Likeness, Name, Phone};
use soapstone_protocol::Identity;

use super::file::{Colleague, Team};

#[derive(Default)]
pub(crate) struct Roster {
    all: Vec<Colleague>,
    /// Places in `all`: one for each team that has the number.
    by_phone: HashMap<Phone, Vec<usize>>,
}

impl Roster {
    /// A number that a team gives to two people, such as a desk's, stands for neither.
    pub fn of(teams: impl IntoIterator<Item = Team>) -> Self {
        let mut roster = Self::default();
        for team in teams {
            let mut holders = HashMap::<_, Vec<usize>>::new();
            for person in team.people {
                for phone in &person.phones {
                    holders
                        .entry(phone.clone())
                        .or_default()
                        .push(roster.all.len());
                }
                roster.all.push(person);
            }
            for (phone, places) in holders.into_iter().filter(|(_, it)| it.len() == 1) {
                roster.by_phone.entry(phone).or_default().extend(places);
            }
        }
        roster
    }

    fn holders(&self, phone: Option<&str>) -> impl Iterator<Item = &Colleague> {
        let places = phone
            .and_then(Phone::parse)
            .and_then(|it| self.by_phone.get(&it));
        places.into_iter().flatten().map(|&at| &self.all[at])
    }

    pub fn name_at(&self, phone: Option<&str>) -> Option<&Name> {
        self.holders(phone).next().map(|it| &it.name)
    }

    pub fn has_name_like(&self, name: &str) -> bool {
        let look = Name::look_of(name);
        self.all
            .iter()
            .any(|it| Name::look_of(it.name.as_str()) == look)
    }

    /// How the account compares with what is expected at this number, if anything is.
    pub fn expectation(&self, phone: Option<&str>, identity: &Identity) -> Option<Expectation> {
        let expected = self
            .holders(phone)
            .flat_map(|it| it.expected.iter().cloned());
        Expected::closest(&Vec::from_iter(expected), identity)
    }

    /// The colleague whose account this is, or looks most like.
    pub fn likest(&self, identity: &Identity) -> Option<(&Name, Expectation)> {
        let compared = self.all.iter().filter_map(|person| {
            let expected = Vec::from_iter(person.expected.iter().cloned());
            Some((&person.name, Expected::closest(&expected, identity)?))
        });
        let likest = compared.min_by_key(|(_, it)| it.likeness);
        likest.filter(|(_, it)| it.likeness != Likeness::NoMatch)
    }
}
