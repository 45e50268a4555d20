title: Contrato de venda à consignação
description: Coloca mercadorias numa loja ou galeria, que só as paga quando as vende.

roles:
  owner: Consignante
  retailer: Consignatário

blanks:
  goods: Mercadorias, quantidades e preços de venda
  outlet: Loja ou sítio da Internet onde são vendidas
  commission_rate: Percentagem da comissão
  settlement_days: Dias após o fim do mês para pagar ao consignante
  insured_value: Capital seguro

clauses:
  goods:
    title: Mercadorias à consignação
    text: |
      O Consignante entrega, a expensas suas, o seguinte: {{goods}} (as «**Mercadorias**»). O Consignatário
      põe-nas à venda, em nome próprio e por conta do Consignante, no seguinte ponto de venda: {{outlet}}.

      Em cada entrega, ambas as partes assinam uma lista dos artigos e do seu estado. São também Mercadorias
      os artigos entregues posteriormente com uma lista dessas. O Consignante pode vender mercadorias
      semelhantes noutros locais.

  ownership:
    title: Propriedade
    text: |
      As Mercadorias continuam a pertencer ao Consignante até à venda, momento em que a propriedade se
      transmite diretamente para o comprador. O Consignatário deve mantê-las identificáveis como sendo do
      Consignante, não as pode empenhar nem emprestar e comunica de imediato qualquer tentativa de penhora ou
      apreensão por um credor.

      O Consignante pode promover os registos necessários à proteção da sua propriedade e conferir as
      existências durante o horário de funcionamento, com aviso prévio razoável.

  selling:
    title: Exposição e venda
    text: |
      O Consignatário obriga-se a expor as Mercadorias de forma adequada, a envidar esforços razoáveis para as
      vender e a suportar as suas despesas de venda e as comissões dos meios de pagamento. Pode fotografá-las
      para fins publicitários, identificando o seu autor ou fabricante.

      O Consignatário vende pelos preços da lista. Pode conceder descontos à custa da sua comissão; qualquer
      outro desconto e qualquer venda a crédito dependem do consentimento do Consignante. Cabe-lhe emitir os
      recibos aos compradores e liquidar os impostos sobre as suas vendas.

      O Consignatário não pode, sem consentimento, transferir as Mercadorias para outro ponto de venda nem
      entregá-las a contento. As partes reveem o preço dos artigos que continuem por vender ao fim de 90 dias.

  proceeds:
    title: Comissão e produto das vendas
    text: |
      O Consignatário retém uma comissão de {{commission_rate}} do preço de venda, excluídos os impostos sobre
      as vendas, e guarda o restante por conta do Consignante.

      No prazo de {{settlement_days}} dias após o fim de cada mês, o Consignatário envia um extrato dos
      artigos vendidos, devolvidos e em existência e paga a parte do Consignante por transferência bancária.
      As quantias em atraso vencem juros à taxa legal. Se um comprador devolver legitimamente um artigo, a
      venda é estornada no extrato seguinte.

  care:
    title: Perda e deterioração
    text: |
      Desde a entrega até à venda ou devolução, corre por conta do Consignatário o risco de furto, roubo,
      perda e deterioração, ressalvado o desgaste normal da exposição, devendo ele segurar as Mercadorias por,
      pelo menos, {{insured_value}}. O artigo que falte ou já não possa ser vendido considera-se vendido pelo
      preço da lista.

  warranty:
    title: Garantias do Consignante
    text: |
      O Consignante garante que as Mercadorias lhe pertencem, são autênticas e seguras, estão corretamente
      descritas e podem ser licitamente vendidas. Reembolsa o Consignatário do valor das reclamações fundadas
      dos compradores que resultem da violação desta garantia.

  term:
    title: Duração e Mercadorias não vendidas
    text: |
      A consignação vigora de {{start_date}} a {{end_date}}. Qualquer das partes pode pôr-lhe termo antes,
      quanto a todas as Mercadorias ou a algumas, com aviso prévio de {{notice_days}} dias.

      O Consignante levanta as Mercadorias não vendidas no prazo de 14 dias após a cessação. Se não o tiver
      feito 14 dias depois de interpelado, o Consignatário pode devolvê-las ou armazená-las a expensas do
      Consignante. As Mercadorias não passam a ser propriedade do Consignatário.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
