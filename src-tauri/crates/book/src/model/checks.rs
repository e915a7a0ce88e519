//! The searches that are run. Each takes a seeded sample of its runs, or all of them in a deep run,
//! where `SOAPSTONE_MODEL_DEEPER=N` lets each go N actions further.

use soapstone_samples::{is_deep_run, walks};
use stateright::{Checker, HasDiscoveries, Model, Property};

use super::actions::{self, Action, Paste::*, Setting};
use super::cast::Key::{Bobs, Eves, Planted};
use super::claims;
use super::world::World;

const FIVE_HOURS: i64 = 5 * 3600;
const SAMPLED_STATES: usize = 200;

const EVERYTHING: Setting = Setting {
    depth: 2,
    devices: 2,
    skew: FIVE_HOURS,
    knows_bob: true,
    names: 2,
    filings: &[
        (Bobs(0), Nothing),
        (Bobs(0), Fresh),
        (Bobs(0), LastAgain),
        (Bobs(0), Withheld),
        (Bobs(0), FromOldPhone),
        (Bobs(1), Nothing),
        (Bobs(1), Fresh),
        (Bobs(1), LastAgain),
        (Eves, Nothing),
        (Eves, Fresh),
        (Planted, Fresh),
    ],
    further_chats: true,
    edits: true,
    reinstalls: true,
    linked: &[],
    takeovers: false,
};

const ONE_CHAT: Setting = Setting {
    depth: 3,
    names: 1,
    further_chats: false,
    edits: false,
    reinstalls: false,
    ..EVERYTHING
};

#[test]
fn everything_at_once() {
    assert_holds(EVERYTHING);
}

#[test]
fn chats_on_one_device() {
    assert_holds(Setting {
        devices: 1,
        reinstalls: false,
        ..EVERYTHING
    });
}

#[test]
fn a_fast_clock() {
    let filings = &[
        (Bobs(0), Nothing),
        (Bobs(0), Fresh),
        (Bobs(1), Fresh),
        (Bobs(1), LastAgain),
        (Eves, Nothing),
    ];
    assert_holds(Setting {
        filings,
        ..ONE_CHAT
    });
}

#[test]
fn a_slow_clock() {
    let filings = &[
        (Bobs(0), Nothing),
        (Bobs(0), Fresh),
        (Bobs(0), FirstAgain),
        (Bobs(1), Fresh),
        (Eves, Nothing),
    ];
    assert_holds(Setting {
        skew: -FIVE_HOURS,
        filings,
        ..ONE_CHAT
    });
}

#[test]
fn names_and_merges() {
    assert_holds(Setting {
        names: 2,
        edits: true,
        filings: &[(Eves, Fresh), (Bobs(1), Fresh)],
        ..ONE_CHAT
    });
}

#[test]
fn first_proofs() {
    let filings = &[(Eves, Fresh), (Bobs(0), Fresh)];
    assert_holds(Setting {
        knows_bob: false,
        names: 2,
        edits: true,
        filings,
        ..ONE_CHAT
    });
}

#[test]
fn a_half_learned_later() {
    let filings = &[
        (Planted, Fresh),
        (Bobs(0), Nothing),
        (Bobs(0), Fresh),
        (Eves, Fresh),
    ];
    assert_holds(Setting {
        knows_bob: false,
        filings,
        ..ONE_CHAT
    });
}

#[test]
fn own_reinstalls() {
    let filings = &[(Planted, Fresh), (Bobs(0), Nothing), (Eves, Fresh)];
    assert_holds(Setting {
        reinstalls: true,
        filings,
        ..ONE_CHAT
    });
}

/// Here the old phone need not be known as one: the link itself must make no account known.
#[test]
fn the_link() {
    let linked = &[
        (Bobs(0), FirstAgain),
        (Bobs(0), FromOldPhone),
        (Bobs(1), Fresh),
        (Eves, Fresh),
    ];
    assert_holds(Setting {
        filings: &[(Bobs(1), Nothing)],
        linked,
        depth: 2,
        edits: true,
        further_chats: true,
        ..ONE_CHAT
    });
}

#[test]
fn signals_key_beside_other_devices_and_hands() {
    assert_holds(Setting {
        skew: 0,
        depth: 4,
        filings: &[(Bobs(1), Fresh)],
        linked: &[(Bobs(1), Nothing), (Bobs(2), Nothing)],
        ..ONE_CHAT
    });
}

#[test]
fn proofs_in_a_group() {
    use super::actions::Paste::{Posted, PostedBefore, Relayed};
    let linked = &[
        (Bobs(0), PostedBefore),
        (Bobs(1), Posted),
        (Eves, Posted),
        (Eves, Relayed),
    ];
    assert_holds(Setting {
        devices: 1,
        filings: &[(Bobs(0), PostedBefore)],
        linked,
        reinstalls: true,
        ..ONE_CHAT
    });
}

#[test]
fn a_takeover() {
    assert_holds(Setting {
        depth: 2,
        names: 2,
        edits: true,
        takeovers: true,
        filings: &[(Bobs(1), Fresh)],
        linked: &[(Bobs(0), Fresh)],
        ..ONE_CHAT
    });
}

#[test]
fn the_link_before_a_first_proof() {
    let linked = &[(Bobs(0), Fresh), (Eves, Fresh)];
    let filings = &[(Bobs(0), Nothing), (Bobs(0), Fresh)];
    assert_holds(Setting {
        knows_bob: false,
        devices: 1,
        depth: 4,
        filings,
        linked,
        ..ONE_CHAT
    });
}

/// An attack on the book as it ships. Nothing but the clock dates a replacement, so one that is
/// five hours slow lets in a proof from those five hours, if the book never saw that proof or a
/// later one.
#[test]
fn a_slow_clock_lets_a_withheld_proof_pass_for_fresh() {
    let filings = &[(Bobs(0), Withheld), (Bobs(1), Nothing)];
    let attack = search(Setting {
        skew: -FIVE_HOURS,
        filings,
        ..ONE_CHAT
    })
    .unwrap_err();
    assert!(
        attack.starts_with("Violated: a replaced key confirms no one"),
        "{attack}"
    );
}

fn assert_holds(setting: Setting) {
    if !is_deep_run() {
        return assert_holds_in_sample(setting);
    }
    match search(setting) {
        Ok(runs) => println!("Holds in all {runs} runs"),
        Err(attack) => panic!("\n{attack}"),
    }
}

fn assert_holds_in_sample(setting: Setting) {
    let open = |world: &World| {
        let mut actions = Vec::new();
        setting.actions(world, &mut actions);
        actions
    };
    let after = |world: &World, action| setting.next_state(world, action);
    for world in walks(World::new(&setting), open, after).take(SAMPLED_STATES) {
        assert!(violated(&world).is_none(), "\n{}", attack(&world));
    }
}

/// The number of runs, or an attack.
fn search(mut setting: Setting) -> Result<usize, String> {
    setting.depth +=
        std::env::var("SOAPSTONE_MODEL_DEEPER").map_or(0, |more| more.parse().unwrap());
    let threads = std::thread::available_parallelism().map_or(1, usize::from);
    let checker = setting
        .checker()
        .threads(threads)
        .finish_when(HasDiscoveries::AnyFailures)
        .spawn_bfs()
        .join();
    let Some(path) = checker.discovery("every claim") else {
        return Ok(checker.unique_state_count());
    };
    Err(attack(path.last_state()))
}

fn attack(world: &World) -> String {
    let tell = |(at, action): (usize, &Action)| {
        format!(
            "  {}. Device {}: {:?}\n",
            at + 1,
            action.device + 1,
            action.act
        )
    };
    let story: String = world.run.iter().enumerate().map(tell).collect();
    format!(
        "Violated: {}\n{story}",
        violated(world).unwrap_or("a claim, but not when the run was repeated")
    )
}

fn violated(world: &World) -> Option<&'static str> {
    let device = &world.devices[world.run.last().map_or(0, |action| action.device)];
    claims::ALL
        .iter()
        .find(|(_, holds)| !holds(world, device))
        .map(|(name, _)| *name)
}

impl Model for Setting {
    type State = World;
    type Action = Action;

    fn init_states(&self) -> Vec<World> {
        vec![World::new(self)]
    }

    fn actions(&self, world: &World, actions: &mut Vec<Action>) {
        for device in (0..self.devices).filter(|_| world.run.len() < self.depth) {
            actions.extend(
                actions::open(world, self, device)
                    .into_iter()
                    .map(|act| Action { device, act }),
            );
        }
    }

    fn next_state(&self, world: &World, action: Action) -> Option<World> {
        world.after(action, self)
    }

    fn properties(&self) -> Vec<Property<Self>> {
        vec![Property::always("every claim", |_, world| {
            violated(world).is_none()
        })]
    }
}
