title: Contrato de mútuo
description: Empréstimo sem garantias, a taxa fixa, reembolsado em prestações mensais. Não se destina à concessão profissional de crédito aos consumidores.

roles:
  lender: Mutuante
  borrower: Mutuário

blanks:
  principal: Montante do empréstimo
  purpose: Finalidade do empréstimo
  payout_date: Data do desembolso
  borrower_account: Conta do mutuário
  interest_rate: Taxa de juro anual
  instalment: Prestação mensal
  first_payment_date: Data da primeira prestação
  final_date: Data do reembolso final
  lender_account: Conta do mutuante

clauses:
  loan:
    title: O Empréstimo
    text: |
      O Mutuante empresta ao Mutuário a quantia de {{principal}} (o «**Empréstimo**») para a seguinte
      finalidade: {{purpose}}. A quantia é creditada até {{payout_date}} nesta conta: {{borrower_account}}.

      O Empréstimo não beneficia de garantias, salvo se forem constituídas em documento separado. O Mutuante
      declara que não está a conceder crédito a consumidores no exercício de uma atividade profissional.

  interest:
    title: Juros
    text: |
      O capital em dívida vence, desde o dia do desembolso, juros à taxa anual fixa de {{interest_rate}},
      calculados sobre o número efetivo de dias e um ano de 365 dias. Os juros não são capitalizados e não são
      cobradas comissões. Se a taxa exceder o máximo permitido por lei, aplica-se esse máximo.

  repayment:
    title: Reembolso
    text: |
      O Mutuário paga prestações mensais de {{instalment}}, incluindo juros, vencendo-se a primeira em
      {{first_payment_date}} e as seguintes em igual dia de cada mês, ou no último dia, se o mês for mais
      curto. Tudo o que permanecer em dívida vence-se em {{final_date}}.

      Os pagamentos são feitos por transferência bancária para a seguinte conta: {{lender_account}}. São
      imputados primeiro aos juros e depois ao capital. O pagamento que se vença em dia de encerramento dos
      bancos pode ser feito no dia útil bancário seguinte.

      O Mutuário pode reembolsar antecipadamente o Empréstimo, no todo ou em parte, a todo o tempo e sem
      encargos, caso em que só deve juros até ao dia do reembolso.

  undertakings:
    title: Declarações e obrigações
    text: |
      O Mutuário declara que a informação financeira prestada ao Mutuante é exata, que está em condições de
      pagar as suas dívidas no vencimento e que, ao contrair o Empréstimo, não viola qualquer outra obrigação.

      Até ao reembolso do Empréstimo, o Mutuário obriga-se a aplicá-lo apenas na sua finalidade, a comunicar
      qualquer mudança de morada ou agravamento sério da sua situação financeira e a apresentar uma vez por
      ano, se solicitado, as suas últimas contas ou um comprovativo de rendimentos.

  late-payment:
    title: Mora
    text: |
      O capital em mora vence juros à taxa legal de mora, se esta for superior à taxa acordada. O Mutuário
      reembolsa as despesas razoáveis de cobrança, na medida do permitido por lei.

  default:
    title: Vencimento antecipado
    text: |
      O Mutuante pode exigir, mediante comunicação, o reembolso imediato do Empréstimo, com os juros corridos,
      se:
      - estiver em mora um montante igual a duas prestações que continue por pagar 14 dias após interpelação
        escrita;
      - o Mutuário tiver obtido o Empréstimo com informação substancialmente falsa ou o aplicar noutra
        finalidade; ou
      - o Mutuário cessar a atividade ou ficar insolvente, na medida em que o direito da insolvência permita
        essa exigência.

  records:
    title: Extratos e quitação
    text: |
      O Mutuante fornece, quando solicitado, um extrato dos pagamentos recebidos e do saldo. Pago tudo o que é
      devido, dá quitação por escrito no prazo de 14 dias e liberta as garantias que existam.

      Cada parte é responsável pelos seus próprios impostos e pelas declarações sobre o Empréstimo que a lei
      lhe imponha. Sendo vários os mutuários, a sua responsabilidade é solidária.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
