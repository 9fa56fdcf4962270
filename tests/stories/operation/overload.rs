//! More requests, and larger files, than an installation has room for.

use std::process::Command;

use futures::{StreamExt, future::join_all, stream::FuturesUnordered};
use quietband::demo::Client;
use sea_orm::{ConnectionTrait, DatabaseTransaction, DbBackend, Statement};
use tokio::{io::AsyncWriteExt, net::TcpStream};

use crate::{
    harness::*,
    incident::OPENED,
    registries::file,
    tracking::{FAR, ago, batch, ship_at},
};

embedded!(a_client_that_floods_is_turned_away_before_the_others_are with ["--max-requests=4"]);

/// Requests whose bodies never come.
async fn hold_places(it: &Installation, party: &Party, count: usize) -> Vec<TcpStream> {
    let head = format!(
        "POST /graphql HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {}\r\n\
         content-type: application/json\r\ncontent-length: 2\r\nexpect: 100-continue\r\n\r\n",
        party.token
    );
    join_all((0..count).map(async |_| {
        let mut stream = TcpStream::connect(it.address()).await.unwrap();
        stream.write_all(head.as_bytes()).await.unwrap();
        // The server asks for the body once the request has its place.
        stream.peek(&mut [0]).await.unwrap();
        stream
    }))
    .await
}

async fn a_client_that_floods_is_turned_away_before_the_others_are(it: &mut Installation) {
    let ask = async |party: &Party| {
        let request = http().post(format!("{}/graphql", it.url)).bearer_auth(&party.token);
        request.json(&json!({ "query": "{ __typename }" })).send().await.unwrap()
    };
    let flood = hold_places(it, &it.ncmc, 2).await;
    let refused = ask(&it.ncmc).await;
    assert_eq!(
        (refused.status().as_u16(), refused.headers()["retry-after"].as_bytes()),
        (503, &b"1"[..])
    );
    let error = refused.json::<Value>().await.unwrap()["errors"][0].take();
    assert_eq!(error["extensions"], json!({ "code": "UNAVAILABLE", "reason": "limit-requests" }));
    assert_eq!(ask(&it.reporter).await.status(), 200);

    let _second_flood = hold_places(it, &it.competitor, 1).await;
    let mut browser = Browser::new(&it.url);
    browser.headers = vec![("accept", "text/html"), ("accept-language", "fr")];
    let page = browser.get("/").await;
    assert!(page.header("retry-after") == "1" && page.html.starts_with("Quietband est occupé"));
    assert!(
        browser.get("/metrics").await.html.contains("\nquietband_requests_turned_away_total 2\n")
    );

    drop(flood);
    until("room", async || Some(ask(&it.ncmc).await).filter(|it| it.status() == 200)).await;
}

/// An installation that stores no position until the transaction ends.
async fn dammed() -> (Installation, Program, DatabaseTransaction) {
    let mut site = Site::prepare(Stack::Distributed).await;
    site.set("--command-timeout", "5m");
    let it = Installation::unserved(site).await;
    let server = serve(&it, &[]).await;
    it.mail().await;
    let dam = it.store.begin().await.unwrap();
    dam.execute_unprepared("LOCK TABLE positions IN EXCLUSIVE MODE").await.unwrap();
    (it, server, dam)
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_page_goes_out_while_more_calls_with_positions_wait_than_there_are_connections() {
    let (it, _server, dam) = dammed().await;

    let mutation = Client::mutation("sendPositions", "{ stored }");
    let flood = join_all((1..=40).map(async |minutes| {
        it.ncmc
            .ask(&mutation, json!({ "input": batch(&it, &[ship_at(FAR, ago(&it, minutes))]) }))
            .await
    }));
    let page = async {
        let waiting =
            "SELECT 1 FROM pg_locks WHERE relation = 'positions'::regclass AND NOT granted";
        let waiting = Statement::from_string(DbBackend::Postgres, waiting);
        until("the flood", async || it.store.db().query_one_raw(waiting.clone()).await.unwrap())
            .await;
        it.reporter.act("fileReport", it.report(json!({}))).await;
        it.expect_mail(&OPENED).await;
        dam.commit().await.unwrap();
    };

    assert!(tokio::join!(flood, page).0.iter().all(|tally| tally["stored"] == 1));
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn large_calls_that_find_their_line_full_are_turned_away_and_the_rest_are_served() {
    let (it, _server, dam) = dammed().await;

    let padded = Client::mutation("sendPositions", "{ stored }") + &" ".repeat(32 << 10);
    let call = async |minutes| {
        let input = json!({ "input": batch(&it, &[ship_at(FAR, ago(&it, minutes))]) });
        it.ncmc.send(&padded, input).await
    };
    let mut calls = FuturesUnordered::from_iter((1..=20).map(call));
    for _ in 0..4 {
        let refused = calls.next().await.unwrap();
        assert_eq!(refused["errors"][0]["extensions"]["reason"], "limit-large-requests");
    }
    dam.commit().await.unwrap();

    let stored = calls.map(|answer| answer["data"]["sendPositions"]["stored"].clone());
    assert_eq!(stored.collect::<Vec<_>>().await, vec![json!(1); 16]);
}

#[tokio::test]
#[ignore = "needs the programs that tests/run installs"]
async fn a_zip_bomb_is_refused_by_every_reader_in_bounded_memory() {
    let it = Installation::unserved(Site::prepare(Stack::Embedded).await).await;
    let (server, path) =
        (serve_at(&it, &[], it.address(), &["--command-timeout=5m"]).await, it.site.path("bomb"));
    output_of(
        Command::new("python3")
            .arg(repository().join("tests/benchmarks/services/bomb.py"))
            .arg(&path),
    );
    let (bomb, before) = (std::fs::read(path).unwrap(), server.peak_mebibytes());

    let input = json!({ "network": it.world.network, "file": file(&it.ncmc, &bomb).await });
    let log = it.ncmc.act("importPositions", input).await;
    it.settle().await;
    let mut answers = vec![
        it.operator
            .send("query ($id: ID!) { positionFile(id: $id) { fault } }", json!({ "id": log }))
            .await,
    ];
    for (party, mutation, mut input) in [
        (&it.operator, "importSheet", json!({ "sheet": "TERMINALS" })),
        (&it.reporter, "setOfficialArea", json!({ "kind": "LAND" })),
    ] {
        input["file"] = file(party, &bomb).await;
        answers.push(
            party
                .send(&Client::mutation(mutation, "{ __typename }"), json!({ "input": input }))
                .await,
        );
    }

    for answer in answers {
        assert!(answer.to_string().contains("100 MiB"), "{answer}");
    }
    assert!(server.peak_mebibytes() < before + 80, "{before}, then {}", server.peak_mebibytes());
}
