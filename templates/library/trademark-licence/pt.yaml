title: Contrato de licença de marca
description: Permite a outra empresa usar a sua marca em determinados produtos, mediante royalties e sob o seu controlo de qualidade.

roles:
  licensor: Licenciante
  licensee: Licenciado

blanks:
  marks: Marcas e números de registo
  products: Produtos licenciados
  royalty_rate: Percentagem dos royalties
  minimum_royalty: Valor mínimo anual dos royalties

clauses:
  licence:
    title: Licença
    text: |
      O Licenciante concede ao Licenciado uma licença não exclusiva de uso das seguintes marcas: {{marks}} (as
      «**Marcas**»). A licença abrange o fabrico, a publicidade e a venda destes produtos: {{products}} (os
      «**Produtos**»), no seguinte território: {{territory}}.

      O Licenciado não pode conceder sublicenças. Pode mandar produzir os Produtos por um fabricante que o
      Licenciante tenha aprovado por escrito.

      O Licenciado deve pôr os Produtos à venda no prazo de seis meses após o início. Se não o fizer, ou se
      depois deixar de os vender durante seis meses, o Licenciante pode resolver o Acordo mediante
      comunicação.

  quality:
    title: Controlo de qualidade
    text: |
      O Licenciado só pode usar as Marcas na forma registada e de acordo com o manual de normas escrito do
      Licenciante, devendo indicar nas embalagens que são usadas sob licença.

      Antes da primeira utilização, o Licenciado apresenta uma amostra de cada Produto, da sua embalagem e da
      sua publicidade. O Licenciante aprova-a ou fundamenta a recusa no prazo de 14 dias. Os Produtos devem
      corresponder à amostra aprovada e cumprir a lei.

      O Licenciante pode inspecionar a produção e as existências, mediante aviso prévio razoável, e exigir que
      os Produtos não conformes sejam retirados de venda.

  royalties:
    title: Royalties
    text: |
      O Licenciado paga royalties de {{royalty_rate}} das vendas líquidas, com o mínimo de {{minimum_royalty}}
      por cada ano de vigência do Acordo. As vendas líquidas são os montantes faturados pelos Produtos,
      deduzidos dos impostos sobre as vendas, dos descontos e das devoluções.

      No prazo de 30 dias após cada trimestre civil, o Licenciado comunica as quantidades e as vendas
      líquidas, e o Licenciante fatura os royalties. O que faltar para atingir o mínimo é faturado no fim do
      ano.

      Uma vez por ano, o Licenciante pode mandar verificar os registos relevantes por um perito contabilista
      independente. Se os royalties declarados forem inferiores aos devidos em mais de cinco por cento, o
      Licenciado suporta o custo da verificação, além das quantias em atraso.

  invoices: shared

  ownership:
    title: Titularidade e defesa das Marcas
    text: |
      O Licenciante garante que é titular das Marcas e que não conhece qualquer pretensão contra elas, e
      obriga-se a manter em vigor os seus registos. Todo o valor comercial gerado pelo seu uso lhe pertence.

      O Licenciado não pode registar as Marcas, nem sinais com elas confundíveis, como marca, firma ou nome de
      domínio, nem praticar atos que prejudiquem a sua reputação.

      O Licenciado comunica prontamente qualquer violação ou impugnação de que tenha conhecimento. O
      Licenciante decide se reage, suporta os respetivos custos e faz seu o que for obtido.

  claims:
    title: Pretensões de terceiros
    text: |
      O Licenciado responde pelos Produtos, obriga-se a segurar a responsabilidade civil por eles e mantém o
      Licenciante indemne das pretensões a que deem origem. O Licenciante mantém o Licenciado indemne de
      alegações de que o uso autorizado das Marcas viola direitos de terceiros.

  term:
    title: Duração e existências remanescentes
    text: |
      A licença vigora de {{start_date}} a {{end_date}}. Findo esse prazo, o Licenciado deixa de usar as
      Marcas. Salvo se o Acordo tiver sido resolvido por incumprimento seu, pode escoar as existências durante
      mais 90 dias, pagando os royalties, após o que remove as Marcas das que restarem ou as destrói.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
