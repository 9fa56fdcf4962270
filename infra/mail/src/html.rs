//! HTML as plain mail would have it: a line for each block, row and item, and `> ` before a quotation.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

const BLOCKS: [&str; 24] = [
    "address",
    "article",
    "blockquote",
    "caption",
    "center",
    "dd",
    "div",
    "dl",
    "dt",
    "footer",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "header",
    "li",
    "ol",
    "p",
    "pre",
    "section",
    "table",
    "ul",
];
const UNSEEN: [&str; 4] = ["script", "style", "title", "xml"];
/// More would only make a small mail into a huge text.
const DEEPEST_QUOTE: usize = 8;

#[derive(Default)]
struct Writer {
    text: String,
    line: String,
    quotes: usize,
    is_preformatted: bool,
    is_unseen: bool,
    /// A cell has begun, and has no words yet.
    is_new_cell: bool,
    /// A block has ended. The line ends too, unless the next words are in another cell of its row.
    is_line_over: bool,
    /// The address of the link that is open, and its words so far.
    link: Option<(String, String)>,
}

pub(crate) fn to_text(html: &str) -> String {
    let (mut emitter, mut writer) = (DefaultEmitter::<()>::default(), Writer::default());
    emitter.naively_switch_states(true);
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) => writer.open(&tag),
            Token::EndTag(tag) => writer.close(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => writer.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    writer.end_line();
    writer.text
}

impl Writer {
    fn open(&mut self, tag: &StartTag<()>) {
        let attribute =
            |name: &str| tag.attributes.get(name.as_bytes()).map(|it| String::from_utf8_lossy(it));
        match &*String::from_utf8_lossy(&tag.name) {
            "br" if self.line.is_empty() => self.push_line(),
            "br" | "tr" | "hr" => self.end_line(),
            "td" | "th" => self.begin_cell(),
            // Outlook's quotation begins here. Its plain text has a rule in this place.
            "div" if attribute("id").is_some_and(|id| id.ends_with("divRplyFwdMsg")) => {
                self.end_line();
                self.write("________________________________");
                self.end_line();
            }
            "blockquote" => {
                self.end_line();
                self.quotes += 1;
            }
            "a" => self.link = attribute("href").map(|it| (it.into_owned(), String::new())),
            name if UNSEEN.contains(&name) => self.is_unseen = !tag.self_closing,
            name if BLOCKS.contains(&name) => {
                self.is_line_over = true;
                self.is_preformatted |= name == "pre";
            }
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            "tr" | "table" => self.end_line(),
            "blockquote" => {
                self.end_line();
                self.quotes = self.quotes.saturating_sub(1);
            }
            "a" => {
                let is_news = |(to, words): &(String, String)| {
                    to.starts_with("http") && !words.contains(to.trim_end_matches('/'))
                };
                if let Some((address, _)) = self.link.take().filter(is_news) {
                    self.write(&format!(" <{address}>"));
                }
            }
            _ if UNSEEN.contains(&name) => self.is_unseen = false,
            _ if BLOCKS.contains(&name) => {
                self.is_line_over = true;
                self.is_preformatted &= name != "pre";
            }
            _ => {}
        }
    }

    /// An empty cell keeps its place, so that the values after it stay under their headings.
    fn begin_cell(&mut self) {
        if self.is_new_cell || !self.line.is_empty() {
            self.line = format!("{} | ", self.line.trim_end());
        }
        self.is_new_cell = true;
    }

    fn write(&mut self, text: &str) {
        if self.is_unseen {
            return;
        }
        if let Some((_, words)) = &mut self.link {
            words.push_str(text);
        }
        for c in text.chars() {
            if c == '\n' && self.is_preformatted {
                self.push_line();
            } else if c.is_ascii_whitespace() && !self.is_preformatted {
                self.line
                    .extend((!self.line.is_empty() && !self.line.ends_with(' ')).then_some(' '));
            } else {
                if self.is_line_over && !self.is_new_cell {
                    self.end_line();
                }
                (self.is_line_over, self.is_new_cell) = (false, false);
                self.line.push(if c == '\u{a0}' { ' ' } else { c });
            }
        }
    }

    fn end_line(&mut self) {
        if !self.line.is_empty() {
            self.push_line();
        }
        self.is_new_cell = false;
    }

    fn push_line(&mut self) {
        self.text.push_str(&"> ".repeat(self.quotes.min(DEEPEST_QUOTE)));
        self.text.push_str(self.line.trim_end_matches([' ', '|']));
        self.text.push('\n');
        self.line.clear();
    }
}
