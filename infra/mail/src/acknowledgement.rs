//! Whether a person's own words acknowledge a notice.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// What the notice asks for, in each of its languages. Like all words here, without accents.
const ASKED_FOR: [&str; 3] = ["ack", "recibido", "recu"];
/// People write these too. So do machines, and the bare nouns ("accusé de réception") are left to them.
const OTHER_WAYS: [&str; 5] =
    ["acknowledged", "acuso recibo", "acusamos recibo", "bien recu", "bien recibido"];
/// Straight after the word, they speak of it and do not give it.
const DENIALS: [&str; 4] = ["is not possible", "not possible", "impossible", "imposible"];
const NEGATIONS: [&str; 7] = ["not", "no", "cannot", "never", "non", "pas", "impossible"];
const COURTESIES: [&str; 14] = [
    "bonjour",
    "cordialement",
    "gracias",
    "hello",
    "hi",
    "hola",
    "merci",
    "ok",
    "regards",
    "saludos",
    "thank",
    "thanks",
    "you",
    "bien",
];

/// A mail that begins with the notice's word does. Further down, after a greeting or a gateway's
/// banner, the word must be a statement, and counts only if nothing suggests a machine's receipt.
pub(crate) fn is_given(own_words: &str, may_be_receipt: bool) -> bool {
    let text = plain(own_words).replace(" - ", ",");
    let opening = text.trim_start_matches(|c: char| !c.is_alphanumeric() && !is_quote(c));
    if begins_with_the_word(opening) {
        return true;
    }
    let is_statement = |(index, clause): (usize, &str)| {
        let words = words(clause);
        let stands_alone = ASKED_FOR.iter().chain(&OTHER_WAYS).any(|it| words.join(" ") == *it);
        // In mid-sentence, "reçu" and "recibido" are ordinary words.
        let leads = (index == 0 || words.first() == Some(&"ack"))
            && begins_with_the_word(clause.trim_start_matches(|c: char| !c.is_alphanumeric()))
            && !words.iter().any(|word| NEGATIONS.contains(word));
        !clause.ends_with('?') && !clause.contains(is_quote) && (stands_alone || leads)
    };
    let mut clauses = text.lines().flat_map(|line| {
        line.split_inclusive(['.', ',', ';', '!', '?', '–', '—', '|']).enumerate()
    });
    !may_be_receipt && clauses.any(is_statement)
}

/// Whether a text says no more than that, so that nobody needs to be told of it.
pub fn is_bare(text: &str) -> bool {
    let text = plain(text.split("\n--\n").next().unwrap_or_default());
    let is_formula = |word: &str| {
        let mut formulas = ASKED_FOR.iter().chain(&OTHER_WAYS).chain(&COURTESIES);
        formulas.any(|formula| formula.split(' ').any(|it| it == word))
    };
    !text.contains('?')
        && text.split(|c: char| !c.is_alphanumeric()).all(|it| it.is_empty() || is_formula(it))
}

fn begins_with_the_word(text: &str) -> bool {
    let is_end = |rest: &str| {
        let after = rest.trim_start_matches(' ');
        !rest.starts_with(|c: char| c.is_ascii_alphabetic())
            && !after.starts_with('?')
            && !DENIALS.iter().any(|denial| after.starts_with(denial))
    };
    ASKED_FOR.iter().any(|word| text.strip_prefix(word).is_some_and(is_end))
}

fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '«')
}

fn words(clause: &str) -> Vec<&str> {
    clause.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect()
}

/// In lower case, without accents, and with wide letters and spaces as ordinary ones.
pub(crate) fn plain(text: &str) -> String {
    text.nfkd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}
