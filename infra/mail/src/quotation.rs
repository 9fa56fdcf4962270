//! Tells a writer's own lines from those that they quote, by layout and not by language. Only the
//! lines of our own notices, and the headings above them, are dropped without a mark.

use std::{ops::Range, sync::LazyLock};

use regex::Regex;

use crate::{
    Sent, addresses_in,
    notice::Notices,
    secrets::{self, GONE, pattern},
};

const UNKNOWN_NOTICE: &str =
    "[A quoted notice is left out, with anything that was written inside it.]";
const LONGEST_HEADING: usize = 8;
const LONGEST_ATTRIBUTION: usize = 3;

static HEADER: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^[\s>*]*\p{L}[\p{L}\p{M} .-]{0,24}[\s*]*[:：]"));
static RULE: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[\s>]*(?:_{5,}|-{3,}.*--)\s*$"));
/// Apple Mail's line has no rule, and no headers need follow it.
static FORWARD: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"^(?:Begin forwarded message|Début du message réexpédié|Inicio del mensaje reenviado)\s?:$",
    )
});
/// Outlook's headings may have neither an address nor a date in figures.
static FROM: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^[\s>*]*(?:From|De|Von)[\s*]*:[\s*]*\p{L}"));
static SENT: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"^[\s>*]*(?:Sent|Enviado|Envoyé|Gesendet)"));
static DATE: LazyLock<Regex> = LazyLock::new(|| pattern(r"\d:\d\d|20\d\d"));
/// After such a line, a word may be somebody else's.
static INTRODUCTION: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"(?i)(?:@|wrote|forwarded|écrit|transféré|escribió|reenviado|schrieb).*[:：]\s*$")
});

pub(crate) struct Reading {
    pub own_words: String,
    /// Those of its own words that are surely its writer's, and so can acknowledge.
    pub statement: String,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Own,
    /// The writer's own, between or below the lines of a notice that is quoted without marks.
    Answer,
    Signature,
    Quoted,
    Notice,
    /// Of a notice that cannot be compared with what was sent.
    Withheld,
}

/// The copy of a mail's headers with which a program begins to quote or forward it.
struct Heading {
    lines: Range<usize>,
    is_ours: bool,
}

impl Reading {
    pub fn of(text: &str, sent: &Sent) -> Self {
        let printable = text
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "");
        let blanked = secrets::blanked(&printable);
        let lines = Vec::from_iter(blanked.lines().map(str::trim_end));
        let roles = roles(&lines, sent);
        let having = |wanted: &[Role]| {
            let lines = lines.iter().zip(&roles).filter(|(_, role)| wanted.contains(role));
            Vec::from_iter(lines.map(|(line, _)| *line))
        };

        let mut statement = having(&[Role::Own]);
        statement
            .truncate(statement.iter().take_while(|it| !INTRODUCTION.is_match(it)).count().max(1));
        if statement.iter().all(|line| line.is_empty()) {
            statement = having(&[Role::Answer]);
        }
        let shown = (0..lines.len()).filter_map(|at| match roles[at] {
            Role::Notice => Some(String::new()),
            Role::Withheld if at > 0 && roles[at - 1] == Role::Withheld => None,
            Role::Withheld => Some(format!("\n{UNKNOWN_NOTICE}\n")),
            Role::Quoted if !is_marked(lines[at]) => Some(format!("> {}", lines[at])),
            _ => Some(lines[at].to_owned()),
        });
        Self {
            own_words: tidy(having(&[Role::Own, Role::Answer])),
            statement: tidy(statement),
            text: tidy(shown),
        }
    }
}

fn roles(lines: &[&str], sent: &Sent) -> Vec<Role> {
    let headings = headings(lines, sent);
    let first_heading = headings.first().map_or(lines.len(), |it| it.lines.start);
    let is_notice = Notices::of(sent).find(lines, |at| at > first_heading || is_marked(lines[at]));
    let mut roles = vec![Role::Own; lines.len()];
    let (mut zone, mut to_come) = (Role::Own, headings.iter().peekable());
    for (at, line) in lines.iter().enumerate() {
        let heading = to_come.next_if(|it| it.lines.start == at);
        zone = match heading {
            _ if is_marked(line) => zone,
            Some(Heading { is_ours: false, .. }) => Role::Quoted,
            _ if zone == Role::Quoted => zone,
            Some(_) => Role::Answer,
            None if is_notice[at] => Role::Answer,
            None if *line == "--" && zone == Role::Own => Role::Signature,
            None => zone,
        };
        roles[at] = match () {
            () if is_notice[at] => Role::Notice,
            () if is_marked(line) || introduces_quotation(&lines[at..]) => Role::Quoted,
            () => zone,
        };
    }
    for heading in headings.iter().filter(|it| it.is_ours) {
        let start = heading.lines.start;
        let next = headings.iter().map(|it| it.lines.start).find(|&next| next > start);
        let mut below = (heading.lines.end..next.unwrap_or(lines.len()))
            .filter(|&at| !lines[at].is_empty())
            .peekable();
        // A quotation that has marks ends where they do.
        let has_marks =
            is_marked(lines[start]) || below.peek().is_some_and(|&at| is_marked(lines[at]));
        let end =
            below.find(|&at| has_marks && !is_marked(lines[at])).or(next).unwrap_or(lines.len());
        if is_notice[start..end].contains(&true) {
            roles[heading.lines.clone()].fill(Role::Notice);
        } else {
            roles[start..end].fill(Role::Withheld);
        }
    }
    // A quotation that has a link of ours, but no line that we know, is a notice all the same.
    let mut start = 0;
    for run in lines.chunk_by(|a, b| is_marked(a) == is_marked(b)) {
        let span = start..start + run.len();
        let has_link = run.iter().any(|line| line.contains(GONE) && line.contains("://"));
        if has_link
            && roles[span.clone()].iter().all(|role| *role == Role::Quoted)
            && is_marked(run[0])
        {
            roles[span.clone()].fill(Role::Withheld);
        }
        start = span.end;
    }
    roles
}

fn headings(lines: &[&str], sent: &Sent) -> Vec<Heading> {
    let (mut found, mut at) = (Vec::new(), 0);
    while at < lines.len() {
        let forward =
            || FORWARD.is_match(lines[at]).then_some(Heading { lines: at..at + 1, is_ours: false });
        let heading = copied_headers(lines, at, sent)
            .or_else(|| attribution(lines, at, sent))
            .or_else(forward);
        at = heading.as_ref().map_or(at + 1, |it| it.lines.end);
        found.extend(heading);
    }
    found
}

/// Lines such as "From: somebody", perhaps under a rule. A writer's own "From: 14:02" names nobody.
fn copied_headers(lines: &[&str], start: usize, sent: &Sent) -> Option<Heading> {
    let has_rule = RULE.is_match(lines[start]);
    let gap = has_rule && lines.get(start + 1).is_some_and(|it| is_blank(it));
    let first = start + usize::from(has_rule) + usize::from(gap);
    let mut end = first;
    while end < lines.len().min(first + LONGEST_HEADING) && HEADER.is_match(lines[end]) {
        end += 1;
        // The subject comes last.
        if lines[end - 1].contains("[QB-") {
            break;
        }
    }
    let headers = lines.get(first..end).filter(|it| !it.is_empty())?;
    let is_ours = sent.is_named_in(headers[0]);
    let names = |line: &&&str| line.contains(GONE) || addresses_in(line).next().is_some();
    let addresses = headers.iter().filter(names).count();
    let is_dated = headers.iter().any(|line| DATE.is_match(line));
    let is_heading = match headers.len() {
        _ if FROM.is_match(headers[0])
            && (has_rule || headers.iter().any(|it| SENT.is_match(it))) =>
        {
            true
        }
        _ if has_rule => is_ours || addresses > 0 || headers.len() > 2,
        1 => false,
        _ if is_ours => addresses > 0 || is_dated || is_marked(headers[0]) || headers.len() > 2,
        _ => names(&&headers[0]) && (addresses > 1 || is_dated),
    };
    is_heading.then_some(Heading { lines: start..end, is_ours })
}

/// "On Monday, Quietband wrote:", in any language. Mail programs may wrap it.
fn attribution(lines: &[&str], start: usize, sent: &Sent) -> Option<Heading> {
    let paragraph = lines[start..].iter().take(LONGEST_ATTRIBUTION).take_while(|it| !is_blank(it));
    let end = start + 1 + paragraph.clone().position(|line| line.ends_with([':', '：']))?;
    let whole = lines[start..end].join(" ");
    let is_quote_below =
        lines[end..].iter().find(|it| !is_blank(it)).is_some_and(|it| is_marked(it));
    let is_dated = DATE.is_match(lines[start]);
    // A line above it, with or without a date, is the writer's own.
    let begins_here = sent.is_named_in(lines[start]) && (end == start + 1 || is_dated)
        || is_dated && !lines[start + 1..end].iter().any(|line| DATE.is_match(line));
    let is_attribution = begins_here && sent.is_named_in(&whole) && (is_dated || is_quote_below);
    is_attribution.then_some(Heading { lines: start..end, is_ours: true })
}

/// "On Monday, somebody wrote:", above lines with marks.
fn introduces_quotation(lines: &[&str]) -> bool {
    ["On ", "El ", "Le ", "Am "].iter().any(|word| lines[0].starts_with(word))
        && INTRODUCTION.is_match(lines[0])
        && lines[1..].iter().find(|it| !it.is_empty()).is_some_and(|it| is_marked(it))
}

fn is_marked(line: &str) -> bool {
    line.starts_with('>')
}

fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c == '>' || c.is_whitespace())
}

/// One text, with at most one empty line in a row and none at either end.
fn tidy(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let joined = String::from_iter(lines.into_iter().map(|line| format!("{}\n", line.as_ref())));
    let mut lines = Vec::from_iter(joined.lines().map(str::trim_end).skip_while(|it| is_blank(it)));
    lines.dedup_by(|line, above| is_blank(line) && is_blank(above));
    lines.pop_if(|line| is_blank(line));
    secrets::marked(&lines.join("\n"))
}
