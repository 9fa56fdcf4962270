//! One's own organisation: its people, its contact points, its tokens, and those whom it sponsors.

mod contact_points;
mod people;
mod provider;
mod sponsored;

pub use contact_points::{add_contact_point, remove_contact_point};
use maud::html;
pub use people::{change_role, disable, invite, require_second_factor};
pub use provider::{remove_provider, set_provider};
use quietband_gateway::read::Window;
use quietband_language::t;
use quietband_schema::registry::OrganisationKind;
use quietband_workflows::access::Right;
pub use sponsored::sponsor;

use super::tokens;
use crate::{
    parts::section,
    web::{Reply, User},
};

const HERE: &str = "/organisation";

pub async fn show(user: User) -> Reply {
    let (kind, manages) = (user.organisation.kind, user.may(Right::ManageOrganisation));
    let mut sections = vec![people::list(&user).await?];
    if kind != OrganisationKind::Bureau {
        sections.push(contact_points::list(&user).await?);
    }
    if manages && kind != OrganisationKind::Operator {
        sections.push(sponsored::list(&user).await?);
    }
    if manages {
        sections.push(provider::summary(&user).await?);
        let all = user.reader.tokens(Window::ALL).await?.rows;
        sections.push(section(
            t!(user.language, "all-tokens"),
            html! {},
            tokens::table(&user, &all).await?,
        ));
    }
    Ok(user.page(&user.organisation.name).with(html! { @for section in sections { (section) } }))
}
