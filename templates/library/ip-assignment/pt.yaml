title: Contrato de cessão de direitos de propriedade intelectual
description: Transmite a um novo titular os direitos sobre código, desenhos, textos ou invenções já existentes.

roles:
  assignor: Cedente
  assignee: Cessionário

blanks:
  works: Obras, invenções e registos cedidos
  price: Preço
  payment_date: Data de pagamento
  exceptions: Materiais de terceiros e licenças existentes, se os houver

clauses:
  works:
    title: As Obras
    text: |
      O Acordo tem por objeto o seguinte, com todos os respetivos esboços, ficheiros-fonte e documentação:
      {{works}} (as «**Obras**»).

  assignment:
    title: Cessão
    text: |
      Com efeitos a partir do pagamento do preço, o Cedente transmite ao Cessionário, que aceita, todos os
      direitos de propriedade intelectual sobre as Obras, para todo o mundo e por toda a sua duração,
      incluindo renovações. A cessão abrange:
      - os direitos de autor e os direitos sobre bases de dados, com os de reproduzir, adaptar, traduzir,
        distribuir, alugar, representar e comunicar ao público as Obras por qualquer meio;
      - os direitos sobre desenhos ou modelos, invenções, marcas e saber-fazer, com todos os registos e o
        direito de os requerer e de reivindicar prioridade; e
      - o direito de agir contra violações anteriores e de fazer seu o que for obtido.

      Na medida em que um direito não possa ser transmitido, o Cedente concede uma licença exclusiva,
      irrevogável e transmissível com o mesmo âmbito, com a faculdade de sublicenciar. O Cessionário não é
      obrigado a explorar as Obras.

  moral-rights:
    title: Direitos morais
    text: |
      Na medida do permitido por lei, o Cedente consente que as Obras sejam modificadas, combinadas com outras
      e publicadas sem menção do autor, e obriga-se a obter igual consentimento dos demais autores. Fica
      ressalvado o direito de oposição a qualquer deformação que afete a reputação de um autor.

  price:
    title: Preço
    text: |
      O preço é de {{price}}, acrescido de imposto sobre o valor acrescentado quando devido, a pagar até
      {{payment_date}}. Remunera todas as formas de utilização referidas na cláusula {{#assignment}}. Não são
      devidos royalties, sem prejuízo da remuneração suplementar que norma imperativa atribua ao autor ou
      inventor.

  handover:
    title: Entrega e diligências posteriores
    text: |
      No prazo de sete dias após o pagamento, o Cedente entrega as Obras em formato editável, com os
      certificados, as contas e as credenciais que lhes respeitem. A partir de então, deixa de as utilizar e
      guarda sigilo sobre as suas partes inéditas. Continua livre de usar as suas competências e experiência
      gerais.

      A pedido e a expensas do Cessionário, o Cedente assina os documentos e presta a colaboração
      razoavelmente necessários para averbar, obter ou fazer valer os direitos. O Cessionário paga as taxas de
      averbamento da transmissão e todas as renovações posteriores.

  warranties:
    title: Garantias
    text: |
      São declarados os seguintes materiais de terceiros e licenças existentes: {{exceptions}}. Com essa
      ressalva, o Cedente garante que:
      - é o único titular dos direitos e adquiriu os de todos os trabalhadores ou prestadores de serviços que
        contribuíram para as Obras;
      - não os cedeu, licenciou ou deu em penhor a mais ninguém;
      - as Obras não foram copiadas de obra alheia e, tanto quanto é do seu conhecimento, não violam direitos
        de terceiros; e
      - não existe qualquer pretensão pendente ou anunciada sobre as Obras e estão pagas todas as taxas de
        registo vencidas.

      O Cedente indemniza o Cessionário pelos danos e pelas despesas razoáveis de patrocínio causados pela
      violação destas garantias. O Cessionário comunica prontamente as pretensões de terceiros e consulta o
      Cedente antes de transigir sobre elas.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
