title: Softwarelicentieovereenkomst
description: Geeft een onderneming een eeuwigdurende licentie om uw software te installeren en te gebruiken, met desgewenst jaarlijkse ondersteuning.

roles:
  licensor: Licentiegever
  licensee: Licentienemer

blanks:
  software: Software en versie
  user_count: Aantal gebruikers
  delivery_date: Leverdatum
  licence_fee: Licentievergoeding
  support_fee: Jaarlijkse vergoeding voor ondersteuning

clauses:
  licence:
    title: Licentie
    text: |
      Na betaling van de licentievergoeding verleent Licentiegever aan Licentienemer een eeuwigdurende,
      niet-exclusieve licentie om {{software}} (de “**Software**”) in uitvoerbare vorm voor zijn eigen
      onderneming te installeren en te gebruiken. Het aantal gebruikers op naam mag niet hoger zijn dan
      {{user_count}}.

      Licentienemer mag een gebruikersplaats bij personeelswisselingen opnieuw toewijzen, de Software binnen
      dat aantal door opdrachtnemers ten behoeve van hem laten gebruiken en de kopieën maken die voor back-up
      en testen nodig zijn.

  restrictions:
    title: Beperkingen
    text: |
      Behalve voor zover dwingend recht het toestaat, mag Licentienemer niet:
      - de Software verkopen, verhuren, in sublicentie geven of als dienst aan anderen aanbieden;
      - haar wijzigen of decompileren; of
      - aanduidingen van rechthebbenden verwijderen of licentiecontroles omzeilen.

      Licentiegever behoudt alle rechten die niet uitdrukkelijk zijn verleend. Voor opensourcecomponenten
      gelden hun eigen licenties, die Licentiegever verstrekt.

  delivery:
    title: Levering
    text: |
      Licentiegever stelt de Software, de documentatie en eventuele licentiesleutels uiterlijk op
      {{delivery_date}} als download beschikbaar. Licentienemer is verantwoordelijk voor de installatie op
      systemen die aan de gedocumenteerde eisen voldoen, en voor back-ups van zijn gegevens.

      De Software moet vrij zijn van schadelijke code en zendt Licentiegever geen andere gegevens dan in de
      documentatie is vermeld.

  fees:
    title: Vergoedingen en controle
    text: |
      De licentievergoeding bedraagt {{licence_fee}} en wordt bij levering gefactureerd. Op verzoek bevestigt
      Licentienemer eenmaal per jaar schriftelijk het aantal gebruikers. Voor een overschrijding betaalt hij
      dezelfde prijs per gebruiker.

  invoices: shared

  support:
    title: Updates en ondersteuning
    text: |
      In het eerste jaar na levering verstrekt Licentiegever zonder extra kosten foutcorrecties,
      beveiligingsupdates en op werkdagen ondersteuning per e-mail. Licentienemer kan hetzelfde voor elk
      volgend jaar bestellen tegen {{support_fee}}. Updates maken deel uit van de Software, en de licentie
      blijft bestaan als de ondersteuning eindigt.

      Licentiegever geeft 12 maanden tevoren kennis voordat hij ophoudt ondersteuning aan te bieden.

  warranty:
    title: Garantie
    text: |
      Licentiegever garandeert dat de Software gedurende 12 maanden na levering in hoofdzaak werkt zoals de
      documentatie beschrijft. Hij herstelt een gemelde fout binnen een redelijke termijn. Lukt dat niet, dan
      kan Licentienemer een billijke vermindering van de vergoeding verlangen of, bij een wezenlijke fout,
      tegen terugbetaling afstand doen van de licentie.

      De garantie dekt geen fouten die zijn veroorzaakt door ongeoorloofde wijzigingen of niet-ondersteunde
      systemen.

  infringement:
    title: Rechten van derden
    text: |
      Licentiegever verdedigt Licentienemer tegen een aanspraak dat de Software inbreuk maakt op
      intellectuele-eigendomsrechten, en betaalt de daaruit voortvloeiende schadevergoeding en kosten, mits
      Licentienemer de aanspraak onverwijld meldt en hem het verweer laat voeren. Wordt het gebruik verboden,
      dan verkrijgt Licentiegever het recht om het voort te zetten, levert hij een gelijkwaardige vervanging
      of betaalt hij de licentievergoeding terug.

  licence-end:
    title: Einde van de licentie
    text: |
      De licentie eindigt alleen indien Licentienemer er afstand van doet of Licentiegever deze Overeenkomst
      op grond van artikel {{#termination-for-cause}} beëindigt. Licentienemer staakt dan het gebruik van de
      Software, wist alle kopieën en bevestigt dat schriftelijk. Hij behoudt zijn eigen gegevens.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
