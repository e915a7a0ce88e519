//! The result of checking a paste, which the inbox keeps for a message.

use serde::{Deserialize, Serialize};
use soapstone_book::Provenance;
use soapstone_protocol::{Issuer, Number, Proven, Verdict, VerdictName};
use soapstone_providers::ProviderError;
use ts_rs::TS;

/// The verdicts on one paste, in paste order.
pub struct Check {
    pub number: Number,
    pub findings: Vec<Finding>,
    /// A proof looks old, and its provider's clock suggests that the fault is this computer's.
    pub clock_is_ahead: bool,
    /// Whether it came through the link to Signal Desktop.
    pub provenance: Provenance,
}

pub struct Finding {
    pub verdict: Verdict,
    /// The accepted provider that the block names, if it names one.
    pub issuer: Option<Issuer>,
    /// Why that provider's keys could not be had.
    pub cause: Option<ProviderError>,
    pub is_prototype_link: bool,
}

/// The user's say on late proofs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Late {
    Accept,
    Leave,
}

impl Finding {
    pub fn name(&self) -> VerdictName {
        self.verdict
            .as_ref()
            .map_or_else(|reason| reason.verdict(), Proven::verdict)
    }
}

impl Check {
    pub(crate) fn with_provenance(&self, provenance: Provenance) -> Self {
        let copy = |it: &Finding| Finding {
            verdict: it.verdict.clone(),
            issuer: it.issuer.clone(),
            cause: it.cause.clone(),
            is_prototype_link: it.is_prototype_link,
        };
        Self {
            number: self.number.clone(),
            findings: self.findings.iter().map(copy).collect(),
            clock_is_ahead: self.clock_is_ahead,
            provenance,
        }
    }

    /// The proofs that saving would store.
    pub fn good(&self, late: Late) -> Vec<Proven> {
        let proven = self
            .findings
            .iter()
            .filter_map(|finding| finding.verdict.as_ref().ok());
        proven
            .filter(|proven| late == Late::Accept || !proven.evidence().is_late())
            .cloned()
            .collect()
    }
}
