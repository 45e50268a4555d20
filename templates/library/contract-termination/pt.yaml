title: Acordo de revogação de contrato
description: Põe termo antecipado, por mútuo acordo, a um contrato comercial e acerta o que ainda é devido.

roles:
  customer: Cliente
  supplier: Fornecedor

blanks:
  contract: Contrato revogado (título)
  contract_date: Data desse contrato
  termination_date: Data de cessação
  remaining_work: Trabalhos ou entregas por concluir, se existirem
  final_payment: Pagamento final do cliente, ou zero
  refund: Reembolso do fornecedor, ou zero
  payment_date: Data de pagamento
  surviving_terms: Outras disposições que subsistem, se existirem

clauses:
  termination:
    title: Revogação
    text: |
      As partes revogam, por mútuo acordo, o seguinte contrato: {{contract}}, datado de {{contract_date}}, com
      os seus aditamentos e as encomendas feitas ao seu abrigo (o «**Contrato**»). O Contrato cessa no fim do
      dia {{termination_date}} (a «**Data de Cessação**»).

      As partes prescindem de qualquer aviso prévio, prazo mínimo, renovação automática ou penalização por
      cessação antecipada previstos no Contrato. A revogação só produz efeitos para o futuro e não constitui
      reconhecimento de incumprimento por qualquer delas.

  remaining-work:
    title: Trabalhos por concluir
    text: |
      Ambas as partes cumprem o Contrato até à Data de Cessação. Até essa data, o Fornecedor deve concluir o
      seguinte: {{remaining_work}}. As demais encomendas pendentes ficam sem efeito, e o Fornecedor não pode
      assumir novos compromissos a cargo do Cliente.

  final-account:
    title: Acerto final de contas
    text: |
      Por tudo o que foi e ainda será fornecido ao abrigo do Contrato, e deduzidos os pagamentos já efetuados,
      o Cliente paga {{final_payment}}. O Fornecedor restitui adiantamentos no valor de {{refund}}. Ambos os
      montantes incluem os impostos devidos.

      Os dois montantes são compensados entre si, devendo a diferença ser paga até {{payment_date}}, após o
      que vence juros à taxa legal. O Fornecedor emite a fatura ou nota de crédito correspondente e cessa
      qualquer cobrança periódica. Cada parte liberta então as garantias de que disponha ao abrigo do
      Contrato.

  handover:
    title: Transição
    text: |
      No prazo de 14 dias após a Data de Cessação, cada parte devolve à outra os equipamentos, documentos e
      chaves desta e deixa de utilizar os seus sistemas, nomes e marcas.

      No mesmo prazo, o Fornecedor entrega os dados do Cliente num formato de uso corrente, os trabalhos em
      curso já pagos e o controlo das contas ou nomes de domínio que detenha por conta do Cliente. Confirmada
      a receção pelo Cliente, o Fornecedor apaga as suas cópias, salvo as que a lei o obrigue a conservar.

      Durante os 30 dias seguintes à Data de Cessação, o Fornecedor responde às questões razoáveis do Cliente
      ou do novo fornecedor deste.

  survival:
    title: Disposições que subsistem
    text: |
      Subsistem, nos termos do Contrato:
      - os deveres de confidencialidade e de proteção de dados;
      - a propriedade do que foi entregue e pago e as respetivas licenças perpétuas;
      - as garantias do que foi entregue e as obrigações de indemnizar por pretensões de terceiros, com os
        limites de responsabilidade que lhes sejam aplicáveis; e
      - as seguintes disposições adicionais: {{surviving_terms}}.

      Qualquer exclusividade ou restrição da concorrência termina na Data de Cessação, salvo se constar da
      enumeração anterior.

  release:
    title: Quitação recíproca
    text: |
      Pago o acerto final e concluída a transição, cada parte exonera a outra de quaisquer outras pretensões
      emergentes do Contrato, incluindo as relativas a lucros cessantes pela sua cessação antecipada. Ficam
      ressalvadas as pretensões fundadas no Acordo ou na sua cláusula {{#survival}}, a fraude e a
      responsabilidade a que a lei não permita renunciar.

      Cada parte garante não ter cedido nenhum dos direitos a que renuncia. As partes acordam entre si o teor
      de qualquer declaração pública sobre a revogação.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
