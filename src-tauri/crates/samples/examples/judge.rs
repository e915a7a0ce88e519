//! Gives the protocol crate's answer to each case, for `tests/page/same-results.test.js` to hold the
//! page to. It reads one JSON document and prints one.

use std::collections::HashMap;

use serde_json::{Value, from_value, json};
use soapstone_protocol::{
    Client, Expiry, KeySet, Kind, Number, Own, Proof, Verifier, find_proofs, read_number,
};

fn main() -> serde_json::Result<()> {
    let input: Value = serde_json::from_reader(std::io::stdin().lock())?;
    let accepted: Vec<Client> = from_value(input["accepted"].clone())?;
    let own: Own = from_value(input["own"].clone())?;
    let keys: HashMap<String, Value> = from_value(input["keys"].clone())?;
    let number = Number::new(Kind::Signal, from_value::<String>(input["number"].clone())?);
    let number = number.expect("a safety number");
    let judge = |case: &Value| {
        let text = case["text"].as_str().expect("a text");
        let verifier = Verifier {
            accepted: &accepted,
            own: &own,
            expiry: if case["strict"] == true {
                Expiry::Strict
            } else {
                Expiry::Lenient
            },
            now: input["now"].as_i64().expect("a time"),
        };
        let own_halves = Vec::from_iter(from_value(case["own_half"].clone()).ok());
        let check = |proof: Proof| {
            let jwks = keys.get(verifier.client_for(&proof)?.issuer.as_str());
            let keys = jwks.and_then(KeySet::from_jwks);
            verifier.check_knowing(&proof, keys.as_ref(), &number, &own_halves)
        };
        let verdict = |block: Result<Proof, _>| match block.and_then(check) {
            Ok(good) => json!({"verdict": good.verdict(), "identity": good.evidence().identity()}),
            Err(reason) => json!({"verdict": reason.verdict(), "reason": reason}),
        };
        json!({
            "number": read_number(Kind::Signal, text).map_or_else(|it| json!(it), |it| json!(it.value())),
            "proofs": find_proofs(text).map_or_else(|it| json!(it), |it| it.into_iter().map(verdict).collect()),
        })
    };
    let cases = input["cases"].as_array().expect("cases");
    println!("{}", cases.iter().map(judge).collect::<Value>());
    Ok(())
}
