/// An enumeration that is spelt the same way in GraphQL, in events, in tables and in forms.
pub trait Choice: Copy + PartialEq + 'static {
    /// The type's name, which prefixes the identifiers of its labels.
    const KIND: &'static str;
    const ALL: &'static [Self];

    fn code(self) -> &'static str;

    fn from_code(code: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.code() == code)
    }
}

macro_rules! choice {
    ($(#[$meta:meta])* pub enum $name:ident { $($variants:tt)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[derive(async_graphql::Enum, sea_orm::DeriveValueType)]
        #[derive(strum::Display, strum::EnumString, strum::IntoStaticStr, strum::VariantArray)]
        #[serde(rename_all = "SCREAMING_SNAKE_CASE")]
        #[strum(serialize_all = "SCREAMING_SNAKE_CASE")]
        #[sea_orm(value_type = "String")]
        pub enum $name { $($variants)* }

        impl $crate::Choice for $name {
            const KIND: &'static str = stringify!($name);
            const ALL: &'static [Self] = <Self as strum::VariantArray>::VARIANTS;

            fn code(self) -> &'static str {
                self.into()
            }
        }
    };
}
