use quietband_runtime::Rows;
use quietband_schema::{
    id::{Id, PositionFileId},
    table::position_file,
    tracking::PositionFileStatus,
};

use super::*;
use crate::registries::file;

on_both_stacks!(a_log_is_stored_less_its_bad_rows_which_are_listed);

embedded! {
    a_log_may_be_larger_than_an_attachment_and_is_then_good_for_nothing_else
        with ["--max-attachment-bytes=1000", "--max-position-log-bytes=10000"],
    a_file_that_cannot_be_read_to_its_end_stores_nothing,
    a_file_of_one_ship_needs_to_be_told_whose_it_is,
    a_file_that_was_half_stored_is_taken_up_at_its_next_batch,
}

async fn import(it: &Installation, content: impl AsRef<[u8]>, terminal: Option<&str>) -> Value {
    let input = json!({ "network": it.world.network, "file": file(&it.ncmc, content).await, "terminal": terminal });
    outcome(it, &it.ncmc.act("importPositions", input).await).await
}

async fn outcome(it: &Installation, id: &Value) -> Value {
    it.settle().await;
    let query = "query ($id: ID!) { positionFile(id: $id) {
        id status tally { stored repeated } badRows firstBadRows { line message } fault } }";
    it.operator.ask(query, json!({ "id": id })).await
}

/// So many rows of the ship, far from any coast.
fn log(it: &Installation, rows: i64) -> String {
    let row = |minutes| format!("999000101;{};43,0;-20,0\n", ago(it, minutes).to_rfc3339());
    "MMSI;Time;Lat;Lon\n".to_owned() + &String::from_iter((1..=rows).map(row))
}

async fn a_log_is_stored_less_its_bad_rows_which_are_listed(it: &mut Installation) {
    let content = log(it, 3) + "999000999;2026-01-04T12:00:00Z;43;-20\n999000101;noon;43;-20\n";

    let first = import(it, &content, None).await;

    assert_eq!(
        (&first["status"], &first["tally"]["stored"], &first["badRows"]),
        (&json!("STORED"), &json!(3), &json!(2))
    );
    assert_eq!(first["firstBadRows"][0]["line"], 5);
    let messages = column(&first["firstBadRows"], "/message");
    assert!(messages[0].contains("999000999") && messages[1].contains("noon"), "{messages:?}");
    assert_eq!(import(it, &content, None).await["tally"], json!({ "stored": 0, "repeated": 3 }));
}

async fn a_file_that_cannot_be_read_to_its_end_stores_nothing(it: &mut Installation) {
    let day_or_month_first = "999000101;04/01/2026 12:00;43;-20\n";

    let unclear = import(it, log(it, 2_100) + day_or_month_first, None).await;

    assert_eq!(unclear["status"], "UNREADABLE");
    assert!(unclear["fault"].as_str().unwrap().contains("line 2102"), "{unclear}");
    assert_eq!(stored_times(it, it.world.ship).await, [""; 0]);
}

async fn a_log_may_be_larger_than_an_attachment_and_is_then_good_for_nothing_else(
    it: &mut Installation,
) {
    let (as_log, content) = ("log.csv&for=positions", log(it, 100).into_bytes());
    assert_eq!(it.operator.upload("log.csv", content.clone()).await.0, 413);
    assert_eq!(it.operator.upload(as_log, log(it, 200).into_bytes()).await.0, 413);
    assert_eq!(it.operator.upload("log.csv&for=fun", content.clone()).await.0, 400);
    assert_eq!(it.reporter.upload(as_log, content.clone()).await.0, 403);

    let stored = it.operator.upload(as_log, content).await.1;
    let file = json!({ "id": stored["id"], "sha256": stored["sha256"] });
    let import = it
        .operator
        .act("importPositions", json!({ "network": it.world.network, "file": file }))
        .await;

    assert_eq!(outcome(it, &import).await["tally"]["stored"], 100);
    assert_eq!(
        it.operator.refused("importSheet", json!({ "sheet": "TERMINALS", "file": file })).await,
        "INVALID_INPUT file-only-for-positions"
    );
    let message = json!({ "case": it.open_case(json!({})).await, "text": "Our log", "attachments": [file["id"]] });
    assert_eq!(
        it.operator.refused("postMessage", message).await,
        "INVALID_INPUT attachment-unknown"
    );
}

async fn a_file_of_one_ship_needs_to_be_told_whose_it_is(it: &mut Installation) {
    let content = "time,lat,lon\n2026-01-04T12:00:00Z,43,-20\n";
    assert_eq!(import(it, content, None).await["badRows"], 1);
    assert_eq!(import(it, content, Some("MV Example Ferry")).await["tally"]["stored"], 1);

    let input = json!({ "network": it.world.network, "file": file(&it.ncmc, content).await, "terminal": "MV Nobody" });
    assert_eq!(
        it.ncmc.refused("importPositions", input).await,
        "INVALID_INPUT terminal-name-unknown"
    );
}

async fn a_file_that_was_half_stored_is_taken_up_at_its_next_batch(it: &mut Installation) {
    let id = import(it, log(it, 2_100), None).await["id"].take();
    // As a replica leaves it that dies after its first batch, of 2,000 rows.
    let db = it.store.begin().await.unwrap();
    let mut row = db
        .get(position_file::Entity, PositionFileId::or_unknown(id.as_str().unwrap()))
        .await
        .unwrap();
    (row.status, row.batches, row.progress.0.tally.stored) =
        (PositionFileStatus::Reading, 1, 2_000);
    db.update(row).await.unwrap();
    db.commit().await.unwrap();

    it.clock.advance(TimeDelta::minutes(3));

    assert_eq!(outcome(it, &id).await["tally"], json!({ "stored": 2_000, "repeated": 100 }));
}
