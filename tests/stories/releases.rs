//! What each release stored opens whole, and its log still verifies. `tests/releases/freeze` made
//! the folders, and `tests/outside/releases.test.js` holds the contracts to them.

use std::{
    fs,
    io::Read,
    path::{Path, PathBuf},
    process::Command,
};

use quietband::{Process, demo::settle};
use quietband_runtime::{Clock, Store, parked};
use quietband_schema::{Time, migration::MIGRATIONS, table};
use sea_orm::EntityTrait;

use crate::harness::*;

fn releases() -> Vec<PathBuf> {
    let all =
        fs::read_dir(repository().join("tests/releases")).unwrap().map(|it| it.unwrap().path());
    let releases = Vec::from_iter(all.filter(|it| it.join("facts.json").exists()));
    assert!(!releases.is_empty());
    releases
}

fn unpacked(file: PathBuf) -> Vec<u8> {
    Command::new("gzip").arg("-dc").arg(file).output().unwrap().stdout
}

#[test]
fn no_released_migration_has_changed() {
    for release in releases() {
        output_of(
            Command::new("sha256sum")
                .arg("--check")
                .arg(release.join("migrations.sha256"))
                .current_dir(repository()),
        );
    }
}

#[tokio::test]
async fn each_releases_embedded_database_opens_whole() {
    for release in releases() {
        let site = Site::prepare(Stack::Embedded).await;
        fs::create_dir(site.path("data")).unwrap();
        fs::write(site.path("data/quietband.sqlite"), unpacked(release.join("embedded.sqlite.gz")))
            .unwrap();
        expect_whole(&release, site).await;
    }
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn each_releases_postgres_database_opens_whole() {
    for release in releases() {
        let site = Site::prepare(Stack::Distributed).await;
        fs::create_dir(site.path("data")).unwrap();
        let database = site.server(&[]).storage.database_url.unwrap();
        output_of(
            Command::new("pg_restore")
                .args(["--no-owner", "--dbname", &database])
                .arg(release.join("postgres.dump")),
        );
        expect_whole(&release, site).await;
    }
}

#[tokio::test]
async fn replies_of_format_1_stop_exposing_their_secrets_and_the_log_still_verifies() {
    let json = |file: PathBuf| serde_json::from_slice::<Value>(&fs::read(file).unwrap()).unwrap();
    let fixture = repository().join("tests/fixtures/format-1-replies");
    let release = repository().join("tests/releases/0.1.0");
    let (facts, secrets) = (json(release.join("facts.json")), json(fixture.join("secrets.json")));
    let (site, clock) = (Site::prepare(Stack::Embedded).await, Clock::default());
    fs::create_dir(site.path("data")).unwrap();
    fs::write(site.path("data/quietband.sqlite"), unpacked(fixture.join("embedded.sqlite.gz")))
        .unwrap();
    clock.advance(secrets["frozenAt"].as_str().unwrap().parse::<Time>().unwrap() - clock.now());
    let (address, key) = (free_address(), secrets["key"].as_str().unwrap());
    let process =
        Process::start(&site.server(&["--listen", &address]), &[], clock.clone()).await.unwrap();
    let (url, runtime) = (format!("http://{address}"), &process.gateway.runtime);
    let reporter = Party::new(&url, &facts["tokens"]["reporter"].as_str().unwrap().into());

    let cases =
        reporter.get("{ cases(first: 1) { nodes { id replies { text files { name } } } } }").await;
    let (case, replies) =
        (cases["nodes"][0]["id"].as_str().unwrap(), &cases["nodes"][0]["replies"]);
    let texts = column(replies, "/text");
    assert!(
        texts[0].starts_with("Какой луч?") && texts[1].contains("We are checking beam 7."),
        "{texts:?}"
    );
    let names = nodes(replies).iter().flat_map(|it| column(&it["files"], "/name"));
    assert_eq!(Vec::from_iter(names), ["log.csv", "plot.png"]);
    assert_eq!(Browser::new(&url).get(&format!("/acknowledge/{key}")).await.status, 404);
    let forged = format!(
        "From: operator.desk@example.org\nTo: {}\n\nIt is ours.",
        secrets["replyAddress"].as_str().unwrap()
    );
    quietband_paging::keep_mail(runtime, forged.into(), 1 << 20).await.unwrap();
    settle(&runtime.store, &clock).await.unwrap();
    assert_eq!(nodes(&reporter.case(&json!(case), "replies { id }").await["replies"]).len(), 4);

    let unsealed = async || table::unsealed::Entity::find().one(runtime.store.db()).await.unwrap();
    until("the log to be sealed", async || unsealed().await.is_none().then_some(())).await;
    let case_file = http().get(format!("{url}/cases/{case}/file.zip")).bearer_auth(&reporter.token);
    fs::write(site.path("case.zip"), case_file.send().await.unwrap().bytes().await.unwrap())
        .unwrap();
    let since = release.join("quietband-61mrajdt2ccz.checkpoint");
    for (file, since) in
        [(export(&site, &reporter).await, Some(&*since)), (site.path("case.zip"), None)]
    {
        let (status, said) = verify(&file, facts["verifierKey"].as_str().unwrap(), since).await;
        assert_eq!(status, 0, "{said}");
        let mut content = fs::read(&file).unwrap();
        if let Ok(mut archive) = zip::ZipArchive::new(fs::File::open(&file).unwrap()) {
            for index in 0..archive.len() {
                archive.by_index(index).unwrap().read_to_end(&mut content).unwrap();
            }
        }
        let content = String::from_utf8_lossy(&content);
        assert!(content.contains("mail.redacted") && !content.contains(key), "{}", file.display());
    }
    process.stop().await.unwrap();
}

async fn expect_whole(release: &Path, site: Site) {
    let facts: Value =
        serde_json::from_slice(&fs::read(release.join("facts.json")).unwrap()).unwrap();
    let mut files = fs::read_dir(release).unwrap().map(|it| it.unwrap().path());
    let checkpoint = files.find(|it| it.extension().is_some_and(|it| it == "checkpoint")).unwrap();
    fs::copy(&checkpoint, site.path("data").join(checkpoint.file_name().unwrap())).unwrap();
    let (clock, frozen_at) = (Clock::default(), facts["frozenAt"].as_str().unwrap());
    clock.advance(frozen_at.parse::<Time>().unwrap() - clock.now());

    let address = free_address();
    let process =
        Process::start(&site.server(&["--listen", &address]), &[], clock.clone()).await.unwrap();
    let party = |role: &str| {
        Party::new(&format!("http://{address}"), &facts["tokens"][role].as_str().unwrap().into())
    };
    let store = &process.gateway.runtime.store;

    read_every_row(store).await;
    let holdings: Value =
        serde_json::from_slice(&unpacked(release.join("holdings.json.gz"))).unwrap();
    let question = fs::read_to_string(release.join("holdings.graphql")).unwrap();
    for (role, held) in holdings.as_object().unwrap() {
        assert_eq!(
            party(role).send(&question, json!({ "until": frozen_at })).await,
            *held,
            "{role}"
        );
    }

    let mut report = facts["exampleReport"].clone();
    report["separateCase"] = json!(true);
    party("reporter").act("fileReport", report).await;
    settle(store, &clock).await.unwrap();
    assert!(site.mailbox.count_new() > 0 && parked::list(store).await.unwrap().is_empty());

    fs::write(site.path("old.jsonl"), unpacked(release.join("export.jsonl.gz"))).unwrap();
    for (file, since) in [
        (export(&site, &party("reporter")).await, Some(&*checkpoint)),
        (site.path("old.jsonl"), None),
        (release.join("case-file.zip"), None),
    ] {
        let (status, said) = verify(&file, facts["verifierKey"].as_str().unwrap(), since).await;
        assert_eq!(status, 0, "{}: {said}", file.display());
    }
    process.stop().await.unwrap();
}

async fn read_every_row(store: &Store) {
    macro_rules! read {
        ($($table:ident),+ $(,)?) => { [$(drop(table::$table::Entity::find().all(store.db()).await.unwrap())),+].len() };
    }
    let read = read!(
        accepted_file,
        account,
        acknowledgement,
        agreement,
        agreement_document,
        alarm,
        assistance_request,
        attachment,
        attachment_piece,
        attempt,
        audit_key,
        authorization,
        bounce,
        call,
        callback,
        cap_reached,
        case,
        case_attachment,
        case_link,
        case_view,
        checkpoint,
        commitment,
        contact_point,
        correspondent_key,
        desk,
        disable_policy,
        disclosure,
        draft,
        esim,
        esim_type,
        examination,
        finding,
        fleet_order,
        further_report,
        idempotency_key,
        identity_provider,
        inbox,
        kept_track,
        leaf,
        letter,
        letter_key,
        link,
        log_entry,
        log_reader,
        mail,
        mail_file,
        mail_to_reread,
        mailbox_cursor,
        refresh_token,
        sent_text,
        named_terminal,
        ncmc_agent,
        network,
        order,
        order_key,
        organisation,
        original,
        outbox,
        page,
        parked,
        position,
        position_file,
        ranking,
        report,
        report_attachment,
        report_version,
        shape,
        telephone,
        telephone_charge,
        territory,
        text,
        timer,
        token,
        unsealed,
        version,
        watch,
        webhook,
    );
    let tables = MIGRATIONS.iter().map(|it| it.common.matches("CREATE TABLE").count());
    assert_eq!(read, tables.sum::<usize>(), "a table is missing from this list");
}
