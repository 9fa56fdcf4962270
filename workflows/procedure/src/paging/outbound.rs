//! Where a webhook may lead. Any manager can enter one, so it must not reach the host's own network.

use std::net::{IpAddr, Ipv4Addr};

use ipnet::IpNet;
use quietband_schema::{reason, refusal::Reason};
use url::{Host, Url};

/// IPv4's special purposes (the IANA registry), with multicast and the reserved rest.
const SPECIAL_V4: [&str; 14] = [
    "0.0.0.0/8",
    "10.0.0.0/8",
    "100.64.0.0/10",
    "127.0.0.0/8",
    "169.254.0.0/16",
    "172.16.0.0/12",
    "192.0.0.0/24",
    "192.0.2.0/24",
    "192.88.99.0/24",
    "192.168.0.0/16",
    "198.18.0.0/15",
    "198.51.100.0/24",
    "203.0.113.0/24",
    "224.0.0.0/3",
];
/// The one block of IPv6 that is given out, and the parts of it that are tunnels or examples.
const GLOBAL_V6: [&str; 1] = ["2000::/3"];
const SPECIAL_V6: [&str; 4] = ["2001::/23", "2001:db8::/32", "2002::/16", "3fff::/20"];
/// NAT64 ends in the IPv4 address that it leads to.
const TRANSLATED_V6: [&str; 1] = ["64:ff9b::/96"];

/// `allowed` are the installation's exceptions. Only they may be reached without TLS.
pub fn permits(address: IpAddr, with_tls: bool, allowed: &[IpNet]) -> bool {
    let address = address.to_canonical();
    allowed.iter().any(|net| net.contains(&address)) || (with_tls && is_public(address))
}

/// What can be told from the text alone. A name is judged by its addresses, each time it is dialled.
pub fn target(typed: &str, allowed: &[IpNet]) -> Result<Url, Reason> {
    let is_web =
        |url: &Url| matches!(url.scheme(), "http" | "https") && url.as_str().len() <= 2_000;
    let url =
        Url::parse(typed.trim()).ok().filter(is_web).ok_or(reason!("webhook-url-unreadable"))?;
    let with_tls = url.scheme() == "https";
    let holds = match url.host() {
        Some(Host::Ipv4(address)) => permits(address.into(), with_tls, allowed),
        Some(Host::Ipv6(address)) => permits(address.into(), with_tls, allowed),
        _ => with_tls || !allowed.is_empty(),
    };
    holds.then_some(url).ok_or(reason!("webhook-not-public"))
}

fn is_public(address: IpAddr) -> bool {
    let within = |nets: &[&str]| {
        nets.iter().flat_map(|net| net.parse::<IpNet>()).any(|net| net.contains(&address))
    };
    match address {
        IpAddr::V4(_) => !within(&SPECIAL_V4),
        IpAddr::V6(six) if within(&TRANSLATED_V6) => {
            is_public(Ipv4Addr::from_bits(six.to_bits() as u32).into())
        }
        IpAddr::V6(_) => within(&GLOBAL_V6) && !within(&SPECIAL_V6),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_block_can_be_read() {
        for net in [&SPECIAL_V4[..], &GLOBAL_V6, &SPECIAL_V6, &TRANSLATED_V6].concat() {
            assert_eq!(net.parse::<IpNet>().unwrap().trunc().to_string(), net);
        }
    }

    #[test]
    fn private_and_link_local_addresses_are_refused_however_they_are_written() {
        for host in [
            "10.1.2.3",
            "172.31.255.255",
            "192.168.0.1",
            "169.254.1.1",
            "100.64.0.1",
            "127.0.0.1",
            "0.0.0.0",
            "255.255.255.255",
            "2130706433",
            "0x7f.1",
            "017700000001",
            "[::1]",
            "[::]",
            "[fe80::1]",
            "[fd00::1]",
            "[::ffff:10.0.0.1]",
            "[64:ff9b::a00:1]",
            "[2002:a00:1::]",
            "[ff02::1]",
        ] {
            assert_eq!(
                target(&format!("https://{host}/"), &[]).unwrap_err().id,
                "webhook-not-public",
                "{host}"
            );
        }
        for public in ["172.32.0.1", "2600::1", "64:ff9b::ac20:1", "::ffff:172.32.0.1"] {
            let address = public.parse().unwrap();
            assert!(permits(address, true, &[]) && !permits(address, false, &[]), "{public}");
        }
    }

    #[test]
    fn the_installation_can_allow_a_block_and_that_alone() {
        let allowed = ["10.1.0.0/16".parse().unwrap()];
        assert!(target("http://10.1.2.3/page", &allowed).is_ok());
        assert!(target("https://10.2.2.3/page", &allowed).is_err());
        assert!(target("https://pager.example.org", &[]).is_ok());
        assert!(target("http://pager.example.org", &[]).is_err());
        assert_eq!(
            target("file:///etc/passwd", &allowed).unwrap_err().id,
            "webhook-url-unreadable"
        );
    }
}
