//! The words of each kind of letter, in its addressee's language.

use std::collections::BTreeSet;

use quietband_language::{label, message, say, t, utc};
use quietband_letter::{Annex, Letter};
use quietband_limits::resolutions;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Choice,
    account::Language,
    case::{DutyKind, Said},
    id::{AccountId, AttachmentId, CaseId, OrganisationId},
    letter::{LetterKind, Stated, WriteLetter},
    reason,
    registry::OrganisationKind,
    report::{Report, ReportKind},
    table::account,
};
use quietband_workflows::case::{inquiries_of, letters};
use sea_orm::ConnectionTrait;

use super::Setting;
use crate::report_text;

/// Where the writer must put words of their own.
pub const BLANK: &str = "[…]";

/// A letter's parts that its writer can change.
#[derive(Clone, Debug)]
pub struct Template {
    pub kind: LetterKind,
    pub language: Language,
    pub subject: String,
    pub text: String,
    pub our_reference: String,
    pub their_reference: Option<String>,
    pub signatory: Option<String>,
    pub attachments: Vec<AttachmentId>,
    pub with_map: bool,
    pub with_positions: bool,
    pub with_data_file: bool,
    /// What its data file will state, whatever its words are changed to.
    pub statement: Option<Stated>,
}

impl Template {
    pub fn as_input(&self, case: CaseId, to: OrganisationId) -> WriteLetter {
        let it = self.clone();
        WriteLetter {
            subject: Some(it.subject),
            text: Some(it.text),
            our_reference: Some(it.our_reference),
            their_reference: it.their_reference,
            signatory: it.signatory,
            attachments: Some(it.attachments),
            with_map: Some(it.with_map),
            with_positions: Some(it.with_positions),
            with_data_file: Some(it.with_data_file),
            ..WriteLetter::new(case, to, self.kind)
        }
    }
}

impl Setting {
    pub async fn template(
        &self,
        kind: LetterKind,
        writer: Option<AccountId>,
        db: &impl ConnectionTrait,
    ) -> Result<Template> {
        if !letters::kinds_for(&self.seen, self.sender.id, &self.to).contains(&kind) {
            return Err(reason!("letter-does-not-fit").at("kind").into());
        }
        let (language, case, last) = (self.language(), &self.seen.case, self.issued.last());
        let states = matches!(kind, LetterKind::Answer | LetterKind::Closing);
        let statement =
            letters::standing_of(&self.seen, self.sender.id, &self.terminals).filter(|_| states);
        let names_terminal = statement.as_ref().is_some_and(|it| it.terminal.is_some());
        let signed_before = last
            .filter(|it| Some(it.account_id) == writer)
            .and_then(|it| it.input.signatory.clone());
        let tells_all = matches!(kind, LetterKind::Report | LetterKind::BureauRequest);
        let files = self.report.iter().flat_map(|it| &it.report.particulars.attachments);
        let about = [("frequency", case.observation.frequency.to_string().into())];
        Ok(Template {
            kind,
            language,
            subject: match case.observation.kind {
                ReportKind::Interference => {
                    say(language, &format!("LetterKind-{}-subject", kind.code()), about)
                }
                ReportKind::UnauthorizedOperation => t!(
                    language,
                    "letter-unauthorized-subject",
                    kind = label(language, kind),
                    frequency = case.observation.frequency.to_string()
                ),
            },
            text: self.text(kind, statement.as_ref()),
            our_reference: last.map_or(&case.reference, |it| &it.our_reference).clone(),
            their_reference: self.their_reference(),
            signatory: signed_before
                .or(db.follow(account::Entity, writer).await?.map(|it| it.name)),
            attachments: files.copied().filter(|_| tells_all).collect(),
            with_map: tells_all || names_terminal,
            with_positions: names_terminal,
            with_data_file: true,
            statement,
        })
    }

    /// `enclosures` are the names of its other files.
    pub(super) fn letter(&self, it: &Template, enclosures: &[String]) -> Letter {
        let (language, details) = (self.language(), &self.to.details);
        let postal = details.postal_address.iter().flat_map(|it| it.lines()).map(str::to_owned);
        let head = [
            (t!(language, "letter-date"), Some(self.now.date_naive().to_string())),
            (t!(language, "our-reference"), Some(it.our_reference.clone())),
            (t!(language, "your-reference"), it.their_reference.clone()),
        ];
        let foot = [
            (t!(language, "letter-provisions"), Some(self.provisions(it.kind))),
            (
                t!(language, "letter-enclosures"),
                (!enclosures.is_empty()).then(|| enclosures.join(", ")),
            ),
        ];
        let given = |(label, value): (String, Option<String>)| Some((label, value?));
        let sender = self.title(self.sender.kind, &self.sender.name);
        Letter {
            addressee: [self.title(self.to.kind, &self.to.name)]
                .into_iter()
                .chain(postal)
                .collect(),
            head: head.into_iter().filter_map(given).collect(),
            subject: it.subject.clone(),
            text: it.text.clone(),
            signature: it.signatory.iter().cloned().chain([sender.clone()]).collect(),
            foot: foot.into_iter().filter_map(given).collect(),
            annexes: self.annexes(it.kind),
            map: None,
            sender,
        }
    }

    pub(super) fn language(&self) -> Language {
        self.to.details.language
    }

    fn provisions(&self, kind: LetterKind) -> String {
        let (language, case) = (self.language(), &self.seen.case);
        if !case.observation.kind.is_interference() {
            return t!(language, "letter-unauthorized-provisions");
        }
        let own = inquiries_of(case, self.to.id, None);
        let concerned = if own.is_empty() { Vec::from_iter(&case.inquiries) } else { own };
        let laws = BTreeSet::from_iter(concerned.iter().map(|it| it.governed_by));
        let mut cited =
            Vec::from_iter(laws.iter().filter_map(|&it| resolutions::numbered(it?)).map(|law| {
                format!(
                    "{}, {}",
                    t!(language, "resolution-numbered", number = law.number),
                    law.provisions
                )
            }));
        if laws.contains(&None) || laws.is_empty() {
            cited.push(say(language, &format!("LetterKind-{}-provisions", kind.code()), []));
        } else if kind == LetterKind::BureauRequest {
            cited.push(t!(language, "letter-bureau-provision"));
        }
        cited.join("; ")
    }

    fn title(&self, kind: OrganisationKind, name: &str) -> String {
        match kind {
            OrganisationKind::Administration => {
                t!(
                    self.language(),
                    "administration-of",
                    state = quietband_language::state_name(self.language(), name)
                )
            }
            OrganisationKind::Bureau => t!(self.language(), "letter-to-bureau"),
            OrganisationKind::Operator => name.to_owned(),
        }
    }

    fn their_reference(&self) -> Option<String> {
        let said = self.seen.case.statements.iter().filter(|it| it.correspondent == self.to.id);
        let said = said.filter_map(|it| Some((it.recorded_at, it.their_reference.as_ref()?)));
        let written = self
            .earlier
            .iter()
            .filter_map(|it| Some((it.written_at, it.input.their_reference.as_ref()?)));
        let reported = self.report.iter().filter(|it| it.reporter_id == self.to.id);
        let reported = reported.filter_map(|it| Some((it.filed_at, it.their_reference.as_ref()?)));
        said.chain(written).chain(reported).max().map(|(_, reference)| reference.clone())
    }

    fn text(&self, kind: LetterKind, statement: Option<&Stated>) -> String {
        let (language, case) = (self.language(), &self.seen.case);
        let (frequency, place) =
            (case.observation.frequency.to_string(), case.observation.location.to_string());
        let since =
            case.observation.periods.iter().map(|it| it.start).min().map(utc).unwrap_or_default();
        let own = inquiries_of(case, self.to.id, None);
        let networks = Vec::from_iter(own.iter().map(|it| &*it.network_name)).join(", ");
        let is_interference = case.observation.kind.is_interference();
        let openings = if is_interference {
            [message!("letter-observed"), message!("letter-concerns")]
        } else {
            [message!("letter-unauthorized-observed"), message!("letter-unauthorized-concerns")]
        };
        let [observed, concerns] = openings.map(|id| {
            say(
                language,
                id,
                [
                    ("frequency", (&*frequency).into()),
                    ("place", (&*place).into()),
                    ("since", (&*since).into()),
                ],
            )
        });
        let body = match kind {
            LetterKind::Report if !is_interference => {
                vec![observed, t!(language, "letter-unauthorized-report", networks = networks)]
            }
            LetterKind::BureauRequest if !is_interference => {
                vec![observed, t!(language, "letter-unauthorized-bureau")]
            }
            LetterKind::Report if self.to.kind == OrganisationKind::Operator => {
                vec![observed, t!(language, "letter-report-to-operator", networks = networks)]
            }
            LetterKind::Report => {
                vec![observed, t!(language, "letter-report-to-administration", networks = networks)]
            }
            LetterKind::Reminder => {
                let written = self
                    .earlier
                    .first()
                    .and_then(|it| it.issued_at)
                    .map(|at| at.date_naive().to_string());
                let owed = self.seen.duties.iter().filter(|it| it.organisation == self.to.id);
                let owed =
                    Vec::from_iter(owed.map(|it| format!("– {}", request_for(language, it.kind))))
                        .join("\n");
                let refers = written.map(|date| t!(language, "letter-refers", date = date));
                [concerns]
                    .into_iter()
                    .chain(refers)
                    .chain([format!("{}\n{owed}", t!(language, "letter-reminder"))])
                    .collect()
            }
            LetterKind::InformationRequest => {
                vec![concerns, t!(language, "letter-request"), BLANK.to_owned()]
            }
            LetterKind::BureauRequest => vec![observed, t!(language, "letter-bureau")],
            LetterKind::Answer | LetterKind::Closing => {
                vec![concerns, statement.map_or(BLANK.to_owned(), |it| stated(language, it))]
            }
        };
        [vec![t!(language, "letter-salutation")], body, vec![t!(language, "letter-close")]]
            .concat()
            .join("\n\n")
    }

    fn annexes(&self, kind: LetterKind) -> Vec<Annex> {
        let (language, case) = (self.language(), &self.seen.case);
        let tells_all = matches!(kind, LetterKind::Report | LetterKind::BureauRequest);
        let particulars = self.report.as_ref().filter(|_| tells_all).map(|filed| {
            let report = Report { observation: case.observation.clone(), ..filed.report.0.clone() };
            let suspected = case
                .inquiries
                .iter()
                .find(|it| Some(it.network) == report.particulars.suspect.network);
            let rows = report_text::in_appendix_order(
                language,
                &report,
                suspected.map(|it| &*it.network_name),
            );
            let title = if case.observation.kind.is_interference() {
                message!("letter-annex-report")
            } else {
                message!("letter-annex-station")
            };
            Annex { title: say(language, title, []), rows }
        });
        let steps = (kind == LetterKind::BureauRequest)
            .then(|| self.steps_taken())
            .filter(|it| !it.rows.is_empty());
        particulars.into_iter().chain(steps).collect()
    }

    /// No. 15.42 asks for the details of what has been tried.
    fn steps_taken(&self) -> Annex {
        let language = self.language();
        let name = |id| self.correspondents.iter().find(|it| it.id == id).map_or("", |it| &it.name);
        let letters = self.issued.iter().filter_map(|it| {
            Some((
                it.issued_at?,
                t!(
                    language,
                    "letter-step-sent",
                    kind = label(language, it.kind),
                    to = name(it.correspondent_id)
                ),
            ))
        });
        let heard = self.seen.case.statements.iter().map(|it| {
            (
                it.recorded_at,
                t!(
                    language,
                    "letter-step-heard",
                    said = label(language, it.said),
                    from = name(it.correspondent)
                ),
            )
        });
        let mut steps = Vec::from_iter(letters.chain(heard));
        steps.sort();
        Annex {
            title: t!(language, "letter-annex-steps"),
            rows: steps.into_iter().map(|(at, what)| (utc(at), what)).collect(),
        }
    }
}

fn request_for(language: Language, duty: DutyKind) -> String {
    match duty {
        DutyKind::Acknowledge => t!(language, "letter-please-acknowledge"),
        DutyKind::Trace => t!(language, "letter-please-trace"),
        DutyKind::RemoveInterference | DutyKind::CarryOutOrder => {
            t!(language, "letter-please-remove")
        }
        DutyKind::ConfirmResult | DutyKind::AnswerMuteTest | DutyKind::Triage => {
            t!(language, "letter-please-confirm")
        }
        DutyKind::AnswerRequest => t!(language, "letter-please-answer"),
        DutyKind::TakeUpRequest
        | DutyKind::Assist
        | DutyKind::RemindOfList
        | DutyKind::SubmitToBoard => t!(language, "letter-please-assist"),
    }
}

fn stated(language: Language, it: &Stated) -> String {
    let source = it.terminal.as_ref().map(|terminal| {
        let identifier = terminal.identifier.iter().map(|it| format!(" ({it})"));
        let name = String::from_iter([terminal.name.clone()].into_iter().chain(identifier));
        t!(
            language,
            "letter-source-is",
            terminal = name,
            network = it.network.clone().unwrap_or_default()
        )
    });
    let rest = match (it.said, it.silenced_at, it.outcome) {
        (Said::Silenced, Some(at), _) => t!(language, "letter-silenced", time = utc(at)),
        (Said::NamedTerminal, ..) => t!(language, "letter-will-act"),
        (Said::RuledOut, ..) => t!(language, "letter-ruled-out"),
        (Said::Persists, ..) => t!(language, "letter-persists"),
        (Said::Closed, _, Some(outcome)) => {
            t!(language, "letter-closed", outcome = label(language, outcome))
        }
        _ => t!(language, "letter-acknowledged"),
    };
    Vec::from_iter(source.into_iter().chain([rest])).join(" ")
}
