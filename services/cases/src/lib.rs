//! The `cases` service: resolves 4. It opens a case for each report, takes the parties' steps, and
//! writes each party's view of the case, which is all that the gateway ever reads.

mod commands;
mod correspondents;
mod dealings;
mod dossier;
mod intake;
mod leads;
mod reactions;
mod views;

use quietband_runtime::Router;
use quietband_schema::Service;

pub fn router() -> Router {
    Router::new(Service::Cases)
        .command(commands::acknowledge)
        .command(commands::identify_terminal)
        .command(commands::rule_out_terminal)
        .command(commands::withdraw_terminal)
        .command(commands::answer_mute_test)
        .command(commands::request_order)
        .command(commands::report_persistence)
        .command(commands::rule_out_network)
        .command(commands::ask_network)
        .command(commands::resolve)
        .command(commands::reopen)
        .command(dealings::post_message)
        .command(dealings::request_information)
        .command(dealings::answer_information_request)
        .command(dealings::add_party)
        .command(dealings::set_direct_dealing)
        .command(dealings::link)
        .command(dealings::request_assistance)
        .command(dealings::act_on_assistance)
        .command(correspondents::record_statement)
        .on_entry(|work, entry| Box::pin(reactions::to_entry(work, entry)))
        .on_timer(|work, case| Box::pin(reactions::to_deadline(work, case)))
}
