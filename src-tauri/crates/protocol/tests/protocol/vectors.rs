//! The cases of `tests/vectors/proofs.json`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::{Value, json};
use soapstone_protocol::*;

fn vectors() -> Value {
    serde_json::from_str(include_str!("../../../../../tests/vectors/proofs.json")).unwrap()
}

fn list(value: &Value) -> &Vec<Value> {
    value.as_array().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn every_paste_gives_its_expected_result() {
    let vectors = vectors();
    let providers = list(&vectors["providers"]);
    let accepted: Vec<Client> = providers
        .iter()
        .map(|it| {
            Client::new(
                Issuer::parse(text(&it["issuer"])).unwrap(),
                text(&it["client_id"]),
                Dialect::Standard,
            )
        })
        .collect();
    let own = Own {
        nonces: list(&vectors["own_nonces"])
            .iter()
            .map(|it| text(it).into())
            .collect(),
        ..Own::default()
    };
    let now = vectors["now"].as_i64().unwrap();
    let verifier = Verifier {
        accepted: &accepted,
        own: &own,
        expiry: Expiry::Lenient,
        now,
    };
    let number = Number::new(Kind::Signal, text(&vectors["number"])).unwrap();
    let check = |proof: Proof, case: &Value| {
        let own_halves = Vec::from_iter(serde_json::from_value(case["own_half"].clone()).ok());
        let issuer = verifier.client_for(&proof)?.issuer.as_str();
        let provider = providers.iter().find(|it| it["issuer"] == issuer).unwrap();
        verifier.check_knowing(
            &proof,
            KeySet::from_jwks(&provider["jwks"]).as_ref(),
            &number,
            &own_halves,
        )
    };

    assert_eq!(list(&vectors["cases"]).len(), 40);
    for case in list(&vectors["cases"]) {
        let verdicts: Vec<Verdict> = find_proofs(text(&case["text"]))
            .unwrap()
            .into_iter()
            .map(|it| check(it?, case))
            .collect();
        let results: Vec<Value> = verdicts
            .iter()
            .map(|it| {
                it.as_ref()
                    .map_or_else(|reason| json!(reason), |ok| json!(ok.verdict()))
            })
            .collect();
        assert_eq!(&results, list(&case["expect"]), "{}", case["name"]);
        for proven in verdicts.iter().flatten() {
            assert_eq!(proven.evidence().recheck(&number), Ok(()));
            for (field, expected) in case["identity"].as_object().into_iter().flatten() {
                assert_eq!(
                    &json!(proven.evidence().identity())[field],
                    expected,
                    "{}",
                    case["name"]
                );
            }
        }
    }
}

#[test]
fn bindings_match() {
    for case in list(&vectors()["bindings"]) {
        let salt = Salt(
            URL_SAFE_NO_PAD
                .decode(text(&case["salt"]))
                .unwrap()
                .try_into()
                .unwrap(),
        );
        let number = json!({"kind": case["domain"], "value": case["value"]});
        let hash = match text(&case["domain"]) {
            "signal-half" => bind_half(&text(&case["value"]).to_owned().try_into().unwrap(), &salt),
            _ => bind(&serde_json::from_value(number).unwrap(), &salt),
        };
        assert_eq!(URL_SAFE_NO_PAD.encode(hash), case["h"]);
    }
}

#[test]
fn redirect_tags_match() {
    for provider in list(&vectors()["providers"]) {
        assert_eq!(
            Issuer::parse(text(&provider["issuer"])).unwrap().tag(),
            provider["redirect_tag"]
        );
    }
}
