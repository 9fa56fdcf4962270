//! Gives every option three more sources. The command line wins over a variable, and a variable
//! over the TOML file. Either of those can name a file that holds the value, for secrets.

use std::{
    collections::{BTreeMap, BTreeSet},
    env,
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, bail};
use clap::{
    Command, CommandFactory, FromArgMatches,
    error::{ContextKind, ContextValue},
};

use crate::cli::Cli;

/// Values by option name.
type Defaults = BTreeMap<String, Vec<String>>;

impl Cli {
    pub fn from_environment() -> anyhow::Result<Self> {
        let mut options = BTreeSet::new();
        collect_options(&Self::command(), &mut options);
        let mut defaults = match config_path() {
            Some(path) => {
                from_toml(&path, &options).with_context(|| format!("in {}", path.display()))?
            }
            None => Defaults::new(),
        };
        for option in options {
            let name = format!("{}_FILE", variable(&option));
            if let Some(path) = value_of(&name) {
                defaults.insert(option, vec![secret(path.as_ref()).context(name)?]);
            }
        }
        let matches = layered(Self::command(), &defaults).try_get_matches();
        Ok(Self::from_arg_matches(
            &matches.unwrap_or_else(|error| with_source(error, &defaults).exit()),
        )?)
    }
}

/// Clap blames the flag for a bad value, wherever that came from.
fn with_source(mut error: clap::Error, defaults: &Defaults) -> clap::Error {
    let source = || {
        let [option, value] = [ContextKind::InvalidArg, ContextKind::InvalidValue]
            .map(|kind| error.get(kind).map(ToString::to_string));
        let (option, value) = (option?.strip_prefix("--")?.split(' ').next()?.to_owned(), value?);
        let (name, file) = (variable(&option), format!("{}_FILE", variable(&option)));
        if value_of(&name).is_some_and(|it| it == *value) {
            return Some(format!("the variable {name}"));
        }
        defaults.get(&option).filter(|values| values.contains(&value))?;
        Some(match value_of(&file) {
            Some(_) => format!("the file that {file} names"),
            None => format!("{option} in {}", config_path()?.display()),
        })
    };
    if let Some(source) = source() {
        let tip = format!("that value comes from {source}").into();
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip]));
    }
    error
}

fn variable(option: &str) -> String {
    format!("QUIETBAND_{}", option.to_ascii_uppercase().replace('-', "_"))
}

/// An empty variable counts as unset, as deployment files often leave them.
fn value_of(variable: &str) -> Option<OsString> {
    env::var_os(variable).filter(|value| !value.is_empty())
}

fn collect_options(command: &Command, options: &mut BTreeSet<String>) {
    options.extend(
        command.get_arguments().filter_map(|argument| argument.get_long()).map(str::to_owned),
    );
    command.get_subcommands().for_each(|subcommand| collect_options(subcommand, options));
}

/// Found by hand, since the file must be read before the command line is.
fn config_path() -> Option<PathBuf> {
    let arguments: Vec<_> = env::args_os().collect();
    let apart = arguments.windows(2).find(|pair| pair[0] == "--config").map(|pair| pair[1].clone());
    let joined =
        || arguments.iter().find_map(|it| it.to_str()?.strip_prefix("--config=").map(Into::into));
    apart.or_else(joined).or_else(|| value_of(&variable("config"))).map(PathBuf::from)
}

fn from_toml(path: &Path, options: &BTreeSet<String>) -> anyhow::Result<Defaults> {
    let text = fs::read_to_string(path).context("cannot read it as UTF-8 text")?;
    let text = text.trim_start_matches('\u{feff}');
    // The parser's own message would quote the line, which may hold a password.
    let table: toml::Table = text.parse().map_err(|error: toml::de::Error| {
        let before = text.get(..error.span().map_or(0, |span| span.start)).unwrap_or_default();
        anyhow::anyhow!("line {}: {}", before.matches('\n').count() + 1, error.message())
    })?;
    let mut defaults = Defaults::new();
    for (key, value) in table {
        let option = key.replace('_', "-");
        let values = match value {
            toml::Value::Array(items) => items.into_iter().map(scalar).collect(),
            value => scalar(value).map(|text| vec![text]),
        };
        let values = values.with_context(|| {
            format!("{key}: expected text, a number, a boolean or a list of those")
        })?;
        match (option.strip_suffix("-file"), &values[..]) {
            _ if options.contains(&option) => defaults.insert(option, values),
            (Some(option), [file]) if options.contains(option) => {
                let beside_config = path.parent().unwrap_or(path).join(file);
                defaults.insert(option.to_owned(), vec![secret(&beside_config).context(key)?])
            }
            _ => bail!("{key}: there is no such option"),
        };
    }
    Ok(defaults)
}

fn scalar(value: toml::Value) -> Option<String> {
    match value {
        toml::Value::String(text) => Some(text),
        toml::Value::Array(_) | toml::Value::Table(_) => None,
        other => Some(other.to_string()),
    }
}

fn secret(path: &Path) -> anyhow::Result<String> {
    let text =
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.trim_start_matches('\u{feff}').trim().to_owned())
}

/// Neither a variable's value nor a file's is ever shown in the help.
fn layered(command: Command, defaults: &Defaults) -> Command {
    let command = command.mut_args(|argument| {
        let Some(option) = argument.get_long().map(str::to_owned) else { return argument };
        let name = variable(&option);
        let argument =
            if value_of(&name).is_some() { argument.env(name).hide_env(true) } else { argument };
        match defaults.get(&option) {
            Some(values) => {
                argument.required(false).default_values(values).hide_default_value(true)
            }
            None => argument,
        }
    });
    command.mut_subcommands(|subcommand| layered(subcommand, defaults))
}
