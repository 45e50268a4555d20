title: Acordo de confidencialidade unilateral
description: Protege a informação que mostra a um potencial fornecedor, comprador, investidor ou prestador de serviços.

roles:
  discloser: Parte Divulgadora
  recipient: Parte Recetora

blanks:
  subject: Matéria da informação
  purpose: Finalidade permitida
  secrecy_end_date: Fim do dever de sigilo

clauses:
  purpose:
    title: Finalidade
    text: |
      A Parte Divulgadora dispõe-se a dar à Parte Recetora acesso a informação sobre a seguinte matéria:
      {{subject}}. Em contrapartida desse acesso, a Parte Recetora obriga-se a utilizar a informação apenas
      com esta finalidade: {{purpose}} (a «**Finalidade**»).

  information:
    title: Informação Confidencial
    text: |
      Entende-se por «**Informação Confidencial**» toda a informação não pública sobre essa matéria, ou sobre
      a atividade da Parte Divulgadora, que a Parte Recetora obtenha dela ou por seu intermédio, inclusive ao
      visitar instalações ou utilizar sistemas. Não carece de estar assinalada como tal e abrange as cópias e
      análises feitas pela Parte Recetora.

      Não abrange a informação que a Parte Recetora demonstre ser pública sem culpa sua, ter sido obtida
      licitamente sem dever de sigilo ou ter sido desenvolvida de forma independente.

      O Acordo não protege a informação da própria Parte Recetora, que se abstém de fornecer por sua
      iniciativa a que considere secreta.

  duties:
    title: Obrigações da Parte Recetora
    text: |
      A Parte Recetora obriga-se a:
      - manter secreta a Informação Confidencial e protegê-la contra acessos não autorizados;
      - transmiti-la apenas aos trabalhadores e consultores profissionais que dela necessitem para a
        Finalidade e estejam obrigados a sigilo, identificando-os quando solicitado;
      - não a copiar além do que a Finalidade exija, nem a submeter a engenharia inversa ou usar para treinar
        modelos de inteligência artificial;
      - não a utilizar para concorrer com a Parte Divulgadora, para requerer direitos de propriedade
        intelectual ou para abordar os clientes, fornecedores ou trabalhadores desta; e
      - comunicar de imediato qualquer perda ou utilização indevida e ajudar a conter os seus efeitos.

      A Parte Recetora responde, como por atos próprios, pelos de todos aqueles a quem transmita Informação
      Confidencial.

  required-disclosure:
    title: Divulgação imposta por lei
    text: |
      A Parte Recetora pode divulgar o que lhe seja exigido por lei, por um tribunal ou por uma autoridade.
      Sempre que seja lícito, avisa previamente a Parte Divulgadora, e não divulga mais do que o exigido. Nada
      no Acordo impede a denúncia de infrações protegida por lei.

  ownership:
    title: Titularidade
    text: |
      A Parte Divulgadora conserva todos os direitos sobre a Informação Confidencial e não concede qualquer
      licença para além da Finalidade. Não garante que a informação seja exata ou completa, pode retirar o
      acesso a todo o tempo e não é obrigada a celebrar outro contrato.

      A Parte Recetora comunica à Parte Divulgadora qualquer invenção ou aperfeiçoamento que obtenha a partir
      da Informação Confidencial e não os pode explorar sem o consentimento escrito desta.

  return:
    title: Devolução e destruição
    text: |
      Esgotada a Finalidade, ou no prazo de sete dias após pedido, a Parte Recetora devolve todos os
      documentos, amostras e meios de acesso, apaga as suas cópias e confirma-o por escrito. As cópias que a
      lei a obrigue a conservar continuam sujeitas ao Acordo.

  term:
    title: Duração
    text: |
      As obrigações da Parte Recetora mantêm-se até {{secrecy_end_date}}, quer as partes venham a contratar
      quer não, e, quanto aos segredos comerciais, enquanto conservarem essa natureza.

  remedies:
    title: Meios de tutela
    text: |
      A Parte Recetora indemniza a Parte Divulgadora pelos danos causados pelo incumprimento. A Parte
      Divulgadora pode ainda requerer a qualquer tribunal competente uma medida inibitória ou outra
      providência urgente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
