//! Fuzzes the target that `TARGET` names, after writing its seeds into the working folder.

#![no_main]

use std::sync::LazyLock;

use quietband_fuzz::{TARGETS, Target};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = std::env::var("TARGET").unwrap_or_default();
    TARGETS.iter().find(|it| it.name == name).expect("there is no such target")
});

libfuzzer_sys::fuzz_target!(
    init: for (number, seed) in TARGET.seeds.iter().enumerate() {
        std::fs::write(format!("seed-{number}"), seed).expect("cannot write a seed");
    },
    |input: &[u8]| { (TARGET.check)(input); }
);
