title: Contrato de consultoria
description: Contrata um consultor em regime de avença, por um número de horas mensais, com regras sobre conflitos de interesses.

roles:
  client: Cliente
  consultant: Consultor

blanks:
  subject: Objeto da consultoria
  lead_consultant: Pessoa que dirige os trabalhos
  monthly_fee: Avença mensal
  included_hours: Horas incluídas em cada mês
  hourly_rate: Valor por hora adicional

clauses:
  engagement:
    title: Objeto
    text: |
      A partir de {{start_date}}, o Consultor obriga-se a aconselhar o Cliente sobre a seguinte matéria:
      {{subject}}. Os trabalhos são dirigidos por {{lead_consultant}}, cuja substituição depende do
      consentimento do Cliente.

      O Consultor obriga-se a aconselhar com a competência e o zelo de um profissional experiente, a responder
      aos pedidos no prazo de dois dias úteis e a enviar mensalmente um breve relatório do trabalho realizado
      e das horas despendidas.

      O Cliente disponibiliza o pessoal relevante. As reuniões que desmarque com menos de um dia útil de
      antecedência contam como tempo de trabalho.

  advice:
    title: Natureza do aconselhamento
    text: |
      O Consultor deve um aconselhamento diligente e não promete um resultado comercial determinado. As
      decisões cabem ao Cliente. O Consultor não presta aconselhamento jurídico ou fiscal nem consultoria
      regulada para investimento, salvo se tal for expressamente acordado e estiver habilitado para o efeito.

      O Cliente deve prestar informação completa e exata. O Consultor pode basear-se nela sem a verificar, mas
      deve assinalar os erros manifestos.

      O aconselhamento destina-se apenas ao Cliente e assenta nos factos conhecidos à data. Nenhum terceiro
      pode prevalecer-se dele, e o Consultor não é obrigado a atualizá-lo após a cessação do Acordo.

  retainer:
    title: Avença e despesas
    text: |
      O Cliente paga uma avença mensal de {{monthly_fee}}, faturada no início do mês, que cobre até
      {{included_hours}} horas de trabalho. As horas não utilizadas só podem transitar para o mês seguinte e
      não são reembolsadas, salvo se o Consultor tiver estado indisponível.

      O Consultor avisa o Cliente antes de se esgotarem as horas incluídas. As horas adicionais que o Cliente
      aprove são faturadas a {{hourly_rate}} cada, em frações de um quarto de hora.

      O Cliente reembolsa, pelo custo e contra comprovativos, as despesas de deslocação e outras que tenha
      aprovado previamente. O tempo de viagem conta por metade da sua duração.

  invoices: shared

  conflicts:
    title: Conflitos de interesses
    text: |
      O Consultor declara não conhecer qualquer conflito de interesses e obriga-se a revelar de imediato os
      que surjam. Pode trabalhar para terceiros, mas, na vigência do Acordo, não pode aconselhar sobre a mesma
      matéria um concorrente direto do Cliente sem o consentimento escrito deste.

      O Consultor não pode aceitar comissões ou outras vantagens de fornecedores que recomende, salvo se o
      Cliente nisso consentir depois de informado do montante.

  results:
    title: Relatórios e saber-fazer
    text: |
      Depois de pagos, o Cliente pode utilizar, reproduzir e adaptar os relatórios e demais materiais para si
      elaborados, na sua própria atividade e sem limite de tempo. O Consultor conserva os seus métodos,
      modelos e conhecimentos gerais e pode reutilizá-los sem revelar informação do Cliente.

      O Consultor só pode indicar o Cliente como referência com o consentimento escrito deste.

  term:
    title: Duração
    text: |
      O Acordo vigora até ser denunciado por qualquer das partes com aviso prévio de {{notice_days}} dias. A
      avença do último mês é reduzida proporcionalmente. O Consultor entrega então os trabalhos em curso e
      devolve os documentos do Cliente.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
