use std::process::ExitCode;

/// The status for bad usage or input, which clap uses too.
const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    quietband::run().unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(BAD_USAGE)
    })
}
