use super::*;

on_both_stacks!(each_outcome_of_resolves_7_and_8);
embedded!(
    each_excess_is_named_and_coordination_stays_private,
    the_form_for_a_finding_starts_from_the_last_one,
    the_pfd_margin_is_the_one_worked_by_hand
);

async fn commit(it: &Installation, kind: &str) -> Value {
    it.notifier.act("makeCommitment", json!({ "network": it.world.network, "kind": kind })).await
}

async fn filed(it: &Installation, description: Value) -> Value {
    let esim_type = it.operator.act("registerEsimType", description).await;
    it.notifier.act("submitFiling", json!({ "esimType": esim_type })).await
}

async fn the_form_for_a_finding_starts_from_the_last_one(it: &mut Installation) {
    commit(it, "CONFORMITY").await;
    commit(it, "INTERFERENCE_PROCEDURE").await;
    let examination = filed(it, type_of(&json!(it.world.network), "Sea", "MARITIME", 47.0)).await;
    let finding =
        json!({ "examination": examination, "withinEnvelope": true, "remarks": "As coordinated." });
    it.bureau.act("concludeExamination", finding).await;

    let path = format!("/examinations/{}/finding", examination.as_str().unwrap());
    let form = crate::console::signed_in(it, "bureau").await.get(&path).await.html;

    assert!(form.contains("As coordinated.</textarea>"), "{form}");
}

async fn each_outcome_of_resolves_7_and_8(it: &mut Installation) {
    let network = json!(it.world.network);
    let missing = async || {
        let all = it.bureau.get("{ missingCommitments { network { id } kinds } }").await;
        nodes(&all).iter().find(|it| it["network"]["id"] == network).map(|it| it["kinds"].clone())
    };
    assert_eq!(missing().await, Some(json!(["CONFORMITY", "INTERFERENCE_PROCEDURE"])));
    let esim_type =
        it.operator.act("registerEsimType", type_of(&network, "Sky", "AERONAUTICAL", 47.0)).await;
    let filing = json!({ "esimType": esim_type });
    assert_eq!(
        it.notifier.refused("submitFiling", filing.clone()).await,
        "CONFLICT filing-needs-commitment"
    );
    commit(it, "CONFORMITY").await;
    commit(it, "INTERFERENCE_PROCEDURE").await;
    let examination = it.notifier.act("submitFiling", filing).await;
    assert_eq!(missing().await, Some(json!(["PFD_LIMITS"])));

    let conclude = async |within_envelope, pfd| {
        let input =
            json!({ "examination": examination, "withinEnvelope": within_envelope, "pfd": pfd });
        mutate(&it.bureau, "concludeExamination", input, "draft { finding }").await["draft"]["finding"]
            .take()
    };
    let circular = |number| json!({ "examination": examination, "ificNumber": number });
    assert_eq!(conclude(true, "NOT_EXAMINED").await, "UNFAVOURABLE");
    let commitment = commit(it, "PFD_LIMITS").await;
    assert_eq!(missing().await, None);
    assert_eq!(conclude(true, "EXCEEDS").await, "UNFAVOURABLE");
    assert_eq!(conclude(false, "CONFORMS").await, "UNFAVOURABLE");
    assert_eq!(conclude(true, "NOT_EXAMINED").await, "QUALIFIED_FAVOURABLE");
    it.notifier.act("withdrawCommitment", json!({ "commitment": commitment })).await;
    assert_eq!(
        it.bureau.refused("publishExamination", circular(3001)).await,
        "CONFLICT nothing-to-publish"
    );
    commit(it, "PFD_LIMITS").await;

    let unpublished =
        one(&it.notifier, "examination", &examination, "draft { finding } history { backdated }")
            .await;
    assert_eq!(unpublished, json!({ "draft": null, "history": [{ "backdated": false }] }));
    assert_eq!(it.outsider.get("{ examinations { nodes { id } } }").await["nodes"], json!([]));
    it.bureau.act("publishExamination", circular(3001)).await;

    // Instructs 3: a review leaves the published finding standing until it is published itself.
    assert_eq!(conclude(true, "CONFORMS").await, "FAVOURABLE");
    let findings = async || {
        let seen = one(
            &it.outsider,
            "examination",
            &examination,
            "history { state { publication { conclusion { finding } } } }",
        )
        .await;
        column(&seen["history"], "/state/publication/conclusion/finding")
    };
    assert_eq!(findings().await, ["QUALIFIED_FAVOURABLE"]);
    it.bureau.act("publishExamination", circular(3050)).await;
    assert_eq!(findings().await, ["QUALIFIED_FAVOURABLE", "FAVOURABLE"]);
}

async fn each_excess_is_named_and_coordination_stays_private(it: &mut Installation) {
    let (network, band) =
        (json!(it.world.network), |low, high| json!({ "low": low, "high": high }));
    let envelopes = json!([
        { "kind": "TYPICAL_EARTH_STATION", "name": "Dish", "band": band(28_250, 29_500), "bandwidth": 5, "eirp": 46,
          "powerDensity": 0, "offAxisDensity": points(&[(3.0, 4.0), (180.0, 4.0)]) },
        { "kind": "COORDINATION_AGREEMENT", "name": "Secret", "band": band(28_000, 28_500), "eirp": 45 },
        { "kind": "COORDINATION_AGREEMENT", "name": "Elsewhere", "band": band(29_000, 29_500), "eirp": 1 },
    ]);
    it.notifier.act("setEnvelopes", json!({ "network": network, "envelopes": envelopes })).await;
    commit(it, "CONFORMITY").await;
    let mut description = type_of(&network, "Sea", "MARITIME", 47.0);
    description["characteristics"]["peakGain"] = json!(38);
    let examination = filed(it, description).await;
    it.bureau
        .act("concludeExamination", json!({ "examination": examination, "withinEnvelope": false }))
        .await;
    it.bureau
        .act("publishExamination", json!({ "examination": examination, "ificNumber": 3001 }))
        .await;

    let fields = "calculations { emissions { envelope annex1 excesses { envelope quantity value } } } network { history { state { envelopes { name } } } }";
    let seen = one(&it.bureau, "examination", &examination, fields).await;
    let emission = &seen["calculations"]["emissions"][0];
    assert_eq!([&emission["envelope"], &emission["annex1"]], ["EXCEEDS", "CONFORMS"]);
    let named = |it: &Value| {
        format!(
            "{} {:.2}",
            it["quantity"].as_str().unwrap(),
            it["value"].as_f64().unwrap_or_default()
        )
    };
    // 47 − 10·log10(6) − 38, and 47 + 10·log10(0.04 / 6) − 21.
    let expected = [
        "BAND 0.00",
        "BANDWIDTH 6.00",
        "EIRP 47.00",
        "POWER_DENSITY 1.22",
        "OFF_AXIS_DENSITY 4.24",
        "EIRP 47.00",
    ];
    assert_eq!(Vec::from_iter(nodes(&emission["excesses"]).iter().map(named)), expected);
    let public = one(&it.competitor, "examination", &examination, fields).await.to_string();
    assert!(public.contains("Dish") && !public.contains("Secret"), "{public}");
}

async fn the_pfd_margin_is_the_one_worked_by_hand(it: &mut Installation) {
    commit(it, "CONFORMITY").await;
    let examination =
        filed(it, type_of(&json!(it.world.network), "Sky", "AERONAUTICAL", 47.0)).await;
    let seen = one(
        &it.bureau,
        "examination",
        &examination,
        "calculations { altitudes { altitude margin pfd { level } } }",
    )
    .await;
    let from = |metres: f64| {
        nodes(&seen["calculations"]["altitudes"])
            .iter()
            .find(|it| it["altitude"] == metres)
            .unwrap()
    };
    // Straight down from 10 km: 47 dBW − 47 (pattern) − 35 (fuselage) − 90.99 (spreading) − 0.22 (gas).
    let below = nodes(&from(10_000.0)["pfd"]).last().unwrap()["level"].as_f64().unwrap();
    assert!((below + 126.21).abs() < 0.02, "{below}");
    let margins = [10.0, 10_000.0].map(|metres| from(metres)["margin"].as_f64().unwrap());
    assert!(margins[0] < 0.0 && margins[1] > 0.0, "{margins:?}");
}
