//! Typed identifiers, written `case_0194…`. Each is a UUIDv7, so they sort by creation.

use std::{borrow::Cow, fmt, str::FromStr};

use async_graphql::{
    ContextSelectionSet, ID, InputType, InputValueResult, OutputType, Positioned, ServerResult,
    Value, parser::types::Field, registry::Registry,
};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use uuid::Uuid;

/// What every identifier can do, for code that pages through or locks any kind of row.
pub trait Id:
    Copy
    + Ord
    + fmt::Display
    + FromStr
    + From<Uuid>
    + Into<Uuid>
    + Into<sea_orm::Value>
    + Send
    + Sync
    + 'static
{
    /// Reads an identifier that a user sent. A malformed one names nothing, and so is not found.
    fn or_unknown(text: &str) -> Self {
        text.trim().parse().unwrap_or(Uuid::nil().into())
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct MalformedId;

impl std::error::Error for MalformedId {}

impl fmt::Display for MalformedId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not an identifier of this kind")
    }
}

macro_rules! identifiers {
    ($($name:ident $prefix:literal),+ $(,)?) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, sea_orm::DeriveValueType)]
        pub struct $name(Uuid);

        impl $name {
            /// Names nothing.
            pub const UNKNOWN: Self = Self(Uuid::nil());

            pub fn generate() -> Self {
                Self(Uuid::now_v7())
            }
        }

        impl Id for $name {}

        impl From<Uuid> for $name {
            fn from(uuid: Uuid) -> Self {
                Self(uuid)
            }
        }

        impl From<$name> for Uuid {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}_{}", $prefix, self.0.simple())
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl FromStr for $name {
            type Err = MalformedId;

            fn from_str(text: &str) -> Result<Self, MalformedId> {
                let digits = text.strip_prefix(concat!($prefix, "_")).ok_or(MalformedId)?;
                Uuid::try_parse(digits).map(Self).map_err(|_| MalformedId)
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
            }
        }

        impl schemars::JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                let pattern = concat!("^", $prefix, "_[0-9a-f]{32}$");
                schemars::json_schema!({ "type": "string", "pattern": pattern })
            }
        }

        impl sea_orm::TryFromU64 for $name {
            fn try_from_u64(_: u64) -> Result<Self, sea_orm::DbErr> {
                Err(sea_orm::DbErr::ConvertFromU64(stringify!($name)))
            }
        }

        impl InputType for $name {
            type RawValueType = Self;

            fn type_name() -> Cow<'static, str> {
                <ID as InputType>::type_name()
            }

            fn create_type_info(registry: &mut Registry) -> String {
                <ID as InputType>::create_type_info(registry)
            }

            fn parse(value: Option<Value>) -> InputValueResult<Self> {
                let id = <ID as InputType>::parse(value).map_err(|error| error.propagate())?;
                Ok(Self::or_unknown(&id))
            }

            fn to_value(&self) -> Value {
                Value::String(self.to_string())
            }

            fn as_raw_value(&self) -> Option<&Self> {
                Some(self)
            }
        }

        impl OutputType for $name {
            fn type_name() -> Cow<'static, str> {
                <ID as OutputType>::type_name()
            }

            fn create_type_info(registry: &mut Registry) -> String {
                <ID as OutputType>::create_type_info(registry)
            }

            async fn resolve(
                &self,
                _: &ContextSelectionSet<'_>,
                _: &Positioned<Field>,
            ) -> ServerResult<Value> {
                Ok(self.to_value())
            }
        }
    )+};
}

identifiers! {
    AccountId "acc",
    AgreementId "agr",
    AssistanceId "assist",
    AttachmentId "file",
    AttemptId "try",
    AuthorizationId "auth",
    CallId "call",
    CallbackId "callback",
    CaseId "case",
    CommitmentId "commit",
    ContactPointId "contact",
    DeskId "desk",
    DisclosureId "evidence",
    DraftId "draft",
    EntryId "entry",
    EsimId "esim",
    EsimTypeId "type",
    ExaminationId "exam",
    FindingId "finding",
    FleetOrderId "fleet",
    InformationRequestId "ask",
    LetterId "letter",
    LinkId "link",
    MailId "mail",
    MessageId "msg",
    NetworkId "net",
    OrderId "order",
    OrganisationId "org",
    OverrideId "cover",
    PageId "page",
    PositionFileId "track",
    ReportId "report",
    ShapeId "shape",
    TextId "text",
    TokenId "token",
    VersionId "ver",
    WebhookId "hook",
}

impl DraftId {
    /// A draft shares its digits with the mail that it was made from.
    pub fn made_from(mail: MailId) -> Self {
        Uuid::from(mail).into()
    }
}

impl PageId {
    /// The page that mails a letter shares its digits.
    pub fn carrying(letter: LetterId) -> Self {
        Self(letter.0)
    }
}

impl LetterId {
    pub fn carried_by(page: PageId) -> Self {
        Self(page.0)
    }
}

impl CaseId {
    /// A case shares its digits with the report that opens it. One report therefore cannot open
    /// two cases, and one search of the logs finds both.
    pub fn opened_by(report: ReportId) -> Self {
        Self(report.0)
    }
}

impl From<EntryId> for MessageId {
    fn from(entry: EntryId) -> Self {
        Self(entry.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_identifier_reads_back_only_as_its_own_kind() {
        let case = CaseId::generate();
        assert_eq!(case.to_string().parse(), Ok(case));
        assert_eq!(case.to_string().parse::<ReportId>(), Err(MalformedId));
    }
}
