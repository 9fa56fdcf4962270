//! The limits on depth and complexity. They are checked here, before async-graphql's own passes,
//! which expand fragments without bound, and the check stops as soon as a limit is passed.

use async_graphql::{
    Value, Variables,
    parser::types::{ExecutableDocument, Field, OperationDefinition, Selection, SelectionSet},
};
use quietband_gateway::Limits;
use quietband_schema::{
    reason,
    refusal::{ErrorCode, Refusal},
};

use crate::connection::DEFAULT_ROWS;

/// Fragments and input values nest without adding to a result's depth.
const NESTING_PER_LEVEL: usize = 4;

/// Lists that are not paged count as this many rows.
const SHORT_LIST_ROWS: usize = 5;
const SHORT_LISTS: &[&str] = &[
    "attachments",
    "authorizingAdministrations",
    "contactPoints",
    "duties",
    "history",
    "inquiries",
    "orders",
    "parties",
    "permanentContactPoints",
];

/// Fields that calculate, or read a whole registry or map, and how many fit into one request.
const HEAVY: &[(&str, usize)] = &[
    ("exportSheet", 4),
    ("mayTransmit", 200),
    ("officialArea", 400),
    ("permittedArea", 2),
    ("previewOfficialArea", 2),
];

/// The parser recurses on brackets, so their depth is bounded before it sees them.
pub fn check_nesting(query: &str, limits: &Limits) -> Result<(), Refusal> {
    let (mut depth, mut rest) = (0_usize, query);
    while let Some(start) = rest.find(['{', '[', '(', '}', ']', ')', '"', '#']) {
        let (mark, after) = rest[start..].split_at(1);
        rest = match mark {
            "#" => after.split_once(['\n', '\r']).map_or("", |(_, next_line)| next_line),
            "\"" => past_string(after)
                .ok_or_else(|| Refusal::new(ErrorCode::InvalidInput, reason!("string-unclosed")))?,
            "{" | "[" | "(" => {
                depth += 1;
                after
            }
            _ => {
                depth = depth.saturating_sub(1);
                after
            }
        };
        if depth > limits.depth * NESTING_PER_LEVEL {
            return Err(too_deep(limits));
        }
    }
    Ok(())
}

/// What follows a string whose first quote has been read, or `None` if it never closes.
fn past_string(text: &str) -> Option<&str> {
    let (mut rest, closing, escapes): (_, _, &[&str]) = match text.strip_prefix("\"\"") {
        Some(block) => (block, "\"\"\"", &["\\\"\"\""]),
        None => (text, "\"", &["\\\\", "\\\""]),
    };
    loop {
        if let Some(after) = rest.strip_prefix(closing) {
            return Some(after);
        }
        let mut characters = rest.chars();
        characters.next()?;
        rest = escapes
            .iter()
            .find_map(|escape| rest.strip_prefix(escape))
            .unwrap_or(characters.as_str());
    }
}

/// Each field costs one for every row that it could be asked of, aliases and fragments included.
pub fn check(
    document: &ExecutableDocument,
    variables: &Variables,
    limits: &Limits,
) -> Result<(), Refusal> {
    let mut meter = Meter { document, variables, limits, operation: None, spent: 0 };
    for (_, operation) in document.operations.iter() {
        meter.operation = Some(&operation.node);
        meter.selections(&operation.node.selection_set.node, Place::ROOT)?;
    }
    // Even a fragment that nothing uses is expanded by validation.
    meter.spent = 0;
    document
        .fragments
        .values()
        .try_for_each(|fragment| meter.selections(&fragment.node.selection_set.node, Place::ROOT))
}

#[derive(Clone, Copy)]
struct Place {
    depth: usize,
    nesting: usize,
    /// How many objects this selection is applied to.
    rows: usize,
    /// The `first` of the field above.
    page: usize,
}

impl Place {
    const ROOT: Self = Self { depth: 0, nesting: 0, rows: 1, page: 1 };
}

struct Meter<'a> {
    document: &'a ExecutableDocument,
    variables: &'a Variables,
    limits: &'a Limits,
    operation: Option<&'a OperationDefinition>,
    spent: usize,
}

impl Meter<'_> {
    fn selections(&mut self, set: &SelectionSet, above: Place) -> Result<(), Refusal> {
        let place = Place { nesting: above.nesting + 1, ..above };
        for selection in &set.items {
            self.spent =
                self.spent.saturating_add(place.rows.saturating_mul(self.weight(selection)));
            if self.spent > self.limits.complexity {
                return Err(Refusal::over_limit(reason!(
                    "limit-complexity",
                    limit = self.limits.complexity
                )));
            }
            if place.depth >= self.limits.depth
                || place.nesting > self.limits.depth * NESTING_PER_LEVEL
            {
                return Err(too_deep(self.limits));
            }
            match &selection.node {
                Selection::Field(field) => self
                    .selections(&field.node.selection_set.node, self.within(&field.node, place))?,
                Selection::InlineFragment(fragment) => {
                    self.selections(&fragment.node.selection_set.node, place)?
                }
                Selection::FragmentSpread(spread) => {
                    if let Some(fragment) =
                        self.document.fragments.get(&spread.node.fragment_name.node)
                    {
                        self.selections(&fragment.node.selection_set.node, place)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn weight(&self, selection: &async_graphql::Positioned<Selection>) -> usize {
        let Selection::Field(field) = &selection.node else { return 1 };
        let heavy = HEAVY.iter().find(|(name, _)| field.node.name.node == *name);
        heavy.map_or(1, |(_, fit)| (self.limits.complexity / (fit + 1)).max(1))
    }

    fn within(&self, field: &Field, place: Place) -> Place {
        let rows = match field.name.node.as_str() {
            "nodes" | "edges" => place.page,
            name if place.depth > 0 && SHORT_LISTS.contains(&name) => SHORT_LIST_ROWS,
            _ => 1,
        };
        let page = self.first(field).unwrap_or(DEFAULT_ROWS).clamp(1, self.limits.page_rows.max(1))
            as usize;
        Place { depth: place.depth + 1, rows: place.rows.saturating_mul(rows), page, ..place }
    }

    fn first(&self, field: &Field) -> Option<u64> {
        let given = field.get_argument("first")?.node.clone().into_const_with(|name| {
            let declared = self
                .operation
                .and_then(|it| it.variable_definitions.iter().find(|v| v.node.name.node == name));
            let default = declared.and_then(|variable| variable.node.default_value());
            self.variables.get(&name).or(default).cloned().ok_or(())
        });
        match given {
            Ok(Value::Number(rows)) => rows.as_u64(),
            _ => None,
        }
    }
}

fn too_deep(limits: &Limits) -> Refusal {
    Refusal::over_limit(reason!("limit-depth", limit = limits.depth))
}
