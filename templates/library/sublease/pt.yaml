title: Contrato de subarrendamento
description: Subarrenda um quarto ou uma habitação inteira por prazo certo, com o consentimento do senhorio.

roles:
  tenant: Arrendatário
  subtenant: Subarrendatário

blanks:
  property_address: Morada do imóvel
  landlord: Nome do senhorio
  rooms: Divisões e mobiliário subarrendados
  shared_areas: Áreas partilhadas, se existirem
  term_reason: Motivo do prazo certo
  monthly_rent: Renda mensal
  included_costs: Consumos e serviços incluídos
  deposit: Caução

clauses:
  rooms:
    title: As Divisões
    text: |
      O Arrendatário tomou de arrendamento a {{landlord}} (o «**Senhorio**») o imóvel sito na seguinte morada:
      {{property_address}}. Dá de subarrendamento ao Subarrendatário, para habitação, o seguinte: {{rooms}}
      (as «**Divisões**»). O Subarrendatário pode partilhar o uso de: {{shared_areas}}.

  main-lease:
    title: O arrendamento principal
    text: |
      O subarrendamento depende do consentimento escrito do Senhorio, quando exigido. Antes do início, o
      Arrendatário entrega ao Subarrendatário cópia desse consentimento e das cláusulas relevantes do
      arrendamento principal. Se não o fizer, o Subarrendatário pode resolver o Acordo e reaver tudo o que
      pagou.

      O Arrendatário garante que o arrendamento principal está em vigor, não tem rendas em atraso e dura, pelo
      menos, tanto quanto o subarrendamento. Obriga-se a pagar pontualmente a sua própria renda, a nada fazer
      que ponha em risco o arrendamento principal e a transmitir de imediato qualquer comunicação que afete o
      Subarrendatário.

      O Subarrendatário deve respeitar as cláusulas do arrendamento principal sobre a utilização do imóvel e o
      regulamento do prédio.

  term:
    title: Prazo
    text: |
      O subarrendamento vigora de {{start_date}} a {{end_date}}. O motivo do prazo certo é: {{term_reason}}. O
      Subarrendatário pode denunciá-lo antes, com aviso prévio de {{notice_days}} dias. O Arrendatário só o
      pode fazer cessar antes com os fundamentos e pelo procedimento previstos na lei.

      Extinto o arrendamento principal, caduca o subarrendamento, na medida do permitido por lei. O
      Arrendatário restitui então a renda paga antecipadamente e, se tiver dado causa à cessação antecipada,
      paga as despesas razoáveis de mudança do Subarrendatário.

  rent:
    title: Renda e caução
    text: |
      A renda mensal é de {{monthly_rent}}, paga antecipadamente ao Arrendatário até ao terceiro dia útil do
      mês. Inclui os seguintes consumos e serviços: {{included_costs}}. As demais despesas correntes são
      repartidas em partes iguais pelos ocupantes, mediante apresentação das faturas.

      O Subarrendatário presta uma caução de {{deposit}}, ou do máximo legal, se for inferior. O Arrendatário
      guarda-a nos termos da lei e devolve-a no prazo de 30 dias após a cessação, deduzidos, de forma
      discriminada, as quantias em atraso e os danos que excedam o desgaste normal.

  use:
    title: Utilização e conservação
    text: |
      O Subarrendatário obriga-se a manter as Divisões limpas, a participar na limpeza das áreas partilhadas e
      a pagar os danos que ele ou os seus convidados causem. Não pode, sem consentimento escrito, subarrendar
      por sua vez, acolher outro residente, ter animais ou fazer obras.

      O Subarrendatário comunica prontamente os defeitos. O Arrendatário manda repará-los, ou exige que o
      Senhorio o faça, e repercute a favor do Subarrendatário uma parte equitativa de qualquer redução da
      renda.

      O Arrendatário só pode entrar nas Divisões mediante marcação com 48 horas de antecedência ou em caso de
      emergência.

  handover:
    title: Entrega e restituição
    text: |
      No início e no fim, as partes assinam um auto com o estado das Divisões, o seu recheio e as chaves. O
      Subarrendatário restitui as Divisões limpas, livres dos seus bens e no estado descrito no auto,
      ressalvado o desgaste normal.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
