### Machine-translated from English.

## The frame of every page

skip-to-content = Saltar al contenido
main-navigation = Principal
title-with-error = Error: { $title }
footer = Quietband aplica el procedimiento de la Resolución 169 de la UIT. No es un sistema oficial de la UIT, y sus plazos son norma de esta instalación.
go-home = Ir a la página de inicio
there-is-a-problem = Hay un problema
home = Inicio
cases = Casos
reports = Informes
orders = Órdenes
terminals = Terminales
authorizations = Autorizaciones
directory = Directorio
audit-log = Auditoría
organisation = Organización
sign-out = Cerrar sesión

## Common words

accept = Aceptar
any = Cualquiera
back = Volver
change = Cambiar
choose = Elija…
confirm = Confirmar
continue = Continuar
email = Correo electrónico
first-page = Primera página
language = Idioma
name = Nombre
never = Nunca
next-page = Página siguiente
no = No
not-stated = Sin indicar
print = Imprimir
register = Registrar
remarks = Observaciones
remarks-optional = Observaciones (opcional)
remove = Quitar
revoke = Revocar
save = Guardar
search = Buscar
status = Estado
bytes =
    { $count ->
        [one] 1 byte
       *[other] { $count } bytes
    }

## Time

due = Plazo
due-in = Vence en { $span }
overdue-by = { $span } de retraso
no-deadline = Sin plazo
minutes = { $count } min
hours = { $count } h
days = { $count } días
time-zone = Zona horaria

## What has just been done

done-accepted = Se ha aceptado la autorización.
done-account-closed = Se ha cerrado la cuenta.
done-acknowledged = Ha acusado recibo. La administración informante puede ver que usted tiene el caso.
done-asked = Se ha pedido a la red que localice la fuente.
done-confirmed = Se ha confirmado la orden.
done-discarded = Se ha eliminado el borrador.
done-filed = Se ha presentado el informe. Esta página es su justificante.
done-granted = Se ha concedido la autorización. Ahora deben aceptarla los responsables de la red.
done-invited = La invitación está en camino.
done-lifted = Se ha levantado la orden.
done-link-sent = Si hay una cuenta con esa dirección, recibirá un enlace. Es válido durante una hora.
done-named = Se ha identificado el terminal.
done-withdrawn = El terminal se ha retirado.
done-goes-on = Se ha pedido al operador que busque de nuevo.
done-ordered = Se ha dado la orden. Queda a la espera de que el CCSR la confirme.
done-password-changed = Se ha cambiado su contraseña y se han cerrado sus demás sesiones.
done-registered = Se ha registrado.
done-removed = Se ha quitado.
done-resolved = El caso está resuelto.
done-revoked = Se ha revocado.
done-ruled-out = Su red queda descartada.
done-saved = Se ha guardado.
done-signed-out = Ha cerrado la sesión.
done-submitted = El borrador está en manos de su administración, a la que se ha avisado.

## Home

what-you-owe = Lo que le corresponde hacer
concerning = Asunto
nothing-owed = No tiene nada pendiente.
waiting-on-others = A la espera de otros
nothing-awaited = Ningún caso abierto está a la espera de otros.
all-cases = Todos los casos
report-interference = Comunicar una interferencia
debt-lift = Levantar o mantener su orden
debt-lift-why = El terminal sigue retenido, aunque su caso está resuelto o ya no le concierne.
debt-draft = Revisar un borrador de informe y presentarlo
debt-authorization = Aceptar una autorización
debt-contact-point = Designar un punto de contacto
gaps-in-directory = Lagunas del directorio
gap = Qué falta
gap-administration = Un punto de contacto (resuelve 4.1)
gap-network = Un punto de contacto permanente (resuelve 5.4)
no-gaps = Todas las administraciones y todas las redes tienen un punto de contacto.

## Cases

case = Caso
case-title = Caso { $reference }
source = Fuente
next-step = Siguiente paso
opened = Apertura
opened-from = Abierto desde (UTC)
opened-to = Abierto hasta (UTC)
search-cases = Referencia, red, terminal o estación interferida
filter-open = Todos los casos abiertos
filter-owing = Pendientes de nosotros
export-csv = Exportar CSV
no-cases = Ningún caso coincide.
latitude = Latitud
longitude = Longitud
frequency-mhz = Frecuencia (MHz)
progress = Progreso
nothing-owed-here = No tiene nada pendiente en este caso
ruled-out-explained = Su red o su terminal no es la fuente. No verá nada más de este caso.
triage-explained = No se está consultando a ninguna red: ninguna podía ser la fuente o todas se han descartado.
acknowledging-admits-nothing = Acusar recibo no supone admitir responsabilidad (Reglamento de Radiocomunicaciones, número 15.35).
acknowledge-for = Acusar recibo en nombre de { $organisation }
nothing-to-acknowledge = No hay nada de lo que acusar recibo
open-case = Abrir el caso
the-report = El informe
whole-report = El informe completo, con sus archivos
tracing-sees-little = La red a la que se pide localizar la fuente solo ve dónde, en qué frecuencia y cuándo.
geolocation = Geolocalización
timeline = Cronología
earlier-entries = Entradas anteriores
network-named = Red { $name }
network-ruled-out = Descartada
party = Parte
acknowledged = Acuse de recibo
owes = Le corresponde
late = Con retraso
is-the-reporter = Presentó el informe

## Steps in a case

search-terminals = Nombre, MMSI, número OMI o dirección OACI
suspected-in-report = Sospechoso según el informe
more-terminals = Hay más. Busque para acotar la lista.
naming-explained = Al identificar este terminal como fuente, lo verá la administración informante y se incorporarán al caso las administraciones que lo autorizaron.
disabling-explained = Una orden de desactivación le impide transmitir hasta que su organización la levante.
takes-no-orders = Esta red no admite órdenes, ya que no tiene un operador que las confirme. Silencie el terminal por otros medios y comuníquelo a la administración informante, o haga que se registre el operador de la red.
outside-any-case = Esta orden no pertenece a ningún caso.
already-silent = Este terminal ya está en silencio, por una orden confirmada el { $time }.
name-and-disable = Identificar y desactivar la transmisión
name-only = Solo identificar
name-another = Identificar otro terminal
withdraw-named = { $name } no es la fuente
withdraw-explained = El terminal sale del caso, igual que toda administración convocada solo por él. Toda orden sobre él sigue vigente hasta que la levante quien la dio.
withdraw-terminal = Retirar el terminal
it-goes-on = Sigue presente
it-goes-on-explained = La interferencia continúa aunque el terminal está en silencio. Se pedirá a su operador que busque de nuevo, y la orden sigue vigente.
ask-to-look-again = Pedir que busquen de nuevo
silence-did-not-help = Su silencio no ha servido
disable-named = Desactivar { $name }
rule-out = Descartarla
rule-out-named = Descartar { $name }
rule-out-explained = Usted declara que ningún terminal de esta red es la fuente. No verá nada más del caso.
rule-out-why = ¿Por qué no es la fuente?
rule-out-why-hint = Lo leerá la administración informante.
ask-network = Consultar a otra red
ask-network-explained = Su operador y su administración notificante verán dónde, en qué frecuencia y cuándo, y nada más del informe.
ask-to-trace = Pedir la localización
close-case = Cerrar el caso
close-case-explained = Solo usted puede cerrar este caso, y reabrirlo si vuelve la interferencia. Las órdenes siguen en vigor hasta que las levanten quienes las dieron.

## Orders

order-number = { $terminal } · n.º { $number }
no-orders = No hay ninguna orden que mostrar.
confirm-disabled = Confirmar que está en silencio
confirm-enabled = Confirmar que está activado
confirm-explained = Confirme solo cuando su CCSR haya ejecutado la orden. Las demás partes confían en ello.
lift = Levantar
lift-order = Levantar la orden
lift-explained = Salvo que otra orden mantenga desactivado el terminal, se indicará a su CCSR que le permita volver a transmitir.
agent-title = Deje que su CCSR ejecute las órdenes por sí mismo
agent-explained = Ejecute esto junto a su sistema de gestión de la red, con un token de CCSR. Verifica cada orden, la entrega a su programa y la confirma.

## Reports

report = Informe
report-title = Informe { $reference }
reference = Referencia
receipt = Justificante
filed = Presentado
filed-reports = Informes presentados
search-reports = Referencia o nombre
no-reports = Ningún informe coincide.
case-opening = El caso se está abriendo
draft = Borrador
drafts = Borradores
no-drafts = No hay borradores.
saved = Guardado
untitled = Sin título
draft-from = De { $organisation }
draft-with = En manos de { $organisation }
draft-is-submitted = Este borrador está en manos de su administración, que puede modificarlo y presentarlo.
draft-is-filed = Su administración ha presentado este informe.
discard-draft = Eliminar el borrador
discard-explained = Se perderá lo que se haya escrito en él.
report-explained = Basta con indicar dónde, en qué frecuencia y cuándo. Podrá revisar sus respuestas antes de que se presente nada.
more-detail = Más detalles, si los tiene
more-detail-explained = Las letras son los puntos del Apéndice 10 del Reglamento de Radiocomunicaciones.
save-for-later = Guardar para más tarde
add-period = Añadir otro periodo
period-start = Inicio del periodo { $number }
period-end = Fin del periodo { $number }
attachments = Archivos
attached = Adjuntos
attached-hint = Desmarque un archivo para excluirlo.
add-files = Añadir archivos
add-files-hint = Gráficos del espectro, registros o grabaciones, de hasta { $megabytes } MiB cada uno.
check-answers = Revisar las respuestas
check-answers-explained = Así se ha interpretado cada valor. Aún no se ha presentado nada.
you-typed = Escrito: { $text }
change-answers = Cambiar las respuestas
filing-explained = Al presentarlo se abre un caso y se envía un correo, a cualquier hora, a los puntos de contacto de cada red consultada.
submitting-explained = Solo una administración puede presentar un informe. Se pedirá a la suya que revise este y lo presente.
file-report = Presentar el informe
send-to-administration = Enviar a su administración

section-essentials = Dónde, qué y cuándo
section-suspect = De quién sospecha
section-description = Qué ocurre y qué solicita
section-interferer = La estación interferente
section-wanted = El transmisor deseado
section-victim = El receptor interferido
section-satellite = Si la estación interferida es un satélite

field-location = Dónde se recibe la interferencia
field-frequency = Frecuencia medida
field-periods = Cuándo se observó
field-time-zone = Zona horaria de estas horas
field-safety = El servicio interferido es un servicio de seguridad
field-carrier-id = ID de portadora
field-nature = Naturaleza de la interferencia
field-method = Método de medición
field-action-requested = Medidas solicitadas
field-station-name = Nombre o identificador
field-measured-at = Fecha y hora de la medición
field-emission = Clase de emisión
field-level = Intensidad de campo o densidad de flujo de potencia (dfp)
field-level-unit = Unidad de ese nivel
field-polarization = Polarización
field-station-class = Clase de estación y naturaleza del servicio
field-area = Ubicación, zona o marcación
field-facility = Instalación de medición
field-assigned-frequency = Frecuencia asignada
field-measured-frequency = Frecuencia medida
field-wanted-level = Nivel en el receptor interferido
field-victim-name = Estación interferida
field-service = Servicio de radiocomunicación
field-bearings = Marcaciones hacia la fuente
field-antenna = Antena
field-satellite-name = Satélite
field-ellipse-centre = Centro de la elipse de geolocalización
field-ellipse-major = Semieje mayor, en km
field-ellipse-minor = Semieje menor, en km
field-ellipse-orientation = Acimut del eje mayor, en grados
mmsi = MMSI
imo-number = Número OMI
icao-address = Dirección OACI
satellite-longitude = Longitud del satélite

hint-position = Latitud y longitud, como 43.358, -8.408 o 43°21'30"N 8°24'30"W.
hint-frequency = Por ejemplo, 28,25 GHz o 28250 MHz.
hint-periods = Por ejemplo, { $example }. Deje el fin en blanco si aún continúa.
hint-network = Si no indica ninguna, se consulta a todas las redes que puedan ser la fuente.
hint-emission = Por ejemplo, 6M00G7W.
hint-bandwidth = Medido o estimado, como 6 MHz.
hint-bearings = Grados respecto del norte verdadero, como 245; 251.
hint-longitude = Por ejemplo, 30 W o -30.

## The audit log

audit-log-explained = Todo lo que su organización ha hecho o en lo que ha sido parte. Las entradas solo pueden añadirse, nunca modificarse ni eliminarse.
what-happened = Qué ocurrió
done-by = Realizado por
from-day = Desde (UTC)
to-day = Hasta (UTC)
no-entries = Ninguna entrada coincide.

## The directory and the registries

networks = Redes
administrations = Administraciones
operators = Operadores
bands = Bandas
operator-and-notifier = Operador, administración notificante
contact-point = Punto de contacto
contact-points = Puntos de contacto
permanent-contact-point = Punto de contacto permanente
itu-symbol = Símbolo UIT
none-given = Ninguno indicado
no-networks = Ninguna red coincide.
no-organisations = No hay ninguna organización.
register-network = Registrar una red
hint-operator = Los operadores se registran en la página de su organización.
terminals-explained = Las ETEM de las redes que usted opera o ha notificado. Una administración necesita el identificador de un terminal para autorizarlo.
terminal-identifier = Identificador del terminal
carried-by = A bordo de
no-terminals = Ningún terminal coincide.
register-terminal = Registrar un terminal
hint-terminal-name = El nombre que le da su CCSR.
authorizations-explained = El permiso de una administración para que funcione un terminal o una flota (resuelve 3). No da visibilidad ni control hasta que lo acepten los responsables de la red.
no-authorizations = No hay autorizaciones.
whole-fleet = Toda la flota
granted-by = Concedida por
valid = Vigencia (UTC)
grant = Conceder
grant-authorization = Conceder una autorización
hint-terminal-identifier = El operador puede facilitárselo. Déjelo en blanco para toda la flota de la red.
first-day = Primer día
hint-first-day = Déjelo en blanco para empezar ahora.
last-day = Último día
hint-last-day = Déjelo en blanco si no tiene fin.
accept-authorization = Aceptar la autorización
accept-explained = Esta administración será parte en cada caso en que se identifique uno de estos terminales, y podrá entonces ordenar que deje de transmitir.
revoke-authorization = Revocar la autorización
revoke-explained = No se le llamará a los casos posteriores de este terminal. En un caso abierto del que ya sea parte, todavía puede darle órdenes.

## The organisation

people = Personas
role = Función
hint-role = Los miembros trabajan en informes, casos y órdenes. Los gestores se ocupan además de las personas, los puntos de contacto y los registros.
invited = Invitación enviada
invite-person = Invitar a una persona
invite-manager = Invitar a un gestor
invite-first-manager = Invitar al primer gestor de { $organisation }
invite-explained = La persona recibe por correo un enlace con el que elige su propia contraseña. Es válido durante 7 días.
send-invitation = Enviar la invitación
cancel-invitation = Cancelar
change-role = Cambiar la función
close-account = Cerrar la cuenta
close-account-explained = Sus sesiones, enlaces y tokens personales dejan de funcionar de inmediato. El registro de auditoría conserva lo que hizo. Se puede volver a invitar a la misma dirección.
has-manager = Tiene gestor
has-no-manager = Aún sin gestor
register-administration = Registrar una administración
register-operator = Registrar un operador
member-state = Estado Miembro
hint-administration-name = Déjelo en blanco para usar el nombre del Estado.
reached-at = Datos de contacto
telephone = Teléfono (opcional)
add-contact-point = Añadir un punto de contacto
contact-point-explained = Los avisos de los casos llegan aquí, a cualquier hora. Todo el que haya iniciado sesión puede verlo en el directorio.
hint-contact-name = Es mejor un puesto siempre atendido que una persona.
no-contact-points = No hay punto de contacto, por lo que los avisos llegan a sus gestores.
remove-contact-point = Quitar el punto de contacto
remove-contact-point-explained = No recibirá más avisos, y los enlaces que se le hayan enviado dejarán de funcionar.
all-tokens = Sesiones y tokens de todos

## Signing in, and one's own account

sign-in = Iniciar sesión
sign-in-ended = Su sesión ha terminado
sign-in-ended-explained = Aún no se ha guardado nada, y lo que escribió se conserva en esta página. Los archivos deben añadirse de nuevo.
sign-in-in-new-tab = Iniciar sesión en otra pestaña
send-again = Después, enviarlo de nuevo
sign-in-with = Iniciar sesión con { $provider }
password = Contraseña
forgot-password = ¿Ha olvidado su contraseña?
choose-password = Elegir una contraseña
choose-new-password = Elegir una contraseña nueva
reset-explained = Le enviaremos un enlace por correo.
send-link = Enviar el enlace
present-password = Contraseña actual
new-password = Contraseña nueva
hint-password = Al menos { $limit } caracteres.
change-password = Cambiar su contraseña
your-account = Su cuenta
profile = Perfil
signing-in = Inicio de sesión
as-the-browser = Según el navegador
second-factor = Segundo factor
second-factor-is-required = Su organización exige una aplicación de autenticación para iniciar sesión.
second-factor-is-optional = Su organización no exige una aplicación de autenticación.
change-rule = Cambiar esta regla
require-second-factor = Todos deben usar una aplicación de autenticación
require-second-factor-hint = Quien no la tenga deberá configurarla para poder continuar. Nunca hace falta para acusar recibo desde el enlace de un correo.
set-up-second-factor = Configurar una aplicación de autenticación
remove-second-factor = Quitar su aplicación de autenticación
scan-code = Escanee esto con una aplicación de autenticación y escriba el código que muestre.
qr-code = Código QR de la clave que figura debajo
or-type-key = O escriba esta clave en la aplicación:
code-from-app = Código de su aplicación de autenticación
or-recovery-code = O uno de sus códigos de recuperación.
recovery-codes = Sus códigos de recuperación
recovery-codes-explained = Cada uno le permite iniciar sesión una vez si pierde el teléfono. Guárdelos en un lugar seguro: no volverán a mostrarse.
recovery-codes-left =
    { $count ->
        [one] Queda { $count } código de recuperación.
       *[other] Quedan { $count } códigos de recuperación.
    }
your-tokens = Sus sesiones y tokens
this-browser = Este navegador
scope = Permite
created = Creación
expires = Caducidad
create-token = Crear un token
token-explained = Un token permite a un programa usar la API GraphQL.
hint-token-name = Para qué sirve, de modo que sepa cuál revocar.
ncmc-networks = Para un CCSR, sus redes
your-new-token = Su nuevo token
token-shown-once = Cópielo ahora. Solo se guarda su hash, por lo que no puede volver a mostrarse.
token-was-shown = Este token se mostró al crearlo y no puede volver a mostrarse. Si no lo copió, revóquelo y cree otro.
revoke-token = Revocar una sesión o un token
revoke-token-explained = Deja de funcionar de inmediato.

## The demo

demo-title = Pruebe Quietband
demo-explained = El terminal de un barco interfiere un radioenlace en tierra. Asuma cada papel por turnos: comunique la interferencia, localice el terminal y siléncielo. Un CCSR simulado confirma las órdenes.
demo-strip = Demostración: todos los datos son ficticios.
demo-switch = Cambiar de papel
demo-no-password = Esto es la demostración: inicie sesión con un solo clic.
demo-mailbox = Buzón
demo-mailbox-explained = Los últimos correos que ha enviado esta demostración, a cualquier destinatario. Ninguno sale de este equipo.
demo-all-mail = Más correos
demo-reporter = Administración informante
demo-reporter-story = Sus radioenlaces sufren la interferencia. Presenta informes e indica cuándo ha cesado.
demo-operator = Punto de contacto del operador
demo-operator-story = El aviso lo despierta; localiza el terminal y puede silenciarlo.
demo-notifier = Administración notificante
demo-notifier-story = Notificó la red de satélites y puede dar órdenes a cualquiera de sus terminales.
demo-authorizer = Administración que autoriza
demo-authorizer-story = Concedió la licencia al terminal del barco y debe velar por que se suprima la interferencia.
demo-competitor = Operador competidor
demo-competitor-story = También se le pide que localice la fuente, y no ve nada de su rival.
demo-bureau = La Oficina
demo-bureau-story = Registra las administraciones y ve las lagunas del directorio.
demo-outsider = Administración ajena
demo-outsider-story = Una administración que no es parte en nada y, por tanto, no ve ningún caso.

## Sign-in services

provider-of-another = Este servicio de inicio de sesión pertenece a otra organización.
identity-taken = Otra cuenta de aquí ya está vinculada a usted en este servicio de inicio de sesión.
issuer-unreadable = Indique solo el emisor, sin /.well-known/ ni parámetros.
sign-in-through-organisation = Iniciar sesión a través de su organización
link-provider = Vincular { $provider }
or-link-provider = O use un servicio de inicio de sesión en lugar de una contraseña:
done-provider-linked = Ya puede iniciar sesión a través de ese servicio.
own-provider = Servicio de inicio de sesión
no-own-provider = Ninguno. Con uno, su personal inicia sesión como en el trabajo, por ejemplo con Microsoft o Google.
own-provider-explained = Registre esta instalación en su proveedor de OpenID Connect como aplicación web, con esta dirección de redirección:
hint-provider-name = La página de inicio de sesión lo muestra a todos, junto al nombre de su organización.
issuer = Emisor
hint-issuer = Para Entra ID: https://login.microsoftonline.com/TENANT-ID/v2.0. Para Google: https://accounts.google.com
client-id = ID de cliente
client-secret = Secreto de cliente
hint-client-secret = No vuelve a mostrarse, así que introdúzcalo cada vez que guarde.
provider-answers = El servicio responde. Para probar el ID de cliente y el secreto, vincule su propia cuenta:
provider-does-not-answer = Nadie puede iniciar sesión a través de este servicio:
SignInChange-PROVIDER_UNLINKED = Servicio de inicio de sesión desvinculado
Event-identity_provider-set = Servicio de inicio de sesión fijado
Event-identity_provider-removed = Servicio de inicio de sesión eliminado
