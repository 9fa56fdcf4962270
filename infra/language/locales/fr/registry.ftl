### Machine-translated from English.

## The registries: values

AuthorizationStatus-SUSPENDED = Suspendue
RecordingStatus-FILED = Soumis
RecordingStatus-NOTIFIED = Notifié
RecordingStatus-RECORDED_UNCOORDINATED = Inscrit, coordination inachevée (numéro 11.42)
RecordingStatus-RECORDED = Inscrit avec une conclusion favorable
EnvelopeKind-TYPICAL_EARTH_STATION = Station terrienne type
EnvelopeKind-COORDINATION_AGREEMENT = Accord de coordination
CommitmentKind-CONFORMITY = Respecter le Règlement des radiocommunications (décide 1.1.4)
CommitmentKind-INTERFERENCE_PROCEDURE = Donner suite aux rapports de brouillage (décide 1.2.6)
CommitmentKind-PFD_LIMITS = Que ses aéronefs respectent les limites de puissance surfacique (décide 7)
AgreementKind-COASTAL = Navires à moins de 70 km (Annexe 3 §2.1)
AgreementKind-HORIZON_EIRP = P.i.r.e. plus élevée vers l’horizon (Annexe 3 §2.2)
AgreementKind-AIRSPACE = Aéronefs dans l’espace aérien (Annexe 3 §3.3)
AgreementKind-PFD = Puissance surfacique plus élevée des aéronefs (Annexe 3 §5)
AgreementKind-FEEDER_LINKS = Coordination avec les liaisons de connexion (Annexe 2)
AgreementStatus-PROPOSED = Proposé
AgreementStatus-AGREED = Conclu
AgreementStatus-REFUSED = Refusé
AgreementStatus-ENDED = Résilié
AgreementStatus-LAPSED = Expiré
OfficialAreaKind-LAND = Terres, jusqu’à la laisse de basse mer
OfficialAreaKind-TERRITORIAL_SEA = Mer territoriale
Conformity-CONFORMS = Conforme
Conformity-EXCEEDS = Dépasse
Conformity-NOT_EXAMINED = N’a pas pu être examiné
Conformity-NOT_APPLICABLE = Sans objet
BureauFinding-FAVOURABLE = Favorable
BureauFinding-QUALIFIED_FAVOURABLE = Favorable conditionnelle
BureauFinding-UNFAVOURABLE = Défavorable
EnvelopeQuantity-BAND = Bande
EnvelopeQuantity-BANDWIDTH = Largeur de bande, en MHz
EnvelopeQuantity-EIRP = P.i.r.e., en dBW
EnvelopeQuantity-POWER_DENSITY = Densité de puissance, en dB(W/MHz)
EnvelopeQuantity-OFF_AXIS_DENSITY = Densité hors axe, en dB(W/40 kHz)
Annex2Class-A = Classe A
Annex2Class-B = Classe B
Annex2Class-C = Classe C
Sheet-NETWORKS = Réseaux
Sheet-TERMINALS = Terminaux
Sheet-AUTHORIZATIONS = Autorisations
SheetFormat-CSV = CSV
SheetFormat-XLSX = Excel
RowOutcome-CREATED = Nouvelle
RowOutcome-UPDATED = Modifiée
RowOutcome-UNCHANGED = Inchangée
RowOutcome-INVALID = Non valide

## Entries of the audit log

Event-network-updated = Réseau modifié
Event-network-envelopes_set = Limites du réseau fixées
Event-network-automatic_disable_set = Désactivation automatique réglée
Event-esim-updated = Terminal modifié
Event-esim_type-registered = Type d’ESIM enregistré
Event-authorization-suspended = Autorisation suspendue
Event-authorization-reinstated = Autorisation rétablie
Event-agreement-proposed = Accord proposé
Event-agreement-agreed = Conditions convenues
Event-agreement-closed = Accord clos
Event-agreement-lapsing = Accord bientôt expiré
Event-territory-area_set = Zone officielle fixée
Event-territory-services_declared = Bandes des services fixe et mobile déclarées
Event-territory-feeder_links_set = Stations de liaison de connexion déclarées
Event-commitment-made = Engagement pris
Event-commitment-withdrawn = Engagement retiré
Event-examination-submitted = Fiche envoyée au Bureau
Event-examination-concluded = Conclusion enregistrée
Event-examination-published = Conclusion publiée
Event-import-run = Fichier essayé ou importé

## Mail

Notice-AGREEMENT_PROPOSED = Avis de proposition
Notice-AGREEMENT_PROPOSED-subject = Votre accord est demandé
Notice-AGREEMENT_PROPOSED-body = Un réseau demande à { $organisation } un accord préalable au titre de la Résolution 169. Rien n’est permis avant votre accord.
Notice-AGREEMENT_CHANGED = Avis relatif à un accord
Notice-AGREEMENT_CHANGED-subject = Un accord a changé
Notice-AGREEMENT_CHANGED-body = Un accord auquel { $organisation } est partie a changé. Vérifiez ses conditions, et où les terminaux peuvent désormais émettre.
Notice-AGREEMENT_LAPSING = Avis d’expiration d’un accord
Notice-TERMINAL_RESTRICTED = Avis de restriction
Notice-MUTE_TEST_BEGUN = Avis d’essai de silence
Notice-MUTE_TEST_ANSWERED = Résultat d’un essai de silence
Notice-ORDER_REQUESTED = Demande d’ordre
Notice-ORDER_REFUSED = Avis d’ordre refusé
Notice-ORDER_BREACHED = Avis d’émission malgré un ordre
Notice-NCMC_SILENT = Avis de NCMC muet
Notice-LIMIT_BREACHED = Avis d’infraction
Notice-NO_PROGRESS = Aucun progrès
Notice-OPERATOR_STALLED = L’opérateur ne répond pas
Notice-URGENT_REQUEST = Demande urgente
Notice-URGENT_ANSWERED = Demande urgente prise
Notice-URGENT_UNANSWERED = Demande urgente sans réponse
Notice-DRILL = Exercice
Notice-DRILL_UNANSWERED = Exercice sans réponse
Notice-SHIFT_BEGUN = Début d’astreinte
Notice-SHIFT_ENDED = Fin d’astreinte
Notice-ROTA_GAP = Trou dans le planning
Notice-MAIL_DRAFTED = Brouillon tiré d’un courriel
Notice-AGREEMENT_LAPSING-subject = Un accord va bientôt expirer
Notice-AGREEMENT_LAPSING-body = Un accord auquel { $organisation } est partie va bientôt expirer. Si l’État ne le prolonge pas, les limites de la Résolution s’appliqueront de nouveau.
Notice-TERMINAL_RESTRICTED-subject = Le terminal est soumis à restriction : le brouillage a-t-il cessé ?
Notice-TERMINAL_RESTRICTED-body = Le centre de contrôle du réseau a confirmé un ordre portant sur la puissance, la bande ou la zone du terminal. Vérifiez votre station. Si cela ne suffit pas, demandez un autre ordre dans le dossier.
Notice-MUTE_TEST_BEGUN-subject = Essai de silence : le brouillage cesse-t-il maintenant ?
Notice-MUTE_TEST_BEGUN-body = Un réseau a fait taire l’un de ses terminaux pour un court moment. Surveillez votre station, et dites dans le dossier si le brouillage cesse.
Notice-MUTE_TEST_ANSWERED-subject = Le résultat d’un essai de silence
Notice-MUTE_TEST_ANSWERED-body = L’administration auteur du rapport a dit ce qu’elle a observé pendant que le terminal était silencieux.
Notice-ORDER_REQUESTED-subject = L’auteur du rapport demande un ordre
Notice-ORDER_REQUESTED-body = L’administration auteur du rapport demande un ordre, qu’elle ne peut donner elle-même. Ses motifs figurent dans le dossier.
Notice-ORDER_REFUSED-subject = Un ordre a été refusé
Notice-ORDER_REFUSED-body = Le NCMC n’exécutera pas cet ordre. Son motif figure à côté de l’ordre.
Notice-ORDER_BREACHED-subject = Un terminal émet malgré un ordre
Notice-ORDER_BREACHED-body = Une position montre qu’un terminal a émis malgré un ordre que son NCMC avait confirmé (décide 5.2).
Notice-NCMC_SILENT-subject = L’agent de votre NCMC ne répond pas
Notice-NCMC_SILENT-body = L’agent qui exécute les ordres de { $organisation } n’envoie plus de signe de vie. Jusqu’à son retour, exécutez chaque ordre à la main et confirmez-le dans la console. C’est la seule alarme.
Notice-LIMIT_BREACHED-subject = Un terminal enfreint la Résolution 169
Notice-LIMIT_BREACHED-body = Une position montre un terminal dont répond { $organisation } émettant là où il ne le peut pas, ou plus fort que permis. C’est le seul avis pour cet épisode, quelle que soit sa durée.
Notice-NO_PROGRESS-subject = Ce dossier n’avance pas
Notice-NO_PROGRESS-body = { $organisation } a accusé réception de ce dossier et doit encore agir, mais rien ne s’est passé depuis.
Notice-OPERATOR_STALLED-subject = Un opérateur ne répond plus
Notice-OPERATOR_STALLED-body = Ce dossier n’avance pas et le point de contact permanent d’un réseau notifié par { $organisation } ne répond pas. Joignez-le autrement (point 5.4 du décide).
Notice-URGENT_REQUEST-subject = Demande urgente : merci de répondre
Notice-URGENT_REQUEST-body = Une administration a besoin immédiatement du point de contact permanent de { $organisation } (point 5.4 du décide).
Notice-URGENT_ANSWERED-subject = Votre demande urgente est prise en charge
Notice-URGENT_ANSWERED-body = Le point de contact permanent a répondu à la demande de { $organisation }.
Notice-URGENT_UNANSWERED-subject = Personne n’a répondu à une demande urgente
Notice-URGENT_UNANSWERED-body = Le point de contact permanent d’un réseau notifié par { $organisation } n’a pas répondu. Joignez-le autrement (point 5.4 du décide).
Notice-DRILL-subject = EXERCICE : ceci est un test, merci de répondre
Notice-DRILL-body = Ceci est un test pour savoir si { $organisation } est joignable. Il ne s’est rien passé. Répondez comme à une vraie alerte : le délai est enregistré.
Notice-DRILL_UNANSWERED-subject = EXERCICE : personne n’a répondu
Notice-DRILL_UNANSWERED-body = C’était un test et il ne s’est rien passé. Mais le point de contact permanent d’un réseau notifié par { $organisation } n’y a pas répondu.
Notice-SHIFT_BEGUN-subject = Vous êtes d’astreinte
Notice-SHIFT_BEGUN-body = Vous êtes maintenant d’astreinte pour { $organisation }.
Notice-SHIFT_ENDED-subject = Vous n’êtes plus d’astreinte
Notice-SHIFT_ENDED-body = Votre astreinte pour { $organisation } est terminée.
Notice-ROTA_GAP-subject = Votre planning a un trou
Notice-ROTA_GAP-body = D’ici 14 jours, { $organisation } n’aura personne d’astreinte. Les alertes iront alors à l’étape suivante, et l’annuaire signale ce trou.
Notice-MAIL_DRAFTED-subject = Un courriel est devenu un brouillon de rapport
Notice-MAIL_DRAFTED-body = Un courriel venu d’une adresse de { $organisation } a été enregistré comme brouillon de rapport. Rien ne se passe tant que vous ne l’avez pas complété et déposé.
mail-open-agreement = Voir l’accord :
ends = Fin

## Refusals

forbidden-not-notifier = Seule l’administration notificatrice du réseau peut saisir ceci.
forbidden-not-the-state = Seul l’État concerné peut accepter, modifier ou refuser un accord.
step-overtaken = Son état actuel ne permet pas cette étape.
operator-stays = Un réseau garde son opérateur, dont la flotte et les dossiers passeraient sinon à un autre.
commitment-stands = Cet engagement a déjà été pris et reste en vigueur.
filing-needs-commitment = Une fiche s’accompagne de l’engagement du décide 1.1.4. Prenez-le d’abord pour ce réseau.
nothing-to-publish = Enregistrez d’abord une conclusion. Si elle reposait sur un engagement retiré depuis, enregistrez-la de nouveau.
pfd-is-for-aircraft = Indiquez si l’aéronef respecte les limites de puissance surfacique, et omettez-le pour un navire ou un véhicule.
safety-of-life-refused = Les ESIM ne doivent pas servir à la sécurité de la vie humaine (décide 2) : l’enregistrement est refusé.
type-does-not-fit = Choisissez un type enregistré sur ce réseau pour ce genre de plateforme.
grantor-not-a-state = Choisissez l’administration de l’État concerné.
figure-of-other-kind = Ce genre d’accord n’a pas cette valeur.
document-required = Joignez le document signé.
band-outside = Donnez des fréquences comprises dans { $bands }, la limite inférieure de chaque bande en premier.
curve-malformed = Donnez de 2 à 400 points, aux angles croissants de 0° à 180° et aux niveaux compris dans ±200 dB.
curve-unreadable = La ligne { $line } doit contenir un angle et un niveau, séparés par une espace.
pattern-not-relative = Le diagramme est relatif à l’axe : commencez à 0° et 0 dB, sans dépasser 0 dB.
emission-unreadable = Donnez chaque émission sous la forme fréquence ; largeur de bande ; p.i.r.e.
whole-number-unreadable = Donnez un nombre entier.
frequency-without-type = Ce terminal n’a pas de type : donnez sa fréquence.
bounds-malformed = Donnez un cadre de 0,01° à { $limit }° de côté, qui ne traverse pas l’antiméridien.
area-unreadable = Cette zone est inutilisable : { $cause }
sheet-unreadable = Ce fichier ne peut pas être importé : { $cause }
row-unreadable = Cette ligne est illisible : { $cause }
row-repeats = La ligne { $line } désigne déjà la même chose.
row-is-total = Cette ligne semble être un total. Supprimez-la.
network-ambiguous = Plusieurs réseaux portent ce nom. Donnez aussi sa longitude.
terminal-ambiguous = Plusieurs terminaux ont ce numéro. Donnez l’identifiant de l’un d’eux.
import-only-grants = Un import ne fait qu’accorder. Suspendez ou révoquez l’autorisation sur sa page, puis importez ses nouvelles conditions.
limit-rows = Un fichier peut compter au plus { $limit } lignes. Scindez-le.

## Every registry

registries = Registres
registry = Registre
as-of = À la date du
shown-as-of = Voici la situation au { $time }.
history = Historique
backdated = Rétroactif
in-effect-from = Avec effet au { $time }
in-force = En vigueur
no-end = sans fin
date = Date
hint-today = Laissez vide pour aujourd’hui.
file = Fichier
file-kept = { $name } est joint. Ne choisissez un fichier que pour le remplacer.
kind = Genre
band = Bande
hint-band = Par exemple 27,5-28,5 GHz.
hint-sub-bands = Par exemple 28-28,5 GHz ; 29-29,5 GHz. Laissez vide pour toute la bande.
whole-band = Toute la bande 27,5–29,5 GHz
hint-curve = Sur chaque ligne, un angle en degrés et son niveau. Vous pouvez coller deux colonnes d’un tableur.
limits = Limites
withdraw = Retirer

## The directory and networks

search-directory = Réseau, MMSI, numéro OMI ou adresse OACI
whom-to-call = Qui appeler
carrier-unknown = Aucun terminal que vous pouvez consulter n’a ce numéro.
no-esim-bands = Aucune pour les ESIM
notifying-administration = Administration notificatrice
operator = Opérateur
on-behalf-of = Notifié au nom de
recording = Inscription
uncoordinated-with = Coordination inachevée avec
hint-symbols = Symboles de l’UIT, comme F, HOL.
ncmc = NCMC
hint-network-bands = Celles qu’utilisent ses ESIM, comme 27,5-29,5 GHz ; 17,7-19,7 GHz. Un rapport n’alerte aucun réseau qui n’en a pas.
envelopes = Stations terriennes types et accords de coordination
add-envelope = Ajouter des limites
no-envelopes = Aucun n’est saisi : aucune fiche ne peut y être comparée.
envelope-explained = Les ESIM du réseau doivent les respecter (décide 1.1.1 et 1.1.3). Omettez toute limite qui ne s’applique pas.
widest-emission = Émission la plus large, avec son unité
most-eirp = P.i.r.e. maximale, en dBW
most-power-density = Puissance maximale à l’entrée de l’antenne, en dB(W/MHz)
most-off-axis-density = P.i.r.e. maximale hors axe, en dB(W/40 kHz)

## Terminals and their types

esim-type = Type
esim-types = Types d’ESIM
esim-types-explained = Ce que rayonne chaque modèle de terminal. Un type ne change jamais : pour d’autres caractéristiques, enregistrez-en un autre.
no-esim-types = Aucun type n’est enregistré.
register-esim-type = Enregistrer un type
hint-esim-type = Sans type, les limites de puissance ne peuvent pas être vérifiées.
flag = Pavillon
hint-flag = Le symbole UIT de l’État d’immatriculation.
retired = Hors service
safety-of-life-use = Utilisé pour la sécurité de la vie humaine
emissions = Émissions
hint-emissions = Sur chaque ligne : fréquence ; largeur de bande ; p.i.r.e. Par exemple 28,25 GHz ; 6 MHz ; 47 dBW
antenna = Antenne
peak-gain = Gain maximal, en dBi
pattern = Diagramme, en dB par rapport à l’axe
fuselage-loss = Affaiblissement dû au fuselage, en dB, selon l’angle sous l’horizontale
lowest-elevation = Élévation minimale, en degrés
declarations = Déclarations
pointing-accuracy = Précision de pointage, en degrés (décide 5.1)
meets-off-axis-rule = Respecte le numéro 22.32 (Annexe 2)
duty-cycle = Facteur d’utilisation des salves, en % (Annexe 2)
terminals-per-channel = Terminaux dans un faisceau et 15 MHz (Annexe 2)
out-of-band-evidence = Preuve de la puissance hors bande (Annexe 3 §4)

## Authorizations

authorization = Autorisation
conditions = Conditions
hint-kinds = N’en cochez aucun pour tous les genres.
recorded-network-only = Seulement tant que le réseau est inscrit avec une conclusion favorable
suspend = Suspendre
suspend-explained = Jusqu’à son rétablissement, elle ne permet plus rien. Vous restez partie aux dossiers du terminal.
reinstate = Rétablir
reinstate-explained = Elle s’applique de nouveau dès maintenant. La période de suspension reste non autorisée.

## Agreements

agreement = Accord
agreements = Accords
agreements-explained = Un réseau propose, et l’État concerné décide. Un accord assouplit la limite de cet État, et d’aucun autre.
no-agreements = Aucun accord à afficher.
propose-agreement = Proposer un accord
propose = Proposer
agree = Donner l’accord
amend = Modifier
refuse = Refuser
end-agreement = Résilier l’accord
once-agreed = dès l’accord
area = Zone
anywhere = Partout
drop-area = Supprimer sa zone, pour qu’il s’applique partout
signed-document = Document signé
hint-document = Un accord en a besoin pour prendre effet. Les deux parties peuvent le lire.
hint-agreement-area = Où doivent se trouver les terminaux, en GeoJSON ou en shapefile zippé. Facultatif.
hint-agreement-start = Laissez vide pour commencer dès l’accord de l’État.
agreed-distance = Distance minimale de la laisse de basse mer, en km
agreed-eirp = P.i.r.e. maximale vers l’horizon, en dB(W/14 MHz)
agreed-excess = Dépassement des gabarits de puissance surfacique, en dB
down-to-distance = Jusqu’à { $distance } de la laisse de basse mer
up-to-eirp = Jusqu’à { $level } dB(W/14 MHz)
above-the-masks = Jusqu’à { $level } au-dessus des gabarits
agreeing-explained = La limite de votre État est assouplie à ces conditions. Vous pouvez modifier ou résilier l’accord à tout moment, et tout brouillage doit toujours être supprimé.
amending-explained = Votre État donne plutôt son accord à ces conditions. Ce qui était déjà convenu reste valable pour le passé.
ending-explained = Désormais, il ne permet plus rien. Ce qu’il couvrait jusqu’ici reste couvert.
done-proposed = La proposition est transmise à l’État, qui en est informé.
done-agreed = L’accord est conclu, et le réseau en est informé.
done-other-side-told = C’est fait. L’autre partie en est informée.
debt-proposal = Répondre à une proposition d’accord
debt-lapsing = Un accord va bientôt expirer

## Commitments and examinations

commitment = Engagement
commitments = Engagements
commitments-made = Pris
missing-commitments = Manquants
no-missing-commitments = Aucun engagement ne manque aux réseaux qui ont des ESIM.
no-commitments = Aucun engagement n’a été pris.
make-commitment = Prendre un engagement
commitment-explained = C’est une déclaration datée de votre administration au Bureau. Toute personne connectée peut la lire.
withdrawn = Retiré
examinations = Examens
examinations-explained = Le Bureau examine chaque type d’ESIM notifié et publie sa conclusion (décide 1.1.5 et 1.2.5).
no-examinations = Aucun examen à afficher.
submit-filing = Envoyer au Bureau
filing-to-bureau-explained = Le Bureau verra les caractéristiques de ce type et ces calculs. Les calculs deviendront publics avec sa conclusion.
bureau-finding = Conclusion
awaiting-finding = Auprès du Bureau
not-yet-published = À publier : { $finding }
published-in = BR IFIC { $number }, { $date }
record-finding = Enregistrer une conclusion
review-finding = Réexaminer la conclusion
finding-explained = La conclusion découle de ces réponses. Si la puissance surfacique n’a pas pu être examinée, elle est favorable conditionnelle avec l’engagement du décide 7, et défavorable sans lui. Seul le Bureau la voit avant sa publication.
publish = Publier
ific-number = Numéro de la BR IFIC
done-published = La conclusion est publiée.
debt-examination = Examiner une fiche
debt-publication = Publier une conclusion
against-envelope = Au regard des stations terriennes types
against-pfd-limits = Au regard des limites de puissance surfacique
annex-1 = Annexe 1
annex-2 = Annexe 2
no-class = Aucune classe
excess-over = { $quantity } : { $value }, au-delà de { $limit } pour { $envelope }
excess-unknown = { $quantity } : limitée par { $envelope }, et absente de la fiche
excess-of-band = Hors de la bande de { $envelope }
pfd-by-altitude = Puissance surfacique au sol, depuis chaque altitude
pfd-not-computed = Le calcul est impossible : il manque à la fiche le diagramme ou l’élévation minimale.
pfd-plot-explained = L’émission la plus forte, le satellite étant à la pire élévation déclarée, après affaiblissement dû au fuselage et aux gaz. Ce calcul est propre à Quietband et ne prétend pas suivre la Rec. UIT-R S.2158.
arrival-angle = Angle d’arrivée
the-mask = La limite
margin-of = marge { $margin } dB

## Territories

territories = Territoires
territories-explained = Ce que chaque État a déclaré de ses côtes, services et stations. Aucune déclaration ne change la protection d’un autre État.
no-territories = Aucun État n’a rien déclaré.
your-territory = Votre territoire
official-areas = Zones officielles
official = Officielle
built-in-map = La carte intégrée
upload-area = Téléverser une zone
official-area-explained = Une zone officielle est exacte et remplace la carte intégrée pour tout votre État. Incluez chaque île et chaque territoire d’outre-mer.
hint-area-file = Des polygones en WGS 84, en GeoJSON ou en shapefile zippé.
preview = L’afficher sur la carte
preview-explained = Rien n’a encore changé. La zone verte est ce qui a été lu dans votre fichier.
area-leaves-out = Elle remplace toute la zone de votre État, mais omet des côtes ou des îles de la carte intégrée ({ $count }), qui perdraient leur protection. Voyez près de { $places }.
area-overlaps = Elle recouvre des terres de { $states } sur la carte intégrée. Celles-ci gardent leur propre protection.
make-official = La rendre officielle
remove-area-explained = Cette zone cesse de s’appliquer. Les moments antérieurs restent jugés d’après elle.
service-bands = Bandes des services fixe et mobile
service-bands-explained = Dans ces bandes, un aéronef dans votre espace aérien a besoin de votre accord préalable (Annexe 3 §3.3). Laissez vide pour déclarer qu’il n’y en a aucune.
no-service-bands = Aucune dans 27,5–29,5 GHz
declare = Déclarer
feeder-links = Stations de liaison de connexion
add-feeder-link = Ajouter une station
no-feeder-links = Aucune station n’est déclarée.
feeder-link-explained = L’Annexe 2 vise les stations de liaison de connexion du SMS non OSG en service, et dont les renseignements de coordination étaient reçus, au 28 octobre 2019.

## Where a terminal may transmit

may-it-transmit = Peut-il émettre ?
latitude-and-longitude = Latitude et longitude
altitude-metres = Altitude, en mètres
other-frequency = Fréquence, si ce n’est pas la sienne
time-or-now = Heure UTC, si ce n’est pas maintenant
may-transmit = Oui, il peut émettre.
may-not-transmit = Non, il ne peut pas émettre.
may-perhaps-transmit = La carte ne permet pas de trancher.
held-by-order = Un ordre le maintient silencieux.
terminal-is-retired = Il est hors service.
some-not-checked = Vérifications auxquelles il manque une donnée : { $count }.
no-limit-applies = Aucune limite ne s’applique ici.
agreed-areas-shown = Le vert marque les zones des accords appliqués.
permitted-area = Où il peut émettre
permitted-area-explained = La zone où tout terminal de ce type peut émettre maintenant, pour votre NCMC (décide 5.3). Elle tient compte des autorisations et accords de la flotte, et exclut ce qui est incertain.
one-corner = Un coin
opposite-corner = Le coin opposé
permitted-nowhere = Il ne peut émettre nulle part dans ce cadre.
download-geojson = Télécharger en GeoJSON

## Import and export

import-and-export = Import et export
import = Importer
export = Exporter
file-holds = Le fichier contient
hint-sheet = CSV ou xlsx, avec les en-têtes de l’un des modèles ci-dessous.
try-import = L’essayer
all-rows = Tout ce que vous voyez
empty-template = Modèle vide
import-applied = Le fichier est importé.
import-not-applied = Rien n’a encore changé. Voici ce que ferait l’import.
columns-ignored = Ces colonnes n’ont pas été lues : { $columns }.
skip-invalid = Ignorer les lignes non valides et importer les autres
no-rows = Le fichier n’a aucune ligne.
rows-left-out = Lignes non affichées : { $count }.
