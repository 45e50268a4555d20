title: Contrato de arrendamento para habitação
description: Dá de arrendamento uma casa ou um apartamento para habitação, por duração indeterminada.

roles:
  landlord: Senhorio
  tenant: Arrendatário

blanks:
  property_address: Morada da habitação
  property_description: Divisões, área, mobiliário e estacionamento
  occupants: Pessoas que vão residir na habitação
  monthly_rent: Renda mensal
  bank_account: Conta para os pagamentos
  monthly_charges: Adiantamento mensal para despesas correntes
  running_costs: Despesas correntes cobertas pelo adiantamento
  deposit: Caução

clauses:
  home:
    title: O Locado
    text: |
      O Senhorio dá de arrendamento ao Arrendatário, para habitação, o imóvel sito na seguinte morada:
      {{property_address}} (o «**Locado**»). O Locado é composto por: {{property_description}}. Nele vão
      residir as seguintes pessoas: {{occupants}}.

      O arrendamento tem início em {{start_date}} e é celebrado por duração indeterminada, sem prejuízo do
      prazo mínimo que a lei confira ao Arrendatário.

  rent:
    title: Renda e despesas
    text: |
      A renda mensal é de {{monthly_rent}}, paga antecipadamente, até ao terceiro dia útil do mês, para a
      seguinte conta: {{bank_account}}. Pode ser aumentada, no máximo, uma vez por ano e apenas nos termos
      permitidos por lei.

      Com a renda, o Arrendatário paga {{monthly_charges}} por conta das seguintes despesas correntes, na
      medida em que lhe possam ser legalmente imputadas: {{running_costs}}. O Senhorio presta anualmente
      contas das despesas efetivas, sendo a diferença paga ou restituída no prazo de 30 dias. O Arrendatário
      contrata diretamente os demais fornecimentos.

  deposit:
    title: Caução
    text: |
      O Arrendatário presta uma caução de {{deposit}}, ou do máximo legal, se for inferior. O Senhorio
      guarda-a em separado ou deposita-a nos termos exigidos por lei.

      O Senhorio devolve-a, com os juros que sejam devidos, no prazo de 30 dias após a restituição do Locado
      ou no prazo inferior que a lei fixe. Só podem ser deduzidos, mediante nota discriminada, as quantias em
      dívida e os danos pelos quais o Arrendatário responda.

  handover:
    title: Entrega
    text: |
      O Senhorio entrega o Locado limpo, seguro e em condições de habitabilidade, com os certificados e as
      informações exigidos por lei. No início e no fim, as partes assinam um auto com o seu estado, o recheio,
      as chaves e as leituras dos contadores.

  use:
    title: Utilização
    text: |
      O Arrendatário obriga-se a fazer do Locado uma utilização prudente, a aquecê-lo e arejá-lo adequadamente
      e a respeitar os vizinhos e o regulamento do prédio.

      O subarrendamento, o alojamento de hóspedes de curta duração, as obras estruturais e a detenção de
      animais que não sejam pequenos animais de companhia dependem de consentimento escrito do Senhorio, que
      não pode ser recusado sem motivo razoável.

  repairs:
    title: Reparações e acesso
    text: |
      Cabe ao Senhorio conservar a estrutura, as instalações e os eletrodomésticos fornecidos e fazer as
      reparações em prazo razoável ou, sendo urgentes, de imediato. O Arrendatário comunica prontamente os
      defeitos e paga os danos causados pelo seu agregado ou pelos convidados deste, ressalvado o desgaste
      normal.

      O Senhorio assegura ao Arrendatário o gozo pacífico do Locado. Só pode nele entrar, para reparações,
      vistorias ou visitas, mediante marcação com, pelo menos, 48 horas de antecedência, ou em caso de
      emergência.

  ending:
    title: Cessação do arrendamento
    text: |
      O Arrendatário pode denunciar o arrendamento com aviso prévio de {{notice_days}} dias ou com o aviso
      prévio inferior que a lei permita. O Senhorio só pode fazê-lo cessar, inclusive por falta de pagamento
      da renda, com os fundamentos, a antecedência e o procedimento previstos na lei.

      Findo o arrendamento, o Arrendatário restitui o Locado limpo, livre dos seus bens e no estado descrito
      no auto, ressalvado o desgaste normal, com todas as chaves. Sendo vários os arrendatários, a sua
      responsabilidade é solidária.

      As normas imperativas sobre arrendamento habitacional do lugar da situação do Locado prevalecem sobre o
      Acordo.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
