use std::ops::Deref;

use axum::{extract::FromRequestParts, http::request::Parts};
use quietband_gateway::{Gateway, Reader};
use quietband_schema::{
    id::OrganisationId,
    refusal::Refusal,
    table::{account, organisation},
};
use quietband_workflows::access::Right;

use super::{Failure, Visit, visit::Person};

/// All that is open to someone who must first set up a second factor.
const BEFORE_ENROLMENT: [&str; 2] = ["/account/second-factor", "/sign-out"];

/// One request, from someone who is signed in. Anyone else is sent to sign in first.
#[derive(Clone)]
pub struct User {
    pub visit: Visit,
    pub reader: Reader,
    pub account: account::Model,
    pub organisation: organisation::Model,
}

impl User {
    pub fn me(&self) -> OrganisationId {
        self.organisation.id
    }

    pub fn may(&self, right: Right) -> bool {
        right.held_by(&self.reader.actor)
    }

    /// Keeps a form from being shown to someone whose command would be refused.
    pub fn must(&self, right: Right) -> Result<(), Refusal> {
        right.check(&self.reader.actor)
    }
}

impl Deref for User {
    type Target = Visit;

    fn deref(&self) -> &Visit {
        &self.visit
    }
}

impl TryFrom<Visit> for User {
    type Error = Failure;

    fn try_from(visit: Visit) -> Result<Self, Failure> {
        let Person { reader, account, organisation } =
            visit.person.clone().ok_or(Failure::MustSignIn)?;
        if Gateway::lacks_second_factor(&account, &organisation)
            && !BEFORE_ENROLMENT.contains(&&*visit.path)
        {
            return Err(Failure::MustEnrol);
        }
        Ok(Self { visit, reader, account, organisation })
    }
}

impl<S: Sync> FromRequestParts<S> for User {
    type Rejection = Failure;

    async fn from_request_parts(request: &mut Parts, state: &S) -> Result<Self, Failure> {
        Visit::from_request_parts(request, state).await?.try_into()
    }
}
