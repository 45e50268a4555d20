title: Autorização parental
description: Autorização para um menor participar numa viagem, num campo de férias ou num curso, com regras sobre emergências e recolha.

roles:
  organiser: Organizador
  parent: Progenitor ou Tutor

blanks:
  child_name: Nome do menor
  child_birth_date: Data de nascimento do menor
  activity: Atividade, local, transporte e alojamento
  excluded_activities: Atividades não autorizadas, se existirem
  collectors: Outras pessoas que podem ir buscar o menor
  health_information: Saúde, alergias, dieta e medicação
  emergency_contact: Contactos de emergência e números de telefone

clauses:
  consent:
    title: Autorização
    text: |
      O Progenitor ou Tutor autoriza {{child_name}}, cuja data de nascimento é {{child_birth_date}} (o
      «**Menor**»), a participar, de {{start_date}} a {{end_date}}, no seguinte: {{activity}} (a
      «**Atividade**»).

      O Progenitor ou Tutor declara que exerce as responsabilidades parentais sobre o Menor e que está de
      acordo qualquer outra pessoa cujo consentimento seja necessário. Não são autorizadas as seguintes
      atividades: {{excluded_activities}}.

  supervision:
    title: Vigilância
    text: |
      Desde a chegada do Menor até à sua recolha, o Organizador assegura a vigilância que a idade dele exija,
      através de adultos idóneos que tenham sido sujeitos, com êxito, às verificações previstas na lei. Deve
      dispor de seguro de responsabilidade civil e informar previamente o Progenitor ou Tutor de qualquer
      alteração relevante do programa.

      O Menor só pode ser entregue ao Progenitor ou Tutor ou a: {{collectors}}. O Acordo não limita a
      responsabilidade do Organizador nem importa renúncia a qualquer direito do Menor.

  health:
    title: Saúde e emergências
    text: |
      O Organizador deve ter conhecimento do seguinte quanto à saúde, às alergias, à dieta e à medicação do
      Menor: {{health_information}}. O Progenitor ou Tutor comunica qualquer alteração e mantém o Menor em
      casa se este tiver uma doença contagiosa. O Organizador só administra medicamentos mediante instruções
      escritas.

      Se o Menor adoecer ou se ferir, o Organizador pode prestar-lhe primeiros socorros e telefona de imediato
      para: {{emergency_contact}}. Se não conseguir contactar ninguém a tempo, pode providenciar o tratamento
      que um médico considere urgente e necessário.

  conduct:
    title: Comportamento
    text: |
      O Progenitor ou Tutor explica ao Menor que deve seguir as instruções dos monitores. Se o Menor estiver
      demasiado doente para continuar, ou puser alguém em perigo de forma grave ou reiterada, o Progenitor ou
      Tutor deve ir buscá-lo prontamente, a expensas suas. Até lá, o Organizador assegura a sua vigilância.

  privacy:
    title: Dados pessoais e retirada do consentimento
    text: |
      O Progenitor ou Tutor dá o seu consentimento explícito para que o Organizador utilize os dados
      constantes do Acordo, incluindo os relativos à saúde, para realizar a Atividade em segurança e os
      transmita aos monitores e profissionais de saúde que deles necessitem. O Organizador apaga os dados
      relativos à saúde no prazo de 30 dias após a Atividade, salvo se forem necessários para efeitos de um
      pedido de indemnização. A publicação de imagens do Menor depende de consentimento autónomo.

      O Progenitor ou Tutor pode retirar qualquer consentimento, com efeitos para o futuro, comunicando-o ao
      Organizador, solicitar o acesso aos dados, a sua retificação ou o seu apagamento e apresentar reclamação
      a uma autoridade de proteção de dados.

  general: shared
  severability: shared
  governing-law: shared
