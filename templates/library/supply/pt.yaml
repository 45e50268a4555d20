title: Contrato de fornecimento
description: Fixa os preços e as condições das encomendas sucessivas de uma empresa a um fornecedor.

roles:
  supplier: Fornecedor
  customer: Cliente

blanks:
  products: Produtos, especificações e preços unitários
  minimum_order: Valor mínimo por encomenda
  delivery_address: Local de entrega
  lead_days: Prazo de entrega em dias
  price_review_date: Data até à qual os preços são fixos

clauses:
  products:
    title: Produtos
    text: |
      O Fornecedor obriga-se a fornecer, mediante encomenda do Cliente, o seguinte: {{products}} (os
      «**Produtos**»). O Acordo rege todas as encomendas, com exclusão das condições gerais de ambas as partes
      e da Convenção das Nações Unidas sobre Contratos para Venda Internacional de Mercadorias.

      Nenhuma das partes fica vinculada a contratar em exclusivo com a outra, e o Cliente não é obrigado a
      comprar qualquer quantidade mínima ao longo do tempo.

  orders:
    title: Previsões e encomendas
    text: |
      Em cada trimestre, o Cliente apresenta, de boa-fé, uma previsão das suas necessidades para os seis meses
      seguintes. A previsão não constitui encomenda.

      As encomendas são feitas por escrito e têm o valor mínimo de {{minimum_order}}. O Fornecedor deve
      aceitar as que se contenham na previsão. As demais consideram-se aceites se não as recusar no prazo de
      três dias úteis. O Cliente pode cancelar uma encomenda antes da expedição, pagando os custos que o
      Fornecedor não possa evitar.

  delivery:
    title: Entrega
    text: |
      O Fornecedor faz a entrega no prazo de {{lead_days}} dias após a encomenda, com guia de remessa que
      indique os números da encomenda e do lote, no seguinte local: {{delivery_address}}. O risco transfere-se
      com a entrega, e a propriedade, com o pagamento.

      O Fornecedor comunica de imediato qualquer atraso ou rutura previsível e reparte equitativamente pelos
      seus clientes as existências escassas. Se uma entrega se atrasar mais de dez dias, o Cliente pode
      cancelá-la e exigir o acréscimo razoável de custo de uma compra de substituição.

  prices:
    title: Preços
    text: |
      Os preços incluem a embalagem e o transporte e são faturados na entrega. Mantêm-se fixos até
      {{price_review_date}}. Depois dessa data, o Fornecedor pode revê-los uma vez por ano, com aviso prévio
      de 60 dias, em função de variações documentadas dos seus custos. A revisão não afeta as encomendas já
      feitas.

  invoices: shared

  quality:
    title: Qualidade
    text: |
      O Fornecedor garante que os Produtos cumprem as respetivas especificações e a lei do local de entrega e
      estão isentos de defeitos durante 12 meses após a entrega ou durante o prazo de validade indicado, se
      for inferior.

      O Cliente denuncia os defeitos aparentes no prazo de sete dias após a entrega e os ocultos logo após a
      sua descoberta. O Fornecedor, à escolha do Cliente, substitui os Produtos afetados ou credita o seu
      preço, e paga a respetiva devolução.

      O Fornecedor avisa com 90 dias de antecedência antes de alterar uma especificação ou descontinuar um
      Produto e aceita uma última encomenda durante esse período.

      Os desenhos, moldes e ferramentas que o Cliente forneça ou pague pertencem-lhe e só podem ser utilizados
      para as suas encomendas.

  recalls:
    title: Segurança e recolha de Produtos
    text: |
      Cada parte mantém registos que permitam a rastreabilidade dos lotes e comunica de imediato à outra
      qualquer dúvida quanto à segurança. Ambas colaboram nas recolhas, cujos custos razoáveis são suportados
      pela parte que lhes tenha dado causa. O Fornecedor mantém um seguro adequado de responsabilidade civil
      por produtos.

  term:
    title: Duração
    text: |
      O Acordo tem início em {{start_date}} e vigora até ser denunciado por qualquer das partes com aviso
      prévio de {{notice_days}} dias. As encomendas aceites antes da cessação são cumpridas nos seus termos.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
