### Machine-translated from English.

## Rotas, steps and webhooks

on-call = Guardia
rota = Turnos
no-desks = Todavía no explota ninguna red, así que no hay a quién avisar.
no-rota = No hay turnos, así que los avisos van a los puntos de contacto.
on-call-now = De guardia ahora:
nobody = Nadie
rota-gap = Hueco en los turnos
times-are-in = Horas en { $zone }.
earlier = Anteriores
later = Siguientes
change-rota = Cambiar los turnos
rota-explained = En cada capa, las personas se turnan. Si varias capas cubren las mismas horas, está de guardia la última. Para seguir al sol, dé a cada región una capa en su propia zona. Una capa sin nadie se elimina.
layer = Capa { $number }
turn = Turno { $number }
turn-passes = El turno cambia
duty-begins = La guardia empieza a las
duty-ends = Termina a las (vacío: a toda hora)
only-on = Solo estos días (ninguno: todos los días)
overrides = Sustituciones
add-override = Añadir una sustitución
override-explained = Esta persona está de guardia durante ese tiempo, digan lo que digan los turnos.
calendar-feed = Suscripción al calendario
calendar-feed-explained = Suscríbase a una de estas direcciones en su calendario. Quien la tenga puede leer los turnos.
all-shifts = Todos los turnos
your-shifts = Sus propios turnos
reset-feed = Cambiar la dirección del calendario
reset-feed-explained = La dirección anterior deja de funcionar y todos deben suscribirse de nuevo.
escalation = Escalado
change-steps = Cambiar los pasos
steps-explained = Se avisa a cada paso por orden hasta que alguien responde. El que no llega a nadie se salta de inmediato.
then-wait = y se espera { $span }
steps-repeat = Rondas adicionales de esos pasos: { $count }
steps-end-above = Se informa a la administración notificante. Tras una pausa, todo vuelve a empezar.
steps-end-with-managers = Se informa a los responsables. Tras una pausa, todo vuelve a empezar.
step = Paso { $number }
minutes-after-step = Minutos de espera tras el paso { $number }
repeats = Rondas adicionales
hint-repeats = Cuántas veces más se recorren los pasos antes de informar a otros: de 0 a 5.
days-between-drills = Días entre simulacros
hint-drills = Déjelo vacío para no programar ninguno.
next-drill = Próximo simulacro:
webhooks = Webhooks
webhook-url = Dirección
no-webhooks = Ninguno. Añada uno para recibir avisos por PagerDuty o por una pasarela propia.
add-webhook = Añadir un webhook
remove-webhook = Eliminar este webhook
webhook-explained = Cada aviso que deba despertar a alguien se envía también aquí, con su nombre y el enlace para responder. Inicie un simulacro para probarlo.
webhook-secret = El secreto del webhook
webhook-secret-explained = Su pasarela comprueba con él la firma de cada llamada (Standard Webhooks). Solo se muestra una vez.
mail-bounces = El correo rebota
bounce-explained = El correo a { $address } ha rebotado, así que ningún paso espera su respuesta.
clear-bounce = Vuelve a funcionar
debt-rota = Completar los turnos

## Calls and deliveries

call = Llamada
calls = Llamadas
no-calls = No ha habido solicitudes urgentes ni simulacros.
paged = Para
began = Inicio
called-by = De
request = Solicitud
answer = Respuesta
request-urgently = Solicitud urgente
request-urgently-explained = Avisa al punto de contacto permanente de la red, a cualquier hora, hasta que alguien responda (resuelve 5.4). Es para una red que haya notificado o en la que haya autorizado terminales.
hint-request = Qué necesita y cómo localizarle.
page-now = Avisar ahora
start-drill = Iniciar un simulacro
drill-explained = Esto es una prueba. No ha ocurrido nada. Solo se registra cuánto tarda la respuesta.
take-it-up = Me encargo
still-on-it = Seguimos en ello
case-stands-still = Este caso no avanza, así que se está avisando a su guardia.
answered-after = Respondida en { $span }
unanswered = Sin respuesta
being-paged = Avisando
done-call-answered = Respondida. Los avisos han cesado.
done-paging = Se está avisando al punto de contacto permanente.
debt-call = Responder a una llamada
deliveries = Envíos
notice = Aviso
no-pages = No se ha enviado nada.

## Mail that comes in

mail = Correo
no-mail = No ha llegado ningún correo.
sender = Remitente
received = Recibido
own-words = Texto
original = Original
replies-by-mail = Respuestas por correo
place-mail = Añadirlo al caso
place-mail-explained = La dirección del remitente puede falsificarse. Si añade este correo, las demás partes verán su texto y sus archivos, en su nombre.
discard-mail = Descartar
done-mail-placed = El correo se ha añadido al caso.
done-mail-discarded = El correo ha salido de la cuarentena. Se sigue conservando.
debt-mail = Clasificar el correo en cuarentena ({ $count })

## In mail that goes out

mail-bundle-subject = { $subject } ({ $count } a la vez)
mail-reply-to-acknowledge = O responda a este correo empezando con la palabra RECIBIDO.
mail-reply-joins-case = Lo que escriba en una respuesta, y lo que adjunte, se muestra a las demás partes.
mail-still-on-it = Si sigue trabajando en ello, indíquelo con una pulsación:
mail-answer-call = Responda con una pulsación:
mail-open-call = Ir a la llamada:
mail-open-rota = Ver los turnos:

## Refusals

person-not-yours = Elija un punto de contacto o una cuenta activa de su propia organización.
person-of-another-step = Solo un paso cuyo destino es PERSON nombra a una persona.
span-too-long = Puede durar como máximo { $limit } días.
clock-unreadable = Escriba una hora, como 09:00.
webhook-url-unreadable = Escriba una dirección que empiece por https://.
webhook-not-public = Un webhook debe usar https y una dirección pública, salvo que quien aloja esta instalación permita otra.
forbidden-urgent-request = Solo puede avisar a la red una administración que la haya notificado o haya autorizado terminales en ella. Las demás presentan un informe.
forbidden-drill = Solo pueden iniciar un simulacro la propia organización o la administración notificante de su red.
network-without-operator = Esta red no tiene operador ni, por tanto, punto de contacto permanente.
call-needs-no-answer = Esta llamada ya no necesita respuesta.
case-not-yours = Elija un caso en el que siga siendo parte.
mail-not-quarantined = Este correo no está en cuarentena.

## Choices and events

Rotation-DAILY = Cada día
Rotation-WEEKLY = Cada semana
Weekday-MONDAY = lun
Weekday-TUESDAY = mar
Weekday-WEDNESDAY = mié
Weekday-THURSDAY = jue
Weekday-FRIDAY = vie
Weekday-SATURDAY = sáb
Weekday-SUNDAY = dom
StepTarget-ON_CALL = Quien esté de guardia
StepTarget-CONTACT_POINTS = Los puntos de contacto
StepTarget-MANAGERS = Los responsables
StepTarget-PERSON = Alguien que ya no está
CallKind-CASE = Caso
CallKind-URGENT_REQUEST = Solicitud urgente
CallKind-DRILL = Simulacro
PageStatus-PENDING = Pendiente
PageStatus-SENT = Enviado
PageStatus-DROPPED = Ya no hacía falta
PageStatus-FAILED = Fallido
AttemptOutcome-ACCEPTED = Aceptado
AttemptOutcome-DEFERRED = Aplazado
AttemptOutcome-REFUSED = Rechazado
AttemptOutcome-BOUNCED = Rebotado
MailStatus-WAITING = Aún sin leer
MailStatus-PLACED = En su caso
MailStatus-ANSWERED = Respondió a una llamada
MailStatus-DRAFTED = Convertido en borrador
MailStatus-QUARANTINED = En cuarentena
MailStatus-DISCARDED = Descartado
MailStatus-AUTOMATIC = Automático
QuarantineReason-UNKNOWN_SENDER = Responde a un aviso suyo, pero desde una dirección que no es suya
QuarantineReason-NO_REPLY_TOKEN = No se envió a la dirección de respuesta de un aviso
QuarantineReason-NO_CASE = El aviso al que responde no lleva a un caso suyo concreto
QuarantineReason-TOO_LARGE = Era demasiado grande y solo se conserva su principio
Event-call-begun = Llamada iniciada
Event-call-answered = Llamada respondida
Event-call-unanswered = Nadie respondió
Event-rota-set = Turnos fijados
Event-rota-override_added = Sustitución añadida
Event-rota-override_removed = Sustitución eliminada
Event-rota-handed_over = Relevo de guardia
Event-rota-gap_found = Hueco detectado en los turnos
Event-rota-feed_reset = Dirección del calendario cambiada
Event-escalation-set = Pasos de escalado fijados
Event-webhook-added = Webhook añadido
Event-webhook-removed = Webhook eliminado
Event-address-bounced = Correo rebotado
Event-address-cleared = La dirección vuelve a funcionar
Event-mail-placed = Respuesta por correo
Event-mail-drafted = Correo convertido en borrador
Event-mail-quarantined = Correo en cuarentena
Event-mail-discarded = Correo descartado
preview-rota = Vista previa

## Mail that needs a look

MailStatus-DUPLICATE = Ya había llegado
Event-mail-redacted = Respuesta por correo, sin su enlace privado
Notice-MAIL_QUARANTINED = Correo en cuarentena
Notice-MAIL_QUARANTINED-subject = Un correo espera en cuarentena
Notice-MAIL_QUARANTINED-body = Ha llegado un correo que ninguna parte ha visto. Alguien de { $organisation } debe añadirlo a un caso o descartarlo.
mail-open-mail = Lea el correo:
quoted-lines = Texto citado ({ $count } líneas)

## Changes to a rota

rota-changes-at = El nuevo turno de guardias empieza
rota-changes-at-explained = La guardia actual sigue hasta su fin. Para poner antes a otra persona de guardia, añada una sustitución.
stand-in-left-behind = Las guardias han cambiado desde que se anotó esta sustitución, y la sustitución no se ha movido. Si las horas ya no son correctas, quítela y añádala de nuevo.
Notice-STAND_IN_LEFT_BEHIND = Guardias cambiadas bajo una sustitución
Notice-STAND_IN_LEFT_BEHIND-subject = Revise una sustitución: las guardias han cambiado
Notice-STAND_IN_LEFT_BEHIND-body = Las guardias de { $organisation } han cambiado, y una sustitución no se ha movido con ellas. La persona ausente puede estar ahora de guardia. Revise las horas.
Event-rota-override_left_behind = Guardias cambiadas bajo una sustitución
