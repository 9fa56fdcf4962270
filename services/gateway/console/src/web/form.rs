//! What a form sent, and what was wrong with it. One handler serves a form's GET and its POST.

use std::collections::BTreeSet;

use axum::{
    body::to_bytes,
    extract::{FromRequest, FromRequestParts, Request},
};
use chrono::NaiveDate;
use quietband_runtime::Error;
use quietband_schema::{
    Choice, Command, Time,
    id::Id,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::{Digest, legible_code},
};

use super::{Failure, User, Visit};

pub struct Form {
    pub visit: Visit,
    /// From the body of a POST, and then from the query.
    values: Vec<(String, String)>,
    pub refusal: Option<Refusal>,
    pub takes_files: bool,
}

impl<S: Send + Sync> FromRequest<S> for Form {
    type Rejection = Failure;

    async fn from_request(request: Request, state: &S) -> Result<Self, Failure> {
        let (mut head, body) = request.into_parts();
        let visit = Visit::from_request_parts(&mut head, state).await?;
        if !visit.is_post {
            return Ok(Self::new(visit, Vec::new()));
        }
        let limit = visit.gateway().limits.request_bytes;
        let body = to_bytes(body, limit)
            .await
            .map_err(|_| Refusal::over_limit(reason!("limit-request", limit = limit)))?;
        let form = Self::new(visit, pairs(&body));
        form.visit.check_form_token(form.text(Self::TOKEN))?;
        Ok(form)
    }
}

fn pairs(encoded: &[u8]) -> Vec<(String, String)> {
    url::form_urlencoded::parse(encoded).into_owned().collect()
}

/// The number and the field in a name such as `steps.0.person`.
fn row_of<'a>(list: &str, name: &'a str) -> Option<(usize, &'a str)> {
    let (row, field) = name.strip_prefix(list)?.strip_prefix('.')?.split_once('.')?;
    Some((row.parse().ok()?, field))
}

impl Form {
    pub const TOKEN: &str = "form-token";
    pub const NONCE: &str = "form-nonce";

    pub fn new(visit: Visit, mut values: Vec<(String, String)>) -> Self {
        values.extend(pairs(visit.query.as_bytes()));
        Self { visit, values, refusal: None, takes_files: false }
    }

    /// Fills in a field when the form is first shown.
    pub fn suggest(&mut self, name: &str, value: impl ToString) {
        if !self.visit.is_post {
            self.values.push((name.to_owned(), value.to_string()));
        }
    }

    /// Fills in a field that was not sent.
    pub fn otherwise(&mut self, name: &str, value: impl ToString) {
        if self.all(name).next().is_none() {
            self.values.push((name.to_owned(), value.to_string()));
        }
    }

    /// Drops the rows of a list (`steps.0.…`) in which no field that `counts` is filled in, and
    /// numbers the others anew, as the command will. Returns how many are left.
    pub fn close_up(&mut self, list: &str, counts: &str) -> usize {
        let filled = self
            .values
            .iter()
            .filter(|(_, value)| !value.is_empty())
            .filter_map(|(name, _)| row_of(list, name));
        let used = Vec::from_iter(BTreeSet::from_iter(
            filled.filter(|(_, field)| field.starts_with(counts)).map(|(row, _)| row),
        ));
        self.values.retain_mut(|(name, _)| {
            let Some((row, field)) = row_of(list, name) else { return true };
            let Ok(row) = used.binary_search(&row) else { return false };
            *name = format!("{list}.{row}.{field}");
            true
        });
        used.len()
    }

    /// For a form that adds one row to a stored list, which may have changed since the form was
    /// shown. Returns what names the fields of that row.
    pub fn add_as_row(
        &mut self,
        list: &'static str,
        row: usize,
    ) -> impl Fn(&str) -> String + use<> {
        let in_row = move |field: &str| format!("{list}.{row}.{field}");
        for (name, _) in &mut self.values {
            if let Some((_, field)) = row_of(list, name) {
                *name = in_row(field);
            }
        }
        in_row
    }

    pub fn posted(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.values.iter().filter(move |(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn text(&self, name: &str) -> &str {
        self.all(name).next().unwrap_or_default()
    }

    pub fn given(&self, name: &str) -> Option<String> {
        Some(self.text(name)).filter(|text| !text.trim().is_empty()).map(str::to_owned)
    }

    pub fn id<T: Id>(&self, name: &str) -> T {
        T::or_unknown(self.text(name))
    }

    pub fn optional_id<T: Id>(&self, name: &str) -> Option<T> {
        self.given(name).map(|_| self.id(name))
    }

    pub fn choice<C: Choice>(&self, name: &str) -> Option<C> {
        C::from_code(self.text(name))
    }

    /// For a filter that could take several.
    pub fn choice_as_list<C: Choice>(&self, name: &str) -> Option<Vec<C>> {
        self.choice(name).map(|it| vec![it])
    }

    pub fn chosen<C: Choice>(&self, name: &str) -> Result<C, Refusal> {
        Ok(self.choice(name).ok_or_else(|| reason!("choose-one").at(name))?)
    }

    /// The start of a day, in UTC.
    pub fn day(&self, name: &str) -> Result<Option<Time>, Refusal> {
        let read = |text: String| {
            let day = NaiveDate::parse_from_str(text.trim(), "%Y-%m-%d")
                .ok()
                .filter(|_| text.trim().len() == 10);
            day.map(|day| day.and_time(chrono::NaiveTime::MIN).and_utc())
                .ok_or_else(|| reason!("date-unreadable").at(name))
        };
        Ok(self.given(name).map(read).transpose()?)
    }

    /// The end of a day, in UTC.
    pub fn end_of_day(&self, name: &str) -> Result<Option<Time>, Refusal> {
        Ok(self.day(name)?.map(|start| start + chrono::TimeDelta::days(1)))
    }

    /// Where to go afterwards: a path of this site, and nothing else.
    pub fn next(&self) -> &str {
        let next = self.text("next");
        let plain = next.chars().all(|c| c.is_ascii_graphic() && c != '\\');
        if plain && next.starts_with('/') && !next.starts_with("//") { next } else { "/" }
    }

    /// The same for as long as a form is shown again, so that a retry repeats its key.
    pub fn nonce(&self) -> String {
        self.given(Self::NONCE).filter(|_| self.visit.is_post).unwrap_or_else(legible_code::<16>)
    }

    /// On a POST, sends the command that `build` makes. `None` means: show the form.
    ///
    /// The idempotency key covers all that was sent, so a double click acts once, and a form that
    /// is changed and sent again acts anew.
    pub async fn submit<C: Command>(
        &mut self,
        user: &User,
        build: impl FnOnce(&Self) -> Result<C, Refusal>,
    ) -> Result<Option<C::Output>, Failure> {
        if !self.visit.is_post {
            return Ok(None);
        }
        let key = self
            .given(Self::NONCE)
            .map(|_| Digest::of(format!("{} {:?}", self.visit.path, self.values).as_bytes()));
        let outcome = match build(self) {
            Ok(command) => {
                user.gateway()
                    .send(&user.reader.actor, command, key.map(|key| key.as_str().to_owned()))
                    .await
            }
            Err(refusal) => Err(refusal.into()),
        };
        self.absorb(outcome)
    }

    /// Keeps a refusal to show beside what was typed, unless there is nothing left to show it on.
    pub fn absorb<T>(
        &mut self,
        outcome: Result<T, impl Into<Error>>,
    ) -> Result<Option<T>, Failure> {
        match outcome.map_err(|error| error.into().into_refusal()) {
            Ok(value) => Ok(Some(value)),
            Err(refusal) if refusal.code == ErrorCode::NotFound => Err(refusal.into()),
            Err(refusal) => {
                self.refuse(refusal);
                Ok(None)
            }
        }
    }

    pub fn refuse(&mut self, refusal: Refusal) {
        match &mut self.refusal {
            Some(earlier) => earlier.problems.extend(refusal.problems),
            None => self.refusal = Some(refusal),
        }
    }
}
