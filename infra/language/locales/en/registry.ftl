## The registries: values

AuthorizationStatus-SUSPENDED = Suspended
RecordingStatus-FILED = Filed
RecordingStatus-NOTIFIED = Notified
RecordingStatus-RECORDED_UNCOORDINATED = Recorded, with coordination unfinished (No. 11.42)
RecordingStatus-RECORDED = Recorded with a favourable finding
EnvelopeKind-TYPICAL_EARTH_STATION = Typical earth station
EnvelopeKind-COORDINATION_AGREEMENT = Coordination agreement
CommitmentKind-CONFORMITY = To conform to the Radio Regulations (resolves 1.1.4)
CommitmentKind-INTERFERENCE_PROCEDURE = To act on reports of interference (resolves 1.2.6)
CommitmentKind-PFD_LIMITS = That its aircraft meet the pfd limits (resolves 7)
AgreementKind-COASTAL = Ships nearer than 70 km (Annex 3 §2.1)
AgreementKind-HORIZON_EIRP = More e.i.r.p. towards the horizon (Annex 3 §2.2)
AgreementKind-AIRSPACE = Aircraft in the airspace (Annex 3 §3.3)
AgreementKind-PFD = Higher pfd from aircraft (Annex 3 §5)
AgreementKind-FEEDER_LINKS = Coordination with feeder links (Annex 2)
AgreementStatus-PROPOSED = Proposed
AgreementStatus-AGREED = Agreed
AgreementStatus-REFUSED = Refused
AgreementStatus-ENDED = Ended
AgreementStatus-LAPSED = Lapsed
OfficialAreaKind-LAND = Land, to the low-water line
OfficialAreaKind-TERRITORIAL_SEA = Territorial sea
Conformity-CONFORMS = Conforms
Conformity-EXCEEDS = Exceeds
Conformity-NOT_EXAMINED = Could not be examined
Conformity-NOT_APPLICABLE = Does not apply
BureauFinding-FAVOURABLE = Favourable
BureauFinding-QUALIFIED_FAVOURABLE = Qualified favourable
BureauFinding-UNFAVOURABLE = Unfavourable
EnvelopeQuantity-BAND = Band
EnvelopeQuantity-BANDWIDTH = Bandwidth, in MHz
EnvelopeQuantity-EIRP = E.i.r.p., in dBW
EnvelopeQuantity-POWER_DENSITY = Power density, in dB(W/MHz)
EnvelopeQuantity-OFF_AXIS_DENSITY = Off-axis density, in dB(W/40 kHz)
Annex2Class-A = Class A
Annex2Class-B = Class B
Annex2Class-C = Class C
Sheet-NETWORKS = Networks
Sheet-TERMINALS = Terminals
Sheet-AUTHORIZATIONS = Authorizations
SheetFormat-CSV = CSV
SheetFormat-XLSX = Excel
RowOutcome-CREATED = New
RowOutcome-UPDATED = Changed
RowOutcome-UNCHANGED = Unchanged
RowOutcome-INVALID = Invalid

## Entries of the audit log

Event-network-updated = Network changed
Event-network-envelopes_set = Network's limits set
Event-network-automatic_disable_set = Automatic disabling set
Event-esim-updated = Terminal changed
Event-esim_type-registered = Type of ESIM registered
Event-authorization-suspended = Authorization suspended
Event-authorization-reinstated = Authorization reinstated
Event-agreement-proposed = Agreement proposed
Event-agreement-agreed = Terms agreed
Event-agreement-closed = Agreement closed
Event-agreement-lapsing = Agreement soon to lapse
Event-territory-area_set = Official area set
Event-territory-services_declared = Fixed and mobile bands declared
Event-territory-feeder_links_set = Feeder-link stations listed
Event-commitment-made = Commitment made
Event-commitment-withdrawn = Commitment withdrawn
Event-examination-submitted = Filing sent to the Bureau
Event-examination-concluded = Finding recorded
Event-examination-published = Finding published
Event-import-run = File tried or imported

## Mail

Notice-AGREEMENT_PROPOSED = Notice of a proposal
Notice-AGREEMENT_PROPOSED-subject = Your agreement is asked for
Notice-AGREEMENT_PROPOSED-body = A network asks { $organisation } for a prior agreement under Resolution 169. Nothing is permitted until you agree.
Notice-AGREEMENT_CHANGED = Notice of an agreement
Notice-AGREEMENT_CHANGED-subject = An agreement has changed
Notice-AGREEMENT_CHANGED-body = An agreement of which { $organisation } is a side has changed. Check its terms, and where terminals may now transmit.
Notice-AGREEMENT_LAPSING = Notice that an agreement will lapse
Notice-TERMINAL_RESTRICTED = Notice of a restriction
Notice-MUTE_TEST_BEGUN = Notice of a mute test
Notice-MUTE_TEST_ANSWERED = Result of a mute test
Notice-ORDER_REQUESTED = Request for an order
Notice-ORDER_REFUSED = Notice of a refused order
Notice-ORDER_BREACHED = Notice of transmission against an order
Notice-NCMC_SILENT = Notice of a silent NCMC
Notice-LIMIT_BREACHED = Notice of a breach
Notice-AGREEMENT_LAPSING-subject = An agreement will soon lapse
Notice-AGREEMENT_LAPSING-body = An agreement of which { $organisation } is a side will soon lapse. Unless the State extends it, the Resolution's own limits then hold again.
Notice-TERMINAL_RESTRICTED-subject = The terminal is restricted: has the interference gone?
Notice-TERMINAL_RESTRICTED-body = The network's control centre has confirmed an order on the terminal's power, band or area. Please check your station. If that is not enough, ask for another order in the case.
Notice-MUTE_TEST_BEGUN-subject = Mute test: does the interference pause now?
Notice-MUTE_TEST_BEGUN-body = A network has silenced one of its terminals for a short time. Please watch your station, and say in the case whether the interference pauses.
Notice-MUTE_TEST_ANSWERED-subject = The result of a mute test
Notice-MUTE_TEST_ANSWERED-body = The reporting administration has said what it observed while the terminal was silent.
Notice-ORDER_REQUESTED-subject = The reporter asks for an order
Notice-ORDER_REQUESTED-body = The reporting administration asks for an order, which it cannot give itself. Its reasons are in the case.
Notice-ORDER_REFUSED-subject = An order has been refused
Notice-ORDER_REFUSED-body = The NCMC will not carry out this order. Its reason is beside the order.
Notice-ORDER_BREACHED-subject = A terminal transmits against an order
Notice-ORDER_BREACHED-body = A position shows that a terminal has transmitted against an order that its NCMC had confirmed (resolves 5.2).
Notice-NCMC_SILENT-subject = Your NCMC's agent is not answering
Notice-NCMC_SILENT-body = The agent that carries out orders for { $organisation } has stopped sending heartbeats. Until it returns, carry out each order by hand and confirm it in the console. This is the only alarm.
Notice-LIMIT_BREACHED-subject = A terminal is in breach of Resolution 169
Notice-LIMIT_BREACHED-body = A position shows a terminal for which { $organisation } answers transmitting where, or more strongly than, it may. This is the only notice of this episode, however long it lasts.
mail-open-agreement = See the agreement:
ends = Ends

## Refusals

forbidden-not-notifier = Only a network's notifying administration can enter this.
forbidden-not-the-state = Only the State concerned can accept, amend or refuse an agreement.
step-overtaken = Its present status does not allow this step.
operator-stays = A network keeps its operator, whose fleet and cases would otherwise pass to another.
commitment-stands = This commitment has been made already, and stands.
filing-needs-commitment = A filing goes with the commitment of resolves 1.1.4. Make that commitment for this network first.
nothing-to-publish = Record a finding first. One that rested on a commitment since withdrawn must be recorded again.
pfd-is-for-aircraft = Say how an aircraft stands with the pfd limits, and leave this out for a ship or a vehicle.
safety-of-life-refused = ESIM must not be used or relied upon for safety of life (resolves 2), so this cannot be registered.
type-does-not-fit = Choose a type that is registered on this network, for this kind of carrier.
grantor-not-a-state = Choose the administration of the State concerned.
figure-of-other-kind = This kind of agreement has no such figure.
document-required = Attach the signed document.
band-outside = Give frequencies that fall in { $bands }, a band's lower edge first.
curve-malformed = Give 2 to 400 points, with rising angles from 0° to 180° and levels within ±200 dB.
curve-unreadable = Line { $line } needs an angle and a level, with a space between.
pattern-not-relative = A pattern is relative to boresight: start at 0° and 0 dB, and stay at or under 0 dB.
emission-unreadable = Give each emission as frequency; bandwidth; e.i.r.p.
whole-number-unreadable = Give a whole number.
frequency-without-type = This terminal has no type, so give its frequency.
bounds-malformed = Give a box from 0.01° to { $limit }° each way, which does not cross the antimeridian.
area-unreadable = This area cannot be used: { $cause }
sheet-unreadable = This file cannot be imported: { $cause }
row-unreadable = This row cannot be read: { $cause }
row-repeats = Line { $line } names the same one already.
row-is-total = This looks like a row of totals. Remove it.
network-ambiguous = Several networks have this name. Give its longitude too.
terminal-ambiguous = Several terminals have this number. Give the identifier of one.
import-only-grants = An import only grants. Suspend or revoke the authorization on its own page, and then import its new terms.
limit-rows = A file can have at most { $limit } rows. Split it.

## Every registry

registries = Registries
registry = Registry
as-of = As of
shown-as-of = This is how things stood at { $time }.
history = History
backdated = Backdated
in-effect-from = In effect from { $time }
in-force = In force
no-end = no end
date = Date
hint-today = Leave it empty for today.
file = File
file-kept = { $name } is attached. Choose a file only to replace it.
kind = Kind
band = Band
hint-band = Such as 27.5-28.5 GHz.
hint-sub-bands = Such as 28-28.5 GHz; 29-29.5 GHz. Leave it empty for the whole band.
whole-band = All of 27.5–29.5 GHz
hint-curve = On each line, an angle in degrees and its level. Two columns of a spreadsheet can be pasted.
limits = Limits
withdraw = Withdraw

## The directory and networks

search-directory = Network, MMSI, IMO number or ICAO address
whom-to-call = Whom to call
carrier-unknown = No terminal that you may look up has this number.
no-esim-bands = None for ESIM
notifying-administration = Notifying administration
operator = Operator
on-behalf-of = Filed on behalf of
recording = Recording
uncoordinated-with = Coordination unfinished with
hint-symbols = ITU symbols, such as F, HOL.
ncmc = NCMC
hint-network-bands = Those that its ESIM use, such as 27.5-29.5 GHz; 17.7-19.7 GHz. A report pages no network that has none.
envelopes = Typical earth stations and coordination agreements
add-envelope = Add limits
no-envelopes = None is entered, so no filing can be compared with one.
envelope-explained = The network's ESIM must stay within these (resolves 1.1.1 and 1.1.3). Leave out any limit that does not bind.
widest-emission = Widest emission, with its unit
most-eirp = Most e.i.r.p., in dBW
most-power-density = Most power into the antenna, in dB(W/MHz)
most-off-axis-density = Most e.i.r.p. off axis, in dB(W/40 kHz)

## Terminals and their types

esim-type = Type
esim-types = Types of ESIM
esim-types-explained = What each model of terminal radiates. A type never changes: for new characteristics, register another.
no-esim-types = No type is registered.
register-esim-type = Register a type
hint-esim-type = Without one, the limits on power cannot be checked.
flag = Flag
hint-flag = The ITU symbol of the State of registration.
retired = Out of service
safety-of-life-use = Used for safety of life
emissions = Emissions
hint-emissions = On each line: frequency; bandwidth; e.i.r.p. Such as 28.25 GHz; 6 MHz; 47 dBW
antenna = Antenna
peak-gain = Peak gain, in dBi
pattern = Pattern, in dB from boresight
fuselage-loss = Fuselage loss, in dB, by angle below the horizontal
lowest-elevation = Lowest elevation, in degrees
declarations = Declarations
pointing-accuracy = Pointing accuracy, in degrees (resolves 5.1)
meets-off-axis-rule = Meets No. 22.32 (Annex 2)
duty-cycle = Burst duty cycle, in % (Annex 2)
terminals-per-channel = Terminals in one beam and 15 MHz (Annex 2)
out-of-band-evidence = Evidence on out-of-band power (Annex 3 §4)

## Authorizations

authorization = Authorization
conditions = Conditions
hint-kinds = Tick none for every kind.
recorded-network-only = Only while the network is recorded with a favourable finding
suspend = Suspend
suspend-explained = From now until you reinstate it, it permits nothing. You stay a party to the terminal's cases.
reinstate = Reinstate
reinstate-explained = It holds again from now on. The time of its suspension stays unauthorized.

## Agreements

agreement = Agreement
agreements = Agreements
agreements-explained = A network proposes, and the State concerned decides. An agreement relaxes that State's limit, and no other's.
no-agreements = There is no agreement to show.
propose-agreement = Propose an agreement
propose = Propose
agree = Agree
amend = Amend
refuse = Refuse
end-agreement = End the agreement
once-agreed = once agreed
area = Area
anywhere = Anywhere
drop-area = Drop its area, so that it holds anywhere
signed-document = Signed document
hint-document = An agreement needs one to take effect. Both sides can read it.
hint-agreement-area = Where terminals must be, as GeoJSON or a zipped shapefile. It is optional.
hint-agreement-start = Leave it empty to begin when the State agrees.
agreed-distance = Least distance from the low-water mark, in km
agreed-eirp = Most e.i.r.p. towards the horizon, in dB(W/14 MHz)
agreed-excess = Excess over the pfd masks, in dB
down-to-distance = Down to { $distance } from the low-water mark
up-to-eirp = Up to { $level } dB(W/14 MHz)
above-the-masks = Up to { $level } above the masks
agreeing-explained = Your State's limit is relaxed on these terms. You can amend or end the agreement at any time, and harmful interference must still be removed.
amending-explained = Your State agrees on these terms instead. What was already agreed stays true of the past.
ending-explained = From now on it permits nothing. Whatever it covered until now stays covered.
done-proposed = The proposal is with the State, which has been told.
done-agreed = It is agreed, and the network's side has been told.
done-other-side-told = Done. The other side has been told.
debt-proposal = Answer a proposed agreement
debt-lapsing = An agreement will soon lapse

## Commitments and examinations

commitment = Commitment
commitments = Commitments
commitments-made = Made
missing-commitments = Missing
no-missing-commitments = No network with ESIM lacks a commitment.
no-commitments = No commitment has been made.
make-commitment = Make a commitment
commitment-explained = This is your administration's dated statement to the Bureau. Everyone who is signed in can read it.
withdrawn = Withdrawn
examinations = Examinations
examinations-explained = The Bureau examines each type of ESIM that is filed, and publishes its finding (resolves 1.1.5 and 1.2.5).
no-examinations = There is no examination to show.
submit-filing = Send to the Bureau
filing-to-bureau-explained = The Bureau will see this type's characteristics, and these calculations. The calculations become public with its finding.
bureau-finding = Finding
awaiting-finding = With the Bureau
not-yet-published = To be published: { $finding }
published-in = BR IFIC { $number }, { $date }
record-finding = Record a finding
review-finding = Review the finding
finding-explained = The finding follows from these answers. If the pfd could not be examined, it is qualified favourable with the commitment of resolves 7, and unfavourable without. Only the Bureau sees it until it is published.
publish = Publish
ific-number = Number of the BR IFIC
done-published = The finding is published.
debt-examination = Examine a filing
debt-publication = Publish a finding
against-envelope = Against the typical earth stations
against-pfd-limits = Against the pfd limits
annex-1 = Annex 1
annex-2 = Annex 2
no-class = No class
excess-over = { $quantity }: { $value }, over the { $limit } of { $envelope }
excess-unknown = { $quantity }: limited by { $envelope }, and not in the filing
excess-of-band = Outside the band of { $envelope }
pfd-by-altitude = Pfd on the ground, from each altitude
pfd-not-computed = The pfd cannot be computed: the filing lacks a pattern or a lowest elevation.
pfd-plot-explained = The strongest emission, with the satellite at its worst declared elevation, after fuselage and gas loss. This is Quietband's own calculation, and claims no conformance to Rec. ITU-R S.2158.
arrival-angle = Angle of arrival
the-mask = The limit
margin-of = margin { $margin } dB

## Territories

territories = Territories
territories-explained = What each State has declared of its own coast, services and stations. No declaration changes another State's protection.
no-territories = No State has declared anything.
your-territory = Your territory
official-areas = Official areas
official = Official
built-in-map = The built-in map
upload-area = Upload an area
official-area-explained = An official area is exact, and replaces the built-in map for your whole State. Include every island and overseas territory.
hint-area-file = Polygons in WGS 84, as GeoJSON or a zipped shapefile.
preview = Show it on the map
preview-explained = Nothing has changed yet. The green area is what was read from your file.
area-leaves-out = This replaces all of your State's area, but leaves out coasts or islands of the built-in map ({ $count }), which would lose protection. Look near { $places }.
area-overlaps = It covers land of { $states } on the built-in map. That land keeps its own protection.
make-official = Make it official
remove-area-explained = From now on this area no longer holds. Earlier times are still judged by it.
service-bands = Bands of fixed and mobile services
service-bands-explained = In these bands, an aircraft in your airspace needs your prior agreement (Annex 3 §3.3). Leave it empty to declare that there are none.
no-service-bands = None in 27.5–29.5 GHz
declare = Declare
feeder-links = Feeder-link stations
add-feeder-link = Add a station
no-feeder-links = No station is listed.
feeder-link-explained = Annex 2 covers non-geostationary MSS feeder-link stations that were in service, with coordination data received, by 28 October 2019.

## Where a terminal may transmit

may-it-transmit = May it transmit?
latitude-and-longitude = Latitude and longitude
altitude-metres = Altitude, in metres
other-frequency = Frequency, if not its own
time-or-now = Time in UTC, if not now
may-transmit = Yes, it may transmit.
may-not-transmit = No, it may not transmit.
may-perhaps-transmit = The map cannot settle it.
held-by-order = An order holds it silent.
terminal-is-retired = It is out of service.
some-not-checked = Checks that lack an input: { $count }.
no-limit-applies = No limit applies here.
agreed-areas-shown = Green marks the areas of the agreements that were applied.
permitted-area = Where it may transmit
permitted-area-explained = The area where every terminal of this type may transmit now, for your NCMC (resolves 5.3). It counts the fleet's authorizations and agreements, and leaves out whatever is uncertain.
one-corner = One corner
opposite-corner = The opposite corner
permitted-nowhere = It may transmit nowhere in this box.
download-geojson = Download as GeoJSON

## Import and export

import-and-export = Import and export
import = Import
export = Export
file-holds = The file holds
hint-sheet = CSV or xlsx, with the headings of a template below.
try-import = Try it
all-rows = All that you see
empty-template = Empty template
import-applied = The file is imported.
import-not-applied = Nothing has changed yet. This is what the import would do.
columns-ignored = These columns were not read: { $columns }.
skip-invalid = Skip the invalid rows, and import the others
no-rows = The file has no rows.
rows-left-out = Rows that are not shown: { $count }.
