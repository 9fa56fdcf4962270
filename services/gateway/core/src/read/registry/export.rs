use std::collections::HashMap;

use quietband_records::sheet;
use quietband_runtime::{Result, aside};
use quietband_schema::{
    registry::{Sheet, SheetFormat},
    table::{authorization, esim, network, organisation},
};
use quietband_tabular::{write_csv, write_xlsx};
use sea_orm::{EntityTrait, QueryOrder};

use crate::read::Reader;

pub struct Export {
    pub name: String,
    pub content: Vec<u8>,
}

impl Reader {
    /// All that the caller sees of a registry; or, as a template, its headings alone.
    pub async fn export(
        &self,
        which: Sheet,
        format: SheetFormat,
        template: bool,
    ) -> Result<Export> {
        self.me()?;
        let mut rows = vec![sheet::columns(which).iter().map(|it| it.name().to_owned()).collect()];
        if !template {
            rows.extend(self.exported_rows(which).await?);
        }
        let content = aside(move || match format {
            SheetFormat::Csv => write_csv(&rows),
            SheetFormat::Xlsx => write_xlsx(&rows),
        });
        let name =
            format!("{which}{}.{format}", if template { "-template" } else { "" }).to_lowercase();
        Ok(Export { name, content: content.await?.map_err(anyhow::Error::from)? })
    }

    async fn exported_rows(&self, which: Sheet) -> Result<Vec<Vec<String>>> {
        let db = self.db();
        let organisations = organisation::Entity::find().all(db).await?.into_iter();
        let names: HashMap<_, _> =
            organisations.map(|it| (it.id, it.symbol.unwrap_or(it.name))).collect();
        let name = |id: Option<_>| id.and_then(|id| names.get(&id)).map_or("", String::as_str);
        let networks =
            network::Entity::known_to(self.me()?).order_by_asc(network::Column::Id).all(db).await?;
        let by_id: HashMap<_, _> = networks.iter().map(|it| (it.id, it)).collect();
        Ok(match which {
            Sheet::Correspondents => {
                let own = self.correspondents().await?;
                sheet::correspondent_rows(&own, &networks, self.actor.organisation, |id| {
                    name(Some(id)).to_owned()
                })
            }
            Sheet::Networks => networks
                .iter()
                .filter(|it| it.owner_id.is_none())
                .map(|it| {
                    sheet::network_row(
                        it.clone(),
                        name(Some(it.notifying_administration_id)),
                        name(it.operator_id),
                    )
                })
                .collect(),
            Sheet::Terminals => {
                let types = self.visible_types()?.all(db).await?;
                let row = |it: esim::Model| {
                    let its_type = types.iter().find(|known| Some(known.id) == it.type_id);
                    let network = by_id.get(&it.network_id)?;
                    Some(sheet::terminal_row(it, network, its_type.map_or("", |it| &it.name)))
                };
                self.own_fleet()?
                    .order_by_asc(esim::Column::Id)
                    .all(db)
                    .await?
                    .into_iter()
                    .filter_map(row)
                    .collect()
            }
            Sheet::Authorizations => {
                let row = |it: authorization::Model| {
                    let (network, grantor) =
                        (by_id.get(&it.network_id)?, name(Some(it.administration_id)));
                    Some(sheet::authorization_row(it, network, grantor))
                };
                let visible =
                    self.visible_authorizations()?.order_by_asc(authorization::Column::Id);
                visible.all(db).await?.into_iter().filter_map(row).collect()
            }
        })
    }
}
