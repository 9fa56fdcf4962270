### Machine-translated from English.

## Suspects

terminals-without-data = Terminales sin datos en estos periodos, que por tanto no se descartan ({ $count }): { $names }
trace-on-air = Transmitió en la frecuencia el { $percent } % del tiempo notificado que cubre su registro.
trace-quiet-otherwise = No transmitió en la frecuencia el { $percent } % del tiempo justo antes y después.
trace-log-gap = Su registro no cubre el { $percent } % del tiempo notificado.
trace-distance = Llegó a menos de { $km } km de la estación afectada.
trace-beyond-horizon = Probablemente estaba bajo el horizonte radioeléctrico de la estación afectada.
trace-off-bearing = Estaba a { $degrees }° de la marcación notificada.
trace-level = El nivel medido difiere en { $decibels } dB del que causaría.
trace-ellipse = Estaba al { $percent } % de la distancia entre el centro de la elipse de geolocalización y su borde.
trace-off-satellite = Su antena apuntaba a { $degrees }° del satélite afectado.
suspects = Sospechosos
more-suspects = Otros terminales ({ $count })
no-terminal-fits = Ningún terminal de { $network } concuerda bien con el informe. La fuente puede ser uno sin datos, o estar en otra red.
network-without-data = Sin datos: { $network } no ha enviado ninguna posición de los periodos indicados, y por tanto no queda descartada.
Confidence-LIKELY = Probable
Confidence-POSSIBLE = Posible
Confidence-UNLIKELY = Improbable
SuspectStanding-IDENTIFIED = Señalado como fuente
SuspectStanding-TRACED = Bajo sospecha
SuspectStanding-RULED_OUT = Descartado
it-is-the-source = Es la fuente
transmitted-against-order = Ha transmitido contra una orden
rule-out-terminal-explained = El rastreo clasificará sus demás terminales sin este. No se avisa a quien presentó el informe. Aún podrá señalarlo más tarde.
done-terminal-ruled-out = El terminal queda descartado.
terminal-named-withdraw = Este terminal ya ha sido señalado. Retírelo en su lugar.
terminal-already-ruled-out = Este terminal ya está descartado.
disclose-evidence = Revelar sus posiciones
disclose-again = Revelar posiciones más recientes
disclose-explained = Quien presentó el informe y las administraciones responsables de { $name } verán sus posiciones desde 26 minutos antes de cada periodo indicado hasta 26 minutos después, y los motivos que da el rastreo. No se puede deshacer.
done-disclosed = Las partes ya pueden ver sus posiciones.
positions-disclosed = Posiciones reveladas a las partes: { $count }
forbidden-not-operator = Las posiciones pertenecen al operador del terminal, y solo él puede revelarlas.
evidence-without-positions = No hay ninguna posición de este terminal en los periodos indicados. Cargue primero su registro.
evidence-already-disclosed = Nada ha cambiado desde la última vez que reveló estas posiciones.
where-and-when = Dónde y cuándo
case-map = Mapa de la víctima, la costa, la línea de 70 km y las trayectorias de los sospechosos
case-map-explained = La trayectoria es gruesa donde su terminal estaba en la frecuencia indicada, y termina en un aro. Una línea de puntos es una marcación indicada.
victim = Víctima
reported-periods = Interferencia indicada
on-the-frequency = En la frecuencia, o pudo estarlo
off-the-frequency = En silencio, o en otra
no-position = Sin datos

## Positions

ncmc-log = Registro del CCSR
hint-ncmc-log = CSV, xlsx, JSON o AIS en bruto, con terminal, time, lat y lon; y, si los tiene, transmitting, frequency_mhz y eirp_dbw.
upload-log = Cargar un registro
upload-log-explained = Cada posición se guarda, se coteja con los límites y sirve para rastrear sus casos abiertos. Ninguna otra parte la ve. Las filas ya enviadas no causan problemas.
hint-default-terminal = Para las filas que no indiquen ninguno: su nombre, MMSI, número OMI o dirección OACI.
store-positions = Guardar las posiciones
earlier-logs = Registros cargados
no-logs = No se ha cargado ningún registro. Un CCSR también puede enviar sus posiciones por la API.
positions-stored = Guardadas y comprobadas: { $count }
positions-repeated = Ya enviadas: { $count }
positions-conflicting = No guardadas, porque difiere una posición anterior de la misma hora: { $count }
positions-left-out = Filas que no se pudieron usar: { $count }
nothing-stored = No se ha guardado nada.
PositionFileStatus-READING = En lectura
PositionFileStatus-STORED = Guardado
PositionFileStatus-UNREADABLE = Ilegible
AltitudeUnit-FEET = Pies
AltitudeUnit-METRES = Metros
DateOrder-DAY_FIRST = Primero el día
DateOrder-MONTH_FIRST = Primero el mes
terminal-name-unknown = «{ $name }» no es el nombre ni el número de un único terminal de esta red.
row-names-no-terminal = Esta fila no indica ningún terminal. Indique uno en «Más opciones».
time-before-1970 = Indique una hora posterior a 1970.
figure-out-of-range = El valor de { $name } debe estar entre { $low } y { $high }.
limit-positions = Una llamada puede llevar como máximo { $limit } posiciones.

## Findings

findings = Hallazgos
no-findings-yet = No se ha hallado nada en ninguna posición.
position-count = Posiciones: { $count }
worst-position = Peor posición
from = Desde
until = Hasta
mail-open-finding = Vea el hallazgo:

## Orders

give-order = Dar una orden
another-order = Otro tipo de orden
within-of = a menos de { $radius } de { $centre }
mute-minutes = Minutos de silencio
mute-test-explained = De 1 a 60, contados desde la confirmación del CCSR. Después se vuelve a activar el terminal. A quien presentó el informe se le indica la hora, pero no el terminal.
highest-eirp = P.i.r.e. máxima, en dBW
band-to-avoid = Banda que debe evitar
hint-one-band = Por ejemplo, 28,2-28,3 GHz.
area-centre = Centro de la zona
hint-area-centre = Por ejemplo, 43.358, -8.408 o 43°21'30"N 8°24'30"W.
area-radius = Su radio, en km
order-term-of-another = Esta cifra corresponde a otro tipo de orden.
order-answered = El CCSR ya ha respondido a esta orden.
type-not-on-network = Esta red no tiene ese tipo.
confirm-named = Confirmar: { $order }
refuse-order = Rechazar
refuse-order-title = Rechazar la orden
refuse-order-explained = Rechace solo lo que su CCSR no vaya a hacer o no pueda hacer. Se avisa de inmediato a quien dio la orden y a su administración notificante.
done-order-refused = Su rechazo queda registrado.
lift-restriction-explained = Se ordenará al CCSR que ponga fin a esta restricción. Cualquier otra orden sigue en vigor.
given-automatically = Automáticamente, por un hallazgo
order-fleet = Orden para una flota
fleet-orders = Órdenes para flotas
order-fleet-explained = Cada terminal que esté ahora en servicio, y al que usted pueda dar órdenes, recibe su propia orden. Un terminal que se registre después no la recibe.
lift-fleet-order-explained = La orden se levanta en todos los terminales a los que llegó. Un terminal retenido por otra orden sigue en silencio.
request-order = Pedir una orden
request-order-explained = Solo pueden dar una orden los responsables de la red o una administración que haya autorizado el terminal. Se les comunica de inmediato lo que usted pide.
done-order-requested = Se ha enviado la petición a los responsables de la red.
network-not-asked = Elija una red a la que se esté consultando en este caso.
mute-test-needs-case = Una prueba de silencio es para un terminal en un caso abierto, cuyo informante dice qué mostró.
mute-test-unknown = En este caso no ha comenzado esa prueba de silencio.
mute-test-answered = Ya ha respondido sobre esta prueba de silencio.
answer-mute-test = ¿Cesó la interferencia?
mute-test-answer-explained = La red silenció uno de sus terminales durante este tiempo. Su respuesta le dirá si ese terminal es la fuente.
during-that-time = Durante ese tiempo
it-paused = La interferencia cesó
it-did-not-pause = La interferencia continuó
awaiting-reporter = A la espera del informante
send-answer = Enviar la respuesta
done-mute-test-answered = La red tiene su respuesta.

## Control centres

control-centres = Centros de control
agent = Agente
agent-running = En marcha
agent-silent = No responde
no-agent = Ninguno: las órdenes se confirman aquí
automatic-disable = Desactivación automática
automatic-disable-explained = Se ordena el silencio de un terminal de { $network }, en su nombre, cuando una posición de los últimos 15 minutos lo muestra transmitiendo en un incumplimiento seguro. Un veredicto incierto nunca lo provoca. Sigue en silencio hasta que usted levante la orden.
disable-for = Desactivar un terminal si incumple
provision-has-no-breach = Ningún terminal puede desactivarse automáticamente por { $provision }.
Event-fleet_order-issued = Orden dada a una flota
Event-fleet_order-overdue = Orden para una flota vencida
Event-fleet_order-lifted = Orden para una flota levantada
Event-ncmc-heard = El agente del CCSR responde
Event-ncmc-silent = El agente del CCSR no responde
Event-finding-opened = Hallazgo
Event-finding-merged = Dos hallazgos unidos
Event-finding-calls_for_silence = Un hallazgo exige una orden automática
Event-position_file-received = Registro recibido
Event-position_file-finished = Registro leído
Event-tracing-ranked = Terminales clasificados
Event-evidence-disclosed = Posiciones reveladas
