title: Contrato de distribuição
description: Nomeia um distribuidor não exclusivo, que compra os seus produtos e os revende num território.

roles:
  supplier: Fornecedor
  distributor: Distribuidor

blanks:
  products: Produtos
  annual_target: Objetivo anual de compras
  discount: Desconto sobre o preço de tabela
  delivery_terms: Condições de entrega (regra Incoterms e local)

clauses:
  appointment:
    title: Objeto
    text: |
      O Fornecedor confia ao Distribuidor a distribuição não exclusiva de {{products}} (os «**Produtos**») no
      seguinte território: {{territory}}. O Distribuidor compra e revende em nome próprio e por sua conta e
      risco. O Fornecedor pode nomear outros distribuidores e vender diretamente.

      Só o Distribuidor fixa os seus preços de revenda, sendo mera recomendação os que o Fornecedor sugira.
      Pode vender pela Internet e aceitar encomendas provenientes de fora do território.

  distributor-duties:
    title: Obrigações do Distribuidor
    text: |
      O Distribuidor obriga-se a:
      - promover os Produtos, empregar pessoal com formação e manter existências suficientes para a procura
        normal;
      - armazenar devidamente os Produtos e não os alterar, nem alterar os seus rótulos;
      - prestar aos seus clientes a assistência de primeira linha e não assumir compromissos em nome do
        Fornecedor; e
      - comunicar trimestralmente as quantidades vendidas, as existências e as reclamações.

      O Distribuidor procura comprar, em cada ano, Produtos no valor de {{annual_target}}. Se não atingir esse
      objetivo por motivos não imputáveis ao Fornecedor, este tem apenas o direito de pôr termo ao Acordo com
      aviso prévio de 90 dias.

  supplier-duties:
    title: Obrigações do Fornecedor
    text: |
      O Fornecedor disponibiliza gratuitamente informação sobre os Produtos, materiais promocionais e formação
      inicial e avisa com 90 dias de antecedência antes de alterar substancialmente ou descontinuar um
      Produto.

  orders:
    title: Encomendas, preços e entrega
    text: |
      As encomendas tornam-se vinculativas com a confirmação do Fornecedor, que não a pode recusar sem motivo
      razoável. O Distribuidor paga o preço de tabela do Fornecedor deduzido de {{discount}}, faturado na
      expedição. O Fornecedor pode alterar a tabela com aviso prévio de 60 dias, salvo quanto às encomendas
      confirmadas.

      A entrega e a transferência do risco têm lugar nas seguintes condições: {{delivery_terms}}. A
      propriedade transmite-se com o pagamento, podendo, porém, o Distribuidor revender antes dele no
      exercício normal da sua atividade.

  invoices: shared

  warranty:
    title: Garantia e segurança dos Produtos
    text: |
      O Fornecedor garante que os Produtos cumprem as respetivas especificações, podem ser legalmente vendidos
      no território e estão isentos de defeitos durante 24 meses após a entrega ou durante o prazo de validade
      indicado, se for inferior. Substitui ou credita os Produtos defeituosos e reembolsa o custo razoável de
      satisfazer as reclamações fundadas dos clientes a seu respeito.

      O Fornecedor mantém o Distribuidor indemne de pretensões fundadas em responsabilidade por produtos
      defeituosos ou em propriedade intelectual e suporta o custo das recolhas de Produtos, salvo na medida em
      que o Distribuidor lhes tenha dado causa. O Distribuidor mantém registos que permitam a rastreabilidade
      dos Produtos e colabora nas recolhas.

  marks:
    title: Marcas
    text: |
      Na vigência do Acordo, o Distribuidor pode usar as marcas do Fornecedor, segundo as orientações deste,
      para publicitar os Produtos. Não as pode registar, nem a sinais semelhantes, como marca, firma ou nome
      de domínio.

  term:
    title: Duração e existências remanescentes
    text: |
      O Acordo tem início em {{start_date}} e vigora até ser denunciado por qualquer das partes com aviso
      prévio de {{notice_days}} dias ou com o aviso prévio superior que a lei imponha.

      Cessado o Acordo, o Fornecedor recompra as existências vendáveis pelo preço pago ou concede seis meses
      para o seu escoamento. Não é devida indemnização de clientela, salvo se norma imperativa a previr.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
