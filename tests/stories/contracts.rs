//! What outside programs are written against is committed in `schema/`, and cannot drift.

use async_graphql::parser::{
    parse_schema,
    types::{TypeKind, TypeSystemDefinition},
};
use clap::CommandFactory;
use quietband_schema::log::Entry;

use crate::harness::{assert_committed, output_of, repository};

#[test]
fn the_graphql_schema_is_the_committed_one() {
    assert_committed("schema/quietband.graphql", &quietband_api::sdl());
}

#[test]
fn the_event_schema_is_the_committed_one() {
    assert_committed(
        "schema/events.json",
        &format!("{:#}\n", schemars::schema_for!(Entry).as_value()),
    );
}

#[test]
fn the_commands_and_their_options_are_the_committed_ones() {
    fn list(command: &clap::Command, above: &str) -> String {
        let name = format!("{above}{}", command.get_name());
        let options =
            command.get_arguments().filter_map(|it| Some(format!("{name} --{}\n", it.get_long()?)));
        let below = command.get_subcommands().map(|it| list(it, &format!("{name} ")));
        [format!("{name}\n")].into_iter().chain(options).chain(below).collect()
    }
    assert_committed("schema/commands.txt", &list(&quietband::cli::Cli::command(), ""));
}

#[test]
fn every_type_field_and_value_is_described() {
    let mut undescribed = Vec::new();
    for definition in parse_schema(quietband_api::sdl()).unwrap().definitions {
        let TypeSystemDefinition::Type(definition) = definition else { continue };
        let definition = definition.node;
        let mut members = match definition.kind {
            TypeKind::Object(it) => {
                it.fields.into_iter().map(|f| (f.node.name, f.node.description)).collect()
            }
            TypeKind::InputObject(it) => {
                it.fields.into_iter().map(|f| (f.node.name, f.node.description)).collect()
            }
            TypeKind::Enum(it) => {
                it.values.into_iter().map(|v| (v.node.value, v.node.description)).collect()
            }
            _ => Vec::new(),
        };
        members.push((definition.name.clone(), definition.description));
        undescribed.extend(
            members
                .into_iter()
                .filter(|(_, text)| text.is_none())
                .map(|(name, _)| format!("{}.{name}", definition.name)),
        );
    }
    assert_eq!(undescribed, [""; 0]);
}

#[test]
fn every_test_that_the_resolutions_table_cites_exists() {
    let table = std::fs::read_to_string(repository().join("docs/resolution-169.md")).unwrap();
    let cited =
        Vec::from_iter(table.lines().filter_map(|row| row.strip_suffix("` |")?.rsplit('`').next()));
    let mut search = std::process::Command::new("grep");
    search.args([
        "-rhoE",
        "--include=*.rs",
        r"fn \w+",
        "tests/stories",
        "workflows",
        "services",
        "infra",
    ]);
    let functions = output_of(search.current_dir(repository()));
    let is_missing = |name: &&&str| !functions.lines().any(|it| it[3..] == ***name);
    assert!(!cited.is_empty());
    assert_eq!(Vec::from_iter(cited.iter().filter(is_missing)), [&""; 0]);
}

/// `test = false` spares compiling a library twice, and would silence a unit test that is added later.
#[test]
fn no_unit_test_is_in_a_library_whose_tests_are_switched_off() {
    let having = |pattern: &str, files: &str| {
        let mut search = std::process::Command::new("grep");
        search.args([
            "-rlzP",
            "--include",
            files,
            pattern,
            "infra",
            "schema",
            "services",
            "workflows",
        ]);
        output_of(search.current_dir(repository()))
    };
    let tested = having(r"#\[(tokio::)?test\b", "*.rs");
    for manifest in having(r"\[lib\][^\[]*\ntest = false", "Cargo.toml").lines() {
        let source = manifest.replace("Cargo.toml", "src/");
        assert_eq!(tested.lines().find(|file| file.starts_with(&source)), None, "see {manifest}");
    }
}
