## Channels

Channel-MAIL = Mail
Channel-WEBHOOK = Webhook
Channel-SMS = SMS
Channel-VOICE = Voice call
Channel-PAGER_DUTY = PagerDuty
channel-not-set-up = { $channel } (not set up)
channels-of-step = Channels of step { $number }
channels-explained = A step with no channel ticked uses all of them. Somebody whom its channels cannot reach gets a mail.
AttemptOutcome-DELIVERED = Arrived, or picked up
AttemptOutcome-UNDELIVERED = Did not arrive, or not picked up
AttemptOutcome-ANSWERED = Answered
add-pager-duty = Add PagerDuty
pager-duty-explained = In PagerDuty, add an Events API v2 integration to a service, and copy its key here. Each alert has a link that acknowledges. Acknowledging in PagerDuty alone does not tell the other parties.
integration-key = Integration key
integration-key-unreadable = Give the 32 letters and digits of an Events API v2 integration key.
pager-duty-url = Integration URL (optional)
hint-pager-duty-url = For an account in Europe: https://events.eu.pagerduty.com/v2/enqueue
Notice-ALERT_RESOLVED = Alert resolved
Notice-ALERT_RESOLVED-subject = No answer is needed any more
Notice-ALERT_RESOLVED-body = { $organisation } no longer needs to answer this alert.

## Numbers

telephones = Telephones
telephone-number = Telephone number
telephones-explained = A confirmed number gets an SMS and a voice call for each page that should wake somebody, unless the step chooses other channels.
no-telephone-service = This installation cannot send an SMS or make a voice call. Ask its host to connect a Twilio account.
set-telephone = Enter a number
send-code-by = Send the code by
send-code = Send the code
send-another-code = Send another code
enter-code = Enter the code
code-from-telephone = The six digits that the telephone received
awaits-its-code = { $number } is not used until it is confirmed.
done-telephone-confirmed = The number is confirmed. Start a drill to hear it ring.
code-by-telephone = Choose SMS or a voice call.
limit-codes = One person can be sent { $limit } codes in a day. Try again tomorrow.
telephone-code-wrong = This is not the code that was sent.
telephone-code-spent = The code has expired, or was entered wrongly too often. Ask for another.
Notice-TELEPHONE_CODE = Code for a telephone
Notice-TELEPHONE_CODE-subject = Confirm your telephone number
Notice-TELEPHONE_CODE-body = { $organisation } wants to page you at this number.
Event-telephone-entered = Telephone number entered
Event-telephone-confirmed = Telephone number confirmed
Event-telephone-removed = Telephone number removed

## What a telephone says

telephone-code-is = Your Quietband code is { $code }.
sms-reply-to-acknowledge = Reply { $code } to acknowledge.
sms-not-understood = Quietband: your reply acknowledged nothing, and nobody reads it. To acknowledge, send only the five digits in the alert, or open its link.
voice-press-to-acknowledge = Press { $key } to acknowledge.
telephone-answer-recorded = Quietband has recorded your answer. Thank you.
Event-page-answered = Answered by telephone

## The daily cap

telephones-capped-until = The daily cap is reached. No SMS or voice call goes out until
debt-telephone-cap = Have somebody watch the mailbox
cap-of-installation = The cap is that of the whole installation. Its host can raise it.
cap-of-organisation = The cap is that of your organisation. The installation’s host can raise it.
Notice-TELEPHONE_CAP_REACHED = Daily cap on SMS and calls reached
Notice-TELEPHONE_CAP_REACHED-subject = Your telephones will not ring again today
Notice-TELEPHONE_CAP_REACHED-body = Today’s cap on SMS and voice calls has been reached. The people of { $organisation } get a mail instead, so have somebody watch the mailbox.
Event-telephone-cap_reached = Daily cap on SMS and calls reached
