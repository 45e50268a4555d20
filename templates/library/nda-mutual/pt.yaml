title: Acordo de confidencialidade recíproco
description: Protege o que duas empresas revelam uma à outra enquanto estudam ou executam um projeto.

roles:
  first_party: Primeira Parte
  second_party: Segunda Parte

blanks:
  purpose: Finalidade da troca de informação
  disclosure_end_date: Último dia da troca de informação
  secrecy_end_date: Fim do dever de sigilo

clauses:
  purpose:
    title: Finalidade
    text: |
      As partes pretendem trocar informação com a seguinte finalidade: {{purpose}} (a «**Finalidade**»). Cada
      uma é «**Parte Divulgadora**» da sua própria informação e «**Parte Recetora**» da informação da outra.

  information:
    title: Informação Confidencial
    text: |
      Entende-se por «**Informação Confidencial**» a informação, sob qualquer forma, que a Parte Divulgadora
      disponibilize para a Finalidade, antes ou depois da assinatura, e que esteja assinalada como
      confidencial ou deva razoavelmente ser tida como tal. Abrange planos de negócio, preços, dados de
      clientes, software e saber-fazer, as notas elaboradas a partir deles e o facto de as partes estarem em
      conversações.

      Não abrange a informação relativamente à qual a Parte Recetora demonstre:
      - que é ou se tornou pública sem violação do Acordo;
      - que já a detinha, ou a obteve depois de terceiro, sem dever de sigilo; ou
      - que a desenvolveu sem utilizar informação da Parte Divulgadora.

  duties:
    title: Obrigações da Parte Recetora
    text: |
      A Parte Recetora obriga-se a utilizar a Informação Confidencial apenas para a Finalidade e a protegê-la
      com o mesmo cuidado que dedica aos seus próprios segredos e, no mínimo, com diligência razoável. Não
      pode submeter amostras ou software a engenharia inversa, nem introduzir Informação Confidencial em
      serviços que a possam usar para treinar modelos de inteligência artificial.

      A Parte Recetora só pode transmitir a Informação Confidencial aos trabalhadores, sociedades do grupo e
      consultores profissionais que dela necessitem para a Finalidade e estejam vinculados a deveres
      equivalentes. Responde pela conduta destes como pela sua própria.

      A Parte Recetora comunica de imediato qualquer perda e qualquer utilização ou divulgação não autorizada
      e ajuda a conter os seus efeitos.

      Quando a Informação Confidencial inclua dados pessoais, a Parte Recetora cumpre também a legislação de
      proteção de dados. Nenhuma das partes pode transmitir segredos de terceiros sem estar autorizada a
      fazê-lo.

  required-disclosure:
    title: Divulgação imposta por lei
    text: |
      A Parte Recetora pode divulgar o que lhe seja exigido por lei, por um tribunal ou por uma autoridade.
      Sempre que seja lícito, avisa previamente a Parte Divulgadora, e não divulga mais do que o exigido. Nada
      no Acordo impede a denúncia de infrações protegida por lei.

  return:
    title: Devolução e destruição
    text: |
      No prazo de 14 dias após pedido escrito, a Parte Recetora devolve ou destrói a Informação Confidencial e
      confirma que o fez. Pode conservar as cópias que a lei exija ou que constem das cópias de segurança de
      rotina, as quais continuam sujeitas ao Acordo.

  no-commitment:
    title: Inexistência de licença ou compromisso
    text: |
      A Informação Confidencial continua a pertencer à Parte Divulgadora. Não é concedida qualquer licença nem
      se garante que a informação seja exata ou completa. Nenhuma das partes é obrigada a divulgar o que quer
      que seja ou a celebrar outro contrato, e ambas continuam livres de concorrer e de negociar com
      terceiros.

  term:
    title: Duração
    text: |
      O Acordo abrange a informação divulgada até {{disclosure_end_date}} ou até que qualquer das partes ponha
      termo antecipado à troca, mediante comunicação. As obrigações da Parte Recetora mantêm-se até
      {{secrecy_end_date}} e, quanto aos segredos comerciais, enquanto conservarem essa natureza.

  remedies:
    title: Meios de tutela
    text: |
      A violação do Acordo pode causar danos não reparáveis em dinheiro. Além de indemnização, a Parte
      Divulgadora pode requerer a qualquer tribunal competente uma medida inibitória ou outra providência
      urgente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
