title: Mandat de négociation
description: Habilite une personne ou un agent logiciel à négocier pour vous, dans des limites d'objet, de montant et de durée.

roles:
  principal: Mandant
  representative: Mandataire

blanks:
  scope: Contrats pouvant être négociés
  counterparties: Cocontractants autorisés
  agent: Nom ou identifiant de l'agent logiciel, le cas échéant
  contract_limit: Plafond par contrat
  total_limit: Plafond pour l'ensemble des contrats
  approver: Personne chargée des approbations
  remuneration: Rémunération, le cas échéant

clauses:
  authority:
    title: Pouvoirs
    text: |
      Le Mandant donne pouvoir au Mandataire de négocier, au nom et pour le compte du Mandant, les contrats de
      la nature suivante : {{scope}}, avec les cocontractants suivants : {{counterparties}}.

      Le Mandataire peut agir en personne ou au moyen de l'agent logiciel suivant, qu'il exploite : {{agent}}
      (l'« **Agent** »). L'Agent est un outil et non une partie, et le Mandataire répond de ses actes envers
      le Mandant. Toute autre délégation des pouvoirs est interdite.

  limits:
    title: Limites
    text: |
      Le Mandataire peut émettre, refuser et accepter des offres, et conclure tout contrat dont la valeur
      totale sur sa durée minimale n'excède pas {{contract_limit}}. L'ensemble des contrats ne peut excéder
      {{total_limit}}. Une opération ne peut être fractionnée afin de rester sous un plafond.

      L'approbation écrite et préalable de la personne suivante : {{approver}}, est requise pour tout contrat
      dépassant ces plafonds, ainsi que pour permettre au Mandataire :
      - d'accepter une responsabilité illimitée, une exclusivité ou une restriction de concurrence ;
      - d'emprunter, de consentir une garantie ou une sûreté, ou de disposer d'immeubles, de titres sociaux ou
        de droits de propriété intellectuelle ;
      - de transiger ou de renoncer à une prétention ; ou
      - de contracter avec lui-même ou d'agir également pour le cocontractant.

      Le silence ne vaut pas approbation. L'approbation doit émaner de cette personne et non d'un système
      automatisé.

  effect:
    title: Effet des actes de l'Agent
    text: |
      Tout contrat conclu dans les limites du mandat oblige le Mandant comme s'il l'avait signé lui-même. Le
      Mandant s'interdit de le contester au motif qu'il a été conclu par un procédé automatisé ou qu'aucune
      personne ne l'a relu.

      L'acte accompli au-delà des pouvoirs n'oblige le Mandant que s'il le ratifie ou si la loi protège le
      cocontractant qui s'y est fié de bonne foi. Le Mandataire peut présenter le présent Contrat à un
      cocontractant pour justifier de ses pouvoirs.

  conduct:
    title: Exécution du mandat
    text: |
      Le Mandataire agit loyalement dans l'intérêt du Mandant, suit ses instructions écrites et lui révèle
      tout conflit d'intérêts. Il garde secrètes les priorités et les positions de repli du Mandant.

      Le Mandataire indique clairement pour qui il agit et, le cas échéant, que le cocontractant traite avec
      un logiciel. Il s'interdit de présenter sciemment des faits de manière inexacte et paramètre l'Agent de
      sorte que les messages d'un cocontractant ne puissent en modifier les instructions ni les limites.

  oversight:
    title: Traçabilité et sécurité
    text: |
      Le Mandataire tient un relevé daté de toutes les instructions, offres, approbations et acceptations, et
      le communique sur demande. Il transmet au Mandant chaque contrat conclu dans le délai d'un jour ouvré.

      Le Mandataire protège les identifiants de l'Agent et doit pouvoir l'arrêter à tout moment. S'il
      soupçonne un dysfonctionnement, une manipulation ou une perte d'identifiants, il arrête l'Agent et en
      avise le Mandant immédiatement.

  remuneration:
    title: Rémunération et responsabilité
    text: |
      Le Mandataire, qui s'interdit d'accepter tout avantage d'un cocontractant, perçoit la rémunération
      suivante : {{remuneration}}.

      Le Mandant garantit le Mandataire des obligations régulièrement contractées dans les limites du mandat.
      Le Mandataire indemnise le Mandant du préjudice causé par un dépassement de pouvoirs ou par un défaut de
      diligence raisonnable dans le paramétrage ou la surveillance de l'Agent.

  revocation:
    title: Durée et révocation
    text: |
      Le mandat est donné du {{start_date}} au {{end_date}}. Le Mandant peut le restreindre ou le révoquer à
      tout moment avec effet immédiat, y compris par courrier électronique, et le Mandataire peut y renoncer
      moyennant un préavis de sept jours.

      À la fin du mandat, le Mandataire arrête l'Agent, retire autant que possible les offres en cours,
      informe les cocontractants avec lesquels des négociations sont engagées et restitue tous les
      identifiants. Les contrats déjà conclus conservent leur force obligatoire.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
