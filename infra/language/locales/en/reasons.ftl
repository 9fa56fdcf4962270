## Why a request was refused. Each says what is wrong and, where it can, what to do.

unauthenticated = Sign in, or send a valid token as "Authorization: Bearer TOKEN".
not-found = This does not exist, or is not for your organisation.
unavailable = Quietband could not finish this in time. It is safe to try again.

## Who may do it

forbidden-scope = This token or link does not allow that.
forbidden-role = Only a manager of your organisation can do this.
forbidden-organisation = Your kind of organisation cannot do this.
forbidden-filing = Only an administration files a report. An operator sends a draft to its administration.
forbidden-other-organisation = No organisation can act for another.
forbidden-has-manager = This organisation has a manager, and looks after its own accounts now.
forbidden-not-reporter = Only the administration that filed the report can do this.
forbidden-own-report = You filed this report, so there is nothing for you to acknowledge.
forbidden-not-tracer = Only a network's operator or notifying administration can do this.
forbidden-order = An order is for the terminal's operator or its notifying administration to give; or for an administration that authorized it, in a case or within its own jurisdiction.
forbidden-not-issuer = Only the organisation that gave an order can lift it.
forbidden-not-ncmc = Only the network's NCMC, or its operator, can answer an order.
forbidden-own-grant = The network's operator or notifying administration must accept this.
forbidden-not-grantor = Only the administration that granted an authorization can revoke it.

## The present state

already-registered = "{ $name }" is registered already.
case-resolved = This case is resolved.
case-ruled-out = Your network has been ruled out of this case.
draft-changed = Someone has changed this draft since you checked it. Check it again.
draft-overtaken = A colleague has saved this draft since you opened it. Nothing of yours is saved yet: save again to replace their version.
draft-filed = This draft has been filed, and can no longer change.
draft-submitted = This draft is with your administration now.
email-taken = An account has this address already.
key-reused = This idempotency key was used with other input. Use a new key for a new request.
last-manager = An organisation needs a manager. Make someone else one first.
network-already-asked = That network is being asked already.
network-has-suspect = A terminal of this network has been named. Withdraw it before you rule the network out.
order-already-holds = You have given this terminal the same order already.
order-holds-nothing = This order binds no terminal, so there is nothing to lift.
order-overtaken = This order was lifted or overtaken by a later one. Do not carry it out.
second-factor-present = An authenticator app is set up already. Remove it first.
terminal-already-named = This terminal has been named already.
terminal-not-silent = No named terminal is silent yet, or you have said so already.

## Values

required = This is required.
choose-one = Choose one of these.
date-unreadable = Give a date, such as 2026-01-24.
too-long = Use at most { $limit } characters.
too-many = At most { $limit } are allowed.
control-character = Remove the invisible control characters from this text.
out-of-range = Give a value from { $low } to { $high }.
number-unreadable = Give a number, such as 28.25 or 28,25.
number-ambiguous = This could mean { $one } or { $other }. Write it without a thousands separator, or with one more decimal.
bearings-ambiguous = This could be one bearing or two. For two, write { $one }; { $other }.
frequency-unreadable = Give a frequency with its unit, such as 28.25 GHz or 28250 MHz.
bandwidth-unreadable = Give a bandwidth with its unit, such as 6 MHz or 180 kHz.
not-radio = Give a value above zero and up to 3000 GHz.
position-unreadable = Give latitude and longitude, such as 43.358, -8.408 or 43°21'30"N 8°24'30"W.
position-off-the-globe = Latitude goes up to 90° and longitude up to 180°. The latitude comes first.
longitude-unreadable = Give a longitude up to 180°, such as 30 W or -30.
minor-axis-longer = The minor axis cannot be longer than the major axis.
designator-unreadable = Give an emission designator, such as 6M00G7W or G7W.
level-without-unit = Choose the unit of this level.
period-required = Say when the interference began.
time-unreadable = Give a date and a 24-hour time, such as 2026-01-24 13:00.
time-is-range = This looks like a start and an end. Give the end in its own field; or, for an offset, write UTC-3.
date-ambiguous = This could be { $one } or { $other }. Write the year first.
time-without-zone = Say which time zone this is in: add Z for UTC or an offset such as +01:00, or give the report a time zone.
time-repeated = This time happened twice, when the clocks went back. Add { $one } for the first, or { $other } for the second.
time-skipped = This time did not exist, because the clocks went forward.
time-in-future = This is { $time }, which is in the future. Check the date and the time zone.
time-in-past = Give a time in the future.
ends-before-start = The end cannot come before the start.
zone-unknown = Give a time zone by its IANA name, such as Europe/Madrid or UTC.
mmsi-unreadable = An MMSI has nine digits.
imo-unreadable = An IMO number has seven digits.
icao-unreadable = An ICAO address has six hexadecimal digits, such as F00169.
email-unreadable = Give a plain e-mail address, such as desk@example.org.
telephone-unreadable = Give a number with its country code, such as +1 202 555 0169.
symbol-unknown = This is not the ITU symbol of a Member State. France is F, and the Netherlands HOL.
symbol-is-iso = This is an ISO code. The ITU symbol of { $name } is { $symbol }.
bands-unreadable = Give each band by its edges, the lower first, such as 27.5-29.5 GHz; 17.7-19.7 GHz.
network-unknown = There is no such network in the directory.
network-not-yours = Choose one of your own networks.
network-not-in-case = Choose a network of yours that is being asked in this case.
operator-not-yours = Choose an operator that your administration sponsors.
contact-point-of-operator = A network's permanent contact point is entered by its operator.
terminal-not-in-case = Choose a terminal of a network of yours that is being asked in this case.
terminal-not-named = Choose a terminal of yours that has been named in this case.
terminal-not-on-network = This network has no such terminal.
order-terminal-not-named = This terminal has not been named in the case.
order-enable-by-lifting = To enable a terminal or end a restriction, lift the order behind it.
attachment-unknown = Your organisation has uploaded no such file.
upload-empty = The file is empty.
upload-interrupted = The file did not arrive whole. Send it again.
first-account-is-manager = Another organisation's first account must be a manager.
token-scope = Choose FULL, READ_ONLY or NCMC.
token-outlives = A token cannot outlast the one that creates it, which expires at { $time }.
token-networks = An NCMC's token needs at least one network, and no other token takes any.

## Doubts that do not stop a report

warning-no-protection = A receiving ESIM cannot claim protection from non-geostationary systems, broadcasting-satellite feeder links or terrestrial services (resolves 1.1.8, 1.1.9 and 1.2.1).
warning-outside-uplink = ESIM transmit in 27.5–30 GHz, and this is outside that band. Unless you name a network, none will be asked, and the case will wait for you.
warning-imo-check-digit = The check digit of this IMO number does not match. One digit may be wrong.

## Signing in

sign-in-wrong = The address or the password is wrong.
sign-in-expired = That took too long. Sign in again.
password-wrong = This is not your present password.
password-too-short = Use at least { $limit } characters. A few unrelated words work well.
code-wrong = This code is wrong, or has been used. Wait for the next one, or use a recovery code.
link-spent = This link has expired or has been used.
form-expired = This form comes from another site, or your browser did not keep its cookies. Go back, reload the page and try again.
provider-failed = The sign-in service did not confirm who you are. Try again, or use your password.
provider-no-account = No account here is linked to you at this sign-in service. Sign in with your password, or open your invitation, and link the service there.

## Requests

request-not-json = Send the request as application/json.
request-malformed = This is not a GraphQL request: { $cause }
mutation-by-get = Send a mutation by POST.
string-unclosed = A string in the query has no closing quote.
field-unknown = { $kind } has no such field.
type-wrong = Expected a value of type { $kind }.
choice-unknown = Expected one of { $choices }.
cursor-malformed = Give a cursor that an earlier page returned.
event-type-unknown = There is no event type "{ $name }".
key-malformed = An idempotency key has 1 to { $limit } bytes of text.

## Limits

limit-request = A request can have at most { $limit } bytes.
limit-attachment = A file can have at most { $limit } bytes.
limit-depth = A query can have a depth of at most { $limit }.
limit-complexity = A query can have a complexity of at most { $limit }. Ask for fewer rows or fields.
limit-page = A page can have at most { $limit } rows.
limit-rate = The limit is { $limit } requests a second. Wait a moment.
limit-sign-in = There have been too many attempts. Wait a few minutes.
limit-requests = Quietband is busy. It takes { $limit } requests at once, and half as many from one client. Try again in a moment.
limit-large-requests = Quietband is busy. It holds { $limit } large requests at once, and half as many from one organisation. Try again in a moment.
file-only-for-positions = This file is too large for anything but an import of positions.
upload-parameters = The address of the upload cannot be read: { $cause }
