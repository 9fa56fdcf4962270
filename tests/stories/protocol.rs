//! GraphQL as a protocol: limits, errors and the cost of a page.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use chrono::TimeDelta;
use quietband_gateway::Gateway;
use quietband_runtime::{Runtime, Settings};

use crate::harness::*;

embedded! {
    each_limit_admits_what_is_just_under_it_and_names_itself,
    the_rate_limit_is_for_each_token with ["--rate-limit=1", "--rate-burst=3"],
    get_never_mutates,
    a_failed_field_is_null_and_its_neighbours_stay,
    a_page_takes_no_more_queries_for_having_more_rows,
}

async fn limit_of(party: &Party, query: &str) -> String {
    let response = party.send(query, json!({ "rows": 200 })).await;
    let error = &response["errors"][0];
    assert!(error.is_null() || error["extensions"]["code"] == "LIMIT_EXCEEDED", "{error}");
    error["message"].as_str().unwrap_or("none").to_owned()
}

async fn each_limit_admits_what_is_just_under_it_and_names_itself(it: &mut Installation) {
    let limit = async |query: &str| limit_of(&it.reporter, query).await;
    let nested = |depth: usize| {
        format!(
            "{{ viewer {{ organisation {{ {} id {}",
            "sponsor { ".repeat(depth - 3),
            "}".repeat(depth)
        )
    };
    assert_eq!(limit(&nested(15)).await, "none");
    for depth in [16, 50_000] {
        assert_eq!(limit(&nested(depth)).await, "A query can have a depth of at most 15.");
    }
    assert!(
        limit(&format!("{{ case(id: {}) {{ id }} }}", "[".repeat(500_000))).await.contains("depth")
    );
    assert_eq!(
        limit(&format!(
            "{{ cases(filter: {{ search: \"\\\"{}\" }}) {{ nodes {{ id }} }} }}",
            "[".repeat(100)
        ))
        .await,
        "none"
    );

    assert_eq!(limit("{ cases(first: 200) { nodes { id } } }").await, "none");
    assert_eq!(
        limit("{ cases(first: 201) { nodes { id } } }").await,
        "A page can have at most 200 rows."
    );

    let aliased = |count| {
        let pages: String = (0..count)
            .map(|n| format!("a{n}: cases(first: $rows) {{ nodes {{ id status }} }} "))
            .collect();
        format!("query ($rows: Int) {{ {pages} }}")
    };
    assert_eq!(limit(&aliased(124)).await, "none");
    assert!(limit(&aliased(125)).await.contains("complexity of at most 50000"));
    let doubling: String =
        (0..40).map(|n| format!("fragment F{n} on Query {{ ...F{0} ...F{0} }} ", n + 1)).collect();
    for root in ["...F0", "__typename"] {
        assert!(
            limit(&format!("{{ {root} }} {doubling} fragment F40 on Query {{ __typename }}"))
                .await
                .contains("complexity")
        );
    }

    let padded = |bytes| format!("{{ __typename }} #{}", "x".repeat(bytes));
    assert_eq!(limit(&padded(1_048_000)).await, "none");
    assert_eq!(limit(&padded(1_048_576)).await, "A request can have at most 1048576 bytes.");
}

async fn the_rate_limit_is_for_each_token(it: &mut Installation) {
    let ask = async |party: &Party| {
        let request = http().post(format!("{}/graphql", it.url)).bearer_auth(&party.token);
        request.json(&json!({ "query": "{ __typename }" })).send().await.unwrap()
    };
    let refused = until("a refusal", async || {
        Some(ask(&it.reporter).await).filter(|response| response.status() == 429)
    })
    .await;
    assert_eq!(refused.headers()["retry-after"], "1");
    assert_eq!(ask(&it.operator).await.status(), 200);

    it.advance(TimeDelta::seconds(1)).await;
    assert_eq!(ask(&it.reporter).await.status(), 200);
}

async fn get_never_mutates(it: &mut Installation) {
    let get = async |parameters: &[(&str, &str)]| {
        let url = url::Url::parse_with_params(&format!("{}/graphql", it.url), parameters).unwrap();
        http().get(url).bearer_auth(&it.reporter.token).send().await.unwrap().status()
    };
    let both = "query Look { __typename } mutation Rename { updateProfile(input: { name: \"x\" }) { id } }";
    assert_eq!(get(&[("query", both), ("operationName", "Look")]).await, 200);
    assert_eq!(get(&[("query", both), ("operationName", "Rename")]).await, 405);
    assert_eq!(get(&[("query", &both[25..])]).await, 405);
    assert_eq!(
        it.reporter.get("{ viewer { account { name } } }").await["account"]["name"],
        "Demo reporter"
    );
}

async fn a_failed_field_is_null_and_its_neighbours_stay(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    let query = "query ($id: ID!) {
        missing: case(id: \"none\") { id }
        broken: case(id: $id) { id suspects(first: -1) { nodes { id } } }
        sound: case(id: $id) { id }
    }";
    let response = it.reporter.send(query, json!({ "id": case })).await;
    assert_eq!(
        response["data"],
        json!({ "missing": null, "broken": null, "sound": { "id": case } })
    );
    assert_eq!(nodes(&response["errors"]).len(), 2);

    let at_root =
        it.reporter.send("{ __typename cases(after: \"?\") { nodes { id } } }", Value::Null).await;
    assert_eq!(
        (at_root.get("data"), &at_root["errors"][0]["extensions"]["field"]),
        (Some(&Value::Null), &json!("after"))
    );
}

async fn a_page_takes_no_more_queries_for_having_more_rows(it: &mut Installation) {
    for _ in 0..20 {
        it.traced_case().await;
    }
    // A gateway with no background work, so that every statement counted is the request's.
    let (mut store, statements) = (it.store.clone(), Arc::new(AtomicUsize::new(0)));
    let counter = statements.clone();
    store.observe_reads(move |_| {
        counter.fetch_add(1, Ordering::Relaxed);
    });
    let settings = Settings {
        clock: it.clock.clone(),
        policy: Default::default(),
        broker: None,
        command_timeout: PATIENCE,
    };
    let gateway = Gateway::new(Runtime::new(store, settings, vec![]), it.gateway().limits);
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let reporter = Party::new(
        &format!("http://{}", listener.local_addr().unwrap()),
        &it.world.cast.reporter.token,
    );
    tokio::spawn(axum::serve(listener, quietband_api::routes(gateway)).into_future());

    let query = "{ cases { nodes {
        report { reference } reporter { name } orders { id } suspects(first: 5) { nodes { esim { name } } }
        inquiries { network { name } parties { organisation { name } } }
    } } }";
    assert_eq!(nodes(&reporter.get(query).await).len(), 20);

    // Seven kinds of row are read. Timing can split a batch, but not into one for each case.
    let count = statements.load(Ordering::Relaxed);
    assert!((7..20).contains(&count), "{count} statements");
}
