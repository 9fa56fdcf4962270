### Machine-translated from English.

## The values of each enumeration, and the names of things.

CaseStatus-TRIAGE = Por asignar
CaseStatus-TRACING = En localización
CaseStatus-IDENTIFIED = Terminal identificado
CaseStatus-MITIGATING = Orden dada
CaseStatus-SILENCED = Terminal en silencio
CaseStatus-RESOLVED = Resuelto
CaseStatus-RULED_OUT = Descartado
CaseStatus-RESTRICTED = Terminal restringido

PartyRole-OPERATOR = Operador
PartyRole-NOTIFYING_ADMINISTRATION = Administración notificante
PartyRole-AUTHORIZING_ADMINISTRATION = Administración que autoriza
PartyRole-CONCERNED_ADMINISTRATION = Administración interesada
PartyRole-VICTIM_OPERATOR = Operador de la víctima

Mitigation-TRANSMITTING = Sin orden vigente
Mitigation-ORDERED = A la espera del CCSR
Mitigation-SILENCED = En silencio
Mitigation-RESTRICTED = Restringido

Outcome-ELIMINATED = La interferencia ha cesado
Outcome-REDUCED = Reducida a un nivel aceptable
Outcome-NOT_AN_ESIM = La fuente no era una ETEM
Outcome-WITHDRAWN = Informe retirado
Outcome-NO_PROTECTION = No puede reclamarse protección

DutyKind-ACKNOWLEDGE = Acusar recibo
DutyKind-TRACE = Localizar el terminal
DutyKind-REMOVE_INTERFERENCE = Suprimir la interferencia
DutyKind-CARRY_OUT_ORDER = Ejecutar la orden
DutyKind-CONFIRM_RESULT = Indicar si ha cesado la interferencia
DutyKind-TRIAGE = Elegir a qué red consultar
DutyKind-ANSWER_MUTE_TEST = Decir qué mostró la prueba de silencio
DutyKind-ANSWER_REQUEST = Responder a una solicitud
DutyKind-TAKE_UP_REQUEST = Hacerse cargo de una solicitud
DutyKind-ASSIST = Prestar asistencia a las partes

OrderAction-DISABLE_TRANSMISSION = Desactivar la transmisión
OrderAction-ENABLE_TRANSMISSION = Activar la transmisión
OrderAction-MUTE_TEST = Prueba de silencio
OrderAction-REDUCE_POWER = Reducir la potencia
OrderAction-AVOID_BAND = Evitar una banda
OrderAction-KEEP_OUT = No transmitir en una zona
OrderAction-END_RESTRICTION = Poner fin a una restricción

OrderStatus-ISSUED = Emitida
OrderStatus-DELIVERED = Entregada
OrderStatus-CONFIRMED = Confirmada
OrderStatus-LIFTED = Levantada
OrderStatus-SUPERSEDED = Sustituida
OrderStatus-REFUSED = Rechazada

OrganisationKind-ADMINISTRATION = Administración
OrganisationKind-OPERATOR = Operador
OrganisationKind-BUREAU = Oficina

EsimKind-MARITIME = Barco
EsimKind-AERONAUTICAL = Aeronave
EsimKind-LAND = Vehículo

AuthorizationStatus-GRANTED = Aún sin aceptar
AuthorizationStatus-ACCEPTED = Aceptada
AuthorizationStatus-REVOKED = Revocada

Role-MANAGER = Gestor
Role-MEMBER = Miembro

Language-EN = English
Language-ES = Español
Language-FR = Français

TokenScope-FULL = Todo lo que puedo hacer
TokenScope-READ_ONLY = Solo lectura
TokenScope-NCMC = CCSR: enviar posiciones y responder a órdenes
TokenScope-SESSION = Navegador
TokenScope-HALF_SESSION = Inicio de sesión sin terminar
TokenScope-KNOWN_BROWSER = Navegador conocido

SignInChange-PASSWORD_SET = Contraseña establecida
SignInChange-SECOND_FACTOR_ENROLLED = Aplicación de autenticación configurada
SignInChange-SECOND_FACTOR_REMOVED = Aplicación de autenticación retirada
SignInChange-RECOVERY_CODE_USED = Código de recuperación usado
SignInChange-PROVIDER_LINKED = Servicio de inicio de sesión vinculado

VictimService-FIXED = Servicio fijo
VictimService-MOBILE = Servicio móvil
VictimService-GSO_FIXED_SATELLITE = Fijo por satélite, OSG
VictimService-NON_GSO_FIXED_SATELLITE = Fijo por satélite, no OSG
VictimService-MSS_FEEDER_LINK = Enlace de conexión del servicio móvil por satélite
VictimService-ESIM = ETEM receptora
VictimService-OTHER = Otro

Polarization-HORIZONTAL = Horizontal
Polarization-VERTICAL = Vertical
Polarization-LEFT_HAND_CIRCULAR = Circular levógira
Polarization-RIGHT_HAND_CIRCULAR = Circular dextrógira
Polarization-OTHER = Otra

LevelUnit-DBW_PER_SQUARE_METRE = dB(W/m²)
LevelUnit-DBW_PER_SQUARE_METRE_PER_MHZ = dB(W/(m²·MHz))
LevelUnit-DBUV_PER_METRE = dB(µV/m)
LevelUnit-DBW = dBW
LevelUnit-DBM = dBm

Notice-CASE_OPENED = Aviso del caso
Notice-REMINDER = Recordatorio
Notice-ESCALATION = Aviso de falta de respuesta
Notice-TRIAGE_NEEDED = Solicitud de asignación
Notice-TERMINAL_IDENTIFIED = Aviso de terminal identificado
Notice-TERMINAL_WITHDRAWN = Aviso de un terminal retirado
Notice-PARTY_RELEASED = Aviso de salida del caso
Notice-TERMINAL_SILENCED = Aviso de silencio
Notice-TERMINAL_FREED = Aviso de que el terminal puede transmitir
Notice-INTERFERENCE_PERSISTS = Aviso de que la interferencia continúa
Notice-CASE_RESOLVED = Aviso de caso resuelto
Notice-ORDER_ISSUED = Aviso de una orden
Notice-ORDER_OVERDUE = Aviso de una orden fuera de plazo
Notice-DRAFT_SUBMITTED = Aviso de un borrador
Notice-DRAFT_FILED = Aviso de un borrador presentado
Notice-DRAFT_DISCARDED = Aviso de un borrador descartado
Notice-INVITATION = Invitación
Notice-PASSWORD_RESET = Enlace para la contraseña

bandwidth = Ancho de banda
confirm-by = Plazo de confirmación
frequency = Frecuencia
issued-by = Dada por
network = Red
order = Orden
outcome = Resultado
period = Periodo
place = Lugar
reported-by = Comunicado por
safety-service = Servicio de seguridad
still-going-on = aún continúa
terminal = Terminal
yes = Sí
you-owe = Le corresponde
name-and-value = { $name }: { $value }

ErrorCode-UNAUTHENTICATED = No ha iniciado sesión
ErrorCode-FORBIDDEN = No puede hacer esto
ErrorCode-NOT_FOUND = No encontrado
ErrorCode-INVALID_INPUT = Hay un error en la solicitud
ErrorCode-CONFLICT = Esto ya no es posible
ErrorCode-LIMIT_EXCEEDED = Se ha alcanzado un límite
ErrorCode-UNAVAILABLE = No disponible en este momento

## Entries of the audit log, by their type.

Event-report-filed = Informe presentado
Event-report-amended = Informe modificado
Event-draft-saved = Borrador guardado
Event-draft-submitted = Borrador enviado
Event-draft-filed = Borrador presentado
Event-draft-discarded = Borrador eliminado
Event-attachment-uploaded = Archivo subido
Event-case-opened = Caso abierto
Event-case-network_asked = Localización solicitada a una red
Event-case-network_named = Red señalada en el informe
Event-case-party_joined = Parte incorporada
Event-case-party_released = Parte liberada
Event-case-acknowledged = Acuse de recibo
Event-case-deadline_missed = Plazo incumplido
Event-case-terminal_identified = Terminal identificado
Event-case-terminal_withdrawn = Terminal retirado
Event-case-network_ruled_out = Red descartada
Event-case-triage_needed = Asignación necesaria
Event-case-mitigation_changed = Cambio de estado del terminal
Event-case-interference_persists = La interferencia continúa
Event-case-remark_added = Observación
Event-case-resolved = Caso resuelto
Event-case-terminal_suspected = El rastreo apunta a un terminal
Event-case-suspicion_dropped = El rastreo ya no apunta a un terminal
Event-case-terminal_ruled_out = Terminal descartado
Event-case-mute_test_begun = Prueba de silencio iniciada
Event-case-mute_test_cut_short = Prueba de silencio acortada
Event-case-mute_test_answered = Resultado de la prueba de silencio
Event-case-order_requested = Orden pedida
Event-case-order_breached = Transmisión contra una orden
Event-case-report_taken_in = Informe incorporado al caso
Event-case-reopened = Caso reabierto
Event-case-duty_lapsed = Plazo vencido en silencio
Event-case-direct_dealing_set = Trato directo
Event-case-message_posted = Mensaje
Event-case-note_added = Nota interna
Event-case-responsibility_denied = Responsabilidad negada
Event-case-information_requested = Información solicitada
Event-case-information_given = Información facilitada
Event-case-information_declined = Información denegada
Event-order-issued = Orden dada
Event-order-delivered = Orden recibida por el CCSR
Event-order-confirmed = Orden confirmada
Event-order-overdue = Orden fuera de plazo
Event-order-lifted = Orden levantada
Event-order-superseded = Orden sustituida
Event-order-refused = Orden rechazada
Event-page-sent = Aviso enviado
Event-page-failed = Aviso no entregado
Event-page-unreachable = Nadie a quien avisar
Event-organisation-registered = Organización registrada
Event-organisation-second_factor_set = Regla del segundo factor establecida
Event-network-registered = Red registrada
Event-contact_point-added = Punto de contacto añadido
Event-contact_point-removed = Punto de contacto eliminado
Event-esim-registered = Terminal registrado
Event-authorization-granted = Autorización concedida
Event-authorization-accepted = Autorización aceptada
Event-authorization-revoked = Autorización revocada
Event-account-invited = Persona invitada
Event-account-role_changed = Función cambiada
Event-account-disabled = Cuenta cerrada
Event-account-profile_updated = Perfil actualizado
Event-account-reset_requested = Restablecimiento de contraseña solicitado
Event-account-sign_in_changed = Forma de iniciar sesión cambiada
Event-account-signed_in = Sesión iniciada
Event-token-created = Token creado
Event-token-revoked = Fin de un token o una sesión
