//! Checks variables against their types. async-graphql does too, but stops at the first fault and
//! names its field only in prose.

use async_graphql::{
    Value, Variables,
    parser::types::{DocumentOperations, ExecutableDocument},
    registry::{MetaType, MetaTypeName, Registry},
};
use quietband_schema::{reason, refusal::Refusal};
use quietband_workflows::checks::Checks;

pub fn check(
    registry: &Registry,
    document: &ExecutableDocument,
    given: &Variables,
) -> Result<(), Refusal> {
    let operation = match &document.operations {
        DocumentOperations::Single(operation) => Some(operation),
        DocumentOperations::Multiple(all) => all.values().next().filter(|_| all.len() == 1),
    };
    let mut walk = Walk { registry, checks: Checks::default(), faults_left: 100 };
    for variable in operation.iter().flat_map(|operation| &operation.node.variable_definitions) {
        let (name, variable) = (&variable.node.name.node, &variable.node);
        let value = given.get(name).or(variable.default_value()).unwrap_or(&Value::Null);
        walk.value(name, &variable.var_type.node.to_string(), value);
    }
    walk.checks.finish()
}

struct Walk<'a> {
    registry: &'a Registry,
    checks: Checks,
    /// Keeps the answer to a huge input small.
    faults_left: usize,
}

impl Walk<'_> {
    fn value(&mut self, path: &str, type_name: &str, value: &Value) {
        match (MetaTypeName::create(type_name), value) {
            (MetaTypeName::NonNull(_), Value::Null) => self.fault(path, reason!("required")),
            (_, Value::Null) => {}
            (MetaTypeName::List(item_type), Value::List(items)) => {
                for (index, item) in items.iter().enumerate() {
                    self.value(&format!("{path}.{index}"), item_type, item);
                }
            }
            (MetaTypeName::NonNull(inner) | MetaTypeName::List(inner), _) => {
                self.value(path, inner, value)
            }
            (MetaTypeName::Named(name), _) => self.named(path, name, value),
        }
    }

    fn named(&mut self, path: &str, name: &str, value: &Value) {
        match (self.registry.types.get(name), value) {
            (Some(MetaType::InputObject { input_fields, .. }), Value::Object(given)) => {
                for unknown in given.keys().filter(|key| !input_fields.contains_key(key.as_str())) {
                    self.fault(&format!("{path}.{unknown}"), reason!("field-unknown", kind = name));
                }
                for (key, field) in input_fields {
                    let absent = field.default_value.is_none().then_some(&Value::Null);
                    if let Some(value) = given.get(key.as_str()).or(absent) {
                        self.value(&format!("{path}.{key}"), &field.ty, value);
                    }
                }
            }
            (Some(MetaType::Enum { enum_values, .. }), _) => {
                if !matches!(value, Value::String(word) if enum_values.contains_key(word))
                    && !matches!(value, Value::Enum(_))
                {
                    let choices: Vec<_> = enum_values.keys().map(String::as_str).collect();
                    self.fault(path, reason!("choice-unknown", choices = choices.join(", ")));
                }
            }
            (Some(MetaType::Scalar { is_valid, .. }), _)
                if is_valid.as_ref().is_none_or(|valid| valid(value)) && reads_as(name, value) => {}
            (Some(_), _) => self.fault(path, reason!("type-wrong", kind = name)),
            (None, _) => {}
        }
    }

    fn fault(&mut self, path: &str, reason: quietband_schema::refusal::Reason) {
        if let Some(left) = self.faults_left.checked_sub(1) {
            self.faults_left = left;
            self.checks.fault(path, reason);
        }
    }
}

/// Our own scalars tell the registry nothing of what they accept.
fn reads_as(scalar: &str, value: &Value) -> bool {
    match scalar {
        "DateTime" => {
            matches!(value, Value::String(text) if text.parse::<quietband_schema::Time>().is_ok())
        }
        "Megahertz" | "Degrees" | "Kilometres" | "Metres" | "Dbw" | "Decibels" => {
            matches!(value, Value::Number(_))
        }
        _ => true,
    }
}
