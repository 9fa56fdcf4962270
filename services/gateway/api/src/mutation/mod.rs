/// Declares mutations that send their input as a command, and then read what it returned.
macro_rules! mutations {
    ($group:ident: $($(#[doc = $doc:literal])+ $name:ident($command:ty) -> $object:ty = $read:ident;)+) => {
        #[derive(Default)]
        pub struct $group;

        /// The name is never shown, but must differ from that of the queries of the same area.
        impl async_graphql::TypeName for $group {
            fn type_name() -> std::borrow::Cow<'static, str> {
                concat!(stringify!($group), "Mutations").into()
            }
        }

        #[async_graphql::Object(name_type)]
        impl $group {$(
            $(#[doc = $doc])+
            async fn $name(&self, context: &Context<'_>, input: $command, idempotency_key: Option<String>) -> Result<$object> {
                let id = send(context, input, idempotency_key).await?;
                mutations!(@read context, id, $read)
            }
        )+}
    };
    (@read $context:ident, $id:ident, itself) => { Ok($id) };
    (@read $context:ident, $output:ident, as_returned) => { Ok($output.into()) };
    (@read $context:ident, $id:ident, by_reference) => { $crate::batch::one($context, $id).await };
    (@read $context:ident, $id:ident, $read:ident) => { Ok(reader($context)?.$read($id).await?.into()) };
}

mod casework;
mod correspondence;
mod paging;
mod people;
mod registries;
mod tracking;

use async_graphql::{Context, MergedObject, Result};
use quietband_runtime::Error;
use quietband_schema::Command;

use crate::reader;

/// What you may change. Each mutation takes an `idempotencyKey` of your choosing: a repeat with the
/// same key and input gives the first result, and with other input `CONFLICT`.
#[derive(Default, MergedObject)]
pub struct Mutation(
    casework::Intake,
    casework::Casework,
    casework::Dealings,
    tracking::Positions,
    paging::Paging,
    paging::Channels,
    correspondence::Correspondence,
    correspondence::Incoming,
    registries::Registries,
    people::People,
    people::Tokens,
);

async fn send<C: Command>(
    context: &Context<'_>,
    command: C,
    key: Option<String>,
) -> Result<C::Output> {
    let reader = reader(context)?;
    Ok(reader.gateway.send(&reader.actor, command, key).await.map_err(within_input)?)
}

/// Makes each field's path start at the argument that holds it.
pub fn within_input(error: Error) -> Error {
    error.within("input")
}
