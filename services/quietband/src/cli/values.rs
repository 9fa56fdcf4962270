//! Reads the values of options, and says what was expected.

use std::{
    net::{IpAddr, SocketAddr},
    time::Duration,
};

use chrono::TimeDelta;
use ipnet::IpNet;
use quietband_schema::{Service, id::MessageId};
use url::Url;

pub fn service(name: &str) -> Result<Service, String> {
    let known: Vec<_> = Service::ALL.iter().map(Service::to_string).collect();
    name.parse().map_err(|_| format!("expected one of {}", known.join(", ")))
}

pub fn message_id(text: &str) -> Result<MessageId, &'static str> {
    text.parse().map_err(|_| "expected an identifier that `quietband parked list` printed")
}

pub fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let resolved =
        std::net::ToSocketAddrs::to_socket_addrs(text).ok().and_then(|mut all| all.next());
    resolved.ok_or("expected HOST:PORT, such as 127.0.0.1:8169")
}

pub fn site(text: &str) -> Result<Url, &'static str> {
    let is_origin = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && url.as_str() == url.origin().ascii_serialization() + "/"
    };
    text.parse()
        .ok()
        .filter(is_origin)
        .ok_or("expected https://HOST or https://HOST:PORT, with no path")
}

pub fn duration(text: &str) -> Result<Duration, &'static str> {
    const YEAR: Duration = Duration::from_secs(366 * 24 * 3600);
    let parsed =
        humantime::parse_duration(text).ok().filter(|time| !time.is_zero() && *time <= YEAR);
    parsed.ok_or("expected a time of up to a year, such as 30s, 15m or 24h")
}

pub fn deadline(text: &str) -> Result<TimeDelta, &'static str> {
    TimeDelta::from_std(duration(text)?).map_err(|_| "too long")
}

pub fn block(text: &str) -> Result<IpNet, &'static str> {
    let alone = |_| text.parse::<IpAddr>().map(IpNet::from);
    text.parse().or_else(alone).map_err(|_| "expected an address or a block, such as 10.1.0.0/16")
}
