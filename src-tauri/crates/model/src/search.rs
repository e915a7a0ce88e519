//! Runs the checker.

use soapstone_samples::{is_deep_run, walks};
use stateright::{Checker, Expectation, Model};

use crate::claims::Claim;
use crate::setting::Setting;
use crate::world::{Step, World};
use crate::{steps, story};

const SAMPLED_STATES: usize = 10_000;

pub struct Search {
    setting: Setting,
    claims: Vec<Claim>,
}

impl Model for Search {
    type State = World;
    type Action = Step;

    fn init_states(&self) -> Vec<World> {
        vec![World::default()]
    }

    fn actions(&self, world: &World, steps: &mut Vec<Step>) {
        steps::open(world, self.setting, steps);
    }

    fn next_state(&self, world: &World, step: Step) -> Option<World> {
        world.after(step, self.setting)
    }

    fn properties(&self) -> Vec<Claim> {
        self.claims.clone()
    }
}

/// Fails unless all the claims are true: in a deep run of every state within the bounds, and
/// otherwise of a seeded sample.
pub fn assert_holds(setting: Setting, claims: &[Claim]) {
    if is_deep_run() {
        assert_holds_everywhere(setting, claims);
    } else {
        assert_holds_in_sample(setting, claims);
    }
}

fn assert_holds_in_sample(setting: Setting, claims: &[Claim]) {
    let search = Search {
        setting,
        claims: claims.to_vec(),
    };
    let open = |world: &World| {
        let mut steps = Vec::new();
        search.actions(world, &mut steps);
        steps
    };
    let after = |world: &World, step| search.next_state(world, step);
    let sample: Vec<World> = walks(World::default(), open, after)
        .take(SAMPLED_STATES)
        .collect();
    for claim in claims {
        let is_true = |world| (claim.condition)(&search, world);
        if claim.expectation == Expectation::Sometimes {
            let name = claim.name;
            assert!(sample.iter().any(is_true), "no sampled run in which {name}");
        } else if !sample.iter().all(is_true) {
            let attack = attack(setting, claim).expect("a whole search finds it too");
            panic!("{attack}");
        }
    }
}

fn assert_holds_everywhere(setting: Setting, claims: &[Claim]) {
    let checker = Search {
        setting,
        claims: claims.to_vec(),
    }
    .checker()
    .spawn_bfs()
    .join();
    for claim in claims {
        match (&claim.expectation, checker.discovery(claim.name)) {
            (Expectation::Sometimes, run) => {
                assert!(run.is_some(), "no run in which {}", claim.name)
            }
            (_, Some(_)) => panic!(
                "{}",
                attack(setting, claim).expect("the same search finds it again")
            ),
            (_, None) => println!(
                "Holds in all {} states: {}",
                checker.unique_state_count(),
                claim.name
            ),
        }
    }
}

/// Prints a shortest attack on the claim, and fails if there is none.
pub fn assert_broken(setting: Setting, claim: &Claim) {
    println!(
        "{}",
        attack(setting, claim).unwrap_or_else(|| panic!("no attack on: {}", claim.name))
    );
}

/// With a single claim the checker stops at the first violation, which no other is shorter than.
fn attack(setting: Setting, claim: &Claim) -> Option<String> {
    let checker = Search {
        setting,
        claims: vec![claim.clone()],
    }
    .checker()
    .spawn_bfs()
    .join();
    Some(format!(
        "Violated: {}\n{}",
        claim.name,
        story::tell(checker.discovery(claim.name)?, setting)
    ))
}
