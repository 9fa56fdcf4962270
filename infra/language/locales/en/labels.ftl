## The values of each enumeration, and the names of things.

CaseStatus-TRIAGE = Needs triage
CaseStatus-TRACING = Tracing
CaseStatus-IDENTIFIED = Terminal named
CaseStatus-MITIGATING = Order given
CaseStatus-SILENCED = Terminal silent
CaseStatus-RESOLVED = Resolved
CaseStatus-RULED_OUT = Ruled out
CaseStatus-RESTRICTED = Terminal restricted

PartyRole-OPERATOR = Operator
PartyRole-NOTIFYING_ADMINISTRATION = Notifying administration
PartyRole-AUTHORIZING_ADMINISTRATION = Authorizing administration
PartyRole-CONCERNED_ADMINISTRATION = Administration concerned
PartyRole-VICTIM_OPERATOR = Victim's operator

Mitigation-TRANSMITTING = Not under an order
Mitigation-ORDERED = Waiting for the NCMC
Mitigation-SILENCED = Silent
Mitigation-RESTRICTED = Restricted

Outcome-ELIMINATED = The interference has gone
Outcome-REDUCED = Reduced to an acceptable level
Outcome-NOT_AN_ESIM = The source was not an ESIM
Outcome-WITHDRAWN = Report withdrawn
Outcome-NO_PROTECTION = No protection can be claimed

DutyKind-ACKNOWLEDGE = Acknowledge
DutyKind-TRACE = Find the terminal
DutyKind-REMOVE_INTERFERENCE = Remove the interference
DutyKind-CARRY_OUT_ORDER = Carry out the order
DutyKind-CONFIRM_RESULT = Say whether the interference has gone
DutyKind-TRIAGE = Choose a network to ask
DutyKind-ANSWER_MUTE_TEST = Say what the mute test showed
DutyKind-ANSWER_REQUEST = Answer a request
DutyKind-TAKE_UP_REQUEST = Take up a request
DutyKind-ASSIST = Assist the parties

OrderAction-DISABLE_TRANSMISSION = Disable transmission
OrderAction-ENABLE_TRANSMISSION = Enable transmission
OrderAction-MUTE_TEST = Mute test
OrderAction-REDUCE_POWER = Reduce power
OrderAction-AVOID_BAND = Avoid a band
OrderAction-KEEP_OUT = Do not transmit in an area
OrderAction-END_RESTRICTION = End a restriction

OrderStatus-ISSUED = Issued
OrderStatus-DELIVERED = Delivered
OrderStatus-CONFIRMED = Confirmed
OrderStatus-LIFTED = Lifted
OrderStatus-SUPERSEDED = Superseded
OrderStatus-REFUSED = Refused

OrganisationKind-ADMINISTRATION = Administration
OrganisationKind-OPERATOR = Operator
OrganisationKind-BUREAU = Bureau

EsimKind-MARITIME = Ship
EsimKind-AERONAUTICAL = Aircraft
EsimKind-LAND = Vehicle

AuthorizationStatus-GRANTED = Not yet accepted
AuthorizationStatus-ACCEPTED = Accepted
AuthorizationStatus-REVOKED = Revoked

Role-MANAGER = Manager
Role-MEMBER = Member

Language-EN = English
Language-ES = Español
Language-FR = Français

TokenScope-FULL = All that I may do
TokenScope-READ_ONLY = Read only
TokenScope-NCMC = NCMC: send positions, and answer orders
TokenScope-SESSION = Browser
TokenScope-HALF_SESSION = Unfinished sign-in
TokenScope-KNOWN_BROWSER = Known browser

SignInChange-PASSWORD_SET = Password set
SignInChange-SECOND_FACTOR_ENROLLED = Authenticator app set up
SignInChange-SECOND_FACTOR_REMOVED = Authenticator app removed
SignInChange-RECOVERY_CODE_USED = Recovery code used
SignInChange-PROVIDER_LINKED = Sign-in service linked

VictimService-FIXED = Fixed service
VictimService-MOBILE = Mobile service
VictimService-GSO_FIXED_SATELLITE = Fixed-satellite, geostationary
VictimService-NON_GSO_FIXED_SATELLITE = Fixed-satellite, non-geostationary
VictimService-MSS_FEEDER_LINK = Mobile-satellite feeder link
VictimService-ESIM = Receiving ESIM
VictimService-OTHER = Other

Polarization-HORIZONTAL = Horizontal
Polarization-VERTICAL = Vertical
Polarization-LEFT_HAND_CIRCULAR = Left-hand circular
Polarization-RIGHT_HAND_CIRCULAR = Right-hand circular
Polarization-OTHER = Other

LevelUnit-DBW_PER_SQUARE_METRE = dB(W/m²)
LevelUnit-DBW_PER_SQUARE_METRE_PER_MHZ = dB(W/(m²·MHz))
LevelUnit-DBUV_PER_METRE = dB(µV/m)
LevelUnit-DBW = dBW
LevelUnit-DBM = dBm

Notice-CASE_OPENED = Notice of the case
Notice-REMINDER = Reminder
Notice-ESCALATION = Escalation
Notice-TRIAGE_NEEDED = Request for triage
Notice-TERMINAL_IDENTIFIED = Notice of the terminal
Notice-TERMINAL_WITHDRAWN = Notice of a withdrawn terminal
Notice-PARTY_RELEASED = Notice of release from the case
Notice-TERMINAL_SILENCED = Notice of silence
Notice-TERMINAL_FREED = Notice that the terminal may transmit
Notice-INTERFERENCE_PERSISTS = Notice that the interference goes on
Notice-CASE_RESOLVED = Notice that the case is resolved
Notice-ORDER_ISSUED = Notice of an order
Notice-ORDER_OVERDUE = Notice of an overdue order
Notice-DRAFT_SUBMITTED = Notice of a draft
Notice-DRAFT_FILED = Notice of a filed draft
Notice-DRAFT_DISCARDED = Notice of a discarded draft
Notice-INVITATION = Invitation
Notice-PASSWORD_RESET = Password link

bandwidth = Bandwidth
confirm-by = Confirm by
frequency = Frequency
issued-by = Given by
network = Network
order = Order
outcome = Outcome
period = Period
place = Place
reported-by = Reported by
safety-service = Safety service
still-going-on = still going on
terminal = Terminal
yes = Yes
you-owe = You owe
name-and-value = { $name }: { $value }

ErrorCode-UNAUTHENTICATED = You are not signed in
ErrorCode-FORBIDDEN = You cannot do this
ErrorCode-NOT_FOUND = Not found
ErrorCode-INVALID_INPUT = Something in the request is wrong
ErrorCode-CONFLICT = This is no longer possible
ErrorCode-LIMIT_EXCEEDED = A limit was reached
ErrorCode-UNAVAILABLE = Not available just now

## Entries of the audit log, by their type.

Event-report-filed = Report filed
Event-report-amended = Report amended
Event-draft-saved = Draft saved
Event-draft-submitted = Draft submitted
Event-draft-filed = Draft filed
Event-draft-discarded = Draft discarded
Event-attachment-uploaded = File uploaded
Event-case-opened = Case opened
Event-case-network_asked = Network asked to trace
Event-case-network_named = Network named in the report
Event-case-party_joined = Party joined
Event-case-party_released = Party released
Event-case-acknowledged = Acknowledged
Event-case-deadline_missed = Deadline missed
Event-case-terminal_identified = Terminal named
Event-case-terminal_withdrawn = Terminal withdrawn
Event-case-network_ruled_out = Network ruled out
Event-case-triage_needed = Triage needed
Event-case-mitigation_changed = Terminal's state changed
Event-case-interference_persists = The interference goes on
Event-case-remark_added = Remark
Event-case-resolved = Case resolved
Event-case-terminal_suspected = Tracing points to a terminal
Event-case-suspicion_dropped = Tracing no longer points to a terminal
Event-case-terminal_ruled_out = Terminal ruled out
Event-case-mute_test_begun = Mute test begun
Event-case-mute_test_cut_short = Mute test cut short
Event-case-mute_test_answered = Result of the mute test
Event-case-order_requested = Order asked for
Event-case-order_breached = Transmission against an order
Event-case-report_taken_in = Report taken into the case
Event-case-reopened = Case reopened
Event-case-duty_lapsed = Deadline passed in silence
Event-case-direct_dealing_set = Direct dealing
Event-case-message_posted = Message
Event-case-note_added = Internal note
Event-case-responsibility_denied = Responsibility denied
Event-case-information_requested = Information requested
Event-case-information_given = Information given
Event-case-information_declined = Information declined
Event-order-issued = Order given
Event-order-delivered = Order taken by the NCMC
Event-order-confirmed = Order confirmed
Event-order-overdue = Order overdue
Event-order-lifted = Order lifted
Event-order-superseded = Order superseded
Event-order-refused = Order refused
Event-page-sent = Notice sent
Event-page-failed = Notice not delivered
Event-page-unreachable = Nobody to tell
Event-organisation-registered = Organisation registered
Event-organisation-second_factor_set = Rule on second factors set
Event-network-registered = Network registered
Event-contact_point-added = Contact point added
Event-contact_point-removed = Contact point removed
Event-esim-registered = Terminal registered
Event-authorization-granted = Authorization granted
Event-authorization-accepted = Authorization accepted
Event-authorization-revoked = Authorization revoked
Event-account-invited = Person invited
Event-account-role_changed = Role changed
Event-account-disabled = Account closed
Event-account-profile_updated = Profile updated
Event-account-reset_requested = Password reset requested
Event-account-sign_in_changed = Way of signing in changed
Event-account-signed_in = Signed in
Event-token-created = Token created
Event-token-revoked = Token or sign-in ended
