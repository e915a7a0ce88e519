//! A message of the catalogue that is not yet put into words.

use serde::Serialize;
use serde_json::{Map, Value, json};
use ts_rs::TS;

use crate::{Problem, catalogue};

/// A catalogue key with its variables. The variables `time` and `date` hold Unix seconds, which
/// each front writes in its own way.
#[derive(Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Phrase {
    pub key: String,
    #[ts(type = "Record<string, unknown>")]
    pub words: Map<String, Value>,
}

pub(crate) fn say(key: impl Into<String>) -> Phrase {
    Phrase {
        key: key.into(),
        words: Map::new(),
    }
}

impl Phrase {
    /// Outside text must have its hidden characters spelled out already.
    pub(crate) fn with(mut self, name: &str, value: impl Serialize) -> Self {
        self.words.insert(name.into(), json!(value));
        self
    }

    /// Each field of `fields` becomes a variable.
    pub(crate) fn with_all(mut self, fields: impl Serialize) -> Self {
        if let Value::Object(fields) = json!(fields) {
            self.words.extend(fields);
        }
        self
    }

    /// In the user's language.
    pub fn text(&self) -> String {
        let mut words = self.words.clone();
        for name in ["time", "date"] {
            if let Some(at) = words.get(name).and_then(Value::as_i64) {
                words.insert(name.into(), catalogue().time(at).into());
            }
        }
        catalogue().say_with(&self.key, &words.into())
    }
}

impl From<&Problem> for Phrase {
    fn from(problem: &Problem) -> Self {
        say(format!("problem-{}", problem.code())).with_all(problem)
    }
}
