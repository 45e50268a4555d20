title: Contrato de depósito em garantia
description: Confia um pagamento a um terceiro neutro até se verificarem as condições acordadas.

roles:
  payer: Depositante
  payee: Beneficiário
  escrow_agent: Depositário

blanks:
  transaction: Contrato subjacente (título e data)
  deposit_date: Data-limite do depósito
  amount: Montante depositado em garantia
  escrow_account: Conta de depósito
  release_conditions: Condições de libertação e prova exigida
  objection_days: Dias para deduzir oposição
  long_stop_date: Data-limite para pedir a libertação
  escrow_fee: Remuneração do depositário

clauses:
  appointment:
    title: Designação
    text: |
      O Depositante e o Beneficiário celebraram o seguinte negócio: {{transaction}} (o «**Negócio**»).
      Designam o Depositário para guardar o respetivo pagamento nos termos seguintes.

      O Depositário aceita e declara que é independente de ambos e que dispõe das autorizações legalmente
      exigidas para deter fundos alheios. As outras partes prestam-lhe as informações necessárias à
      verificação da identidade e à prevenção do branqueamento de capitais.

  deposit:
    title: Depósito
    text: |
      Até {{deposit_date}}, o Depositante deposita {{amount}} (os «**Fundos**») na seguinte conta:
      {{escrow_account}}. O Depositário confirma a ambos a receção no prazo de dois dias úteis. O Beneficiário
      não é obrigado a cumprir antes dessa confirmação.

      O Depositário guarda os Fundos por conta das outras partes, separados do seu próprio dinheiro, e não os
      pode investir, emprestar ou empenhar. Os juros que produzam seguem o destino dos Fundos.

  release:
    title: Libertação a favor do Beneficiário
    text: |
      Os Fundos são libertados quando se verificarem as seguintes condições: {{release_conditions}}.

      O Beneficiário pode pedir a libertação enviando essa prova ao Depositário, que a remete de imediato ao
      Depositante. Salvo oposição escrita e fundamentada deste no prazo de {{objection_days}} dias a contar da
      receção, o Depositário paga ao Beneficiário no prazo de três dias úteis. O pagamento extingue, nessa
      medida, a dívida do Depositante emergente do Negócio.

  refund:
    title: Restituição ao Depositante
    text: |
      Se a libertação não tiver sido pedida até {{long_stop_date}}, o Depositante pode pedir a restituição. O
      Depositário remete o pedido ao Beneficiário e, salvo oposição deste pela mesma forma e no mesmo prazo,
      restitui os Fundos no prazo de três dias úteis.

  disputes:
    title: Oposição
    text: |
      Deduzida oposição, o Depositário paga a parte não contestada e retém o restante até receber uma
      instrução conjunta escrita ou uma decisão judicial ou arbitral transitada em julgado e exequível. Cumpre
      a todo o tempo as instruções conjuntas.

      O Depositário não decide o litígio. Se este continuar por resolver ao fim de 180 dias, pode consignar os
      Fundos em depósito junto de um tribunal competente ou de um depositário oficial, ficando então
      exonerado.

  duties:
    title: Deveres e responsabilidade do Depositário
    text: |
      O Depositário tem apenas os deveres aqui previstos. Verifica a conformidade aparente dos documentos, mas
      não é obrigado a examinar bens ou serviços. Antes de qualquer pagamento, confirma a conta do
      destinatário por um canal distinto e previamente conhecido. Pode reter os pagamentos que a lei ou um
      tribunal proíba.

      O Depositário só responde pela sua própria negligência, dolo ou violação do Acordo. Fora desses casos, o
      Depositante e o Beneficiário obrigam-se solidariamente a mantê-lo indemne das pretensões e das despesas
      razoáveis decorrentes das suas funções.

  fee:
    title: Remuneração
    text: |
      A remuneração do Depositário é de {{escrow_fee}}, com impostos incluídos. O Depositante e o Beneficiário
      pagam metade cada um até à data fixada para o depósito. A remuneração não pode ser retirada dos Fundos
      sem o consentimento de ambos.

  ending:
    title: Substituição e cessação
    text: |
      O Depositário pode renunciar, ou ser substituído por decisão conjunta das outras partes, com aviso
      prévio de 30 dias. Transfere então os Fundos para o sucessor que estas indiquem ou, na sua falta,
      consigna-os em depósito nos termos da cláusula {{#disputes}}. O Acordo cessa quando os Fundos tiverem
      sido entregues e as contas finais enviadas a ambas.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
