//! async-graphql leaves a failed field out of `data`. The specification makes it null, and when it
//! cannot be null, its nearest ancestor that can.

use std::{
    collections::HashSet,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use async_graphql::{
    Response, ServerError, ServerResult, Value, Variables,
    async_trait::async_trait,
    extensions::{
        Extension, ExtensionContext, ExtensionFactory, NextExecute, NextParseQuery, NextResolve,
        ResolveInfo,
    },
    parser::types::ExecutableDocument,
};

use super::variables;

pub struct Conformance;

impl ExtensionFactory for Conformance {
    fn create(&self) -> Arc<dyn Extension> {
        Arc::new(Operation::default())
    }
}

#[derive(Default)]
struct Operation(Mutex<Failures>);

#[derive(Default)]
struct Failures {
    errors: Vec<ServerError>,
    /// The paths of objects and lists that have lost a member which cannot be null.
    broken: HashSet<String>,
}

impl Operation {
    fn failures(&self) -> MutexGuard<'_, Failures> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[async_trait]
impl Extension for Operation {
    async fn parse_query(
        &self,
        context: &ExtensionContext<'_>,
        query: &str,
        given: &Variables,
        next: NextParseQuery<'_>,
    ) -> ServerResult<ExecutableDocument> {
        let document = next.run(context, query, given).await?;
        match variables::check(&context.schema_env.registry, &document, given) {
            Ok(()) => Ok(document),
            Err(refusal) => {
                Err(ServerError { source: Some(Arc::new(refusal)), ..ServerError::new("", None) })
            }
        }
    }

    async fn resolve(
        &self,
        context: &ExtensionContext<'_>,
        info: ResolveInfo<'_>,
        next: NextResolve<'_>,
    ) -> ServerResult<Option<Value>> {
        let (path, can_be_null) = (info.path_node, !info.return_type.ends_with('!'));
        let resolved = next.run(context, info).await;
        let mut failures = self.failures();
        match resolved {
            Ok(value)
                if failures.broken.is_empty() || !failures.broken.remove(&path.to_string()) =>
            {
                return Ok(value);
            }
            Ok(_) => {}
            Err(error) => failures.errors.push(error),
        }
        if !can_be_null {
            failures.broken.insert(path.parent.map(ToString::to_string).unwrap_or_default());
        }
        Ok(Some(Value::Null))
    }

    async fn execute(
        &self,
        context: &ExtensionContext<'_>,
        operation_name: Option<&str>,
        next: NextExecute<'_>,
    ) -> Response {
        let mut response = next.run(context, operation_name).await;
        let Failures { errors, broken } = std::mem::take(&mut *self.failures());
        response.errors.extend(errors);
        if broken.contains("") {
            response.data = Value::Null;
        }
        response
    }
}
