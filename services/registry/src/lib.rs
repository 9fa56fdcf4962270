//! The `registry` service: the standing facts against which a case is judged. It writes
//! organisations, networks, contact points, terminals and authorizations.

mod authorizations;
mod contact_points;
mod networks;
mod organisations;

pub use organisations::found;
use quietband_runtime::Router;
use quietband_schema::Service;

pub fn router() -> Router {
    Router::new(Service::Registry)
        .command(organisations::register_administration)
        .command(organisations::register_operator)
        .command(organisations::require_second_factor)
        .command(networks::register_network)
        .command(networks::register_esim)
        .command(contact_points::add)
        .command(contact_points::remove)
        .command(authorizations::grant)
        .command(authorizations::accept)
        .command(authorizations::revoke)
}
