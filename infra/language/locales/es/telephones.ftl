### Machine-translated from English.

## Channels

Channel-MAIL = Correo
Channel-WEBHOOK = Webhook
Channel-SMS = SMS
Channel-VOICE = Llamada de voz
Channel-PAGER_DUTY = PagerDuty
channel-not-set-up = { $channel } (sin configurar)
channels-of-step = Canales del paso { $number }
channels-explained = Un paso sin ningún canal marcado los usa todos. La persona a la que no llegan sus canales recibe un correo.
AttemptOutcome-DELIVERED = Entregado o descolgado
AttemptOutcome-UNDELIVERED = No entregado o no descolgado
AttemptOutcome-ANSWERED = Respondido
add-pager-duty = Añadir PagerDuty
pager-duty-explained = En PagerDuty, añada una integración Events API v2 a un servicio y copie aquí su clave. Cada alerta lleva un enlace para acusar recibo. Hacerlo solo en PagerDuty no informa a las demás partes.
integration-key = Clave de integración
integration-key-unreadable = Indique las 32 letras y cifras de una clave de integración de Events API v2.
pager-duty-url = URL de integración (opcional)
hint-pager-duty-url = Para una cuenta en Europa: https://events.eu.pagerduty.com/v2/enqueue
Notice-ALERT_RESOLVED = Alerta resuelta
Notice-ALERT_RESOLVED-subject = Ya no hace falta responder
Notice-ALERT_RESOLVED-body = { $organisation } ya no tiene que responder a esta alerta.

## Numbers

telephones = Teléfonos
telephone-number = Número de teléfono
telephones-explained = Un número confirmado recibe un SMS y una llamada de voz por cada aviso que deba despertar a alguien, salvo que el paso elija otros canales.
no-telephone-service = Esta instalación no puede enviar SMS ni hacer llamadas de voz. Pida a quien la aloja que conecte una cuenta de Twilio.
set-telephone = Indicar un número
send-code-by = Enviar el código por
send-code = Enviar el código
send-another-code = Enviar otro código
enter-code = Introducir el código
code-from-telephone = Las seis cifras que recibió el teléfono
awaits-its-code = { $number } no se usa hasta que se confirme.
done-telephone-confirmed = El número está confirmado. Inicie un simulacro para oírlo sonar.
code-by-telephone = Elija SMS o llamada de voz.
limit-codes = Una persona puede recibir { $limit } códigos al día. Inténtelo mañana.
telephone-code-wrong = Este no es el código enviado.
telephone-code-spent = El código ha caducado o se ha introducido mal demasiadas veces. Pida otro.
Notice-TELEPHONE_CODE = Código para un teléfono
Notice-TELEPHONE_CODE-subject = Confirme su número de teléfono
Notice-TELEPHONE_CODE-body = { $organisation } quiere avisarle en este número.
Event-telephone-entered = Número de teléfono indicado
Event-telephone-confirmed = Número de teléfono confirmado
Event-telephone-removed = Número de teléfono eliminado

## What a telephone says

telephone-code-is = Su código de Quietband es { $code }.
sms-reply-to-acknowledge = Responda { $code } para acusar recibo.
sms-not-understood = Quietband: su respuesta no acusa recibo y nadie la lee. Para acusar recibo, envíe solo las cinco cifras del aviso o abra su enlace.
voice-press-to-acknowledge = Pulse { $key } para acusar recibo.
telephone-answer-recorded = Quietband ha registrado su respuesta. Gracias.
Event-page-answered = Respondido por teléfono

## The daily cap

telephones-capped-until = Se ha alcanzado el tope diario. No saldrá ningún SMS ni llamada de voz hasta
debt-telephone-cap = Haga que alguien vigile el buzón
cap-of-installation = El tope es el de toda la instalación. Quien la aloja puede subirlo.
cap-of-organisation = El tope es el de su organización. Quien aloja la instalación puede subirlo.
Notice-TELEPHONE_CAP_REACHED = Tope diario de SMS y llamadas alcanzado
Notice-TELEPHONE_CAP_REACHED-subject = Sus teléfonos no volverán a sonar hoy
Notice-TELEPHONE_CAP_REACHED-body = Se ha alcanzado el tope de hoy de SMS y llamadas de voz. El personal de { $organisation } recibe un correo en su lugar, así que haga que alguien vigile el buzón.
Event-telephone-cap_reached = Tope diario de SMS y llamadas alcanzado
