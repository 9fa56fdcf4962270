//! The names behind the identifiers of a page, read with one query for each kind.

use std::collections::HashMap;

use quietband_gateway::Reader;
use quietband_runtime::Result;
use quietband_schema::{
    case::CaseView,
    id::{AccountId, EsimId, EsimTypeId, Id, NetworkId, OrganisationId, TextId},
    table::{fleet_order, order},
};
use quietband_workflows::access::sight;
use uuid::Uuid;

#[derive(Default)]
pub struct Names {
    pub organisations: Vec<OrganisationId>,
    pub networks: Vec<NetworkId>,
    /// Only those that a case, an order or a finding of the reader's names.
    pub esims: Vec<EsimId>,
    pub esim_types: Vec<EsimTypeId>,
    pub accounts: Vec<AccountId>,
    pub texts: Vec<TextId>,
    found: HashMap<Uuid, String>,
}

impl Names {
    pub fn in_cases<'a>(mut self, views: impl IntoIterator<Item = &'a CaseView>) -> Self {
        for view in views {
            let parties = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.parties);
            self.organisations.extend(
                parties.map(|party| party.organisation).chain(sight::overseers(&view.case)),
            );
        }
        self
    }

    pub fn in_requests(mut self, view: &CaseView) -> Self {
        for request in &view.case.information_requests {
            self.organisations.extend([request.from, request.to]);
            self.texts.extend([request.text].into_iter().chain(request.answer.map(|it| it.text)));
        }
        self
    }

    pub fn in_orders(mut self, orders: &[order::Model]) -> Self {
        self.organisations.extend(orders.iter().map(|order| order.issuer_id));
        self.esims.extend(orders.iter().map(|order| order.esim_id));
        self.texts
            .extend(orders.iter().flat_map(|order| [order.remarks_id, order.refusal_id]).flatten());
        self
    }

    pub fn in_fleet_orders(mut self, orders: &[fleet_order::Model]) -> Self {
        self.organisations.extend(orders.iter().map(|order| order.issuer_id));
        self.networks.extend(orders.iter().map(|order| order.network_id));
        self.esim_types.extend(orders.iter().filter_map(|order| order.type_id));
        self
    }

    pub async fn load(mut self, reader: &Reader) -> Result<Self> {
        let found = &mut self.found;
        learn(found, reader.organisations_named(distinct(&mut self.organisations)).await?, |it| {
            (it.id, it.name)
        });
        learn(found, reader.networks_named(distinct(&mut self.networks)).await?, |it| {
            (it.id, it.name)
        });
        learn(found, reader.esims_named(distinct(&mut self.esims)).await?, |it| (it.id, it.name));
        learn(found, reader.esim_types_among(distinct(&mut self.esim_types)).await?, |it| {
            (it.id, it.name)
        });
        learn(found, reader.colleagues_among(distinct(&mut self.accounts)).await?, |it| {
            (it.id, it.name)
        });
        learn(found, reader.texts_named(distinct(&mut self.texts)).await?, |it| (it.id, it.body));
        Ok(self)
    }

    pub fn find(&self, id: impl Id) -> Option<&str> {
        self.found.get(&id.into()).map(String::as_str)
    }

    pub fn of(&self, id: impl Id) -> &str {
        self.find(id).unwrap_or_default()
    }
}

fn learn<Row, I: Id>(
    found: &mut HashMap<Uuid, String>,
    rows: Vec<Row>,
    name: fn(Row) -> (I, String),
) {
    found.extend(rows.into_iter().map(name).map(|(id, name)| (id.into(), name)));
}

fn distinct<T: Ord>(ids: &mut Vec<T>) -> &[T] {
    ids.sort();
    ids.dedup();
    ids
}
