### Machine-translated from English.

## Suspects

terminals-without-data = Terminaux sans données pour ces périodes, donc non écartés ({ $count }) : { $names }
trace-on-air = Il a émis sur la fréquence pendant { $percent } % du temps signalé que couvre son journal.
trace-quiet-otherwise = Il n’émettait pas sur la fréquence pendant { $percent } % du temps juste avant et après.
trace-log-gap = Son journal ne couvre pas { $percent } % du temps signalé.
trace-distance = Il s’est approché à moins de { $km } km de la station brouillée.
trace-beyond-horizon = Il était probablement sous l’horizon radioélectrique de la station brouillée.
trace-off-bearing = Il se trouvait à { $degrees }° du relèvement signalé.
trace-level = Le niveau mesuré diffère de { $decibels } dB de celui qu’il causerait.
trace-ellipse = Il se trouvait à { $percent } % de la distance entre le centre de l’ellipse de géolocalisation et son bord.
trace-off-satellite = Son antenne pointait à { $degrees }° du satellite brouillé.
suspects = Suspects
more-suspects = Autres terminaux ({ $count })
no-terminal-fits = Aucun terminal de { $network } ne correspond bien au rapport. La source peut être un terminal sans données, ou d’un autre réseau.
network-without-data = Aucune donnée : { $network } n’a envoyé aucune position pour les périodes signalées, et n’est donc pas mis hors de cause.
Confidence-LIKELY = Probable
Confidence-POSSIBLE = Possible
Confidence-UNLIKELY = Peu probable
SuspectStanding-IDENTIFIED = Désigné comme source
SuspectStanding-TRACED = Soupçonné
SuspectStanding-RULED_OUT = Mis hors de cause
it-is-the-source = C’est la source
transmitted-against-order = A émis malgré un ordre
rule-out-terminal-explained = La recherche classera vos autres terminaux sans celui-ci. L’auteur du rapport n’en est pas informé. Vous pourrez encore le désigner plus tard.
done-terminal-ruled-out = Le terminal est mis hors de cause.
terminal-named-withdraw = Ce terminal a été désigné. Retirez-le plutôt.
terminal-already-ruled-out = Ce terminal est déjà mis hors de cause.
disclose-evidence = Communiquer ses positions
disclose-again = Communiquer des positions plus récentes
disclose-explained = L’auteur du rapport et les administrations responsables de { $name } verront ses positions, de 26 minutes avant chaque période signalée à 26 minutes après, ainsi que les motifs donnés par la recherche. C’est irréversible.
done-disclosed = Les parties peuvent maintenant voir ses positions.
positions-disclosed = Positions communiquées aux parties : { $count }
forbidden-not-operator = Les positions appartiennent à l’opérateur du terminal, qui seul peut les communiquer.
evidence-without-positions = Aucune position de ce terminal n’est enregistrée pour les périodes signalées. Téléversez d’abord son journal.
evidence-already-disclosed = Rien n’a changé depuis votre dernière communication de ces positions.
where-and-when = Où et quand
case-map = Carte de la victime, de la côte, de la ligne des 70 km et des trajets des suspects
case-map-explained = Un trajet est épais là où son terminal était sur la fréquence signalée, et se termine par un anneau. Un pointillé est un relèvement signalé.
victim = Victime
reported-periods = Brouillage signalé
on-the-frequency = Sur la fréquence, ou peut-être
off-the-frequency = Silencieux, ou sur une autre
no-position = Aucune donnée

## Positions

ncmc-log = Journal du NCMC
hint-ncmc-log = CSV, xlsx, JSON ou AIS brut, avec terminal, time, lat et lon ; et, si vous les avez, transmitting, frequency_mhz et eirp_dbw.
upload-log = Téléverser un journal
upload-log-explained = Chaque position est enregistrée, comparée aux limites et utilisée pour la recherche dans vos dossiers ouverts. Aucune autre partie ne la voit. Les lignes déjà envoyées ne gênent pas.
hint-default-terminal = Pour les lignes qui n’en indiquent aucun : son nom, son MMSI, son numéro OMI ou son adresse OACI.
store-positions = Enregistrer les positions
earlier-logs = Journaux téléversés
no-logs = Aucun journal n’a été téléversé. Un NCMC peut aussi envoyer ses positions par l’API.
positions-stored = Enregistrées et vérifiées : { $count }
positions-repeated = Déjà envoyées : { $count }
positions-conflicting = Non enregistrées, car une position antérieure à la même heure diffère : { $count }
positions-left-out = Lignes inutilisables : { $count }
nothing-stored = Rien n’en est enregistré.
PositionFileStatus-READING = En cours de lecture
PositionFileStatus-STORED = Enregistré
PositionFileStatus-UNREADABLE = Illisible
AltitudeUnit-FEET = Pieds
AltitudeUnit-METRES = Mètres
DateOrder-DAY_FIRST = Le jour d’abord
DateOrder-MONTH_FIRST = Le mois d’abord
terminal-name-unknown = « { $name } » n’est ni le nom ni le numéro d’un seul terminal de ce réseau.
row-names-no-terminal = Cette ligne n’indique aucun terminal. Indiquez-en un sous « Plus d’options ».
time-before-1970 = Indiquez une heure postérieure à 1970.
figure-out-of-range = La valeur de { $name } doit être comprise entre { $low } et { $high }.
limit-positions = Un appel peut contenir au plus { $limit } positions.

## Findings

findings = Constats
no-findings-yet = Aucune position n’a donné lieu à un constat.
position-count = Positions : { $count }
worst-position = Position la plus défavorable
from = Du
until = Au
mail-open-finding = Voir le constat :

## Orders

give-order = Donner un ordre
another-order = Un autre type d’ordre
within-of = à moins de { $radius } de { $centre }
mute-minutes = Minutes de silence
mute-test-explained = De 1 à 60, à compter de la confirmation du NCMC. Le terminal est ensuite réactivé. L’auteur du rapport apprend l’heure, mais pas le terminal.
highest-eirp = P.i.r.e. maximale, en dBW
band-to-avoid = Bande à éviter
hint-one-band = Par exemple 28,2-28,3 GHz.
area-centre = Centre de la zone
hint-area-centre = Par exemple 43.358, -8.408 ou 43°21'30"N 8°24'30"W.
area-radius = Son rayon, en km
order-term-of-another = Cette valeur relève d’un autre type d’ordre.
order-answered = Le NCMC a déjà répondu à cet ordre.
type-not-on-network = Ce réseau n’a pas ce type.
confirm-named = Confirmer : { $order }
refuse-order = Refuser
refuse-order-title = Refuser l’ordre
refuse-order-explained = Ne refusez que ce que votre NCMC ne veut ou ne peut pas faire. L’auteur de l’ordre et votre administration notificatrice sont aussitôt avertis.
done-order-refused = Votre refus est consigné.
lift-restriction-explained = Le NCMC recevra l’ordre de lever cette restriction. Tout autre ordre reste en vigueur.
given-automatically = Automatiquement, sur un constat
order-fleet = Ordre pour une flotte
fleet-orders = Ordres pour des flottes
order-fleet-explained = Chaque terminal actuellement en service, et auquel vous pouvez donner des ordres, reçoit son propre ordre. Un terminal enregistré plus tard n’en reçoit pas.
lift-fleet-order-explained = L’ordre est levé pour tous les terminaux qu’il a atteints. Un terminal bloqué par un autre ordre reste silencieux.
request-order = Demander un ordre
request-order-explained = Seuls les responsables du réseau, ou une administration qui a autorisé le terminal, peuvent donner un ordre. Ils sont aussitôt informés de votre demande.
done-order-requested = La demande a été transmise aux responsables du réseau.
network-not-asked = Choisissez un réseau interrogé dans ce dossier.
mute-test-needs-case = Un essai de silence porte sur un terminal dans un dossier ouvert, dont l’auteur dit ce qu’il a montré.
mute-test-unknown = Aucun essai de silence de ce genre n’a commencé dans ce dossier.
mute-test-answered = Vous avez déjà répondu pour cet essai de silence.
answer-mute-test = Le brouillage a-t-il cessé ?
mute-test-answer-explained = Le réseau a fait taire l’un de ses terminaux pendant ce temps. Votre réponse lui dira si ce terminal est la source.
during-that-time = Pendant ce temps
it-paused = Le brouillage a cessé
it-did-not-pause = Le brouillage a continué
awaiting-reporter = En attente de l’auteur du rapport
send-answer = Envoyer la réponse
done-mute-test-answered = Le réseau a votre réponse.

## Control centres

control-centres = Centres de contrôle
agent = Agent
agent-running = En marche
agent-silent = Ne répond pas
no-agent = Aucun : les ordres se confirment ici
automatic-disable = Désactivation automatique
automatic-disable-explained = Un terminal de { $network } reçoit en votre nom l’ordre de se taire lorsqu’une position des 15 dernières minutes le montre émettant en infraction certaine. Un verdict incertain ne le déclenche jamais. Il reste silencieux jusqu’à ce que vous leviez l’ordre.
disable-for = Désactiver un terminal s’il enfreint
provision-has-no-breach = Aucun terminal ne peut être désactivé automatiquement au titre de { $provision }.
Event-fleet_order-issued = Ordre donné à une flotte
Event-fleet_order-overdue = Ordre pour une flotte en retard
Event-fleet_order-lifted = Ordre pour une flotte levé
Event-ncmc-heard = L’agent du NCMC répond
Event-ncmc-silent = L’agent du NCMC ne répond pas
Event-finding-opened = Constat
Event-finding-merged = Deux constats réunis
Event-finding-calls_for_silence = Un constat appelle un ordre automatique
Event-position_file-received = Journal reçu
Event-position_file-finished = Journal lu
Event-tracing-ranked = Terminaux classés
Event-evidence-disclosed = Positions communiquées
