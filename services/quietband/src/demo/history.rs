//! The demo's last three days, acted out under a clock that was set back, so that a visitor finds
//! a case at every stage.

use chrono::TimeDelta;
use quietband_runtime::Runtime;
use quietband_schema::{
    Time,
    case::{
        AcknowledgeCase, AssistanceKind, IdentifyTerminal, Outcome, RequestAssistance, ResolveCase,
        RuleOutNetwork,
    },
    id::{CaseId, EsimId, OrderId},
    order::{ConfirmOrder, IssueOrder, LiftOrder, OrderAction, OrderTerms, TakeOrder},
    report::{FileReport, ReportInput, SaveDraft, SubmitDraft, SuspectInput},
};

use super::{Member, World, ncmc, settle, world::Stage};

pub const AGE: TimeDelta = TimeDelta::hours(72);

pub async fn enact(runtime: &Runtime, world: &World) -> anyhow::Result<()> {
    let mut past = Past { stage: Stage(runtime.clone()), world, minutes_left: AGE.num_minutes() };
    let cast = &world.cast;

    let resolved = past.report("Lighthouse link 3", "43.160 N 9.210 W", "28.35 GHz", true).await?;
    let order = past.silence(resolved, world.ferry).await?;
    past.wait(25).await?;
    let remarks = Some("The link has run without errors since the terminal stopped.".to_owned());
    past.stage
        .act(
            &cast.reporter.token,
            ResolveCase { case: resolved, outcome: Outcome::Eliminated, source: None, remarks },
        )
        .await?;
    past.wait(240).await?;
    past.stage.act(&cast.authorizer.token, LiftOrder { order }).await?;
    ncmc::carry_out_pending(&past.stage, &world.ncmc, std::time::Duration::ZERO).await?;

    past.wait_until(26 * 60).await?;
    let silenced = past.report("Airport link 1", "42.897 N 8.415 W", "27.9 GHz", false).await?;
    past.stage.act(&cast.competitors_notifier.token, AcknowledgeCase { case: silenced }).await?;
    let remarks = "None of our terminals transmitted on that channel in the period.".to_owned();
    past.stage
        .act(
            &cast.competitor.token,
            RuleOutNetwork { case: silenced, network: world.competing_network, remarks },
        )
        .await?;
    past.silence(silenced, world.aircraft).await?;

    past.wait_until(6 * 60).await?;
    let case = past.report("Valley link 8", "42.340 N 7.864 W", "26.5 GHz", false).await?;
    let text = "No network that we know of uses this frequency. Please help us find the source."
        .to_owned();
    past.stage
        .act(
            &cast.reporter.token,
            RequestAssistance { case, kind: AssistanceKind::Action, network: None, text },
        )
        .await?;

    past.wait_until(2 * 60).await?;
    let identified = past.report("Estuary link 5", "42.240 N 8.727 W", "28.35 GHz", true).await?;
    past.identify(identified, world.ferry).await?;

    past.wait_until(25).await?;
    ncmc::report_positions(&past.stage, &world.fleet(), Time::UNIX_EPOCH).await?;
    let mut traced: ReportInput =
        serde_json::from_value(world.traceable_report(runtime.clock.now()))?;
    (traced.victim.name, traced.suspect) =
        (Some("Cape link 2 (fictional)".to_owned()), SuspectInput::default());
    traced.victim.location = Some("43.366 N 8.4235 W".to_owned());
    past.stage.act(&cast.reporter.token, FileReport(traced)).await?;

    past.wait_until(0).await?;
    let report = past.input("Gateway earth station", "49.690 N 6.330 E", "28.9 GHz", false)?;
    let draft = past
        .stage
        .act(&cast.operator.token, SaveDraft { draft: None, revision: None, amends: None, report })
        .await?;
    past.stage.act(&cast.operator.token, SubmitDraft { draft }).await?;
    past.settle().await
}

struct Past<'a> {
    stage: Stage,
    world: &'a World,
    minutes_left: i64,
}

impl Past<'_> {
    async fn settle(&self) -> anyhow::Result<()> {
        settle(&self.stage.0.store, &self.stage.0.clock).await
    }

    /// Stops at the deadlines on the way, so that each is missed at about its own time.
    async fn wait(&mut self, minutes: i64) -> anyhow::Result<()> {
        let first_leg = minutes.min(self.stage.0.policy.usual.contact_point.num_minutes());
        for leg in [first_leg, minutes - first_leg] {
            self.settle().await?;
            self.stage.0.clock.advance(TimeDelta::minutes(leg));
        }
        self.minutes_left -= minutes;
        self.settle().await
    }

    async fn wait_until(&mut self, minutes_ago: i64) -> anyhow::Result<()> {
        self.wait(self.minutes_left - minutes_ago).await
    }

    fn input(
        &self,
        victim: &str,
        place: &str,
        frequency: &str,
        names_network: bool,
    ) -> anyhow::Result<ReportInput> {
        let mut input: ReportInput =
            serde_json::from_value(self.world.example_report(self.stage.0.clock.now()))?;
        input.victim.name = Some(format!("{victim} (fictional)"));
        input.victim.location = Some(place.to_owned());
        input.frequency = Some(frequency.to_owned());
        input.suspect = SuspectInput {
            network: names_network.then_some(self.world.network),
            ..SuspectInput::default()
        };
        Ok(input)
    }

    async fn report(
        &self,
        victim: &str,
        place: &str,
        frequency: &str,
        names_network: bool,
    ) -> anyhow::Result<CaseId> {
        let input = self.input(victim, place, frequency, names_network)?;
        let report = self.stage.act(&self.world.cast.reporter.token, FileReport(input)).await?.id;
        self.settle().await?;
        Ok(CaseId::opened_by(report))
    }

    async fn acknowledge(
        &mut self,
        case: CaseId,
        member: &Member,
        after_minutes: i64,
    ) -> anyhow::Result<()> {
        self.wait(after_minutes).await?;
        self.stage.act(&member.token, AcknowledgeCase { case }).await?;
        Ok(())
    }

    async fn identify(&mut self, case: CaseId, esim: EsimId) -> anyhow::Result<()> {
        let operator = &self.world.cast.operator;
        self.acknowledge(case, operator, 4).await?;
        self.wait(18).await?;
        let remarks = Some("Its transmit log matches both periods.".to_owned());
        self.stage.act(&operator.token, IdentifyTerminal { case, esim, remarks }).await?;
        Ok(())
    }

    async fn silence(&mut self, case: CaseId, esim: EsimId) -> anyhow::Result<OrderId> {
        let World { cast, ncmc, .. } = self.world;
        self.identify(case, esim).await?;
        self.acknowledge(case, &cast.notifier, 12).await?;
        self.acknowledge(case, &cast.authorizer, 9).await?;
        let disable = IssueOrder {
            esim,
            action: OrderAction::DisableTransmission,
            terms: OrderTerms::default(),
            case: Some(case),
            remarks: None,
        };
        let order = self.stage.act(&cast.authorizer.token, disable).await?;
        self.stage.act(ncmc, TakeOrder { order }).await?;
        self.wait(1).await?;
        self.stage.act(ncmc, ConfirmOrder { order }).await?;
        Ok(order)
    }
}
