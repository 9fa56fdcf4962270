//! Installations on which one organisation is the only one to sign in.

use base64::{Engine, prelude::BASE64_STANDARD};
use quietband::{Process, demo::settle};
use quietband_runtime::{Clock, parked};

use super::*;

embedded!(
    two_installations_take_an_incident_to_silence_by_mail_alone,
    a_complaint_in_words_fills_the_form_for_a_person_to_confirm,
);

#[test]
fn each_demo_of_a_lone_organisation_plays_to_its_end_and_again() {
    for who in ["administration", "operator"] {
        let folder = tempfile::tempdir().unwrap();
        for _ in 0..2 {
            let (status, printed) =
                outcome_of(quietband().args(["demo", "--play", "--alone", who]), folder.path());
            assert!(status == 0 && printed.contains("\nStatus: RESOLVED\n"), "{printed}");
            assert_has(&printed, &["letter.issued", "case.statement_recorded"]);
        }
    }
}

/// It sends by SMTP, and takes mail in as a mail server's pipe gives it.
pub struct Alone {
    pub user: Party,
    site: Site,
    process: Process,
    sent: Mailbox,
}

impl Alone {
    pub async fn found(who: &[&str], domain: &str) -> Self {
        let (mut site, address) = (Site::prepare(Stack::Embedded).await, free_address());
        let mut command = quietband();
        command.arg("add-manager").args(who).args(&site.options).args([
            "--with-token",
            "--name",
            "Duty desk",
        ]);
        let (status, printed) =
            outcome_of(command.args(["--email", &format!("desk@{domain}")]), &site.path(""));
        assert_eq!(status, 0, "{printed}");
        site.start_smtp().await;
        site.set("--smtp-url", &format!("smtp://{}", site.smtp_address));
        site.set("--mail-from", &format!("quietband@{domain}"));
        site.set("--reply-address", &format!("quietband@{domain}"));
        let process = Process::start(&site.server(&["--listen", &address]), &[], Clock::default())
            .await
            .unwrap();
        let user =
            Party::new(&format!("http://{address}"), &printed.lines().last().unwrap().into());
        Self { user, process, sent: Mailbox::new(site.path("maildir/new")), site }
    }

    /// An operator with one network and one ship on it.
    async fn operator() -> (Self, Value) {
        let it =
            Self::found(&["--operator", "Austral S.A. (fictional)"], "austral.example.org").await;
        let network = json!({ "name": "AUSTRAL-20W", "longitude": -20, "administration": "ARG" });
        let network = it.user.act("noteNetwork", network).await;
        let ship = json!({ "network": network, "name": "MV Pampero", "kind": "MARITIME", "mmsi": "999000777" });
        let ship = it.user.act("registerEsim", ship).await;
        (it, ship)
    }

    pub async fn report_austral(&self, model: &Installation) -> Value {
        let network = self.user.act("noteNetwork", austral()).await;
        let sweep = self.user.upload("sweep.csv", b"28250,-98".to_vec()).await.1["id"].take();
        let report =
            model.report(json!({ "suspect": { "network": network }, "attachments": [sweep] }));
        self.case_of(self.user.act("fileReport", report).await).await
    }

    async fn case_of(&self, report: Value) -> Value {
        self.settle().await;
        let query = "query ($id: ID!) { report(id: $id) { case { id } } }";
        self.user.ask(query, json!({ "id": report })).await["case"]["id"].take()
    }

    pub async fn settle(&self) {
        let runtime = &self.process.gateway.runtime;
        settle(&runtime.store, &runtime.clock).await.unwrap();
    }

    async fn write(&self, case: &Value, to: &str, kind: &str) -> Mail {
        self.settle().await;
        self.sent.take_new();
        let to = correspondent(&self.user, to).await;
        self.user
            .act("writeLetter", json!({ "case": case, "to": to, "kind": kind, "send": true }))
            .await;
        self.settle().await;
        only(self.sent.take_new())
    }

    /// The mail's identifier, and what its data file offers.
    async fn receive(&self, mail: &[u8]) -> Value {
        let file = self.site.path("incoming.eml");
        std::fs::write(&file, mail).unwrap();
        let mut pipe = quietband();
        pipe.args(["mail", "deliver", "--data"])
            .arg(self.site.path("data"))
            .stdin(std::fs::File::open(file).unwrap());
        assert!(
            tokio::task::spawn_blocking(move || pipe.status().unwrap()).await.unwrap().success()
        );
        self.settle().await;
        self.user.get("{ mails(first: 1) { nodes { id offer { status key } } } }").await["nodes"][0]
            .take()
    }

    async fn accept(&self, mail: &Value) -> Value {
        let query =
            "mutation ($mail: ID!) { acceptOffer(input: { mail: $mail }) { report { id } } }";
        let report =
            self.user.ask(query, json!({ "mail": mail["id"] })).await["report"]["id"].take();
        self.settle().await;
        report
    }

    async fn refusal_of(&self, mail: &Value) -> String {
        self.user.refused("acceptOffer", json!({ "mail": mail["id"] })).await
    }

    pub async fn stop(self) {
        self.settle().await;
        assert_eq!(parked::list(&self.process.gateway.runtime.store).await.unwrap(), []);
        self.process.stop().await.unwrap();
    }
}

pub fn mail_with(from: &str, subject: &str, data_file: &[u8]) -> Vec<u8> {
    format!(
        "From: {from}\nTo: quietband@example.org\nSubject: {subject}\nContent-Type: multipart/mixed; boundary=b\n\n\
         --b\n\nSee the file.\n--b\nContent-Type: application/json\nContent-Transfer-Encoding: base64\n\
         Content-Disposition: attachment; filename=quietband-letter.json\n\n{}\n--b--\n",
        BASE64_STANDARD.encode(data_file)
    )
    .into_bytes()
}

async fn two_installations_take_an_incident_to_silence_by_mail_alone(it: &mut Installation) {
    const SPAIN: &str = "quietband@spain.example.org";
    let spain = Alone::found(&["--organisation", "E"], "spain.example.org").await;
    let (austral, ship) = Alone::operator().await;
    let case = spain.report_austral(it).await;
    let report = spain.write(&case, "Austral (fictional)", "REPORT").await;
    let file = String::from_utf8(report.files()["quietband-letter.json"].clone()).unwrap();

    let changed = austral
        .receive(&mail_with(SPAIN, "Changed", file.replace("Harbour", "Airport").as_bytes()))
        .await;
    assert_eq!(changed["offer"]["status"], "ALTERED");
    assert_eq!(austral.refusal_of(&changed).await, "CONFLICT nothing-on-offer");
    let received = austral.receive(&report.whole).await;
    assert_eq!(received["offer"], json!({ "status": "READY", "key": "NEW" }));
    assert_eq!(austral.user.get("{ cases { nodes { id } } }").await["nodes"], json!([]));
    let twin = austral.case_of(austral.accept(&received).await).await;

    let facts = "reporter { symbol } observation { frequency periods { start end } } report { attachments { name } }";
    assert_eq!(austral.user.case(&twin, facts).await, spain.user.case(&case, facts).await);
    let replayed = austral.receive(&mail_with(SPAIN, "Again", file.as_bytes())).await;
    assert_eq!(replayed["offer"]["status"], "ACCEPTED");
    assert_eq!(austral.refusal_of(&replayed).await, "CONFLICT nothing-on-offer");

    austral.user.act("identifyTerminal", json!({ "case": twin, "esim": ship })).await;
    let order = json!({ "case": twin, "esim": ship, "action": "DISABLE_TRANSMISSION" });
    let order = austral.user.act("issueOrder", order).await;
    austral.user.act("confirmOrder", json!({ "order": order })).await;
    let answer = austral.write(&twin, "Spain", "ANSWER").await;
    assert_eq!(answer.to, SPAIN);
    let received = spain.receive(&answer.whole).await;
    assert_eq!(spain.user.status(&case).await, "TRACING");
    spain.accept(&received).await;

    let seen =
        spain.user.case(&case, "status statements { said esim { name mmsi } } orders { id }").await;
    let statement =
        json!({ "said": "SILENCED", "esim": { "name": "MV Pampero", "mmsi": "999000777" } });
    assert_eq!(seen, json!({ "status": "SILENCED", "statements": [statement], "orders": [] }));

    let impostor = Alone::found(&["--organisation", "E"], "spain.example.org").await;
    let forged =
        impostor.write(&impostor.report_austral(it).await, "Austral (fictional)", "REPORT").await;
    let forged = austral.receive(&forged.whole).await;
    assert_eq!(forged["offer"]["key"], "CHANGED");
    assert_eq!(austral.refusal_of(&forged).await, "CONFLICT key-has-changed");

    spain.user.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    let closing =
        austral.receive(&spain.write(&case, "Austral (fictional)", "CLOSING").await.whole).await;
    assert_eq!(closing["offer"], json!({ "status": "READY", "key": "KNOWN" }));
    austral.accept(&closing).await;
    assert_eq!(
        column(&austral.user.get("{ cases { nodes { status } } }").await, "/status"),
        ["RESOLVED"]
    );
    for each in [spain, austral, impostor] {
        each.stop().await;
    }
}

async fn a_complaint_in_words_fills_the_form_for_a_person_to_confirm(it: &mut Installation) {
    let (austral, _) = Alone::operator().await;
    let day = (it.clock.now() - TimeDelta::days(2)).date_naive();
    let words = format!(
        "From: Bureau du spectre <spectre@maroc.example.org>\nTo: noc@austral.example.org\nSubject: Brouillage\n\
         Content-Type: text/plain; charset=utf-8\n\nBonjour,\n\nNotre faisceau (35,7595 N 5,834 W) est brouillé sur 28,25 GHz \
         depuis le {day} 08:15 UTC.\n\nTél. +212 537 000 000"
    );
    let mail = austral.receive(words.as_bytes()).await;
    let complaint = json!({ "administration": "Morocco", "mail": mail["id"], "language": "FR" });

    let draft = austral.user.act("draftComplaint", complaint.clone()).await;

    assert_eq!(austral.user.act("draftComplaint", complaint).await, draft);
    assert_eq!(austral.user.get("{ cases { nodes { id } } }").await["nodes"], json!([]));
    let case =
        austral.case_of(austral.user.act("fileDraft", json!({ "draft": draft })).await).await;
    let seen = austral.user.case(&case, "reporter { symbol } report { recordedBy { name } } observation { frequency periods { start } }").await;
    assert_eq!(
        [&seen["reporter"]["symbol"], &seen["report"]["recordedBy"]["name"]],
        ["MRC", "Austral S.A. (fictional)"]
    );
    assert_eq!(seen["observation"]["frequency"], 28250.0);
    assert!(
        seen["observation"]["periods"][0]["start"]
            .as_str()
            .unwrap()
            .starts_with(&format!("{day}T08:15"))
    );
    let answer = austral.write(&case, "Morocco", "ANSWER").await;
    assert_eq!(answer.to, "spectre@maroc.example.org");
    assert_has(&answer.body, &["Administration : Maroc", "Nous accusons réception"]);
    austral.stop().await;
}
