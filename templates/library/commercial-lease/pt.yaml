title: Contrato de arrendamento para fins não habitacionais
description: Dá de arrendamento a uma empresa, com prazo certo, um escritório, uma loja ou uma oficina.

roles:
  landlord: Senhorio
  tenant: Arrendatário

blanks:
  premises: Morada, área e descrição do locado
  permitted_use: Fim a que se destina
  monthly_rent: Renda mensal
  price_index: Índice de preços para a atualização da renda
  monthly_charges: Adiantamento mensal para despesas comuns
  deposit: Caução

clauses:
  premises:
    title: Objeto e fim
    text: |
      O Senhorio dá de arrendamento ao Arrendatário o seguinte imóvel: {{premises}} (o «**Locado**»), com o
      uso partilhado das entradas e partes comuns do edifício. O Locado destina-se exclusivamente a:
      {{permitted_use}}.

      O Senhorio garante que o edifício pode ser legalmente utilizado para esse fim e assegura ao Arrendatário
      o gozo pacífico do Locado. Cabe ao Arrendatário obter as licenças da sua própria atividade. No ato da
      entrega, as partes assinam um auto com o estado do Locado, as chaves e as leituras dos contadores.

  term:
    title: Prazo
    text: |
      O arrendamento vigora de {{start_date}} a {{end_date}}. Se, findo o prazo, o Arrendatário permanecer no
      Locado com o consentimento do Senhorio, o arrendamento mantém-se até ser denunciado por qualquer das
      partes com seis meses de antecedência. Ficam ressalvados o prazo mínimo e o direito de renovação que
      sejam imperativos.

  rent:
    title: Renda e encargos
    text: |
      A renda mensal é de {{monthly_rent}}, acrescida de imposto sobre o valor acrescentado quando devido, e é
      paga antecipadamente até ao terceiro dia útil do mês. Em cada aniversário é atualizada, para mais ou
      para menos e na medida do permitido por lei, na proporção do seguinte índice: {{price_index}}.

      Com a renda, o Arrendatário paga {{monthly_charges}} por conta da sua quota-parte, em função da área,
      nas despesas de aquecimento, água, recolha de resíduos e conservação das partes comuns. O Senhorio
      presta contas das despesas efetivas nos seis meses seguintes ao fim de cada ano, sendo a diferença paga
      ou restituída. Os consumos com contador próprio correm por conta do Arrendatário.

  deposit:
    title: Caução
    text: |
      Antes da entrega, o Arrendatário presta caução, por depósito ou garantia bancária, no valor de
      {{deposit}}. O Senhorio liberta-a no prazo de 60 dias após a restituição do Locado, deduzidas as
      quantias, devidamente discriminadas, que o Arrendatário deva.

  repairs:
    title: Reparações e obras
    text: |
      Cabe ao Senhorio conservar a cobertura, a estrutura, o exterior e as instalações gerais. Cabe ao
      Arrendatário conservar o interior e os seus próprios equipamentos, comunicar prontamente os defeitos e
      reparar os danos causados pelo seu pessoal ou pelos seus visitantes.

      As obras de alteração e os letreiros exteriores dependem de consentimento escrito do Senhorio, que não
      pode ser recusado sem motivo razoável e deve indicar se têm de ser removidos no fim do arrendamento. O
      Senhorio pode entrar no Locado com aviso prévio de dois dias úteis ou, em caso de emergência, de
      imediato, perturbando a atividade o menos possível.

  insurance:
    title: Seguros e sinistros
    text: |
      O Senhorio obriga-se a segurar o edifício. O Arrendatário obriga-se a segurar o seu recheio e a sua
      responsabilidade civil perante terceiros.

      Enquanto o Locado não puder ser utilizado, no todo ou em parte, por motivo respeitante ao edifício e não
      imputável ao Arrendatário, a renda é reduzida proporcionalmente. Se não puder ser utilizado durante mais
      de 90 dias, qualquer das partes pode resolver o arrendamento.

  subletting:
    title: Subarrendamento e cessão
    text: |
      O Arrendatário só pode subarrendar ou ceder a sua posição com o consentimento escrito do Senhorio, que
      não pode ser recusado sem motivo razoável, ou quando a lei lho permita. Se vender o edifício, o Senhorio
      deve assegurar que o comprador lhe sucede no arrendamento.

  ending:
    title: Incumprimento e restituição
    text: |
      Observado o procedimento previsto na lei, o Senhorio pode resolver o arrendamento se estiverem em mora
      dois meses de renda, e qualquer das partes pode resolvê-lo por outro incumprimento grave que persista 30
      dias após interpelação escrita.

      Findo o arrendamento, o Arrendatário restitui o Locado devoluto, limpo e no estado descrito no auto,
      ressalvados o desgaste normal e as obras que possam permanecer. É devida renda por todo o tempo de
      atraso na restituição.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
