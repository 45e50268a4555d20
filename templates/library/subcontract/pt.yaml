title: Contrato de subempreitada
description: Confia a outra empresa parte de um trabalho para um cliente, em condições alinhadas com o contrato principal.

roles:
  contractor: Empreiteiro
  subcontractor: Subempreiteiro

blanks:
  main_contract: Cliente e projeto
  work: Trabalhos subcontratados
  completion_date: Data de conclusão
  insurance_amount: Capital mínimo do seguro
  price: Preço dos trabalhos
  warranty_end_date: Fim do prazo de garantia

clauses:
  work:
    title: Os Trabalhos
    text: |
      O Empreiteiro assumiu perante o seu cliente o seguinte projeto: {{main_contract}} (o «**Contrato
      Principal**»). O Subempreiteiro obriga-se a executar esta parte dele: {{work}} (os «**Trabalhos**»).

      O Subempreiteiro inicia os Trabalhos em {{start_date}} e conclui-os até {{completion_date}}. Comunica de
      imediato qualquer atraso previsível. O prazo é prorrogado pelo tempo dos atrasos causados pelo
      Empreiteiro, pelo cliente deste ou pelos seus outros subempreiteiros.

      O Subempreiteiro obriga-se a trabalhar segundo as regras da arte, a empregar materiais novos e de
      qualidade adequada, a coordenar-se com os demais intervenientes no projeto e a remover os seus próprios
      resíduos.

  main-contract:
    title: O Contrato Principal
    text: |
      O Subempreiteiro cumpre as especificações e as regras de estaleiro do Contrato Principal que o
      Empreiteiro lhe tenha entregado por escrito antes da assinatura. Verifica os planos e os trabalhos
      anteriores de que os Trabalhos dependam e assinala os defeitos manifestos antes de prosseguir.

      Só o Empreiteiro trata com o cliente do âmbito e do preço. As alterações só são pagas se o Empreiteiro
      as tiver ordenado por escrito, pelo preço previamente acordado ou, na falta deste, por um preço
      razoável.

  staff:
    title: Pessoal, segurança e seguro
    text: |
      O Subempreiteiro fornece e dirige o seu próprio pessoal e equipamento e não pode, por sua vez,
      subcontratar sem consentimento escrito. Obriga-se a cumprir a legislação sobre segurança, retribuição
      mínima, contribuições sociais e autorização para trabalhar, a comprová-lo quando solicitado e a
      reembolsar o Empreiteiro de tudo o que este tenha de pagar por causa do incumprimento.

      O Subempreiteiro mantém um seguro de responsabilidade civil com o capital mínimo de {{insurance_amount}}
      por sinistro.

  price:
    title: Preço
    text: |
      O preço é de {{price}} e inclui mão de obra, materiais e deslocações. O Subempreiteiro pode faturar
      mensalmente a parte executada. O pagamento não depende de o cliente ter pago ao Empreiteiro.

  invoices: shared

  acceptance:
    title: Receção e defeitos
    text: |
      O Empreiteiro vistoria os Trabalhos no prazo de 14 dias após ser avisado da sua conclusão e deve
      aceitá-los, salvo se tiverem defeitos graves, que enumera por escrito. O risco transfere-se com a
      aceitação.

      O Subempreiteiro elimina, a expensas suas, os defeitos denunciados até {{warranty_end_date}} ou no prazo
      superior que a lei imponha. Se não o fizer no prazo razoável fixado pelo Empreiteiro, este pode mandar
      eliminá-los à custa do Subempreiteiro.

      O Subempreiteiro indemniza o Empreiteiro pelas pretensões fundadas do cliente, na medida em que resultem
      de incumprimento seu. O Empreiteiro consulta-o antes de transigir sobre elas.

  rights:
    title: Direitos e proteção da clientela
    text: |
      O Subempreiteiro concede ao Empreiteiro os direitos sobre os resultados dos Trabalhos de que este
      necessite para cumprir o Contrato Principal. Até seis meses após a aceitação, não pode angariar
      diretamente junto do cliente trabalhos relativos ao mesmo projeto.

  main-contract-end:
    title: Cessação do Contrato Principal
    text: |
      Se o Contrato Principal cessar antecipadamente, o Empreiteiro pode resolver o Acordo mediante
      comunicação. Nesse caso, paga os Trabalhos devidamente executados, bem como os materiais e as demais
      despesas que não possam ser evitados.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
