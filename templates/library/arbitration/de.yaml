title: Schiedsvereinbarung
description: Weist bestehende und künftige Streitigkeiten zweier Unternehmen anstelle der staatlichen Gerichte einem Einzelschiedsrichter zu.

roles:
  first_party: Partei A
  second_party: Partei B

blanks:
  relationship: Erfasster Vertrag oder erfasstes Rechtsverhältnis
  appointing_authority: Stelle, die den Schiedsrichter bestellt
  seat: Schiedsort (Stadt und Staat)
  arbitration_language: Verfahrenssprache
  rules: Schiedsordnung
  award_days: Tage von der Bestellung bis zum Schiedsspruch

clauses:
  submission:
    title: Schiedsabrede
    text: |
      Alle bestehenden und künftigen Streitigkeiten aus oder im Zusammenhang mit dem folgenden
      Rechtsverhältnis, auch über dessen Zustandekommen, Wirksamkeit und Beendigung sowie über
      außervertragliche Ansprüche, werden durch ein Schiedsgericht endgültig entschieden: {{relationship}}.

      **Die Parteien verzichten auf das Recht, diese Streitigkeiten durch ein staatliches Gericht oder durch
      Geschworene entscheiden zu lassen.** Jede Partei handelt als Unternehmer. Diese Vereinbarung ersetzt
      jede frühere Zuständigkeitsabrede für diese Streitigkeiten und gilt auch dann, wenn der Hauptvertrag
      unwirksam oder beendet ist.

  commencement:
    title: Einleitung des Schiedsverfahrens
    text: |
      Eine Partei hat ihren Anspruch zunächst in einer Mitteilung darzulegen und 15 Tage für eine gütliche
      Einigung einzuräumen, sofern nicht in dieser Zeit Verjährung einträte. Danach kann sie das
      Schiedsverfahren durch Übersendung einer Schiedsklage einleiten, die den Sachverhalt und die Anträge
      enthält. Die andere Partei hat innerhalb von 21 Tagen zu erwidern und dabei eine etwaige Widerklage zu
      erheben.

  arbitrator:
    title: Schiedsrichter
    text: |
      Es entscheidet ein Einzelschiedsrichter. Er muss eine natürliche Person, unparteiisch und unabhängig
      sein und alle Umstände offenlegen, die Zweifel daran wecken können. Einigen sich die Parteien nicht
      innerhalb von 21 Tagen nach der Schiedsklage auf den Schiedsrichter, so bestellt ihn folgende Stelle
      oder, wenn sie nicht tätig wird, das zuständige Gericht am Schiedsort: {{appointing_authority}}.

      Eine Ablehnung ist innerhalb von 15 Tagen nach Kenntnis des Ablehnungsgrundes zu erklären; über sie
      entscheidet dieselbe Stelle. Ein Ersatzschiedsrichter wird auf dieselbe Weise bestellt. Der
      Schiedsrichter kann über seine eigene Zuständigkeit entscheiden.

  procedure:
    title: Schiedsort und Verfahren
    text: |
      Schiedsort ist {{seat}}, Verfahrenssprache ist {{arbitration_language}}. Soweit diese Vereinbarung
      nichts anderes bestimmt, gilt folgende Schiedsordnung: {{rules}}. Enthält sie keine Regelung, bestimmt
      der Schiedsrichter das Verfahren.

      Der Schiedsrichter behandelt die Parteien gleich und gibt jeder angemessen Gelegenheit, ihre Sache
      vorzutragen und auf das Vorbringen der anderen zu erwidern. Schriftstücke können elektronisch
      übermittelt werden. Entschieden wird im schriftlichen Verfahren, sofern nicht eine Partei eine mündliche
      Verhandlung beantragt oder der Schiedsrichter sie anordnet; diese kann per Videokonferenz stattfinden.

      Beteiligt sich eine ordnungsgemäß benachrichtigte Partei nicht, kann der Schiedsrichter das Verfahren
      auf der Grundlage der vorliegenden Beweise fortsetzen, ohne die Säumnis als Zugeständnis zu werten.

      Der Schiedsrichter darf nach Unterrichtung der Parteien Software einschließlich künstlicher Intelligenz
      als Hilfsmittel einsetzen, hat aber die Beweise persönlich zu würdigen und die Entscheidung selbst zu
      treffen.

  interim:
    title: Einstweiliger Rechtsschutz
    text: |
      Der Schiedsrichter kann vorläufige Maßnahmen anordnen. Jede Partei kann auch bei einem zuständigen
      Gericht einstweiligen Rechtsschutz beantragen, ohne damit auf diese Vereinbarung zu verzichten.

  award:
    title: Schiedsspruch
    text: |
      Der Schiedsrichter erlässt einen schriftlichen, begründeten und unterzeichneten Schiedsspruch, und zwar
      möglichst innerhalb von {{award_days}} Tagen nach seiner Bestellung. Er kann diese Frist aus triftigem
      Grund verlängern; eine Verspätung berührt die Wirksamkeit des Schiedsspruchs nicht.

      Der Schiedsspruch ist endgültig und bindend, unverzüglich zu erfüllen und kann über jedes zuständige
      Gericht vollstreckt werden. Soweit gesetzlich zulässig, verzichten die Parteien auf Rechtsmittel in der
      Sache. Jede Partei kann innerhalb von 30 Tagen die Berichtigung eines Schreibfehlers oder die
      Entscheidung über einen übergangenen Anspruch beantragen.

  costs:
    title: Kosten
    text: |
      Die Parteien schießen die Kosten zu gleichen Teilen vor; jede kann einen Anteil zahlen, den die andere
      schuldig bleibt. Der Schiedsspruch verteilt diese Kosten und die angemessenen Rechtsverfolgungskosten
      der Parteien, in der Regel nach dem Ausgang des Verfahrens.

  privacy:
    title: Vertraulichkeit
    text: |
      Das Schiedsverfahren, die Beweismittel und der Schiedsspruch sind vertraulich, soweit die Offenlegung
      nicht gesetzlich vorgeschrieben ist, gegenüber Beratern oder Versicherern erfolgt oder zur Vollstreckung
      oder Anfechtung des Schiedsspruchs erforderlich ist.

  applicable-law:
    title: Anwendbares Recht
    text: |
      Der Schiedsrichter entscheidet in der Sache nach dem Recht des folgenden Staates: {{governing_law}}.
      Diese Vereinbarung selbst unterliegt dem Recht des Schiedsorts, dessen Gerichte das Schiedsverfahren
      unterstützen und überwachen.

  notices: shared
  general: shared
  severability: shared
