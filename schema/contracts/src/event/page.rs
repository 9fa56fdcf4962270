use crate::{
    id::{OrganisationId, PageId},
    notice::{Notice, Recipient},
};

events!(PageEvent {
    /// The mail server accepted a notice.
    "page.sent" => Sent { page: PageId, notice: Notice, organisation: OrganisationId, recipient: Recipient },
    /// A notice could not be delivered, and will not be tried again.
    "page.failed" => Failed { page: PageId, notice: Notice, organisation: OrganisationId, recipient: Recipient },
    /// The organisation has neither a contact point nor a manager to tell.
    "page.unreachable" => Unreachable { notice: Notice, organisation: OrganisationId },
});
