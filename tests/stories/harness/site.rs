//! The folder, database, queues and mail server of one test.

use std::{
    net::TcpListener,
    path::{Path, PathBuf},
    process::Command,
    sync::{
        LazyLock,
        atomic::{AtomicU32, Ordering},
    },
};

use clap::Parser;
use quietband::cli::{Action, Cli, Server};
use quietband_schema::secret::legible_code;
use sea_orm::{ConnectionTrait, Database};
use tempfile::TempDir;

use super::{Program, mail::Mailbox, repository, until};

#[derive(Clone, Copy, PartialEq)]
pub enum Stack {
    Embedded,
    Distributed,
}

pub struct Site {
    pub options: Vec<String>,
    pub mailbox: Mailbox,
    pub smtp: Option<Program>,
    pub smtp_address: String,
    folder: TempDir,
}

impl Site {
    pub async fn prepare(stack: Stack) -> Self {
        let folder = TempDir::new().unwrap();
        let mail = folder.path().join(if stack == Stack::Embedded {
            "data/mailbox"
        } else {
            "maildir/new"
        });
        let mut site = Self {
            options: Vec::new(),
            mailbox: Mailbox::new(mail),
            smtp: None,
            smtp_address: free_address(),
            folder,
        };
        site.set("--data", site.path("data").to_str().unwrap());
        if stack == Stack::Distributed {
            let (name, url) = new_database().await;
            site.set("--database-url", &url);
            site.set("--amqp-url", &server("QUIETBAND_TEST_AMQP"));
            site.set("--amqp-prefix", &name);
            site.set("--smtp-url", &format!("smtp://{}", site.smtp_address));
            site.start_smtp().await;
        }
        site
    }

    pub fn set(&mut self, option: &str, value: &str) {
        self.take(option);
        self.options.push(format!("{option}={value}"));
    }

    pub fn get(&self, option: &str) -> Option<&str> {
        self.options.iter().find_map(|given| given.strip_prefix(option)?.strip_prefix('='))
    }

    /// Removes an option, and returns its value.
    pub fn take(&mut self, option: &str) -> Option<String> {
        let place =
            self.options.iter().position(|given| given.split('=').next() == Some(option))?;
        Some(self.options.remove(place).split_once('=')?.1.to_owned())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn server(&self, more: &[&str]) -> Server {
        let arguments = ["quietband", "serve"]
            .into_iter()
            .chain(self.options.iter().map(String::as_str))
            .chain(more.iter().copied());
        let Action::Serve(serve) = Cli::parse_from(arguments).action else { unreachable!() };
        serve.server
    }

    pub async fn start_smtp(&mut self) {
        self.start_smtp_with(&["-c", "mail_server.Maildir"]).await;
    }

    pub async fn start_smtp_with(&mut self, options: &[&str]) {
        self.smtp = None;
        let mut listener = Command::new("/usr/bin/python3");
        listener
            .args(["-m", "aiosmtpd", "-n", "-l", &self.smtp_address])
            .args(options)
            .env("PYTHONPATH", repository().join("tests/stories/harness"))
            .env("PYTHONDONTWRITEBYTECODE", "1")
            .arg(self.path("maildir"));
        self.smtp = Some(Program::start(&mut listener, self.path("smtp.log")));
        until("the SMTP listener", async || std::net::TcpStream::connect(&self.smtp_address).ok())
            .await;
    }
}

/// The name and the URL of an empty one.
pub async fn new_database() -> (String, String) {
    let name = format!("story_{}", legible_code::<10>().to_lowercase());
    let postgres = server("QUIETBAND_TEST_POSTGRES");
    let admin = Database::connect(&postgres).await.unwrap();
    admin.execute_unprepared(&format!("CREATE DATABASE {name}")).await.unwrap();
    admin.close().await.unwrap();
    let url = format!("{}/{name}", postgres.rsplit_once('/').unwrap().0);
    (name, url)
}

fn server(variable: &str) -> String {
    std::env::var(variable).unwrap_or_else(|_| panic!("{variable} is not set: use tests/run"))
}

/// A loopback address that is free now. It lies below the ports that the system hands out, so it
/// stays free while a server on it restarts. No two tests get the same.
pub fn free_address() -> String {
    static NEXT: LazyLock<AtomicU32> = LazyLock::new(|| fastrand::u32(..20_000).into());
    let candidates =
        std::iter::repeat_with(|| 10_000 + NEXT.fetch_add(1, Ordering::Relaxed) % 20_000);
    candidates
        .map(|port| format!("127.0.0.1:{port}"))
        .find(|address| TcpListener::bind(address).is_ok())
        .unwrap()
}

pub fn openssl(folder: &Path, arguments: &str) -> String {
    output_of(Command::new("openssl").current_dir(folder).args(arguments.split(' ')))
}

/// Writes a `certificate.pem` for 127.0.0.1, and its `key.pem`.
pub fn certify(folder: &Path) {
    let names = "-subj /CN=test -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE";
    openssl(
        folder,
        &format!("req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out certificate.pem {names}"),
    );
}

/// A server of `tests/servers` that one test has to itself, by its kind and its folder.
pub struct OwnServer(pub &'static str, pub PathBuf);

impl OwnServer {
    /// Returns its URL.
    pub fn start(&self) -> String {
        self.ask("start")
    }

    pub fn stop(&self) {
        self.ask("stop");
    }

    fn ask(&self, action: &str) -> String {
        output_of(
            Command::new(repository().join("tests/servers"))
                .arg(format!("{action}-{}", self.0))
                .arg(&self.1),
        )
    }
}

impl Drop for OwnServer {
    fn drop(&mut self) {
        self.stop();
    }
}

/// What a program printed. It must succeed.
pub fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().trim().to_owned()
}

/// Asks another implementation of a standard what it makes of our output.
pub fn second_opinion(question: &[&str]) -> String {
    let tests = repository().join("tests");
    output_of(
        Command::new(tests.join(".python/bin/python"))
            .arg(tests.join("stories/harness/second_opinion.py"))
            .args(question),
    )
}
