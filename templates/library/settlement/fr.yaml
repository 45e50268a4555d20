title: Protocole d'accord transactionnel
description: Met fin à un litige par un paiement et une renonciation réciproque à toute action.

roles:
  claimant: Demandeur
  respondent: Défendeur

blanks:
  dispute: Exposé du litige
  proceedings: Juridiction et numéro de l'affaire, le cas échéant
  settlement_sum: Indemnité transactionnelle
  payment_date: Date de paiement
  bank_account: Compte du demandeur
  other_steps: Autres mesures convenues, le cas échéant

clauses:
  dispute:
    title: Le Litige
    text: |
      Les parties sont en désaccord sur ce qui suit : {{dispute}} (le « **Litige** »). Les procédures
      suivantes sont pendantes à ce sujet : {{proceedings}}.

      Afin de mettre un terme à l'incertitude et aux frais, elles transigent sur le Litige au moyen de
      concessions réciproques. Aucune ne reconnaît sa responsabilité ni le bien-fondé des allégations de
      l'autre.

  payment:
    title: Paiement et autres mesures
    text: |
      Le Défendeur verse au Demandeur la somme de {{settlement_sum}} (l'« **Indemnité transactionnelle** ») au
      plus tard le {{payment_date}}, sur le compte suivant : {{bank_account}}. Cette somme comprend tous les
      intérêts, les frais et l'éventuelle taxe sur la valeur ajoutée, et doit être payée sans compensation. Le
      Demandeur en accuse réception et émet toute facture ou tout avoir exigé par la loi fiscale.

      Les parties prennent en outre, au plus tard à cette date, les mesures suivantes : {{other_steps}}.

      Chaque partie supporte les impôts que la loi met à sa charge au titre de la présente transaction. Un
      changement de compte n'est valable que si le Demandeur le confirme par une notification signée.

  release:
    title: Renonciation réciproque
    text: |
      Dès l'encaissement intégral de l'Indemnité transactionnelle, chaque partie renonce, à l'égard de l'autre
      ainsi que de ses dirigeants et salariés, à tous droits et actions nés du Litige, qu'elle en ait ou non
      connaissance à ce jour. Chacune accepte le risque que les faits se révèlent différents de ce qu'elle
      croit aujourd'hui.

      La renonciation ne s'étend ni aux obligations nées du présent Contrat, ni au dol commis pour en obtenir
      la conclusion, ni aux prétentions étrangères au Litige, ni aux droits auxquels la loi interdit de
      renoncer. Tout autre contrat entre les parties se poursuit.

      Chaque partie s'interdit d'exercer ou de faire exercer une action à laquelle elle a renoncé. Celle qui y
      contrevient prend en charge les frais de défense raisonnables de l'autre.

  proceedings:
    title: Procédures et frais
    text: |
      Jusqu'à la date de paiement, aucune des parties n'engage ni ne poursuit de procédure relative au Litige,
      sauf pour respecter un délai qui ne peut être prorogé. Dans la mesure permise par la loi, la
      prescription est suspendue jusqu'à 60 jours après cette date.

      Dans les sept jours du paiement, les parties accomplissent les actes nécessaires pour mettre
      définitivement fin à toute procédure pendante. Chacune conserve ses frais de conseil, et les frais de
      justice non remboursés sont partagés par moitié. À la demande et aux frais de l'une d'elles, toutes deux
      concourent à conférer force exécutoire à la présente transaction.

  default:
    title: Défaut de paiement
    text: |
      Toute somme impayée à l'échéance porte intérêt au taux légal. Si elle reste impayée 14 jours après une
      mise en demeure écrite, le Demandeur peut soit poursuivre l'exécution du présent Contrat, soit le
      résoudre par notification. En cas de résolution, les deux parties retrouvent leurs prétentions et moyens
      de défense initiaux, et les sommes déjà versées viennent en déduction.

  discretion:
    title: Confidentialité
    text: |
      Chaque partie garde confidentiels les termes du présent Contrat et s'abstient de dénigrer l'autre à
      propos du Litige. Chacune peut indiquer que l'affaire a été réglée.

      Cette obligation ne fait obstacle ni à une communication à des conseils, à des assureurs ou à
      l'administration fiscale, ni à une divulgation nécessaire à l'exécution du présent Contrat ou imposée
      par la loi, ni à un témoignage sincère, ni à un signalement protégé par la loi.

  assurances:
    title: Déclarations
    text: |
      Chaque partie garantit n'avoir cédé aucun des droits auxquels elle renonce. Chacune signe librement et a
      eu la possibilité de consulter un conseil juridique indépendant.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
