title: Contrato de subscrição de software
description: Dá a uma empresa acesso a software alojado, com compromisso de disponibilidade e devolução dos seus dados.

roles:
  provider: Prestador
  customer: Cliente

blanks:
  service: Serviço e plano
  user_count: Número de utilizadores
  availability: Disponibilidade mensal
  hosting_region: País ou região onde os dados são armazenados
  monthly_fee: Mensalidade
  initial_term_end: Fim do período inicial

clauses:
  service:
    title: O Serviço
    text: |
      A partir de {{start_date}}, o Prestador disponibiliza através da Internet o seguinte: {{service}} (o
      «**Serviço**»). O Cliente pode utilizá-lo na sua própria atividade durante a vigência do Acordo. O
      número de utilizadores nominativos não pode exceder {{user_count}}.

      O Serviço deve funcionar, no essencial, conforme descrito na sua documentação. O Prestador conserva
      todos os direitos sobre ele e pode fazê-lo evoluir, mas não pode reduzir significativamente as suas
      funcionalidades durante um período já pago.

  availability:
    title: Disponibilidade e apoio técnico
    text: |
      O Serviço deve estar disponível {{availability}} do tempo em cada mês civil. Não contam como
      indisponibilidade até quatro horas mensais de manutenção, anunciada com dois dias de antecedência e
      realizada fora do horário de expediente.

      Por cada ponto percentual, ou fração, em que a disponibilidade fique aquém do acordado, o Prestador
      credita um décimo da mensalidade desse mês, até ao valor total desta. Se ficar aquém em três meses
      consecutivos, o Cliente pode resolver de imediato o Acordo.

      O Prestador responde aos pedidos de apoio técnico até ao fim do dia útil seguinte.

  use:
    title: Utilização aceitável
    text: |
      O Cliente responde pelos seus utilizadores e mantém secretas as credenciais destes. Não pode revender o
      Serviço, armazenar nele conteúdos ilícitos, contornar os seus limites ou interferir na sua segurança.

      O Prestador pode suspender o acesso na medida do necessário para travar uma ameaça grave ou uma
      utilização ilícita, ou se uma mensalidade continuar por pagar 14 dias após interpelação escrita. Deve
      indicar os fundamentos e repor o acesso quando cessar a causa.

  data:
    title: Dados do Cliente
    text: |
      Os dados que o Cliente introduza no Serviço continuam a pertencer-lhe. O Prestador só os pode utilizar
      para prestar o Serviço e não os pode usar para treinar modelos de inteligência artificial sem
      consentimento escrito.

      O Prestador protege os dados com medidas de segurança adequadas, faz cópias de segurança diárias e
      armazena-os no seguinte país ou região: {{hosting_region}}. Comunica sem demora injustificada qualquer
      acesso não autorizado.

      O Cliente pode exportar gratuitamente os seus dados, num formato de uso corrente, a todo o tempo até 30
      dias após a cessação do Acordo. O Prestador apaga-os nos 60 dias seguintes.

  fees:
    title: Preço
    text: |
      A mensalidade é de {{monthly_fee}}, faturada antecipadamente. O Prestador pode alterá-la com aviso
      prévio de 60 dias, não produzindo a alteração efeitos antes do fim do período inicial. O Cliente pode
      então denunciar o Acordo com efeitos a partir do dia da alteração.

  invoices: shared

  infringement:
    title: Pretensões de terceiros
    text: |
      O Prestador defende o Cliente contra alegações de que o Serviço viola direitos de propriedade
      intelectual, e o Cliente defende o Prestador contra alegações de que os seus dados são ilícitos. A parte
      obrigada à defesa paga as indemnizações e as custas daí resultantes, desde que seja prontamente avisada
      e possa conduzir a defesa.

  term:
    title: Duração
    text: |
      O período inicial termina em {{initial_term_end}}. A partir daí, o Acordo renova-se mensalmente.
      Qualquer das partes pode denunciá-lo com aviso prévio de {{notice_days}} dias, com efeitos no fim do
      período inicial ou depois dele. São restituídas as mensalidades pagas relativas ao tempo posterior à
      cessação.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
