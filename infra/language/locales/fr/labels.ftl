### Machine-translated from English.

## The values of each enumeration, and the names of things.

CaseStatus-TRIAGE = À orienter
CaseStatus-TRACING = Recherche en cours
CaseStatus-IDENTIFIED = Terminal désigné
CaseStatus-MITIGATING = Ordre donné
CaseStatus-SILENCED = Terminal silencieux
CaseStatus-RESOLVED = Résolu
CaseStatus-RULED_OUT = Hors de cause
CaseStatus-RESTRICTED = Terminal soumis à restriction

PartyRole-OPERATOR = Opérateur
PartyRole-NOTIFYING_ADMINISTRATION = Administration notificatrice
PartyRole-AUTHORIZING_ADMINISTRATION = Administration qui autorise
PartyRole-CONCERNED_ADMINISTRATION = Administration concernée
PartyRole-VICTIM_OPERATOR = Opérateur de la victime

Mitigation-TRANSMITTING = Aucun ordre en vigueur
Mitigation-ORDERED = En attente du NCMC
Mitigation-SILENCED = Silencieux
Mitigation-RESTRICTED = Soumis à restriction

Outcome-ELIMINATED = Le brouillage a cessé
Outcome-REDUCED = Ramené à un niveau acceptable
Outcome-NOT_AN_ESIM = La source n’était pas une station ESIM
Outcome-WITHDRAWN = Rapport retiré
Outcome-NO_PROTECTION = Aucune protection ne peut être demandée

DutyKind-ACKNOWLEDGE = Accuser réception
DutyKind-TRACE = Trouver le terminal
DutyKind-REMOVE_INTERFERENCE = Supprimer le brouillage
DutyKind-CARRY_OUT_ORDER = Exécuter l’ordre
DutyKind-CONFIRM_RESULT = Indiquer si le brouillage a cessé
DutyKind-TRIAGE = Choisir un réseau à solliciter
DutyKind-ANSWER_MUTE_TEST = Dire ce qu’a montré l’essai de silence
DutyKind-ANSWER_REQUEST = Répondre à une demande
DutyKind-TAKE_UP_REQUEST = Prendre en charge une demande
DutyKind-ASSIST = Assister les parties

OrderAction-DISABLE_TRANSMISSION = Désactiver l’émission
OrderAction-ENABLE_TRANSMISSION = Activer l’émission
OrderAction-MUTE_TEST = Essai de silence
OrderAction-REDUCE_POWER = Réduire la puissance
OrderAction-AVOID_BAND = Éviter une bande
OrderAction-KEEP_OUT = Ne pas émettre dans une zone
OrderAction-END_RESTRICTION = Lever une restriction

OrderStatus-ISSUED = Donné
OrderStatus-DELIVERED = Remis
OrderStatus-CONFIRMED = Confirmé
OrderStatus-LIFTED = Levé
OrderStatus-SUPERSEDED = Remplacé
OrderStatus-REFUSED = Refusé

OrganisationKind-ADMINISTRATION = Administration
OrganisationKind-OPERATOR = Opérateur
OrganisationKind-BUREAU = Bureau

EsimKind-MARITIME = Navire
EsimKind-AERONAUTICAL = Aéronef
EsimKind-LAND = Véhicule

AuthorizationStatus-GRANTED = Pas encore acceptée
AuthorizationStatus-ACCEPTED = Acceptée
AuthorizationStatus-REVOKED = Révoquée

Role-MANAGER = Gestionnaire
Role-MEMBER = Membre

Language-EN = English
Language-ES = Español
Language-FR = Français

TokenScope-FULL = Tout ce que je peux faire
TokenScope-READ_ONLY = Lecture seule
TokenScope-NCMC = NCMC : envoyer des positions et répondre aux ordres
TokenScope-SESSION = Navigateur
TokenScope-HALF_SESSION = Connexion inachevée
TokenScope-KNOWN_BROWSER = Navigateur connu

SignInChange-PASSWORD_SET = Mot de passe défini
SignInChange-SECOND_FACTOR_ENROLLED = Application d’authentification configurée
SignInChange-SECOND_FACTOR_REMOVED = Application d’authentification retirée
SignInChange-RECOVERY_CODE_USED = Code de récupération utilisé
SignInChange-PROVIDER_LINKED = Service de connexion associé

VictimService-FIXED = Service fixe
VictimService-MOBILE = Service mobile
VictimService-GSO_FIXED_SATELLITE = Fixe par satellite, géostationnaire
VictimService-NON_GSO_FIXED_SATELLITE = Fixe par satellite, non géostationnaire
VictimService-MSS_FEEDER_LINK = Liaison de connexion du service mobile par satellite
VictimService-ESIM = Station ESIM de réception
VictimService-OTHER = Autre

Polarization-HORIZONTAL = Horizontale
Polarization-VERTICAL = Verticale
Polarization-LEFT_HAND_CIRCULAR = Circulaire gauche
Polarization-RIGHT_HAND_CIRCULAR = Circulaire droite
Polarization-OTHER = Autre

LevelUnit-DBW_PER_SQUARE_METRE = dB(W/m²)
LevelUnit-DBW_PER_SQUARE_METRE_PER_MHZ = dB(W/(m²·MHz))
LevelUnit-DBUV_PER_METRE = dB(µV/m)
LevelUnit-DBW = dBW
LevelUnit-DBM = dBm

Notice-CASE_OPENED = Avis d’ouverture du dossier
Notice-REMINDER = Rappel
Notice-ESCALATION = Avis de non-réponse
Notice-TRIAGE_NEEDED = Demande d’orientation
Notice-TERMINAL_IDENTIFIED = Avis de désignation du terminal
Notice-TERMINAL_WITHDRAWN = Avis de retrait d’un terminal
Notice-PARTY_RELEASED = Avis de mise hors de cause
Notice-TERMINAL_SILENCED = Avis d’arrêt des émissions
Notice-TERMINAL_FREED = Avis de reprise possible des émissions
Notice-INTERFERENCE_PERSISTS = Avis de persistance du brouillage
Notice-CASE_RESOLVED = Avis de dossier résolu
Notice-ORDER_ISSUED = Avis d’ordre
Notice-ORDER_OVERDUE = Avis d’ordre en retard
Notice-DRAFT_SUBMITTED = Avis de brouillon
Notice-DRAFT_FILED = Avis de dépôt d’un brouillon
Notice-DRAFT_DISCARDED = Avis d’abandon d’un brouillon
Notice-INVITATION = Invitation
Notice-PASSWORD_RESET = Lien pour le mot de passe

bandwidth = Largeur de bande
confirm-by = À confirmer avant
frequency = Fréquence
issued-by = Donné par
network = Réseau
order = Ordre
outcome = Résultat
period = Période
place = Lieu
reported-by = Signalé par
safety-service = Service de sécurité
still-going-on = toujours en cours
terminal = Terminal
yes = Oui
you-owe = À faire
name-and-value = { $name } : { $value }

ErrorCode-UNAUTHENTICATED = Vous devez vous connecter
ErrorCode-FORBIDDEN = Vous ne pouvez pas faire cela
ErrorCode-NOT_FOUND = Introuvable
ErrorCode-INVALID_INPUT = La requête contient une erreur
ErrorCode-CONFLICT = Ce n’est plus possible
ErrorCode-LIMIT_EXCEEDED = Une limite a été atteinte
ErrorCode-UNAVAILABLE = Indisponible pour le moment

## Entries of the audit log, by their type.

Event-report-filed = Rapport déposé
Event-report-amended = Rapport modifié
Event-draft-saved = Brouillon enregistré
Event-draft-submitted = Brouillon transmis
Event-draft-filed = Brouillon déposé
Event-draft-discarded = Brouillon supprimé
Event-attachment-uploaded = Fichier téléversé
Event-case-opened = Dossier ouvert
Event-case-network_asked = Recherche demandée à un réseau
Event-case-network_named = Réseau désigné dans le rapport
Event-case-party_joined = Partie ajoutée
Event-case-party_released = Partie libérée
Event-case-acknowledged = Accusé de réception
Event-case-deadline_missed = Délai dépassé
Event-case-terminal_identified = Terminal désigné
Event-case-terminal_withdrawn = Terminal retiré
Event-case-network_ruled_out = Réseau mis hors de cause
Event-case-triage_needed = Orientation nécessaire
Event-case-mitigation_changed = État du terminal modifié
Event-case-interference_persists = Le brouillage persiste
Event-case-remark_added = Observation
Event-case-resolved = Dossier résolu
Event-case-terminal_suspected = La recherche désigne un terminal
Event-case-suspicion_dropped = La recherche ne désigne plus un terminal
Event-case-terminal_ruled_out = Terminal mis hors de cause
Event-case-mute_test_begun = Essai de silence commencé
Event-case-mute_test_cut_short = Essai de silence écourté
Event-case-mute_test_answered = Résultat de l’essai de silence
Event-case-order_requested = Ordre demandé
Event-case-order_breached = Émission malgré un ordre
Event-case-report_taken_in = Rapport versé au dossier
Event-case-reopened = Dossier rouvert
Event-case-duty_lapsed = Délai écoulé sans réponse
Event-case-direct_dealing_set = Contact direct
Event-case-message_posted = Message
Event-case-note_added = Note interne
Event-case-responsibility_denied = Responsabilité niée
Event-case-information_requested = Renseignements demandés
Event-case-information_given = Renseignements fournis
Event-case-information_declined = Renseignements refusés
Event-order-issued = Ordre donné
Event-order-delivered = Ordre reçu par le NCMC
Event-order-confirmed = Ordre confirmé
Event-order-overdue = Ordre en retard
Event-order-lifted = Ordre levé
Event-order-superseded = Ordre remplacé
Event-order-refused = Ordre refusé
Event-page-sent = Avis envoyé
Event-page-failed = Avis non remis
Event-page-unreachable = Personne à prévenir
Event-organisation-registered = Organisation enregistrée
Event-organisation-second_factor_set = Règle du second facteur définie
Event-network-registered = Réseau enregistré
Event-contact_point-added = Point de contact ajouté
Event-contact_point-removed = Point de contact retiré
Event-esim-registered = Terminal enregistré
Event-authorization-granted = Autorisation accordée
Event-authorization-accepted = Autorisation acceptée
Event-authorization-revoked = Autorisation révoquée
Event-account-invited = Personne invitée
Event-account-role_changed = Rôle modifié
Event-account-disabled = Compte fermé
Event-account-profile_updated = Profil mis à jour
Event-account-reset_requested = Réinitialisation du mot de passe demandée
Event-account-sign_in_changed = Mode de connexion modifié
Event-account-signed_in = Connexion
Event-token-created = Jeton créé
Event-token-revoked = Fin d’un jeton ou d’une connexion
