title: Contrato de angariação de clientes
description: Remunera com uma comissão quem apresenta novos clientes.

roles:
  company: Empresa
  referrer: Angariador

blanks:
  offering: Produtos ou serviços abrangidos
  conversion_days: Dias para o potencial cliente encomendar
  commission_rate: Percentagem da comissão
  commission_period: Período durante o qual é paga comissão

clauses:
  introductions:
    title: Apresentação de clientes
    text: |
      A partir de {{start_date}}, o Angariador pode apresentar potenciais clientes para o seguinte:
      {{offering}} (os «**Produtos e Serviços**»). Não é obrigado a procurar clientes, e nenhuma das partes
      fica vinculada a trabalhar em exclusivo com a outra.

      O Angariador limita-se a fazer apresentações. Não pode negociar, celebrar contratos, prestar garantias
      ou cobrar quantias por conta da Empresa. Só esta decide se contrata com um potencial cliente e em que
      condições.

  qualifying:
    title: Clientes elegíveis
    text: |
      A apresentação faz-se pelo envio à Empresa, por escrito e com autorização do potencial cliente, do nome,
      dos contactos e das necessidades deste.

      A Empresa pode recusar uma apresentação no prazo de dez dias se, nos 12 meses anteriores, o potencial
      cliente tiver sido seu cliente, tiver mantido com ela negociações ativas ou lhe tiver sido apresentado
      por terceiro. Deve comprová-lo quando solicitado.

      O potencial cliente não recusado passa a ser «**Cliente Angariado**» se ele ou uma sociedade do seu
      grupo encomendar os Produtos e Serviços no prazo de {{conversion_days}} dias após a apresentação.

      A pedido do Angariador, a Empresa informa-o sobre se um potencial cliente apresentado já encomendou ou
      continua em negociações, sem ter de revelar condições confidenciais.

  commission:
    title: Comissão
    text: |
      A Empresa paga uma comissão de {{commission_rate}} da receita líquida que receba de um Cliente Angariado
      pelos Produtos e Serviços fornecidos durante o seguinte período, contado da primeira encomenda:
      {{commission_period}}. A receita líquida exclui impostos, descontos, reembolsos e custos repercutidos
      sem margem.

      O direito à comissão adquire-se quando o Cliente Angariado paga. Se a Empresa tiver depois de restituir
      um pagamento por motivo que não lhe seja imputável, pode deduzir a comissão correspondente. Não pode
      atrasar ou reestruturar uma venda para evitar a comissão.

      A comissão é a única remuneração do Angariador, que suporta as suas próprias despesas.

  statements:
    title: Extratos
    text: |
      No prazo de 15 dias após cada trimestre civil, a Empresa envia um extrato com os Clientes Angariados, a
      receita recebida e a comissão devida, que o Angariador pode então faturar.

      Uma vez por ano, o Angariador pode mandar verificar os registos relevantes por um perito contabilista
      independente. A Empresa paga a diferença em falta e, se esta exceder cinco por cento, também o custo da
      verificação.

  invoices: shared

  conduct:
    title: Deveres de conduta
    text: |
      O Angariador obriga-se a:
      - descrever com verdade os Produtos e Serviços e usar o nome e os materiais da Empresa apenas nos termos
        aprovados;
      - informar os potenciais clientes de que pode receber uma comissão;
      - cumprir a legislação sobre publicidade, comunicações não solicitadas e dados pessoais; e
      - não oferecer nem aceitar subornos, nem fazer apresentações que colidam com um dever seu para com o
        potencial cliente.

      Não é devida comissão pelas apresentações feitas em violação desta cláusula.

  term:
    title: Duração
    text: |
      Qualquer das partes pode denunciar o Acordo com aviso prévio de {{notice_days}} dias. As apresentações
      anteriores à cessação continuam a dar direito a comissão nos termos das cláusulas {{#qualifying}} e
      {{#commission}}, e a Empresa continua a enviar os respetivos extratos.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
