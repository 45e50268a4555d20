title: Contrato de cedência de espaço para eventos
description: Reserva uma sala, um salão ou um estúdio para um evento, com uma escala de encargos de cancelamento.

roles:
  operator: Cedente
  hirer: Cliente

blanks:
  venue: Salas e morada do espaço
  event_date: Data do evento
  hire_hours: Horário da cedência
  event: Natureza do evento
  capacity: Lotação máxima
  services: Mobiliário, equipamento e serviços incluídos
  fee: Preço da cedência
  overtime_rate: Preço por hora adicional
  deposit: Caução para danos

clauses:
  booking:
    title: A reserva
    text: |
      O Cedente põe à disposição do Cliente o seguinte: {{venue}} (o «**Espaço**»), no dia {{event_date}} e
      neste horário, que inclui a montagem e a desmontagem: {{hire_hours}}.

      O Espaço só pode ser utilizado para o seguinte evento: {{event}}. O número de pessoas presentes não pode
      exceder {{capacity}}. O Cliente não pode transmitir a reserva a terceiros nem adquire qualquer direito
      de arrendamento.

  services:
    title: Instalações e serviços
    text: |
      O Cedente entrega o Espaço limpo, seguro, iluminado e devidamente aquecido, com o seguinte:
      {{services}}. Deve dispor das licenças necessárias à sua exploração e, antes do evento, mostrar ao
      Cliente as saídas e as medidas de emergência.

      O Cliente pode recorrer ao seu próprio serviço de restauração e a outros fornecedores, se os identificar
      com sete dias de antecedência. O Cedente só os pode recusar por motivo justificado.

  fee:
    title: Preço e caução
    text: |
      O preço é de {{fee}}, com impostos incluídos. O Cliente paga um quarto no prazo de sete dias após a
      assinatura e o restante 14 dias antes do evento. Se um pagamento continuar em falta sete dias após
      interpelação, o Cedente pode considerar a reserva cancelada pelo Cliente.

      Cada hora ou fração para além do horário acordado custa {{overtime_rate}}.

      Com o último pagamento, o Cliente presta uma caução de {{deposit}}. O Cedente devolve-a no prazo de 14
      dias após o evento, deduzidas as quantias, devidamente discriminadas, que o Cliente deva.

  cancellation:
    title: Cancelamento
    text: |
      O Cliente pode cancelar a reserva mediante comunicação. Nesse caso:
      - nada deve, se a comunicação for recebida pelo menos 90 dias antes do evento;
      - deve um quarto do preço, se for recebida mais tarde, mas pelo menos 30 dias antes; ou
      - deve três quartos do preço, se for recebida depois disso.

      O valor é reduzido na medida em que o Cedente volte a ceder o Espaço ou o Cliente demonstre que o
      prejuízo foi menor.

      Se o Espaço não puder ser utilizado por motivo alheio a ambas as partes, o Cliente pode optar entre
      outra data disponível e o reembolso integral. Se o Cedente não o disponibilizar por qualquer outro
      motivo, paga ainda as despesas razoáveis que o Cliente tenha feito em vão.

  conduct:
    title: Realização do evento
    text: |
      O Cliente é o organizador. Obriga-se a manter sempre presente um adulto responsável, a obter as licenças
      necessárias para música, bebidas alcoólicas ou venda de bilhetes, a manter as saídas desimpedidas e a
      respeitar os limites de ruído e o regulamento interno que lhe tenham sido entregues antes da assinatura.
      As chamas vivas, os efeitos de fumo e as fixações nas paredes dependem do consentimento do Cedente.

      O Cedente pode entrar a todo o tempo e interromper o evento se houver perigo para pessoas ou bens ou se
      um incumprimento grave persistir após advertência.

  damage:
    title: Arrumação e danos
    text: |
      O Cliente deixa o Espaço arrumado, retira os seus bens e resíduos e paga os danos que excedam o desgaste
      normal causados por si, pelos seus convidados ou pelos seus fornecedores. Cada parte deve dispor de
      seguro de responsabilidade civil adequado. O Cedente só responde pelos bens trazidos para o Espaço se
      tiver agido com culpa.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
