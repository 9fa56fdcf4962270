## The frame of every page

skip-to-content = Skip to the content
main-navigation = Main
title-with-error = Error: { $title }
footer = Quietband runs the procedure of ITU Resolution 169. It is no official ITU system, and its deadlines are this installation's policy.
go-home = Go to the home page
there-is-a-problem = There is a problem
home = Home
cases = Cases
reports = Reports
orders = Orders
terminals = Terminals
authorizations = Authorizations
directory = Directory
audit-log = Audit log
organisation = Organisation
sign-out = Sign out

## Common words

accept = Accept
any = Any
back = Back
change = Change
choose = Choose…
confirm = Confirm
continue = Continue
email = E-mail address
first-page = First page
language = Language
name = Name
never = Never
next-page = Next page
no = No
not-stated = Not stated
print = Print
register = Register
remarks = Remarks
remarks-optional = Remarks (optional)
remove = Remove
revoke = Revoke
save = Save
search = Search
status = Status
bytes =
    { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }

## Time

due = Due
due-in = Due in { $span }
overdue-by = { $span } overdue
no-deadline = No deadline
minutes = { $count } min
hours = { $count } h
days = { $count } days
time-zone = Time zone

## What has just been done

done-accepted = The authorization is accepted.
done-account-closed = The account is closed.
done-acknowledged = Acknowledged. The reporter can see that you have the case.
done-asked = The network has been asked to trace the source.
done-confirmed = The order is confirmed.
done-discarded = The draft is discarded.
done-filed = The report is filed. This page is your receipt.
done-granted = The authorization is granted. The network's side must now accept it.
done-invited = The invitation is on its way.
done-lifted = The order is lifted.
done-link-sent = If an account has that address, a link is on its way. It lasts an hour.
done-named = The terminal is named.
done-withdrawn = The terminal is withdrawn.
done-goes-on = The operator has been asked to look again.
done-ordered = The order is given. It now waits for the NCMC to confirm it.
done-password-changed = Your password is changed, and your other sign-ins have ended.
done-registered = Registered.
done-removed = Removed.
done-resolved = The case is resolved.
done-revoked = Revoked.
done-ruled-out = Your network is ruled out.
done-saved = Saved.
done-signed-out = You have signed out.
done-submitted = The draft is with your administration, which has been told.

## Home

what-you-owe = What you owe
concerning = Concerning
nothing-owed = Nothing is waiting for you.
waiting-on-others = Waiting on others
nothing-awaited = No open case is waiting on anyone else.
all-cases = All cases
report-interference = Report interference
debt-lift = Lift or keep your order
debt-lift-why = The terminal is still held, though its case is resolved or no longer concerns it.
debt-draft = Check a draft report, and file it
debt-authorization = Accept an authorization
debt-contact-point = Name a contact point
gaps-in-directory = Gaps in the directory
gap = What is missing
gap-administration = A contact point (resolves 4.1)
gap-network = A permanent contact point (resolves 5.4)
no-gaps = Every administration and every network has a contact point.

## Cases

case = Case
case-title = Case { $reference }
source = Source
next-step = Next step
opened = Opened
opened-from = Opened from (UTC)
opened-to = Opened to (UTC)
search-cases = Reference, network, terminal or victim
filter-open = All open cases
filter-owing = Waiting for us
export-csv = Export CSV
no-cases = No case matches.
latitude = Latitude
longitude = Longitude
frequency-mhz = Frequency (MHz)
progress = Progress
nothing-owed-here = You owe nothing in this case
ruled-out-explained = Your network or terminal is not the source. You see nothing further of this case.
triage-explained = No network is being asked: none could be the source, or each has ruled itself out.
acknowledging-admits-nothing = Acknowledging admits no responsibility (Radio Regulations, No. 15.35).
acknowledge-for = Acknowledge for { $organisation }
nothing-to-acknowledge = There is nothing to acknowledge
open-case = Go to the case
the-report = The report
whole-report = The whole report, with its files
tracing-sees-little = A network that is asked to trace sees only where, on what frequency and when.
geolocation = Geolocation
timeline = Timeline
earlier-entries = Earlier entries
network-named = Network { $name }
network-ruled-out = Ruled out
party = Party
acknowledged = Acknowledged
owes = Owes
late = Late
is-the-reporter = Is the reporter

## Steps in a case

search-terminals = Name, MMSI, IMO number or ICAO address
suspected-in-report = Suspected in the report
more-terminals = There are more. Search to narrow the list.
naming-explained = Naming this terminal as the source shows it to the reporter, and calls in the administrations that authorized it.
disabling-explained = A disable order keeps it off the air until your organisation lifts the order.
takes-no-orders = This network takes no orders, since it has no operator to confirm them. Silence the terminal by other means and tell the reporter, or have the network’s operator registered.
outside-any-case = This order belongs to no case.
already-silent = This terminal is silent already, under an order that was confirmed at { $time }.
name-and-disable = Name it and disable transmission
name-only = Name it only
name-another = Name another terminal
withdraw-named = { $name } is not the source
withdraw-explained = The terminal leaves the case, and so does any administration that was called in for it alone. An order on it stays in force until its issuer lifts it.
withdraw-terminal = Withdraw the terminal
it-goes-on = It is still there
it-goes-on-explained = The interference goes on although the terminal is silent. Its operator will be asked to look again, and the order stays in force.
ask-to-look-again = Ask them to look again
silence-did-not-help = Its silence did not help
disable-named = Disable { $name }
rule-out = Rule it out
rule-out-named = Rule out { $name }
rule-out-explained = You state that no terminal of this network is the source. You will see nothing further of the case.
rule-out-why = Why is it not the source?
rule-out-why-hint = The reporter reads this.
ask-network = Ask another network
ask-network-explained = Its operator and its notifying administration will see where, on what frequency and when, and nothing else of your report.
ask-to-trace = Ask it to trace
close-case = Close the case
close-case-explained = Only you can close this case, and reopen it if the interference returns. Orders stay in force until those who gave them lift them.

## Orders

order-number = { $terminal } · no. { $number }
no-orders = There is no order to show.
confirm-disabled = Confirm that it is silent
confirm-enabled = Confirm that it is enabled
confirm-explained = Confirm only once your NCMC has carried the order out. The other parties rely on it.
lift = Lift
lift-order = Lift the order
lift-explained = Unless another order still holds the terminal, its NCMC will be told to let it transmit again.
agent-title = Let your NCMC carry orders out by itself
agent-explained = Run this beside your network management system, with a token whose scope is NCMC. It verifies each order, hands it to your program, and confirms it.

## Reports

report = Report
report-title = Report { $reference }
reference = Reference
receipt = Receipt
filed = Filed
filed-reports = Filed reports
search-reports = Reference or name
no-reports = No report matches.
case-opening = The case is opening
draft = Draft
drafts = Drafts
no-drafts = There are no drafts.
saved = Saved
untitled = Untitled
draft-from = From { $organisation }
draft-with = With { $organisation }
draft-is-submitted = This draft is with your administration, which can change it and file it.
draft-is-filed = Your administration has filed this report.
discard-draft = Discard the draft
discard-explained = What was typed in it will be lost.
report-explained = Where, on what frequency and when is all that is needed. You can check your answers before anything is filed.
more-detail = More detail, if you have it
more-detail-explained = The letters are the items of Appendix 10 to the Radio Regulations.
save-for-later = Save for later
add-period = Add another period
period-start = Start of period { $number }
period-end = End of period { $number }
attachments = Files
attached = Attached
attached-hint = Untick a file to leave it out.
add-files = Add files
add-files-hint = Spectrum plots, logs or recordings, of up to { $megabytes } MiB each.
check-answers = Check your answers
check-answers-explained = This is how each value was understood. Nothing has been filed yet.
you-typed = Typed: { $text }
change-answers = Change the answers
filing-explained = Filing opens a case, and mails the contact points of each network that is asked, at any hour.
submitting-explained = Only an administration can file a report. Yours will be asked to check this one and file it.
file-report = File the report
send-to-administration = Send to your administration

section-essentials = Where, what and when
section-suspect = Whom you suspect
section-description = What happens, and what you ask
section-interferer = The interfering station
section-wanted = The wanted transmitter
section-victim = The victim receiver
section-satellite = If the victim is a satellite

field-location = Where the interference is received
field-frequency = Measured frequency
field-periods = When it was observed
field-time-zone = Time zone of these times
field-safety = The victim is a safety service
field-carrier-id = Carrier ID
field-nature = Nature of the interference
field-method = Method of measurement
field-action-requested = Action requested
field-station-name = Name or identifier
field-measured-at = Date and time of the measurement
field-emission = Class of emission
field-level = Field strength or power flux-density
field-level-unit = Unit of that level
field-polarization = Polarization
field-station-class = Class of station and nature of service
field-area = Location, area or bearing
field-facility = Measuring facility
field-assigned-frequency = Assigned frequency
field-measured-frequency = Measured frequency
field-wanted-level = Level at the victim
field-victim-name = Victim station
field-service = Radio service
field-bearings = Bearings to the source
field-antenna = Antenna
field-satellite-name = Satellite
field-ellipse-centre = Centre of the geolocation ellipse
field-ellipse-major = Semi-major axis, in km
field-ellipse-minor = Semi-minor axis, in km
field-ellipse-orientation = Bearing of the major axis, in degrees
mmsi = MMSI
imo-number = IMO number
icao-address = ICAO address
satellite-longitude = Satellite's longitude

hint-position = Latitude and longitude, such as 43.358, -8.408 or 43°21'30"N 8°24'30"W.
hint-frequency = Such as 28.25 GHz or 28250 MHz.
hint-periods = Such as { $example }. Leave the end empty if it is still going on.
hint-network = If you name none, every network that could be the source is asked.
hint-emission = Such as 6M00G7W.
hint-bandwidth = Measured or estimated, such as 6 MHz.
hint-bearings = Degrees from true north, such as 245; 251.
hint-longitude = Such as 30 W or -30.

## The audit log

audit-log-explained = Everything that your organisation did or was party to. Entries can only be added, never changed or removed.
what-happened = What happened
done-by = Done by
from-day = From (UTC)
to-day = To (UTC)
no-entries = No entry matches.

## The directory and the registries

networks = Networks
administrations = Administrations
operators = Operators
bands = Bands
operator-and-notifier = Operator, notifying administration
contact-point = Contact point
contact-points = Contact points
permanent-contact-point = Permanent contact point
itu-symbol = ITU symbol
none-given = None given
no-networks = No network matches.
no-organisations = There are none.
register-network = Register a network
hint-operator = Operators are registered on your organisation's page.
terminals-explained = The ESIM of the networks that you operate or have notified. An administration needs a terminal's identifier to authorize it.
terminal-identifier = Terminal's identifier
carried-by = Carried by
no-terminals = No terminal matches.
register-terminal = Register a terminal
hint-terminal-name = What your NCMC calls it.
authorizations-explained = An administration's leave for a terminal or a fleet to operate (resolves 3). It gives no sight and no control until the network's side accepts it.
no-authorizations = There are no authorizations.
whole-fleet = The whole fleet
granted-by = Granted by
valid = Valid (UTC)
grant = Grant
grant-authorization = Grant an authorization
hint-terminal-identifier = The operator can give you this. Leave it empty for the network's whole fleet.
first-day = First day
hint-first-day = Leave it empty to begin now.
last-day = Last day
hint-last-day = Leave it empty for no end.
accept-authorization = Accept the authorization
accept-explained = This administration will become a party to each case in which such a terminal is named, and can then order it silent.
revoke-authorization = Revoke the authorization
revoke-explained = You will not be called into this terminal's later cases. In an open case that you have already joined, you can still give it orders.

## The organisation

people = People
role = Role
hint-role = Members work on reports, cases and orders. Managers also look after people, contact points and registrations.
invited = Invited
invite-person = Invite a person
invite-manager = Invite a manager
invite-first-manager = Invite the first manager of { $organisation }
invite-explained = They get a link by mail, with which they choose their own password. It lasts 7 days.
send-invitation = Send the invitation
cancel-invitation = Cancel
change-role = Change role
close-account = Close the account
close-account-explained = Its sign-ins, links and personal tokens stop at once. The audit log keeps what it did. The same address can be invited again.
has-manager = Has a manager
has-no-manager = No manager yet
register-administration = Register an administration
register-operator = Register an operator
member-state = Member State
hint-administration-name = Leave it empty to use the State's name.
reached-at = Reached at
telephone = Telephone (optional)
add-contact-point = Add a contact point
contact-point-explained = Notices of cases go here, at any hour. Everyone who is signed in can see it in the directory.
hint-contact-name = A desk that is always staffed is better than a person.
no-contact-points = There is no contact point, so notices go to your managers.
remove-contact-point = Remove the contact point
remove-contact-point-explained = It will get no more notices, and the links that it has been sent will stop working.
all-tokens = Everyone's sign-ins and tokens

## Signing in, and one's own account

sign-in = Sign in
sign-in-ended = Your sign-in has ended
sign-in-ended-explained = Nothing has been saved yet, and what you typed is kept on this page. Files must be added again.
sign-in-in-new-tab = Sign in, in a new tab
send-again = Then send it again
sign-in-with = Sign in with { $provider }
password = Password
forgot-password = Forgotten your password?
choose-password = Choose a password
choose-new-password = Choose a new password
reset-explained = We will mail you a link.
send-link = Send the link
present-password = Present password
new-password = New password
hint-password = At least { $limit } characters.
change-password = Change your password
your-account = Your account
profile = Profile
signing-in = Signing in
as-the-browser = As the browser
second-factor = Second factor
second-factor-is-required = Your organisation requires an authenticator app to sign in.
second-factor-is-optional = Your organisation does not require an authenticator app.
change-rule = Change this rule
require-second-factor = Everyone must use an authenticator app
require-second-factor-hint = Those without one must set it up before they can go on. Acknowledging from a mail's link never needs it.
set-up-second-factor = Set up an authenticator app
remove-second-factor = Remove your authenticator app
scan-code = Scan this with an authenticator app, then type the code that it shows.
qr-code = QR code of the key below
or-type-key = Or type this key into the app:
code-from-app = Code from your authenticator app
or-recovery-code = Or one of your recovery codes.
recovery-codes = Your recovery codes
recovery-codes-explained = Each of these signs you in once if you lose your phone. Keep them somewhere safe: they are not shown again.
recovery-codes-left =
    { $count ->
        [one] { $count } recovery code is left.
       *[other] { $count } recovery codes are left.
    }
your-tokens = Your sign-ins and tokens
this-browser = This browser
scope = Allows
created = Created
expires = Expires
create-token = Create a token
token-explained = A token lets a program use the GraphQL API.
hint-token-name = What it is for, so that you know which one to revoke.
ncmc-networks = For an NCMC, its networks
your-new-token = Your new token
token-shown-once = Copy it now. Only its hash is stored, so it cannot be shown again.
token-was-shown = This token was shown when it was made, and cannot be shown again. If you missed it, revoke it and create another.
revoke-token = Revoke a sign-in or a token
revoke-token-explained = It stops working at once.

## The demo

demo-title = Try Quietband
demo-explained = A terminal on a ship interferes with a radio link ashore. Take each part in turn: report it, trace it, silence it. A simulated NCMC confirms orders.
demo-strip = Demo: all data is fictional.
demo-switch = Switch role
demo-no-password = This is the demo: sign in with one press.
demo-mailbox = Mailbox
demo-mailbox-explained = The latest mail that this demo has sent, to anyone. None of it leaves this machine.
demo-all-mail = More mail
demo-reporter = Reporting administration
demo-reporter-story = Its radio links suffer. It files reports, and says when the interference has gone.
demo-operator = Operator's contact point
demo-operator-story = Is woken by the notice, finds the terminal, and can silence it.
demo-notifier = Notifying administration
demo-notifier-story = Filed the satellite network, and can give orders for any of its terminals.
demo-authorizer = Authorizing administration
demo-authorizer-story = Licensed the ship's terminal, and must see the interference removed.
demo-competitor = Competing operator
demo-competitor-story = Is asked to trace too, and sees nothing of its rival.
demo-bureau = The Bureau
demo-bureau-story = Registers administrations, and sees where the directory has gaps.
demo-outsider = Outsider
demo-outsider-story = An administration that is party to nothing, and so sees no case.

## Sign-in services

provider-of-another = This sign-in service belongs to another organisation.
identity-taken = Another account here is already linked to you at this sign-in service.
issuer-unreadable = Give the issuer alone, without /.well-known/ or a query.
sign-in-through-organisation = Sign in through your organisation
link-provider = Link { $provider }
or-link-provider = Or use a sign-in service in place of a password:
done-provider-linked = You can now sign in through that service.
own-provider = Sign-in service
no-own-provider = None. With one, your people sign in as they do at work, such as through Microsoft or Google.
own-provider-explained = Register this installation at your OpenID Connect provider as a web application, with this redirect address:
hint-provider-name = The sign-in page shows this to everybody, beside the name of your organisation.
issuer = Issuer
hint-issuer = For Entra ID: https://login.microsoftonline.com/TENANT-ID/v2.0. For Google: https://accounts.google.com
client-id = Client ID
client-secret = Client secret
hint-client-secret = It is never shown again, so enter it each time that you save.
provider-answers = The service answers. To test the client ID and the secret, link your own account:
provider-does-not-answer = Nobody can sign in through this service:
SignInChange-PROVIDER_UNLINKED = Sign-in service unlinked
Event-identity_provider-set = Sign-in service set
Event-identity_provider-removed = Sign-in service removed
