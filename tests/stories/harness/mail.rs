use std::{
    collections::{BTreeMap, HashSet},
    fs,
    path::{Path, PathBuf},
    sync::Mutex,
};

use mail_parser::{MessageParser, MimeHeaders};

/// A folder of mail: the local mailbox, or what the SMTP listener has received.
pub struct Mailbox {
    folder: PathBuf,
    seen: Mutex<HashSet<PathBuf>>,
}

#[derive(Debug)]
pub struct Mail {
    /// For SMTP, the envelope's recipient.
    pub to: String,
    pub subject: String,
    pub body: String,
    pub header_names: Vec<String>,
    pub whole: Vec<u8>,
}

impl Mailbox {
    pub fn new(folder: PathBuf) -> Self {
        Self { folder, seen: Mutex::default() }
    }

    pub fn count_new(&self) -> usize {
        self.new_files().len()
    }

    pub fn take_new(&self) -> Vec<Mail> {
        let files = self.new_files();
        let mut mail: Vec<_> =
            files.iter().map(|file| Mail::parse(&fs::read(file).unwrap())).collect();
        self.seen.lock().unwrap().extend(files);
        mail.sort_by_key(Mail::summary);
        mail
    }

    /// Until this is dropped, every attempt to put a mail in the local mailbox fails.
    pub fn take_away(&self) -> Outage<'_> {
        let aside = self.folder.with_extension("aside");
        fs::rename(&self.folder, &aside).unwrap();
        Outage { folder: &self.folder, aside }
    }

    fn new_files(&self) -> Vec<PathBuf> {
        let (seen, files) =
            (self.seen.lock().unwrap(), fs::read_dir(&self.folder).into_iter().flatten().flatten());
        let whole = files.filter(|file| !file.file_name().to_string_lossy().starts_with('.'));
        whole.map(|file| file.path()).filter(|path| !seen.contains(path)).collect()
    }
}

pub struct Outage<'a> {
    folder: &'a Path,
    aside: PathBuf,
}

impl Drop for Outage<'_> {
    fn drop(&mut self) {
        fs::rename(&self.aside, self.folder).unwrap();
    }
}

impl Mail {
    fn parse(bytes: &[u8]) -> Self {
        let message = MessageParser::new().parse(bytes).unwrap();
        Self {
            to: message
                .header_raw("X-RcptTo")
                .or(message.header_raw("To"))
                .unwrap()
                .trim()
                .to_owned(),
            subject: message.subject().unwrap().to_owned(),
            body: message.body_text(0).unwrap().replace("\r\n", "\n"),
            header_names: message.headers().iter().map(|header| header.name().to_owned()).collect(),
            whole: bytes.to_vec(),
        }
    }

    pub fn header(&self, name: &'static str) -> String {
        MessageParser::new()
            .parse(&self.whole)
            .unwrap()
            .header_raw(name)
            .unwrap_or_default()
            .trim()
            .to_owned()
    }

    pub fn html(&self) -> String {
        MessageParser::new().parse(&self.whole).unwrap().body_html(0).unwrap().into_owned()
    }

    pub fn files(&self) -> BTreeMap<String, Vec<u8>> {
        let message = MessageParser::new().parse(&self.whole).unwrap();
        let files = message.attachments();
        files.map(|it| (it.attachment_name().unwrap().to_owned(), it.contents().to_vec())).collect()
    }

    /// What a server sends back when nobody has the address.
    pub fn bounce(&self) -> Vec<u8> {
        let head = "From: MAILER-DAEMON@example.org\nTo: quietband@example.org\nSubject: failure notice\n\n550 No such user\n\n";
        [head.as_bytes(), &self.whole].concat()
    }

    pub fn reply_address(&self) -> String {
        self.header("Reply-To").split(['<', '>']).nth(1).unwrap().to_owned()
    }

    /// Its recipient's answer, from a program that keeps no header of the notice.
    pub fn reply(&self, words: &str) -> String {
        let quoted = self.body.replace('\n', "\n> ");
        format!(
            "From: {}\nTo: {}\nSubject: Re: {}\n\n{words}\n\nOn Monday, Quietband wrote:\n> {quoted}",
            self.to,
            self.reply_address(),
            self.subject
        )
    }

    pub fn summary(&self) -> String {
        let subject =
            self.subject.split_once("] ").map_or(&*self.subject, |(_reference, rest)| rest);
        format!("{}: {subject}", self.to.trim_end_matches("@example.org"))
    }

    /// The path of the link that begins so.
    pub fn link(&self, beginning: &str) -> String {
        let line =
            self.body.lines().find(|line| line.starts_with("http") && line.contains(beginning));
        let line = line.unwrap_or_else(|| panic!("no {beginning} link in {self:#?}"));
        line[line.find(beginning).unwrap()..].to_owned()
    }
}
