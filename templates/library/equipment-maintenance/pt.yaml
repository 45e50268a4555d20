title: Contrato de manutenção de equipamentos
description: Abrange a revisão periódica e a reparação de máquinas ou instalações, com um tempo de resposta a avarias.

roles:
  customer: Cliente
  provider: Prestador

blanks:
  equipment: Equipamento, com números de série
  site: Localização do equipamento
  service_interval: Periodicidade das revisões
  service_hours: Dias e horário de assistência
  response_hours: Tempo de resposta em horas de assistência
  hourly_rate: Valor por hora de outros trabalhos
  annual_fee: Preço anual

clauses:
  equipment:
    title: Equipamento abrangido
    text: |
      A partir de {{start_date}}, o Prestador assegura a manutenção do seguinte: {{equipment}} (o
      «**Equipamento**»), instalado neste local: {{site}}. Na primeira visita, regista o estado do Equipamento
      e orçamenta em separado as avarias já existentes.

  servicing:
    title: Manutenção preventiva
    text: |
      O Prestador faz a revisão do Equipamento, em datas previamente acordadas, com a seguinte periodicidade:
      {{service_interval}}. A revisão compreende a inspeção, a limpeza, a afinação e um ensaio de
      funcionamento e de segurança, de acordo com as instruções do fabricante.

      Após cada visita, o Prestador entrega ao Cliente um relatório dos trabalhos realizados, das peças
      utilizadas e das reparações que recomenda. Se o Equipamento não for seguro, avisa de imediato, devendo o
      Cliente retirá-lo de serviço.

  breakdowns:
    title: Avarias
    text: |
      O Cliente pode comunicar avarias no seguinte horário: {{service_hours}}. Se a avaria impedir o
      funcionamento do Equipamento, o Prestador inicia a intervenção no prazo de {{response_hours}} horas,
      contadas apenas dentro desse horário. As demais avarias são atendidas no prazo de cinco dias úteis.

      Sempre que não cumpra o tempo de resposta, o Prestador credita ao Cliente um duodécimo do preço anual,
      até ao limite de um quarto desse preço por ano. O crédito é imputado na indemnização que seja devida.

      Se uma reparação for demorar mais de cinco dias úteis, o Prestador disponibiliza equipamento de
      substituição, sempre que razoavelmente possível. Se a reparação for antieconómica ou as peças já não
      forem fabricadas, avisa antes de a iniciar.

  exclusions:
    title: Âmbito do preço
    text: |
      O preço anual cobre a mão de obra e as deslocações relativas às revisões periódicas e às avarias
      decorrentes da utilização normal. Não cobre:
      - as peças sobresselentes e os consumíveis;
      - os danos causados por má utilização, acidente, falha de energia ou intervenção de terceiros; nem
      - a mudança de local, a modernização ou o recondicionamento completo do Equipamento.

      O Prestador orçamenta previamente estes fornecimentos, com a mão de obra a {{hourly_rate}} por hora. As
      peças devem ser de origem ou de qualidade equivalente e passam a pertencer ao Cliente depois de pagas.

  customer-duties:
    title: Obrigações do Cliente
    text: |
      O Cliente obriga-se a utilizar o Equipamento segundo as instruções do fabricante, a comunicar
      prontamente as avarias, a facultar acesso seguro nas horas acordadas e a fazer cópias de segurança dos
      dados nele guardados. Avisa o Prestador antes de o Equipamento ser deslocado ou alterado.

  fee:
    title: Preço
    text: |
      O preço anual é de {{annual_fee}}, faturado em partes iguais no início de cada trimestre. Se uma unidade
      for definitivamente retirada de serviço, o preço é reduzido proporcionalmente a partir do trimestre
      seguinte.

  invoices: shared

  warranty:
    title: Garantia
    text: |
      O Prestador recorre a técnicos qualificados e elimina gratuitamente os defeitos dos seus trabalhos ou
      peças que se manifestem no prazo de 12 meses. Não garante o funcionamento ininterrupto do Equipamento.

  term:
    title: Duração
    text: |
      O Acordo vigora por um ano e renova-se por períodos sucessivos de um ano, salvo se qualquer das partes
      se opuser à renovação com, pelo menos, {{notice_days}} dias de antecedência sobre o termo do período em
      curso. Cessado o Acordo, o Prestador entrega os registos de manutenção e as chaves ou códigos de acesso
      que detenha.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
