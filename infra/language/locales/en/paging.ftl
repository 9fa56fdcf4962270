## Rotas, steps and webhooks

on-call = On call
rota = Rota
no-desks = You operate no network yet, so there is nobody to page.
no-rota = There is no rota, so pages go to the contact points.
on-call-now = On call now:
nobody = Nobody
rota-gap = Gap in the rota
times-are-in = Times are in { $zone }.
earlier = Earlier
later = Later
change-rota = Change the rota
rota-explained = In each layer, people take turns. Where layers cover the same hours, the later one is on call. To follow the sun, give each region a layer in its own zone. A layer with nobody in it is removed.
layer = Layer { $number }
turn = Turn { $number }
turn-passes = The turn passes
duty-begins = Duty begins at
duty-ends = Ends at (empty for all hours)
only-on = Only on these days (none for every day)
overrides = Stand-ins
add-override = Add a stand-in
override-explained = This person is on call for that time, whatever the rota says.
calendar-feed = Calendar feed
calendar-feed-explained = Subscribe to one of these in your calendar. Anyone who has the address can read the rota.
all-shifts = All shifts
your-shifts = Your own shifts
reset-feed = Change the feed's address
reset-feed-explained = The old address stops working, and everyone must subscribe again.
escalation = Escalation
change-steps = Change the steps
steps-explained = Each step is paged in turn until somebody answers. One that reaches nobody is passed over at once.
then-wait = then wait { $span }
steps-repeat = Further rounds of those steps: { $count }
steps-end-above = The notifying administration is told. After a rest, it all begins again.
steps-end-with-managers = The managers are told. After a rest, it all begins again.
step = Step { $number }
minutes-after-step = Minutes to wait after step { $number }
repeats = Further rounds
hint-repeats = How many more times the steps are gone through before anyone else is told: 0 to 5.
days-between-drills = Days between drills
hint-drills = Leave it empty to schedule none.
next-drill = Next drill:
webhooks = Webhooks
webhook-url = Address
no-webhooks = None. Add one to be paged through PagerDuty, or through a gateway of your own.
add-webhook = Add a webhook
remove-webhook = Remove this webhook
webhook-explained = Each page that should wake somebody is also posted here, with that person's name and the link that answers it. Start a drill to try it.
webhook-secret = The webhook's secret
webhook-secret-explained = Your gateway checks each call's signature with it (Standard Webhooks). It is shown only once.
mail-bounces = Mail bounces
bounce-explained = Mail to { $address } has bounced, so no step waits for an answer from there.
clear-bounce = It works again
debt-rota = Fill the rota

## Calls and deliveries

call = Call
calls = Calls
no-calls = There has been no urgent request and no drill.
paged = To
began = Began
called-by = From
request = Request
answer = Answer
request-urgently = Urgent request
request-urgently-explained = This pages the network's permanent contact point, at any hour, until somebody answers (resolves 5.4). It is for a network that you have notified, or on which you have authorized terminals.
hint-request = What you need, and how to reach you.
page-now = Page them now
start-drill = Start a drill
drill-explained = This is a test. Nothing has happened. Only the time that the answer takes is recorded.
take-it-up = I am on it
still-on-it = We are still on it
case-stands-still = This case has stood still, so your desk is being paged.
answered-after = Answered within { $span }
unanswered = Unanswered
being-paged = Paging
done-call-answered = Answered. The paging has stopped.
done-paging = The permanent contact point is being paged.
debt-call = Answer a call
deliveries = Deliveries
notice = Notice
no-pages = Nothing has been sent.

## Mail that comes in

mail = Mail
no-mail = No mail has come in.
sender = Sender
received = Received
own-words = Text
original = Original
replies-by-mail = Replies by mail
place-mail = Add it to the case
place-mail-explained = A sender's address can be forged. If you add this mail, the other parties see its text and its files, in your name.
discard-mail = Discard
done-mail-placed = The mail has joined the case.
done-mail-discarded = The mail has left the quarantine. It is still kept.
debt-mail = Sort quarantined mail ({ $count })

## In mail that goes out

mail-bundle-subject = { $subject } ({ $count } at once)
mail-reply-to-acknowledge = Or reply to this mail, and begin with the word ACK.
mail-reply-joins-case = What you write in a reply, and what you attach, is shown to the other parties.
mail-still-on-it = If you are still at work on it, say so with one press:
mail-answer-call = Answer with one press:
mail-open-call = Go to the call:
mail-open-rota = See the rota:

## Refusals

person-not-yours = Choose a contact point or an open account of your own organisation.
person-of-another-step = Only a step whose target is PERSON names one.
span-too-long = This may last at most { $limit } days.
clock-unreadable = Enter a time of day, such as 09:00.
webhook-url-unreadable = Enter an address that begins with https://.
webhook-not-public = A webhook must use https and a public address, unless this installation's host allows another.
forbidden-urgent-request = Only an administration that has notified the network, or authorized terminals on it, can page it. Others file a report.
forbidden-drill = Only a desk's own organisation, or the notifying administration of its network, can start a drill.
network-without-operator = This network has no operator, and so no permanent contact point.
call-needs-no-answer = This call needs no answer now.
case-not-yours = Choose a case to which you are still a party.
mail-not-quarantined = This mail is not in quarantine.

## Choices and events

Rotation-DAILY = Daily
Rotation-WEEKLY = Weekly
Weekday-MONDAY = Mon
Weekday-TUESDAY = Tue
Weekday-WEDNESDAY = Wed
Weekday-THURSDAY = Thu
Weekday-FRIDAY = Fri
Weekday-SATURDAY = Sat
Weekday-SUNDAY = Sun
StepTarget-ON_CALL = Whoever is on call
StepTarget-CONTACT_POINTS = The contact points
StepTarget-MANAGERS = The managers
StepTarget-PERSON = Somebody who has left
CallKind-CASE = Case
CallKind-URGENT_REQUEST = Urgent request
CallKind-DRILL = Drill
PageStatus-PENDING = Pending
PageStatus-SENT = Sent
PageStatus-DROPPED = No longer needed
PageStatus-FAILED = Failed
AttemptOutcome-ACCEPTED = Accepted
AttemptOutcome-DEFERRED = Deferred
AttemptOutcome-REFUSED = Refused
AttemptOutcome-BOUNCED = Bounced
MailStatus-WAITING = Not yet read
MailStatus-PLACED = In its case
MailStatus-ANSWERED = Answered a call
MailStatus-DRAFTED = Became a draft
MailStatus-QUARANTINED = In quarantine
MailStatus-DISCARDED = Discarded
MailStatus-AUTOMATIC = Automatic
QuarantineReason-UNKNOWN_SENDER = It answers your notice, but from an address that is not yours
QuarantineReason-NO_REPLY_TOKEN = It was not sent to the reply address of a notice
QuarantineReason-NO_CASE = The notice that it answers leads to no one case of yours
QuarantineReason-TOO_LARGE = It was too large, and only its beginning is kept
Event-call-begun = Call begun
Event-call-answered = Call answered
Event-call-unanswered = Nobody answered
Event-rota-set = Rota set
Event-rota-override_added = Stand-in added
Event-rota-override_removed = Stand-in removed
Event-rota-handed_over = Shift handed over
Event-rota-gap_found = Gap found in the rota
Event-rota-feed_reset = Calendar feed moved
Event-escalation-set = Steps of escalation set
Event-webhook-added = Webhook added
Event-webhook-removed = Webhook removed
Event-address-bounced = Mail bounced
Event-address-cleared = Address works again
Event-mail-placed = Reply by mail
Event-mail-drafted = Mail made into a draft
Event-mail-quarantined = Mail quarantined
Event-mail-discarded = Mail discarded
preview-rota = Preview

## Mail that needs a look

MailStatus-DUPLICATE = Had come before
Event-mail-redacted = Reply by mail, without its private link
Notice-MAIL_QUARANTINED = Mail in quarantine
Notice-MAIL_QUARANTINED-subject = A mail waits in quarantine
Notice-MAIL_QUARANTINED-body = A mail has come that no party has seen. Somebody of { $organisation } must add it to a case, or discard it.
mail-open-mail = Read the mail:
quoted-lines = Quoted text ({ $count } lines)

## Changes to a rota

rota-changes-at = The new rota begins
rota-changes-at-explained = The present shift runs to its end. To put somebody else on call sooner, add a stand-in.
stand-in-left-behind = The rota has changed since this stand-in was entered, and the stand-in has not moved with it. If the times are now wrong, remove it and add it again.
Notice-STAND_IN_LEFT_BEHIND = Rota changed under a stand-in
Notice-STAND_IN_LEFT_BEHIND-subject = Check a stand-in: the rota has changed
Notice-STAND_IN_LEFT_BEHIND-body = The rota of { $organisation } has changed, and a stand-in has not moved with it. The person who is away may now be on call. Check the times.
Event-rota-override_left_behind = Rota changed under a stand-in
