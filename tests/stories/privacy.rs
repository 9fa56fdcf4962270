//! The parties are sovereign States and competitors.

use quietband_schema::table::log_entry;
use sea_orm::{ConnectionTrait, EntityTrait};

use crate::{audit::case_file, harness::*};

on_both_stacks! {
    the_outsider_finds_nothing_of_a_case,
    a_competitor_sees_the_observation_and_its_own_inquiry_alone,
    a_network_that_is_ruled_out_keeps_the_report_as_it_was,
    the_log_refuses_changes_and_holds_no_personal_details,
}

embedded! {
    an_authorization_gives_nothing_until_it_is_accepted,
    an_administration_called_in_for_the_wrong_terminal_never_sees_the_right_one,
    an_administration_that_is_released_neither_acts_in_the_case_nor_follows_it,
    a_party_to_two_inquiries_does_not_follow_the_bureau_in_one_that_is_ruled_out,
}

const EVERYTHING: &str = "{
    cases { nodes {
        id status updatedAt duties { organisation { id } } orders { id } suspects(first: 10) { nodes { id } }
        inquiries { network { id } parties { organisation { id } } }
        report { particulars { nature suspect { mmsi } victim { name } } }
    } }
    reports { nodes { id } } drafts { nodes { id } } orders { nodes { id } } esims { nodes { id } }
    authorizations { nodes { id } } auditLog(first: 200) { nodes { id type caseId event text organisation { id } } }
}";

async fn everything(party: &Party) -> Value {
    let mut response = party.send(EVERYTHING, Value::Null).await;
    assert_eq!(response["errors"], Value::Null);
    response["data"].take()
}

async fn the_outsider_finds_nothing_of_a_case(it: &mut Installation) {
    let before = [everything(&it.outsider).await, everything(&it.bureau).await];
    let mut entries =
        it.outsider.subscribe("subscription { entryLogged { type } }", json!({})).await;
    let mut cases = it
        .outsider
        .subscribe("subscription { caseUpdated { reporter { symbol } } }", json!({}))
        .await;

    let case = it.traced_case().await;
    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    let report = it.reporter.case(&case, "report { id }").await["report"]["id"].take();
    it.settle().await;

    assert_eq!([everything(&it.outsider).await, everything(&it.bureau).await], before);
    for (field, id) in [("case", &case), ("report", &report), ("order", &order)] {
        let query = format!("query ($id: ID!) {{ {field}(id: $id) {{ id }} }}");
        let hidden = it.outsider.send(&query, json!({ "id": id })).await;
        assert_eq!(hidden["errors"][0]["extensions"]["code"], "NOT_FOUND");
        assert_eq!(hidden, it.outsider.send(&query, json!({ "id": "none" })).await);
    }
    assert_eq!(it.outsider.steps(&case).await, [""; 0]);
    let mut named = it
        .outsider
        .subscribe("subscription ($id: ID) { caseUpdated(id: $id) { id } }", json!({ "id": case }))
        .await;
    assert_eq!(named.next().await["errors"][0]["extensions"]["code"], "NOT_FOUND");

    // The first that it ever hears is of its own doing.
    it.outsider.act("updateProfile", json!({ "name": "Desk" })).await;
    assert_eq!(entries.next().await["data"]["entryLogged"]["type"], "account.profile_updated");
    it.outsider.act("fileReport", it.report(json!({}))).await;
    assert_eq!(cases.next().await["data"]["caseUpdated"]["reporter"]["symbol"], "NZL");
}

async fn a_competitor_sees_the_observation_and_its_own_inquiry_alone(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": { "mmsi": "999000101" } })).await;
    let asked = everything(&it.competitor).await;
    assert_eq!(
        it.competitor.case(&case, "observation { frequency }").await["observation"]["frequency"],
        28_250.0
    );
    assert_eq!(
        nodes(
            &it.competitor.get("{ cases(filter: { search: \"harbour\" }) { nodes { id } } }").await
        )
        .len(),
        0
    );
    let (world, text) = (&it.world, asked.to_string());
    for hidden in [
        world.network.to_string(),
        world.cast.operator.organisation.to_string(),
        "999000101".into(),
        "Harbour".into(),
    ] {
        assert!(!text.contains(&hidden), "{hidden} shows");
    }

    it.operator
        .act("identifyTerminal", json!({ "case": case, "esim": world.ship, "remarks": "Ours." }))
        .await;
    it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    it.settle().await;
    assert_eq!(everything(&it.competitor).await, asked);

    it.competitor
        .act(
            "ruleOutNetwork",
            json!({ "case": case, "network": world.competing_network, "remarks": "No." }),
        )
        .await;
    it.mail().await;
    let ruled_out = everything(&it.competitor).await;
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    it.expect_mail(&[
        "authorizer.desk: Resolved",
        "notifier.desk: Resolved",
        "operator.desk: Resolved",
    ])
    .await;
    assert_eq!(everything(&it.competitor).await, ruled_out);
    assert_eq!(it.competitor.status(&case).await, "RULED_OUT");
}

async fn a_network_that_is_ruled_out_keeps_the_report_as_it_was(it: &mut Installation) {
    let upload = async |name| it.reporter.upload(name, vec![1]).await.1["id"].take();
    let (early, late) = (upload("early.png").await, upload("late.png").await);
    let competing = json!({ "network": it.world.competing_network });
    let case = it.open_case(json!({ "suspect": competing, "attachments": [early] })).await;
    let id = it.reporter.case(&case, "report { id }").await["report"]["id"].take();
    let amend = async |changes| {
        it.reporter.act("amendReport", json!({ "id": id, "report": it.report(changes) })).await;
        it.settle().await;
    };
    amend(json!({ "suspect": competing, "nature": "Second." })).await;
    let rule_out = json!({ "case": case, "network": it.world.competing_network, "remarks": "No." });
    it.competitor.act("ruleOutNetwork", rule_out).await;
    it.settle().await;
    let known = everything(&it.competitor).await;
    assert!(known.to_string().contains("Second."));

    amend(json!({ "nature": "Third.", "attachments": [late] })).await;
    let further = it.reporter.act("fileReport", it.report(json!({ "separateCase": false }))).await;
    it.settle().await;

    assert_eq!(everything(&it.competitor).await, known);
    let search = "{ cases(filter: { search: \"999000101\" }) { nodes { id } } }";
    assert_eq!(it.competitor.get(search).await["nodes"], json!([]));
    let asked =
        it.competitor.send("query ($id: ID!) { report(id: $id) { id } }", json!({ "id": further }));
    assert_eq!(asked.await["errors"][0]["extensions"]["code"], "NOT_FOUND");
    let status = async |file| it.competitor.download(file).await.status();
    assert_eq!([status(&early).await, status(&late).await], [200, 404]);
    let enclosures = case_file(&it.competitor, &case).await.into_iter().map(|(name, _)| name);
    assert_eq!(
        Vec::from_iter(enclosures.filter_map(|name| Some(name.split_once('-')?.1.to_owned()))),
        ["report.json", "report.json", "early.png"]
    );
}

async fn a_party_to_two_inquiries_does_not_follow_the_bureau_in_one_that_is_ruled_out(
    it: &mut Installation,
) {
    let (case, mut requests) = (it.open_case(json!({ "suspect": {} })).await, Vec::new());
    let (kept, ruled_out) = (it.world.network, it.world.competing_network);
    for network in [kept, ruled_out] {
        let administration = it.world.cast.outsider.organisation;
        let add = json!({ "case": case, "network": network, "administration": administration, "remarks": "A port." });
        it.reporter.act("addParty", add).await;
        let plea = json!({ "case": case, "network": network, "kind": "ACTION", "text": "Help." });
        requests.push(it.reporter.act("requestAssistance", plea).await);
    }
    let rule_out = json!({ "case": case, "network": ruled_out, "remarks": "No." });
    it.competitor.act("ruleOutNetwork", rule_out).await;

    for (request, step) in requests.iter().zip(["ASSIGN", "CLOSE"]) {
        let act = json!({ "request": request, "step": step, "text": "Done." });
        it.bureau.act("actOnAssistance", act).await;
    }

    let statuses = async |party: &Party| {
        column(&party.get("{ assistanceRequests { nodes { status } } }").await, "/status")
    };
    assert_eq!(statuses(&it.outsider).await, ["TAKEN_UP"]);
    assert_eq!(statuses(&it.reporter).await, ["CLOSED", "TAKEN_UP"]);
}

async fn an_administration_that_is_released_neither_acts_in_the_case_nor_follows_it(
    it: &mut Installation,
) {
    let (case, other) = (it.traced_case().await, it.traced_case().await);
    it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    let plea = json!({ "case": case, "kind": "ACTION", "text": "Please help." });
    it.reporter.act("requestAssistance", plea).await;
    let link = json!({ "case": case, "other": other });
    it.notifier.act("linkCases", link.clone()).await;
    let followed_by = async |party: &Party| {
        [
            party.get("{ orders { nodes { id } } }").await,
            party.get("{ assistanceRequests { nodes { id } } }").await,
            party.case(&case, "linkedCases { id }").await["linkedCases"].take(),
        ]
        .map(|list| nodes(&list).len())
    };
    assert_eq!(followed_by(&it.authorizer).await, [1; 3]);

    let withdraw = json!({ "case": case, "esim": it.world.ship, "remarks": "A mistake." });
    it.operator.act("withdrawTerminal", withdraw).await;

    assert_eq!(
        [followed_by(&it.authorizer).await, followed_by(&it.operator).await],
        [[0; 3], [1; 3]]
    );
    let urgent = json!({ "case": case, "network": it.world.network, "text": "Now." });
    for (mutation, input) in
        [("issueOrder", it.disable_ship(&case)), ("requestUrgently", urgent), ("linkCases", link)]
    {
        assert_eq!(it.authorizer.refused(mutation, input).await, "CONFLICT case-ruled-out");
    }
}

async fn an_authorization_gives_nothing_until_it_is_accepted(it: &mut Installation) {
    let authorization =
        it.outsider.act("grantAuthorization", json!({ "network": it.world.network })).await;
    let accept = json!({ "authorization": authorization });
    assert_eq!(
        it.outsider.refused("acceptAuthorization", accept.clone()).await,
        "FORBIDDEN forbidden-own-grant"
    );
    let unaccepted = it.traced_case().await;
    assert_eq!(
        it.outsider.refused("issueOrder", it.disable_ship(&unaccepted)).await,
        "NOT_FOUND not-found"
    );

    it.operator.act("acceptAuthorization", accept.clone()).await;
    let accepted = it.traced_case().await;
    assert_eq!(
        column(&it.outsider.get("{ cases { nodes { id } } }").await, "/id"),
        [accepted.as_str().unwrap()]
    );

    it.outsider.act("revokeAuthorization", accept).await;
    assert_eq!(
        it.outsider.refused("issueOrder", it.disable_ship(&it.traced_case().await)).await,
        "NOT_FOUND not-found"
    );
    // It still owes its duty in the case that it had joined, and so can still act there.
    it.outsider.act("issueOrder", it.disable_ship(&accepted)).await;
}

async fn an_administration_called_in_for_the_wrong_terminal_never_sees_the_right_one(
    it: &mut Installation,
) {
    let case = it.open_case(json!({})).await;
    let coach = it.operator.get("{ esims(filter: { kind: LAND }) { nodes { id } } }").await["nodes"][0]["id"].take();
    it.mail().await;

    it.operator
        .act(
            "identifyTerminal",
            json!({ "case": case, "esim": coach, "remarks": "It was the coach." }),
        )
        .await;

    it.expect_mail(&[
        "authorizer.desk: Your terminal is not the source",
        "notifier.desk: A terminal has been named",
        "reporter.desk: A terminal has been named",
    ])
    .await;
    assert_eq!(
        it.authorizer.case(&case, "status duties { kind }").await,
        json!({ "status": "RULED_OUT", "duties": [] })
    );
    assert_eq!(it.authorizer.steps(&case).await.last().unwrap(), "case.party_released");
    assert!(!everything(&it.authorizer).await.to_string().to_lowercase().contains("coach"));
}

async fn the_log_refuses_changes_and_holds_no_personal_details(it: &mut Installation) {
    let case = it.traced_case().await;
    it.reporter
        .act(
            "resolveCase",
            json!({ "case": case, "outcome": "REDUCED", "remarks": "A private remark." }),
        )
        .await;
    it.settle().await;

    let log = log_entry::Entity::find().all(it.store.db()).await.unwrap();
    let stored: String = log.iter().map(|row| row.entry.to_json()).collect();
    assert!(stored.contains("case.remark_added") && stored.contains("page.sent"));
    for personal in [
        "@example.org",
        "Demo operator",
        "555 0169",
        "Interference desk",
        "private remark",
        "Bursts of errors",
    ] {
        assert!(!stored.contains(personal), "{personal} is in the log");
    }

    for statement in ["UPDATE audit_log SET event_type = 'x'", "DELETE FROM audit_log"] {
        let db = it.store.begin().await.unwrap();
        assert!(
            db.execute_unprepared(statement).await.unwrap_err().to_string().contains("append-only")
        );
    }
}

embedded!(words_about_one_terminal_do_not_reach_the_authorizer_of_another);

async fn words_about_one_terminal_do_not_reach_the_authorizer_of_another(it: &mut Installation) {
    let case = it.traced_case().await;
    let lorry = json!({ "network": it.world.network, "name": "Lorry", "kind": "LAND" });
    let lorry = it.operator.act("registerEsim", lorry).await;

    let naming = json!({ "case": case, "esim": lorry, "remarks": "Parked by the mast." });
    it.operator.act("identifyTerminal", naming).await;

    let remarks = "{ auditLog(filter: { types: [\"case.remark_added\"] }) { nodes { text } } }";
    assert_eq!(column(&it.reporter.get(remarks).await, "/text"), ["Parked by the mast."]);
    assert_eq!(it.authorizer.get(remarks).await["nodes"], json!([]));
}
