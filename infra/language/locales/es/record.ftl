### Machine-translated from English.

## Correspondence

done-recorded = Queda registrado.
write = Escribir
send = Enviar
all-parties = Todas las partes
read-by = Para las partes de
hint-stays-on-record = Queda registrado y no puede modificarse.
request-information = Pedir información
request-information-explained = Esa parte debe responder a tiempo o decir por qué se niega (resuelve 4.1).
information-requests = Solicitudes de información
asked-by = Lo pide { $organisation }
answer-or-reason = La información, o por qué se niega
we-decline = Rechazamos esta solicitud
declined = Rechazada
denies-responsibility = Niega su responsabilidad
add-party = Añadir una parte
add-party-explained = Deberá acusar recibo y leerá todo lo que han leído las partes de esta red, salvo lo relativo a terminales ajenos. No puede deshacerse.
direct-dealing = Trato directo entre operadores
direct-dealing-explained = Mientras ambas administraciones estén de acuerdo, el operador de la estación afectada es parte y puede escribir al operador de la red (número 15.26).
both-agree = Ambas administraciones están de acuerdo
reporter-agrees = Solo está de acuerdo la administración informante
notifier-agrees = Solo está de acuerdo la administración notificante
neither-agrees = Sin acuerdo

## A case that goes on

reopen-case = Reabrir el caso
reopen-explained = Se avisa de nuevo a cada parte. Un terminal que siga en silencio deja de contar como fuente.
back-since = La interferencia ha vuelto desde
amend-report = Modificar
amending-report-explained = Esto sustituye el informe. Se informa a las partes y la versión anterior queda en el expediente.
field-separate-case = Abrir un caso aparte, aunque tengamos uno abierto para este lugar y frecuencia
report-joined = Este informe se ha unido a { $reference }, el caso abierto para el mismo lugar y frecuencia.
further-report = Informe adicional { $number }
reporter-is-silent = La administración informante no ha dicho si esto ayudó, lo que no significa que así sea. Su respuesta vencía:
protected-source = Si no puede reclamarse protección: la fuente
hint-protected-source = Indique en las observaciones cómo sabe que funciona conforme al Reglamento.
related-cases = Casos relacionados
similar-cases-explained = El informe de otra administración podría tener la misma fuente:
link-cases = Vincular los dos casos
link-cases-explained = Solo ven el vínculo quienes son parte en ambos. Nadie ve más de ninguno de los dos.
named-elsewhere = Otros casos que lo nombran: { $count }

## The Bureau

turn-to-bureau = Acudir a la Oficina
turn-to-bureau-explained = La Oficina verá de este caso todo lo que ve la administración informante. Se avisa a las demás partes, que leerán lo que escriba.
requests-to-bureau = Solicitudes a la Oficina
no-requests = No hay ninguna solicitud así.
work-on-request = Tramitar la solicitud
age = Antigüedad
assignee = Responsable
record-step = Registrar este paso
statistics = Estadísticas
statistics-explained = Son los casos en los que { $organisation } es parte, en la medida en que puede conocerlos.
figure = Cifra
by-kind = Por tipo de terminal
by-band = Por banda
by-outcome = Por resultado
no-terminal-named = Ninguno nombrado
outside-the-bands = Fuera de las bandas de la Resolución
missed-deadlines = Plazos incumplidos
repeat-terminals = Terminales nombrados más de una vez
times = Tiempos
no-times = No se ha acusado recibo de nada ni se ha silenciado nada.
time-taken = Tiempo para
how-often = Veces
median = Mediana
ninth-decile = Nueve de cada diez en
longest = Máximo
operators-acknowledge = El acuse de un operador
administrations-acknowledge = El acuse de una administración
to-silence = El silencio de un terminal
difficulties = Dificultades señaladas por el personal

## The case file, and proofs

case-file = Expediente
prepared-for = Preparado para
case-file-explained = Contiene solo lo que esa organización puede ver. Los archivos están en la carpeta «enclosures».
parties = Partes
joined = Incorporación
correspondence = Correspondencia
as-the-case-opened = Los vigentes al abrirse el caso, en la medida en que el lector puede verlos.
export-log = Exportar con pruebas
how-to-verify = Cómo verificar este registro
verify-explained = Esta orden comprueba una exportación o un expediente, sin conexión. Use la clave que anotó cuando confió por primera vez en este registro, no una que venga con el archivo.
mail-checkpoint = Guarde este punto de control del registro de auditoría. Con él podrá probar que la historia solo ha crecido:

## Refusals

forbidden-denial = Solo puede negar su responsabilidad una parte a la que se pide responder.
forbidden-not-either-side = Esto corresponde a la administración informante y a la notificante de la red.
forbidden-assistance = Solo una administración puede acudir a la Oficina. Pídaselo a la suya.
party-unknown = Elija otra parte de este caso.
request-answered = Esta solicitud ya tiene respuesta.
already-a-party = Esa administración ya es parte.
nothing-changes = Eso no cambiaría nada.
no-bureau = La Oficina no participa en esta instalación. Envíele el expediente.
assistance-already-requested = Ya tiene abierta una solicitud así.
assistance-closed = Esta solicitud está cerrada.
nobody-to-remind = Ninguna parte debe nada.
victim-not-an-esim = Este resultado es para un informe cuya víctima es una ETEM receptora.
source-outside-band = Esa disposición solo rige en { $band }.
source-of-another-outcome = Solo el resultado NO_PROTECTION nombra una fuente.
case-is-open = Este caso está abierto.
return-outside-case = Indique un momento entre la apertura del caso y ahora.
entry-not-in-tree = Esa entrada no está en un árbol de ese tamaño. Se sella en un segundo.

## Choices and events

MessageKind-MESSAGE = Un mensaje a las demás partes
MessageKind-NOTE = Una nota para mi organización
MessageKind-DENIAL = Una negación de responsabilidad, para que conste
AssistanceKind-INFORMATION = Para información
AssistanceKind-ACTION = Para que actúe
AssistanceStatus-WAITING = En espera
AssistanceStatus-TAKEN_UP = En trámite
AssistanceStatus-REFERRED = Ante la Junta
AssistanceStatus-CLOSED = Cerrada
BureauStep-ASSIGN = Asignarla
BureauStep-REMIND = Recordar a cada parte lo que debe
BureauStep-RECOMMEND = Registrar una recomendación
BureauStep-REFER = Anotar su remisión a la Junta del Reglamento de Radiocomunicaciones
BureauStep-FLAG_DIFFICULTY = Señalar una dificultad para el informe del Director
BureauStep-CLOSE = Cerrar la solicitud
ProtectedService-NON_GSO_FIXED_SATELLITE = SFS no OSG (resuelve 1.1.8)
ProtectedService-BSS_FEEDER_LINK = Enlace de conexión del SRS (resuelve 1.1.9)
ProtectedService-TERRESTRIAL = Servicio terrenal (resuelve 1.2.1)
BandSegment-DOWNLINK = 17,7–19,7 GHz
BandSegment-LOWER_UPLINK = 27,5–28,6 GHz
BandSegment-MIDDLE_UPLINK = 28,6–29,1 GHz
BandSegment-UPPER_UPLINK = 29,1–29,5 GHz
Event-assistance-requested = Sometido a la Oficina
Event-assistance-taken_up = La Oficina se hace cargo
Event-assistance-assigned = Solicitud asignada
Event-assistance-party_reminded = Recordatorio de la Oficina
Event-assistance-recommended = Recomendación de la Oficina
Event-assistance-referred = Remitido a la Junta del Reglamento de Radiocomunicaciones
Event-assistance-difficulty_flagged = Dificultad señalada
Event-assistance-closed = Solicitud cerrada por la Oficina
Event-case-linked = Casos vinculados
Event-log-exported = Registro exportado
Event-log-key_rotated = El registro tiene una clave nueva
Event-log-restored = El registro se restauró y ha perdido entradas
Event-person-erased = Datos de una persona borrados
Event-text-erased = Texto borrado por quien aloja el sistema
still-open = Aún abiertos
