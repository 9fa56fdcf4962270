//! A record that nobody can dispute: the shipped verifier, on what an installation hands out.

use std::{
    fs,
    io::{Cursor, Read, Write},
    path::Path,
};

use quietband_proof::{Hash, extends, includes};
use quietband_schema::{
    Service,
    secret::Digest,
    table::{leaf, log_entry},
};
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder, QuerySelect};
use zip::{ZipArchive, ZipWriter, write::SimpleFileOptions};

use crate::harness::*;

on_both_stacks! {
    a_party_verifies_its_own_share_and_any_tampering_is_placed,
    a_case_file_holds_its_readers_share_and_a_swapped_file_shows,
    proofs_hold_for_the_tree_that_was_named,
}

embedded! {
    a_rewritten_history_is_not_signed_and_shows_to_whoever_kept_a_notice,
    the_log_verifies_with_its_first_key_after_a_rotation_and_an_erasure,
    sealing_goes_on_when_the_kept_checkpoint_lags_behind,
}

/// As it does after a crash, or when another replica has sealed since.
async fn sealing_goes_on_when_the_kept_checkpoint_lags_behind(it: &mut Installation) {
    let mut earlier = vec![sealed(it).await];
    for _ in 0..3 {
        it.open_case(json!({})).await;
        earlier.push(sealed(it).await);
    }
    for old in &earlier {
        it.stop(Service::Gateway).await;
        let file = format!("data/{}.checkpoint", old.origin.replace('/', "-"));
        assert!(it.site.path(&file).exists());
        fs::write(it.site.path(&file), &old.note).unwrap();
        it.start(Service::Gateway).await;
        assert_eq!(it.take_logged_errors(), "");
    }
    it.open_case(json!({})).await;
    assert!(sealed(it).await.size > earlier[3].size);
}

async fn expect_fault(file: &Path, content: impl AsRef<[u8]>, key: &str, place: &str) {
    fs::write(file, content).unwrap();
    let (status, said) = verify(file, key, None).await;
    assert!(status == 1 && said.contains(place), "{place}: {status} {said}");
}

async fn as_host(it: &Installation, command: &str) -> (i32, String) {
    run(&format!("{command} --data {}", it.site.path("data").display())).await
}

async fn a_party_verifies_its_own_share_and_any_tampering_is_placed(it: &mut Installation) {
    let (case, key) = (it.silenced_case().await, key(&it.url).await);
    it.competitor.act("postMessage", json!({ "case": case, "text": "Not ours." })).await;
    let file = export(&it.site, &it.competitor).await;
    let (status, said) = verify(&file, &key, None).await;
    assert!(status == 0 && !said.contains(" 0 private"), "{said}");
    let whole = fs::read_to_string(&file).unwrap();
    assert!(!whole.contains("Voyager") && !whole.contains(&it.world.network.to_string()));

    let lines =
        Vec::from_iter(whole.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()));
    let at =
        lines.iter().position(|line| line["entry"].to_string().contains("case.opened")).unwrap();
    let edited = |edit: &dyn Fn(&mut Vec<Value>)| {
        let mut lines = lines.clone();
        edit(&mut lines);
        let as_written = |line: &Value| {
            whole
                .lines()
                .find(|it| serde_json::from_str::<Value>(it).unwrap() == *line)
                .map_or(line.to_string(), str::to_owned)
        };
        String::from_iter(lines.iter().map(|line| as_written(line) + "\n"))
    };
    let change = |lines: &mut Vec<Value>| {
        lines[at]["entry"]["content"] =
            json!(lines[at]["entry"]["content"].as_str().unwrap().replace("28250", "28350"))
    };
    let change_with_its_hash = |lines: &mut Vec<Value>| {
        change(lines);
        let entry = &lines[at]["entry"];
        lines[at]["commitment"] = json!(Digest::salted(
            &hex::decode(entry["salt"].as_str().unwrap()).unwrap(),
            entry["content"].as_str().unwrap()
        ));
    };
    let pass_off_as_anothers = |lines: &mut Vec<Value>| {
        lines[at] = json!({ "line": at + 1, "kind": "others", "hashes": [lines[at + 1]["link"]["previous"]] })
    };
    let here = format!("line {}: ", at + 1);
    let entry = format!("{here}entry {}: ", lines[at]["index"]);
    for (content, place) in [
        (edited(&change), format!("{entry}it has been changed")),
        (edited(&change_with_its_hash), format!("{entry}it is not in the signed tree")),
        (edited(&|lines| drop(lines.remove(at))), here.clone()),
        (edited(&|lines| lines.swap(at, at + 1)), here),
        (
            edited(&pass_off_as_anothers),
            format!("number 1 of {} is missing", case.as_str().unwrap()),
        ),
        (
            edited(&|lines| lines[at]["entry"] = Value::Null),
            "not those that the log handed out".to_owned(),
        ),
        (edited(&|lines| drop(lines.pop())), "ends without its seal".to_owned()),
        (whole.replace("Not ours.", "Ours."), "its free text has been changed".to_owned()),
    ] {
        expect_fault(&file, content, &key, &place).await;
    }
    let stranger = quietband_proof::Signer::new(
        key.split('+').next().unwrap(),
        &quietband_proof::Signer::new_secret(),
    )
    .unwrap();
    expect_fault(&file, &whole, &stranger.key().to_string(), "not signed by that key").await;
}

pub async fn case_file(party: &Party, case: &Value) -> Vec<(String, Vec<u8>)> {
    let request = http()
        .get(format!("{}/cases/{}/file.zip", party.url, case.as_str().unwrap()))
        .bearer_auth(&party.token);
    let mut zip = ZipArchive::new(Cursor::new(
        request.send().await.unwrap().error_for_status().unwrap().bytes().await.unwrap(),
    ))
    .unwrap();
    let names = Vec::from_iter(zip.file_names().map(|name| name.unwrap().into_owned()));
    let read = |name: String| {
        let mut content = Vec::new();
        zip.by_name(&name).unwrap().read_to_end(&mut content).unwrap();
        (name, content)
    };
    names.into_iter().map(read).collect()
}

fn zipped(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

async fn a_case_file_holds_its_readers_share_and_a_swapped_file_shows(it: &mut Installation) {
    let plot = it.reporter.upload("plot.png", b"plot".to_vec()).await.1["id"].take();
    let case = it.open_case(json!({ "suspect": {}, "attachments": [plot] })).await;
    let id = it.reporter.case(&case, "report { id }").await["report"]["id"].take();
    it.reporter
        .act("amendReport", json!({ "id": id, "report": it.report(json!({ "suspect": {} })) }))
        .await;
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    let log = it.operator.upload("a:log.csv", b"log".to_vec()).await.1["id"].take();
    it.operator
        .act(
            "postMessage",
            json!({ "case": case, "text": "<script>Our log.", "attachments": [log] }),
        )
        .await;
    it.operator
        .act("postMessage", json!({ "case": case, "kind": "NOTE", "text": "Confidential." }))
        .await;
    it.settle().await;
    let (file, key) = (it.site.path("case.zip"), key(&it.url).await);
    let (whole, little) =
        (case_file(&it.reporter, &case).await, case_file(&it.competitor, &case).await);

    let names = |files: &[(String, Vec<u8>)]| {
        Vec::from_iter(
            files.iter().map(|(name, _)| name.trim_start_matches("enclosures/").to_owned()),
        )
        .join(" ")
    };
    assert_eq!(
        names(&whole),
        "case.html 001-report.json 002-report.json 003-plot.png 004-a-log.csv log.jsonl"
    );
    assert_eq!(names(&little), "case.html log.jsonl");
    let holds = |files: &[(String, Vec<u8>)], text| {
        files.iter().any(|(_, content)| String::from_utf8_lossy(content).contains(text))
    };
    assert_eq!(
        ["&lt;script&gt;Our log.", "Confidential.", "Voyager"]
            .map(|text| (holds(&whole, text), holds(&little, text))),
        [(true, false), (false, false), (true, false)]
    );
    for files in [&whole, &little] {
        fs::write(&file, zipped(files)).unwrap();
        assert_eq!(verify(&file, &key, None).await.0, 0);
    }

    let (mut swapped, mut reworded) = (whole.clone(), whole.clone());
    (swapped[3].1, reworded[0].1) = (b"log".to_vec(), b"All is well.".to_vec());
    expect_fault(&file, zipped(&swapped), &key, "003-plot.png: it has been changed").await;
    expect_fault(&file, zipped(&reworded), &key, "case.html: it has been changed").await;
    expect_fault(
        &file,
        zipped(&[&whole[..4], &whole[5..]].concat()),
        &key,
        "004-a-log.csv: it is missing",
    )
    .await;
    expect_fault(
        &file,
        zipped(&[&whole[..], &[("more.pdf".to_owned(), vec![1])]].concat()),
        &key,
        "more.pdf: it has been added",
    )
    .await;
}

async fn proofs_hold_for_the_tree_that_was_named(it: &mut Installation) {
    it.open_case(json!({})).await;
    let (earlier, entry) = (sealed(it).await, it.reporter.get("{ auditLog(sort: NEWEST_FIRST, first: 1) { nodes { id } } }").await["nodes"][0]["id"].take());
    it.traced_case().await;
    let later = sealed(it).await;
    let hash = |value: &Value| Hash::parse_hash(value.as_str().unwrap()).unwrap();
    let hashes = |list: &Value| Vec::from_iter(nodes(list).iter().map(hash));

    let query = "query ($entry: ID!, $size: Int!) { inclusionProof(entry: $entry, treeSize: $size) { index leafHash hashes } }";
    for tree in [&earlier, &later] {
        let proof = it.reporter.ask(query, json!({ "entry": entry, "size": tree.size })).await;
        assert!(includes(
            tree.tree(),
            (proof["index"].as_u64().unwrap(), hash(&proof["leafHash"])),
            &hashes(&proof["hashes"])
        ));
    }
    let proof = it
        .outsider
        .get(&format!(
            "{{ consistencyProof(earlierSize: {}, treeSize: {}) }}",
            earlier.size, later.size
        ))
        .await;
    assert!(extends(later.tree(), earlier.tree(), &hashes(&proof)));
    let beyond = it.reporter.send(query, json!({ "entry": entry, "size": later.size + 1 })).await;
    assert_eq!(beyond["errors"][0]["extensions"]["field"], "treeSize");
}

#[tokio::test]
#[ignore = "needs the Python packages that tests/run installs"]
async fn other_implementations_accept_the_checkpoint_and_its_root() {
    tell(Stack::Embedded, &[], async |it| {
        it.silenced_case().await;
        let (checkpoint, db, mut leaves) = (sealed(it).await, it.store.db(), Vec::new());
        for row in leaf::Entity::find().order_by_asc(leaf::Column::Position).all(db).await.unwrap()
        {
            let stored = log_entry::Entity::find_by_id(row.entry_id)
                .select_only()
                .columns([log_entry::Column::Salt, log_entry::Column::Entry]);
            let (salt, entry): (Vec<u8>, String) =
                stored.into_tuple().one(db).await.unwrap().unwrap();
            let link = row.case_id.map(|case| {
                format!(
                    "{case} {} {}\n",
                    row.number_in_case.unwrap(),
                    row.previous_in_case.as_deref().unwrap_or("-")
                )
            });
            leaves.push(format!(
                "{}\n{}",
                Digest::salted(&salt, &entry).as_str(),
                link.unwrap_or_default()
            ));
        }
        let key = key(&it.url).await;
        let opinion = |leaves: &[String]| {
            second_opinion(&["checkpoint", &checkpoint.note, &key, &json!(leaves).to_string()])
        };
        assert_eq!(opinion(&leaves), "True");
        leaves.swap(1, 2);
        assert_eq!(opinion(&leaves), "False");
    })
    .await;
}

async fn a_rewritten_history_is_not_signed_and_shows_to_whoever_kept_a_notice(
    it: &mut Installation,
) {
    let (key, backup) = (key(&it.url).await, sealed(it).await);
    let case = it.open_case(json!({})).await;
    sealed(it).await;
    it.mail().await;
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    let notice = it.site.path("notice.eml");
    fs::write(&notice, &it.mail().await[0].whole).unwrap();
    let (status, said) = verify(&export(&it.site, &it.operator).await, &key, Some(&notice)).await;
    assert!(status == 0 && said.contains("only been added to"), "{said}");

    let [key_file, kept] = [("key", &key), ("kept", &backup.note)].map(|(name, text)| {
        let marked = format!("\u{feff}{text}").replace('\n', "\r\n");
        let utf16 = Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes));
        fs::write(it.site.path(name), utf16).unwrap();
        it.site.path(name)
    });
    let file = export(&it.site, &it.operator).await;
    let (status, said) = verify(&file, key_file.to_str().unwrap(), Some(&kept)).await;
    assert_eq!(status, 0, "{said}");

    // The host puts the tree back, and has other entries sealed in place of those that it took out.
    it.stop(Service::Gateway).await;
    let (size, note, db) = (backup.size, &backup.note, it.store.begin().await.unwrap());
    db.execute_unprepared(&format!("DELETE FROM audit_leaves WHERE position >= {size}; UPDATE audit_checkpoints SET size = {size}, note = '{note}'")).await.unwrap();
    db.commit().await.unwrap();
    it.start(Service::Gateway).await;
    it.silenced_case().await;
    assert!(it.take_logged_errors().contains("does not extend its checkpoint"));
    assert_eq!(Browser::new(&it.url).get("/checkpoint").await.html, backup.note);

    assert_eq!(as_host(it, "audit accept-restore").await.0, 0);
    let file = export(&it.site, &it.operator).await;
    assert_eq!(verify(&file, &key, None).await.0, 0);
    assert!(fs::read_to_string(&file).unwrap().contains("log.restored"));
    let (status, said) = verify(&file, &key, Some(&notice)).await;
    assert!(status == 1 && said.contains("history has been rewritten"), "{said}");
}

async fn the_log_verifies_with_its_first_key_after_a_rotation_and_an_erasure(
    it: &mut Installation,
) {
    let (first_key, earlier) = (key(&it.url).await, it.site.path("earlier"));
    let account = it
        .reporter
        .act(
            "inviteAccount",
            json!({ "name": "Leaver", "email": "leaver@example.org", "role": "MEMBER" }),
        )
        .await;
    let case = it.open_case(json!({})).await;
    it.party_of(account.clone())
        .await
        .act("postMessage", json!({ "case": case, "text": "My home number." }))
        .await;
    fs::write(&earlier, sealed(it).await.note).unwrap();
    let entry = it
        .reporter
        .get("{ auditLog(filter: { types: \"case.message_posted\" }) { nodes { id } } }")
        .await["nodes"][0]["id"]
        .take();
    let erase = format!("erase --person Leaver@example.org --words-of {}", entry.as_str().unwrap());
    assert_eq!(as_host(it, &erase).await.0, 2);

    it.reporter.act("disableAccount", json!({ "account": account })).await;
    assert_eq!([as_host(it, &erase).await.0, as_host(it, "audit rotate-key").await.0], [0, 0]);

    let (file, new_key) = (export(&it.site, &it.reporter).await, key(&it.url).await);
    assert_ne!(new_key, first_key);
    for key in [first_key, new_key] {
        assert_eq!(verify(&file, &key, Some(&earlier)).await.0, 0);
    }
    let told = it
        .reporter
        .get("{ auditLog(first: 200) { nodes { type text account { name email } } } }")
        .await
        .to_string()
        + &fs::read_to_string(file).unwrap();
    assert_eq!(
        ["eaver", "home number", "text.erased", "person.erased"].map(|text| told.contains(text)),
        [false, false, true, true]
    );
}
