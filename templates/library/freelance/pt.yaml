title: Contrato de projeto com trabalhador independente
description: Encomenda a um profissional independente um trabalho definido, por preço fixo, com transmissão dos direitos após o pagamento.

roles:
  client: Cliente
  freelancer: Prestador

blanks:
  deliverables: Trabalho a entregar
  delivery_date: Data de entrega
  revision_rounds: Rondas de alterações incluídas
  hourly_rate: Valor por hora de trabalho adicional
  fee: Honorários totais
  advance_percentage: Percentagem dos honorários paga antecipadamente

clauses:
  project:
    title: O projeto
    text: |
      O Prestador obriga-se a criar e entregar o seguinte: {{deliverables}} (a «**Obra**»). Inicia os
      trabalhos em {{start_date}} e faz a entrega até {{delivery_date}}.

      O Cliente fornece as orientações, os materiais e os comentários que a Obra exija e garante que pode
      licitamente autorizar a utilização desses materiais. Qualquer atraso do Cliente prorroga o prazo de
      entrega por igual período.

  manner:
    title: Modo de execução
    text: |
      O Prestador decide quando, onde e como trabalha, utiliza os seus próprios meios e pode trabalhar para
      outros clientes. Pode recorrer, por sua conta e risco, a auxiliares qualificados e avisa o Cliente logo
      que seja previsível um atraso.

  review:
    title: Verificação e aceitação
    text: |
      No prazo de dez dias após cada entrega, o Cliente aceita a Obra ou apresenta uma lista única com todas
      as alterações. A Obra considera-se aceite se o Cliente a utilizar ou não responder no prazo de sete dias
      após interpelação.

      O número de rondas de alterações incluídas nos honorários é de {{revision_rounds}}. As rondas adicionais
      e os trabalhos não compreendidos na descrição acordada são faturados a {{hourly_rate}} por hora, se o
      Cliente os encomendar por escrito.

      O Prestador corrige gratuitamente qualquer desconformidade da Obra com a descrição acordada. Essa
      correção não conta como ronda de alterações.

      Aceite a Obra, o Prestador entrega os ficheiros finais nos formatos usuais no setor, com os respetivos
      originais editáveis.

  fee:
    title: Honorários
    text: |
      Os honorários são de {{fee}}. O Prestador pode faturar {{advance_percentage}} na assinatura e o restante
      na aceitação, não sendo obrigado a começar antes de pago o adiantamento. As despesas são reembolsadas
      contra comprovativos, se o Cliente as tiver aprovado previamente.

  invoices: shared

  rights:
    title: Direitos sobre a Obra
    text: |
      Com o pagamento integral, o Prestador transmite ao Cliente todos os direitos de propriedade intelectual
      transmissíveis sobre a Obra. Quando não possam ser transmitidos, o Cliente recebe uma licença exclusiva,
      mundial e transmissível para reproduzir, adaptar, distribuir e publicar a Obra em qualquer suporte, por
      todo o prazo de proteção. Os honorários incluem a remuneração destes direitos.

      O Prestador conserva os esboços não utilizados e as ferramentas e os materiais preexistentes. O Cliente
      pode utilizar os que integrem a Obra, juntamente com ela e sem limite de tempo.

      Depois de o Cliente divulgar a Obra, o Prestador pode exibi-la no seu portefólio, salvo oposição
      justificada daquele.

  originality:
    title: Originalidade
    text: |
      O Prestador garante que a Obra é da sua autoria e que, tanto quanto é do seu conhecimento, não viola
      direitos de terceiros. Antes de incluir material de terceiros ou gerado por inteligência artificial,
      informa o Cliente e indica as condições de licenciamento e os custos que existam.

  cancellation:
    title: Desistência
    text: |
      O Cliente pode desistir do projeto a todo o tempo, mediante comunicação. Nesse caso, paga o trabalho
      realizado e as despesas que não possam ser evitadas e recebe a Obra no estado em que se encontre, nos
      termos da cláusula {{#rights}}. O Prestador restitui a parte do adiantamento que exceda esse montante.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
