use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// A request to change something, carried out by the one service that owns it.
pub trait Command: Serialize + DeserializeOwned + Send + Sync + 'static {
    const NAME: &'static str;
    const OWNER: Service;
    type Output: Serialize + DeserializeOwned + Clone + Send + Sync + 'static;

    /// What a repeat with the same idempotency key is told. It is stored, so it holds no secret.
    fn remembered(output: &Self::Output) -> Self::Output {
        output.clone()
    }
}

macro_rules! commands {
    ($owner:ident: $($command:ident -> $output:ty),+ $(,)?) => {$(
        impl $crate::Command for $command {
            const NAME: &'static str = stringify!($command);
            const OWNER: $crate::Service = $crate::Service::$owner;
            type Output = $output;
        }
    )+};
}

/// A part of Quietband that can run as a process of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, schemars::JsonSchema, sea_orm::DeriveValueType)]
#[derive(strum::Display, strum::EnumString, strum::VariantArray, strum::VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[sea_orm(value_type = "String")]
pub enum Service {
    Gateway,
    Registry,
    Cases,
    Tracking,
    Mitigation,
    Paging,
    Audit,
}

impl Service {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The event types that the service reacts to. They are a contract because whichever process
    /// reaches the broker first declares every queue, so that nothing published is lost.
    pub fn subscriptions(self) -> &'static [&'static str] {
        match self {
            Self::Gateway => &["mail.drafted", "letter.reminder_due"],
            Self::Registry | Self::Audit => &[],
            Self::Cases => &[
                "report.filed",
                "report.amended",
                "order.issued",
                "order.confirmed",
                "order.refused",
                "order.lifted",
                "finding.opened",
                "tracing.ranked",
                "mail.placed",
                "page.answered",
                "letter.issued",
            ],
            Self::Tracking => &[
                "case.opened",
                "case.report_taken_in",
                "case.reopened",
                "case.network_asked",
                "case.terminal_identified",
                "case.terminal_ruled_out",
                "case.terminal_withdrawn",
                "case.interference_persists",
                "case.resolved",
            ],
            Self::Mitigation => &["finding.calls_for_silence"],
            Self::Paging => &[
                "account.invited",
                "account.reset_requested",
                "account.disabled",
                "contact_point.removed",
                "draft.submitted",
                "draft.filed",
                "draft.discarded",
                "agreement.proposed",
                "agreement.agreed",
                "agreement.closed",
                "agreement.lapsing",
                "case.party_joined",
                "case.acknowledged",
                "case.deadline_missed",
                "case.triage_needed",
                "case.party_released",
                "case.terminal_identified",
                "case.terminal_withdrawn",
                "case.interference_persists",
                "case.mitigation_changed",
                "case.mute_test_begun",
                "case.mute_test_answered",
                "case.order_requested",
                "case.order_breached",
                "case.report_taken_in",
                "case.duty_lapsed",
                "case.clock_expired",
                "finding.disclosed",
                "case.direct_dealing_set",
                "case.message_posted",
                "case.responsibility_denied",
                "case.information_requested",
                "case.information_given",
                "case.information_declined",
                "assistance.requested",
                "assistance.taken_up",
                "assistance.party_reminded",
                "assistance.recommended",
                "assistance.referred",
                "assistance.closed",
                "case.resolved",
                "order.issued",
                "order.refused",
                "order.overdue",
                "fleet_order.issued",
                "fleet_order.lifted",
                "fleet_order.overdue",
                "ncmc.silent",
                "case.statement_recorded",
                "letter.issued",
                "letter.reminder_due",
                "letter.complaint_recorded",
                "finding.opened",
            ],
        }
    }
}

/// Lets a service be part of a primary key.
impl sea_orm::TryFromU64 for Service {
    fn try_from_u64(_: u64) -> Result<Self, sea_orm::DbErr> {
        Err(sea_orm::DbErr::ConvertFromU64("Service"))
    }
}
