### Machine-translated from English.

## The registries: values

AuthorizationStatus-SUSPENDED = Suspendida
RecordingStatus-FILED = Presentada
RecordingStatus-NOTIFIED = Notificada
RecordingStatus-RECORDED_UNCOORDINATED = Inscrita, sin completar la coordinación (número 11.42)
RecordingStatus-RECORDED = Inscrita con conclusión favorable
EnvelopeKind-TYPICAL_EARTH_STATION = Estación terrena típica
EnvelopeKind-COORDINATION_AGREEMENT = Acuerdo de coordinación
CommitmentKind-CONFORMITY = Ajustarse al Reglamento de Radiocomunicaciones (resuelve 1.1.4)
CommitmentKind-INTERFERENCE_PROCEDURE = Actuar ante los informes de interferencia (resuelve 1.2.6)
CommitmentKind-PFD_LIMITS = Que sus aeronaves cumplen los límites de dfp (resuelve 7)
AgreementKind-COASTAL = Barcos a menos de 70 km (Anexo 3 §2.1)
AgreementKind-HORIZON_EIRP = Más p.i.r.e. hacia el horizonte (Anexo 3 §2.2)
AgreementKind-AIRSPACE = Aeronaves en el espacio aéreo (Anexo 3 §3.3)
AgreementKind-PFD = Mayor dfp de las aeronaves (Anexo 3 §5)
AgreementKind-FEEDER_LINKS = Coordinación con enlaces de conexión (Anexo 2)
AgreementStatus-PROPOSED = Propuesto
AgreementStatus-AGREED = Acordado
AgreementStatus-REFUSED = Rechazado
AgreementStatus-ENDED = Terminado
AgreementStatus-LAPSED = Caducado
OfficialAreaKind-LAND = Tierra, hasta la línea de bajamar
OfficialAreaKind-TERRITORIAL_SEA = Mar territorial
Conformity-CONFORMS = Conforme
Conformity-EXCEEDS = Rebasa
Conformity-NOT_EXAMINED = No se pudo examinar
Conformity-NOT_APPLICABLE = No se aplica
BureauFinding-FAVOURABLE = Favorable
BureauFinding-QUALIFIED_FAVOURABLE = Favorable condicional
BureauFinding-UNFAVOURABLE = Desfavorable
EnvelopeQuantity-BAND = Banda
EnvelopeQuantity-BANDWIDTH = Ancho de banda, en MHz
EnvelopeQuantity-EIRP = P.i.r.e., en dBW
EnvelopeQuantity-POWER_DENSITY = Densidad de potencia, en dB(W/MHz)
EnvelopeQuantity-OFF_AXIS_DENSITY = Densidad fuera del eje, en dB(W/40 kHz)
Annex2Class-A = Clase A
Annex2Class-B = Clase B
Annex2Class-C = Clase C
Sheet-NETWORKS = Redes
Sheet-TERMINALS = Terminales
Sheet-AUTHORIZATIONS = Autorizaciones
SheetFormat-CSV = CSV
SheetFormat-XLSX = Excel
RowOutcome-CREATED = Nueva
RowOutcome-UPDATED = Modificada
RowOutcome-UNCHANGED = Sin cambios
RowOutcome-INVALID = No válida

## Entries of the audit log

Event-network-updated = Red modificada
Event-network-envelopes_set = Límites de la red fijados
Event-network-automatic_disable_set = Desactivación automática configurada
Event-esim-updated = Terminal modificado
Event-esim_type-registered = Tipo de ETEM registrado
Event-authorization-suspended = Autorización suspendida
Event-authorization-reinstated = Autorización restablecida
Event-agreement-proposed = Acuerdo propuesto
Event-agreement-agreed = Condiciones acordadas
Event-agreement-closed = Acuerdo cerrado
Event-agreement-lapsing = Acuerdo próximo a caducar
Event-territory-area_set = Zona oficial fijada
Event-territory-services_declared = Bandas de los servicios fijo y móvil declaradas
Event-territory-feeder_links_set = Estaciones de enlace de conexión declaradas
Event-commitment-made = Compromiso contraído
Event-commitment-withdrawn = Compromiso retirado
Event-examination-submitted = Notificación enviada a la Oficina
Event-examination-concluded = Conclusión registrada
Event-examination-published = Conclusión publicada
Event-import-run = Archivo probado o importado

## Mail

Notice-AGREEMENT_PROPOSED = Aviso de una propuesta
Notice-AGREEMENT_PROPOSED-subject = Se solicita su acuerdo
Notice-AGREEMENT_PROPOSED-body = Una red solicita a { $organisation } un acuerdo previo en virtud de la Resolución 169. Nada se permite hasta que usted lo acepte.
Notice-AGREEMENT_CHANGED = Aviso de un acuerdo
Notice-AGREEMENT_CHANGED-subject = Un acuerdo ha cambiado
Notice-AGREEMENT_CHANGED-body = Ha cambiado un acuerdo del que { $organisation } es parte. Compruebe sus condiciones y dónde pueden transmitir ahora los terminales.
Notice-AGREEMENT_LAPSING = Aviso de caducidad de un acuerdo
Notice-TERMINAL_RESTRICTED = Aviso de una restricción
Notice-MUTE_TEST_BEGUN = Aviso de una prueba de silencio
Notice-MUTE_TEST_ANSWERED = Resultado de una prueba de silencio
Notice-ORDER_REQUESTED = Petición de una orden
Notice-ORDER_REFUSED = Aviso de una orden rechazada
Notice-ORDER_BREACHED = Aviso de transmisión contra una orden
Notice-NCMC_SILENT = Aviso de un CCSR que no responde
Notice-LIMIT_BREACHED = Aviso de un incumplimiento
Notice-NO_PROGRESS = Sin avances
Notice-OPERATOR_STALLED = El operador no responde
Notice-URGENT_REQUEST = Solicitud urgente
Notice-URGENT_ANSWERED = Solicitud urgente respondida
Notice-URGENT_UNANSWERED = Solicitud urgente sin respuesta
Notice-DRILL = Simulacro
Notice-DRILL_UNANSWERED = Simulacro sin respuesta
Notice-SHIFT_BEGUN = Inicio de guardia
Notice-SHIFT_ENDED = Fin de guardia
Notice-ROTA_GAP = Hueco en los turnos
Notice-MAIL_DRAFTED = Borrador a partir de un correo
Notice-AGREEMENT_LAPSING-subject = Un acuerdo caducará pronto
Notice-AGREEMENT_LAPSING-body = Pronto caducará un acuerdo del que { $organisation } es parte. Si el Estado no lo prorroga, volverán a regir los límites de la Resolución.
Notice-TERMINAL_RESTRICTED-subject = El terminal está restringido: ¿ha cesado la interferencia?
Notice-TERMINAL_RESTRICTED-body = El centro de control de la red ha confirmado una orden sobre la potencia, la banda o la zona del terminal. Compruebe su estación. Si no basta, pida otra orden en el caso.
Notice-MUTE_TEST_BEGUN-subject = Prueba de silencio: ¿cesa ahora la interferencia?
Notice-MUTE_TEST_BEGUN-body = Una red ha silenciado uno de sus terminales durante un breve tiempo. Vigile su estación y diga en el caso si cesa la interferencia.
Notice-MUTE_TEST_ANSWERED-subject = El resultado de una prueba de silencio
Notice-MUTE_TEST_ANSWERED-body = La administración que presentó el informe ha dicho qué observó mientras el terminal estaba en silencio.
Notice-ORDER_REQUESTED-subject = El informante pide una orden
Notice-ORDER_REQUESTED-body = La administración que presentó el informe pide una orden, que ella misma no puede dar. Sus motivos figuran en el caso.
Notice-ORDER_REFUSED-subject = Se ha rechazado una orden
Notice-ORDER_REFUSED-body = El CCSR no ejecutará esta orden. Su motivo figura junto a la orden.
Notice-ORDER_BREACHED-subject = Un terminal transmite contra una orden
Notice-ORDER_BREACHED-body = Una posición muestra que un terminal ha transmitido contra una orden que su CCSR había confirmado (resuelve 5.2).
Notice-NCMC_SILENT-subject = El agente de su CCSR no responde
Notice-NCMC_SILENT-body = El agente que ejecuta las órdenes de { $organisation } ha dejado de enviar señales de vida. Hasta que vuelva, ejecute cada orden a mano y confírmela en la consola. Esta es la única alarma.
Notice-LIMIT_BREACHED-subject = Un terminal incumple la Resolución 169
Notice-LIMIT_BREACHED-body = Una posición muestra un terminal del que responde { $organisation } transmitiendo donde no puede, o con más potencia de la permitida. Este es el único aviso de este episodio, dure lo que dure.
Notice-NO_PROGRESS-subject = Este caso no avanza
Notice-NO_PROGRESS-body = { $organisation } acusó recibo de este caso y aún tiene tareas pendientes, pero no ha ocurrido nada desde entonces.
Notice-OPERATOR_STALLED-subject = Un operador ha dejado de responder
Notice-OPERATOR_STALLED-body = Este caso no avanza y el punto de contacto permanente de una red notificada por { $organisation } no responde. Localícelo por otro medio (resuelve 5.4).
Notice-URGENT_REQUEST-subject = Solicitud urgente: responda
Notice-URGENT_REQUEST-body = Una administración necesita de inmediato al punto de contacto permanente de { $organisation } (resuelve 5.4).
Notice-URGENT_ANSWERED-subject = Se han hecho cargo de su solicitud urgente
Notice-URGENT_ANSWERED-body = El punto de contacto permanente ha respondido a la solicitud de { $organisation }.
Notice-URGENT_UNANSWERED-subject = Nadie ha respondido a una solicitud urgente
Notice-URGENT_UNANSWERED-body = El punto de contacto permanente de una red notificada por { $organisation } no ha respondido. Localícelo por otro medio (resuelve 5.4).
Notice-DRILL-subject = SIMULACRO: esto es una prueba, responda
Notice-DRILL-body = Esto es una prueba de si se puede localizar a { $organisation }. No ha ocurrido nada. Responda como a un aviso real: se registra cuánto tarda.
Notice-DRILL_UNANSWERED-subject = SIMULACRO: nadie ha respondido
Notice-DRILL_UNANSWERED-body = Era una prueba y no ha ocurrido nada. Pero el punto de contacto permanente de una red notificada por { $organisation } no respondió.
Notice-SHIFT_BEGUN-subject = Está de guardia
Notice-SHIFT_BEGUN-body = Ahora está de guardia para { $organisation }.
Notice-SHIFT_ENDED-subject = Ya no está de guardia
Notice-SHIFT_ENDED-body = Su guardia para { $organisation } ha terminado.
Notice-ROTA_GAP-subject = Sus turnos tienen un hueco
Notice-ROTA_GAP-body = En los próximos 14 días, { $organisation } se queda sin nadie de guardia. Los avisos irán entonces al paso siguiente, y el directorio muestra el hueco.
Notice-MAIL_DRAFTED-subject = Un correo se ha convertido en borrador de informe
Notice-MAIL_DRAFTED-body = Un correo de una dirección de { $organisation } se ha guardado como borrador de informe. No ocurre nada hasta que lo complete y lo presente.
mail-open-agreement = Vea el acuerdo:
ends = Termina

## Refusals

forbidden-not-notifier = Solo la administración notificante de la red puede introducir esto.
forbidden-not-the-state = Solo el Estado interesado puede aceptar, modificar o rechazar un acuerdo.
step-overtaken = Su estado actual no permite este paso.
operator-stays = Una red conserva su operador; de lo contrario, su flota y sus casos pasarían a otro.
commitment-stands = Este compromiso ya se contrajo y sigue vigente.
filing-needs-commitment = La notificación va acompañada del compromiso del resuelve 1.1.4. Contráigalo primero para esta red.
nothing-to-publish = Registre primero una conclusión. Si se basaba en un compromiso ya retirado, debe registrarse de nuevo.
pfd-is-for-aircraft = Indique si la aeronave cumple los límites de dfp, y omítalo para un barco o un vehículo.
safety-of-life-refused = Las ETEM no pueden utilizarse para la seguridad de la vida humana ni depender de ellas (resuelve 2), por lo que no puede registrarse.
type-does-not-fit = Elija un tipo registrado en esta red para esta clase de plataforma.
grantor-not-a-state = Elija la administración del Estado interesado.
figure-of-other-kind = Esta clase de acuerdo no tiene ese valor.
document-required = Adjunte el documento firmado.
band-outside = Indique frecuencias comprendidas en { $bands }, con el extremo inferior de cada banda primero.
curve-malformed = Indique de 2 a 400 puntos, con ángulos crecientes de 0° a 180° y niveles dentro de ±200 dB.
curve-unreadable = La línea { $line } necesita un ángulo y un nivel, separados por un espacio.
pattern-not-relative = El diagrama es relativo al eje: empiece en 0° y 0 dB, y no supere 0 dB.
emission-unreadable = Indique cada emisión como frecuencia; ancho de banda; p.i.r.e.
whole-number-unreadable = Indique un número entero.
frequency-without-type = Este terminal no tiene tipo: indique su frecuencia.
bounds-malformed = Indique un recuadro de 0,01° a { $limit }° por lado, que no cruce el antimeridiano.
area-unreadable = No se puede utilizar esta zona: { $cause }
sheet-unreadable = No se puede importar este archivo: { $cause }
row-unreadable = No se puede leer esta fila: { $cause }
row-repeats = La línea { $line } ya se refiere a lo mismo.
row-is-total = Parece una fila de totales. Elimínela.
network-ambiguous = Varias redes tienen este nombre. Indique también su longitud.
terminal-ambiguous = Varios terminales tienen este número. Indique el identificador de uno.
import-only-grants = Una importación solo concede. Suspenda o revoque la autorización en su página, y después importe sus nuevas condiciones.
limit-rows = Un archivo puede tener como máximo { $limit } filas. Divídalo.

## Every registry

registries = Registros
registry = Registro
as-of = A fecha de
shown-as-of = Esta era la situación el { $time }.
history = Historial
backdated = Con efecto retroactivo
in-effect-from = Con efecto desde el { $time }
in-force = En vigor
no-end = sin fin
date = Fecha
hint-today = Déjelo vacío para hoy.
file = Archivo
file-kept = { $name } está adjunto. Elija un archivo solo para sustituirlo.
kind = Clase
band = Banda
hint-band = Por ejemplo, 27,5-28,5 GHz.
hint-sub-bands = Por ejemplo, 28-28,5 GHz; 29-29,5 GHz. Déjelo vacío para toda la banda.
whole-band = Toda la banda 27,5–29,5 GHz
hint-curve = En cada línea, un ángulo en grados y su nivel. Puede pegar dos columnas de una hoja de cálculo.
limits = Límites
withdraw = Retirar

## The directory and networks

search-directory = Red, MMSI, número OMI o dirección OACI
whom-to-call = A quién llamar
carrier-unknown = Ningún terminal que usted pueda consultar tiene este número.
no-esim-bands = Ninguna para ETEM
notifying-administration = Administración notificante
operator = Operador
on-behalf-of = Notificada en nombre de
recording = Inscripción
uncoordinated-with = Coordinación sin completar con
hint-symbols = Símbolos de la UIT, como F, HOL.
ncmc = CCSR
hint-network-bands = Las que utilizan sus ETEM, como 27,5-29,5 GHz; 17,7-19,7 GHz. Un informe no avisa a una red que no tenga ninguna.
envelopes = Estaciones terrenas típicas y acuerdos de coordinación
add-envelope = Añadir límites
no-envelopes = No hay ninguno, por lo que no hay con qué comparar una notificación.
envelope-explained = Las ETEM de la red deben respetarlos (resuelve 1.1.1 y 1.1.3). Omita los límites que no se apliquen.
widest-emission = Emisión más ancha, con su unidad
most-eirp = P.i.r.e. máxima, en dBW
most-power-density = Potencia máxima a la entrada de la antena, en dB(W/MHz)
most-off-axis-density = P.i.r.e. máxima fuera del eje, en dB(W/40 kHz)

## Terminals and their types

esim-type = Tipo
esim-types = Tipos de ETEM
esim-types-explained = Lo que radia cada modelo de terminal. Un tipo no cambia nunca: para otras características, registre otro.
no-esim-types = No hay ningún tipo registrado.
register-esim-type = Registrar un tipo
hint-esim-type = Sin él, no se pueden comprobar los límites de potencia.
flag = Pabellón
hint-flag = El símbolo de la UIT del Estado de matrícula.
retired = Fuera de servicio
safety-of-life-use = Se utiliza para la seguridad de la vida humana
emissions = Emisiones
hint-emissions = En cada línea: frecuencia; ancho de banda; p.i.r.e. Por ejemplo, 28,25 GHz; 6 MHz; 47 dBW
antenna = Antena
peak-gain = Ganancia máxima, en dBi
pattern = Diagrama, en dB respecto del eje
fuselage-loss = Pérdida del fuselaje, en dB, según el ángulo bajo la horizontal
lowest-elevation = Elevación mínima, en grados
declarations = Declaraciones
pointing-accuracy = Precisión de apuntamiento, en grados (resuelve 5.1)
meets-off-axis-rule = Cumple el número 22.32 (Anexo 2)
duty-cycle = Ciclo de trabajo de la ráfaga, en % (Anexo 2)
terminals-per-channel = Terminales en un haz y 15 MHz (Anexo 2)
out-of-band-evidence = Prueba de la potencia fuera de banda (Anexo 3 §4)

## Authorizations

authorization = Autorización
conditions = Condiciones
hint-kinds = No marque ninguna para todas las clases.
recorded-network-only = Solo mientras la red esté inscrita con conclusión favorable
suspend = Suspender
suspend-explained = Desde ahora y hasta que la restablezca, no permite nada. Usted sigue siendo parte en los casos del terminal.
reinstate = Restablecer
reinstate-explained = Vuelve a regir desde ahora. El periodo de suspensión sigue sin autorizar.

## Agreements

agreement = Acuerdo
agreements = Acuerdos
agreements-explained = Una red propone y el Estado interesado decide. Un acuerdo flexibiliza el límite de ese Estado y de ningún otro.
no-agreements = No hay ningún acuerdo que mostrar.
propose-agreement = Proponer un acuerdo
propose = Proponer
agree = Dar el acuerdo
amend = Modificar
refuse = Rechazar
end-agreement = Terminar el acuerdo
once-agreed = desde el acuerdo
area = Zona
anywhere = En cualquier lugar
drop-area = Quitar su zona, para que rija en cualquier lugar
signed-document = Documento firmado
hint-document = Un acuerdo lo necesita para entrar en vigor. Ambas partes pueden leerlo.
hint-agreement-area = Dónde deben estar los terminales, en GeoJSON o shapefile comprimido. Es opcional.
hint-agreement-start = Déjelo vacío para empezar cuando el Estado dé su acuerdo.
agreed-distance = Distancia mínima a la marca de bajamar, en km
agreed-eirp = P.i.r.e. máxima hacia el horizonte, en dB(W/14 MHz)
agreed-excess = Exceso sobre las máscaras de dfp, en dB
down-to-distance = Hasta { $distance } de la marca de bajamar
up-to-eirp = Hasta { $level } dB(W/14 MHz)
above-the-masks = Hasta { $level } por encima de las máscaras
agreeing-explained = El límite de su Estado se flexibiliza en estas condiciones. Puede modificar o terminar el acuerdo en cualquier momento, y la interferencia debe suprimirse igualmente.
amending-explained = Su Estado da su acuerdo en estas otras condiciones. Lo ya acordado sigue siendo válido para el pasado.
ending-explained = Desde ahora no permite nada. Lo que amparó hasta ahora sigue amparado.
done-proposed = La propuesta está en manos del Estado, que ha sido avisado.
done-agreed = Queda acordado, y se ha avisado a la red.
done-other-side-told = Hecho. Se ha avisado a la otra parte.
debt-proposal = Responder a una propuesta de acuerdo
debt-lapsing = Un acuerdo caducará pronto

## Commitments and examinations

commitment = Compromiso
commitments = Compromisos
commitments-made = Contraídos
missing-commitments = Pendientes
no-missing-commitments = A ninguna red con ETEM le falta un compromiso.
no-commitments = No se ha contraído ningún compromiso.
make-commitment = Contraer un compromiso
commitment-explained = Es una declaración fechada de su administración a la Oficina. Puede leerla cualquiera que haya iniciado sesión.
withdrawn = Retirado
examinations = Exámenes
examinations-explained = La Oficina examina cada tipo de ETEM notificado y publica su conclusión (resuelve 1.1.5 y 1.2.5).
no-examinations = No hay ningún examen que mostrar.
submit-filing = Enviar a la Oficina
filing-to-bureau-explained = La Oficina verá las características de este tipo y estos cálculos. Los cálculos se harán públicos con su conclusión.
bureau-finding = Conclusión
awaiting-finding = En la Oficina
not-yet-published = Por publicar: { $finding }
published-in = BR IFIC { $number }, { $date }
record-finding = Registrar una conclusión
review-finding = Revisar la conclusión
finding-explained = La conclusión se deduce de estas respuestas. Si no se pudo examinar la dfp, es favorable condicional con el compromiso del resuelve 7, y desfavorable sin él. Solo la Oficina la ve hasta su publicación.
publish = Publicar
ific-number = Número de la BR IFIC
done-published = La conclusión está publicada.
debt-examination = Examinar una notificación
debt-publication = Publicar una conclusión
against-envelope = Respecto de las estaciones terrenas típicas
against-pfd-limits = Respecto de los límites de dfp
annex-1 = Anexo 1
annex-2 = Anexo 2
no-class = Sin clase
excess-over = { $quantity }: { $value }, por encima de { $limit } de { $envelope }
excess-unknown = { $quantity }: limitada por { $envelope }, y no figura en la notificación
excess-of-band = Fuera de la banda de { $envelope }
pfd-by-altitude = Dfp en tierra, desde cada altitud
pfd-not-computed = No se puede calcular la dfp: a la notificación le falta el diagrama o la elevación mínima.
pfd-plot-explained = La emisión más intensa, con el satélite en la peor elevación declarada, tras las pérdidas del fuselaje y de los gases. Es un cálculo propio de Quietband, que no pretende ajustarse a la Rec. UIT-R S.2158.
arrival-angle = Ángulo de llegada
the-mask = El límite
margin-of = margen { $margin } dB

## Territories

territories = Territorios
territories-explained = Lo que cada Estado ha declarado de su costa, sus servicios y sus estaciones. Ninguna declaración altera la protección de otro Estado.
no-territories = Ningún Estado ha declarado nada.
your-territory = Su territorio
official-areas = Zonas oficiales
official = Oficial
built-in-map = El mapa incorporado
upload-area = Cargar una zona
official-area-explained = Una zona oficial es exacta y sustituye al mapa incorporado para todo su Estado. Incluya todas las islas y los territorios de ultramar.
hint-area-file = Polígonos en WGS 84, en GeoJSON o shapefile comprimido.
preview = Mostrarla en el mapa
preview-explained = Aún no ha cambiado nada. La zona verde es lo que se leyó de su archivo.
area-leaves-out = Sustituye a toda la zona de su Estado, pero omite costas o islas del mapa incorporado ({ $count }), que perderían protección. Mire cerca de { $places }.
area-overlaps = Abarca tierra de { $states } en el mapa incorporado. Esa tierra conserva su propia protección.
make-official = Hacerla oficial
remove-area-explained = Desde ahora esta zona deja de regir. Los momentos anteriores se siguen juzgando por ella.
service-bands = Bandas de los servicios fijo y móvil
service-bands-explained = En estas bandas, una aeronave en su espacio aéreo necesita su acuerdo previo (Anexo 3 §3.3). Déjelo vacío para declarar que no hay ninguna.
no-service-bands = Ninguna en 27,5–29,5 GHz
declare = Declarar
feeder-links = Estaciones de enlace de conexión
add-feeder-link = Añadir una estación
no-feeder-links = No figura ninguna estación.
feeder-link-explained = El Anexo 2 abarca las estaciones de enlace de conexión no OSG del SMS en servicio, y con información de coordinación recibida, al 28 de octubre de 2019.

## Where a terminal may transmit

may-it-transmit = ¿Puede transmitir?
latitude-and-longitude = Latitud y longitud
altitude-metres = Altitud, en metros
other-frequency = Frecuencia, si no es la suya
time-or-now = Hora UTC, si no es ahora
may-transmit = Sí, puede transmitir.
may-not-transmit = No, no puede transmitir.
may-perhaps-transmit = El mapa no permite decidirlo.
held-by-order = Una orden lo mantiene en silencio.
terminal-is-retired = Está fuera de servicio.
some-not-checked = Comprobaciones a las que falta un dato: { $count }.
no-limit-applies = Aquí no se aplica ningún límite.
agreed-areas-shown = El verde marca las zonas de los acuerdos aplicados.
permitted-area = Dónde puede transmitir
permitted-area-explained = La zona donde todo terminal de este tipo puede transmitir ahora, para su CCSR (resuelve 5.3). Cuenta las autorizaciones y los acuerdos de la flota, y excluye lo incierto.
one-corner = Una esquina
opposite-corner = La esquina opuesta
permitted-nowhere = No puede transmitir en ningún punto de este recuadro.
download-geojson = Descargar en GeoJSON

## Import and export

import-and-export = Importar y exportar
import = Importar
export = Exportar
file-holds = El archivo contiene
hint-sheet = CSV o xlsx, con los encabezados de una de las plantillas.
try-import = Probarlo
all-rows = Todo lo que usted ve
empty-template = Plantilla vacía
import-applied = El archivo está importado.
import-not-applied = Aún no ha cambiado nada. Esto es lo que haría la importación.
columns-ignored = No se leyeron estas columnas: { $columns }.
skip-invalid = Omitir las filas no válidas e importar las demás
no-rows = El archivo no tiene filas.
rows-left-out = Filas que no se muestran: { $count }.
