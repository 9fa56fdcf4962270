use std::fs;

use crate::harness::*;

fn expect(findings: &str, lines: &[&str]) {
    for line in lines {
        assert!(findings.lines().any(|it| it.starts_with(line)), "no {line:?} in\n{findings}");
    }
}

#[test]
fn with_no_options_it_warns_of_what_is_missing_and_makes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let (status, findings) = outcome_of(quietband().arg("doctor"), folder.path());
    expect(
        &findings,
        &[
            "warning  --public-url",
            "warning  --data: there is no installation",
            "warning  --smtp-url",
        ],
    );
    assert_eq!((status, fs::read_dir(&folder).unwrap().count()), (0, 0));
}

#[test]
fn it_names_every_server_that_is_away_and_shows_no_password() {
    let (folder, nobody) = (tempfile::tempdir().unwrap(), free_address());
    fs::write(folder.path().join("file"), "").unwrap();
    let mut doctor = quietband();
    doctor.args([
        "doctor",
        "--data=file/data",
        "--oidc-client-id=x",
        "--audit-signing-key=hunter2",
        "--oidc-client-secret=hunter2",
    ]);
    doctor.args(
        [("database", "postgres"), ("amqp", "amqp"), ("smtp", "smtp"), ("imap", "imap")]
            .map(|(option, scheme)| format!("--{option}-url={scheme}://me:hunter2@{nobody}")),
    );

    let (status, findings) =
        outcome_of(doctor.arg(format!("--oidc-issuer=http://{nobody}")), folder.path());

    let faults = [
        "data",
        "database-url",
        "amqp-url",
        "smtp-url",
        "imap-url",
        "oidc-issuer",
        "audit-signing-key",
    ]
    .map(|it| format!("FAULT    --{it}:"));
    expect(&findings, &faults.each_ref().map(String::as_str));
    assert!(
        status == 1 && findings.contains("refused") && !findings.contains("hunter2"),
        "{findings}"
    );
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn it_passes_a_running_installation_but_not_with_the_wrong_key_or_password() {
    tell(Stack::Distributed, &[], async |it| {
        let doctor = format!("doctor {}", it.site.options.join(" "));
        let (status, findings) = run(&doctor).await;
        expect(
            &findings,
            &[
                "ok       --database-url",
                "ok       --amqp-url",
                "ok       --smtp-url",
                "warning  --database-url: fsync",
                "warning  --mail-from",
            ],
        );
        assert_eq!(status, 0, "{findings}");

        let (doctor, other) =
            (doctor.replace("guest:guest", "guest:hunter2"), "A".repeat(43) + "=");
        let (status, findings) =
            run(&format!("{doctor} --audit-signing-key={other} --order-signing-key={other}")).await;
        expect(
            &findings,
            &[
                "FAULT    --audit-signing-key is not",
                "warning  --order-signing-key",
                "FAULT    --amqp-url",
            ],
        );
        assert!(
            status == 1 && !findings.contains("hunter2") && !findings.contains(&other),
            "{findings}"
        );
    })
    .await;
}
