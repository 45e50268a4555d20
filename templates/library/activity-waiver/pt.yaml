title: Acordo de participação e termo de responsabilidade
description: Aceitação, pelo participante, dos riscos e das regras de uma atividade desportiva, de um curso ou de um passeio.

roles:
  organiser: Organizador
  participant: Participante

blanks:
  activity: Atividade
  location: Local da atividade
  activity_date: Data da atividade
  specific_risks: Riscos específicos da atividade
  emergency_contact: Contacto de emergência e número de telefone

clauses:
  activity:
    title: A Atividade
    text: |
      O Organizador admite o Participante na seguinte atividade: {{activity}} (a «**Atividade**»), a realizar
      no dia {{activity_date}}, neste local: {{location}}. A participação é voluntária e o Participante pode
      desistir a todo o tempo.

      O Organizador obriga-se a conduzir a Atividade com a diligência devida, a assegurar supervisão
      competente e equipamento em bom estado e a prestar previamente instruções de segurança.

  risks:
    title: Riscos
    text: |
      **A Atividade envolve riscos que a diligência devida não permite eliminar e de que podem resultar danos
      materiais, lesões graves ou a morte.** Entre eles contam-se as quedas, as colisões, o esforço físico, as
      condições meteorológicas e a conduta de outros participantes e, em especial: {{specific_risks}}.

      O Participante pôde colocar questões sobre estes riscos, compreende-os e aceita-os.

  fitness:
    title: Aptidão e conduta
    text: |
      O Participante declara que é maior de idade, que possui as aptidões que o Organizador indicou como
      necessárias e que não conhece qualquer razão médica que obste à sua participação. Deve informar
      previamente a pessoa responsável de qualquer condição de saúde que possa afetar a segurança.

      O Participante obriga-se a seguir as instruções, a usar o equipamento de proteção exigido, a não
      participar sob o efeito de álcool ou de drogas e a comunicar de imediato qualquer lesão ou perigo.

      O Organizador pode excluir quem se ponha em perigo ou ponha em perigo outras pessoas. Pode alterar ou
      interromper a Atividade por razões de segurança, caso em que restitui uma parte equitativa do preço que
      tenha sido pago.

  waiver:
    title: Renúncia e responsabilidade
    text: |
      Na medida do permitido por lei, o Participante renuncia a exigir do Organizador, do seu pessoal e dos
      seus voluntários indemnização pelos danos resultantes dos riscos aceites na cláusula {{#risks}} ou da
      sua própria inobservância das instruções, bem como pela perda de bens deixados sem vigilância.

      Esta renúncia não abrange o dolo, a culpa grave, a morte ou a lesão corporal causadas por negligência,
      nem qualquer outra responsabilidade que a lei não permita excluir.

      O Participante responde pelos danos que culposamente causar, cabendo-lhe dispor de seguro adequado de
      saúde e de acidentes pessoais.

  emergency:
    title: Emergências
    text: |
      Em caso de emergência, o Organizador pode prestar primeiros socorros, chamar assistência médica e avisar
      a seguinte pessoa: {{emergency_contact}}. As despesas de salvamento e de tratamento ficam a cargo do
      Participante, salvo se por elas responder o Organizador.

      O Participante dá o seu consentimento explícito para que o Organizador utilize os dados relativos à
      saúde que lhe forneça, apenas para fins de segurança e de assistência de emergência, e pode retirá-lo a
      todo o tempo. O Organizador apaga esses dados no prazo de 30 dias após a Atividade, salvo se forem
      necessários para efeitos de um pedido de indemnização.

  general: shared
  severability: shared
  governing-law: shared
