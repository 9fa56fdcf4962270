#![allow(clippy::unwrap_used, reason = "in a test, a panic is the failure report")]

use quietband_mail::{Kind, Mail};

fn with(headers: &str, body: &str) -> Mail {
    Mail::read(format!("From: Desk <Desk@example.org>\r\n{headers}\r\n\r\n{body}").as_bytes())
}

fn text(body: &str) -> Mail {
    with("Content-Type: text/plain; charset=utf-8", body)
}

fn html(body: &str) -> Mail {
    with("Content-Type: text/html; charset=utf-8", body)
}

/// How each program lays out a reply: OWN is the answer, and QUOTED the mail that it answers.
const TEXT_REPLIES: [&str; 9] = [
    "OWN\n\nFrom: Quietband <q@example.org>\nSent: Monday, 5 January 2026 03:12\nTo: Desk\nSubject: Case\n\nQUOTED\n",
    "OWN\n\n________________________________\nDe : Quietband <q@example.org>\nEnvoyé : lundi 5 janvier 2026 03:12\n\nQUOTED\n",
    "OWN\n\n-----Mensaje original-----\nDe: Quietband\n\nQUOTED\n",
    "OWN\n\nOn Mon, 5 Jan 2026 at 03:12, Quietband <\nq@example.org> wrote:\n\n> QUOTED\n>\n",
    "OWN\n\nEl lun, 5 ene 2026 a las 3:12, Quietband (<q@example.org>)\nescribió:\n\n> QUOTED\n",
    "OWN\n\n> On 5 Jan 2026, at 03:12, Quietband <q@example.org> wrote:\n> \n> QUOTED\n",
    "Le 5 janv. 2026 à 03:12, Quietband <q@example.org> a écrit :\n> QUOTED\n\nOWN\n",
    "OWN\n\nOn 5 Jan 2026, Quietband wrote:\n\nQUOTED\n",
    "OWN\n\nBegin forwarded message:\n\nQUOTED\n",
];
const HTML_REPLIES: [&str; 4] = [
    "<html><head><style>p{}</style></head><body><div>OWN</div><div id=\"appendonsend\"></div><hr><div id=\"divRplyFwdMsg\"><b>From:</b> Q</div><div>QUOTED</div></body></html>",
    "<p class=MsoNormal>OWN</p><div style='border-top:solid'><p><b>From:</b> Quietband<br><b>Sent:</b> Monday<br></p></div><p>QUOTED</p>",
    "<div dir=\"ltr\">OWN</div><br><div class=\"gmail_quote\"><div>On Mon, Q wrote:<br></div><blockquote>QUOTED</blockquote></div>",
    "<html><body>OWN<div><br><BLOCKQUOTE type=\"cite\"><div>On 5 Jan, Q wrote:</div><div>QUOTED</div></BLOCKQUOTE></div></body></html>",
];

#[test]
fn a_reply_acknowledges_by_its_own_words_and_never_by_what_it_quotes() {
    let layouts = TEXT_REPLIES.map(|it| (it, text as fn(&str) -> Mail)).into_iter();
    for (layout, read) in layouts.chain(HTML_REPLIES.map(|it| (it, html as fn(&str) -> Mail))) {
        let reply = |own, quoted| read(&layout.replace("OWN", own).replace("QUOTED", quoted));
        let answer = reply("ACK, we are on it.", "Interference reported.");
        assert_eq!(
            (&*answer.own_words, answer.acknowledges),
            ("ACK, we are on it.", true),
            "{layout}"
        );
        assert!(!reply("Who is this for?", "ACK").acknowledges, "{layout}");
    }
}

#[test]
fn the_word_counts_in_three_languages_and_only_as_a_statement() {
    for yes in [
        "ack",
        "Hello,\n\nACK.\n\nDesk",
        "ACK - looking",
        "ACK QB-2026-1",
        "*ACK*",
        "Recibido, gracias",
        "Acusamos recibo.",
        "REÇU merci",
        "RECU",
        "REC\u{327}U",
        "ACK: not ours",
        "ACK收到",
        "Bonjour, bien reçu.",
    ] {
        assert!(text(yes).acknowledges, "{yes}");
    }
    for no in [
        "",
        "I cannot ACK this",
        "ACK?",
        "ACK is not possible",
        "Please send an ACK",
        "\"ACK\"",
        "track",
        "Acuse de recibo",
        "ACCUSÉ DE RÉCEPTION",
        "Acknowledge, by noon",
        "No hemos recibido nada",
        "Thanks\n-- \nACK",
    ] {
        assert!(!text(no).acknowledges, "{no}");
    }
}

#[test]
fn a_machine_never_acknowledges() {
    for (header, kind) in [
        ("Auto-Submitted: auto-replied", Kind::Automatic),
        ("Return-Path: <>", Kind::Automatic),
        ("Precedence: bulk", Kind::Automatic),
        ("Subject: =?utf-8?q?R=C3=A9ponse_automatique_:_Case?=", Kind::Automatic),
        ("Subject: Undeliverable: Case", Kind::Bounce),
        ("Subject: Delivery Status Notification (Delay)", Kind::Automatic),
        ("X-Failed-Recipients: desk@example.org", Kind::Bounce),
        ("Auto-Submitted: no", Kind::Human),
        ("Subject: Re: Undeliverable: Case", Kind::Human),
    ] {
        let mail = with(header, "ACK");
        assert_eq!((mail.kind, mail.acknowledges), (kind, kind == Kind::Human), "{header}");
    }
}

#[test]
fn any_charset_is_read_and_any_bytes_give_a_mail() {
    let latin = Mail::read(
        b"From: d@example.org\r\nContent-Type: text/plain; charset=iso-8859-1\r\n\r\nRe\xe7u\0.",
    );
    assert_eq!((&*latin.own_words, latin.acknowledges), ("Reçu.", true));

    let whole =
        format!("From: d@example.org\r\nContent-Type: text/html\r\n\r\n{}é", HTML_REPLIES[0])
            .into_bytes();
    for end in 0..whole.len() {
        assert!(!Mail::read(&whole[..end]).acknowledges && !Mail::read(&whole[end..]).acknowledges);
    }
}

#[test]
fn files_keep_their_bytes_and_lose_their_folders() {
    let body = "--b\r\n\r\nSee the plot.\r\n--b\r\nContent-Type: image/png\r\nContent-Transfer-Encoding: base64\r\n\
        Content-Disposition: attachment; filename=\"../../plot.png\"\r\n\r\nAAEC\r\n\
        --b\r\nContent-Type: message/rfc822\r\n\r\nSubject: The notice\r\n\r\nACK\r\n--b--\r\n";
    let mail = with(
        "To: Q <Quietband+ABC@example.org>, other@example.org\r\nContent-Type: multipart/mixed; boundary=b",
        body,
    );
    let files = Vec::from_iter(mail.files.iter().map(|file| (&*file.name, &*file.content)));
    assert_eq!(files, [("plot.png", &[0, 1, 2][..])]);
    assert_eq!(mail.addressees, ["quietband+abc@example.org", "other@example.org"]);
    assert_eq!((mail.sender.as_deref(), mail.acknowledges), (Some("desk@example.org"), false));
}

#[test]
fn a_byte_order_mark_hides_no_header() {
    let mail = Mail::read("\u{feff}From: desk@example.org\r\n\r\nACK".as_bytes());
    assert_eq!(mail.sender.as_deref(), Some("desk@example.org"));
}
