use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use fluent_syntax::ast::{Entry, Message};

use quietband_schema::{
    account::*, case::*, event::Event, letter::*, notice::*, order::*, paging::*,
    refusal::ErrorCode, registry::*, report::*, statistics::*, tracking::*,
};

use super::*;

/// Each message of a language, with the values that it uses.
fn messages(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(source(language))
        .unwrap_or_else(|(_, errors)| panic!("{language}: {errors:?}"));
    let mut messages = BTreeMap::new();
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let id = message.id.name.to_owned();
        let text = fluent_syntax::serializer::serialize(&fluent_syntax::ast::Resource {
            body: vec![Entry::Message(Message { comment: None, ..message })],
        });
        let values = text
            .split('$')
            .skip(1)
            .map(|rest| rest.chars().take_while(char::is_ascii_alphanumeric).collect());
        assert!(
            messages.insert(id.clone(), values.collect()).is_none(),
            "{language} has {id} twice"
        );
    }
    messages
}

/// The identifiers that the workspace's source names in `t!`, `message!` and `reason!`.
fn named_in_source(folder: &Path, found: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            named_in_source(&path, found);
        } else if path.extension().is_some_and(|it| it == "rs")
            && !path.ends_with("language/src/tests.rs")
        {
            let text = fs::read_to_string(&path).unwrap();
            let code: Vec<_> =
                text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
            let code = code.join("\n");
            for (at, name) in
                ["t!(", "message!(", "reason!("].iter().flat_map(|name| code.match_indices(name))
            {
                let is_whole_name =
                    !code[..at].ends_with(|c: char| c.is_alphanumeric() || c == '_');
                found.extend(
                    code[at + name.len()..]
                        .split('"')
                        .nth(1)
                        .filter(|_| is_whole_name)
                        .map(str::to_owned),
                );
            }
        }
    }
}

fn labels<C: Choice>() -> Vec<String> {
    C::ALL.iter().map(|choice| format!("{}-{}", C::KIND, choice.code())).collect()
}

#[test]
fn english_has_every_message_that_is_used_and_no_other() {
    let mut used = BTreeSet::new();
    for folder in ["schema", "workflows", "infra", "services"] {
        named_in_source(
            &Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder),
            &mut used,
        );
    }
    macro_rules! labels_of {
        ($($choice:ty),+) => { $(used.extend(labels::<$choice>());)+ };
    }
    labels_of!(
        CaseStatus,
        PartyRole,
        Mitigation,
        Outcome,
        DutyKind,
        OrderAction,
        OrderStatus,
        Notice,
        ErrorCode
    );
    labels_of!(Role, Language, TokenScope, SignInChange, VictimService, Polarization, LevelUnit);
    labels_of!(AltitudeUnit, DateOrder, PositionFileStatus, Confidence, SuspectStanding);
    labels_of!(OrganisationKind, EsimKind, AuthorizationStatus);
    labels_of!(ReportKind, Orbit, ClockKind);
    labels_of!(CorrespondentStanding, Said, LetterKind, LetterStatus, OfferStatus, KeyStatus);
    used.extend(
        labels::<LetterKind>()
            .iter()
            .flat_map(|kind| [format!("{kind}-subject"), format!("{kind}-provisions")]),
    );
    labels_of!(
        MessageKind,
        AssistanceKind,
        AssistanceStatus,
        BureauStep,
        ProtectedService,
        BandSegment
    );
    labels_of!(
        Rotation,
        Weekday,
        StepTarget,
        CallKind,
        PageStatus,
        AttemptOutcome,
        Channel,
        MailStatus,
        QuarantineReason
    );
    labels_of!(
        RecordingStatus,
        EnvelopeKind,
        CommitmentKind,
        AgreementKind,
        AgreementStatus,
        OfficialAreaKind
    );
    labels_of!(
        Conformity,
        BureauFinding,
        EnvelopeQuantity,
        Annex2Class,
        Sheet,
        SheetFormat,
        RowOutcome
    );
    used.extend(
        labels::<Notice>()
            .iter()
            .flat_map(|notice| [format!("{notice}-subject"), format!("{notice}-body")]),
    );
    used.extend(Event::type_names().map(|name| format!("Event-{}", name.replace('.', "-"))));

    used.extend(Verdict::ALL.iter().map(|verdict| format!("Verdict-{verdict}")));
    used.extend(
        Provision::ALL.iter().map(|it| format!("Provision-{}", it.as_str().replace('.', "-"))),
    );
    used.extend(
        quietband_schema::units::Reason::ALL.iter().map(|reason| format!("Reason-{reason}")),
    );

    let known: BTreeSet<_> = messages(Language::En).into_keys().collect();
    assert_eq!(Vec::from_iter(used.difference(&known)), [""; 0], "missing");
    assert_eq!(Vec::from_iter(known.difference(&used)), [""; 0], "unused");
}

#[test]
fn every_language_has_the_same_messages_with_the_same_values() {
    let english: BTreeSet<_> = messages(Language::En).into_iter().collect();
    for &language in Language::ALL {
        let translated = messages(language).into_iter().collect();
        let differing: BTreeSet<_> =
            english.symmetric_difference(&translated).map(|(id, _)| id).collect();
        assert_eq!(Vec::from_iter(differing), [""; 0], "{language}");
    }
}

#[test]
fn spanish_uses_the_resolutions_own_terms() {
    for english_term in ["ESIM", "NCMC", "pfd", "Bureau"] {
        let mut texts = source(Language::Es)
            .lines()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.split_once(" = ").map_or(line, |(_, text)| text));
        // The API's own words are not translated.
        assert_eq!(
            texts.find(|text| text.contains(english_term) && !text.contains("READ_ONLY")),
            None
        );
    }
    assert_eq!(label(Language::Es, OrderAction::DisableTransmission), "Desactivar la transmisión");
    assert_eq!(
        label(Language::Es, PartyRole::NotifyingAdministration),
        "Administración notificante"
    );
}

#[test]
fn the_best_language_on_offer_is_chosen() {
    for (header, language) in [
        ("fr-CH, fr;q=0.9, en;q=0.8", Language::Fr),
        ("de, en;q=0.5, ES-419;q=0.7", Language::Es),
        ("es;q=0, ar", Language::En),
        (";;,q=", Language::En),
    ] {
        assert_eq!(negotiate(header), language, "{header}");
    }
}
