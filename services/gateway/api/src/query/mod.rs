mod casework;
mod correspondence;
mod paging;
mod people;
mod record;
mod registries;
mod tracking;

/// What you may read. Whatever your organisation is no party to is `NOT_FOUND`, or absent from its
/// list. Lists take `first` (50 by default) and `after` (a cursor), and put the newest first
/// unless they take `sort`.
#[derive(Default, async_graphql::MergedObject)]
pub struct Query(
    casework::Casework,
    record::Record,
    tracking::Tracking,
    paging::Paging,
    correspondence::Correspondence,
    registries::Registries,
    registries::Questions,
    people::People,
);
