//! Whether a person or a machine wrote a mail, by signs that hold for any mail: the standards'
//! headers first, and then the habits of servers that ignore them.

use mail_parser::Message;
use serde::Serialize;

use crate::{
    acknowledgement::plain,
    headers::{self, sender},
};

/// RFC 5321 reserves `postmaster`; the others are custom.
const MAIL_SERVERS: [&str; 4] = ["mailer-daemon", "mailerdaemon", "postmaster", "mail-daemon"];
const NOBODY: [&str; 4] = ["noreply", "no-reply", "donotreply", "do-not-reply"];
/// A subject that begins so. A person's reply to one begins with "Re:".
const FAILURES: [&str; 14] = [
    "undeliver",
    "returned mail",
    "delivery status notification",
    "delivery failure",
    "delivery has failed",
    "mail delivery",
    "mail system error",
    "message delivery has failed",
    "failure notice",
    "non remis",
    "non livrable",
    "no se puede entregar",
    "no entregado",
    "unzustellbar",
];
const ABSENCES: [&str; 9] = [
    "auto:",
    "autoreply",
    "auto-reply",
    "automatic reply",
    "out of office",
    "respuesta automática",
    "fuera de la oficina",
    "réponse automatique",
    "automatische antwort",
];
/// What a machine says of itself. Like the next, without accents.
const CONFESSIONS: [&str; 16] = [
    "this is an automated",
    "this is an automatic",
    "this is an auto-",
    "message was automatically generated",
    "message was generated automatically",
    "email was automatically generated",
    "email was generated automatically",
    "ceci est un message automatique",
    "ceci est une reponse automatique",
    "ceci est un accuse de reception automatique",
    "message a ete genere automatiquement",
    "message genere automatiquement",
    "es un mensaje automatico",
    "es una respuesta automatica",
    "mensaje generado automaticamente",
    "mensaje ha sido generado automaticamente",
];
/// What a ticket system says, and a person might.
const RECEIPTS: [&str; 12] = [
    "your request has",
    "your ticket",
    "ticket has been",
    "ticket number",
    "we have received your request",
    "votre demande a",
    "votre demande porte",
    "votre demande est",
    "votre ticket",
    "su solicitud ha",
    "su solicitud tiene",
    "su ticket",
];
/// Ticket systems add these, to their agents' mail too.
const TICKET_HEADERS: [&str; 6] = [
    "x-auto-response-suppress",
    "x-rt-loop-prevention",
    "x-otrs-ticket-number",
    "x-servicenow-generated",
    "x-jira-fingerprint",
    "x-zendesk-from-account-id",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Nothing shows that a machine wrote it.
    #[default]
    Human,
    /// A mail could not be delivered.
    Bounce,
    /// An absence note, a receipt, a list's mail, or word that delivery is only delayed.
    Automatic,
}

pub(crate) fn of(message: &Message, subject: &str, own_words: &str) -> Kind {
    let says = |name, holds: &dyn Fn(&str) -> bool| {
        headers::values(message, name).any(|value| holds(&value))
    };
    let has = |name| says(name, &|_| true);
    let subject = subject.to_lowercase();
    let begins = |phrases: &[&str]| phrases.iter().any(|phrase| subject.starts_with(phrase));
    let mailbox = sender(message).unwrap_or_default().replace('_', "-");
    let is_from = |names: &[&str]| {
        names.iter().any(|name| mailbox.split('@').next().is_some_and(|it| it.contains(name)))
    };
    let is_report = says("content-type", &|value| value.starts_with("multipart/report"));

    let bounced = says("content-type", &|value| is_report && value.contains("delivery-status"))
        || has("x-failed-recipients")
        || is_from(&MAIL_SERVERS)
        || says("from", &|value| MAIL_SERVERS.iter().any(|name| value.starts_with(name)))
        || begins(&FAILURES);
    let automatic = is_report
        || says("auto-submitted", &|value| !value.starts_with("no"))
        || says("return-path", &|value| value == "<>")
        || says("precedence", &|value| ["bulk", "junk", "list", "auto_reply"].contains(&value))
        || ["x-autoreply", "x-autorespond", "x-loop", "list-id"].into_iter().any(has)
        || is_from(&NOBODY)
        || begins(&ABSENCES)
        || is_receipt(message, own_words);
    match (bounced, automatic) {
        (true, _) if !reports_no_failure(message, &subject) => Kind::Bounce,
        (false, false) => Kind::Human,
        _ => Kind::Automatic,
    }
}

/// No machine begins with "ACK", which is the notice's word and no ordinary one.
fn is_receipt(message: &Message, own_words: &str) -> bool {
    let words = plain(own_words);
    let begins_as_asked = words.split(|c: char| !c.is_ascii_alphabetic()).next() == Some("ack");
    let has_both_signs = is_from_ticket_system(message) && says_any(&words, &RECEIPTS);
    !begins_as_asked && (says_any(&words, &CONFESSIONS) || has_both_signs)
}

pub(crate) fn may_be_receipt(message: &Message, own_words: &str) -> bool {
    let words = plain(own_words);
    says_any(&words, &RECEIPTS)
        || is_from_ticket_system(message) && words.starts_with("acknowledged")
}

fn is_from_ticket_system(message: &Message) -> bool {
    TICKET_HEADERS.iter().any(|name| headers::values(message, name).next().is_some())
}

fn says_any(words: &str, phrases: &[&str]) -> bool {
    let words = Vec::from_iter(words.split_whitespace()).join(" ");
    phrases.iter().any(|phrase| words.contains(phrase))
}

/// RFC 3464 names what happened to each recipient. Without that, the subject must do.
fn reports_no_failure(message: &Message, subject: &str) -> bool {
    let whole = String::from_utf8_lossy(message.raw_message());
    let actions = whole.lines().filter_map(|line| line.strip_prefix("Action:"));
    let mut actions = actions.map(|action| action.trim().to_lowercase()).peekable();
    match actions.peek() {
        Some(_) => actions
            .all(|action| ["delayed", "delivered", "relayed", "expanded"].contains(&&*action)),
        None => subject.contains("delay"),
    }
}
