title: Convention d'arbitrage
description: Soumet les litiges nés ou à naître entre deux entreprises à un arbitre unique plutôt qu'aux tribunaux.

roles:
  first_party: Première Partie
  second_party: Seconde Partie

blanks:
  relationship: Contrat ou rapport de droit visé
  appointing_authority: Institution chargée de désigner l'arbitre
  seat: Siège de l'arbitrage (ville et pays)
  arbitration_language: Langue de l'arbitrage
  rules: Règlement d'arbitrage
  award_days: Délai en jours entre la désignation et la sentence

clauses:
  submission:
    title: Recours à l'arbitrage
    text: |
      Seront tranchés définitivement par voie d'arbitrage tous les litiges, nés ou à naître, découlant du
      rapport de droit désigné ci-après ou s'y rattachant, y compris quant à sa formation, à sa validité et à
      sa cessation, ainsi que toute demande de nature extracontractuelle : {{relationship}}.

      **Les parties renoncent au droit de faire juger ces litiges par une juridiction étatique ou par un
      jury.** Chacune agit dans le cadre de son activité professionnelle. Le présent Contrat remplace toute
      élection de for antérieure pour ces litiges et subsiste même si le contrat principal est nul ou a pris
      fin.

  commencement:
    title: Introduction de l'arbitrage
    text: |
      La partie demanderesse expose d'abord ses prétentions dans une notification et laisse 15 jours pour un
      règlement amiable, à moins qu'un délai de prescription ne doive expirer dans l'intervalle. Elle peut
      ensuite introduire l'arbitrage par l'envoi d'une demande énonçant les faits et les mesures sollicitées.
      L'autre partie y répond dans les 21 jours, en présentant ses éventuelles demandes reconventionnelles.

  arbitrator:
    title: L'arbitre
    text: |
      Le litige est soumis à un arbitre unique, personne physique impartiale et indépendante, tenu de révéler
      toute circonstance de nature à faire douter de ces qualités. À défaut d'accord des parties sur l'arbitre
      dans les 21 jours de la demande, celui-ci est désigné par {{appointing_authority}} ou, en cas de
      carence, par la juridiction compétente du siège.

      La demande de récusation doit être formée dans les 15 jours de la découverte de sa cause ; elle est
      tranchée par la même autorité. L'arbitre remplaçant est désigné selon les mêmes modalités. L'arbitre
      peut statuer sur sa propre compétence.

  procedure:
    title: Siège et procédure
    text: |
      Le siège de l'arbitrage est fixé à {{seat}} et sa langue est la suivante : {{arbitration_language}}.
      Sauf stipulation contraire du présent Contrat, le règlement suivant s'applique : {{rules}}. Dans le
      silence de celui-ci, l'arbitre règle la procédure.

      L'arbitre traite les parties sur un pied d'égalité et met chacune en mesure de faire valoir ses moyens
      et de répondre à ceux de l'autre. Les documents peuvent être échangés par voie électronique. L'affaire
      est jugée sur pièces, à moins qu'une partie ne demande ou que l'arbitre n'ordonne une audience, laquelle
      peut se tenir par visioconférence.

      Si une partie dûment avisée fait défaut, l'arbitre peut poursuivre la procédure au vu des preuves dont
      il dispose, sans tenir cette absence pour un aveu.

      L'arbitre peut, après en avoir informé les parties, s'aider de logiciels, y compris d'intelligence
      artificielle, mais il apprécie les preuves et statue personnellement.

  interim:
    title: Mesures urgentes
    text: |
      L'arbitre peut ordonner des mesures provisoires ou conservatoires. Une partie peut aussi demander des
      mesures urgentes à une juridiction compétente, sans pour autant renoncer au présent Contrat.

  award:
    title: La sentence
    text: |
      L'arbitre rend une sentence écrite, motivée et signée, et s'efforce de le faire dans les {{award_days}}
      jours de sa désignation. Il peut proroger ce délai pour un motif légitime, et son dépassement n'entraîne
      pas la nullité de la sentence.

      La sentence est définitive et obligatoire ; elle doit être exécutée sans délai et son exécution forcée
      peut être demandée à toute juridiction compétente. Dans la mesure permise par la loi, les parties
      renoncent à tout appel sur le fond. Chacune peut, dans les 30 jours, demander la rectification d'une
      erreur matérielle ou qu'il soit statué sur un chef de demande omis.

  costs:
    title: Frais
    text: |
      Les parties versent la provision pour frais par parts égales, chacune pouvant acquitter la part de
      l'autre en cas de défaillance. La sentence répartit ces frais ainsi que les frais de défense
      raisonnables des parties, en principe selon l'issue du litige.

  privacy:
    title: Confidentialité
    text: |
      L'arbitrage, les preuves et la sentence sont confidentiels, sauf dans la mesure où leur divulgation est
      imposée par la loi, faite à des conseils ou à des assureurs, ou nécessaire à l'exécution de la sentence
      ou à un recours contre elle.

  applicable-law:
    title: Droit applicable
    text: |
      L'arbitre statue sur le fond selon le droit du pays ou de l'État suivant : {{governing_law}}. Le présent
      Contrat est lui-même régi par le droit du siège, dont les juridictions assurent l'appui et le contrôle
      de l'arbitrage.

  notices: shared
  general: shared
  severability: shared
