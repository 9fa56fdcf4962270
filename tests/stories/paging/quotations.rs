//! A real notice, quoted in ways that are drawn at random.

use base64::{Engine, prelude::BASE64_STANDARD};
use fastrand::Rng;
use quietband_mail::Sent;
use quietband_schema::table::sent_text;
use sea_orm::EntityTrait;

use super::*;

embedded! {
    however_a_notice_is_quoted_no_secret_gets_out_and_no_own_line_is_lost,
}

const SEEDS: u64 = 400;
/// So many of them go the whole way, to what another organisation reads.
const DELIVERED: u64 = 25;

const HEADINGS: [&str; 9] = [
    "",
    "От: Quietband <REPLY>\nОтправлено: 21 декабря 2026 г. 19:01\nКому: desk@example.org",
    "Il giorno lun 21 dic 2026 alle ore 19:01 Quietband <quietband@example.org> ha scritto:",
    "Op 21-12-2026 om 19:01 schreef Quietband:",
    "-----Ursprüngliche Nachricht-----\nVon: Quietband\nAntwort an: REPLY\nBetreff: Fall",
    "发件人: Quietband <REPLY>\n发送时间: 2026年12月21日 19:01",
    "2026年12月21日(月) 19:01 Quietband <quietband@example.org>:",
    "في الاثنين، كتب النظام:",
    "________________________________",
];
const PREFIXES: [&str; 8] = ["", "> ", ">", ">> ", "| ", "    ", "QB> ", ": "];
const OWN_LINES: [&str; 10] = [
    "Какой луч?",
    "We are checking beam 7.",
    "From: 14:02 UTC",
    "The master wrote:",
    "Frequency: 28251 MHz is ours",
    "Il terminale è spento.",
    "终端已关闭",
    "42",
    "See https://noc.example.net/ticket/4711",
    "- mute at 17:00 & call us",
];

fn pick<'a>(rng: &mut Rng, from: &[&'a str]) -> &'a str {
    from[rng.usize(..from.len())]
}

/// At spaces, and within a word that is longer than a line.
fn wrapped(line: &str, width: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    for word in line.split(' ') {
        for (index, piece) in Vec::from_iter(word.chars()).chunks(width).enumerate() {
            let last = lines.last_mut().unwrap();
            match last.chars().count() {
                0 => last.extend(piece),
                used if index == 0 && used + piece.len() < width => {
                    last.extend([' '].iter().chain(piece))
                }
                _ => lines.push(String::from_iter(piece)),
            }
        }
    }
    lines
}

fn scanned(link: &str, rng: &mut Rng) -> String {
    let escaped = String::from_iter(url::form_urlencoded::byte_serialize(link.as_bytes()));
    match rng.u8(..4) {
        0 => format!(
            "https://eur01.safelinks.protection.example/?url={escaped}&data=05%7C02&reserved=0"
        ),
        1 => format!("https://urldefense.example/v3/__{link}__;!!AbC$"),
        _ => link.to_owned(),
    }
}

fn encoded(body: &str, rng: &mut Rng) -> (&'static str, &'static str, Vec<u8>) {
    let in_lines = |text: String| Vec::from_iter(text.as_bytes().chunks(76)).join(&b'\n');
    match rng.u8(..4) {
        0 => ("utf-8", "8bit", body.into()),
        1 => ("utf-8", "base64", in_lines(BASE64_STANDARD.encode(body))),
        2 => {
            let wide = Vec::from_iter(body.encode_utf16().flat_map(u16::to_le_bytes));
            ("utf-16le", "base64", in_lines(BASE64_STANDARD.encode(wide)))
        }
        _ => {
            let escape = |&byte: &u8| match byte {
                b'\n' => "\n".to_owned(),
                b'!'..=b'~' if byte != b'=' => char::from(byte).to_string(),
                _ => format!("={byte:02X}"),
            };
            let pieces = body
                .as_bytes()
                .chunks(rng.usize(8..25))
                .map(|it| String::from_iter(it.iter().map(escape)));
            ("utf-8", "quoted-printable", Vec::from_iter(pieces).join("=\n").into())
        }
    }
}

/// The mail, and the lines that its writer added.
fn reply(notice: &Mail, seed: u64) -> (Vec<u8>, Vec<&'static str>) {
    let rng = &mut Rng::with_seed(seed);
    let mut own = OWN_LINES.to_vec();
    rng.shuffle(&mut own);
    own.truncate(rng.usize(1..5));
    let (prefix, width) = (pick(rng, &PREFIXES), rng.usize(30..120));
    let link = notice.body.lines().find(|line| line.contains("/acknowledge/")).unwrap();
    let quoted = notice.body.replace(link, &scanned(link, rng));
    let quote = |paragraph: &str| {
        let lines = paragraph.lines().flat_map(|line| wrapped(line, width));
        Vec::from_iter(lines.map(|line| format!("{prefix}{line}"))).join("\n")
    };
    let mut paragraphs = Vec::from_iter(quoted.split("\n\n").map(quote));
    paragraphs.insert(0, pick(rng, &HEADINGS).replace("REPLY", &notice.reply_address()));
    for line in &own {
        let place = [0, rng.usize(2..paragraphs.len()), paragraphs.len()][rng.usize(..3)];
        paragraphs.insert(place, (*line).to_owned());
    }
    let mut body = paragraphs.join("\n\n");
    let kind = if rng.u8(..4) == 0 { "html" } else { "plain" };
    if kind == "html" {
        body = body
            .replace('&', "&amp;")
            .replace('<', "&lt;")
            .replace('>', "&gt;")
            .replace('\n', "<br>\n");
    }
    let (charset, encoding, body) = encoded(&body, rng);
    let head = format!(
        "From: {}\nTo: {}\nSubject: Re: {}\nContent-Type: text/{kind}; charset={charset}\n\
         Content-Transfer-Encoding: {encoding}\n\n",
        notice.to,
        notice.reply_address(),
        notice.subject
    );
    ([head.into_bytes(), body].concat(), own)
}

async fn however_a_notice_is_quoted_no_secret_gets_out_and_no_own_line_is_lost(
    it: &mut Installation,
) {
    let (_, notice) = case_for_operator(it, json!({})).await;
    let letters = |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric(), "");
    let secrets = [
        letters(&notice.link("qb_")[3..]),
        notice.reply_address()["quietband+".len()..][..20].to_owned(),
    ];
    let wordings = sent_text::Entity::find().all(it.store.db()).await.unwrap();
    let wordings = wordings.into_iter().map(|it| it.body).collect();
    let sent = Sent { addresses: vec!["quietband@example.org".to_owned()], wordings };

    for seed in 0..SEEDS {
        let (mail, own) = reply(&notice, seed);
        let (mut text, mut announced) =
            (quietband_mail::Mail::read_against(&mail, &sent).text, String::new());
        if seed < DELIVERED {
            let id = json!({ "id": it.deliver(mail).await });
            let read = it.reporter.ask("query ($id: ID!) { mail(id: $id) { text } }", id).await;
            text = read["text"].as_str().unwrap().to_owned();
            announced.extend(it.mail().await.into_iter().map(|it| it.body));
        }
        let seen = letters(&format!("{text}{announced}"));
        for piece in
            secrets.iter().flat_map(|it| (0..=it.len() - 12).map(move |at| &it[at..at + 12]))
        {
            assert!(!seen.contains(piece), "seed {seed} shows {piece}:\n{text}");
        }
        for line in own {
            assert!(text.contains(line), "seed {seed} loses {line:?}:\n{text}");
        }
    }
}
