//! The columns of the files that are imported and exported. Both use these, so that an export
//! imports again unchanged.

use chrono::SecondsFormat;
use quietband_schema::{
    Choice, Time,
    id::OrganisationId,
    registry::{OrganisationKind, Sheet},
    table::{authorization, esim, network},
    units::Band,
};
use quietband_tabular::Column;
use quietband_workflows::registry::correspondents::Correspondent;

pub const NETWORK: Column = Column::required(&["network", "network name", "satellite network"]);
pub const LONGITUDE: Column = Column::optional(&["longitude", "orbital position"]);
pub const ADMINISTRATION: Column =
    Column::optional(&["administration", "itu administration", "notifying administration"]);
pub const OPERATOR: Column = Column::optional(&["operator"]);
pub const BANDS: Column = Column::optional(&["bands", "band"]);
pub const RECORDING: Column = Column::optional(&["recording", "highest maturity"]);
pub const UNCOORDINATED: Column = Column::optional(&["uncoordinated with"]);
pub const NCMC: Column = Column::optional(&["ncmc"]);
pub const NAME: Column = Column::required(&["terminal", "name"]);
pub const KIND: Column = Column::required(&["kind"]);
pub const TYPE: Column = Column::optional(&["type", "esim type"]);
pub const MMSI: Column = Column::optional(&["mmsi"]);
pub const IMO_NUMBER: Column = Column::optional(&["imo number", "imo"]);
pub const ICAO_ADDRESS: Column = Column::optional(&["icao address", "icao"]);
pub const FLAG: Column = Column::optional(&["flag"]);
pub const SAFETY_OF_LIFE: Column = Column::optional(&["safety of life"]);
pub const RETIRED: Column = Column::optional(&["retired"]);
/// Required, because a misspelt heading would otherwise authorize whole fleets.
pub const TERMINAL: Column = Column::required(&["terminal"]);
pub const REFERENCE: Column = Column::optional(&["reference", "licence", "license"]);
pub const KINDS: Column = Column::optional(&["kinds", "kind"]);
pub const VALID_FROM: Column = Column::optional(&["valid from", "from", "first day"]);
pub const VALID_UNTIL: Column = Column::optional(&["valid until", "until", "last day"]);
pub const RECORDED_ONLY: Column = Column::optional(&["recorded network only"]);
pub const CONDITIONS: Column = Column::optional(&["conditions"]);
pub const STATUS: Column = Column::optional(&["status"]);

pub const STATE: Column =
    Column::required(&["administration", "notifying administration", "state", "country"]);
pub const STATE_EMAIL: Column =
    Column::optional(&["administration email", "administration e-mail"]);
pub const OPERATOR_EMAIL: Column = Column::optional(&["operator email", "operator e-mail"]);
pub const NOTED_NETWORK: Column =
    Column::optional(&["network", "network name", "satellite network"]);
pub const LANGUAGE: Column = Column::optional(&["language"]);

/// What the column of terminals says of an authorization for all of them.
pub const WHOLE_FLEET: &str = "fleet";

pub fn columns(sheet: Sheet) -> &'static [Column] {
    match sheet {
        Sheet::Networks => {
            &[NETWORK, LONGITUDE, ADMINISTRATION, OPERATOR, BANDS, RECORDING, UNCOORDINATED, NCMC]
        }
        Sheet::Terminals => &[
            NETWORK,
            LONGITUDE,
            NAME,
            KIND,
            TYPE,
            MMSI,
            IMO_NUMBER,
            ICAO_ADDRESS,
            FLAG,
            SAFETY_OF_LIFE,
            RETIRED,
        ],
        Sheet::Correspondents => &[
            STATE,
            STATE_EMAIL,
            OPERATOR,
            OPERATOR_EMAIL,
            NOTED_NETWORK,
            LONGITUDE,
            BANDS,
            LANGUAGE,
        ],
        Sheet::Authorizations => &[
            NETWORK,
            LONGITUDE,
            TERMINAL,
            ADMINISTRATION,
            REFERENCE,
            KINDS,
            BANDS,
            VALID_FROM,
            VALID_UNTIL,
            RECORDED_ONLY,
            CONDITIONS,
            STATUS,
        ],
    }
}

fn position(network: &network::Model) -> String {
    network.longitude().map_or("non-GSO".to_owned(), |east| east.0.to_string())
}

pub fn network_row(it: network::Model, notifier: &str, operator: &str) -> Vec<String> {
    let (position, particulars) = (position(&it), it.particulars.0);
    vec![
        it.name,
        position,
        particulars.on_behalf_of.map_or(notifier.to_owned(), |body| format!("{notifier}/{body}")),
        operator.to_owned(),
        bands(&it.bands),
        particulars.recording.map(word).unwrap_or_default(),
        particulars.uncoordinated_with.join(" "),
        particulars.ncmc.unwrap_or_default(),
    ]
}

pub fn terminal_row(it: esim::Model, network: &network::Model, type_name: &str) -> Vec<String> {
    vec![
        network.name.clone(),
        position(network),
        it.name,
        word(it.kind),
        type_name.to_owned(),
        it.mmsi.unwrap_or_default(),
        it.imo_number.unwrap_or_default(),
        // Without the prefix, a spreadsheet reads 400E12 as a number.
        it.icao_address.map(|address| format!("0x{address}")).unwrap_or_default(),
        it.flag.unwrap_or_default(),
        yes_or_no(false),
        yes_or_no(it.retired),
    ]
}

pub fn authorization_row(
    it: authorization::Model,
    network: &network::Model,
    grantor: &str,
) -> Vec<String> {
    let time = |time: Time| time.to_rfc3339_opts(SecondsFormat::AutoSi, true);
    let terms = it.terms.0;
    vec![
        network.name.clone(),
        position(network),
        it.esim_id.map_or(WHOLE_FLEET.to_owned(), |id| id.to_string()),
        grantor.to_owned(),
        terms.reference.unwrap_or_default(),
        terms.kinds.into_iter().map(word).collect::<Vec<_>>().join(" "),
        bands(&terms.bands),
        time(it.valid_from),
        it.valid_until.map(time).unwrap_or_default(),
        yes_or_no(terms.recorded_network_only),
        terms.conditions.unwrap_or_default(),
        word(it.status),
    ]
}

/// One for each network that `owner` has noted, and for each administration that has none. `called`
/// gives the owner's own symbol or name.
pub fn correspondent_rows(
    correspondents: &[Correspondent],
    networks: &[network::Model],
    owner: OrganisationId,
    called: impl Fn(OrganisationId) -> String,
) -> Vec<Vec<String>> {
    let find = |id| correspondents.iter().find(|it| it.id == id);
    let party = |id| match find(id) {
        Some(it) => {
            [it.details.symbol.clone().unwrap_or(it.name.clone()), it.addresses().join("; ")]
        }
        None => [called(id), String::new()],
    };
    let row = |state, network: Option<&network::Model>| {
        let filing = network.map(|it| [it.name.clone(), position(it), bands(&it.bands)]);
        let operator = network.and_then(|it| it.operator_id).map(party);
        let language = find(state).map(|it| word(it.details.language));
        [
            &party(state)[..],
            &operator.unwrap_or_default(),
            &filing.unwrap_or_default(),
            &[language.unwrap_or_default()],
        ]
        .concat()
    };
    let noted = networks.iter().filter(|it| it.owner_id == Some(owner) && !it.bands.is_empty());
    let states = correspondents.iter().filter(|it| it.kind == OrganisationKind::Administration);
    let others =
        states.filter(|state| noted.clone().all(|it| it.notifying_administration_id != state.id));
    noted
        .clone()
        .map(|it| row(it.notifying_administration_id, Some(it)))
        .chain(others.map(|it| row(it.id, None)))
        .collect()
}

/// As a person would type them.
pub fn bands(bands: &[Band]) -> String {
    let each = bands.iter().map(|band| format!("{}-{} MHz", band.low.0, band.high.0));
    each.collect::<Vec<_>>().join("; ")
}

fn word(choice: impl Choice) -> String {
    choice.code().to_lowercase()
}

fn yes_or_no(yes: bool) -> String {
    if yes { "yes" } else { "no" }.to_owned()
}
