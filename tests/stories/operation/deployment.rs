//! The files in `infra/deploy`.

use std::{fs, net::IpAddr, process::Command};

use reqwest::{Certificate, StatusCode};

use crate::harness::*;

#[test]
#[ignore = "needs the programs that tests/run installs"]
fn the_package_plays_the_demo_and_the_units_and_container_files_are_valid() {
    output_of(Command::new(repository().join("tests/package")).arg(quietband().get_program()));
}

#[test]
fn every_variable_in_the_deployment_files_is_an_option() {
    let options = fs::read_to_string(repository().join("schema/commands.txt")).unwrap();
    let mut search = Command::new("grep");
    let variables = output_of(
        search.args(["-rhoE", "QUIETBAND_[A-Z_]+"]).arg(repository().join("infra/deploy")),
    );
    for variable in variables.lines() {
        let option = variable["QUIETBAND_".len()..]
            .trim_end_matches("_FILE")
            .to_lowercase()
            .replace('_', "-");
        assert!(options.contains(&format!(" --{option}\n")), "{variable}");
    }
}

/// The example, on other ports and with the site's certificate.
async fn start_nginx(it: &Installation, address: &str) -> Program {
    certify(&it.site.path(""));
    let (folder, example) =
        (it.site.path("").display().to_string(), repository().join("infra/deploy/nginx.conf"));
    let example = fs::read_to_string(example)
        .unwrap()
        .replace("listen 443", &format!("listen {address}"))
        .replace("127.0.0.1:8169", it.address())
        .replace("/var/log/nginx/", &folder)
        .replace("/etc/quietband/", &folder);
    let scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
        .map(|it| format!("{it}_temp_path {it};"));
    let whole = format!(
        "daemon off; master_process off; pid pid; events {{}} http {{ {} {example} }}",
        scratch.concat()
    );
    fs::write(it.site.path("nginx.conf"), whole).unwrap();
    let mut nginx = Command::new("/usr/sbin/nginx");
    let nginx = Program::start(
        nginx.args(["-e", "stderr", "-p", &folder, "-c", "nginx.conf"]),
        it.site.path("nginx.log"),
    );
    until("nginx", async || std::net::TcpStream::connect(address).ok()).await;
    nginx
}

#[tokio::test]
#[ignore = "needs the programs that tests/run installs"]
async fn behind_nginx_each_client_has_its_own_limit_and_none_can_pass_for_another() {
    tell(
        Stack::Embedded,
        &["--trusted-proxy=127.0.0.1", "--rate-limit=1", "--rate-burst=5"],
        async |it| {
            let address = free_address();
            let (_nginx, proxy) = (start_nginx(it, &address).await, format!("https://{address}"));
            let certificate =
                Certificate::from_pem(&fs::read(it.site.path("certificate.pem")).unwrap()).unwrap();
            let from = |host: u8| {
                let client =
                    reqwest::Client::builder().no_proxy().tls_certs_only([certificate.clone()]);
                client.local_address(IpAddr::from([127, 0, 0, host])).build().unwrap()
            };
            let status = async |host, url: &str| from(host).get(url).send().await.unwrap().status();

            for (host, url) in [(2, &proxy), (3, &it.url)] {
                let (client, mut posed_as) = (from(host), 0_u8);
                until("a refusal", async || {
                    posed_as = posed_as.wrapping_add(1);
                    let request = client
                        .get(format!("{url}/sign-in"))
                        .header("x-forwarded-for", format!("192.0.2.{posed_as}"));
                    Some(request.send().await.unwrap())
                        .filter(|it| it.status() == StatusCode::TOO_MANY_REQUESTS)
                })
                .await;
            }
            // With the clock set back, no bucket drains.
            it.clock.advance(chrono::TimeDelta::seconds(-100));
            assert_eq!(status(2, &format!("{}/sign-in", it.url)).await, 429);
            assert_eq!(status(4, &format!("{proxy}/sign-in")).await, 200);
            assert_eq!(status(4, &format!("{proxy}/metrics")).await, 404);

            let upgrade = [
                ("connection", "upgrade"),
                ("upgrade", "websocket"),
                ("sec-websocket-version", "13"),
                ("sec-websocket-key", "cXVpZXRiYW5kLXRlc3QtMQ=="),
                ("sec-websocket-protocol", "graphql-transport-ws"),
            ];
            let socket = upgrade
                .iter()
                .fold(from(4).get(format!("{proxy}/graphql")), |it, (name, value)| {
                    it.header(*name, *value)
                });
            assert_eq!(socket.send().await.unwrap().status(), 101);
        },
    )
    .await;
}
