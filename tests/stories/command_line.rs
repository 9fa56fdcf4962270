use std::{fs, process::Command};

use crate::harness::*;

fn add_manager(symbol: &str) -> Command {
    let mut command = quietband();
    command.args([
        "add-manager",
        "--organisation",
        symbol,
        "--name",
        "Desk",
        "--email",
        "desk@example.org",
    ]);
    command
}

#[test]
fn the_demo_plays_an_incident_to_its_end_and_again_on_the_same_data() {
    let folder = tempfile::tempdir().unwrap();
    let described = || {
        serde_json::from_slice::<Value>(
            &fs::read(folder.path().join("quietband-demo/demo.json")).unwrap(),
        )
        .unwrap()
    };
    let play = || {
        let (status, printed) = outcome_of(quietband().args(["demo", "--play"]), folder.path());
        assert!(
            status == 0
                && printed.contains("order.confirmed")
                && printed.ends_with("Status: RESOLVED\n"),
            "{printed}"
        );
        described()["tokens"].take()
    };
    let tokens = play();
    for role in ["reporter", "authorizer", "notifier", "operator", "ncmc", "bureau", "outsider"] {
        assert!(tokens[role].is_string(), "{role}");
    }
    assert_eq!(play(), tokens);
}

#[tokio::test]
async fn a_running_demo_is_not_disturbed_by_a_second() {
    let folder = tempfile::tempdir().unwrap();
    let mut demo = quietband();
    let _running = Program::start(
        demo.args(["demo", "--listen", "127.0.0.1:0"]).current_dir(&folder),
        folder.path().join("log"),
    );
    let described = || fs::read(folder.path().join("quietband-demo/demo.json")).ok();
    let before = until("the demo", async || described()).await;

    let (status, printed) =
        outcome_of(quietband().args(["demo", "--listen", "127.0.0.1:0"]), folder.path());
    assert!(status == 2 && printed.contains("already running"), "{printed}");
    assert_eq!(outcome_of(quietband().args(["demo", "--play"]), folder.path()).0, 0);
    assert_eq!(described(), Some(before));
}

#[test]
fn check_takes_its_options_from_the_same_sources_and_exits_1_on_a_breach() {
    let mut check = quietband();
    check.args(["check", "examples/voyage.csv"]).env("QUIETBAND_STATION", "examples/ship.toml");
    let (status, printed) = outcome_of(&mut check, &repository());
    assert!(status == 1 && printed.contains("within 70 km of E from 08:36 to 11:30"), "{printed}");
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn the_demo_plays_on_the_distributed_stack() {
    let site = Site::prepare(Stack::Distributed).await;
    let (status, printed) =
        outcome_of(quietband().args(["demo", "--play"]).args(&site.options), &site.path(""));
    assert!(status == 0 && printed.ends_with("Status: RESOLVED\n"), "{printed}");
}

#[tokio::test]
async fn one_command_starts_a_real_installation_on_which_the_demo_refuses_to_run() {
    let folder = tempfile::tempdir().unwrap();
    let (status, printed) = outcome_of(&mut add_manager("XYZ"), folder.path());
    assert!(status == 2 && printed.contains("not the ITU symbol"), "{printed}");

    let (status, printed) = outcome_of(add_manager("BR").arg("--with-token"), folder.path());
    assert!(status == 0 && printed.contains("http://127.0.0.1:8169/password/"), "{printed}");

    let address = free_address();
    let mut serve = quietband();
    let _server = Program::start(
        serve.args(["serve", "--listen", &address]).current_dir(&folder),
        folder.path().join("log"),
    );
    let manager = Party::new(&format!("http://{address}"), &printed.lines().last().unwrap().into());
    let directory = "{ organisations { nodes { symbol } } }";
    let known =
        until("the server", async || manager.client.ask(directory, Value::Null).await.ok()).await;
    assert_eq!(column(&known, "/symbol"), ["BR"]);

    let (status, printed) =
        outcome_of(quietband().args(["demo", "--play", "--data", "quietband-data"]), folder.path());
    assert!(status == 2 && printed.contains("did not seed this database"), "{printed}");
    assert_eq!(outcome_of(quietband().args(["parked", "list"]), folder.path()), (0, String::new()));
}

#[test]
fn an_option_comes_from_the_command_line_then_a_variable_then_a_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("site.toml"),
        "\u{feff}public_url = \"https://toml.example.org\"\r\nrate-limit = 5\r\n",
    )
    .unwrap();
    fs::write(folder.path().join("secret"), "https://file.example.org\n").unwrap();
    let mut command = add_manager("F");
    let expect = |command: &mut Command, source: &str| {
        let (_, printed) = outcome_of(command, folder.path());
        assert!(printed.contains(&format!("https://{source}.example.org/password/")), "{printed}");
    };
    expect(command.args(["--config", "site.toml"]).env("QUIETBAND_PUBLIC_URL", ""), "toml");
    expect(command.env("QUIETBAND_PUBLIC_URL_FILE", "secret"), "file");
    expect(command.env("QUIETBAND_PUBLIC_URL", "https://variable.example.org"), "variable");
    expect(command.args(["--public-url", "https://line.example.org"]), "line");
}

#[test]
fn bad_usage_exits_2_names_its_cause_and_shows_no_password() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("typo.toml"), "lisen = \"x\"").unwrap();
    fs::write(folder.path().join("torn.toml"), "\nsmtp-url = \"smtp://me:hunter2@").unwrap();
    fs::write(folder.path().join("vague.toml"), "ncmc-deadline = \"soon\"").unwrap();
    for (arguments, cause) in [
        ("serve --config vague.toml", "comes from ncmc-deadline in vague.toml"),
        ("serve cases", "need --amqp-url"),
        ("serve audits", "expected one of gateway"),
        ("serve --config typo.toml", "lisen: there is no such option"),
        ("serve --config torn.toml", "line 2"),
        ("serve --ncmc-deadline soon", "such as 30s"),
        (
            "serve --listen 127.0.0.1:0 --database-url mysql://me:hunter2@127.0.0.1",
            "--database-url: expected postgres://",
        ),
        (
            "serve --listen 127.0.0.1:0 --smtp-url imap://me:hunter2@127.0.0.1",
            "--smtp-url: expected",
        ),
    ] {
        let (status, printed) = outcome_of(quietband().args(arguments.split(' ')), folder.path());
        assert!(
            status == 2 && printed.contains(cause) && !printed.contains("hunter2"),
            "{arguments}: {printed}"
        );
    }
}

#[test]
fn a_command_for_the_host_starts_no_installation_in_an_empty_folder() {
    let folder = tempfile::tempdir().unwrap();
    for line in [
        "parked list",
        "erase --person a@example.org",
        "audit rotate-key",
        "audit accept-restore",
        "backup --out copy",
    ] {
        let (status, printed) =
            outcome_of(quietband().args(line.split(' ')).arg("--data=."), folder.path());
        assert!(
            status == 2 && printed.contains("there is no installation in ."),
            "{line}: {printed}"
        );
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn bash_completes_a_command_and_each_command_has_a_man_page() {
    let folder = tempfile::tempdir().unwrap();
    let script = outcome_of(quietband().args(["completions", "bash"]), folder.path()).1;
    fs::write(folder.path().join("script"), script).unwrap();
    let press_tab = ". ./script; COMP_WORDS=(quietband bac) COMP_CWORD=1; \
        _quietband quietband bac quietband; echo ${COMPREPLY[*]}";
    assert_eq!(
        outcome_of(Command::new("bash").args(["-c", press_tab]), folder.path()).1,
        "backup\n"
    );

    assert_eq!(outcome_of(quietband().args(["man", "man1"]), folder.path()), (0, String::new()));
    let page = fs::read_to_string(folder.path().join("man1/quietband-audit-verify.1")).unwrap();
    assert!(page.contains("VERIFIER_KEY"), "{page}");
}
