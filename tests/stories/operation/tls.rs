//! TLS to PostgreSQL, RabbitMQ and SMTP. STARTTLS and IMAP are in `paging/peers.rs`.

use std::{fs, os::unix::fs::PermissionsExt};

use crate::{harness::*, incident::OPENED};

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn servers_that_speak_only_tls_are_used_and_a_certificate_that_is_not_trusted_is_refused() {
    let (mut site, folder) =
        (Site::prepare(Stack::Distributed).await, tempfile::tempdir().unwrap());
    fs::set_permissions(&folder, fs::Permissions::from_mode(0o711)).unwrap();
    certify(&site.path(""));
    let servers = ["postgres", "rabbitmq"].map(|kind| OwnServer(kind, folder.path().join(kind)));
    let [postgres, rabbitmq] = servers.each_ref().map(|server| {
        fs::create_dir(&server.1).unwrap();
        for file in ["certificate.pem", "key.pem"] {
            fs::copy(site.path(file), server.1.join(file)).unwrap();
        }
        server.start()
    });
    let verified = format!("{postgres}?sslmode=verify-full");
    site.set("--amqp-url", &rabbitmq);
    let [certificate, key] =
        ["certificate.pem", "key.pem"].map(|name| site.path(name).display().to_string());
    let smtps = ["--smtpscert", &certificate, "--smtpskey", &key, "-c", "mail_server.Maildir"];
    site.start_smtp_with(&smtps).await;
    site.set("--smtp-url", &format!("smtps://{}", site.smtp_address));

    site.set("--database-url", &verified);
    certify(folder.path());
    let mut doctor = quietband();
    doctor
        .arg("doctor")
        .args(&site.options)
        .env("SSL_CERT_FILE", folder.path().join("certificate.pem"));
    let findings = outcome_of(&mut doctor, folder.path()).1;
    let faults =
        findings.lines().filter(|line| line.starts_with("FAULT") && line.contains("certificate"));
    assert_eq!(faults.count(), 3, "{findings}");

    site.set("--database-url", &format!("{verified}&sslrootcert={certificate}"));
    let it = Installation::unserved(site).await;
    let _server = serve(&it, &[]).await;
    it.mail().await;
    it.open_case(json!({})).await;
    it.expect_mail(&OPENED).await;
}
