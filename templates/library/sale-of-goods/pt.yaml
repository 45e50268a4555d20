title: Contrato de compra e venda de mercadorias
description: Para uma venda única de mercadorias entre empresas, com regras sobre entrega, risco, propriedade e defeitos.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  goods: Mercadorias, quantidade e especificações
  price: Preço total
  advance_percentage: Percentagem do preço paga antecipadamente
  delivery_address: Local de entrega
  delivery_date: Data de entrega
  warranty_days: Prazo de garantia em dias

clauses:
  sale:
    title: Compra e venda
    text: |
      O Vendedor vende, e o Comprador compra para a sua atividade empresarial, o seguinte: {{goods}} (as
      «**Mercadorias**»). Não se aplicam as condições gerais de nenhuma das partes, ainda que uma encomenda ou
      fatura para elas remeta. Fica excluída a aplicação da Convenção das Nações Unidas sobre Contratos para
      Venda Internacional de Mercadorias.

  price:
    title: Preço
    text: |
      O preço é de {{price}} e inclui a embalagem, o transporte e o seguro até ao local de entrega. O Vendedor
      pode faturar {{advance_percentage}} na assinatura e o restante na entrega. Os direitos de importação
      ficam a cargo do Comprador.

      O Vendedor não é obrigado a expedir as Mercadorias antes de pago o adiantamento. Não pode aumentar o
      preço por terem subido os seus próprios custos, e o Comprador não pode cancelar ou alterar a encomenda
      sem o seu consentimento.

  invoices: shared

  delivery:
    title: Entrega
    text: |
      O Vendedor entrega as Mercadorias até {{delivery_date}}, devidamente embaladas e com as instruções e os
      certificados exigidos por lei, no seguinte local: {{delivery_address}}. A descarga cabe ao Comprador. As
      entregas parciais dependem do consentimento deste.

      O Vendedor comunica de imediato qualquer atraso previsível. Se não entregar num prazo suplementar de 14
      dias fixado por comunicação, o Comprador pode resolver a venda quanto à parte não entregue, reaver o que
      por ela pagou e exigir o acréscimo razoável de custo de uma compra de substituição.

      Se o Comprador não receber as Mercadorias, o Vendedor pode armazená-las por conta e risco daquele e, 14
      dias após interpelação, resolver a venda e exigir indemnização pelos danos sofridos.

  title:
    title: Risco e reserva de propriedade
    text: |
      O risco transfere-se para o Comprador com a entrega. A propriedade transmite-se com o pagamento integral
      do preço.

      Até lá, o Comprador deve manter as Mercadorias identificáveis e cobertas por seguro, não as pode
      empenhar e comunica qualquer tentativa de penhora ou apreensão. Pode revendê-las no exercício normal da
      sua atividade. Se o Vendedor resolver a venda por falta de pagamento, o Comprador restitui as que ainda
      detenha.

  inspection:
    title: Exame
    text: |
      O Comprador anota na guia de remessa os danos de transporte visíveis, examina as Mercadorias e denuncia
      as faltas e os defeitos aparentes no prazo de sete dias após a entrega. Denuncia os defeitos ocultos no
      prazo de sete dias após a sua descoberta e conserva as Mercadorias afetadas para exame pelo Vendedor.

  warranty:
    title: Garantia
    text: |
      O Vendedor garante que, no momento da entrega, as Mercadorias correspondem à sua descrição e às amostras
      aprovadas, estão isentas de defeitos de material e de fabrico, podem ser legalmente vendidas no local de
      entrega e estão livres de direitos de terceiros.

      Se um defeito for denunciado no prazo de {{warranty_days}} dias após a entrega, o Vendedor repara ou
      substitui as Mercadorias afetadas em prazo razoável e suporta o custo do transporte. Se não o fizer, o
      Comprador pode reduzir o preço ou, sendo o defeito grave, devolvê-las contra reembolso.

      A garantia não cobre o desgaste normal nem os danos causados por armazenamento, instalação ou utilização
      inadequados ou por alterações não aprovadas pelo Vendedor.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
