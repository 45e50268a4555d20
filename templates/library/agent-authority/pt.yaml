title: Mandato para negociar através de agente
description: Permite que uma pessoa ou um agente de software negoceie em seu nome, com limites de matéria, valor e tempo.

roles:
  principal: Mandante
  representative: Mandatário

blanks:
  scope: Contratos que podem ser negociados
  counterparties: Contrapartes admitidas
  agent: Nome ou identificador do agente de software, se existir
  contract_limit: Limite por contrato
  total_limit: Limite para o conjunto dos contratos
  approver: Pessoa que concede as aprovações
  remuneration: Retribuição, se existir

clauses:
  authority:
    title: Poderes
    text: |
      O Mandante confere ao Mandatário poderes para negociar, em nome e por conta daquele, contratos do
      seguinte tipo: {{scope}}, com as seguintes contrapartes: {{counterparties}}.

      O Mandatário pode agir pessoalmente ou através do seguinte agente de software, por si operado: {{agent}}
      (o «**Agente**»). O Agente é um instrumento e não uma parte, respondendo o Mandatário pelos atos dele
      perante o Mandante. Fora deste caso, os poderes não podem ser substabelecidos.

  limits:
    title: Limites
    text: |
      O Mandatário pode apresentar, rejeitar e aceitar propostas e celebrar contratos cujo valor total,
      durante o respetivo prazo mínimo, não exceda {{contract_limit}} cada um. O conjunto dos contratos não
      pode exceder {{total_limit}}. Nenhuma operação pode ser fracionada para se conter num limite.

      É necessária a aprovação prévia e escrita de {{approver}} para qualquer contrato acima desses limites,
      bem como para que o Mandatário:
      - aceite responsabilidade ilimitada, exclusividade ou uma restrição da concorrência;
      - contraia empréstimos, preste garantias pessoais ou reais ou disponha de imóveis, participações sociais
        ou propriedade intelectual;
      - transija sobre um direito ou a ele renuncie; ou
      - celebre negócio consigo mesmo ou atue também pela contraparte.

      O silêncio não vale como aprovação. Esta deve provir daquela pessoa e não de um sistema automatizado.

  effect:
    title: Efeitos dos atos do Agente
    text: |
      O contrato celebrado dentro dos limites destes poderes vincula o Mandante como se o tivesse assinado
      pessoalmente. O Mandante obriga-se a não o impugnar por ter sido celebrado por meios automatizados ou
      por nenhuma pessoa o ter revisto.

      O ato que exceda estes poderes só vincula o Mandante se este o ratificar ou se a lei proteger a
      contraparte que nele confiou de boa-fé. O Mandatário pode exibir o Acordo às contrapartes para
      justificar os seus poderes.

  conduct:
    title: Deveres de conduta
    text: |
      O Mandatário obriga-se a agir com lealdade no interesse do Mandante, a seguir as suas instruções
      escritas e a revelar qualquer conflito de interesses. Deve guardar sigilo sobre as prioridades do
      Mandante e as concessões que este admita fazer.

      O Mandatário deve deixar claro por quem atua e quando a contraparte está a lidar com um programa
      informático. Não pode deturpar factos conscientemente e deve configurar o Agente de modo que as
      mensagens de uma contraparte não possam alterar as suas instruções ou os seus limites.

  oversight:
    title: Registos e segurança
    text: |
      O Mandatário mantém um registo datado de todas as instruções, propostas, aprovações e aceitações e
      faculta-o quando solicitado. Envia ao Mandante cada contrato celebrado no prazo de um dia útil.

      O Mandatário deve proteger as credenciais do Agente e estar em condições de o parar a todo o tempo. Se
      suspeitar de anomalia, manipulação ou perda de credenciais, deve parar o Agente e avisar de imediato o
      Mandante.

  remuneration:
    title: Retribuição e responsabilidade
    text: |
      O Mandatário, que não pode aceitar qualquer vantagem das contrapartes, recebe a seguinte retribuição:
      {{remuneration}}.

      O Mandante obriga-se a manter o Mandatário indemne das obrigações devidamente assumidas dentro dos
      limites destes poderes. O Mandatário indemniza o Mandante pelos danos causados pelo excesso de mandato
      ou pela falta da diligência devida na configuração ou supervisão do Agente.

  revocation:
    title: Duração e revogação
    text: |
      O mandato vigora de {{start_date}} a {{end_date}}. O Mandante pode restringi-lo ou revogá-lo a todo o
      tempo, com efeitos imediatos, inclusive por correio eletrónico, e o Mandatário pode renunciar a ele com
      aviso prévio de sete dias.

      Cessado o mandato, o Mandatário deve parar o Agente, retirar, sempre que possível, as propostas
      pendentes, informar as contrapartes das negociações em curso e entregar todas as credenciais. Os
      contratos já celebrados continuam a ser vinculativos.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
