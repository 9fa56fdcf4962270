//! A correspondent and its networks are one organisation's own notes.

use base64::{Engine, prelude::BASE64_STANDARD};

use super::*;

on_both_stacks!(one_states_notes_are_invisible_to_the_others_and_change_none_of_their_cases);
embedded!(
    an_invited_correspondent_takes_over_its_side_and_gains_nothing_else,
    a_note_yields_once_the_real_party_signs_in,
    correspondents_come_from_a_sheet_and_go_back_into_one,
);

const EVERYTHING: &str =
    "{ all: __typename correspondents { name } organisations(first: 200) { nodes { name } }
    networks(first: 200) { nodes { name } } esims(first: 200) { nodes { name } }
    mails(first: 200) { nodes { sender text } } pages(first: 200) { nodes { recipient } }
    auditLog(first: 200) { nodes { type organisation { name } recordedFrom { name } } }
    cases(first: 20) { nodes { letters { subject } statements { said } replies { text } } } }";

async fn asked(party: &Party, case: &Value) -> Vec<String> {
    let mut names = column(
        &party.case(case, "inquiries { network { name } }").await["inquiries"],
        "/network/name",
    );
    names.sort();
    names
}

async fn one_states_notes_are_invisible_to_the_others_and_change_none_of_their_cases(
    it: &mut Installation,
) {
    let others_case = async || {
        let report = it.authorizer.act("fileReport", it.report(json!({ "suspect": {} }))).await;
        it.settle().await;
        let query = "query ($id: ID!) { report(id: $id) { case { id } } }";
        it.authorizer.ask(query, json!({ "id": report })).await["case"]["id"].take()
    };
    let earlier = others_case().await;
    let before = it.authorizer.steps(&earlier).await;
    let noted = Noted::open(it).await;
    let mail = it.deliver(noted.report(it).await.reply("It was MV Pampero.")).await;
    noted.record(it, "SILENCED", with(ship(), json!({ "mail": mail }))).await;
    // This one is shared with registered networks, whose parties must not see the noted one.
    let mixed = it.open_case(json!({ "suspect": {} })).await;
    assert!(asked(&it.reporter, &mixed).await.contains(&"AUSTRAL-20W".to_owned()));
    it.reporter
        .act(
            "recordStatement",
            noted.statement("NAMED_TERMINAL", with(ship(), json!({ "case": mixed }))),
        )
        .await;
    it.settle().await;

    assert_eq!(it.authorizer.steps(&earlier).await, before);
    assert_eq!(
        asked(&it.authorizer, &others_case().await).await,
        asked(&it.authorizer, &earlier).await
    );
    for other in [&it.authorizer, &it.notifier, &it.operator, &it.outsider, &it.bureau] {
        let response = other.send(EVERYTHING, Value::Null).await;
        assert!(response["errors"].is_null(), "{response}");
        let seen = response.to_string().to_lowercase();
        for secret in ["austral", "argentina", "pampero", "statement_recorded", "letter."] {
            assert!(!seen.contains(secret), "{secret} in {seen}");
        }
    }
    let foreign = it.report(json!({ "suspect": { "network": noted.network } }));
    assert!(it.authorizer.refused("fileReport", foreign).await.starts_with("INVALID_INPUT"));
    assert_ne!(it.authorizer.act("noteNetwork", austral()).await, noted.network);
}

async fn an_invited_correspondent_takes_over_its_side_and_gains_nothing_else(
    it: &mut Installation,
) {
    let (noted, other) = (Noted::open(it).await, it.open_case(json!({})).await);
    noted.record(it, "ACKNOWLEDGED", json!({})).await;
    let invitation = json!({ "organisation": noted.operator, "name": "Duty desk", "email": NOC, "role": "MANAGER" });
    assert!(!it.authorizer.refused("inviteAccount", invitation.clone()).await.is_empty());
    let account = it.reporter.act("inviteAccount", invitation).await;
    noted.record(it, "ANSWERED", json!({})).await;

    let guest = it.party_of(account).await;

    let cases = guest.get("{ cases(first: 20) { nodes { id } } }").await;
    assert_eq!(column(&cases, "/id"), [noted.case.as_str().unwrap()], "and not {other}");
    let esim = guest
        .act(
            "registerEsim",
            json!({ "network": noted.network, "name": "MV Pampero", "kind": "MARITIME" }),
        )
        .await;
    guest.act("identifyTerminal", json!({ "case": noted.case, "esim": esim })).await;
    assert_eq!(it.reporter.status(&noted.case).await, "IDENTIFIED");
    let statement = noted.statement("SILENCED", json!({}));
    assert_eq!(
        it.reporter.refused("recordStatement", statement).await,
        "INVALID_INPUT signs-in-here"
    );
    assert_eq!(
        it.reporter.refused("writeLetter", noted.letter(&noted.operator, "REPORT")).await,
        "INVALID_INPUT signs-in-here"
    );
    assert_eq!(guest.refused("noteNetwork", austral()).await, "FORBIDDEN forbidden-guest");
    assert_eq!(guest.case(&noted.case, "letters { id }").await["letters"], json!([]));
}

async fn a_note_yields_once_the_real_party_signs_in(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let real = it.bureau.act("registerAdministration", json!({ "symbol": "ARG" })).await;
    let invitation =
        json!({ "organisation": real, "name": "Duty desk", "email": MINISTRY, "role": "MANAGER" });
    let argentina = it.party_of(it.bureau.act("inviteAccount", invitation).await).await;
    let operator =
        argentina.act("registerOperator", json!({ "name": "Austral SA (fictional)" })).await;
    let bands = json!([{ "low": 27500, "high": 29500 }]);
    let network =
        json!({ "name": "AUSTRAL-20W", "operator": operator, "longitude": -20, "bands": bands });
    let network = argentina.act("registerNetwork", network).await;

    let later = it.open_case(json!({ "suspect": {} })).await;

    let asked = column(
        &it.reporter.case(&later, "inquiries { network { id } }").await["inquiries"],
        "/network/id",
    );
    let has = |id: &Value| asked.contains(&id.as_str().unwrap().to_owned());
    assert!(has(&network) && !has(&noted.network), "{asked:?}");
    let statement =
        noted.statement("ACKNOWLEDGED", json!({ "correspondent": noted.administration }));
    assert_eq!(
        it.reporter.refused("recordStatement", statement).await,
        "INVALID_INPUT signs-in-here"
    );
}

async fn correspondents_come_from_a_sheet_and_go_back_into_one(it: &mut Installation) {
    let import = async |sheet: &[u8]| {
        let file = crate::registries::file(&it.reporter, sheet).await;
        let query =
            "mutation ($file: UploadInput!) { importSheet(input: { sheet: CORRESPONDENTS, file: $file }) {
            applied created unchanged rows(outcome: INVALID) { line } } }";
        it.reporter.ask(query, json!({ "file": file })).await
    };
    let sheet = "Country;Administration e-mail;Operator;Operator e-mail;Network;Longitude;Language\n\
        Argentina;a@example.org, b@example.org;Austral;noc@example.org;AUSTRAL-20W;20 W;Español\n\
        ARG;;Austral;;AUSTRAL-72W;72 W;\n\
        Morocco;m@example.org;;;;;French\n";
    let broken = import(format!("{sheet}Atlantis;;;;;;\n").as_bytes()).await;
    assert_eq!([&broken["applied"], &broken["rows"][0]["line"]], [&json!(false), &json!(5)]);
    assert_eq!(it.reporter.get("{ correspondents { id } }").await, json!([]));

    assert_eq!(import(sheet.as_bytes()).await["created"], 3);

    let known =
        it.reporter.get("{ correspondents { name language contactPoints { email } } }").await;
    assert_eq!(column(&known, "/name"), ["Argentina", "Austral", "Morocco"]);
    assert_eq!(column(&known, "/language"), ["ES", "ES", "FR"]);
    assert_eq!(column(&known[0]["contactPoints"], "/email"), ["a@example.org", "b@example.org"]);
    let exported =
        it.reporter.get("{ exportSheet(sheet: CORRESPONDENTS, format: CSV) { base64 } }").await;
    let again =
        import(&BASE64_STANDARD.decode(exported["base64"].as_str().unwrap()).unwrap()).await;
    assert_eq!([&again["created"], &again["unchanged"]], [0, 3]);
}
