//! The `registry` service: the standing facts against which a case is judged. It writes
//! every registry, and never overwrites one: each change adds a version, with its log entry.

mod agreements;
mod authorizations;
mod change;
mod contact_points;
mod correspondents;
mod examinations;
mod files;
mod import;
mod networks;
mod organisations;
mod terminals;
mod territories;

pub use organisations::{found, found_operator};
use quietband_runtime::Router;
use quietband_schema::Service;

pub fn router() -> Router {
    Router::new(Service::Registry)
        .command(organisations::register_administration)
        .command(organisations::register_operator)
        .command(organisations::require_second_factor)
        .command(networks::register)
        .command(networks::update)
        .command(networks::set_envelopes)
        .command(networks::commit)
        .command(networks::withdraw_commitment)
        .command(terminals::register_type)
        .command(terminals::register)
        .command(terminals::update)
        .command(contact_points::add)
        .command(contact_points::remove)
        .command(correspondents::save)
        .command(correspondents::note_network)
        .command(correspondents::note_complainant)
        .command(authorizations::grant)
        .command(authorizations::accept)
        .command(authorizations::suspend)
        .command(authorizations::reinstate)
        .command(authorizations::revoke)
        .command(agreements::propose)
        .command(agreements::accept)
        .command(agreements::amend)
        .command(agreements::refuse)
        .command(agreements::end)
        .command(territories::set_area)
        .command(territories::declare_services)
        .command(territories::set_feeder_links)
        .command(examinations::submit)
        .command(examinations::conclude)
        .command(examinations::publish)
        .command(import::run)
        .on_timer(|work, agreement| Box::pin(agreements::look_at(work, agreement)))
}
