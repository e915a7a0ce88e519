//! Names, put together as Signal does.

/// The book's limit for a name.
const MAX_CHARS: usize = 200;

/// Empty if both parts are. Chinese, Japanese and Korean names have the family name first, with no
/// space.
pub fn full_name(given: &str, family: &str) -> String {
    let whole = if is_cjk(given) && is_cjk(family) {
        format!("{family}{given}")
    } else {
        format!("{given} {family}")
    };
    let words = Vec::from_iter(whole.split_whitespace());
    words.join(" ").chars().take(MAX_CHARS).collect()
}

fn is_cjk(name: &str) -> bool {
    name.chars().all(|c| {
        matches!(u32::from(c),
            0x1100..=0x11ff | 0x2e80..=0x9fff | 0xa960..=0xa97f | 0xac00..=0xd7ff
            | 0xf900..=0xfaff | 0xfe30..=0xfe4f | 0x2_0000..=0x3_134f)
    })
}

#[test]
fn names_are_in_signals_order() {
    for (given, family, whole) in [
        ("Sample", "Bob", "Sample Bob"),
        (" Sample\n", "", "Sample"),
        ("", "見本", "見本"),
        ("たろう", "見本", "見本たろう"),
        ("길동", "견본", "견본길동"),
        ("Taro", "見本", "Taro 見本"),
        ("", "", ""),
    ] {
        assert_eq!(full_name(given, family), whole);
    }
}
