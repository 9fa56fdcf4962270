//! What must be true afterwards.

use std::{
    collections::{BTreeMap, BTreeSet},
    process::Command,
};

use quietband::demo::settle;
use quietband_schema::{
    id::{CaseId, PageId, ReportId},
    notice::{Notice, PageStatus},
    table::{case, log_entry, page, report},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use super::load::Receipt;
use crate::{harness::*, incident::OPENED};

/// Each takes up to a minute.
const TRIES_TO_SETTLE: usize = 10;

pub async fn until_all_is_done(it: &Installation) {
    for _ in 0..TRIES_TO_SETTLE {
        if settle(&it.store, &it.clock).await.is_ok() {
            break;
        }
    }
    let waiting = page::Entity::find().filter(page::Column::Status.eq(PageStatus::Pending));
    until("the pages that were deferred", async || {
        waiting.clone().one(it.store.db()).await.unwrap().is_none().then_some(())
    })
    .await;
}

fn case_of(receipt: &Receipt) -> CaseId {
    CaseId::opened_by(receipt.report.parse().unwrap())
}

pub async fn each_report_has_one_case(it: &Installation, receipts: &[Receipt]) {
    let (db, mut expected) = (it.store.db(), Vec::from_iter(receipts.iter().map(case_of)));
    expected.sort();
    let reports = report::Entity::find()
        .select_only()
        .column(report::Column::Id)
        .order_by_asc(report::Column::Id);
    let reports: Vec<ReportId> = reports.into_tuple().all(db).await.unwrap();
    let cases =
        case::Entity::find().select_only().column(case::Column::Id).order_by_asc(case::Column::Id);
    let openings = log_entry::Entity::find()
        .select_only()
        .column(log_entry::Column::CaseId)
        .filter(log_entry::Column::EventType.eq("case.opened"))
        .order_by_asc(log_entry::Column::CaseId);
    for (what, found) in [
        ("reports", reports.into_iter().map(CaseId::opened_by).collect()),
        ("cases", cases.into_tuple::<CaseId>().all(db).await.unwrap()),
        ("openings", openings.into_tuple().all(db).await.unwrap()),
    ] {
        assert!(found == expected, "{} {what} for {} receipts", found.len(), expected.len());
    }
}

/// Counts the pages, and the mails that repeated one.
pub async fn each_page_went_out(it: &Installation, receipts: &[Receipt]) -> (usize, usize) {
    let mut search = Command::new("grep");
    let received = output_of(
        search.args(["-rhoP", "^Message-ID: <\\K[^@]+"]).arg(it.site.path("maildir/new")),
    );
    let (mails, mailed) = (
        received.lines().count(),
        BTreeSet::<PageId>::from_iter(received.lines().map(|id| id.parse().unwrap())),
    );
    let mut told = BTreeMap::<_, Vec<_>>::new();
    for page in page::Entity::find().all(it.store.db()).await.unwrap() {
        // Only an answer, such as the confirmation of an order, lets a page be dropped.
        assert!(page.status == PageStatus::Dropped || mailed.contains(&page.id), "{page:?}");
        if (page.notice, page.status) == (Notice::CaseOpened, PageStatus::Sent) {
            told.entry(page.case_id).or_default().push(page.organisation_id);
        }
    }
    for case in receipts.iter().filter(|it| !it.was_escalated).map(case_of) {
        let desks = told.remove(&Some(case)).unwrap_or_default();
        assert_eq!([desks.len(), BTreeSet::from_iter(&desks).len()], [OPENED.len(); 2], "{case}");
    }
    (mailed.len(), mails - mailed.len())
}
