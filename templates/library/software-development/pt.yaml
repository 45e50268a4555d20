title: Contrato de desenvolvimento de software
description: Para criar por etapas software ou um sítio da Internet à medida, com testes de aceitação e entrega do código-fonte.

roles:
  client: Cliente
  developer: Prestador

blanks:
  specification: Descrição ou remissão para as especificações
  milestones: Etapas, datas e parcelas do preço
  delivery_date: Data da entrega final
  hourly_rate: Valor por hora das alterações
  price: Preço total
  warranty_days: Prazo de garantia em dias

clauses:
  software:
    title: O Software
    text: |
      O Prestador obriga-se a conceber, desenvolver e entregar o software aqui descrito: {{specification}} (o
      «**Software**»). Deve observar as boas práticas de engenharia e de segurança.

      As etapas, com as respetivas datas e parcelas do preço, são: {{milestones}}. O Software completo deve
      ser entregue até {{delivery_date}}.

      Cada entrega inclui o código-fonte, os respetivos testes e documentação suficiente para que um
      programador competente o possa compilar, operar e manter.

  cooperation:
    title: Colaboração e alterações
    text: |
      O Cliente designa um interlocutor com poderes de decisão e fornece atempadamente os conteúdos, os dados
      de teste e os acessos. Os seus atrasos prorrogam os prazos por igual período. O Prestador informa sobre
      o andamento dos trabalhos pelo menos de duas em duas semanas.

      Se o Cliente pedir uma alteração, o Prestador indica os seus efeitos nos prazos e no preço, calculados a
      {{hourly_rate}} por hora. A alteração só se aplica depois de ambos a aceitarem por escrito.

  acceptance:
    title: Aceitação
    text: |
      No prazo de 14 dias, o Cliente testa cada entrega face à descrição acordada e aceita-a ou descreve os
      defeitos graves. Os defeitos menores devem ser corrigidos, mas não impedem a aceitação. A entrega
      considera-se aceite se o Cliente a utilizar em produção sem reserva ou não responder no prazo de sete
      dias após interpelação.

      O Prestador corrige os defeitos graves no prazo de 14 dias e procede a nova entrega. Se uma segunda
      correção falhar, o Cliente pode reduzir o preço ou resolver o Acordo e reaver o que pagou pelas partes
      que não possa razoavelmente utilizar.

  price:
    title: Preço
    text: |
      O preço fixo é de {{price}}, faturado à medida que cada etapa for aceite. Não inclui o alojamento, as
      licenças de terceiros nem a manutenção, salvo se a descrição o previr.

  invoices: shared

  rights:
    title: Propriedade intelectual
    text: |
      Com o pagamento de cada etapa, o Prestador transmite ao Cliente os direitos sobre o código e os
      materiais criados para ela. Quando não possam ser transmitidos, o Cliente recebe uma licença exclusiva,
      mundial e transmissível para os utilizar, reproduzir, modificar e distribuir por todo o prazo de
      proteção.

      O Prestador conserva as suas ferramentas e bibliotecas preexistentes. O Cliente recebe uma licença
      perpétua e não exclusiva para utilizar e modificar as que o Software contenha e pode transmiti-la
      juntamente com este.

      O Prestador identifica todos os componentes de código aberto e demais componentes de terceiros, com as
      respetivas licenças. Carece do consentimento escrito do Cliente para incluir algum cuja licença obrigue
      este a divulgar o seu próprio código-fonte ou a pagar uma remuneração.

  warranty:
    title: Garantia
    text: |
      O Prestador corrige gratuitamente qualquer desconformidade com a descrição acordada que lhe seja
      denunciada no prazo de {{warranty_days}} dias após a aceitação final, salvo se resultar de alterações
      feitas por outrem.

      O Prestador garante que o Software não contém código malicioso nem meios de acesso ocultos e que o seu
      próprio trabalho não viola direitos de autor de terceiros. Havendo violação, obtém os direitos
      necessários ou substitui a parte afetada, a expensas suas.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
