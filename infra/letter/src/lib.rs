//! A letter in its three forms: the text of a mail, a Word document, and a signed data file. It is
//! given every word, and so knows no language.

pub mod data_file;
mod docx;
mod picture;

pub use picture::Picture;

/// A label and its value.
pub type Row = (String, String);

#[derive(Clone, Debug, Default)]
pub struct Letter {
    pub sender: String,
    /// A name, and the lines of its address.
    pub addressee: Vec<String>,
    /// The date and the references.
    pub head: Vec<Row>,
    pub subject: String,
    /// An empty line parts its paragraphs.
    pub text: String,
    pub signature: Vec<String>,
    /// The provisions relied on, and the enclosures.
    pub foot: Vec<Row>,
    pub annexes: Vec<Annex>,
    /// With its heading and its caption.
    pub map: Option<(Picture, Row)>,
}

#[derive(Clone, Debug)]
pub struct Annex {
    pub title: String,
    pub rows: Vec<Row>,
}

impl Letter {
    /// `join` puts a label before its value, as the letter's language does.
    pub fn to_text(&self, join: impl Fn(&str, &str) -> String) -> String {
        let lines = |rows: &[Row]| {
            Vec::from_iter(rows.iter().map(|(label, value)| join(label, value))).join("\n")
        };
        let body = [
            self.sender.clone(),
            self.addressee.join("\n"),
            lines(&self.head),
            self.subject.clone(),
            self.text.clone(),
            self.signature.join("\n"),
            lines(&self.foot),
        ];
        let annexes = self.annexes.iter().map(|it| format!("{}\n\n{}", it.title, lines(&it.rows)));
        Vec::from_iter(body.into_iter().chain(annexes).filter(|part| !part.is_empty())).join("\n\n")
            + "\n"
    }
}
