### Machine-translated from English.

## Why a request was refused. Each says what is wrong and, where it can, what to do.

unauthenticated = Inicie sesión o envíe un token válido como "Authorization: Bearer TOKEN".
not-found = Esto no existe o no corresponde a su organización.
unavailable = Quietband no ha podido terminar a tiempo. Puede volver a intentarlo sin riesgo.

## Who may do it

forbidden-scope = Este token o enlace no lo permite.
forbidden-role = Solo un gestor de su organización puede hacer esto.
forbidden-organisation = Su tipo de organización no puede hacer esto.
forbidden-filing = Solo una administración presenta informes. Un operador envía un borrador a su administración.
forbidden-other-organisation = Ninguna organización puede actuar en nombre de otra.
forbidden-has-manager = Esta organización tiene un gestor y ya se ocupa de sus propias cuentas.
forbidden-not-reporter = Solo la administración que presentó el informe puede hacer esto.
forbidden-own-report = Usted presentó este informe, por lo que no tiene que acusar recibo.
forbidden-not-tracer = Solo el operador o la administración notificante de una red pueden hacer esto.
forbidden-order = Una orden la da el operador del terminal o su administración notificante; o una administración que lo haya autorizado, en un caso o dentro de su propia jurisdicción.
forbidden-not-issuer = Solo la organización que dio una orden puede levantarla.
forbidden-not-ncmc = Solo el CCSR de la red, o su operador, puede responder a una orden.
forbidden-own-grant = Debe aceptarla el operador o la administración notificante de la red.
forbidden-not-grantor = Solo la administración que concedió una autorización puede revocarla.

## The present state

already-registered = «{ $name }» ya figura en el registro.
case-resolved = Este caso está resuelto.
case-ruled-out = Su red ha quedado descartada en este caso.
draft-changed = Alguien ha modificado este borrador desde que usted lo revisó. Revíselo de nuevo.
draft-overtaken = Otra persona ha guardado este borrador desde que usted lo abrió. Lo suyo aún no se ha guardado: guarde de nuevo para sustituir su versión.
draft-filed = Este borrador se ha presentado y ya no puede modificarse.
draft-submitted = Este borrador ya está en manos de su administración.
email-taken = Ya hay una cuenta con esta dirección.
key-reused = Esta clave de idempotencia se usó con otros datos. Use una clave nueva para cada solicitud nueva.
last-manager = Toda organización necesita un gestor. Nombre antes a otra persona.
network-already-asked = Ya se está consultando a esa red.
network-has-suspect = Se ha identificado un terminal de esta red. Retírelo antes de descartar la red.
order-already-holds = Ya ha dado la misma orden a este terminal.
order-holds-nothing = Esta orden no obliga a ningún terminal, así que no hay nada que levantar.
order-overtaken = Esta orden se ha levantado o ha sido sustituida por otra posterior. No la ejecute.
second-factor-present = Ya hay una aplicación de autenticación configurada. Quítela primero.
terminal-already-named = Este terminal ya se ha identificado.
terminal-not-silent = Ningún terminal identificado está aún en silencio, o usted ya lo ha comunicado.

## Values

required = Este dato es obligatorio.
choose-one = Elija una de estas opciones.
date-unreadable = Indique una fecha, como 2026-01-24.
too-long = Use como máximo { $limit } caracteres.
too-many = Se admiten como máximo { $limit }.
control-character = Quite de este texto los caracteres de control invisibles.
out-of-range = Indique un valor entre { $low } y { $high }.
number-unreadable = Indique un número, como 28,25 o 28.25.
number-ambiguous = Puede significar { $one } o { $other }. Escríbalo sin separador de miles o con un decimal más.
bearings-ambiguous = Puede ser una marcación o dos. Si son dos, escriba { $one }; { $other }.
frequency-unreadable = Indique una frecuencia con su unidad, como 28,25 GHz o 28250 MHz.
bandwidth-unreadable = Indique un ancho de banda con su unidad, como 6 MHz o 180 kHz.
not-radio = Indique un valor mayor que cero y de hasta 3000 GHz.
position-unreadable = Indique la latitud y la longitud, como 43.358, -8.408 o 43°21'30"N 8°24'30"W.
position-off-the-globe = La latitud llega hasta 90° y la longitud hasta 180°. La latitud va primero.
longitude-unreadable = Indique una longitud de hasta 180°, como 30 W o -30.
minor-axis-longer = El eje menor no puede ser más largo que el eje mayor.
designator-unreadable = Indique una denominación de emisión, como 6M00G7W o G7W.
level-without-unit = Elija la unidad de este nivel.
period-required = Indique cuándo empezó la interferencia.
time-unreadable = Indique una fecha y una hora en formato de 24 horas, como 2026-01-24 13:00.
time-is-range = Esto parece un inicio y un fin. Indique el fin en su propio campo; para un desfase horario, escriba UTC-3.
date-ambiguous = Puede ser { $one } o { $other }. Escriba primero el año.
time-without-zone = Indique la zona horaria: añada Z para UTC o un desfase como +01:00, o asigne una zona horaria al informe.
time-repeated = Esta hora se dio dos veces, al atrasarse los relojes. Añada { $one } para la primera o { $other } para la segunda.
time-skipped = Esta hora no existió, porque se adelantaron los relojes.
time-in-future = Esto corresponde a { $time }, que está en el futuro. Compruebe la fecha y la zona horaria.
time-in-past = Indique un momento futuro.
ends-before-start = El fin no puede ser anterior al inicio.
zone-unknown = Indique una zona horaria por su nombre IANA, como Europe/Madrid o UTC.
mmsi-unreadable = Un MMSI tiene nueve cifras.
imo-unreadable = Un número OMI tiene siete cifras.
icao-unreadable = Una dirección OACI tiene seis cifras hexadecimales, como F00169.
email-unreadable = Indique solo una dirección de correo electrónico, como desk@example.org.
telephone-unreadable = Indique un número con su indicativo de país, como +1 202 555 0169.
symbol-unknown = Este no es el símbolo UIT de un Estado Miembro. Francia es F y los Países Bajos, HOL.
symbol-is-iso = Este es un código ISO. El símbolo UIT de { $name } es { $symbol }.
bands-unreadable = Indique cada banda por sus límites, el inferior primero, como 27,5-29,5 GHz; 17,7-19,7 GHz.
network-unknown = Esa red no figura en el directorio.
network-not-yours = Elija una de sus propias redes.
network-not-in-case = Elija una red suya a la que se esté consultando en este caso.
operator-not-yours = Elija un operador que dependa de su administración.
contact-point-of-operator = El punto de contacto permanente de una red lo introduce su operador.
terminal-not-in-case = Elija un terminal de una red suya a la que se esté consultando en este caso.
terminal-not-named = Elija un terminal suyo que se haya identificado en este caso.
terminal-not-on-network = Esta red no tiene ese terminal.
order-terminal-not-named = Este terminal no se ha identificado en el caso.
order-enable-by-lifting = Para activar un terminal o poner fin a una restricción, levante la orden correspondiente.
attachment-unknown = Su organización no ha subido ese archivo.
upload-empty = El archivo está vacío.
upload-interrupted = El archivo no ha llegado completo. Envíelo de nuevo.
first-account-is-manager = La primera cuenta de otra organización debe ser la de un gestor.
token-scope = Elija FULL, READ_ONLY o NCMC.
token-outlives = Un token no puede durar más que el que lo crea, que caduca el { $time }.
token-networks = El token de un CCSR necesita al menos una red; los demás tokens no admiten ninguna.

## Doubts that do not stop a report

warning-no-protection = Una ETEM receptora no puede reclamar protección frente a sistemas no OSG, enlaces de conexión de radiodifusión por satélite ni servicios terrenales (resuelve 1.1.8, 1.1.9 y 1.2.1).
warning-outside-uplink = Las ETEM transmiten en 27,5–30 GHz, y esto queda fuera de esa banda. Si no indica una red, no se preguntará a ninguna y el caso quedará a su espera.
warning-imo-check-digit = El dígito de control de este número OMI no coincide. Puede haber una cifra errónea.

## Signing in

sign-in-wrong = La dirección o la contraseña no son correctas.
sign-in-expired = Ha pasado demasiado tiempo. Inicie sesión de nuevo.
password-wrong = Esta no es su contraseña actual.
password-too-short = Use al menos { $limit } caracteres. Unas cuantas palabras sin relación entre sí dan buen resultado.
code-wrong = Este código es incorrecto o ya se ha usado. Espere al siguiente o use un código de recuperación.
link-spent = Este enlace ha caducado o ya se ha usado.
form-expired = Este formulario procede de otro sitio, o su navegador no ha conservado sus cookies. Vuelva atrás, recargue la página e inténtelo de nuevo.
provider-failed = El servicio de inicio de sesión no ha confirmado su identidad. Inténtelo de nuevo o use su contraseña.
provider-no-account = Ninguna cuenta de aquí está vinculada a usted en este servicio de inicio de sesión. Entre con su contraseña, o abra su invitación, y vincule allí el servicio.

## Requests

request-not-json = Envíe la solicitud como application/json.
request-malformed = Esto no es una solicitud GraphQL: { $cause }
mutation-by-get = Envíe las mutaciones por POST.
string-unclosed = A una cadena de la consulta le faltan las comillas de cierre.
field-unknown = { $kind } no tiene ese campo.
type-wrong = Se esperaba un valor de tipo { $kind }.
choice-unknown = Se esperaba uno de estos valores: { $choices }.
cursor-malformed = Indique un cursor devuelto por una página anterior.
event-type-unknown = No existe el tipo de evento «{ $name }».
key-malformed = Una clave de idempotencia tiene de 1 a { $limit } bytes de texto.

## Limits

limit-request = Una solicitud puede tener como máximo { $limit } bytes.
limit-attachment = Un archivo puede tener como máximo { $limit } bytes.
limit-depth = Una consulta puede tener una profundidad máxima de { $limit }.
limit-complexity = Una consulta puede tener una complejidad máxima de { $limit }. Pida menos filas o campos.
limit-page = Una página puede tener como máximo { $limit } filas.
limit-rate = El límite es de { $limit } solicitudes por segundo. Espere un momento.
limit-sign-in = Ha habido demasiados intentos. Espere unos minutos.
limit-requests = Quietband está ocupado. Atiende { $limit } solicitudes a la vez, y la mitad de un mismo cliente. Inténtelo de nuevo en un momento.
limit-large-requests = Quietband está ocupado. Admite { $limit } solicitudes grandes a la vez, y la mitad de una misma organización. Inténtelo de nuevo en un momento.
file-only-for-positions = Este archivo es demasiado grande para todo lo que no sea importar posiciones.
upload-parameters = No se puede leer la dirección de la subida: { $cause }
