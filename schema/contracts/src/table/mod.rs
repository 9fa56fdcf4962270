//! The sea-orm entities, in one module for each service that writes them. Any service may read.

macro_rules! table {
    ($(#[$doc:meta])* $module:ident $name:literal $(: $($derive:ident),+)? { $($columns:tt)* }) => {
        $(#[$doc])*
        pub mod $module {
            use sea_orm::entity::prelude::{
                ActiveModelBehavior, DeriveEntityModel, DerivePrimaryKey, DeriveRelation,
                EntityTrait, EnumIter, PrimaryKeyTrait,
            };

            #[allow(unused_imports, reason = "a table may have only plain columns")]
            use super::*;

            #[derive(Clone, Debug, PartialEq, DeriveEntityModel $($(, $derive)+)?)]
            #[sea_orm(table_name = $name)]
            pub struct Model { $($columns)* }

            #[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
            pub enum Relation {}

            impl ActiveModelBehavior for ActiveModel {}
        }
    };
}

mod audit;
mod cases;
mod document;
mod gateway;
mod letters;
mod mails;
mod mitigation;
mod paging;
mod registry;
mod shared;
mod telephones;
mod tracking;

pub use audit::*;
pub use cases::*;
pub use document::Document;
pub use gateway::*;
pub use letters::*;
pub use mails::*;
pub use mitigation::*;
pub use paging::*;
pub use registry::*;
pub use shared::*;
pub use telephones::*;
pub use tracking::*;
