title: Confissão de dívida e acordo de pagamento
description: Reconhece uma dívida vencida e reparte o seu pagamento por prestações mensais.

roles:
  creditor: Credor
  debtor: Devedor

blanks:
  balance_date: Data do saldo
  debt: Dívida total
  origin: Faturas ou contrato de que emerge a dívida
  instalment: Prestação mensal
  first_payment_date: Data da primeira prestação
  bank_account: Conta e referência de pagamento
  interest_rate: Taxa de juro anual

clauses:
  acknowledgement:
    title: Reconhecimento da Dívida
    text: |
      O Devedor reconhece que, em {{balance_date}}, deve ao Credor a quantia de {{debt}}, incluindo juros e
      despesas até essa data (a «**Dívida**»). A Dívida tem a seguinte origem: {{origin}}.

      O Devedor confirma que a Dívida está vencida e renuncia aos meios de defesa e aos direitos de
      compensação de que tem atualmente conhecimento. Na medida do permitido por lei, este reconhecimento
      interrompe a prescrição, começando a correr novo prazo.

      O Acordo altera apenas o prazo e as condições de pagamento. Não importa novação do crédito originário,
      mantendo-se as fianças, reservas de propriedade e demais garantias que existam.

  instalments:
    title: Prestações
    text: |
      O Devedor paga prestações mensais de {{instalment}}, vencendo-se a primeira em {{first_payment_date}} e
      as seguintes em igual dia de cada mês, ou no último dia, se o mês for mais curto, até integral pagamento
      da Dívida e dos juros. A última prestação corresponde ao montante então remanescente.

      Os pagamentos são feitos por transferência bancária para a seguinte conta: {{bank_account}}. O pagamento
      é pontual se for recebido até à data de vencimento ou, estando os bancos encerrados nesse dia, até ao
      dia útil bancário seguinte.

      O Devedor pode pagar quantias superiores ou liquidar todo o saldo a todo o tempo, sem encargos.

  interest:
    title: Juros
    text: |
      A partir da data do saldo, o capital em dívida vence, em lugar de juros de mora, juros simples à taxa
      anual de {{interest_rate}}, ou à taxa máxima legal, se for inferior. Os pagamentos são imputados
      primeiro aos juros e depois à parte mais antiga da Dívida. Não é cobrada qualquer comissão por este
      plano.

  standstill:
    title: Moratória
    text: |
      Enquanto o Devedor cumprir o Acordo, o Credor obriga-se a não instaurar nem prosseguir processos
      judiciais ou de cobrança relativos à Dívida e a não a comunicar como novo incumprimento a entidades de
      informação de crédito. Pode praticar os atos necessários para evitar a prescrição do seu crédito.

      Os novos bens ou serviços ficam fora deste plano e são pagos nas suas próprias condições.

  hardship:
    title: Dificuldades de pagamento
    text: |
      O Devedor comunica prontamente ao Credor qualquer mudança de morada e avisa-o antes do vencimento se
      previr que vai falhar um pagamento. Uma vez em cada período de 12 meses, pode diferir uma prestação para
      o fim do plano, comunicando-o antes do respetivo vencimento. Os juros continuam a correr.

  default:
    title: Incumprimento
    text: |
      Se uma prestação continuar por pagar 14 dias após interpelação escrita que advirta desta consequência, o
      Credor pode resolver o plano mediante comunicação. Nesse caso, vence-se a totalidade do saldo, cessa a
      moratória e são devidos, desde esse dia, juros de mora à taxa legal. O Credor pode invocar o Acordo como
      prova da Dívida.

  discharge:
    title: Quitação
    text: |
      O Credor fornece um extrato do saldo quando solicitado. No prazo de 14 dias após o último pagamento,
      confirma por escrito a extinção da Dívida, liberta as garantias constituídas apenas para ela, desiste
      dos processos instaurados e atualiza as comunicações que tenha feito a entidades de informação de
      crédito.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
