title: Acordo de teletrabalho
description: Adita o trabalho a partir de casa a um contrato de trabalho em vigor.

roles:
  employer: Empregador
  employee: Trabalhador

blanks:
  contract_date: Data do contrato de trabalho
  remote_address: Morada do local de teletrabalho
  remote_days: Dias de teletrabalho
  core_hours: Horário em que o trabalhador está contactável
  equipment: Equipamento disponibilizado
  monthly_allowance: Compensação mensal por despesas

clauses:
  arrangement:
    title: Objeto
    text: |
      O Acordo constitui aditamento ao contrato de trabalho datado de {{contract_date}}, cujas demais
      condições se mantêm. O teletrabalho é voluntário para ambas as partes.

      A partir de {{start_date}}, o Trabalhador pode prestar trabalho nesta morada: {{remote_address}}, nos
      seguintes dias: {{remote_days}}. Nos restantes dias, trabalha nas instalações do Empregador. Este pode
      exigir a sua presença em reuniões ou ações de formação com aviso prévio de três dias úteis.

      O trabalho a partir de outra morada por mais de duas semanas, ou de outro país por qualquer período,
      depende de consentimento prévio e escrito do Empregador, por poder ter efeitos em matéria de impostos,
      seguros e segurança social.

  hours:
    title: Tempo de trabalho e disponibilidade
    text: |
      O tempo de trabalho, os intervalos e os períodos de descanso acordados mantêm-se inalterados. O
      Trabalhador regista as horas prestadas e deve estar contactável no seguinte horário: {{core_hours}}. O
      trabalho suplementar depende de aprovação prévia.

      Fora do tempo de trabalho, o Trabalhador tem o direito de desligar e não pode ser prejudicado por não
      responder. As faltas por doença e as férias são comunicadas da forma habitual.

  equipment:
    title: Equipamento e despesas
    text: |
      O Empregador disponibiliza, segura e mantém o seguinte equipamento, que continua a pertencer-lhe:
      {{equipment}}. O Trabalhador deve usá-lo com cuidado, não permitir o seu uso por terceiros e comunicar
      prontamente avarias ou perdas. O tempo perdido por falha técnica não imputável ao Trabalhador conta como
      tempo de trabalho.

      O Empregador paga {{monthly_allowance}} por mês para comparticipar as despesas de eletricidade,
      aquecimento e acesso à Internet e reembolsa as demais despesas que a lei ponha a seu cargo.

  safety:
    title: Segurança e saúde
    text: |
      O Empregador avalia, com a colaboração do Trabalhador, os riscos do local de teletrabalho e dá
      orientações para a sua organização. O Trabalhador deve segui-las, participar de imediato qualquer
      acidente de trabalho e verificar se o seu contrato de arrendamento e o seu seguro de habitação permitem
      a atividade.

      O Empregador só pode visitar o local de teletrabalho para verificar a segurança ou fazer a manutenção do
      equipamento, mediante marcação e com a concordância do Trabalhador.

  security:
    title: Segurança da informação
    text: |
      O Trabalhador obriga-se a:
      - usar no trabalho apenas dispositivos, contas e ligações aprovados e instalar prontamente as
        atualizações;
      - resguardar ecrãs, chamadas e papéis de outras pessoas, incluindo os membros do agregado familiar;
      - guardar os documentos à chave e devolvê-los ao Empregador para destruição; e
      - comunicar de imediato qualquer suspeita de perda de dados ou de acesso não autorizado.

  equal-treatment:
    title: Privacidade e igualdade de tratamento
    text: |
      O Empregador não pode vigiar o Trabalhador de forma oculta nem por registo contínuo de imagem ou das
      teclas premidas. Qualquer outro controlo deve ser lícito, proporcionado e previamente explicado.

      O Trabalhador tem a mesma carga de trabalho, retribuição, formação, perspetivas de carreira e acesso aos
      representantes dos trabalhadores que os colegas em situação comparável em regime presencial.

  ending:
    title: Cessação do teletrabalho
    text: |
      Qualquer das partes pode fazer cessar o teletrabalho com aviso prévio de {{notice_days}} dias. O
      Empregador deve fundamentar a decisão e atender à situação do Trabalhador. Pode suspender o regime de
      imediato em caso de risco grave para a segurança ou para os dados.

      O Trabalhador retoma então a atividade nas instalações do Empregador e devolve o equipamento, cessando a
      compensação. A cessação do teletrabalho não extingue o contrato de trabalho nem constitui fundamento de
      despedimento.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
