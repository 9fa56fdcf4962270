### Machine-translated from English.

## Why a request was refused. Each says what is wrong and, where it can, what to do.

unauthenticated = Connectez-vous ou envoyez un jeton valide sous la forme "Authorization: Bearer TOKEN".
not-found = Cet élément n’existe pas ou n’est pas destiné à votre organisation.
unavailable = Quietband n’a pas pu terminer à temps. Vous pouvez réessayer sans risque.

## Who may do it

forbidden-scope = Ce jeton ou ce lien ne le permet pas.
forbidden-role = Seul un gestionnaire de votre organisation peut le faire.
forbidden-organisation = Votre type d’organisation ne peut pas le faire.
forbidden-filing = Seule une administration dépose un rapport. Un opérateur envoie un brouillon à son administration.
forbidden-other-organisation = Aucune organisation ne peut agir pour une autre.
forbidden-has-manager = Cette organisation a un gestionnaire et gère désormais ses propres comptes.
forbidden-not-reporter = Seule l’administration qui a déposé le rapport peut le faire.
forbidden-own-report = Vous avez déposé ce rapport : vous n’avez donc pas à en accuser réception.
forbidden-not-tracer = Seuls l’opérateur et l’administration notificatrice d’un réseau peuvent le faire.
forbidden-order = Un ordre est donné par l’opérateur du terminal ou son administration notificatrice ; ou par une administration qui l’a autorisé, dans un dossier ou sous sa propre juridiction.
forbidden-not-issuer = Seule l’organisation qui a donné un ordre peut le lever.
forbidden-not-ncmc = Seuls le NCMC du réseau et son opérateur peuvent répondre à un ordre.
forbidden-own-grant = C’est à l’opérateur ou à l’administration notificatrice du réseau de l’accepter.
forbidden-not-grantor = Seule l’administration qui a accordé une autorisation peut la révoquer.

## The present state

already-registered = « { $name } » figure déjà au registre.
case-resolved = Ce dossier est résolu.
case-ruled-out = Votre réseau a été mis hors de cause dans ce dossier.
draft-changed = Quelqu’un a modifié ce brouillon depuis votre vérification. Vérifiez-le à nouveau.
draft-overtaken = Une autre personne a enregistré ce brouillon depuis que vous l’avez ouvert. Votre saisie n’est pas encore enregistrée : enregistrez de nouveau pour remplacer sa version.
draft-filed = Ce brouillon a été déposé et ne peut plus être modifié.
draft-submitted = Ce brouillon est maintenant entre les mains de votre administration.
email-taken = Un compte utilise déjà cette adresse.
key-reused = Cette clé d’idempotence a servi avec d’autres données. Utilisez une nouvelle clé pour une nouvelle requête.
last-manager = Une organisation doit avoir un gestionnaire. Nommez d’abord quelqu’un d’autre.
network-already-asked = Ce réseau est déjà sollicité.
network-has-suspect = Un terminal de ce réseau a été désigné. Retirez-le avant d’écarter le réseau.
order-already-holds = Vous avez déjà donné le même ordre à ce terminal.
order-holds-nothing = Cet ordre ne lie aucun terminal : il n’y a rien à lever.
order-overtaken = Cet ordre a été levé ou remplacé par un ordre plus récent. Ne l’exécutez pas.
second-factor-present = Une application d’authentification est déjà configurée. Retirez-la d’abord.
terminal-already-named = Ce terminal a déjà été désigné.
terminal-not-silent = Aucun terminal désigné n’est encore silencieux, ou vous l’avez déjà signalé.

## Values

required = Ce champ est obligatoire.
choose-one = Choisissez l’une de ces options.
date-unreadable = Indiquez une date, par exemple 2026-01-24.
too-long = Utilisez au plus { $limit } caractères.
too-many = Le maximum autorisé est de { $limit }.
control-character = Retirez de ce texte les caractères de contrôle invisibles.
out-of-range = Indiquez une valeur comprise entre { $low } et { $high }.
number-unreadable = Indiquez un nombre, par exemple 28,25 ou 28.25.
number-ambiguous = Cela peut signifier { $one } ou { $other }. Écrivez-le sans séparateur de milliers ou avec une décimale de plus.
bearings-ambiguous = Il peut s’agir d’un relèvement ou de deux. Pour deux, écrivez { $one } ; { $other }.
frequency-unreadable = Indiquez une fréquence avec son unité, par exemple 28,25 GHz ou 28250 MHz.
bandwidth-unreadable = Indiquez une largeur de bande avec son unité, par exemple 6 MHz ou 180 kHz.
not-radio = Indiquez une valeur supérieure à zéro et d’au plus 3000 GHz.
position-unreadable = Indiquez la latitude et la longitude, par exemple 43.358, -8.408 ou 43°21'30"N 8°24'30"W.
position-off-the-globe = La latitude va jusqu’à 90° et la longitude jusqu’à 180°. La latitude vient en premier.
longitude-unreadable = Indiquez une longitude d’au plus 180°, par exemple 30 W ou -30.
minor-axis-longer = Le petit axe ne peut pas être plus long que le grand axe.
designator-unreadable = Indiquez une désignation d’émission, par exemple 6M00G7W ou G7W.
level-without-unit = Choisissez l’unité de ce niveau.
period-required = Indiquez quand le brouillage a commencé.
time-unreadable = Indiquez une date et une heure au format 24 heures, par exemple 2026-01-24 13:00.
time-is-range = Cela ressemble à un début et une fin. Indiquez la fin dans son propre champ ; pour un décalage horaire, écrivez UTC-3.
date-ambiguous = Il peut s’agir du { $one } ou du { $other }. Écrivez l’année en premier.
time-without-zone = Précisez le fuseau horaire : ajoutez Z pour UTC ou un décalage tel que +01:00, ou donnez un fuseau horaire au rapport.
time-repeated = Cette heure a eu lieu deux fois, lors du changement d’heure. Ajoutez { $one } pour la première ou { $other } pour la seconde.
time-skipped = Cette heure n’a pas existé, car les horloges ont été avancées.
time-in-future = Cela correspond à { $time }, qui est dans le futur. Vérifiez la date et le fuseau horaire.
time-in-past = Indiquez un moment dans le futur.
ends-before-start = La fin ne peut pas précéder le début.
zone-unknown = Indiquez un fuseau horaire par son nom IANA, par exemple Europe/Madrid ou UTC.
mmsi-unreadable = Un MMSI comporte neuf chiffres.
imo-unreadable = Un numéro OMI comporte sept chiffres.
icao-unreadable = Une adresse OACI comporte six chiffres hexadécimaux, par exemple F00169.
email-unreadable = Indiquez une simple adresse électronique, par exemple desk@example.org.
telephone-unreadable = Indiquez un numéro avec son indicatif de pays, par exemple +1 202 555 0169.
symbol-unknown = Ce n’est pas le symbole UIT d’un État Membre. Celui de la France est F, celui des Pays-Bas HOL.
symbol-is-iso = Ceci est un code ISO. Le symbole UIT de cet État ({ $name }) est { $symbol }.
bands-unreadable = Indiquez chaque bande par ses limites, la plus basse en premier, par exemple 27,5-29,5 GHz ; 17,7-19,7 GHz.
network-unknown = Ce réseau ne figure pas dans l’annuaire.
network-not-yours = Choisissez l’un de vos propres réseaux.
network-not-in-case = Choisissez l’un de vos réseaux sollicités dans ce dossier.
operator-not-yours = Choisissez un opérateur qui relève de votre administration.
contact-point-of-operator = Le point de contact permanent d’un réseau est saisi par son opérateur.
terminal-not-in-case = Choisissez un terminal de l’un de vos réseaux sollicités dans ce dossier.
terminal-not-named = Choisissez l’un de vos terminaux qui a été désigné dans ce dossier.
terminal-not-on-network = Ce terminal n’existe pas sur ce réseau.
order-terminal-not-named = Ce terminal n’a pas été désigné dans le dossier.
order-enable-by-lifting = Pour activer un terminal ou lever une restriction, levez l’ordre correspondant.
attachment-unknown = Votre organisation n’a pas téléversé ce fichier.
upload-empty = Le fichier est vide.
upload-interrupted = Le fichier n’est pas arrivé en entier. Envoyez-le à nouveau.
first-account-is-manager = Le premier compte d’une autre organisation doit être celui d’un gestionnaire.
token-scope = Choisissez FULL, READ_ONLY ou NCMC.
token-outlives = Un jeton ne peut pas durer plus que celui qui le crée, lequel expire le { $time }.
token-networks = Le jeton d’un NCMC exige au moins un réseau ; les autres jetons n’en acceptent aucun.

## Doubts that do not stop a report

warning-no-protection = Une station ESIM de réception ne peut pas demander à être protégée des systèmes non géostationnaires, des liaisons de connexion de radiodiffusion par satellite ni des services de Terre (points 1.1.8, 1.1.9 et 1.2.1 du décide).
warning-outside-uplink = Les stations ESIM émettent dans la bande 27,5–30 GHz, et cette fréquence est en dehors. Si vous ne nommez pas de réseau, aucun ne sera interrogé et le cas vous attendra.
warning-imo-check-digit = Le chiffre de contrôle de ce numéro OMI ne correspond pas. Un chiffre est peut-être erroné.

## Signing in

sign-in-wrong = L’adresse ou le mot de passe est incorrect.
sign-in-expired = Le délai est écoulé. Reconnectez-vous.
password-wrong = Ce n’est pas votre mot de passe actuel.
password-too-short = Utilisez au moins { $limit } caractères. Quelques mots sans rapport entre eux conviennent bien.
code-wrong = Ce code est incorrect ou a déjà servi. Attendez le suivant ou utilisez un code de récupération.
link-spent = Ce lien a expiré ou a déjà servi.
form-expired = Ce formulaire provient d’un autre site, ou votre navigateur n’a pas conservé ses cookies. Revenez en arrière, rechargez la page et réessayez.
provider-failed = Le service de connexion n’a pas confirmé votre identité. Réessayez ou utilisez votre mot de passe.
provider-no-account = Aucun compte d’ici n’est lié à vous sur ce service de connexion. Connectez-vous avec votre mot de passe, ou ouvrez votre invitation, et liez-y le service.

## Requests

request-not-json = Envoyez la requête au format application/json.
request-malformed = Ceci n’est pas une requête GraphQL : { $cause }
mutation-by-get = Envoyez les mutations par POST.
string-unclosed = Une chaîne de la requête n’a pas de guillemet fermant.
field-unknown = Ce champ n’existe pas dans { $kind }.
type-wrong = Une valeur de type { $kind } est attendue.
choice-unknown = L’une de ces valeurs est attendue : { $choices }.
cursor-malformed = Indiquez un curseur renvoyé par une page précédente.
event-type-unknown = Le type d’événement « { $name } » n’existe pas.
key-malformed = Une clé d’idempotence comporte de 1 à { $limit } octets de texte.

## Limits

limit-request = Une requête ne peut pas dépasser { $limit } octets.
limit-attachment = Un fichier ne peut pas dépasser { $limit } octets.
limit-depth = La profondeur d’une requête ne peut pas dépasser { $limit }.
limit-complexity = La complexité d’une requête ne peut pas dépasser { $limit }. Demandez moins de lignes ou de champs.
limit-page = Une page ne peut pas dépasser { $limit } lignes.
limit-rate = La limite est de { $limit } requêtes par seconde. Patientez un instant.
limit-sign-in = Il y a eu trop de tentatives. Patientez quelques minutes.
limit-requests = Quietband est occupé. Il traite { $limit } requêtes à la fois, et moitié moins pour un même client. Réessayez dans un instant.
limit-large-requests = Quietband est occupé. Il accepte { $limit } requêtes volumineuses à la fois, et moitié moins pour une même organisation. Réessayez dans un instant.
file-only-for-positions = Ce fichier est trop volumineux pour autre chose qu’un import de positions.
upload-parameters = L’adresse du téléversement est illisible : { $cause }
