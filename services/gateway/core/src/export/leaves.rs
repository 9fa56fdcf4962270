//! Which leaves an organisation gets as entries, which as links of its cases, and which as bare hashes.

use std::{collections::HashMap, ops::Range};

use quietband_proof::{
    Link, Nodes,
    line::{Leaf, Line, Salted, encoded},
};
use quietband_records::with_tree;
use quietband_runtime::Result;
use quietband_schema::{
    case::CaseStatus,
    id::{CaseId, EntryId, TextId},
    log::Entry,
    table::{case_view, leaf, log_entry},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};

use crate::Reader;

pub const AT_ONCE: u64 = 500;

pub struct Share {
    pub reader: Reader,
    pub case: Option<CaseId>,
    /// How far each case's chain is shown. One who was ruled out learns nothing of what came after.
    last_links: HashMap<CaseId, i64>,
}

impl Share {
    pub async fn of(reader: Reader, case: Option<CaseId>) -> Result<Self> {
        use leaf::Column;
        let read = reader
            .joined_to_entry(leaf::Entity, Column::EntryId)
            .filter(Column::CaseId.is_not_null());
        let read = read.apply_if(case, |rows, case| rows.filter(Column::CaseId.eq(case)));
        let read = read
            .select_only()
            .column(Column::CaseId)
            .expr(Column::NumberInCase.max())
            .group_by(Column::CaseId);
        let mut last_links =
            HashMap::from_iter(read.into_tuple::<(CaseId, i64)>().all(reader.db()).await?);
        let followed = case_view::Entity::find()
            .filter(case_view::Column::OrganisationId.eq(reader.me()?))
            .filter(case_view::Column::Status.ne(CaseStatus::RuledOut))
            .apply_if(case, |rows, case| rows.filter(case_view::Column::CaseId.eq(case)));
        let followed: Vec<CaseId> = followed
            .select_only()
            .column(case_view::Column::CaseId)
            .into_tuple()
            .all(reader.db())
            .await?;
        last_links.extend(followed.into_iter().map(|case| (case, i64::MAX)));
        Ok(Self { reader, case, last_links })
    }

    /// A case file needs no leaf from before its case.
    pub async fn first_leaf(&self) -> Result<u64> {
        let Some(case) = self.case else { return Ok(0) };
        let own = leaf::Entity::find()
            .filter(leaf::Column::CaseId.eq(case))
            .order_by_asc(leaf::Column::NumberInCase);
        Ok(own.one(self.reader.db()).await?.map_or(0, |row| row.position.cast_unsigned()))
    }

    pub async fn lines(&self, span: Range<u64>, size: u64) -> Result<Vec<Line>> {
        let within =
            leaf::Column::Position.between(span.start.cast_signed(), span.end.cast_signed() - 1);
        let rows = leaf::Entity::find()
            .filter(within.clone())
            .order_by_asc(leaf::Column::Position)
            .all(self.reader.db())
            .await?;
        let readable =
            self.reader.joined_to_entry(leaf::Entity, leaf::Column::EntryId).filter(within);
        let readable: Vec<i64> = readable
            .select_only()
            .column(leaf::Column::Position)
            .into_tuple()
            .all(self.reader.db())
            .await?;
        let is_shown = |row: &&leaf::Model| match row.case_id {
            Some(case) => {
                self.last_links.get(&case).is_some_and(|&last| row.number_in_case <= Some(last))
            }
            None => self.case.is_none() && readable.contains(&row.position),
        };
        let mut shown = self
            .proven(rows.iter().filter(is_shown).cloned().collect(), size)
            .await?
            .into_iter()
            .peekable();
        let mut lines = Vec::new();
        for row in &rows {
            let hash = Nodes::leaf_in(&row.hashes).to_string();
            match (
                shown.next_if(|leaf| leaf.index == row.position.cast_unsigned()),
                lines.last_mut(),
            ) {
                (Some(leaf), _) => lines.push(Line::Entry(leaf)),
                (None, Some(Line::Others { hashes })) => hashes.push(hash),
                (None, _) => lines.push(Line::Others { hashes: vec![hash] }),
            }
        }
        Ok(lines)
    }

    /// Each with its proof and, if the reader may read it, its entry exactly as that is stored.
    pub async fn proven(&self, rows: Vec<leaf::Model>, size: u64) -> Result<Vec<Leaf>> {
        use log_entry::Column;
        let db = self.reader.db();
        let entries = self
            .reader
            .joined_to_entry(log_entry::Entity, Column::Id)
            .filter(Column::Id.is_in(rows.iter().map(|row| row.entry_id)));
        let entries: Vec<(EntryId, Vec<u8>, String)> = entries
            .select_only()
            .columns([Column::Id, Column::Salt, Column::Entry])
            .into_tuple()
            .all(db)
            .await?;
        let text_of = |stored: &str| {
            serde_json::from_str::<Entry>(stored).ok()?.event.text().map(|text| text.id)
        };
        let mut entries: HashMap<EntryId, (Option<TextId>, Salted)> = entries
            .into_iter()
            .map(|(id, salt, stored)| (id, (text_of(&stored), Salted::new(&salt, stored))))
            .collect();
        let texts = self
            .reader
            .texts_named(&Vec::from_iter(entries.values().filter_map(|(text, _)| *text)))
            .await?;
        let proofs = with_tree(db, |nodes| {
            Vec::from_iter(
                rows.iter().map(|row| nodes.inclusion(size, row.position.cast_unsigned())),
            )
        })
        .await?;

        let leaves = rows.into_iter().zip(proofs).map(|(row, proof)| {
            let (text, entry) = entries
                .remove(&row.entry_id)
                .map_or((None, None), |(text, entry)| (text, Some(entry)));
            let text = texts
                .iter()
                .find(|it| Some(it.id) == text && !it.salt.is_empty())
                .map(|it| Salted::new(&it.salt, it.body.clone()));
            Leaf {
                index: row.position.cast_unsigned(),
                link: Link::of(&row),
                commitment: row.commitment,
                entry,
                text,
                proof: encoded(&proof),
            }
        });
        Ok(leaves.collect())
    }
}
