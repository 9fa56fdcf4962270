use async_graphql::{Context, Object, Result};
use quietband_schema::{
    case::{
        AcknowledgeCase, ActOnAssistance, AddParty, AnswerInformationRequest, AnswerMuteTest,
        AskNetwork, IdentifyTerminal, LinkCases, PostMessage, ReopenCase, ReportPersistence,
        RequestAssistance, RequestInformation, RequestOrder, ResolveCase, RuleOutNetwork,
        RuleOutTerminal, SetDirectDealing, WithdrawTerminal,
    },
    id::DraftId,
    order::*,
    report::{
        AmendReport, DiscardDraft, FileDraft, FileReport, ReportInput, SaveDraft, SubmitDraft,
    },
};

use super::send;
use crate::{objects::*, reader};

#[derive(Default)]
pub struct Intake;

#[Object]
impl Intake {
    /// Files a report of interference, as an administration. It is stored even while the
    /// broker or other services are down; its case opens when they return. If you have
    /// a case open for the same place and frequency, the report joins that.
    async fn file_report(
        &self,
        context: &Context<'_>,
        input: ReportInput,
        idempotency_key: Option<String>,
    ) -> Result<Report> {
        let receipt = send(context, FileReport(input), idempotency_key).await?;
        Ok(reader(context)?.receipted(receipt).await?.into())
    }
}

mutations! {
    Dealings:
    /// Writes to the other parties, or to your colleagues, or puts a denial on record.
    post_message(PostMessage) -> Case = case;
    /// Asks another party for information, which it then owes (resolves 4.1).
    request_information(RequestInformation) -> Case = case;
    /// Gives that information, or declines with a reason.
    answer_information_request(AnswerInformationRequest) -> Case = case;
    /// Calls a further administration into an inquiry.
    add_party(AddParty) -> Case = case;
    /// Agrees, or no longer agrees, that the victim's operator and the network's may deal with each other.
    set_direct_dealing(SetDirectDealing) -> Case = case;
    /// Notes that two of your cases belong together. Nobody sees more of either.
    link_cases(LinkCases) -> Case = case;
    /// Informs the Bureau of a case, or asks it to act, as an administration.
    request_assistance(RequestAssistance) -> AssistanceRequest = assistance_request;
    /// Takes a step on such a request, as the Bureau.
    act_on_assistance(ActOnAssistance) -> AssistanceRequest = assistance_request;
}

mutations! {
    Casework:
    /// Replaces a report of yours. Tracing runs again, and any network that it now points to is asked.
    amend_report(AmendReport) -> Report = report;
    /// Keeps an unfinished report.
    save_draft(SaveDraft) -> Draft = draft;
    /// Hands an operator's draft to its administration, which alone can change or file it from then on.
    submit_draft(SubmitDraft) -> Draft = draft;
    /// Files a draft as a report, as an administration.
    file_draft(FileDraft) -> Report = report;
    /// Throws a draft away, and returns its identifier.
    discard_draft(DiscardDraft) -> DraftId = itself;

    /// Confirms that you have received a case. This admits no responsibility (No. 15.35).
    acknowledge_case(AcknowledgeCase) -> Case = case;
    /// Names a terminal as a source, as its operator or notifying administration. This also acknowledges.
    identify_terminal(IdentifyTerminal) -> Case = case;
    /// States that one of your terminals is not the source. Tracing then ranks the others anew.
    rule_out_terminal(RuleOutTerminal) -> Case = case;
    /// Takes back a terminal that your network named. Any order on it stays in force until it is lifted.
    withdraw_terminal(WithdrawTerminal) -> Case = case;
    /// States, as the reporter, that the interference goes on although a terminal is silent. Its operator must trace again.
    report_persistence(ReportPersistence) -> Case = case;
    /// States that your network is not the source. You then see nothing further of the case.
    rule_out_network(RuleOutNetwork) -> Case = case;
    /// Asks a further network to trace the source, as the reporter.
    ask_network(AskNetwork) -> Case = case;
    /// Asks a network's side for an order, as the reporter, who cannot give one.
    request_order(RequestOrder) -> Case = case;
    /// Says, as the reporter, whether the interference paused during a mute test.
    answer_mute_test(AnswerMuteTest) -> Case = case;
    /// Closes a case, as the reporter. Orders stay in force until their issuers lift them.
    resolve_case(ResolveCase) -> Case = case;
    /// Opens a case again, as the reporter, because the interference has returned. Each party must acknowledge anew.
    reopen_case(ReopenCase) -> Case = case;

    /// Orders a terminal's NCMC to silence it, or to restrict its power, its band or its area.
    issue_order(IssueOrder) -> Order = order;
    /// Records that the NCMC has received an order.
    take_order(TakeOrder) -> Order = order;
    /// Records that the NCMC has carried an order out.
    confirm_order(ConfirmOrder) -> Order = order;
    /// Records that the NCMC will not carry an order out. Its issuer is told at once.
    refuse_order(RefuseOrder) -> Order = order;
    /// Lifts your order. One to end the restriction follows; or if no other holds the terminal, one to enable it.
    lift_order(LiftOrder) -> Order = order;
    /// Gives the same order to many terminals. A large fleet is reached over the next seconds.
    issue_fleet_order(IssueFleetOrder) -> FleetOrder = fleet_order;
    /// Lifts your order from every terminal that it reached.
    lift_fleet_order(LiftFleetOrder) -> FleetOrder = fleet_order;
    /// Says that an NCMC's agent is running. From the first one on, its silence raises an alarm.
    send_heartbeat(SendHeartbeat) -> ControlCentre = control_centre;
}
