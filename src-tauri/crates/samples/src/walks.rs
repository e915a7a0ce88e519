//! Seeded walks through a model's states. Those of `stateright` 0.31 misreport a walk on which the
//! model refused a step.

use crate::bytes;

const LONGEST: usize = 20;

/// The states of one walk from `start` after another, without end and the same on every run. At
/// each state a step is drawn from the `open` ones, until `after` takes one.
pub fn walks<State: Clone, Step>(
    start: State,
    open: impl Fn(&State) -> Vec<Step>,
    after: impl Fn(&State, Step) -> Option<State>,
) -> impl Iterator<Item = State> {
    (0_u64..).flat_map(move |walk| {
        let mut states = vec![start.clone()];
        let mut steps = open(&start);
        while !steps.is_empty() && states.len() <= LONGEST {
            let [high, low, ..] = bytes(&format!("{walk} {} {}", states.len(), steps.len()));
            let step =
                steps.swap_remove(usize::from(u16::from_be_bytes([high, low])) % steps.len());
            if let Some(next) = after(&states[states.len() - 1], step) {
                steps = open(&next);
                states.push(next);
            }
        }
        states
    })
}
