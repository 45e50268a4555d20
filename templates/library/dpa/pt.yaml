title: Acordo de tratamento de dados pessoais
description: Regula o tratamento de dados pessoais por um fornecedor por conta do seu cliente, com todo o conteúdo exigido pelo artigo 28.º, n.º 3, do RGPD.

roles:
  controller: Responsável pelo Tratamento
  processor: Subcontratante

blanks:
  service_agreement: Contrato de serviços (título e data)
  breach_notice_hours: Horas para notificar uma violação de dados
  processing_purpose: Natureza e finalidade do tratamento
  data_subjects: Categorias de titulares dos dados
  data_categories: Tipos de dados pessoais
  subprocessors: Subcontratantes ulteriores, com funções e localizações

clauses:
  scope:
    title: Objeto e duração
    text: |
      O Subcontratante trata dados pessoais por conta do Responsável pelo Tratamento ao prestar os serviços
      objeto do seguinte contrato: {{service_agreement}} (os «**Serviços**»). O tratamento é descrito no anexo
      {{#processing}}.

      O Acordo aplica-se enquanto o Subcontratante ou um subcontratante ulterior conservar esses dados
      pessoais. Em matéria de proteção de dados, prevalece sobre o contrato relativo aos Serviços. Os seus
      termos têm o significado que lhes é dado no Regulamento (UE) 2016/679 (o «**RGPD**»).

  controller-duties:
    title: Direitos e obrigações do Responsável pelo Tratamento
    text: |
      O Responsável pelo Tratamento determina as finalidades e os meios do tratamento. Cabe-lhe dispor de
      fundamento jurídico, informar os titulares dos dados e assegurar a licitude das suas instruções. Pode
      dar novas instruções por escrito a todo o tempo.

  instructions:
    title: Instruções documentadas
    text: |
      O Subcontratante só pode tratar os dados pessoais segundo instruções documentadas do Responsável pelo
      Tratamento, também quanto a transferências para países terceiros ou organizações internacionais, salvo
      se o direito da União ou do Estado-Membro a que está sujeito lhe impuser outra conduta. Nesse caso, dá
      conhecimento dessa imposição ao Responsável pelo Tratamento antes de tratar os dados, a não ser que esse
      direito o vede por motivos importantes de interesse público.

      Se entender que uma instrução viola o RGPD ou outras normas de proteção de dados da União ou dos
      Estados-Membros, o Subcontratante avisa de imediato o Responsável pelo Tratamento e pode suspender a sua
      execução até que seja confirmada ou alterada.

  staff:
    title: Confidencialidade do pessoal
    text: |
      O Subcontratante só dá acesso aos dados pessoais a quem deles necessite para os Serviços e tenha
      assumido um compromisso de confidencialidade ou esteja sujeito a um dever legal de confidencialidade
      adequado.

  security:
    title: Segurança do tratamento
    text: |
      O Subcontratante adota todas as medidas exigidas pelo artigo 32.º do RGPD e, no mínimo, as do anexo
      {{#measures}}. Pode substituir uma medida por outra que não proteja menos os dados pessoais, devendo
      registar a alteração.

  subprocessors:
    title: Subcontratantes ulteriores
    text: |
      O Responsável pelo Tratamento concede autorização geral para o recurso a subcontratantes ulteriores, que
      são inicialmente os do anexo {{#processing}}. O Subcontratante comunica por escrito, com 30 dias de
      antecedência, qualquer aditamento ou substituição. Se, nesse prazo, o Responsável pelo Tratamento se
      opuser por razões de proteção de dados, o Subcontratante não pode recorrer a essa entidade para os dados
      pessoais e, não sendo acordada alternativa, qualquer das partes pode pôr termo aos Serviços afetados sem
      penalização.

      O Subcontratante impõe a cada subcontratante ulterior, por contrato escrito, as mesmas obrigações de
      proteção de dados que constam do Acordo. Continua a responder plenamente perante o Responsável pelo
      Tratamento pelo cumprimento do subcontratante ulterior.

  transfers:
    title: Transferências internacionais
    text: |
      O Subcontratante só pode transferir dados pessoais para fora do Espaço Económico Europeu segundo
      instruções documentadas do Responsável pelo Tratamento e nos termos do capítulo V do RGPD,
      designadamente ao abrigo de uma decisão de adequação ou de cláusulas contratuais-tipo.

  data-subjects:
    title: Direitos dos titulares dos dados
    text: |
      Atendendo à natureza do tratamento, e na medida do possível, o Subcontratante auxilia o Responsável pelo
      Tratamento, com medidas técnicas e organizativas adequadas, na resposta aos pedidos de exercício dos
      direitos previstos no capítulo III do RGPD. Reencaminha sem demora os pedidos que receba e não lhes
      responde sem instruções nesse sentido.

  assistance:
    title: Violações de dados e demais assistência
    text: |
      O Subcontratante notifica ao Responsável pelo Tratamento qualquer violação de dados pessoais sem demora
      injustificada e, o mais tardar, {{breach_notice_hours}} horas após ter tido conhecimento dela. Indica,
      se necessário por fases:
      - a natureza da violação, com as categorias e o número aproximado de titulares dos dados e de registos;
      - as consequências prováveis e as medidas adotadas ou propostas; e
      - um ponto de contacto que possa prestar mais informações.

      Atendendo à natureza do tratamento e à informação de que disponha, o Subcontratante auxilia o
      Responsável pelo Tratamento no cumprimento dos artigos 32.º a 36.º do RGPD, relativos à segurança, à
      notificação das violações às autoridades e sua comunicação aos titulares dos dados, às avaliações de
      impacto e à consulta prévia.

  deletion:
    title: Devolução e apagamento
    text: |
      No prazo de 30 dias após o termo dos Serviços, o Subcontratante, à escolha do Responsável pelo
      Tratamento, apaga todos os dados pessoais ou devolve-os num formato de uso corrente, e elimina as cópias
      existentes, salvo se o direito da União ou dos Estados-Membros impuser a sua conservação. Confirma o
      apagamento por escrito.

  audits:
    title: Informação e auditorias
    text: |
      O Subcontratante faculta ao Responsável pelo Tratamento toda a informação necessária para demonstrar o
      cumprimento do artigo 28.º do RGPD, permite as auditorias, incluindo inspeções, que este ou um auditor
      por ele mandatado realize e colabora nelas.

      O Responsável pelo Tratamento anuncia as inspeções com 14 dias de antecedência, salvo se uma violação de
      dados ou uma autoridade de controlo exigir prazo mais curto, e guarda sigilo sobre o que vier a
      conhecer. Cada parte suporta os seus próprios custos.

  non-compliance:
    title: Incumprimento
    text: |
      Se o Subcontratante violar o Acordo, o Responsável pelo Tratamento pode suspender o tratamento e, não
      sendo o cumprimento restabelecido no prazo de 30 dias, pôr termo aos Serviços afetados. A
      responsabilidade perante os titulares dos dados e o direito de regresso entre as partes regem-se pelo
      artigo 82.º do RGPD.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Descrição do tratamento
    text: |
      **Natureza e finalidade.** O Subcontratante recolhe, conserva, consulta, transmite e apaga dados
      pessoais na medida do necessário para a seguinte finalidade: {{processing_purpose}}.

      **Categorias de titulares dos dados.** Os dados pessoais respeitam a: {{data_subjects}}.

      **Tipos de dados pessoais.** O tratamento abrange os dados seguintes, só incluindo categorias especiais
      se aqui forem mencionadas: {{data_categories}}.

      **Subcontratantes ulteriores autorizados.** À data do Acordo, são os seguintes: {{subprocessors}}.

  measures:
    title: Medidas técnicas e organizativas
    text: |
      **Acesso.** Contas individuais com os privilégios mínimos necessários, autenticação multifator para o
      acesso remoto e de administração e controlo de entradas nas instalações.

      **Proteção dos dados.** Cifragem em trânsito e em repouso, pseudonimização quando a finalidade o
      permita, separação dos dados de outros clientes e apagamento seguro dos suportes.

      **Integridade e disponibilidade.** Atualizações de segurança atempadas, proteção contra programas
      maliciosos, registos de acessos e de alterações e cópias de segurança regulares, cuja reposição é
      testada.

      **Organização.** Formação do pessoal, procedimento escrito para incidentes e avaliação anual da eficácia
      destas medidas.
