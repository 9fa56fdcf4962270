//! Two replicas of every service, under steady load, while one thing after another is broken.
//! `tests/faults` runs the long form.

mod load;
mod plant;
mod verdict;

use std::{cell::Cell, time::Duration};

use quietband_schema::Service;
use tokio::sync::watch;

use crate::harness::*;

#[derive(Clone, Copy, Debug)]
enum Fault {
    Kill(Service),
    RestartPostgres,
    RestartRabbitMq,
    LoseBrokerNode,
    StallSmtp,
    Poison,
}

#[derive(Debug)]
struct Plan {
    seed: u64,
    /// At least so many. They go on until the last fault is over.
    reports: usize,
    between_reports: Duration,
    faults: usize,
}

impl Plan {
    fn chosen() -> Self {
        match std::env::var("QUIETBAND_LONG_FAULTS_SEED") {
            Ok(seed) => Self {
                seed: seed.parse().expect("the seed must be a number"),
                reports: 10_000,
                between_reports: Duration::from_secs(1) / 10,
                faults: 100,
            },
            Err(_) => {
                Self { seed: 169, reports: 36, between_reports: Duration::from_secs(1), faults: 12 }
            }
        }
    }

    /// Every twelve hold each fault once.
    fn faults(&self, dice: &mut fastrand::Rng) -> Vec<Fault> {
        use Fault::*;
        let kills = Service::ALL.iter().copied().map(Kill);
        let mut deck = Vec::from_iter(kills.chain([
            RestartPostgres,
            RestartRabbitMq,
            LoseBrokerNode,
            StallSmtp,
            Poison,
        ]));
        let shuffled = std::iter::repeat_with(|| {
            dice.shuffle(&mut deck);
            deck.clone()
        });
        shuffled.flatten().take(self.faults).collect()
    }
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn nothing_is_lost_or_done_twice_whatever_breaks() {
    let plan = Plan::chosen();
    let mut dice = fastrand::Rng::with_seed(plan.seed);
    let (servers, it) = plant::Servers::start().await;
    let mut plant = plant::Plant::start(&servers, &it).await;
    let (mut agent, first_key) = (start_agent(&it, "250ms").await, key(&it.url).await);
    std::fs::write(it.site.path("kept"), sealed(&it).await.note).unwrap();

    let load = load::Load {
        it: &it,
        gateways: plant.gateways(),
        begun: watch::Sender::new(0),
        enough: Cell::new(false),
    };
    let breaking = async {
        for (number, fault) in (1..).zip(plan.faults(&mut dice)) {
            load.has_begun(number * plan.reports / (plan.faults + 1)).await;
            eprintln!("Fault {number}, at report {}: {fault:?}", *load.begun.borrow());
            plant.suffer(fault, &mut dice, load.goes_on()).await;
        }
        load.has_begun(plan.reports).await;
        load.enough.set(true);
    };
    let (receipts, orders, ()) =
        tokio::join!(load.reports(plan.between_reports), load.orders(), breaking);

    verdict::until_all_is_done(&it).await;
    verdict::each_report_has_one_case(&it, &receipts).await;
    let (pages, repeated) = verdict::each_page_went_out(&it, &receipts).await;
    assert_eq!(applied(&it), orders);
    plant.expect_empty_queues_and_only_poison_parked().await;
    sealed(&it).await;
    let (status, said) =
        verify(&export(&it.site, &it.reporter).await, &first_key, Some(&it.site.path("kept")))
            .await;
    assert_eq!(status, 0, "{said}");
    assert!(agent.is_running());
    plant.stop().await;
    eprintln!(
        "{plan:?}: {} reports, {pages} pages ({repeated} came twice), {} orders.\n{said}",
        receipts.len(),
        orders.len()
    );
}
