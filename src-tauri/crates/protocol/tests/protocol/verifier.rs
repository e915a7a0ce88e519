//! The edges of each row of the table of checks.

use serde_json::{Value, json};
use soapstone_protocol::*;
use soapstone_samples::{NOW, SampleProvider, chat, patched};

const GOOD: Result<VerdictName, Reason> = Ok(VerdictName::Verified);

fn provider() -> SampleProvider {
    SampleProvider::new("https://id.example")
}

fn with_claims(changes: Value) -> Verdict {
    let (provider, number) = (provider(), chat("alice", "bob"));
    provider.check(&provider.proof("bob", &number, &changes), &number)
}

fn verdict(changes: Value) -> Result<VerdictName, Reason> {
    with_claims(changes).map(|proven| proven.verdict())
}

fn check(
    proof: &Proof,
    accepted: &[Client],
    own: &Own,
    expiry: Expiry,
    keys: Option<&KeySet>,
) -> Verdict {
    Verifier {
        accepted,
        own,
        expiry,
        now: NOW,
    }
    .check(proof, keys, &chat("alice", "bob"))
}

#[test]
fn times_are_judged_to_the_second() {
    assert_eq!(verdict(json!({"iat": NOW + 300})), GOOD);
    assert_eq!(verdict(json!({"iat": NOW + 301})), Err(Reason::NotYetValid));
    assert_eq!(verdict(json!({"nbf": NOW + 300})), GOOD);
    assert_eq!(verdict(json!({"nbf": NOW + 301})), Err(Reason::NotYetValid));
    assert_eq!(
        verdict(json!({"nbf": (NOW + 301).to_string()})),
        Err(Reason::NotYetValid)
    );
    assert_eq!(verdict(json!({"iat": NOW - 604_800})), GOOD);
    assert_eq!(verdict(json!({"iat": NOW - 604_801})), Err(Reason::Expired));
    assert_eq!(verdict(json!({"exp": NOW - 60})), GOOD);
    assert_eq!(verdict(json!({"exp": NOW - 61})), Ok(VerdictName::Late));
    assert_eq!(verdict(json!({"iat": -1e300})), Err(Reason::Expired));
    assert_eq!(verdict(json!({"iat": 1e300})), Err(Reason::NotYetValid));
}

#[test]
fn strict_expiry_turns_late_into_expired() {
    let provider = provider();
    let proof = provider.proof("bob", &chat("alice", "bob"), &json!({"exp": NOW - 61}));
    let keys = provider.keys();
    assert_eq!(
        check(
            &proof,
            &[provider.client],
            &Own::default(),
            Expiry::Strict,
            Some(&keys)
        )
        .err(),
        Some(Reason::Expired)
    );
}

#[test]
fn rule_2_the_audience_is_an_accepted_client() {
    for other in [
        json!({"aud": "a-website"}),
        json!({"aud": null}),
        json!({"aud": []}),
        json!({"azp": "a-website"}),
        json!({"azp": 7}),
        json!({"aud": "a-website", "azp": "sample-client"}),
        json!({"aud": ["sample-client", "a-website"]}),
        json!({"aud": ["sample-client", "a-website"], "azp": "a-website"}),
    ] {
        assert_eq!(
            verdict(other.clone()),
            Err(Reason::UnknownClient),
            "{other}"
        );
    }
    assert_eq!(
        verdict(json!({"aud": ["a-website", "sample-client"], "azp": "sample-client"})),
        GOOD
    );
}

#[test]
fn a_client_id_counts_only_at_its_own_issuer() {
    let (here, there) = (provider(), SampleProvider::new("https://other.example"));
    let proof = here.proof("bob", &chat("alice", "bob"), &json!({}));
    let mut accepted = vec![
        Client::new(here.client.issuer.clone(), "second", Dialect::Standard),
        there.client,
    ];
    let verdict = |accepted: &[Client]| {
        check(
            &proof,
            accepted,
            &Own::default(),
            Expiry::Lenient,
            Some(&here.keys()),
        )
        .err()
    };
    assert_eq!(verdict(&accepted), Some(Reason::UnknownClient));
    accepted.push(here.client.clone());
    assert_eq!(verdict(&accepted), None);
}

#[test]
fn the_issuer_must_match_exactly() {
    for iss in [
        json!("https://id.example/"),
        json!("https://ID.example"),
        json!("id.example"),
        json!(null),
    ] {
        assert_eq!(verdict(json!({"iss": iss})), Err(Reason::UnknownProvider));
    }
}

#[test]
fn required_claims_are_required() {
    for claims in [
        json!({"sub": ""}),
        json!({"sub": null}),
        json!({"iat": null}),
        json!({"exp": "soon"}),
        json!({"nonce": "a.b"}),
    ] {
        assert_eq!(verdict(claims.clone()), Err(Reason::BadToken), "{claims}");
    }
}

#[test]
fn rule_5_own_nonces_and_own_accounts_are_refused() {
    let provider = provider();
    let proven = provider.proven("bob", &chat("alice", "bob"));
    let (proof, keys) = (proven.evidence().proof(), provider.keys());
    let by_nonce = Own {
        nonces: [proof.sign_in_id().unwrap()].into(),
        ..Own::default()
    };
    let by_account = Own {
        accounts: [proven.evidence().identity().account].into(),
        ..Own::default()
    };
    let accepted = [provider.client];
    for own in [by_nonce, by_account] {
        assert_eq!(
            check(proof, &accepted, &own, Expiry::Lenient, Some(&keys)).err(),
            Some(Reason::OwnProof)
        );
    }
    assert_eq!(
        check(proof, &accepted, &Own::default(), Expiry::Lenient, None).err(),
        Some(Reason::ProviderUnreachable)
    );
}

#[test]
fn odd_optional_claims_never_sink_a_good_token() {
    let odd = json!({"updated_at": "2026-01-01T00:00:00Z", "amr": "pwd", "nbf": [], "email": 5, "preferred_username": {}});
    let identity = with_claims(odd).unwrap().evidence().identity();
    assert_eq!(
        (identity.email, identity.email_verified, identity.username),
        (None, None, None)
    );
    for (claim, read) in [
        (json!("false"), Some(false)),
        (json!("True"), Some(true)),
        (json!("yes"), None),
    ] {
        assert_eq!(
            with_claims(json!({"email_verified": claim}))
                .unwrap()
                .evidence()
                .identity()
                .email_verified,
            read
        );
    }
}

#[test]
fn only_a_key_meant_for_the_token_is_used() {
    let provider = provider();
    let proof = provider.proof("bob", &chat("alice", "bob"), &json!({}));
    let with_key = |changes: Value| {
        let keys = KeySet::from_jwks(
            &json!({"keys": ["junk", {"kty": 1}, patched(provider.jwk(), &changes)]}),
        );
        check(
            &proof,
            std::slice::from_ref(&provider.client),
            &Own::default(),
            Expiry::Lenient,
            keys.as_ref(),
        )
        .err()
    };
    for unusable in [
        json!({"use": "enc"}),
        json!({"key_ops": ["encrypt"]}),
        json!({"alg": "RS256"}),
        json!({"kid": "another"}),
        json!({"crv": "Ed448"}),
        json!({"kty": "oct"}),
    ] {
        assert_eq!(
            with_key(unusable.clone()),
            Some(Reason::UnknownKey),
            "{unusable}"
        );
    }
    for usable in [
        json!({"use": "sig", "key_ops": ["verify"], "alg": "Ed25519"}),
        json!({"kid": null, "issuer": "x"}),
    ] {
        assert_eq!(with_key(usable.clone()), None, "{usable}");
    }
    assert_eq!(
        with_key(SampleProvider::new("https://other.example").jwk()),
        Some(Reason::BadSignature)
    );
}

#[test]
fn a_critical_header_is_refused() {
    let (provider, number) = (provider(), chat("alice", "bob"));
    let token = provider.sign_with_header(
        &json!({"alg": "EdDSA", "crit": ["b64"]}),
        &provider.claims("bob", "n"),
    );
    assert_eq!(
        provider
            .check(&Proof::new(Salt([0; 32]), token), &number)
            .err(),
        Some(Reason::BadSignature)
    );
}

#[test]
fn stored_evidence_holds_only_for_its_number() {
    let evidence = provider()
        .proven("bob", &chat("alice", "bob"))
        .evidence()
        .clone();
    let stored: Evidence = serde_json::from_value(json!(evidence)).unwrap();
    assert_eq!(stored.recheck(&chat("alice", "bob")), Ok(()));
    assert_eq!(
        stored.recheck(&chat("alice", "mallory")),
        Err(Reason::WrongNumber)
    );
}

#[test]
fn pastes_have_limits() {
    let (provider, number) = (provider(), chat("alice", "bob"));
    let block = provider.proof("bob", &number, &json!({})).to_text();
    let cut_blocks = |count: usize| {
        (0..count)
            .map(|n| format!("soapstone-proof-1[{n}\n"))
            .collect::<String>()
    };
    assert_eq!(find_proofs(&cut_blocks(16)).unwrap().len(), 16);
    assert_eq!(find_proofs(&cut_blocks(17)), Err(PasteError::TooManyBlocks));
    assert_eq!(find_proofs(&block.repeat(40)).unwrap().len(), 1);
    let padded =
        |length: usize| find_proofs(&format!("{block}{}", " ".repeat(length - block.len()))).err();
    assert_eq!(
        (padded(262_144), padded(262_145)),
        (None, Some(PasteError::PasteTooLarge))
    );
    assert_eq!(
        find_proofs("soapstone-proof-1 is a format"),
        Err(PasteError::NoProof)
    );
}

#[test]
fn a_block_is_read_however_a_chat_delivers_it() {
    let proof = provider().proof("bob", &chat("alice", "bob"), &json!({}));
    let text = proof.to_text();
    let (start, end) = text.split_at(200);
    for delivered in [
        format!("S{}", &text[1..]),
        format!("> > {}\r\n> > {}\u{200b}{end}", &start[..9], &start[9..]),
        format!("[10:42] Bob: {start}\n[20/12/2026, 10:43] Bob: {end}\n[10:44] Bob: ok?"),
    ] {
        assert_eq!(
            find_proofs(&delivered),
            Ok(vec![Ok(proof.clone())]),
            "{delivered}"
        );
    }
    for cut in [
        format!("{start}… Read more"),
        format!("{start}\n[10:43] Bob: did it work?"),
    ] {
        assert_eq!(
            find_proofs(&cut),
            Ok(vec![Err(Reason::Incomplete)]),
            "{cut}"
        );
    }
    assert_eq!(
        find_proofs(&text.replace(']', "AAAA]")),
        Ok(vec![Err(Reason::Damaged)])
    );
}

#[test]
fn evidence_says_when_and_whether_late() {
    let late = with_claims(json!({"iat": NOW - 500, "exp": NOW - 400})).unwrap();
    let evidence = late.evidence();
    assert_eq!(
        (
            evidence.signed_in_at(),
            evidence.checked_at(),
            evidence.is_late()
        ),
        (NOW - 500, NOW, true)
    );
    assert_eq!(evidence.recheck(late.number()), Ok(()));
    let relabelled: Evidence =
        serde_json::from_value(patched(json!(evidence), &json!({"late": false}))).unwrap();
    assert_eq!(
        (relabelled.is_late(), relabelled.recheck(late.number())),
        (false, Err(Reason::Expired))
    );
    assert_eq!(
        (
            Reason::UnknownClient.verdict(),
            Reason::WrongNumber.verdict()
        ),
        (VerdictName::Undecided, VerdictName::Rejected)
    );
}

#[test]
fn a_block_inflates_to_32_kib_and_no_further() {
    let of_size = |size: usize| {
        // Both spellings of the header are tried, as base64 has no text of every length.
        let token = ["e30", "e30K"].iter().find_map(|header| {
            Token::parse(&format!(
                "{header}.e30.{}",
                "A".repeat(size - 32 - header.len() - ".e30.".len())
            ))
        });
        find_proofs(&Proof::new(Salt([0; 32]), token.unwrap()).to_text())
            .unwrap()
            .remove(0)
            .err()
    };
    assert_eq!(
        [32_768, 32_769, 99_999].map(of_size),
        [None, Some(Reason::TooLarge), Some(Reason::TooLarge)]
    );
}

#[test]
fn links_have_limits_and_keep_their_place_among_blocks() {
    const START: &str = "https://soap-proto.net/verify?";
    let of_size = |size: usize| {
        find_proofs(&format!("{START}{}", "x".repeat(size)))
            .unwrap()
            .remove(0)
            .err()
    };
    assert_eq!(
        [32_768, 32_769].map(of_size),
        [Some(Reason::Incomplete), Some(Reason::TooLarge)]
    );

    // Each link is cut off and each block is of a newer format.
    let paste = |count: usize| -> String {
        (0..count)
            .map(|n| format!("{START}{n} soapstone-proof-99[{n}] "))
            .collect()
    };
    let reasons: Vec<_> = find_proofs(&paste(8))
        .unwrap()
        .into_iter()
        .map(Result::unwrap_err)
        .collect();
    assert_eq!(reasons, [Reason::Incomplete, Reason::NewerFormat].repeat(8));
    assert_eq!(find_proofs(&paste(9)), Err(PasteError::TooManyBlocks));
    for no_block in [
        "soapstone-proof-[abc]",
        "soapstone-proof-1(abc]",
        "soapstone-other-1[abc]",
    ] {
        assert_eq!(find_proofs(no_block), Err(PasteError::NoProof));
    }
}

#[test]
fn a_links_nonce_has_a_random_part_and_a_whole_hash() {
    let (provider, hash) = (provider(), "h".repeat(31));
    let sign_in_id = |nonce: String| {
        let (token, salt) = (provider.sign(&json!({"nonce": nonce})), "s".repeat(22));
        let link = format!(
            "https://soap-proto.net/verify?alg=2a&rounds=10&fp=1&id_token={}&salt={salt}",
            token.compact()
        );
        let proof = find_proofs(&link).unwrap().remove(0).unwrap();
        assert_eq!((proof.salt(), proof.to_text().as_str()), (None, ""));
        proof.sign_in_id()
    };
    assert_eq!(
        sign_in_id(format!("random&{hash}")).as_deref(),
        Some("random")
    );
    assert_eq!(
        [format!("&{hash}"), format!("random&{hash}h"), hash].map(sign_in_id),
        [None, None, None]
    );
}
