use std::process::ExitCode;

/// The system's took a tenth of the time under load.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The status for bad usage or input, which clap uses too.
const BAD_USAGE: u8 = 2;

fn main() -> ExitCode {
    quietband::run().unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(BAD_USAGE)
    })
}
