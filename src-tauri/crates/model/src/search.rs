//! Runs the checker.

use stateright::{Checker, Expectation, Model, UniformChooser};

use crate::claims::Claim;
use crate::setting::Setting;
use crate::world::{Step, World};
use crate::{steps, story};

const SEED: u64 = 1;
/// Enough for the walks to meet each honest run that a claim asks for.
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

/// Fails unless all the claims are true. With `SOAPSTONE_DEEP` set it visits every state within the
/// bounds, and otherwise a seeded sample of them.
pub fn assert_holds(setting: Setting, claims: &[Claim]) {
    let search = Search {
        setting,
        claims: claims.to_vec(),
    };
    if std::env::var_os("SOAPSTONE_DEEP").is_some_and(|it| !it.is_empty()) {
        let checker = search.checker().spawn_bfs().join();
        let extent = format!("all {}", checker.unique_state_count());
        assert_claims(&checker, &extent);
    } else {
        let sample = search.checker().target_state_count(SAMPLED_STATES);
        let checker = sample.spawn_simulation(SEED, UniformChooser).join();
        assert_claims(&checker, &format!("{} sampled", checker.state_count()));
    }
}

fn assert_claims(checker: &impl Checker<Search>, extent: &str) {
    let Search { setting, claims } = checker.model();
    for claim in claims {
        match (&claim.expectation, checker.discovery(claim.name)) {
            (Expectation::Sometimes, run) => {
                assert!(run.is_some(), "no run in which {}", claim.name)
            }
            (_, Some(_)) => panic!(
                "{}",
                attack(*setting, claim).expect("a full search finds it again")
            ),
            (_, None) => println!("Holds in {extent} states: {}", claim.name),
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
