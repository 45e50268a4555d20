title: Convention de résiliation amiable
description: Met fin par anticipation et d'un commun accord à un contrat commercial, et règle ce qui reste dû.

roles:
  customer: Client
  supplier: Fournisseur

blanks:
  contract: Contrat résilié (intitulé)
  contract_date: Date de ce contrat
  termination_date: Date de résiliation
  remaining_work: Travaux ou livraisons restant à achever, le cas échéant
  final_payment: Solde dû par le client, ou zéro
  refund: Remboursement dû par le fournisseur, ou zéro
  payment_date: Date de paiement
  surviving_terms: Autres stipulations maintenues, le cas échéant

clauses:
  termination:
    title: Résiliation
    text: |
      Les parties résilient d'un commun accord le contrat suivant : {{contract}}, en date du
      {{contract_date}}, avec ses avenants et les commandes passées en exécution de celui-ci (le « **Contrat
      initial** »). Il prend fin le {{termination_date}} au soir (la « **Date de résiliation** »).

      Elles renoncent à tout préavis, à toute durée minimale, à toute reconduction tacite et à toute indemnité
      de résiliation anticipée prévus par le Contrat initial. La résiliation ne vaut que pour l'avenir et
      n'emporte reconnaissance d'aucun manquement par l'une ou l'autre des parties.

  remaining-work:
    title: Prestations restantes
    text: |
      Les deux parties exécutent le Contrat initial jusqu'à la Date de résiliation. D'ici là, le Fournisseur
      achève les prestations suivantes : {{remaining_work}}. Toutes les autres commandes en cours sont
      annulées, et le Fournisseur ne prend aucun nouvel engagement aux frais du Client.

  final-account:
    title: Arrêté des comptes
    text: |
      Pour tout ce qui a été ou reste à être fourni au titre du Contrat initial, et déduction faite des
      paiements déjà effectués, le Client verse {{final_payment}}. Le Fournisseur rembourse les acomptes à
      hauteur de {{refund}}. Ces deux montants s'entendent toutes taxes comprises.

      Les deux montants se compensent et le solde est payable au plus tard le {{payment_date}}, date après
      laquelle il porte intérêt au taux légal. Le Fournisseur émet la facture ou l'avoir correspondant et met
      fin à tout prélèvement récurrent. Chaque partie donne alors mainlevée des sûretés qu'elle détient au
      titre du Contrat initial.

  handover:
    title: Restitutions et transition
    text: |
      Dans les 14 jours suivant la Date de résiliation, chaque partie restitue à l'autre son matériel, ses
      documents et ses clés, et cesse d'utiliser ses systèmes, ses noms et ses marques.

      Dans le même délai, le Fournisseur remet au Client ses données dans un format couramment utilisé, les
      travaux en cours déjà payés et le contrôle des comptes ou noms de domaine détenus pour lui. Dès que le
      Client en a accusé réception, le Fournisseur efface ses copies, à l'exception de celles que la loi
      l'oblige à conserver.

      Pendant 30 jours après la Date de résiliation, le Fournisseur répond aux questions raisonnables du
      Client ou de son nouveau fournisseur.

  survival:
    title: Stipulations maintenues
    text: |
      Demeurent en vigueur, aux conditions du Contrat initial :
      - les obligations de confidentialité et de protection des données ;
      - la propriété de ce qui a été livré et payé, et les licences permanentes qui s'y rapportent ;
      - les garanties portant sur ce qui a été livré et les garanties contre les recours de tiers, avec les
        limitations de responsabilité qui leur sont applicables ; et
      - les autres stipulations suivantes : {{surviving_terms}}.

      Toute exclusivité ou restriction de concurrence prend fin à la Date de résiliation, à moins de figurer
      ci-dessus.

  release:
    title: Renonciation réciproque
    text: |
      Une fois le solde payé et les restitutions achevées, chaque partie renonce envers l'autre à toute autre
      prétention au titre du Contrat initial, y compris pour le manque à gagner résultant de sa fin anticipée.
      Cette renonciation ne s'étend ni aux droits nés du présent Contrat ou visés à l'article {{#survival}},
      ni à la fraude, ni à toute responsabilité à laquelle la loi interdit de renoncer.

      Chaque partie garantit n'avoir cédé aucun des droits auxquels elle renonce. Les parties arrêtent d'un
      commun accord les termes de toute déclaration publique sur la résiliation.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
