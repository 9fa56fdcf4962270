//! Where a person's mail belongs. A sender's address is easily forged, and a case's reference is no
//! secret, so only the token in a notice's reply address lets a mail into a case.

use quietband_schema::{
    case::{Case, Inquiry},
    event::{CaseEvent, Event},
    id::{NetworkId, OrganisationId},
    log::{Audience, Entry},
    notice::Recipient,
    paging::QuarantineReason,
};

use crate::{
    access::sight::{oversees, party_in, readers},
    case::open_inquiries,
};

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

/// The notice that a mail answers.
#[derive(Clone, Debug)]
pub struct Answered {
    pub entry: Entry,
    /// The network whose permanent contact point got it.
    pub paged_for: Option<NetworkId>,
}

/// Who reads what a party writes: those who read what it answers, if they are one inquiry or fewer,
/// and otherwise its own inquiry. `None` once it is no longer a party.
pub fn audience(case: &Case, writer: OrganisationId, to: Option<&Answered>) -> Option<Audience> {
    let thread = to.and_then(|it| thread(case, &it.entry));
    if thread.as_ref().is_some_and(|it| readers(case, it).contains(&writer)) {
        return thread;
    }
    if oversees(case, writer) {
        return Some(Audience::Involved);
    }
    let paged_for = to.and_then(|it| it.paged_for);
    let is_answered = |inquiry: &Inquiry| paged_for.is_none_or(|own| own == inquiry.network);
    let stands_for_all = to.is_some_and(|it| is_first_notice(&it.entry));
    let mut own = open_inquiries(case)
        .filter(|it| party_in(it, writer).is_some())
        .filter(|it| stands_for_all || is_answered(it));
    match (own.next()?, own.next(), thread) {
        (only, None, None) if is_answered(only) => Some(Audience::Inquiry(only.network)),
        // Its words may be about a competitor, or about a terminal that its inquiry does not know.
        _ => Some(Audience::Between(writer)),
    }
}

/// One such notice can stand for several inquiries.
fn is_first_notice(entry: &Entry) -> bool {
    matches!(entry.event, Event::Case(CaseEvent::PartyJoined { .. }))
}

fn thread(case: &Case, entry: &Entry) -> Option<Audience> {
    match &entry.audience {
        _ if is_first_notice(entry) => None,
        // Nobody answers for a terminal that has been withdrawn, but its network's side knows it.
        Audience::Terminal(esim)
            if let Some(own) = case.inquiries.iter().find(|it| it.cleared.contains(esim)) =>
        {
            Some(Audience::Network(own.network))
        }
        Audience::Parties | Audience::Involved | Audience::Organisations(_) => None,
        narrow => Some(narrow.clone()),
    }
}
