//! What a host does with an installation, and what the installation stands up to.

mod backups;
mod deployment;
mod doctor;
mod metrics;
mod overload;
mod tls;

pub use metrics::metric;
