title: Acordo parassocial
description: Define como dois sócios gerem a sua sociedade, vendem as suas participações e superam um impasse.

roles:
  first_shareholder: Primeiro Sócio
  second_shareholder: Segundo Sócio

blanks:
  company: Firma e número de registo da sociedade
  business: Atividade da sociedade
  first_holding: Participação do primeiro sócio
  second_holding: Participação do segundo sócio
  approval_threshold: Montante acima do qual é necessário o consentimento de ambos

clauses:
  company:
    title: A Sociedade
    text: |
      As partes são os sócios da sociedade {{company}} (a «**Sociedade**»), cuja atividade é: {{business}}. O
      Primeiro Sócio detém {{first_holding}} do capital social e o Segundo Sócio detém {{second_holding}}.

      Cada parte obriga-se a votar de modo a dar cumprimento ao Acordo. Entre as partes, este prevalece sobre
      os estatutos da Sociedade, que devem alterar quando necessário. As partes cumprem as formalidades
      notariais ou outras que o Acordo exija.

  management:
    title: Administração
    text: |
      Cada parte pode indicar um gerente ou administrador e promover a sua substituição. Ambas recebem
      informação financeira trimestral e as contas anuais e podem consultar a escrituração.

      Dependem do consentimento de ambas as partes:
      - a alteração dos estatutos ou da natureza da atividade e a emissão de participações ou opções;
      - a aprovação do orçamento anual e o endividamento ou a despesa nele não previstos que excedam
        {{approval_threshold}};
      - os contratos com uma parte ou com pessoa com ela relacionada, incluindo a remuneração dos gerentes ou
        administradores;
      - a distribuição de dividendos; e
      - a venda do negócio ou dos seus ativos essenciais, a fusão e a dissolução voluntária.

  funding:
    title: Financiamento e lucros
    text: |
      Nenhuma das partes é obrigada a entrar com mais fundos ou a prestar garantias. As novas participações
      são oferecidas primeiro às partes, na proporção das que detenham, e os dividendos são repartidos nessa
      proporção.

  transfers:
    title: Transmissão de participações
    text: |
      Nenhuma das partes pode empenhar as suas participações sem o consentimento da outra. A parte que as
      pretenda vender deve oferecê-las primeiro à outra, indicando o comprador, o preço e as condições. Se a
      oferta não for integralmente aceite no prazo de 30 dias, pode vendê-las a esse comprador nos 90 dias
      seguintes, em condições não mais favoráveis para ele, desde que este adira ao Acordo.

      Em alternativa, a outra parte pode exigir que o comprador adquira também, nas mesmas condições, igual
      proporção das suas próprias participações.

  compulsory-sale:
    title: Venda obrigatória
    text: |
      Se uma parte falecer, ficar insolvente ou não sanar um incumprimento grave no prazo de 30 dias após
      interpelação, a outra pode comprar as suas participações pelo justo valor, mediante comunicação feita no
      prazo de 90 dias a contar do conhecimento do facto.

      Na falta de acordo, o justo valor é fixado por um perito contabilista independente como parte
      proporcional do valor de toda a Sociedade, sem desconto de minoria. Se as partes não acordarem no
      perito, a sua designação é pedida à câmara de comércio da sede da Sociedade. O custo é repartido em
      partes iguais.

  deadlock:
    title: Impasse
    text: |
      Se um assunto que dependa do consentimento de ambas as partes continuar por resolver após duas reuniões
      e prejudicar gravemente a atividade, as partes tentam a mediação durante 45 dias.

      Frustrada a mediação, qualquer delas pode indicar um preço por participação. A outra escolhe, no prazo
      de 30 dias, entre vender todas as suas participações e comprar todas as da primeira por esse preço,
      entendendo-se que vende se não escolher. A venda é concluída no prazo de 60 dias.

  loyalty:
    title: Lealdade
    text: |
      Enquanto for sócia e nos 12 meses seguintes, nenhuma das partes pode concorrer com a Sociedade onde esta
      opere, nem aliciar os seus trabalhadores ou clientes. Cada uma transmite à Sociedade a propriedade
      intelectual que crie para o negócio.

  term:
    title: Duração
    text: |
      O Acordo vigora enquanto ambas as partes detiverem participações, até ao prazo máximo permitido por lei.
      Subsistem após a sua cessação as obrigações para as quais tal esteja expressamente previsto.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
