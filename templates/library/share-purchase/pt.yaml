title: Contrato de compra e venda de participações sociais
description: Vende quotas ou ações de uma pequena sociedade não cotada, com as garantias essenciais.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  company: Firma e número de registo da sociedade
  shares: Número, categoria e valor nominal das participações
  holding: Percentagem do capital vendida
  price: Preço de compra
  bank_account: Conta do vendedor
  completion_date: Data de conclusão
  disclosures: Ressalvas às garantias, se existirem
  accounts_date: Data das últimas contas
  warranty_cap: Limite das pretensões relativas à atividade

clauses:
  sale:
    title: Compra e venda
    text: |
      O Vendedor vende ao Comprador as seguintes quotas ou ações da sociedade {{company}} (a «**Sociedade**»):
      {{shares}} (as «**Participações**»). As Participações representam {{holding}} do capital social e são
      vendidas com todos os direitos inerentes, incluindo os lucros ainda não distribuídos.

      O preço é de {{price}}, a pagar na conclusão para a seguinte conta: {{bank_account}}.

  conditions:
    title: Condições
    text: |
      A conclusão depende de todos os consentimentos para a transmissão e de todas as renúncias a direitos de
      preferência exigidos pela lei, pelos estatutos da Sociedade ou por acordo parassocial. As partes envidam
      esforços razoáveis para os obter. Se algum ainda faltar 30 dias após a data prevista para a conclusão, a
      parte a quem a falta não seja imputável pode resolver o Acordo.

      Até à conclusão, o Vendedor exerce o seu direito de voto de modo a manter a atividade em gestão corrente
      e não pode, sem o consentimento do Comprador, apoiar a distribuição de dividendos, a emissão de
      participações ou a alienação de ativos essenciais.

  completion:
    title: Conclusão
    text: |
      A conclusão está prevista para {{completion_date}}. Nesse ato, o Comprador paga o preço e adere ao
      acordo parassocial que lhe tenha sido dado a conhecer, e o Vendedor entrega o instrumento de transmissão
      assinado e os títulos que existam. As Participações transmitem-se quando o preço for recebido e
      estiverem cumpridas as formalidades legais.

      Se a lei exigir escritura pública ou outra forma especial para o Acordo ou para a transmissão, as partes
      devem observá-la. Promovem sem demora a inscrição do Comprador no registo de sócios.

  title:
    title: Garantias relativas às Participações
    text: |
      O Vendedor declara e garante, à data da assinatura e à da conclusão, que a Sociedade existe validamente,
      que ele próprio é o único titular das Participações e as pode vender e que estas estão integralmente
      liberadas e livres de penhores, opções e outros direitos de terceiros.

  business:
    title: Garantias relativas à atividade
    text: |
      O Vendedor dá a conhecer o seguinte: {{disclosures}}. Com essa ressalva, garante, nas mesmas datas, que:
      - as contas reportadas a {{accounts_date}} dão uma imagem verdadeira e apropriada da situação da
        Sociedade, que desde então se manteve em gestão corrente;
      - a Sociedade entregou as suas declarações fiscais e pagou os impostos e as contribuições sociais
        devidos;
      - ninguém tem direito à emissão de novas participações a seu favor;
      - a Sociedade não está insolvente nem, tanto quanto é do conhecimento do Vendedor, enfrenta litígios ou
        investigações relevantes; e
      - tanto quanto é do conhecimento do Vendedor, a Sociedade dispõe dos ativos, licenças e direitos
        necessários à sua atividade e não está em incumprimento grave de qualquer contrato.

  claims:
    title: Pedidos de indemnização
    text: |
      Se uma garantia for inexata, o Vendedor indemniza o Comprador pelos danos daí resultantes. O Comprador
      comunica prontamente a sua pretensão e permite que o Vendedor intervenha na defesa contra pretensões
      conexas de terceiros.

      As pretensões fundadas na cláusula {{#business}} devem ser comunicadas no prazo de 18 meses após a
      conclusão ou, em matéria fiscal, no prazo de seis meses após a liquidação se tornar definitiva. Ficam
      limitadas, no total, a {{warranty_cap}}, e o conjunto de todas as pretensões fica limitado ao preço.
      Estes limites não se aplicam em caso de dolo.

  costs:
    title: Despesas e impostos
    text: |
      Ficam a cargo do Comprador os emolumentos notariais e de registo e os impostos sobre a transmissão. Cada
      parte suporta os honorários dos seus assessores e o imposto sobre os seus próprios rendimentos ou
      mais-valias.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
