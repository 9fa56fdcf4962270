//! The words of an SMS, and the TwiML of a call. `maud` escapes users' text as XML needs it.

use maud::{Markup, html};
use quietband_language::t;
use quietband_schema::{account::Language, secret::Secret};
use quietband_workflows::paging::telephone::reply_code;

use crate::notification::Notification;

pub const ACKNOWLEDGING_KEY: &str = "1";

pub enum Script<'a> {
    Page(&'a Notification),
    /// Confirms a number.
    Code(Secret),
}

impl Script<'_> {
    pub fn written(&self, language: Language) -> String {
        let notification = match self {
            Self::Code(code) => return t!(language, "telephone-code-is", code = code.reveal()),
            Self::Page(notification) => notification,
        };
        let code = reply_code(&notification.reply_token);
        let lines = [
            Some(format!("Quietband: {}", notification.subject)),
            notification
                .awaits_answer
                .then(|| t!(language, "sms-reply-to-acknowledge", code = code)),
            notification.sheet.links().next().map(|(_, address)| address.to_owned()),
        ];
        Vec::from_iter(lines.into_iter().flatten()).join("\n")
    }

    pub fn spoken(&self, language: Language, key_url: &str) -> String {
        let (words, awaits_key) = match self {
            Self::Code(code) => {
                let digits = Vec::from_iter(code.reveal().chars().map(String::from)).join(", ");
                (t!(language, "telephone-code-is", code = digits), false)
            }
            Self::Page(notification) => {
                (format!("Quietband. {}", notification.gist), notification.awaits_answer)
            }
        };
        if awaits_key {
            return ask_for_key(language, &words, key_url);
        }
        twiml(say(language, &words, 3))
    }
}

/// Without a key, the call ends after the words have been said three times.
pub fn ask_for_key(language: Language, words: &str, key_url: &str) -> String {
    let words =
        format!("{words} {}", t!(language, "voice-press-to-acknowledge", key = ACKNOWLEDGING_KEY));
    twiml(html! {
        Gather input="dtmf" numDigits="1" timeout="10" method="POST" action=(key_url) {
            (say(language, words.trim(), 3))
        }
    })
}

pub fn say_and_hang_up(language: Language, words: &str) -> String {
    twiml(say(language, words, 1))
}

pub fn reply(words: Option<String>) -> String {
    twiml(html! { @if let Some(words) = words { Message { (words) } } })
}

fn say(language: Language, words: &str, times: u8) -> Markup {
    let voice = match language {
        Language::En => "en-GB",
        Language::Es => "es-ES",
        Language::Fr => "fr-FR",
    };
    html! { Say language=(voice) "loop"=(times) { (words) } }
}

fn twiml(verbs: Markup) -> String {
    html! { Response { (verbs) } }.into_string()
}
