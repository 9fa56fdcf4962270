## Correspondence

done-recorded = It is on record.
write = Write
send = Send
all-parties = All the parties
read-by = For the parties of
hint-stays-on-record = It stays on record, and cannot be changed.
request-information = Ask for information
request-information-explained = That party must answer in time, or say why it declines (resolves 4.1).
information-requests = Requests for information
asked-by = Asked by { $organisation }
answer-or-reason = The information, or why you decline
we-decline = We decline this request
declined = Declined
denies-responsibility = Denies responsibility
add-party = Add a party
add-party-explained = It must acknowledge, and reads all that this network's parties have read, except about terminals that are not its own. This cannot be undone.
direct-dealing = Direct dealing between operators
direct-dealing-explained = While both administrations agree, the operator of the station that suffers is a party, and can write to the network's operator (No. 15.26).
both-agree = Both administrations agree
reporter-agrees = Only the reporter agrees
notifier-agrees = Only the notifying administration agrees
neither-agrees = Not agreed

## A case that goes on

reopen-case = Reopen the case
reopen-explained = Each party is paged again. A terminal that is still silent no longer counts as the source.
back-since = The interference is back since
amend-report = Amend
amending-report-explained = This replaces the report. The parties are told, and the earlier version stays in the case file.
field-separate-case = Open a separate case, even if we have one open for this place and frequency
report-joined = This report has joined { $reference }, the open case for the same place and frequency.
further-report = Further report { $number }
reporter-is-silent = The reporter has not said whether this helped, which is no sign that it did. Its answer was due:
protected-source = If no protection can be claimed: the source
hint-protected-source = Say in the remarks how you know that it operates in conformity.
related-cases = Related cases
similar-cases-explained = Another administration's report may have the same source:
link-cases = Link the two cases
link-cases-explained = Only those who are parties to both see the link. Nobody sees more of either case.
named-elsewhere = Other cases that name it: { $count }

## The Bureau

turn-to-bureau = Turn to the Bureau
turn-to-bureau-explained = The Bureau will see all of this case that its reporter sees. The other parties are told, and read what you write.
requests-to-bureau = Requests to the Bureau
no-requests = There is no such request.
work-on-request = Work on the request
age = Age
assignee = Assignee
record-step = Record this step
statistics = Statistics
statistics-explained = These are the cases to which { $organisation } is a party, as far as it may know them.
figure = Figure
by-kind = By kind of terminal
by-band = By band
by-outcome = By outcome
no-terminal-named = None named
outside-the-bands = Outside the Resolution's bands
missed-deadlines = Missed deadlines
repeat-terminals = Terminals named more than once
times = Times
no-times = Nothing has been acknowledged or silenced.
time-taken = Time for
how-often = How often
median = Median
ninth-decile = Nine in ten within
longest = Longest
operators-acknowledge = An operator to acknowledge
administrations-acknowledge = An administration to acknowledge
to-silence = A terminal to fall silent
difficulties = Difficulties that staff have flagged

## The case file, and proofs

case-file = Case file
prepared-for = Prepared for
case-file-explained = It holds only what that organisation may see. The files are in the folder "enclosures".
parties = Parties
joined = Joined
correspondence = Correspondence
as-the-case-opened = Those in force when the case opened, as far as the reader may see them.
export-log = Export with proofs
how-to-verify = How to verify this record
verify-explained = This command checks an export or a case file, offline. Use the key that you noted when you first trusted this log, not one that came with the file.
mail-checkpoint = Keep this checkpoint of the audit log. With it, you can later prove that history was only added to:

## Refusals

forbidden-denial = Only a party that is asked to answer can deny responsibility.
forbidden-not-either-side = This is for the reporting administration and the network's notifying administration.
forbidden-assistance = Only an administration can turn to the Bureau. Ask yours.
party-unknown = Choose another party to this case.
request-answered = This request has been answered.
already-a-party = That administration is a party already.
nothing-changes = That would change nothing.
no-bureau = The Bureau does not take part in this installation. Send it the case file.
assistance-already-requested = You have such a request open already.
assistance-closed = This request has been closed.
nobody-to-remind = No party owes anything.
victim-not-an-esim = This outcome is for a report whose victim is a receiving ESIM.
source-outside-band = That provision holds only in { $band }.
source-of-another-outcome = Only the outcome NO_PROTECTION names a source.
case-is-open = This case is open.
return-outside-case = Give a time between the case's opening and now.
entry-not-in-tree = That entry is not in a tree of this size. It is sealed within a second.

## Choices and events

MessageKind-MESSAGE = A message to the other parties
MessageKind-NOTE = A note for my own organisation
MessageKind-DENIAL = A denial of responsibility, for the record
AssistanceKind-INFORMATION = For information
AssistanceKind-ACTION = For action
AssistanceStatus-WAITING = Waiting
AssistanceStatus-TAKEN_UP = Taken up
AssistanceStatus-REFERRED = With the Board
AssistanceStatus-CLOSED = Closed
BureauStep-ASSIGN = Assign it
BureauStep-REMIND = Remind each party of what it owes
BureauStep-RECOMMEND = Record a recommendation
BureauStep-REFER = Note a referral to the Radio Regulations Board
BureauStep-FLAG_DIFFICULTY = Flag a difficulty for the Director's report
BureauStep-CLOSE = Close the request
ProtectedService-NON_GSO_FIXED_SATELLITE = Non-GSO FSS (resolves 1.1.8)
ProtectedService-BSS_FEEDER_LINK = BSS feeder link (resolves 1.1.9)
ProtectedService-TERRESTRIAL = Terrestrial service (resolves 1.2.1)
BandSegment-DOWNLINK = 17.7–19.7 GHz
BandSegment-LOWER_UPLINK = 27.5–28.6 GHz
BandSegment-MIDDLE_UPLINK = 28.6–29.1 GHz
BandSegment-UPPER_UPLINK = 29.1–29.5 GHz
Event-assistance-requested = Put before the Bureau
Event-assistance-taken_up = Taken up by the Bureau
Event-assistance-assigned = Request assigned
Event-assistance-party_reminded = Reminder from the Bureau
Event-assistance-recommended = Recommendation of the Bureau
Event-assistance-referred = Referred to the Radio Regulations Board
Event-assistance-difficulty_flagged = Difficulty flagged
Event-assistance-closed = Request closed by the Bureau
Event-case-linked = Cases linked
Event-log-exported = Record exported
Event-log-key_rotated = The log has a new key
Event-log-restored = The log was restored, and has lost entries
Event-person-erased = A person's details erased
Event-text-erased = Text erased by the host
still-open = Still open
