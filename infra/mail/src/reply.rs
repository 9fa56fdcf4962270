//! A reply's own words, and whether they acknowledge.

use mail_parser::decoders::html::html_to_text;

/// Where mail programs begin the quoted mail in HTML.
const HTML_QUOTES: [&str; 6] = [
    "<blockquote",
    "gmail_quote",
    "divrplyfwdmsg",
    "appendonsend",
    "yahoo_quoted",
    "moz-cite-prefix",
];
/// A line that holds one of these, between dashes or before a colon, introduces another mail.
const OTHER_MAILS: [&str; 8] = [
    "original message",
    "forwarded message",
    "mensaje original",
    "mensaje reenviado",
    "message d'origine",
    "message transféré",
    "message réexpédié",
    "ursprüngliche nachricht",
];
/// How "On Monday, somebody wrote:" begins and ends.
const ATTRIBUTIONS: [(&str, &str); 4] =
    [("on ", "wrote"), ("el ", "escribió"), ("le ", "a écrit"), ("am ", "schrieb")];
/// Outlook quotes with no marks, under a copy of these headers.
const SENDER_LABELS: [&str; 3] = ["from", "de", "von"];
const OTHER_LABELS: [&str; 12] = [
    "sent",
    "date",
    "to",
    "subject",
    "enviado",
    "enviado el",
    "fecha",
    "para",
    "envoyé",
    "à",
    "gesendet",
    "an",
];
const WORDS: [&str; 12] = [
    "ack",
    "acknowledged",
    "acuse",
    "acuse de recibo",
    "acuso recibo",
    "acusamos recibo",
    "recibido",
    "accusé",
    "accuse",
    "accusé de réception",
    "reçu",
    "bien reçu",
];
const NEGATIONS: [&str; 7] = ["not", "no", "cannot", "never", "non", "pas", "impossible"];

pub(crate) fn text_above_quote(html: &str) -> String {
    let lower = html.to_ascii_lowercase();
    let body = lower.find("<body").unwrap_or(0);
    let quote = HTML_QUOTES.iter().filter_map(|mark| lower[body..].find(mark)).min();
    let end =
        quote.map_or(html.len(), |at| lower[..=body + at].rfind('<').unwrap_or(body).max(body));
    html_to_text(&html[body..end].replace("<div", "<br><div").replace("</div>", "</div><br>"))
}

/// Lines that are marked as quoted go, so an answer may stand above, below or between them. Where a
/// quotation has no marks, all that follows its heading goes.
pub(crate) fn unquoted(text: &str) -> String {
    let lines: Vec<_> = text.lines().collect();
    let plain: Vec<_> =
        lines.iter().map(|line| line.trim().to_lowercase().replace('’', "'")).collect();
    let (mut own, mut at) = (Vec::new(), 0);
    while let Some(line) = plain.get(at) {
        let rest = &plain[at..];
        if let Some(length) = attribution(rest) {
            if rest[length..]
                .iter()
                .find(|line| !line.is_empty())
                .is_none_or(|line| !line.starts_with('>'))
            {
                break;
            }
            at += length;
            continue;
        }
        if line == "--" || introduces_other_mail(line) || begins_headers(rest) {
            break;
        }
        if !line.starts_with('>') {
            own.push(lines[at].trim_end());
        }
        at += 1;
    }
    own.join("\n").trim_end_matches(|c: char| c == '_' || c.is_whitespace()).trim_start().to_owned()
}

/// The number of lines of "On Monday, somebody wrote:", which mail programs may wrap.
fn attribution(lines: &[String]) -> Option<usize> {
    let (_, verb) = ATTRIBUTIONS.iter().find(|(opening, _)| lines[0].starts_with(opening))?;
    let mut paragraph = lines.iter().take(3).take_while(|line| !line.is_empty());
    let length = 1 + paragraph.position(|line| line.ends_with(':'))?;
    lines[..length].join(" ").contains(verb).then_some(length)
}

fn introduces_other_mail(line: &str) -> bool {
    (line.starts_with("--") || line.ends_with(':'))
        && OTHER_MAILS.iter().any(|words| line.contains(words))
}

fn begins_headers(lines: &[String]) -> bool {
    let has = |line: &String, labels: &[&str]| {
        line.split_once(':')
            .is_some_and(|(label, _)| labels.contains(&label.trim_matches(['*', ' ', '\u{a0}'])))
    };
    has(&lines[0], &SENDER_LABELS)
        && lines.iter().skip(1).take(4).any(|line| has(line, &OTHER_LABELS))
}

/// The word must stand by itself between marks of punctuation, or as "ACK" begin a statement. So
/// "I cannot ACK", "ACK?" and "the word ACK" do not count.
pub(crate) fn acknowledges(own_words: &str) -> bool {
    let text = own_words.to_lowercase().replace(" - ", ",");
    let clauses = text.split_inclusive(['\n', '.', ',', ';', '!', '?', '–', '—']);
    clauses.filter(|clause| !clause.ends_with('?') && !clause.contains(['"', '“', '«'])).any(
        |clause| {
            let words = Vec::from_iter(
                clause.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()),
            );
            WORDS.contains(&words.join(" ").as_str())
                || (words.first() == Some(&"ack")
                    && !words.iter().any(|word| NEGATIONS.contains(word)))
        },
    )
}
