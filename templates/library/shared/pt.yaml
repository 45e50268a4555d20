# Wording that is written once for every template of the library in Portuguese.

phrases:
  locale: pt-PT
  date: DAY de MONTH de YEAR
  months: [janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro]
  partyName: Nome ou firma (ROLE)
  partyAddress: Domicílio ou sede (ROLE)
  terms: Cláusulas
  annex: Anexo
  notice: Esta minuta foi redigida por um modelo de linguagem e não foi revista por nenhum advogado. Verifique a sua conformidade com a lei que lhe é aplicável.

categories:
  legal: Confidencialidade e proteção de dados
  services: Serviços e trabalho independente
  software: Software e licenciamento
  sales: Venda e distribuição
  employment: Trabalho
  renting: Arrendamento e aluguer
  finance: Empréstimos e garantias
  company: Sociedades
  consents: Consentimentos e autorizações
  disputes: Transações e litígios
  agents: Agentes e depósito em garantia

blanks:
  start_date: Data de início
  end_date: Data de termo
  notice_days: Dias de aviso prévio
  payment_days: Dias para pagar uma fatura
  territory: Território
  liability_cap: Limite de responsabilidade
  governing_law: País ou estado cuja lei se aplica
  courts: Cidade dos tribunais competentes

parties:
  title: Partes
  text: |
    **{{name}}**, com domicílio ou sede na seguinte morada: {{address}} (doravante, «**{{role}}**»)

preamble: |
  As partes ajustam e reciprocamente aceitam as cláusulas seguintes (o «**Acordo**»), que, salvo se nelas se
  dispuser de outro modo, produzem efeitos na data da última assinatura.

clauses:
  invoices:
    title: Faturação
    text: |
      As faturas são pagas por transferência bancária no prazo de {{payment_days}} dias a contar da sua
      receção. Os preços não incluem o imposto sobre o valor acrescentado nem impostos análogos, que acrescem
      quando devidos.

      A parte que conteste uma fatura deve indicar os seus fundamentos antes do vencimento e pagar o montante
      não contestado. As quantias em atraso vencem juros de mora à taxa legal.

  confidentiality:
    title: Confidencialidade
    text: |
      Cada parte obriga-se a guardar sigilo sobre a informação não pública que receba de outra no âmbito do
      Acordo, a utilizá-la apenas para os fins deste e a transmiti-la somente aos trabalhadores, prestadores
      de serviços e consultores que dela necessitem e estejam obrigados a sigilo.

      Este dever mantém-se até três anos após a cessação do Acordo e, quanto aos segredos comerciais, enquanto
      conservarem essa natureza. Não abrange a informação que o destinatário tenha obtido licitamente por
      outra via ou desenvolvido de forma independente, nem a divulgação que a lei imponha ou proteja.

  personal-data:
    title: Dados pessoais
    text: |
      Cada parte cumpre a legislação de proteção de dados que lhe seja aplicável. Antes de uma parte tratar
      dados pessoais por conta de outra, devem ambas celebrar um acordo de tratamento de dados.

  independence:
    title: Autonomia das partes
    text: |
      As partes exercem atividades económicas independentes. Cada uma organiza o seu próprio trabalho e
      suporta os seus impostos, contribuições sociais e seguros. O Acordo não cria qualquer relação laboral ou
      societária, e nenhuma parte pode vincular outra, salvo nos casos nele previstos.

  liability:
    title: Responsabilidade
    text: |
      Nenhuma parte responde por danos que não fossem razoavelmente previsíveis à data da celebração do
      Acordo. A responsabilidade total de cada parte ao abrigo deste fica limitada a {{liability_cap}}.

      Estes limites não se aplicam ao preço ou aos honorários acordados, aos casos de fraude, dolo ou culpa
      grave, aos de morte ou lesão corporal, nem a qualquer responsabilidade que a lei não permita limitar.

  termination-for-cause:
    title: Resolução por incumprimento
    text: |
      Qualquer parte pode resolver o Acordo com efeitos imediatos, mediante comunicação, se outra incorrer em
      incumprimento grave que seja insanável ou que não sane no prazo de 14 dias após interpelação que o
      descreva.

      A cessação do Acordo não prejudica os direitos já adquiridos nem as disposições que, pela sua natureza,
      devam subsistir.

  force-majeure:
    title: Força maior
    text: |
      Nenhuma parte responde pelo incumprimento de obrigações, que não as de pagamento, causado por facto
      alheio ao seu controlo razoável, desde que o comunique prontamente e faça o que razoavelmente estiver ao
      seu alcance para retomar o cumprimento. Se o facto durar mais de 60 dias, qualquer parte pode resolver o
      Acordo mediante comunicação.

  notices:
    title: Comunicações
    text: |
      As comunicações previstas no Acordo são feitas por escrito e enviadas para a morada do destinatário
      acima indicada ou para o endereço postal ou eletrónico que este tenha designado para o efeito. Produzem
      efeitos com a entrega. Quando a lei exija forma mais solene para uma comunicação, deve ser observada
      essa forma.

  general:
    title: Disposições gerais
    text: |
      O Acordo, com os documentos para que remete, contém tudo o que as partes convencionaram sobre o seu
      objeto. Só pode ser alterado por escrito e com o consentimento de todas as partes. A demora no exercício
      de um direito não importa renúncia a ele.

      Salvo disposição do Acordo em contrário, nenhuma parte pode ceder a sua posição contratual sem o
      consentimento escrito de todas as outras, e os prazos em dias contam-se em dias de calendário.

  severability:
    title: Invalidade parcial
    text: |
      Se alguma disposição do Acordo for inválida ou ineficaz, as restantes mantêm-se em vigor. Nada no Acordo
      priva as partes de direitos que a lei declare irrenunciáveis.

  governing-law:
    title: Lei aplicável e foro
    text: |
      O Acordo rege-se pela lei do seguinte país ou estado: {{governing_law}}. Para qualquer litígio com ele
      relacionado, e salvo se norma imperativa conferir a uma parte o direito a outro foro, são exclusivamente
      competentes os tribunais da seguinte cidade: {{courts}}.

execution:
  title: Assinaturas
  text: |
    As partes podem assinar o Acordo por via eletrónica ou de forma manuscrita, num só exemplar ou em vários.
    Quem assine em nome de uma entidade ou de outra pessoa declara ter poderes para o ato.
