//! One organisation's notes on outside parties and their networks. They give nobody rights, and
//! yield to the entries of the real party.

use quietband_limits::resolutions;
use quietband_schema::{
    account::Language,
    id::{NetworkId, OrganisationId},
    reason,
    refusal::{Reason, Refusal},
    registry::*,
    table::{Document, network, organisation},
    units::ItuSymbol,
};

use super::{BUREAU_SYMBOL, bureau, organisation as blank, values};
use crate::{
    checks::{Checks, SHORT_TEXT},
    typed,
};

const MOST_CORRESPONDENTS: usize = 1_000;
const MOST_CONTACTS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Correspondent {
    pub id: OrganisationId,
    pub kind: OrganisationKind,
    pub name: String,
    pub details: CorrespondentDetails,
    pub standing: CorrespondentStanding,
}

impl Correspondent {
    /// `signed_in` are the organisations of which somebody has joined.
    pub fn of(row: organisation::Model, signed_in: &[organisation::Model]) -> Option<Self> {
        let details = row.correspondent?.0;
        let is_its_twin =
            |it: &organisation::Model| it.symbol.is_some() && it.symbol == details.symbol;
        let standing = match () {
            () if signed_in.iter().any(|it| it.id == row.id) => CorrespondentStanding::SignsIn,
            () if signed_in.iter().any(is_its_twin) => CorrespondentStanding::Superseded,
            () => CorrespondentStanding::ByLetter,
        };
        Some(Self { id: row.id, kind: row.kind, name: row.name, details, standing })
    }

    pub fn is_by_letter(&self) -> bool {
        self.standing == CorrespondentStanding::ByLetter
    }

    /// Nobody records or writes in the place of an organisation that can speak for itself.
    pub fn must_be_by_letter(&self, field: &str) -> Result<(), Refusal> {
        let signs_in = || reason!("signs-in-here", name = self.name).at(field).into();
        self.is_by_letter().then_some(()).ok_or_else(signs_in)
    }

    pub fn addresses(&self) -> Vec<String> {
        self.details.contact_points.iter().map(|it| it.email.clone()).collect()
    }
}

/// Whether the administration that a note names has registered that network itself.
pub fn yields_to(
    (noted, its_notifier): (&network::Model, &organisation::Model),
    (real, its_real_notifier): (&network::Model, &organisation::Model),
) -> bool {
    real.owner_id.is_none()
        && !real.bands.is_empty()
        && is_same_network(noted, real)
        && its_notifier.stated_symbol() == its_real_notifier.stated_symbol()
}

pub fn is_same_network(one: &network::Model, other: &network::Model) -> bool {
    is_same(&one.name, &other.name)
        && one.orbit == other.orbit
        && (one.longitude_degrees - other.longitude_degrees).abs() < 0.05
}

/// An ITU symbol, or a State's name.
pub fn state(typed: &str) -> Result<ItuSymbol, Reason> {
    ItuSymbol::all().find(|it| is_same(it.name(), typed)).map_or_else(|| values::symbol(typed), Ok)
}

fn is_same(one: &str, other: &str) -> bool {
    one.trim().to_lowercase() == other.trim().to_lowercase()
}

/// An organisation's notes, to change in memory. After a refusal they may be half changed.
#[derive(Clone)]
pub struct Notes {
    pub owner: organisation::Model,
    pub correspondents: Vec<organisation::Model>,
    /// With the registered ones that the owner has notified.
    pub networks: Vec<network::Model>,
    pub signed_in: Vec<organisation::Model>,
}

impl Notes {
    pub fn save(&mut self, input: SaveCorrespondent) -> Result<OrganisationId, Refusal> {
        let mut checks = Checks::default();
        let name = checks.text("name", input.name.as_deref(), SHORT_TEXT);
        let postal_address =
            checks.text("postalAddress", input.postal_address.as_deref(), 3 * SHORT_TEXT);
        let limit = MOST_CONTACTS;
        checks.ensure(
            input.contact_points.len() <= limit,
            "contactPoints",
            reason!("too-many", limit = limit),
        );
        let contact = |(index, it): (usize, &CorrespondentContact)| {
            let field = |name| format!("contactPoints.{index}.{name}");
            Some(CorrespondentContact {
                name: checks.text(&field("name"), it.name.as_deref(), SHORT_TEXT),
                telephone: checks.optional(
                    &field("telephone"),
                    it.telephone.as_deref(),
                    typed::telephone,
                ),
                email: checks.required(&field("email"), Some(&it.email), typed::email)?,
            })
        };
        let contact_points =
            input.contact_points.iter().take(limit).enumerate().filter_map(contact).collect();
        checks.finish()?;

        let index = match input.correspondent {
            Some(id) => self
                .correspondents
                .iter()
                .position(|it| it.id == id)
                .ok_or_else(Refusal::not_found)?,
            None => {
                let (known, field) = (
                    self.correspondents.len(),
                    if input.kind == OrganisationKind::Operator { "name" } else { "symbol" },
                );
                let index = self
                    .find_or_add(input.kind, input.symbol.as_deref(), name.as_deref())
                    .map_err(|why| why.at(field))?;
                if index < known {
                    let name = &self.correspondents[index].name;
                    return Err(Refusal::conflict(reason!("already-registered", name = name)));
                }
                index
            }
        };
        let row = &mut self.correspondents[index];
        row.correspondent = Some(Document(CorrespondentDetails {
            symbol: row.stated_symbol().map(str::to_owned),
            contact_points,
            postal_address,
            language: input.language.unwrap_or(Language::En),
            automatic_reminders: input.automatic_reminders,
        }));
        row.name = name.unwrap_or_else(|| row.name.clone());
        Ok(row.id)
    }

    pub fn note_complainant(&mut self, input: NoteComplainant) -> Result<OrganisationId, Refusal> {
        let index =
            self.find_or_add(OrganisationKind::Administration, Some(&input.administration), None);
        let row = &mut self.correspondents[index.map_err(|why| why.at("administration"))?];
        if let Some(Document(it)) =
            row.correspondent.as_mut().filter(|it| it.contact_points.is_empty())
        {
            let email = input.email.and_then(|it| typed::email(&it).ok());
            it.contact_points.extend(email.map(|email| CorrespondentContact {
                email,
                name: None,
                telephone: None,
            }));
            it.language = input.language.unwrap_or(it.language);
        }
        Ok(row.id)
    }

    /// The administration and the operator that an input names, either of which may be the owner.
    pub fn note_parties(
        &mut self,
        input: &NoteNetwork,
    ) -> Result<(OrganisationId, Option<OrganisationId>), Refusal> {
        let symbol = state(&input.administration).map_err(|why| why.at("administration"))?;
        let notifier = if self.owner.symbol.as_deref() == Some(symbol.as_str()) {
            self.owner.id
        } else {
            let (kind, emails) = (OrganisationKind::Administration, &input.administration_email);
            self.note("administration", kind, symbol.as_str(), emails, input.language)?
        };
        let is_an_operator = self.owner.kind == OrganisationKind::Operator;
        let operator = match input.operator.as_deref().filter(|it| !it.trim().is_empty()) {
            Some(name) if !(is_an_operator && is_same(name, &self.owner.name)) => Some(self.note(
                "operator",
                OrganisationKind::Operator,
                name,
                &input.operator_email,
                input.language,
            )?),
            None if input.operator_email.is_some() => {
                return Err(reason!("required").at("operator").into());
            }
            _ => is_an_operator.then_some(self.owner.id),
        };
        Ok((notifier, operator))
    }

    pub fn note_network(&mut self, input: NoteNetwork) -> Result<NetworkId, Refusal> {
        let (notifier, operator_id) = self.note_parties(&input)?;
        let NoteNetwork { name, longitude, orbit, bands, .. } = input;
        let filing = RegisterNetwork {
            name,
            longitude,
            orbit,
            operator: None,
            bands: bands.clone().unwrap_or_else(|| {
                resolutions::uplinks(resolutions::of_orbit(orbit.is_geostationary()))
            }),
            particulars: NetworkParticulars::default(),
        };
        let new = super::network::describe(filing, notifier, None)?;
        let is_it = |it: &&mut network::Model| {
            it.notifying_administration_id == notifier && is_same_network(it, &new)
        };
        let Some(old) = self.networks.iter_mut().find(is_it) else {
            self.networks.push(network::Model {
                operator_id,
                owner_id: Some(self.owner.id),
                ..new.clone()
            });
            return Ok(new.id);
        };
        if old.owner_id.is_none() {
            return Err(Refusal::conflict(reason!("already-registered", name = old.name)));
        }
        if old.operator_id.zip(operator_id).is_some_and(|(present, other)| present != other) {
            return Err(reason!("operator-stays").at("operator").into());
        }
        old.operator_id = old.operator_id.or(operator_id);
        if bands.is_some() || old.bands.is_empty() {
            old.bands = new.bands;
        }
        Ok(old.id)
    }

    /// Adds a correspondent unless it is known, and adds addresses to it.
    fn note(
        &mut self,
        field: &str,
        kind: OrganisationKind,
        called: &str,
        emails: &Option<String>,
        language: Option<Language>,
    ) -> Result<OrganisationId, Refusal> {
        let (known, name) =
            (self.correspondents.len(), (kind == OrganisationKind::Operator).then_some(called));
        let index = self.find_or_add(kind, Some(called), name).map_err(|why| why.at(field))?;
        let (row, field) = (&mut self.correspondents[index], format!("{field}Email"));
        let Some(Document(details)) = &mut row.correspondent else {
            return Err(Refusal::not_found());
        };
        details.language = language.filter(|_| index >= known).unwrap_or(details.language);
        let typed = emails
            .iter()
            .flat_map(|it| it.split([',', ';', ' ', '\n']))
            .filter(|it| !it.is_empty());
        for email in typed.map(typed::email) {
            let email = email.map_err(|why| why.at(&field))?;
            if details.contact_points.iter().all(|it| it.email != email) {
                details.contact_points.push(CorrespondentContact {
                    email,
                    name: None,
                    telephone: None,
                });
            }
        }
        if details.contact_points.len() > MOST_CONTACTS {
            return Err(reason!("too-many", limit = MOST_CONTACTS).at(field).into());
        }
        Ok(row.id)
    }

    fn find_or_add(
        &mut self,
        kind: OrganisationKind,
        symbol: Option<&str>,
        name: Option<&str>,
    ) -> Result<usize, Reason> {
        let (symbol, name) = match kind {
            OrganisationKind::Bureau => (Some(BUREAU_SYMBOL), bureau().name),
            OrganisationKind::Administration => {
                let state = state(symbol.ok_or(reason!("required"))?)?;
                (Some(state.as_str()), state.name().to_owned())
            }
            OrganisationKind::Operator => {
                let mut checks = Checks::default();
                let name = checks.name("name", name.unwrap_or_default());
                checks.finish().map_err(|mut refusal| refusal.problems.remove(0).reason)?;
                (None, name)
            }
        };
        let is_it = |it: &organisation::Model| match symbol {
            Some(_) => it.stated_symbol() == symbol,
            None => it.kind == kind && is_same(&it.name, &name),
        };
        let known = self.correspondents.iter().position(is_it);
        let real = self.signed_in.iter().find(|it| it.owner_id.is_none() && is_it(it));
        if let Some(real) = real.filter(|_| symbol.is_some() || known.is_none()) {
            return Err(reason!("signs-in-here", name = real.name));
        }
        if known.is_none() && self.correspondents.len() >= MOST_CORRESPONDENTS {
            return Err(reason!("too-many", limit = MOST_CORRESPONDENTS));
        }
        Ok(known.unwrap_or_else(|| {
            let details = CorrespondentDetails {
                symbol: symbol.map(str::to_owned),
                contact_points: Vec::new(),
                postal_address: None,
                language: Language::En,
                automatic_reminders: false,
            };
            let (owner_id, correspondent) = (Some(self.owner.id), Some(Document(details)));
            self.correspondents.push(organisation::Model {
                owner_id,
                correspondent,
                ..blank(kind, name, None)
            });
            self.correspondents.len() - 1
        }))
    }
}
