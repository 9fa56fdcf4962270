use super::*;

on_both_stacks!(a_notice_cites_the_commitment_and_is_urgent_where_coordination_is_unfinished);

async fn a_notice_cites_the_commitment_and_is_urgent_where_coordination_is_unfinished(
    it: &mut Installation,
) {
    let network = it.world.network;
    let promise =
        json!({ "network": network, "kind": "INTERFERENCE_PROCEDURE", "reference": "Letter 7" });
    it.notifier.act("makeCommitment", promise).await;
    let unfinished = json!({ "network": network, "operator": it.world.cast.operator.organisation,
        "bands": [{ "low": 27500, "high": 29500 }], "particulars": { "uncoordinatedWith": ["E"] } });
    it.notifier.act("updateNetwork", unfinished).await;

    it.open_case(json!({ "suspect": {} })).await;

    let mail = it
        .expect_mail(&[
            "competitor.desk: Interference reported: please acknowledge",
            "notifier.desk: Urgent. Interference reported: please acknowledge",
            "operator.desk: Urgent. Interference reported: please acknowledge",
            "other-notifier.desk: Interference reported: please acknowledge",
        ])
        .await;
    for words in ["No. 11.42", "(resolves 1.2.6)", "Letter 7"] {
        assert!(
            mail[1].body.contains(words) && !mail[0].body.contains(words),
            "{words}: {mail:#?}"
        );
    }
}
