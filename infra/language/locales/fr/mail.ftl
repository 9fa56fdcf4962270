### Machine-translated from English.

## Mail. $organisation is the recipient’s own.

Notice-CASE_OPENED-subject = Brouillage signalé : veuillez accuser réception
Notice-CASE_OPENED-body = Une administration signale un brouillage qui peut provenir d’une station ESIM dont votre organisation ({ $organisation }) répond au titre de la Résolution 169 (points 4 et 5.4 du décide).
Notice-REMINDER-subject = Délai dépassé : veuillez accuser réception
Notice-REMINDER-body = Votre organisation ({ $organisation }) n’a pas accusé réception de ce dossier, et le délai est dépassé.
Notice-ESCALATION-subject = Un point de contact permanent n’a pas répondu
Notice-ESCALATION-body = Le point de contact permanent d’un réseau notifié par votre organisation ({ $organisation }) n’a pas accusé réception de ce dossier à temps. Veuillez le joindre par un autre moyen (point 5.4 du décide).
Notice-TRIAGE_NEEDED-subject = Votre rapport appelle une décision
Notice-TRIAGE_NEEDED-body = Aucun réseau n’est sollicité au sujet de ce rapport : aucun ne pouvait être la source, ou chacun s’est mis hors de cause. Choisissez un réseau à solliciter ou clôturez le dossier.
Notice-TERMINAL_IDENTIFIED-subject = Un terminal a été désigné
Notice-TERMINAL_IDENTIFIED-body = Un terminal a été désigné comme source de ce brouillage. Les administrations qui l’autorisent et son administration notificatrice doivent maintenant supprimer ou réduire le brouillage (point 4.2 du décide).
Notice-TERMINAL_WITHDRAWN-subject = Un terminal a été désigné par erreur
Notice-TERMINAL_WITHDRAWN-body = Le réseau a retiré un terminal qu’il avait désigné. Son motif figure dans le dossier.
Notice-PARTY_RELEASED-subject = Votre terminal n’est pas la source
Notice-PARTY_RELEASED-body = { $organisation } n’a plus rien à faire dans ce dossier. Tout ordre donné reste en vigueur jusqu’à sa levée.
Notice-TERMINAL_SILENCED-subject = Le terminal est silencieux : le brouillage a-t-il cessé ?
Notice-TERMINAL_SILENCED-body = Le centre de contrôle du réseau a confirmé que le terminal n’émet plus. Veuillez vérifier votre station et indiquer dans le dossier si le brouillage a cessé.
Notice-TERMINAL_FREED-subject = Aucun ordre ne lie le terminal
Notice-TERMINAL_FREED-body = L’ordre visant ce terminal dans votre dossier a été levé ou refusé, bien que le dossier soit ouvert. Surveillez votre station.
Notice-INTERFERENCE_PERSISTS-subject = Le brouillage persiste
Notice-INTERFERENCE_PERSISTS-body = L’administration affectée subit toujours le brouillage, bien que le terminal n’émette plus. Le réseau doit chercher une autre source (point 5.4 du décide).
Notice-CASE_RESOLVED-subject = Résolu
Notice-CASE_RESOLVED-body = L’administration à l’origine du rapport a clôturé ce dossier. Tout ordre reste en vigueur jusqu’à ce que son auteur le lève.
Notice-ORDER_ISSUED-subject = Un ordre pour votre NCMC
Notice-ORDER_ISSUED-body = Un ordre vise un terminal de votre organisation ({ $organisation }). Son NCMC doit l’exécuter et le confirmer (point 5.2 du décide).
Notice-ORDER_OVERDUE-subject = Délai dépassé : un ordre n’est pas confirmé
Notice-ORDER_OVERDUE-body = Le NCMC n’a pas confirmé cet ordre, et le délai est dépassé.
Notice-DRAFT_SUBMITTED-subject = Un opérateur vous demande de déposer un rapport
Notice-DRAFT_SUBMITTED-body = Un opérateur a rédigé un brouillon de rapport de brouillage. Rien ne se passe tant que votre organisation ({ $organisation }) ne l’a pas déposé.
Notice-DRAFT_FILED-subject = Votre brouillon a été déposé
Notice-DRAFT_FILED-body = Votre administration a déposé le rapport rédigé par { $organisation } et suit désormais le dossier.
Notice-DRAFT_DISCARDED-subject = Votre brouillon a été abandonné
Notice-DRAFT_DISCARDED-body = Votre administration a abandonné un rapport rédigé par { $organisation }. Aucun dossier n’a été ouvert. Si le brouillage persiste, demandez-en la raison à son point de contact.
Notice-INVITATION-subject = Votre compte Quietband
Notice-INVITATION-body = Un compte Quietband vous a été ouvert pour traiter les dossiers de brouillage de votre organisation ({ $organisation }). Choisissez un mot de passe dans les 7 jours :
Notice-PASSWORD_RESET-subject = Choisissez un nouveau mot de passe
Notice-PASSWORD_RESET-body = Quelqu’un a demandé à réinitialiser votre mot de passe Quietband. Si ce n’est pas vous, ne faites rien. Si c’est vous, choisissez-en un nouveau dans l’heure :

mail-acknowledge = Accusez réception en un clic. Cela ne vaut pas reconnaissance de responsabilité (numéro 15.35) :
mail-open-case = Consultez le dossier :
mail-open-draft = Vérifiez le brouillon :
mail-open-orders = Consultez les ordres :
mail-duty-by = { $duty }, au plus tard le { $time }
urgent = Urgent
uncoordinated-explained = { $network } n’a pas achevé sa coordination avec l’administration affectée. En vertu du numéro 11.42, tout brouillage préjudiciable qu’il cause doit cesser immédiatement.
mail-commitment = L’administration notificatrice de { $network } s’est engagée à donner suite à un tel rapport (point 1.2.6 du décide) : { $citation }.
mail-footer = Envoyé par Quietband, qui n’est pas un système officiel de l’UIT. Les délais sont propres à cette installation ; la Résolution n’en fixe aucun.
