//! Whether a person or a machine wrote a mail, by signs that hold for any mail: the standards'
//! headers first, and then the habits of servers that ignore them.

use mail_parser::Message;
use serde::Serialize;

use crate::{headers, sender};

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

pub(crate) fn of(message: &Message) -> Kind {
    let says =
        |name, holds: &dyn Fn(&str) -> bool| headers(message, name).any(|value| holds(&value));
    let has = |name| says(name, &|_| true);
    let subject = message.subject().unwrap_or_default().trim().to_lowercase();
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
        || begins(&ABSENCES);
    match (bounced, automatic) {
        (true, _) if !reports_no_failure(message, &subject) => Kind::Bounce,
        (false, false) => Kind::Human,
        _ => Kind::Automatic,
    }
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
