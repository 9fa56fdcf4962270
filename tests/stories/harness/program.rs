use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    process::{Child, Command, ExitStatus, Stdio},
};

use quietband_schema::Service;

use super::{Installation, free_address, http, until};

/// The shipped binary, with no option inherited from the environment.
pub fn quietband() -> Command {
    let other_build = std::env::var_os("QUIETBAND_BINARY");
    let mut command = Command::new(other_build.unwrap_or(env!("CARGO_BIN_EXE_quietband").into()));
    command.env_clear();
    command
}

/// The exit status, and all that was printed.
pub fn outcome_of(command: &mut Command, folder: &Path) -> (i32, String) {
    let output = command.current_dir(folder).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

/// The same of `quietband` with these words, for a story whose installation runs on this thread.
pub async fn run(line: &str) -> (i32, String) {
    let mut command = quietband();
    command.args(line.split(' '));
    tokio::task::spawn_blocking(move || outcome_of(&mut command, &std::env::temp_dir()))
        .await
        .unwrap()
}

/// Starts `quietband serve` for some services or for all, and waits until it is ready. It trusts
/// the site's `certificate.pem`, if there is one.
pub async fn serve(it: &Installation, services: &[Service]) -> Program {
    let has_gateway = services.is_empty() || services.contains(&Service::Gateway);
    serve_at(it, services, &if has_gateway { it.address().to_owned() } else { free_address() }, &[])
        .await
}

pub async fn serve_at(
    it: &Installation,
    services: &[Service],
    address: &str,
    more: &[&str],
) -> Program {
    let names = Vec::from_iter(services.iter().map(Service::to_string));
    let (mut command, certificate) = (quietband(), it.site.path("certificate.pem"));
    command.envs(certificate.exists().then_some(("SSL_CERT_FILE", certificate)));
    command.arg("serve").args(&names).args(&it.site.options).args(more);
    command.args(["--listen", address, "--log-format=json"]).env("QUIETBAND_RATE_LIMIT", "0");
    let log = it.site.path(&format!("{} at {address}.log", names.join(" ")));
    let program = Program::start(&mut command, log);
    wait_for_readiness(&format!("http://{address}"), 200).await;
    program
}

pub async fn wait_for_readiness(url: &str, status: u16) {
    let (client, probe) = (http(), format!("{url}/readyz"));
    until(&probe, async || client.get(&probe).send().await.ok().filter(|it| it.status() == status))
        .await;
}

/// A real process, which is killed when the test lets go of it.
pub struct Program {
    child: Child,
    log: PathBuf,
}

impl Program {
    pub fn start(command: &mut Command, log: PathBuf) -> Self {
        let child = command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(File::create(&log).unwrap())
            .spawn()
            .unwrap();
        Self { child, log }
    }

    pub fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap()
    }

    pub fn is_running(&mut self) -> bool {
        self.child.try_wait().unwrap().is_none()
    }

    pub fn signal(&self, name: &str) {
        let id = self.child.id().to_string();
        assert!(Command::new("kill").args(["-s", name, &id]).status().unwrap().success());
    }

    /// With `SIGKILL`. Once this returns, its address is free.
    pub fn kill(&mut self) {
        // It may have ended already.
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }

    /// The most that it has had resident.
    pub fn peak_mebibytes(&self) -> u64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let peak = status.split_whitespace().skip_while(|word| *word != "VmHWM:").nth(1);
        peak.unwrap().parse::<u64>().unwrap() >> 10
    }

    /// Asks it to stop, as a service manager does.
    pub async fn terminate(&mut self) -> ExitStatus {
        self.signal("TERM");
        until("the process to end", async || self.child.try_wait().unwrap()).await
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        self.kill();
        if std::thread::panicking() {
            let log = fs::read_to_string(&self.log).unwrap_or_default();
            let lines = Vec::from_iter(log.lines());
            let last = &lines[lines.len().saturating_sub(40)..];
            eprintln!("--- {}\n{}", self.log.display(), last.join("\n"));
        }
    }
}
