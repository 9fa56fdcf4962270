### Machine-translated from English.

## Correspondence

done-recorded = C’est consigné.
write = Écrire
send = Envoyer
all-parties = Toutes les parties
read-by = Pour les parties de
hint-stays-on-record = Ce texte reste consigné et ne peut pas être modifié.
request-information = Demander des renseignements
request-information-explained = Cette partie doit répondre à temps, ou dire pourquoi elle refuse (point 4.1 du décide).
information-requests = Demandes de renseignements
asked-by = Demandé par { $organisation }
answer-or-reason = Les renseignements, ou le motif du refus
we-decline = Nous refusons cette demande
declined = Refusée
denies-responsibility = Nie sa responsabilité
add-party = Ajouter une partie
add-party-explained = Elle devra accuser réception et lira tout ce qu’ont lu les parties de ce réseau, sauf sur les terminaux qui ne sont pas les siens. C’est irréversible.
direct-dealing = Contact direct entre opérateurs
direct-dealing-explained = Tant que les deux administrations sont d’accord, l’opérateur de la station brouillée est partie et peut écrire à celui du réseau (numéro 15.26).
both-agree = Les deux administrations sont d’accord
reporter-agrees = Seule l’administration à l’origine du rapport est d’accord
notifier-agrees = Seule l’administration notificatrice est d’accord
neither-agrees = Pas d’accord donné

## A case that goes on

reopen-case = Rouvrir le dossier
reopen-explained = Chaque partie est de nouveau alertée. Un terminal toujours muet ne compte plus comme source.
back-since = Le brouillage est revenu depuis
amend-report = Modifier
amending-report-explained = Ceci remplace le rapport. Les parties sont prévenues, et la version précédente reste au dossier.
field-separate-case = Ouvrir un dossier distinct, même si nous en avons un pour ce lieu et cette fréquence
report-joined = Ce rapport a rejoint { $reference }, le dossier ouvert pour le même lieu et la même fréquence.
further-report = Rapport complémentaire { $number }
reporter-is-silent = L’administration à l’origine du rapport n’a pas dit si cela a aidé, ce qui ne vaut pas accord. Sa réponse était due le :
protected-source = Si aucune protection ne peut être demandée : la source
hint-protected-source = Dites dans les remarques comment vous savez qu’elle fonctionne conformément au Règlement.
related-cases = Dossiers liés
similar-cases-explained = Le rapport d’une autre administration pourrait avoir la même source :
link-cases = Lier les deux dossiers
link-cases-explained = Seules les parties aux deux dossiers voient le lien. Personne n’en voit davantage.
named-elsewhere = Autres dossiers qui le désignent : { $count }

## The Bureau

turn-to-bureau = Saisir le Bureau
turn-to-bureau-explained = Le Bureau verra de ce dossier tout ce que voit l’administration à l’origine du rapport. Les autres parties sont prévenues et liront votre texte.
requests-to-bureau = Demandes au Bureau
no-requests = Il n’y a aucune demande de ce genre.
work-on-request = Traiter la demande
age = Ancienneté
assignee = Responsable
record-step = Consigner cette étape
statistics = Statistiques
statistics-explained = Ce sont les dossiers auxquels { $organisation } est partie, pour ce qui lui en est visible.
figure = Valeur
by-kind = Par type de terminal
by-band = Par bande
by-outcome = Par issue
no-terminal-named = Aucun désigné
outside-the-bands = Hors des bandes de la Résolution
missed-deadlines = Délais manqués
repeat-terminals = Terminaux désignés plus d’une fois
times = Délais
no-times = Il n’y a eu ni accusé de réception ni mise au silence.
time-taken = Délai pour
how-often = Nombre
median = Médiane
ninth-decile = Neuf sur dix en
longest = Maximum
operators-acknowledge = L’accusé d’un opérateur
administrations-acknowledge = L’accusé d’une administration
to-silence = Le silence d’un terminal
difficulties = Difficultés signalées par le personnel

## The case file, and proofs

case-file = Dossier complet
prepared-for = Établi pour
case-file-explained = Il ne contient que ce que cette organisation peut voir. Les fichiers sont dans le répertoire « enclosures ».
parties = Parties
joined = Entrée
correspondence = Correspondance
as-the-case-opened = Ceux en vigueur à l’ouverture du dossier, pour ce que le lecteur peut en voir.
export-log = Exporter avec les preuves
how-to-verify = Comment vérifier ce registre
verify-explained = Cette commande vérifie un export ou un dossier complet, hors ligne. Utilisez la clé notée quand vous avez d’abord fait confiance à ce journal, et non une clé fournie avec le fichier.
mail-checkpoint = Gardez ce point de contrôle du journal d’audit. Il permettra de prouver que l’historique n’a fait que s’allonger :

## Refusals

forbidden-denial = Seule une partie appelée à répondre peut nier sa responsabilité.
forbidden-not-either-side = Ceci revient à l’administration à l’origine du rapport et à l’administration notificatrice du réseau.
forbidden-assistance = Seule une administration peut saisir le Bureau. Demandez-le à la vôtre.
party-unknown = Choisissez une autre partie à ce dossier.
request-answered = Cette demande a déjà reçu une réponse.
already-a-party = Cette administration est déjà partie.
nothing-changes = Cela ne changerait rien.
no-bureau = Le Bureau ne participe pas à cette installation. Envoyez-lui le dossier complet.
assistance-already-requested = Vous avez déjà une telle demande en cours.
assistance-closed = Cette demande est close.
nobody-to-remind = Aucune partie ne doit quoi que ce soit.
victim-not-an-esim = Cette issue vaut pour un rapport dont la victime est une ESIM en réception.
source-outside-band = Cette disposition ne vaut que dans la bande { $band }.
source-of-another-outcome = Seule l’issue NO_PROTECTION désigne une source.
case-is-open = Ce dossier est ouvert.
return-outside-case = Donnez un instant entre l’ouverture du dossier et maintenant.
entry-not-in-tree = Cette entrée n’est pas dans un arbre de cette taille. Elle est scellée en une seconde.

## Choices and events

MessageKind-MESSAGE = Un message aux autres parties
MessageKind-NOTE = Une note pour mon organisation
MessageKind-DENIAL = Un déni de responsabilité, à consigner
AssistanceKind-INFORMATION = Pour information
AssistanceKind-ACTION = Pour action
AssistanceStatus-WAITING = En attente
AssistanceStatus-TAKEN_UP = En cours
AssistanceStatus-REFERRED = Devant le Comité
AssistanceStatus-CLOSED = Close
BureauStep-ASSIGN = L’attribuer
BureauStep-REMIND = Rappeler à chaque partie ce qu’elle doit
BureauStep-RECOMMEND = Consigner une recommandation
BureauStep-REFER = Noter un renvoi au Comité du Règlement des radiocommunications
BureauStep-FLAG_DIFFICULTY = Signaler une difficulté pour le rapport du Directeur
BureauStep-CLOSE = Clore la demande
ProtectedService-NON_GSO_FIXED_SATELLITE = SFS non OSG (point 1.1.8 du décide)
ProtectedService-BSS_FEEDER_LINK = Liaison de connexion du SRS (point 1.1.9 du décide)
ProtectedService-TERRESTRIAL = Service de Terre (point 1.2.1 du décide)
BandSegment-DOWNLINK = 17,7–19,7 GHz
BandSegment-LOWER_UPLINK = 27,5–28,6 GHz
BandSegment-MIDDLE_UPLINK = 28,6–29,1 GHz
BandSegment-UPPER_UPLINK = 29,1–29,5 GHz
Event-assistance-requested = Bureau saisi
Event-assistance-taken_up = Pris en charge par le Bureau
Event-assistance-assigned = Demande attribuée
Event-assistance-party_reminded = Rappel du Bureau
Event-assistance-recommended = Recommandation du Bureau
Event-assistance-referred = Renvoyé au Comité du Règlement des radiocommunications
Event-assistance-difficulty_flagged = Difficulté signalée
Event-assistance-closed = Demande close par le Bureau
Event-case-linked = Dossiers liés
Event-log-exported = Registre exporté
Event-log-key_rotated = Le journal a une nouvelle clé
Event-log-restored = Le journal a été restauré et a perdu des entrées
Event-person-erased = Données d’une personne effacées
Event-text-erased = Texte effacé par l’hébergeur
still-open = Encore ouverts
