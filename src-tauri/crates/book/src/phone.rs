//! A phone number as Signal has it.

use serde::{Deserialize, Serialize};
use soapstone_protocol::text::is_invisible;

/// A plus sign, the country's code and the rest, in digits only (E.164).
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct Phone(String);

soapstone_protocol::redacted_debug!(Phone);

impl Phone {
    /// `None` without a country code: a guess could be someone else's number.
    pub fn parse(written: &str) -> Option<Self> {
        let mut bare = written.trim().trim_start_matches("tel:").replace("(0)", "");
        bare.retain(|c| !(c.is_whitespace() || is_invisible(c) || "()-./'‐‑–".contains(c)));
        let digits = bare.strip_prefix('+').or(bare.strip_prefix("00"))?;
        let is_number = digits.bytes().all(|it| it.is_ascii_digit()) && !digits.starts_with('0');
        (is_number && (7..=15).contains(&digits.len())).then(|| Self(format!("+{digits}")))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl TryFrom<String> for Phone {
    type Error = &'static str;

    fn try_from(written: String) -> Result<Self, Self::Error> {
        Self::parse(&written).ok_or("not a phone number with its country code")
    }
}

#[test]
fn only_a_number_with_its_country_code_is_taken() {
    for (written, expected) in [
        ("+1 (202) 555-0101", Some("+12025550101")),
        ("tel:+1-202-555-0101", Some("+12025550101")),
        (
            "\u{202a}+44 (0)20 7946\u{a0}0001\u{202c}",
            Some("+442079460001"),
        ),
        ("'0044 20 7946 0001", Some("+442079460001")),
        ("020 7946 0001", None),
        ("+1 202 555 0101 ext. 7", None),
        ("+123", None),
    ] {
        assert_eq!(
            Phone::parse(written).as_ref().map(Phone::as_str),
            expected,
            "{written}"
        );
    }
}
