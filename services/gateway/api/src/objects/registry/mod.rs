/// Declares an object's fields: first those that only read its row, then any that look further.
macro_rules! fields {
    (
        $(#[doc = $doc:literal])+ $name:ident |$it:ident|
        { $($(#[doc = $field_doc:literal])+ $field:ident: $type:ty = $value:expr;)+ }
        $($others:tt)*
    ) => {
        $(#[doc = $doc])+
        #[async_graphql::Object]
        impl $name {
            $($(#[doc = $field_doc])+
            async fn $field(&self) -> $type {
                let $it = &self.0;
                $value
            })+

            $($others)*
        }
    };
}

/// Declares an object around something that is worked out, and so is in no list of its own.
macro_rules! answer {
    ($name:ident($inner:ty)) => {
        pub struct $name($inner);

        impl From<$inner> for $name {
            fn from(inner: $inner) -> Self {
                Self(inner)
            }
        }
    };
}

mod answers;
mod directory;
mod filings;
mod fleets;
mod grants;
mod history;

pub use answers::*;
pub use directory::*;
pub use filings::*;
pub use fleets::*;
pub use grants::*;
