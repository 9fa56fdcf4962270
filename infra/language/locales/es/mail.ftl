### Machine-translated from English.

## Mail. $organisation is the recipient's own.

Notice-CASE_OPENED-subject = Interferencia comunicada: acuse recibo, por favor
Notice-CASE_OPENED-body = Una administración informa de una interferencia que puede proceder de una ETEM de la que responde { $organisation } en virtud de la Resolución 169 (resuelve 4 y 5.4).
Notice-REMINDER-subject = Plazo vencido: acuse recibo, por favor
Notice-REMINDER-body = { $organisation } no ha acusado recibo de este caso y el plazo ha vencido.
Notice-ESCALATION-subject = Un punto de contacto permanente no ha respondido
Notice-ESCALATION-body = El punto de contacto permanente de una red notificada por { $organisation } no ha acusado recibo de este caso a tiempo. Por favor, comuníquese con él por otra vía (resuelve 5.4).
Notice-TRIAGE_NEEDED-subject = Su informe requiere una decisión
Notice-TRIAGE_NEEDED-body = No se está consultando a ninguna red sobre este informe: ninguna podía ser la fuente o todas se han descartado. Elija a qué red consultar o cierre el caso.
Notice-TERMINAL_IDENTIFIED-subject = Se ha identificado un terminal
Notice-TERMINAL_IDENTIFIED-body = Se ha identificado un terminal como fuente de esta interferencia. Las administraciones que lo autorizan y su administración notificante deben ahora suprimirla o reducirla (resuelve 4.2).
Notice-TERMINAL_WITHDRAWN-subject = Se señaló un terminal por error
Notice-TERMINAL_WITHDRAWN-body = La red ha retirado un terminal que había señalado. El motivo figura en el caso.
Notice-PARTY_RELEASED-subject = Su terminal no es la fuente
Notice-PARTY_RELEASED-body = { $organisation } ya no tiene nada pendiente en este caso. Toda orden que haya dado sigue en vigor hasta que la levante.
Notice-TERMINAL_SILENCED-subject = El terminal está en silencio: ¿ha cesado la interferencia?
Notice-TERMINAL_SILENCED-body = El centro de control de la red ha confirmado que el terminal ya no transmite. Por favor, compruebe su estación e indique en el caso si ha cesado la interferencia.
Notice-TERMINAL_FREED-subject = Ninguna orden obliga al terminal
Notice-TERMINAL_FREED-body = La orden para este terminal en su caso se ha levantado o rechazado, aunque el caso sigue abierto. Vigile su estación.
Notice-INTERFERENCE_PERSISTS-subject = La interferencia continúa
Notice-INTERFERENCE_PERSISTS-body = La administración afectada sigue recibiendo la interferencia, aunque el terminal no transmite. La red debe buscar otra fuente (resuelve 5.4).
Notice-CASE_RESOLVED-subject = Resuelto
Notice-CASE_RESOLVED-body = La administración informante ha cerrado este caso. Toda orden sigue en vigor hasta que la levante quien la dio.
Notice-ORDER_ISSUED-subject = Una orden para su CCSR
Notice-ORDER_ISSUED-body = Hay una orden para un terminal de { $organisation }. Su CCSR debe ejecutarla y confirmarla (resuelve 5.2).
Notice-ORDER_OVERDUE-subject = Plazo vencido: hay una orden sin confirmar
Notice-ORDER_OVERDUE-body = El CCSR no ha confirmado esta orden y el plazo ha vencido.
Notice-DRAFT_SUBMITTED-subject = Un operador le pide que presente un informe
Notice-DRAFT_SUBMITTED-body = Un operador ha redactado un borrador de informe de interferencia. No se tramitará hasta que { $organisation } lo presente.
Notice-DRAFT_FILED-subject = Se ha presentado su borrador
Notice-DRAFT_FILED-body = Su administración ha presentado el informe que redactó { $organisation } y ahora sigue el caso.
Notice-DRAFT_DISCARDED-subject = Se ha descartado su borrador
Notice-DRAFT_DISCARDED-body = Su administración ha descartado un informe que redactó { $organisation }. No se ha abierto ningún caso. Si la interferencia continúa, pregunte el motivo a su punto de contacto.
Notice-INVITATION-subject = Su cuenta de Quietband
Notice-INVITATION-body = Se le ha creado una cuenta en Quietband para trabajar en casos de interferencia en nombre de { $organisation }. Elija una contraseña en un plazo de 7 días:
Notice-PASSWORD_RESET-subject = Elija una contraseña nueva
Notice-PASSWORD_RESET-body = Alguien ha pedido restablecer su contraseña de Quietband. Si no ha sido usted, no haga nada. Si ha sido usted, elija una nueva en el plazo de una hora:

mail-acknowledge = Acuse recibo con un solo clic. No supone admitir responsabilidad (número 15.35):
mail-open-case = Abra el caso:
mail-open-draft = Revise el borrador:
mail-open-orders = Vea las órdenes:
mail-duty-by = { $duty }, a más tardar el { $time }
urgent = Urgente
uncoordinated-explained = { $network } no ha concluido la coordinación con la administración afectada. En virtud del número 11.42, toda interferencia perjudicial que cause debe eliminarse de inmediato.
mail-commitment = La administración notificante de { $network } se ha comprometido a actuar ante un informe como este (resuelve 1.2.6): { $citation }.
mail-footer = Enviado por Quietband, que no es un sistema oficial de la UIT. Los plazos son norma de esta instalación; la Resolución no fija ninguno.
