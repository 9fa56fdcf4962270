//! Recognises the lines of our own notices in a mail, by comparing them with what was sent.
//!
//! Only letters and digits are compared, and across line ends, so that no prefix, wrapping or
//! markup hides a line. Link scanners rewrite addresses, so any link may stand for any other.

use std::{collections::HashMap, sync::LazyLock};

use regex::Regex;
use unicode_normalization::UnicodeNormalization;

use crate::{html, secrets};

const LINK: char = '§';
/// In bytes of letters. Nobody writes so much of a notice by chance.
const SURELY_QUOTED: usize = 80;
/// Within a quotation, less will do.
const PLAUSIBLY_QUOTED: usize = 12;

static LINKS: LazyLock<Regex> = LazyLock::new(|| secrets::pattern(r"https?://[^\s>]*"));
static INITIALS: LazyLock<Regex> = LazyLock::new(|| secrets::pattern(r"^[\s>]*[A-Za-z]{1,4}>"));

/// What the installation has sent to whoever wrote a mail.
#[derive(Clone, Debug, Default)]
pub struct Sent {
    /// Those that its mail comes from, in lower case.
    pub addresses: Vec<String>,
    /// Each from [`wording`].
    pub wordings: Vec<String>,
}

/// What to keep of a notice in order to know it again. It holds no secret.
pub fn wording(text: &str, html: &str) -> String {
    secrets::blanked(&format!("{text}\n{}", html::to_text(html)))
}

impl Sent {
    /// A reply address gives away the address that it was made from.
    pub(crate) fn with_addresses_from(&self, addressees: &[String]) -> Self {
        let own = addressees.iter().filter(|it| secrets::blanked(it) != **it).filter_map(|it| {
            let (user, domain) = it.split_once('@')?;
            Some(format!("{}@{domain}", user.rsplit_once('+')?.0))
        });
        let addresses = self.addresses.iter().cloned().chain(own).collect();
        Self { addresses, wordings: self.wordings.clone() }
    }

    /// Whether a line of a heading or an attribution names this installation.
    pub(crate) fn is_named_in(&self, line: &str) -> bool {
        let line = line.to_lowercase();
        line.contains("quietband") || self.addresses.iter().any(|address| line.contains(address))
    }
}

/// All the wordings as one run of letters: once with their links spelt out, and once without.
#[derive(Default)]
pub(crate) struct Notices {
    letters: String,
    /// By the first letter of the line.
    line_starts: HashMap<char, Vec<usize>>,
    /// In order.
    line_ends: Vec<usize>,
    word_ends: Vec<usize>,
}

/// The forms in which one line of a mail could be in [`Notices::letters`].
struct Forms {
    line: usize,
    forms: Vec<String>,
}

impl Notices {
    pub fn of(sent: &Sent) -> Self {
        let mut notices = Self::default();
        for wording in &sent.wordings {
            wording.lines().for_each(|line| notices.add(line));
            wording.lines().for_each(|line| notices.add(&without_links(line)));
        }
        notices
    }

    fn add(&mut self, line: &str) {
        let start = self.letters.len();
        for word in line.split_whitespace() {
            self.letters.push_str(&letters(word));
            self.word_ends.push(self.letters.len());
        }
        if let Some(first) = self.letters[start..].chars().next() {
            self.line_starts.entry(first).or_default().push(start);
            self.line_ends.push(self.letters.len());
        }
    }

    /// Which lines are a notice's. `is_quoted` says where a quotation is known to be.
    pub fn find(&self, lines: &[&str], is_quoted: impl Fn(usize) -> bool) -> Vec<bool> {
        let mut found = vec![false; lines.len()];
        if self.letters.is_empty() {
            return found;
        }
        let (forms, mut next, mut reached) = (forms_of(lines), 0, None);
        while let Some(first) = forms.get(next) {
            let initials = first.forms.iter().filter_map(|form| form.chars().next());
            let starts = initials.filter_map(|it| self.line_starts.get(&it)).flatten().copied();
            let runs = starts.chain(reached).filter_map(|start| self.run(&forms[next..], start));
            let is_credible = |run: &Run| {
                let is_whole_line = self.line_ends.binary_search(&run.end).is_ok();
                run.letters >= SURELY_QUOTED
                    || (reached.is_some() || is_quoted(first.line))
                        && (run.letters >= PLAUSIBLY_QUOTED
                            || is_whole_line && reached == Some(run.end - run.letters))
            };
            let Some(run) = runs.filter(is_credible).max_by_key(|run| run.letters) else {
                next += 1;
                continue;
            };
            found[first.line..=forms[next + run.lines - 1].line].fill(true);
            (next, reached) = (next + run.lines, Some(run.end));
        }
        found
    }

    /// The most lines that follow each other in a notice from `start`, and end with a whole word.
    fn run(&self, lines: &[Forms], start: usize) -> Option<Run> {
        let (mut end, mut longest) = (start, None);
        for (count, line) in (1..).zip(lines) {
            let (before, rest) = self.letters.split_at(end);
            // A link is often given twice, or goes on in the next line.
            let forms = line.forms.iter().flat_map(|form| {
                [
                    Some(&**form),
                    form.strip_prefix(LINK).filter(|_| count > 1 && before.ends_with(LINK)),
                ]
            });
            let fitting = forms.flatten().filter(|form| rest.starts_with(form));
            let Some(length) = fitting.map(str::len).max() else { break };
            end += length;
            if self.word_ends.binary_search(&end).is_ok() {
                longest = Some(Run { lines: count, letters: end - start, end });
            }
        }
        longest
    }
}

struct Run {
    lines: usize,
    letters: usize,
    end: usize,
}

/// Of the lines that have any letter.
fn forms_of(lines: &[&str]) -> Vec<Forms> {
    let (mut all, mut link_is_open) = (Vec::new(), false);
    for (line, text) in lines.iter().enumerate() {
        let text = INITIALS.replace(text, "");
        let text = text.trim_start_matches(|c: char| !c.is_alphanumeric() && c != secrets::GONE);
        let mut forms = vec![letters(text), letters(&without_links(text))];
        let (first_word, rest) = text.split_once(' ').unwrap_or((text, ""));
        let goes_on = link_is_open && could_end_link(first_word);
        forms.extend(goes_on.then(|| letters(&format!("{LINK}{}", without_links(rest)))));
        link_is_open = forms.iter().any(|form| form.ends_with(LINK));
        forms.retain(|form| !form.is_empty());
        all.extend((!forms.is_empty()).then_some(Forms { line, forms }));
    }
    all
}

/// Neither a plain word nor a plain number, which may be somebody's answer.
fn could_end_link(word: &str) -> bool {
    word.contains(['%', '=', '&', '/', secrets::GONE])
        || word.contains(|c: char| c.is_ascii_digit()) && word.contains(char::is_alphabetic)
}

fn without_links(line: &str) -> String {
    LINKS.replace_all(&line.replace(LINK, ""), LINK.to_string()).into_owned()
}

fn letters(text: &str) -> String {
    let mut letters = Vec::from_iter(text.nfc().filter(|&c| c.is_alphanumeric() || c == LINK));
    letters.dedup_by(|a, b| (*a, *b) == (LINK, LINK));
    letters.into_iter().collect()
}
