title: Arbeitsvertrag
description: Unbefristeter Vertrag für eine Beschäftigung in Voll- oder Teilzeit.

roles:
  employer: Arbeitgeber
  employee: Arbeitnehmer

blanks:
  job_title: Stellenbezeichnung
  duties: Hauptaufgaben
  workplace: Arbeitsort
  probation_end_date: Ende der Probezeit
  weekly_hours: Wochenstunden
  schedule: Arbeitstage und Arbeitszeiten
  monthly_salary: Bruttomonatsgehalt
  benefits: Etwaige weitere Bezüge und Leistungen
  holiday_days: Jahresurlaub in Arbeitstagen
  collective_agreement: Etwaiger Tarifvertrag

clauses:
  position:
    title: Tätigkeit
    text: |
      Der Arbeitgeber stellt den Arbeitnehmer ab dem {{start_date}} auf unbestimmte Zeit als {{job_title}}
      ein. Die Hauptaufgaben sind: {{duties}}. Der Arbeitgeber kann ihm ohne Minderung der Vergütung andere
      zumutbare Aufgaben übertragen, die seinen Fähigkeiten und seiner Stellung entsprechen.

      Gewöhnlicher Arbeitsort ist {{workplace}}. Der Arbeitnehmer unternimmt die Dienstreisen, die seine
      Tätigkeit in zumutbarem Umfang erfordert.

  probation:
    title: Probezeit
    text: |
      Die Probezeit endet am {{probation_end_date}} oder früher, wenn das Gesetz eine kürzere Höchstdauer
      vorsieht. Während der Probezeit kann jede Partei das Arbeitsverhältnis mit der kürzesten gesetzlich
      zulässigen Frist kündigen.

  hours:
    title: Arbeitszeit
    text: |
      Die regelmäßige Arbeitszeit beträgt ohne Pausen {{weekly_hours}} Stunden pro Woche und verteilt sich wie
      folgt: {{schedule}}. Überstunden müssen vom Arbeitgeber angeordnet oder gebilligt sein, die gesetzlichen
      Grenzen einhalten und samt geschuldeten Zuschlägen vergütet oder durch Freizeit ausgeglichen werden.

  pay:
    title: Vergütung
    text: |
      Das Bruttogehalt beträgt monatlich {{monthly_salary}} und wird bis zum letzten Arbeitstag des Monats
      unter Erteilung einer Entgeltabrechnung überwiesen. Daneben erhält der Arbeitnehmer etwaige gesetzliche
      Zulagen sowie Folgendes: {{benefits}}.

      Der Arbeitgeber behält Steuern und Beiträge ein, meldet den Arbeitnehmer bei den zuständigen
      Sozialversicherungs- und Versorgungsträgern an und erstattet notwendige dienstliche Auslagen gegen
      Beleg.

  leave:
    title: Urlaub und Krankheit
    text: |
      Der Arbeitnehmer hat zusätzlich zu den gesetzlichen Feiertagen Anspruch auf {{holiday_days}} Arbeitstage
      bezahlten Urlaub im Jahr, für Teile eines Jahres anteilig, mindestens jedoch auf den gesetzlichen
      Mindesturlaub. Die Lage des Urlaubs wird unter Berücksichtigung der Belange beider Parteien vorab
      abgestimmt.

      Eine Arbeitsunfähigkeit zeigt der Arbeitnehmer dem Arbeitgeber am ersten Tag so früh wie möglich an; er
      legt eine ärztliche Bescheinigung vor, soweit sie nach dem Gesetz verlangt werden darf.
      Entgeltfortzahlung im Krankheitsfall und Freistellung aus familiären Gründen richten sich nach dem
      Gesetz.

  conduct:
    title: Pflichten beider Parteien
    text: |
      Der Arbeitnehmer arbeitet sorgfältig, befolgt rechtmäßige Weisungen und die Sicherheitsvorschriften und
      macht dem Arbeitgeber während des Arbeitsverhältnisses keinen Wettbewerb. Nebentätigkeiten sind
      zulässig, wenn sie keinen Interessenkonflikt begründen und die Grenzen der Arbeitszeit wahren.

      Der Arbeitgeber stellt auf eigene Kosten einen sicheren Arbeitsplatz, die nötigen Arbeitsmittel und
      vorgeschriebene Schulungen bereit und unterrichtet den Arbeitnehmer darüber, wie er dessen
      personenbezogene Daten verarbeitet.

  secrecy:
    title: Verschwiegenheit und Arbeitsergebnisse
    text: |
      Der Arbeitnehmer hat während des Arbeitsverhältnisses und danach über Geschäftsgeheimnisse des
      Arbeitgebers und vertrauliche Kundeninformationen Stillschweigen zu bewahren. Gesetzlich geschützte
      Hinweise auf Missstände und Gespräche über die eigene Vergütung und die eigenen Arbeitsbedingungen
      bleiben zulässig.

      Die Rechte an Ergebnissen, die der Arbeitnehmer in Erfüllung seiner Aufgaben schafft, stehen dem
      Arbeitgeber zu, soweit das Gesetz es zulässt. Die gesetzlichen Rechte angestellter Erfinder und Urheber
      bleiben unberührt.

  termination:
    title: Kündigung
    text: |
      Nach der Probezeit kann jede Partei das Arbeitsverhältnis schriftlich mit einer Frist von
      {{notice_days}} Tagen oder, soweit diese zwingend vorgeht, mit der gesetzlichen Frist kündigen. Eine
      Kündigung des Arbeitgebers muss den gesetzlichen Anforderungen an Gründe und Verfahren genügen. Das
      Recht zur fristlosen Kündigung aus wichtigem Grund bleibt unberührt.

      Bei seinem Ausscheiden gibt der Arbeitnehmer das Eigentum des Arbeitgebers zurück. Der Arbeitgeber zahlt
      alle geschuldeten Beträge einschließlich der Abgeltung nicht genommenen Urlaubs und erteilt ein
      Arbeitszeugnis.

  collective-terms:
    title: Tarifvertrag
    text: |
      Es gilt folgender Tarifvertrag: {{collective_agreement}}. Soweit er oder das Gesetz für den Arbeitnehmer
      günstiger ist, geht die günstigere Regelung dieser Vereinbarung vor.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
