//! The questions of the report form. A question's name is its path in `ReportInput`, so a fault
//! finds its field, and the form, the check and the receipt all come from this one table.

use quietband_language::{message, say};
use quietband_schema::{
    account::Language,
    report::{ReportInput, ReportKind},
};
use serde_json::json;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Settled before the form opens.
    Hidden,
    Words,
    /// A number, a code or a time.
    Value,
    Paragraphs,
    Tick,
    Periods,
    Zone,
    Service,
    Polarization,
    LevelUnit,
    Network,
}

pub struct Question {
    pub name: &'static str,
    /// Its item in Appendix 10.
    item: Option<char>,
    label: &'static str,
    pub hint: Option<&'static str>,
    pub kind: Kind,
}

impl Question {
    pub fn label(&self, language: Language, kind: ReportKind) -> String {
        let label = self.plain_label(language, kind);
        self.item
            .filter(|_| kind.is_interference())
            .map_or(label.clone(), |item| format!("{label} ({item})"))
    }

    /// Unauthorized operation has no victim, and so no wanted transmitter.
    pub fn is_asked_in(&self, kind: ReportKind) -> bool {
        let is_of_victim = self.name.starts_with("victim.") || self.name.starts_with("wanted.");
        kind.is_interference() || !is_of_victim || self.name == "victim.location"
    }

    /// The three that are required carry no letter in the form, which would only distract there.
    pub fn item_in_appendix(&self) -> Option<char> {
        match self.name {
            "frequency" => Some('b'),
            "victim.location" => Some('r'),
            "periods" => Some('s'),
            _ => self.item,
        }
    }

    pub fn plain_label(&self, language: Language, kind: ReportKind) -> String {
        let label = match self.name {
            _ if kind.is_interference() => self.label,
            "victim.location" => message!("field-where-it-transmits"),
            "nature" => message!("field-what-was-observed"),
            _ => self.label,
        };
        say(language, label, [])
    }

    const fn item(self, item: char) -> Self {
        Self { item: Some(item), ..self }
    }

    const fn hint(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }
}

const fn ask(name: &'static str, label: &'static str, kind: Kind) -> Question {
    Question { name, item: None, label, hint: None, kind }
}

pub struct Section {
    pub title: &'static str,
    pub questions: &'static [Question],
}

impl Section {
    pub fn title(&self, language: Language, kind: ReportKind) -> String {
        let is_of_station = !kind.is_interference() && self.title == message!("section-interferer");
        say(language, if is_of_station { message!("section-station") } else { self.title }, [])
    }
}

use Kind::*;

/// The first is all that is required.
pub const SECTIONS: &[Section] = &[
    Section {
        title: message!("section-essentials"),
        questions: &[
            ask("kind", message!("field-report-kind"), Hidden),
            ask("victim.location", message!("field-location"), Words)
                .hint(message!("hint-position")),
            ask("frequency", message!("field-frequency"), Value).hint(message!("hint-frequency")),
            ask("periods", message!("period"), Periods),
            ask("timeZone", message!("field-time-zone"), Zone),
            ask("victim.safetyService", message!("field-safety"), Tick),
        ],
    },
    Section {
        title: message!("section-suspect"),
        questions: &[
            ask("suspect.network", message!("network"), Network).hint(message!("hint-network")),
            ask("suspect.mmsi", message!("mmsi"), Value),
            ask("suspect.imoNumber", message!("imo-number"), Value),
            ask("suspect.icaoAddress", message!("icao-address"), Value),
            ask("suspect.carrierId", message!("field-carrier-id"), Words),
        ],
    },
    Section {
        title: message!("section-description"),
        questions: &[
            ask("nature", message!("field-nature"), Paragraphs).item('u'),
            ask("method", message!("field-method"), Paragraphs),
            ask("actionRequested", message!("field-action-requested"), Paragraphs).item('x'),
            ask("separateCase", message!("field-separate-case"), Tick),
        ],
    },
    Section {
        title: message!("section-interferer"),
        questions: &[
            ask("interferer.name", message!("field-station-name"), Words).item('a'),
            ask("interferer.measuredAt", message!("field-measured-at"), Value).item('b'),
            ask("interferer.emission", message!("field-emission"), Value)
                .item('c')
                .hint(message!("hint-emission")),
            ask("bandwidth", message!("bandwidth"), Value)
                .item('d')
                .hint(message!("hint-bandwidth")),
            ask("interferer.level", message!("field-level"), Value).item('e'),
            ask("interferer.levelUnit", message!("field-level-unit"), LevelUnit),
            ask("interferer.polarization", message!("field-polarization"), Polarization).item('f'),
            ask("interferer.stationClass", message!("field-station-class"), Words).item('g'),
            ask("interferer.location", message!("field-area"), Words).item('h'),
            ask("interferer.facility", message!("field-facility"), Words).item('i'),
        ],
    },
    Section {
        title: message!("section-wanted"),
        questions: &[
            ask("wanted.name", message!("field-station-name"), Words).item('j'),
            ask("wanted.assignedFrequency", message!("field-assigned-frequency"), Value).item('k'),
            ask("wanted.measuredFrequency", message!("field-measured-frequency"), Value).item('l'),
            ask("wanted.measuredAt", message!("field-measured-at"), Value).item('l'),
            ask("wanted.emission", message!("field-emission"), Value).item('m'),
            ask("wanted.bandwidth", message!("bandwidth"), Value).item('n'),
            ask("wanted.location", message!("field-area"), Words).item('o'),
            ask("wanted.facility", message!("field-facility"), Words).item('p'),
            ask("wanted.level", message!("field-wanted-level"), Value).item('v'),
            ask("wanted.levelUnit", message!("field-level-unit"), LevelUnit),
        ],
    },
    Section {
        title: message!("section-victim"),
        questions: &[
            ask("victim.name", message!("field-victim-name"), Words).item('q'),
            ask("victim.service", message!("field-service"), Service),
            ask("victim.bearings", message!("field-bearings"), Value)
                .item('t')
                .hint(message!("hint-bearings")),
            ask("victim.antenna", message!("field-antenna"), Words).item('w'),
            ask("victim.polarization", message!("field-polarization"), Polarization).item('w'),
        ],
    },
    Section {
        title: message!("section-satellite"),
        questions: &[
            ask("victim.satellite.name", message!("field-satellite-name"), Words),
            ask("victim.satellite.longitude", message!("satellite-longitude"), Value)
                .hint(message!("hint-longitude")),
            ask("victim.satellite.ellipseCentre", message!("field-ellipse-centre"), Words),
            ask("victim.satellite.ellipseSemiMajor", message!("field-ellipse-major"), Value),
            ask("victim.satellite.ellipseSemiMinor", message!("field-ellipse-minor"), Value),
            ask(
                "victim.satellite.ellipseOrientation",
                message!("field-ellipse-orientation"),
                Value,
            ),
        ],
    },
];

/// An input as the names and values of form fields.
pub fn flatten(input: &ReportInput) -> Vec<(String, String)> {
    fn walk(path: String, value: &serde_json::Value, pairs: &mut Vec<(String, String)>) {
        let below = |key: &dyn std::fmt::Display| {
            if path.is_empty() { key.to_string() } else { format!("{path}.{key}") }
        };
        match value {
            serde_json::Value::Object(fields) => {
                fields.iter().for_each(|(key, field)| walk(below(key), field, pairs))
            }
            serde_json::Value::Array(items) => {
                items.iter().enumerate().for_each(|(index, item)| {
                    walk(if item.is_object() { below(&index) } else { path.clone() }, item, pairs);
                })
            }
            serde_json::Value::String(text) => pairs.push((path, text.clone())),
            serde_json::Value::Bool(true) => pairs.push((path, "true".to_owned())),
            _ => {}
        }
    }
    let mut pairs = Vec::new();
    walk(String::new(), &json!(input), &mut pairs);
    pairs
}

/// The answers to the questions, less the periods and the files. `None` if a list was given a value
/// that it does not offer.
pub fn gather(answer: impl Fn(&str) -> Option<String>) -> Option<ReportInput> {
    let mut input = json!({});
    for question in
        SECTIONS.iter().flat_map(|section| section.questions).filter(|it| it.kind != Periods)
    {
        if let Some(text) = answer(question.name) {
            let place = question.name.split('.').fold(&mut input, |object, key| &mut object[key]);
            *place = if question.kind == Tick { json!(true) } else { json!(text) };
        }
    }
    serde_json::from_value(input).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_form_asks_for_every_field_of_the_input() {
        fn leaves(path: &str, value: &serde_json::Value) -> Vec<String> {
            match value.as_object() {
                Some(fields) => fields
                    .iter()
                    .flat_map(|(key, field)| leaves(&format!("{path}.{key}"), field))
                    .collect(),
                None => vec![path[1..].to_owned()],
            }
        }
        let mut fields = leaves(
            "",
            &json!(ReportInput { kind: Some(ReportKind::default()), ..ReportInput::default() }),
        );
        let mut asked: Vec<_> = SECTIONS
            .iter()
            .flat_map(|it| it.questions)
            .map(|it| it.name)
            .chain(["attachments"])
            .collect();
        fields.sort();
        asked.sort_unstable();
        assert_eq!(asked, fields);
    }
}
