### Machine-translated from English.

## The frame of every page

skip-to-content = Aller au contenu
main-navigation = Principale
title-with-error = Erreur : { $title }
footer = Quietband applique la procédure de la Résolution 169 de l’UIT. Ce n’est pas un système officiel de l’UIT, et ses délais sont propres à cette installation.
go-home = Aller à l’accueil
there-is-a-problem = Il y a un problème
home = Accueil
cases = Dossiers
reports = Rapports
orders = Ordres
terminals = Terminaux
authorizations = Autorisations
directory = Annuaire
audit-log = Journal d’audit
organisation = Organisation
sign-out = Se déconnecter

## Common words

accept = Accepter
any = Tous
back = Retour
change = Modifier
choose = Choisir…
confirm = Confirmer
continue = Continuer
email = Adresse électronique
first-page = Première page
language = Langue
name = Nom
never = Jamais
next-page = Page suivante
no = Non
not-stated = Non précisé
print = Imprimer
register = Enregistrer
remarks = Observations
remarks-optional = Observations (facultatif)
remove = Retirer
revoke = Révoquer
save = Enregistrer
search = Rechercher
status = État
bytes =
    { $count ->
        [one] { $count } octet
       *[other] { $count } octets
    }

## Time

due = Échéance
due-in = Attendu dans { $span }
overdue-by = { $span } de retard
no-deadline = Sans échéance
minutes = { $count } min
hours = { $count } h
days = { $count } jours
time-zone = Fuseau horaire

## What has just been done

done-accepted = L’autorisation est acceptée.
done-account-closed = Le compte est fermé.
done-acknowledged = Vous avez accusé réception. L’auteur du rapport peut voir que vous avez le dossier.
done-asked = Il a été demandé au réseau de rechercher la source.
done-confirmed = L’ordre est confirmé.
done-discarded = Le brouillon est supprimé.
done-filed = Le rapport est déposé. Cette page vous sert de récépissé.
done-granted = L’autorisation est accordée. Les responsables du réseau doivent maintenant l’accepter.
done-invited = L’invitation est en cours d’envoi.
done-lifted = L’ordre est levé.
done-link-sent = Si un compte utilise cette adresse, un lien est en cours d’envoi. Il est valable une heure.
done-named = Le terminal est désigné.
done-withdrawn = Le terminal est retiré.
done-goes-on = L’opérateur a été invité à chercher de nouveau.
done-ordered = L’ordre est donné. Il attend maintenant la confirmation du NCMC.
done-password-changed = Votre mot de passe est modifié, et vos autres connexions ont pris fin.
done-registered = Enregistrement effectué.
done-removed = Retrait effectué.
done-resolved = Le dossier est résolu.
done-revoked = Révocation effectuée.
done-ruled-out = Votre réseau est mis hors de cause.
done-saved = Enregistré.
done-signed-out = Déconnexion effectuée.
done-submitted = Le brouillon est transmis à votre administration, qui en a été avisée.

## Home

what-you-owe = Ce que vous avez à faire
concerning = Objet
nothing-owed = Vous n’avez rien en attente.
waiting-on-others = En attente d’autres parties
nothing-awaited = Aucun dossier ouvert n’attend une autre partie.
all-cases = Tous les dossiers
report-interference = Signaler un brouillage
debt-lift = Lever ou maintenir votre ordre
debt-lift-why = Le terminal est toujours bloqué, alors que son dossier est résolu ou ne le concerne plus.
debt-draft = Vérifier un brouillon de rapport et le déposer
debt-authorization = Accepter une autorisation
debt-contact-point = Désigner un point de contact
gaps-in-directory = Lacunes de l’annuaire
gap = Ce qui manque
gap-administration = Un point de contact (point 4.1 du décide)
gap-network = Un point de contact permanent (point 5.4 du décide)
no-gaps = Chaque administration et chaque réseau a un point de contact.

## Cases

case = Dossier
case-title = Dossier { $reference }
source = Source
next-step = Prochaine étape
opened = Ouverture
opened-from = Ouvert à partir du (UTC)
opened-to = Ouvert jusqu’au (UTC)
search-cases = Référence, réseau, terminal ou station brouillée
filter-open = Tous les dossiers ouverts
filter-owing = En attente de notre part
export-csv = Exporter en CSV
no-cases = Aucun dossier ne correspond.
latitude = Latitude
longitude = Longitude
frequency-mhz = Fréquence (MHz)
progress = Avancement
nothing-owed-here = Vous n’avez rien à faire dans ce dossier
ruled-out-explained = Votre réseau ou votre terminal n’est pas la source. Vous ne verrez pas la suite de ce dossier.
triage-explained = Aucun réseau n’est sollicité : aucun ne pouvait être la source, ou chacun s’est mis hors de cause.
acknowledging-admits-nothing = Accuser réception ne vaut pas reconnaissance de responsabilité (Règlement des radiocommunications, numéro 15.35).
acknowledge-for = Accuser réception pour { $organisation }
nothing-to-acknowledge = Aucun accusé de réception n’est attendu
open-case = Consulter le dossier
the-report = Le rapport
whole-report = Le rapport complet, avec ses fichiers
tracing-sees-little = Un réseau sollicité pour la recherche ne voit que le lieu, la fréquence et le moment.
geolocation = Géolocalisation
timeline = Chronologie
earlier-entries = Entrées antérieures
network-named = Réseau { $name }
network-ruled-out = Hors de cause
party = Partie
acknowledged = Accusé de réception
owes = À faire
late = En retard
is-the-reporter = Auteur du rapport

## Steps in a case

search-terminals = Nom, MMSI, numéro OMI ou adresse OACI
suspected-in-report = Soupçonné dans le rapport
more-terminals = Il y en a d’autres. Lancez une recherche pour réduire la liste.
naming-explained = Désigner ce terminal comme source le rend visible à l’auteur du rapport et associe au dossier les administrations qui l’ont autorisé.
disabling-explained = Un ordre de désactivation l’empêche d’émettre jusqu’à ce que votre organisation lève cet ordre.
takes-no-orders = Ce réseau ne reçoit pas d’ordres, faute d’opérateur pour les confirmer. Faites taire le terminal par d’autres moyens et informez-en l’administration à l’origine du rapport, ou faites enregistrer l’opérateur du réseau.
outside-any-case = Cet ordre ne relève d’aucun dossier.
already-silent = Ce terminal est déjà silencieux, en vertu d’un ordre confirmé le { $time }.
name-and-disable = Désigner et désactiver l’émission
name-only = Désigner seulement
name-another = Désigner un autre terminal
withdraw-named = { $name } n’est pas la source
withdraw-explained = Le terminal sort du dossier, de même que toute administration appelée pour lui seul. Tout ordre le concernant reste en vigueur jusqu’à sa levée par son auteur.
withdraw-terminal = Retirer le terminal
it-goes-on = Il est toujours là
it-goes-on-explained = Le brouillage persiste bien que le terminal soit silencieux. Son opérateur sera invité à chercher de nouveau, et l’ordre reste en vigueur.
ask-to-look-again = Leur demander de chercher de nouveau
silence-did-not-help = Son silence n’a rien changé
disable-named = Désactiver { $name }
rule-out = Mettre hors de cause
rule-out-named = Mettre { $name } hors de cause
rule-out-explained = Vous déclarez qu’aucun terminal de ce réseau n’est la source. Vous ne verrez pas la suite du dossier.
rule-out-why = Pourquoi n’est-il pas la source ?
rule-out-why-hint = L’auteur du rapport lira ce texte.
ask-network = Solliciter un autre réseau
ask-network-explained = Son opérateur et son administration notificatrice verront le lieu, la fréquence et le moment, et rien d’autre de votre rapport.
ask-to-trace = Demander la recherche
close-case = Clôturer le dossier
close-case-explained = Il n’appartient qu’à vous de clôturer ce dossier, et de le rouvrir si le brouillage reprend. Les ordres restent en vigueur jusqu’à ce que leurs auteurs les lèvent.

## Orders

order-number = { $terminal } · nº { $number }
no-orders = Il n’y a aucun ordre à afficher.
confirm-disabled = Confirmer qu’il est silencieux
confirm-enabled = Confirmer qu’il est activé
confirm-explained = Ne confirmez qu’une fois l’ordre exécuté par votre NCMC. Les autres parties s’y fient.
lift = Lever
lift-order = Lever l’ordre
lift-explained = À moins qu’un autre ordre ne bloque encore le terminal, il sera demandé à son NCMC de le laisser émettre à nouveau.
agent-title = Laissez votre NCMC exécuter les ordres de lui-même
agent-explained = Lancez ceci à côté de votre système de gestion du réseau, avec un jeton de NCMC. Il vérifie chaque ordre, le remet à votre programme et le confirme.

## Reports

report = Rapport
report-title = Rapport { $reference }
reference = Référence
receipt = Récépissé
filed = Déposé
filed-reports = Rapports déposés
search-reports = Référence ou nom
no-reports = Aucun rapport ne correspond.
case-opening = Dossier en cours d’ouverture
draft = Brouillon
drafts = Brouillons
no-drafts = Il n’y a aucun brouillon.
saved = Enregistré
untitled = Sans titre
draft-from = Reçu de : { $organisation }
draft-with = Transmis à : { $organisation }
draft-is-submitted = Ce brouillon est entre les mains de votre administration, qui peut le modifier et le déposer.
draft-is-filed = Votre administration a déposé ce rapport.
discard-draft = Supprimer le brouillon
discard-explained = Ce qui y a été saisi sera perdu.
report-explained = Le lieu, la fréquence et le moment suffisent. Vous pourrez vérifier vos réponses avant tout dépôt.
more-detail = Plus de détails, si vous en avez
more-detail-explained = Les lettres renvoient aux rubriques de l’Appendice 10 du Règlement des radiocommunications.
save-for-later = Enregistrer pour plus tard
add-period = Ajouter une période
period-start = Début de la période { $number }
period-end = Fin de la période { $number }
attachments = Fichiers
attached = Fichiers joints
attached-hint = Décochez un fichier pour l’exclure.
add-files = Ajouter des fichiers
add-files-hint = Tracés de spectre, journaux ou enregistrements, de { $megabytes } Mio au plus chacun.
check-answers = Vérifier vos réponses
check-answers-explained = Voici comment chaque valeur a été comprise. Rien n’a encore été déposé.
you-typed = Saisi : { $text }
change-answers = Modifier les réponses
filing-explained = Le dépôt ouvre un dossier et envoie un courriel, à toute heure, aux points de contact de chaque réseau sollicité.
submitting-explained = Seule une administration peut déposer un rapport. La vôtre sera invitée à vérifier celui-ci et à le déposer.
file-report = Déposer le rapport
send-to-administration = Envoyer à votre administration

section-essentials = Où, quoi et quand
section-suspect = Qui vous soupçonnez
section-description = Ce qui se passe et ce que vous demandez
section-interferer = La station brouilleuse
section-wanted = L’émetteur utile
section-victim = Le récepteur brouillé
section-satellite = Si la station brouillée est un satellite

field-location = Lieu où le brouillage est reçu
field-frequency = Fréquence mesurée
field-periods = Quand il a été observé
field-time-zone = Fuseau horaire de ces heures
field-safety = Le service brouillé est un service de sécurité
field-carrier-id = Identifiant de porteuse
field-nature = Nature du brouillage
field-method = Méthode de mesure
field-action-requested = Mesures demandées
field-station-name = Nom ou identifiant
field-measured-at = Date et heure de la mesure
field-emission = Classe d’émission
field-level = Champ ou puissance surfacique
field-level-unit = Unité de ce niveau
field-polarization = Polarisation
field-station-class = Classe de la station et nature du service
field-area = Emplacement, zone ou relèvement
field-facility = Installation de mesure
field-assigned-frequency = Fréquence assignée
field-measured-frequency = Fréquence mesurée
field-wanted-level = Niveau au récepteur brouillé
field-victim-name = Station brouillée
field-service = Service de radiocommunication
field-bearings = Relèvements de la source
field-antenna = Antenne
field-satellite-name = Satellite
field-ellipse-centre = Centre de l’ellipse de géolocalisation
field-ellipse-major = Demi-grand axe, en km
field-ellipse-minor = Demi-petit axe, en km
field-ellipse-orientation = Azimut du grand axe, en degrés
mmsi = MMSI
imo-number = Numéro OMI
icao-address = Adresse OACI
satellite-longitude = Longitude du satellite

hint-position = Latitude et longitude, par exemple 43.358, -8.408 ou 43°21'30"N 8°24'30"W.
hint-frequency = Par exemple 28,25 GHz ou 28250 MHz.
hint-periods = Par exemple { $example }. Laissez la fin vide si le brouillage se poursuit.
hint-network = Si vous n’en indiquez aucun, tous les réseaux pouvant être la source sont sollicités.
hint-emission = Par exemple 6M00G7W.
hint-bandwidth = Mesurée ou estimée, par exemple 6 MHz.
hint-bearings = En degrés par rapport au nord vrai, par exemple 245 ; 251.
hint-longitude = Par exemple 30 W ou -30.

## The audit log

audit-log-explained = Tout ce que votre organisation a fait ou ce à quoi elle a été partie. Les entrées peuvent seulement être ajoutées, jamais modifiées ni supprimées.
what-happened = Événement
done-by = Effectué par
from-day = Du (UTC)
to-day = Au (UTC)
no-entries = Aucune entrée ne correspond.

## The directory and the registries

networks = Réseaux
administrations = Administrations
operators = Opérateurs
bands = Bandes
operator-and-notifier = Opérateur, administration notificatrice
contact-point = Point de contact
contact-points = Points de contact
permanent-contact-point = Point de contact permanent
itu-symbol = Symbole UIT
none-given = Aucun indiqué
no-networks = Aucun réseau ne correspond.
no-organisations = Il n’y a aucune organisation.
register-network = Enregistrer un réseau
hint-operator = Les opérateurs sont enregistrés depuis la page de votre organisation.
terminals-explained = Les stations ESIM des réseaux que vous exploitez ou avez notifiés. Une administration a besoin de l’identifiant d’un terminal pour l’autoriser.
terminal-identifier = Identifiant du terminal
carried-by = Plateforme
no-terminals = Aucun terminal ne correspond.
register-terminal = Enregistrer un terminal
hint-terminal-name = Le nom que lui donne votre NCMC.
authorizations-explained = La permission de fonctionner qu’une administration donne à un terminal ou à une flotte (point 3 du décide). Elle ne confère ni visibilité ni contrôle tant que les responsables du réseau ne l’ont pas acceptée.
no-authorizations = Il n’y a aucune autorisation.
whole-fleet = Toute la flotte
granted-by = Accordée par
valid = Validité (UTC)
grant = Accorder
grant-authorization = Accorder une autorisation
hint-terminal-identifier = L’opérateur peut vous le fournir. Laissez vide pour toute la flotte du réseau.
first-day = Premier jour
hint-first-day = Laissez vide pour commencer maintenant.
last-day = Dernier jour
hint-last-day = Laissez vide s’il n’y a pas de fin.
accept-authorization = Accepter l’autorisation
accept-explained = Cette administration deviendra partie à chaque dossier où un tel terminal est désigné, et pourra alors ordonner l’arrêt de ses émissions.
revoke-authorization = Révoquer l’autorisation
revoke-explained = Vous ne serez plus appelé dans les dossiers ultérieurs de ce terminal. Dans un dossier ouvert auquel vous êtes déjà partie, vous pouvez encore lui donner des ordres.

## The organisation

people = Personnes
role = Rôle
hint-role = Les membres traitent les rapports, les dossiers et les ordres. Les gestionnaires s’occupent aussi des personnes, des points de contact et des enregistrements.
invited = Invitation envoyée
invite-person = Inviter une personne
invite-manager = Inviter un gestionnaire
invite-first-manager = Inviter le premier gestionnaire pour { $organisation }
invite-explained = La personne reçoit par courriel un lien pour choisir son propre mot de passe. Il est valable 7 jours.
send-invitation = Envoyer l’invitation
cancel-invitation = Annuler
change-role = Modifier le rôle
close-account = Fermer le compte
close-account-explained = Ses connexions, liens et jetons personnels cessent aussitôt de fonctionner. Le journal d’audit conserve ses actions. La même adresse peut être invitée à nouveau.
has-manager = A un gestionnaire
has-no-manager = Pas encore de gestionnaire
register-administration = Enregistrer une administration
register-operator = Enregistrer un opérateur
member-state = État Membre
hint-administration-name = Laissez vide pour utiliser le nom de l’État.
reached-at = Coordonnées
telephone = Téléphone (facultatif)
add-contact-point = Ajouter un point de contact
contact-point-explained = Les avis relatifs aux dossiers y sont envoyés, à toute heure. Toute personne connectée peut le voir dans l’annuaire.
hint-contact-name = Une permanence assurée en continu vaut mieux qu’une personne.
no-contact-points = Il n’y a pas de point de contact : les avis sont donc envoyés à vos gestionnaires.
remove-contact-point = Retirer le point de contact
remove-contact-point-explained = Il ne recevra plus d’avis, et les liens qui lui ont été envoyés cesseront de fonctionner.
all-tokens = Connexions et jetons de tous

## Signing in, and one’s own account

sign-in = Se connecter
sign-in-ended = Votre session a pris fin
sign-in-ended-explained = Rien n’a encore été enregistré, et votre saisie est conservée sur cette page. Les fichiers doivent être ajoutés de nouveau.
sign-in-in-new-tab = Se connecter dans un nouvel onglet
send-again = Puis l’envoyer de nouveau
sign-in-with = Se connecter avec { $provider }
password = Mot de passe
forgot-password = Mot de passe oublié ?
choose-password = Choisir un mot de passe
choose-new-password = Choisir un nouveau mot de passe
reset-explained = Nous vous enverrons un lien par courriel.
send-link = Envoyer le lien
present-password = Mot de passe actuel
new-password = Nouveau mot de passe
hint-password = Au moins { $limit } caractères.
change-password = Modifier votre mot de passe
your-account = Votre compte
profile = Profil
signing-in = Connexion
as-the-browser = Selon le navigateur
second-factor = Second facteur
second-factor-is-required = Votre organisation exige une application d’authentification pour se connecter.
second-factor-is-optional = Votre organisation n’exige pas d’application d’authentification.
change-rule = Modifier cette règle
require-second-factor = Tout le monde doit utiliser une application d’authentification
require-second-factor-hint = Les personnes qui n’en ont pas devront la configurer pour continuer. Elle n’est jamais nécessaire pour accuser réception depuis le lien d’un courriel.
set-up-second-factor = Configurer une application d’authentification
remove-second-factor = Retirer votre application d’authentification
scan-code = Scannez ceci avec une application d’authentification, puis saisissez le code qu’elle affiche.
qr-code = Code QR de la clé ci-dessous
or-type-key = Ou saisissez cette clé dans l’application :
code-from-app = Code de votre application d’authentification
or-recovery-code = Ou l’un de vos codes de récupération.
recovery-codes = Vos codes de récupération
recovery-codes-explained = Chacun vous permet de vous connecter une fois si vous perdez votre téléphone. Gardez-les en lieu sûr : ils ne seront plus affichés.
recovery-codes-left =
    { $count ->
        [one] Il reste { $count } code de récupération.
       *[other] Il reste { $count } codes de récupération.
    }
your-tokens = Vos connexions et jetons
this-browser = Ce navigateur
scope = Droits
created = Création
expires = Expiration
create-token = Créer un jeton
token-explained = Un jeton permet à un programme d’utiliser l’API GraphQL.
hint-token-name = Son usage, afin de savoir lequel révoquer.
ncmc-networks = Pour un NCMC, ses réseaux
your-new-token = Votre nouveau jeton
token-shown-once = Copiez-le maintenant. Seule son empreinte est conservée : il ne pourra plus être affiché.
token-was-shown = Ce jeton a été affiché à sa création et ne peut plus l’être. Si vous ne l’avez pas copié, révoquez-le et créez-en un autre.
revoke-token = Révoquer une connexion ou un jeton
revoke-token-explained = L’accès cesse aussitôt.

## The demo

demo-title = Essayez Quietband
demo-explained = Un terminal à bord d’un navire brouille une liaison radio à terre. Jouez chaque rôle tour à tour : signalez-le, trouvez-le, faites cesser ses émissions. Un NCMC simulé confirme les ordres.
demo-strip = Démonstration : toutes les données sont fictives.
demo-switch = Changer de rôle
demo-no-password = Ceci est la démonstration : connectez-vous en un clic.
demo-mailbox = Boîte aux lettres
demo-mailbox-explained = Les derniers courriels envoyés par cette démonstration, tous destinataires confondus. Aucun ne quitte cette machine.
demo-all-mail = Plus de courriels
demo-reporter = Administration à l’origine du rapport
demo-reporter-story = Ses liaisons radio sont brouillées. Elle dépose les rapports et indique quand le brouillage a cessé.
demo-operator = Point de contact de l’opérateur
demo-operator-story = Est réveillé par l’avis, trouve le terminal et peut faire cesser ses émissions.
demo-notifier = Administration notificatrice
demo-notifier-story = A notifié le réseau à satellite et peut donner des ordres à chacun de ses terminaux.
demo-authorizer = Administration qui autorise
demo-authorizer-story = A délivré la licence du terminal du navire et doit veiller à la suppression du brouillage.
demo-competitor = Opérateur concurrent
demo-competitor-story = Est lui aussi sollicité pour la recherche, et ne voit rien de son concurrent.
demo-bureau = Le Bureau
demo-bureau-story = Enregistre les administrations et voit les lacunes de l’annuaire.
demo-outsider = Administration tierce
demo-outsider-story = Une administration qui n’est partie à rien et ne voit donc aucun dossier.

## Sign-in services

provider-of-another = Ce service de connexion appartient à une autre organisation.
identity-taken = Un autre compte d’ici est déjà lié à vous sur ce service de connexion.
issuer-unreadable = Indiquez seulement l’émetteur, sans /.well-known/ ni paramètres.
sign-in-through-organisation = Se connecter par votre organisation
link-provider = Lier { $provider }
or-link-provider = Ou utilisez un service de connexion à la place d’un mot de passe :
done-provider-linked = Vous pouvez maintenant vous connecter par ce service.
own-provider = Service de connexion
no-own-provider = Aucun. Avec un tel service, votre personnel se connecte comme au travail, par exemple par Microsoft ou Google.
own-provider-explained = Enregistrez cette installation chez votre fournisseur OpenID Connect comme application web, avec cette adresse de redirection :
hint-provider-name = La page de connexion l’affiche à tous, à côté du nom de votre organisation.
issuer = Émetteur
hint-issuer = Pour Entra ID : https://login.microsoftonline.com/TENANT-ID/v2.0. Pour Google : https://accounts.google.com
client-id = ID client
client-secret = Secret client
hint-client-secret = Il n’est plus jamais affiché : saisissez-le à chaque enregistrement.
provider-answers = Le service répond. Pour tester l’ID client et le secret, liez votre propre compte :
provider-does-not-answer = Personne ne peut se connecter par ce service :
SignInChange-PROVIDER_UNLINKED = Service de connexion délié
Event-identity_provider-set = Service de connexion défini
Event-identity_provider-removed = Service de connexion supprimé
