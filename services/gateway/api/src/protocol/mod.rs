//! Runs one operation, whichever transport brought it: limits first, and errors worded last.

mod cost;
mod errors;
mod nulls;
mod variables;

use async_graphql::{
    Request, Response,
    parser::{
        parse_query,
        types::{DocumentOperations, OperationType},
    },
};
pub use errors::{present, refuse};
pub use nulls::Conformance;
use quietband_schema::{account::Language, actor::Actor};

use crate::{Api, Caller, batch};

impl Api {
    /// Parses a request and holds it to the limits. Returns what kinds of operation it could run.
    pub fn prepare(
        &self,
        request: &mut Request,
        actor: Option<Actor>,
        language: Language,
    ) -> Result<Vec<OperationType>, Box<Response>> {
        let limits = &self.gateway.limits;
        let refused = |refusal| Box::new(refuse(refusal, language));
        cost::check_nesting(&request.query, limits).map_err(refused)?;
        let document = parse_query(&request.query).map_err(|error| {
            Box::new(present(Response::from_errors(vec![error.into()]), language))
        })?;
        cost::check(&document, &request.variables, limits).map_err(refused)?;

        let kinds = match (&document.operations, &request.operation_name) {
            (DocumentOperations::Multiple(all), Some(name)) => {
                all.get(name.as_str()).map(|it| it.node.ty).into_iter().collect()
            }
            (all, _) => all.iter().map(|(_, operation)| operation.node.ty).collect(),
        };
        request.set_parsed_query(document);
        if let Some(actor) = actor {
            let reader = self.gateway.reader(actor);
            request.data.insert(Caller { batch: batch::new(reader.clone()), reader, language });
        }
        Ok(kinds)
    }
}
