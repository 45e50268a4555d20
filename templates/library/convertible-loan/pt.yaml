title: Contrato de mútuo convertível
description: Empréstimo de um investidor a uma sociedade recente, que se converte em capital na ronda de financiamento seguinte.

roles:
  company: Sociedade
  investor: Investidor

blanks:
  principal: Montante do empréstimo
  payout_date: Data do desembolso
  interest_rate: Taxa de juro anual
  round_threshold: Montante mínimo da ronda de financiamento
  discount: Desconto
  valuation_cap: Avaliação máxima
  maturity_date: Data de vencimento

clauses:
  loan:
    title: O empréstimo
    text: |
      O Investidor empresta à Sociedade {{principal}}, por transferência bancária a efetuar até
      {{payout_date}}. A Sociedade deve aplicar esse montante no desenvolvimento da sua atividade, e não em
      reembolsos ou distribuições aos sócios.

      O empréstimo não beneficia de garantias e vence, desde o desembolso, juros simples à taxa anual de
      {{interest_rate}}, exigíveis apenas na conversão ou no reembolso. O empréstimo e os juros corridos
      constituem, em conjunto, o «**Saldo**». A Sociedade não pode reembolsá-lo antecipadamente sem o
      consentimento do Investidor.

  financing:
    title: Conversão numa ronda de financiamento
    text: |
      Se a Sociedade emitir participações sociais por, pelo menos, {{round_threshold}} em novas entradas em
      dinheiro, sem contar os empréstimos convertíveis, o Saldo converte-se em participações da categoria
      emitida nessa ronda. A Sociedade comunica a ronda e as suas condições com 14 dias de antecedência. Numa
      ronda de valor inferior, o Investidor pode optar por converter nos mesmos termos.

      O preço de cada participação é o menor dos seguintes:
      - o preço pago pelos novos investidores, deduzido de um desconto de {{discount}}; e
      - o resultado da divisão de {{valuation_cap}} pelo número de participações existentes imediatamente
        antes da conversão, contando as opções atribuídas e reservadas, mas não os empréstimos convertíveis (o
        «**Preço Máximo**»).

  sale:
    title: Venda da Sociedade
    text: |
      Se, antes da conversão, estiver para ser vendido o controlo da Sociedade ou a quase totalidade dos seus
      ativos, a Sociedade comunica-o com 14 dias de antecedência. O Investidor pode optar entre ser
      reembolsado do Saldo na conclusão da operação e convertê-lo imediatamente antes em participações
      ordinárias ao Preço Máximo.

  maturity:
    title: Vencimento
    text: |
      Se o Saldo continuar em dívida em {{maturity_date}}, o Investidor pode optar, mediante comunicação,
      entre o reembolso no prazo de 60 dias e a conversão em participações ordinárias ao Preço Máximo.
      Enquanto não optar, o Acordo mantém-se em vigor.

      O Investidor pode exigir o reembolso antecipado se a Sociedade for dissolvida ou não sanar um
      incumprimento grave no prazo de 30 dias após interpelação.

  mechanics:
    title: Execução da conversão
    text: |
      O número de participações é o quociente do Saldo pelo preço, arredondado por defeito. A sua emissão
      extingue o Saldo. O Investidor realiza em dinheiro o valor nominal que a lei exija que seja assim
      realizado e adere ao acordo parassocial que exista, nas mesmas condições dos demais titulares dessa
      categoria.

      A Sociedade obtém, a expensas suas, as deliberações, as renúncias a direitos de preferência, os atos
      notariais e os registos necessários. Se não o fizer no prazo de 60 dias, o Investidor pode exigir o
      reembolso ou o cumprimento. Até à conversão, o Investidor não tem direitos de sócio.

  subordination:
    title: Subordinação
    text: |
      O Saldo é graduado depois dos demais credores da Sociedade, a par dos outros empréstimos convertíveis e
      antes dos sócios. O Investidor não pode exigir o pagamento na medida em que este torne a Sociedade
      insolvente.

  assurances:
    title: Declarações e informação
    text: |
      A Sociedade garante que existe validamente, que não está insolvente, que os seus sócios aprovaram o
      Acordo e que informou com exatidão sobre as suas participações, opções e empréstimos convertíveis. Envia
      ao Investidor um relatório em cada trimestre e as suas contas em cada ano e não distribui dividendos
      enquanto o Saldo estiver em dívida.

      O Investidor investe por conta própria e está ciente de que pode perder a totalidade do montante.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
