### Machine-translated from English.

## Channels

Channel-MAIL = Courriel
Channel-WEBHOOK = Webhook
Channel-SMS = SMS
Channel-VOICE = Appel vocal
Channel-PAGER_DUTY = PagerDuty
channel-not-set-up = { $channel } (non configuré)
channels-of-step = Canaux de l’étape { $number }
channels-explained = Une étape sans canal coché les utilise tous. Une personne que ses canaux n’atteignent pas reçoit un courriel.
AttemptOutcome-DELIVERED = Remis ou décroché
AttemptOutcome-UNDELIVERED = Non remis ou non décroché
AttemptOutcome-ANSWERED = Répondu
add-pager-duty = Ajouter PagerDuty
pager-duty-explained = Dans PagerDuty, ajoutez une intégration Events API v2 à un service et copiez sa clé ici. Chaque alerte contient un lien pour accuser réception. Le faire seulement dans PagerDuty n’informe pas les autres parties.
integration-key = Clé d’intégration
integration-key-unreadable = Indiquez les 32 lettres et chiffres d’une clé d’intégration Events API v2.
pager-duty-url = URL d’intégration (facultative)
hint-pager-duty-url = Pour un compte en Europe : https://events.eu.pagerduty.com/v2/enqueue
Notice-ALERT_RESOLVED = Alerte résolue
Notice-ALERT_RESOLVED-subject = Plus aucune réponse n’est attendue
Notice-ALERT_RESOLVED-body = { $organisation } n’a plus à répondre à cette alerte.

## Numbers

telephones = Téléphones
telephone-number = Numéro de téléphone
telephones-explained = Un numéro confirmé reçoit un SMS et un appel vocal pour chaque alerte qui doit réveiller quelqu’un, sauf si l’étape choisit d’autres canaux.
no-telephone-service = Cette installation ne peut ni envoyer de SMS ni passer d’appel vocal. Demandez à son hébergeur de connecter un compte Twilio.
set-telephone = Saisir un numéro
send-code-by = Envoyer le code par
send-code = Envoyer le code
send-another-code = Envoyer un autre code
enter-code = Saisir le code
code-from-telephone = Les six chiffres reçus par le téléphone
awaits-its-code = { $number } n’est pas utilisé avant d’être confirmé.
done-telephone-confirmed = Le numéro est confirmé. Lancez un exercice pour l’entendre sonner.
code-by-telephone = Choisissez SMS ou appel vocal.
limit-codes = Une personne peut recevoir { $limit } codes par jour. Réessayez demain.
telephone-code-wrong = Ce n’est pas le code envoyé.
telephone-code-spent = Le code a expiré, ou a été mal saisi trop souvent. Demandez-en un autre.
Notice-TELEPHONE_CODE = Code pour un téléphone
Notice-TELEPHONE_CODE-subject = Confirmez votre numéro de téléphone
Notice-TELEPHONE_CODE-body = { $organisation } souhaite vous alerter à ce numéro.
Event-telephone-entered = Numéro de téléphone saisi
Event-telephone-confirmed = Numéro de téléphone confirmé
Event-telephone-removed = Numéro de téléphone supprimé

## What a telephone says

telephone-code-is = Votre code Quietband est { $code }.
sms-reply-to-acknowledge = Répondez { $code } pour accuser réception.
sms-not-understood = Quietband : votre réponse n’accuse pas réception et personne ne la lit. Envoyez seulement les cinq chiffres de l’alerte, ou ouvrez son lien.
voice-press-to-acknowledge = Appuyez sur { $key } pour accuser réception.
telephone-answer-recorded = Quietband a enregistré votre réponse. Merci.
Event-page-answered = Réponse par téléphone

## The daily cap

telephones-capped-until = Le plafond quotidien est atteint. Aucun SMS ni appel vocal ne part avant
debt-telephone-cap = Faites surveiller la boîte aux lettres
cap-of-installation = Le plafond est celui de toute l’installation. Son hébergeur peut le relever.
cap-of-organisation = Le plafond est celui de votre organisation. L’hébergeur de l’installation peut le relever.
Notice-TELEPHONE_CAP_REACHED = Plafond quotidien de SMS et d’appels atteint
Notice-TELEPHONE_CAP_REACHED-subject = Vos téléphones ne sonneront plus aujourd’hui
Notice-TELEPHONE_CAP_REACHED-body = Le plafond du jour pour les SMS et les appels vocaux est atteint. Le personnel de { $organisation } reçoit un courriel à la place : faites surveiller la boîte aux lettres.
Event-telephone-cap_reached = Plafond quotidien de SMS et d’appels atteint
