### Machine-translated from English.

## Rotas, steps and webhooks

on-call = Astreinte
rota = Planning
no-desks = Vous n’exploitez encore aucun réseau : il n’y a personne à alerter.
no-rota = Il n’y a pas de planning : les alertes vont aux points de contact.
on-call-now = D’astreinte en ce moment :
nobody = Personne
rota-gap = Trou dans le planning
times-are-in = Heures en { $zone }.
earlier = Précédents
later = Suivants
change-rota = Modifier le planning
rota-explained = Dans chaque couche, les personnes se relaient. Si plusieurs couches couvrent les mêmes heures, la dernière est d’astreinte. Pour suivre le soleil, donnez à chaque région une couche dans son fuseau. Une couche sans personne est supprimée.
layer = Couche { $number }
turn = Tour { $number }
turn-passes = Le tour change
duty-begins = L’astreinte commence à
duty-ends = Finit à (vide : à toute heure)
only-on = Seulement ces jours (aucun : tous les jours)
overrides = Remplacements
add-override = Ajouter un remplacement
override-explained = Cette personne est d’astreinte pendant ce temps, quel que soit le planning.
calendar-feed = Flux de calendrier
calendar-feed-explained = Abonnez votre calendrier à l’une de ces adresses. Quiconque la connaît peut lire le planning.
all-shifts = Tous les tours
your-shifts = Vos propres tours
reset-feed = Changer l’adresse du flux
reset-feed-explained = L’ancienne adresse cesse de fonctionner et chacun doit se réabonner.
escalation = Escalade
change-steps = Modifier les étapes
steps-explained = Chaque étape est alertée à son tour jusqu’à une réponse. Celle qui n’atteint personne est aussitôt sautée.
then-wait = puis attendre { $span }
steps-repeat = Tours supplémentaires de ces étapes : { $count }
steps-end-above = L’administration notificatrice est prévenue. Après une pause, tout recommence.
steps-end-with-managers = Les responsables sont prévenus. Après une pause, tout recommence.
step = Étape { $number }
minutes-after-step = Minutes d’attente après l’étape { $number }
repeats = Tours supplémentaires
hint-repeats = Combien de fois les étapes sont reprises avant de prévenir quelqu’un d’autre : de 0 à 5.
days-between-drills = Jours entre les exercices
hint-drills = Laissez vide pour n’en programmer aucun.
next-drill = Prochain exercice :
webhooks = Webhooks
webhook-url = Adresse
no-webhooks = Aucun. Ajoutez-en un pour être alerté par PagerDuty ou par votre propre passerelle.
add-webhook = Ajouter un webhook
remove-webhook = Supprimer ce webhook
webhook-explained = Chaque alerte qui doit réveiller quelqu’un est aussi envoyée ici, avec son nom et le lien pour y répondre. Lancez un exercice pour l’essayer.
webhook-secret = Le secret du webhook
webhook-secret-explained = Votre passerelle vérifie avec lui la signature de chaque appel (Standard Webhooks). Il n’est affiché qu’une fois.
mail-bounces = Courriel rejeté
bounce-explained = Un courriel à { $address } a été rejeté : aucune étape n’attend sa réponse.
clear-bounce = Elle fonctionne de nouveau
debt-rota = Compléter le planning

## Calls and deliveries

call = Appel
calls = Appels
no-calls = Il n’y a eu ni demande urgente ni exercice.
paged = À
began = Début
called-by = De
request = Demande
answer = Réponse
request-urgently = Demande urgente
request-urgently-explained = Ceci alerte le point de contact permanent du réseau, à toute heure, jusqu’à une réponse (point 5.4 du décide). C’est pour un réseau que vous avez notifié, ou sur lequel vous avez autorisé des terminaux.
hint-request = Ce qu’il vous faut, et comment vous joindre.
page-now = Alerter maintenant
start-drill = Lancer un exercice
drill-explained = Ceci est un test. Il ne s’est rien passé. Seul le délai de réponse est enregistré.
take-it-up = Je m’en occupe
still-on-it = Nous y travaillons toujours
case-stands-still = Ce dossier n’avance pas : votre astreinte est alertée.
answered-after = Réponse en { $span }
unanswered = Sans réponse
being-paged = Alerte en cours
done-call-answered = Réponse enregistrée. Les alertes ont cessé.
done-paging = Le point de contact permanent est en cours d’alerte.
debt-call = Répondre à un appel
deliveries = Envois
notice = Avis
no-pages = Rien n’a été envoyé.

## Mail that comes in

mail = Courriel
no-mail = Aucun courriel n’est arrivé.
sender = Expéditeur
received = Reçu
own-words = Texte
original = Original
replies-by-mail = Réponses par courriel
place-mail = L’ajouter au dossier
place-mail-explained = L’adresse d’un expéditeur peut être falsifiée. Si vous ajoutez ce courriel, les autres parties verront son texte et ses fichiers, en votre nom.
discard-mail = Écarter
done-mail-placed = Le courriel a été ajouté au dossier.
done-mail-discarded = Le courriel a quitté la quarantaine. Il reste conservé.
debt-mail = Trier les courriels en quarantaine ({ $count })

## In mail that goes out

mail-bundle-subject = { $subject } ({ $count } à la fois)
mail-reply-to-acknowledge = Ou répondez à ce courriel en commençant par le mot REÇU.
mail-reply-joins-case = Ce que vous écrivez en réponse, et vos pièces jointes, sont montrés aux autres parties.
mail-still-on-it = Si vous y travaillez toujours, dites-le d’un clic :
mail-answer-call = Répondez d’un clic :
mail-open-call = Voir l’appel :
mail-open-rota = Voir le planning :

## Refusals

person-not-yours = Choisissez un point de contact ou un compte actif de votre organisation.
person-of-another-step = Seule une étape dont la cible est PERSON désigne une personne.
span-too-long = La durée est d’au plus { $limit } jours.
clock-unreadable = Saisissez une heure, par exemple 09:00.
webhook-url-unreadable = Saisissez une adresse commençant par https://.
webhook-not-public = Un webhook doit utiliser https et une adresse publique, sauf si l’hébergeur de cette installation en autorise une autre.
forbidden-urgent-request = Seule une administration qui a notifié le réseau, ou y a autorisé des terminaux, peut l’alerter. Les autres déposent un rapport.
forbidden-drill = Seules l’organisation elle-même et l’administration notificatrice de son réseau peuvent lancer un exercice.
network-without-operator = Ce réseau n’a pas d’opérateur, et donc pas de point de contact permanent.
call-needs-no-answer = Cet appel n’attend plus de réponse.
case-not-yours = Choisissez un dossier auquel vous êtes encore partie.
mail-not-quarantined = Ce courriel n’est pas en quarantaine.

## Choices and events

Rotation-DAILY = Chaque jour
Rotation-WEEKLY = Chaque semaine
Weekday-MONDAY = lun.
Weekday-TUESDAY = mar.
Weekday-WEDNESDAY = mer.
Weekday-THURSDAY = jeu.
Weekday-FRIDAY = ven.
Weekday-SATURDAY = sam.
Weekday-SUNDAY = dim.
StepTarget-ON_CALL = La personne d’astreinte
StepTarget-CONTACT_POINTS = Les points de contact
StepTarget-MANAGERS = Les responsables
StepTarget-PERSON = Une personne qui est partie
CallKind-CASE = Dossier
CallKind-URGENT_REQUEST = Demande urgente
CallKind-DRILL = Exercice
PageStatus-PENDING = En attente
PageStatus-SENT = Envoyé
PageStatus-DROPPED = Devenu inutile
PageStatus-FAILED = Échec
AttemptOutcome-ACCEPTED = Accepté
AttemptOutcome-DEFERRED = Différé
AttemptOutcome-REFUSED = Refusé
AttemptOutcome-BOUNCED = Retourné
MailStatus-WAITING = Pas encore lu
MailStatus-PLACED = Dans son dossier
MailStatus-ANSWERED = A répondu à un appel
MailStatus-DRAFTED = Devenu un brouillon
MailStatus-QUARANTINED = En quarantaine
MailStatus-DISCARDED = Écarté
MailStatus-AUTOMATIC = Automatique
QuarantineReason-UNKNOWN_SENDER = Il répond à l’un de vos avis, mais depuis une adresse qui n’est pas la vôtre
QuarantineReason-NO_REPLY_TOKEN = Il n’a pas été envoyé à l’adresse de réponse d’un avis
QuarantineReason-NO_CASE = L’avis auquel il répond ne mène pas à un seul de vos dossiers
QuarantineReason-TOO_LARGE = Il était trop gros et seul son début est conservé
Event-call-begun = Appel lancé
Event-call-answered = Appel pris
Event-call-unanswered = Personne n’a répondu
Event-rota-set = Planning défini
Event-rota-override_added = Remplacement ajouté
Event-rota-override_removed = Remplacement supprimé
Event-rota-handed_over = Relève de l’astreinte
Event-rota-gap_found = Trou détecté dans le planning
Event-rota-feed_reset = Adresse du flux changée
Event-escalation-set = Étapes d’escalade définies
Event-webhook-added = Webhook ajouté
Event-webhook-removed = Webhook supprimé
Event-address-bounced = Courriel retourné
Event-address-cleared = L’adresse fonctionne de nouveau
Event-mail-placed = Réponse par courriel
Event-mail-drafted = Courriel transformé en brouillon
Event-mail-quarantined = Courriel mis en quarantaine
Event-mail-discarded = Courriel écarté
preview-rota = Aperçu

## Mail that needs a look

MailStatus-DUPLICATE = Déjà reçu
Event-mail-redacted = Réponse par courriel, sans son lien privé
Notice-MAIL_QUARANTINED = Courriel en quarantaine
Notice-MAIL_QUARANTINED-subject = Un courriel attend en quarantaine
Notice-MAIL_QUARANTINED-body = Un courriel est arrivé qu’aucune partie n’a vu. Quelqu’un de { $organisation } doit l’ajouter à un dossier ou l’écarter.
mail-open-mail = Lire le courriel :
quoted-lines = Texte cité ({ $count } lignes)

## Changes to a rota

rota-changes-at = Le nouveau tableau d’astreinte commence
rota-changes-at-explained = L’astreinte en cours va jusqu’à son terme. Pour mettre quelqu’un d’autre d’astreinte plus tôt, ajoutez un remplacement.
stand-in-left-behind = Le tableau d’astreinte a changé depuis la saisie de ce remplacement, qui n’a pas été déplacé. Si les heures ne conviennent plus, retirez-le et ajoutez-le de nouveau.
Notice-STAND_IN_LEFT_BEHIND = Astreintes modifiées sous un remplacement
Notice-STAND_IN_LEFT_BEHIND-subject = Vérifiez un remplacement : les astreintes ont changé
Notice-STAND_IN_LEFT_BEHIND-body = Le tableau d’astreinte de { $organisation } a changé, et un remplacement n’a pas été déplacé. La personne absente est peut-être d’astreinte. Vérifiez les heures.
Event-rota-override_left_behind = Astreintes modifiées sous un remplacement
