title: Contrato de prestação de serviços
description: Para uma empresa que presta a outra serviços continuados mediante um preço periódico.

roles:
  client: Cliente
  provider: Prestador

blanks:
  services: Descrição dos serviços
  service_times: Locais e horários dos serviços
  monthly_fee: Preço mensal
  hourly_rate: Valor por hora de trabalho adicional

clauses:
  services:
    title: Serviços
    text: |
      A partir de {{start_date}}, o Prestador obriga-se a realizar os seguintes serviços: {{services}} (os
      «**Serviços**»). Os Serviços são prestados nos seguintes locais e horários: {{service_times}}.

      O Prestador obriga-se a atuar com a competência e o zelo usuais no seu setor, a empregar pessoal
      devidamente qualificado, a dispor das licenças e do seguro de responsabilidade civil que os Serviços
      exijam e a cumprir as regras de prevenção e de segurança do Cliente quando se encontre nas instalações
      deste.

      O Prestador pode recorrer a subcontratados com o consentimento do Cliente, que não pode ser recusado sem
      motivo razoável, e responde pelo trabalho deles como pelo seu próprio.

  cooperation:
    title: Colaboração
    text: |
      O Cliente faculta atempadamente ao Prestador os acessos, as informações e as decisões de que este
      razoavelmente necessite. O Prestador fica exonerado na medida em que a falta do Cliente o impeça de
      cumprir, desde que o avise prontamente.

      Cada parte designa um interlocutor com poderes para tomar as decisões correntes. O Prestador mantém um
      registo dos Serviços prestados e exibe-o quando solicitado.

      O Prestador assegura as substituições por férias e doença e substitui o membro do seu pessoal que o
      Cliente recuse por motivo justificado.

  changes:
    title: Alterações aos Serviços
    text: |
      Qualquer das partes pode propor uma alteração. O Prestador indica os seus efeitos no preço e nos prazos,
      e a alteração aplica-se depois de ambas a aceitarem por escrito. O Prestador não pode cobrar trabalhos
      adicionais que o Cliente não tenha encomendado.

  fees:
    title: Preço
    text: |
      O Cliente paga {{monthly_fee}} por cada mês, valor faturado no fim desse mês e reduzido
      proporcionalmente nos meses incompletos. Os trabalhos adicionais são faturados a {{hourly_rate}} por
      hora. O preço cobre o equipamento e as despesas do Prestador, salvo as que o Cliente aceite previamente
      suportar.

      Decorrido o primeiro ano, o Prestador pode rever os seus preços uma vez por ano, com aviso prévio de 60
      dias. O Cliente pode então denunciar o Acordo com efeitos a partir do dia da revisão.

      Se uma fatura não contestada continuar por pagar 14 dias após interpelação escrita, o Prestador pode
      suspender os Serviços até ao pagamento.

  invoices: shared

  shortfalls:
    title: Cumprimento defeituoso
    text: |
      O Cliente denuncia as deficiências logo após as detetar. O Prestador repete, a expensas suas e em prazo
      razoável, os Serviços afetados. Se tal for impossível ou não resultar, o preço é reduzido
      proporcionalmente, sem prejuízo dos demais direitos do Cliente.

  materials:
    title: Materiais e resultados
    text: |
      Os documentos, dados, chaves e equipamentos que o Cliente faculte continuam a pertencer-lhe e só podem
      ser utilizados para os Serviços. O Cliente pode usar livremente os relatórios e demais resultados para
      si elaborados. O Prestador conserva os seus próprios métodos e ferramentas.

  term:
    title: Duração e transição
    text: |
      O Acordo vigora até ser denunciado por qualquer das partes com aviso prévio de {{notice_days}} dias, com
      efeitos no fim de um mês civil.

      Cessado o Acordo, o Prestador devolve os bens e os dados do Cliente e presta, ao valor por hora
      acordado, apoio razoável na transição dos Serviços para quem lhe suceda.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
