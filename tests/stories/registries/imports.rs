use base64::{Engine, prelude::BASE64_STANDARD};

use super::*;

on_both_stacks!(
    an_import_is_all_or_nothing_and_twice_changes_nothing,
    an_export_imports_again_unchanged
);
embedded!(
    the_examples_import_and_their_variants_are_not_misread,
    a_network_without_bands_is_never_paged,
    nobody_imports_for_another,
    a_row_finds_the_terminal_in_service_however_its_accent_was_typed,
    a_file_as_a_spreadsheet_saves_it_is_read_right
);

const FLEET: &str = "network,terminal,kind,mmsi,flag,safety of life
EXAMPLESAT-30W,=Alpha,ship,999000201,NOR,no
EXAMPLESAT-30W,Beta,ship,99900020,,
EXAMPLESAT-30W,Gamma,ship,,,yes
SAMPLESAT-13E,Delta,ship,,,
EXAMPLESAT-30W,=Alpha,ship,,,
EXAMPLESAT-30W,MV Example Ferry,ship,999000102,E,
";

/// Whether it was applied, how many rows were new, changed and unchanged, and each fault.
async fn import(
    party: &Party,
    sheet: &str,
    content: impl AsRef<[u8]>,
    option: &str,
) -> (bool, [u64; 3], Vec<String>) {
    let input = json!({ "sheet": sheet, "file": file(party, content).await, "dryRun": option == "dry", "skipInvalid": option == "skip" });
    let fields = "applied created updated unchanged rows(outcome: INVALID) { line faults { column reason } }";
    let report = mutate(party, "importSheet", input, fields).await;
    let fault = |row: &Value| {
        let [column, reason] =
            ["column", "reason"].map(|it| row["faults"][0][it].as_str().unwrap_or("-"));
        format!("{} {column} {reason}", row["line"])
    };
    let counts = ["created", "updated", "unchanged"].map(|it| report[it].as_u64().unwrap());
    (report["applied"] == true, counts, nodes(&report["rows"]).iter().map(fault).collect())
}

async fn export(party: &Party, sheet: &str, format: &str) -> Vec<u8> {
    let file = party
        .get(&format!("{{ exportSheet(sheet: {sheet}, format: {format}) {{ base64 }} }}"))
        .await;
    BASE64_STANDARD.decode(file["base64"].as_str().unwrap()).unwrap()
}

async fn a_row_finds_the_terminal_in_service_however_its_accent_was_typed(it: &mut Installation) {
    let ship = |name| json!({ "network": it.world.network, "name": name, "kind": "MARITIME", "mmsi": "999000301" });
    let old = it.operator.act("registerEsim", ship("Old")).await;
    it.operator
        .act("updateEsim", json!({ "esim": old, "description": ship("Old"), "retired": true }))
        .await;
    let new = it.operator.act("registerEsim", ship("MV Co\u{302}te")).await;

    let exported = export(&it.operator, "TERMINALS", "CSV").await;
    assert_eq!(import(&it.operator, "TERMINALS", exported, "").await.1[..2], [0, 0]);
    import(&it.outsider, "AUTHORIZATIONS", "network,terminal\nEXAMPLESAT-30W,999000301\n", "")
        .await;

    let granted = it.outsider.get("{ authorizations { nodes { esimId } } }").await;
    assert_eq!(granted["nodes"], json!([{ "esimId": new }]));
}

async fn an_import_is_all_or_nothing_and_twice_changes_nothing(it: &mut Installation) {
    let faults = [
        "3 mmsi mmsi-unreadable",
        "4 safety of life safety-of-life-refused",
        "5 network network-unknown",
        "6 - row-repeats",
    ]
    .map(String::from)
    .to_vec();
    let before = export(&it.operator, "TERMINALS", "CSV").await;
    for option in ["dry", ""] {
        assert_eq!(
            import(&it.operator, "TERMINALS", FLEET, option).await,
            (false, [1, 1, 0], faults.clone())
        );
        assert_eq!(export(&it.operator, "TERMINALS", "CSV").await, before);
    }
    assert_eq!(
        import(&it.operator, "TERMINALS", FLEET, "skip").await,
        (true, [1, 1, 0], faults.clone())
    );
    let after = String::from_utf8(export(&it.operator, "TERMINALS", "CSV").await).unwrap();
    assert!(
        after.ends_with("EXAMPLESAT-30W,-30,'=Alpha,maritime,,999000201,,,NOR,no,no\n"),
        "{after}"
    );
    assert_eq!(import(&it.operator, "TERMINALS", FLEET, "skip").await, (true, [0, 0, 2], faults));
}

async fn an_export_imports_again_unchanged(it: &mut Installation) {
    import(&it.operator, "TERMINALS", FLEET, "skip").await;
    let networks = "network,longitude,administration,bands,recording,uncoordinated with,ncmc\n\
        NEW-1,12.345 W,LUX/EXA,27.5-28.1234 GHz; 17.7-18 GHz,recorded,\"F, hol\",-Teleport";
    assert_eq!(import(&it.notifier, "NETWORKS", networks, "").await, (true, [1, 0, 0], vec![]));
    let grants = "network,terminal,reference,kinds,bands,valid until,conditions\n\
        EXAMPLESAT-30W,fleet,L-1,ship aircraft,28-28.5 GHz,2099-12-31,\"Two\nlines\"\n\
        EXAMPLESAT-30W,999000201,L-2,,,,";
    assert_eq!(
        import(&it.authorizer, "AUTHORIZATIONS", grants, "").await,
        (true, [2, 0, 0], vec![])
    );
    let latest = it.authorizer.get("{ authorizations(first: 1) { nodes { id } } }").await["nodes"]
        [0]["id"]
        .take();
    it.authorizer.act("revokeAuthorization", json!({ "authorization": latest })).await;
    assert_eq!(
        import(&it.authorizer, "AUTHORIZATIONS", grants, "").await,
        (true, [0, 0, 2], vec![])
    );

    for (party, sheet, rows) in [
        (&it.notifier, "NETWORKS", 4),
        (&it.bureau, "NETWORKS", 4),
        (&it.operator, "TERMINALS", 5),
        (&it.authorizer, "AUTHORIZATIONS", 5),
        (&it.notifier, "AUTHORIZATIONS", 5),
    ] {
        for format in ["CSV", "XLSX"] {
            let exported = export(party, sheet, format).await;
            assert_eq!(
                import(party, sheet, exported, "").await,
                (true, [0, 0, rows], vec![]),
                "{sheet} {format}"
            );
        }
    }
}

async fn a_network_without_bands_is_never_paged(it: &mut Installation) {
    import(&it.bureau, "NETWORKS", "network,longitude,administration\nPAPERSAT,-30,NZL", "").await;
    let paper = it.bureau.get("{ networks(filter: { search: \"paper\" }) { nodes { id } } }").await
        ["nodes"][0]["id"]
        .take();
    for suspect in [json!({}), json!({ "network": paper })] {
        it.open_case(json!({ "suspect": suspect })).await;
        let mail = it.mail().await;
        assert!(
            !mail.is_empty() && mail.iter().all(|mail| !mail.to.starts_with("outsider")),
            "{mail:?}"
        );
    }
    assert_eq!(it.outsider.get("{ cases { nodes { id } } }").await["nodes"], json!([]));
}

async fn nobody_imports_for_another(it: &mut Installation) {
    let networks = "network,longitude,administration,bands\nA,1,F,\nB,1,NZL,28-29 GHz\nC,1,J,";
    let refused = |lines: &[&str]| {
        Vec::from_iter(lines.iter().map(|line| format!("{line} forbidden-not-notifier")))
    };
    assert_eq!(
        import(&it.outsider, "NETWORKS", networks, "dry").await.2,
        refused(&["2 -", "4 administration"])
    );
    assert_eq!(import(&it.bureau, "NETWORKS", networks, "dry").await.2, refused(&["3 -"]));
    assert_eq!(
        it.bureau.get("{ organisations(filter: { search: \"japan\" }) { nodes { id } } }").await["nodes"],
        json!([])
    );
    let grants =
        "network,terminal,administration\nEXAMPLESAT-30W,999000101,NOR\nEXAMPLESAT-30W,,NZL";
    let faults = ["2 administration forbidden-other-organisation", "3 terminal required"];
    assert_eq!(import(&it.outsider, "AUTHORIZATIONS", grants, "dry").await.2, faults);
}

async fn a_file_as_a_spreadsheet_saves_it_is_read_right(it: &mut Installation) {
    let saved = b"Licences\r\n\r\nNetwork;Terminal;Bands;First day;Last day;Conditions\r\n\
        examplesat-30w;Fleet;28,1-28,5 GHz;24.01.2026;31/12/2099;S\xf3lo en navegaci\xf3n, seg\xfan la resoluci\xf3n\r\n\
        examplesat-30w;Fleet;;01/02/2026;;\r\n";
    let (_, counts, faults) = import(&it.outsider, "AUTHORIZATIONS", saved, "skip").await;
    assert_eq!((counts, faults), ([1, 0, 0], vec!["5 - row-unreadable".to_owned()]));
    let fields =
        "validFrom validUntil terms { conditions bands { low high } } history { backdated }";
    assert_eq!(
        it.outsider.get(&format!("{{ authorizations {{ nodes {{ {fields} }} }} }}")).await["nodes"]
            [0],
        json!({
            "validFrom": "2026-01-24T00:00:00+00:00",
            "validUntil": "2100-01-01T00:00:00+00:00",
            "terms": { "conditions": "Sólo en navegación, según la resolución", "bands": [{ "low": 28100.0, "high": 28500.0 }] },
            "history": [{ "backdated": true }],
        })
    );
}

async fn the_examples_import_and_their_variants_are_not_misread(it: &mut Installation) {
    let example = |name| {
        std::fs::read_to_string(repository().join(format!("examples/registries/{name}.csv")))
            .unwrap()
    };
    for (name, kind) in [("Example Sea 100", "MARITIME"), ("Example Sky 30", "AERONAUTICAL")] {
        it.operator
            .act("registerEsimType", type_of(&json!(it.world.network), name, kind, 47.0))
            .await;
    }
    for (party, name, rows) in [
        (&it.notifier, "networks", 2),
        (&it.operator, "terminals", 3),
        (&it.reporter, "authorizations", 2),
    ] {
        assert_eq!(
            import(party, &name.to_uppercase(), example(name), "").await,
            (true, [rows, 0, 0], vec![])
        );
    }
    let fleet = example("terminals").replace('É', "E\u{301}").replace("999000201", "999000201.0");
    assert_eq!(import(&it.operator, "TERMINALS", fleet, "").await, (true, [0, 0, 3], vec![]));
    let networks = example("networks").replace("-12.5", "(12.5)") + "Total,49.75,,,,,,\n";
    let faults = ["2 longitude longitude-unreadable", "4 network row-is-total"];
    assert_eq!(import(&it.notifier, "NETWORKS", networks, "").await.2, faults);
}

mod corpus {
    use super::*;

    async fn the_space_network_list_imports_as_it_is(it: &mut Installation) {
        let corpora = std::path::PathBuf::from(std::env::var("QUIETBAND_CORPORA").unwrap());
        let list = std::fs::read(corpora.join("itu/gso_networks_2023-09-07.csv")).unwrap();
        let (applied, counts, faults) = import(&it.bureau, "NETWORKS", &list, "skip").await;
        let (repeats, others): (Vec<_>, Vec<_>) =
            faults.iter().partition(|it| it.ends_with("row-repeats"));
        // The list has 21 networks twice, with the same name, longitude and administration.
        assert_eq!((applied, counts, repeats.len()), (true, [3419, 0, 0], 21));
        assert_eq!(others, ["331 network required", "1822 administration symbol-unknown"]);
        assert_eq!(import(&it.bureau, "NETWORKS", &list, "skip").await.1, [0, 0, 3419]);
        let exported = export(&it.bureau, "NETWORKS", "XLSX").await;
        assert_eq!(
            import(&it.bureau, "NETWORKS", exported, "").await,
            (true, [0, 0, 3422], vec![])
        );

        let case = it.open_case(json!({ "suspect": {} })).await;
        let asked =
            it.reporter.steps(&case).await.into_iter().filter(|it| it == "case.network_asked");
        assert_eq!(asked.count(), 2);
    }

    #[tokio::test]
    #[ignore = "needs QUIETBAND_CORPORA"]
    async fn embedded() {
        tell(Stack::Embedded, &[], the_space_network_list_imports_as_it_is).await;
    }

    #[tokio::test]
    #[ignore = "needs QUIETBAND_CORPORA, and the servers that tests/run starts"]
    async fn distributed() {
        tell(Stack::Distributed, &[], the_space_network_list_imports_as_it_is).await;
    }
}
