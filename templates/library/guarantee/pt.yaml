title: Contrato de fiança
description: Compromisso de pagar a dívida de outrem se este não o fizer, até um montante e uma data determinados.

roles:
  creditor: Credor
  guarantor: Fiador

blanks:
  debtor: Nome e morada do devedor
  contract: Contrato garantido (título e data)
  maximum_amount: Montante máximo
  maximum_in_words: Montante máximo por extenso
  expiry_date: Data de caducidade

clauses:
  guarantee:
    title: A fiança
    text: |
      O Credor concedeu, ou concederá confiando no Acordo, crédito ou outras prestações a {{debtor}} (o
      «**Devedor**») ao abrigo do seguinte contrato: {{contract}} (o «**Contrato**»).

      O Fiador garante ao Credor o pagamento das quantias devidas pelo Devedor ao abrigo do Contrato. A fiança
      não cobre qualquer outra dívida nem excede a responsabilidade do próprio Devedor.

  limit:
    title: Montante máximo
    text: |
      A responsabilidade total do Fiador, incluindo juros e despesas, fica limitada a {{maximum_amount}}, por
      extenso: {{maximum_in_words}}. Cada pagamento do Fiador reduz esse limite.

  demand:
    title: Interpelação para pagamento
    text: |
      O Credor pode interpelar o Fiador se o Devedor não tiver pago uma quantia no prazo de 14 dias após aviso
      escrito. A interpelação deve ser feita por escrito, demonstrar o cálculo da quantia e ser acompanhada
      desse aviso. O Fiador paga no prazo de 14 dias a contar da sua receção.

      O Fiador responde solidariamente com o Devedor. O Credor não é obrigado a demandar primeiro o Devedor
      nem a executar outras garantias. O Fiador pode opor todos os meios de defesa que caibam ao Devedor
      contra a dívida, salvo os que se fundem apenas na insolvência deste.

  information:
    title: Informação
    text: |
      O Credor comunica ao Fiador, no prazo de 30 dias, qualquer falta de pagamento do Devedor e informa-o do
      montante em dívida uma vez por ano e sempre que solicitado. O Fiador não responde pelos juros e despesas
      que se vençam enquanto essa informação estiver em atraso.

  changes:
    title: Alterações ao Contrato
    text: |
      As alterações que agravem ou prolonguem as obrigações do Devedor só vinculam o Fiador se este nelas
      consentir por escrito; caso contrário, a fiança mantém-se nos termos iniciais. A concessão ao Devedor de
      uma breve moratória não exonera o Fiador.

      Se o Credor renunciar a outras garantias da dívida, o Fiador fica exonerado na medida em que se poderia
      ter ressarcido através delas.

  recourse:
    title: Sub-rogação contra o Devedor
    text: |
      Na medida em que pagar, o Fiador fica sub-rogado no crédito do Credor e nas respetivas garantias,
      devendo o Credor entregar-lhe os documentos necessários ao seu exercício. O Fiador não os pode exercer
      em prejuízo do crédito remanescente do Credor ao abrigo do Contrato.

  expiry:
    title: Extinção
    text: |
      A fiança extingue-se quando o Contrato tiver cessado e estiverem pagas todas as quantias garantidas e, o
      mais tardar, em {{expiry_date}}. Depois dessa data, só subsiste quanto às quantias até então vencidas
      que sejam reclamadas nos 60 dias seguintes. O Credor confirma a extinção por escrito quando solicitado.

  understanding:
    title: Conhecimento do risco
    text: |
      **O Fiador está ciente de que pode ter de pagar o montante máximo com os seus próprios rendimentos e
      bens e de que pode não conseguir reavê-lo do Devedor.** Recebeu cópia do Contrato e teve oportunidade de
      obter aconselhamento jurídico independente.

      Se a lei exigir para esta fiança assinatura ou declaração manuscrita, testemunha ou consentimento do
      cônjuge, as partes cumprem esse requisito antes de o Credor se prevalecer dela.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
