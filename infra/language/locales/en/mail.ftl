## Mail. $organisation is the recipient's own.

Notice-CASE_OPENED-subject = Interference reported: please acknowledge
Notice-CASE_OPENED-body = An administration reports interference that may come from an ESIM for which { $organisation } answers under Resolution 169 (resolves 4 and 5.4).
Notice-REMINDER-subject = Overdue: please acknowledge
Notice-REMINDER-body = { $organisation } has not acknowledged this case, and the deadline has passed.
Notice-ESCALATION-subject = A permanent contact point has not answered
Notice-ESCALATION-body = The permanent contact point of a network that { $organisation } notified has not acknowledged this case in time. Please reach it another way (resolves 5.4).
Notice-TRIAGE_NEEDED-subject = Your report needs a decision
Notice-TRIAGE_NEEDED-body = No network is being asked about this report: none could be the source, or each has ruled itself out. Choose a network to ask, or close the case.
Notice-TERMINAL_IDENTIFIED-subject = A terminal has been named
Notice-TERMINAL_IDENTIFIED-body = A terminal has been named as a source of this interference. Its authorizing and notifying administrations must now remove or reduce the interference (resolves 4.2).
Notice-TERMINAL_SILENCED-subject = The terminal is silent: has the interference gone?
Notice-TERMINAL_SILENCED-body = The network's control centre has confirmed that the terminal no longer transmits. Please check your station, and say in the case whether the interference has gone.
Notice-CASE_RESOLVED-subject = Resolved
Notice-CASE_RESOLVED-body = The reporting administration has closed this case. Any order stays in force until whoever gave it lifts it.
Notice-ORDER_ISSUED-subject = An order for your NCMC
Notice-ORDER_ISSUED-body = There is an order for a terminal of { $organisation }. Its NCMC must carry it out and confirm it (resolves 5.2).
Notice-ORDER_OVERDUE-subject = Overdue: an order is not confirmed
Notice-ORDER_OVERDUE-body = The NCMC has not confirmed this order, and the deadline has passed.
Notice-DRAFT_SUBMITTED-subject = An operator asks you to file a report
Notice-DRAFT_SUBMITTED-body = An operator has drafted a report of interference. Nothing happens until { $organisation } files it.
Notice-INVITATION-subject = Your Quietband account
Notice-INVITATION-body = You have been given an account in Quietband, to work on interference cases for { $organisation }. Choose a password within 7 days:
Notice-PASSWORD_RESET-subject = Choose a new password
Notice-PASSWORD_RESET-body = Someone asked to reset your password in Quietband. If it was not you, do nothing. If it was, choose a new one within an hour:

mail-acknowledge = Acknowledge with one press. This admits no responsibility (No. 15.35):
mail-open-case = Go to the case:
mail-open-draft = Check the draft:
mail-open-orders = See the orders:
mail-duty-by = { $duty }, by { $time }
mail-footer = Sent by Quietband, which is no official ITU system. Deadlines are this installation's policy; the Resolution sets none.
