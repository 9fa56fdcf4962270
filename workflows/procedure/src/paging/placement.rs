//! Where a person's mail belongs. A sender's address is easily forged, and a case's reference is no
//! secret, so only the token in a notice's reply address lets a mail into a case.

use quietband_schema::{
    case::Case,
    id::{NetworkId, OrganisationId},
    log::Audience,
    notice::Recipient,
    paging::QuarantineReason,
};

use crate::{access::sight::oversees, case::open_inquiries};

/// Somebody who has the address that a mail claims to come from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sender {
    pub recipient: Recipient,
    pub organisation: OrganisationId,
    pub is_administration: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement {
    Reply(Sender),
    Complaint(Sender),
    /// With the organisation that is to look at it, if the mail points to one.
    Quarantine(QuarantineReason, Option<OrganisationId>),
}

impl Placement {
    /// The organisation that sees all of the mail.
    pub fn holder(self) -> Option<OrganisationId> {
        match self {
            Self::Reply(sender) | Self::Complaint(sender) => Some(sender.organisation),
            Self::Quarantine(_, holder) => holder,
        }
    }
}

/// `paged` is the organisation whose notice it answers. `is_new` says that nothing in it refers to
/// a case or to a notice.
pub fn place(senders: &[Sender], paged: Option<OrganisationId>, is_new: bool) -> Placement {
    if let Some(paged) = paged {
        let own = senders.iter().find(|sender| sender.organisation == paged);
        return own
            .map_or(Placement::Quarantine(QuarantineReason::UnknownSender, Some(paged)), |it| {
                Placement::Reply(*it)
            });
    }
    // One address can serve two organisations, and neither may read the other's mail.
    let only = senders
        .first()
        .filter(|first| senders.iter().all(|it| it.organisation == first.organisation));
    match only {
        Some(sender) if is_new && sender.is_administration => Placement::Complaint(*sender),
        _ => Placement::Quarantine(QuarantineReason::NoReplyToken, only.map(|it| it.organisation)),
    }
}

/// Who reads what a party writes: its own inquiry, the one it was paged for if it has several.
/// `None` once it is no longer a party.
pub fn audience(
    case: &Case,
    writer: OrganisationId,
    paged_for: Option<NetworkId>,
) -> Option<Audience> {
    if oversees(case, writer) {
        return Some(Audience::Involved);
    }
    let mut own = open_inquiries(case)
        .filter(|it| it.parties.iter().any(|party| party.organisation == writer));
    let inquiry = own.find(|it| paged_for.is_none_or(|network| network == it.network))?;
    Some(Audience::Inquiry(inquiry.network))
}
