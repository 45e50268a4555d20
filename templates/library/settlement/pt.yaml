title: Acordo de transação
description: Põe termo a um litígio mediante um pagamento e uma renúncia recíproca a pretensões.

roles:
  claimant: Reclamante
  respondent: Reclamado

blanks:
  dispute: Descrição do litígio
  proceedings: Tribunal e número do processo, se existirem
  settlement_sum: Quantia da transação
  payment_date: Data de pagamento
  bank_account: Conta do reclamante
  other_steps: Outras diligências acordadas, se existirem

clauses:
  dispute:
    title: O Litígio
    text: |
      As partes divergem quanto ao seguinte: {{dispute}} (o «**Litígio**»). A seu respeito estão pendentes os
      seguintes processos: {{proceedings}}.

      Para pôr fim à incerteza e aos custos, as partes transigem sobre o Litígio mediante recíprocas
      concessões. Nenhuma reconhece responsabilidade nem admite qualquer alegação da outra.

  payment:
    title: Pagamento e outras diligências
    text: |
      O Reclamado paga ao Reclamante {{settlement_sum}} (a «**Quantia Acordada**») até {{payment_date}}, para
      a seguinte conta: {{bank_account}}. A quantia inclui todos os juros e despesas e o imposto sobre o valor
      acrescentado que seja devido, e é paga sem qualquer compensação. O Reclamante confirma a receção e emite
      a fatura ou nota de crédito que a lei fiscal exija.

      Até à mesma data, as partes obrigam-se ainda ao seguinte: {{other_steps}}.

      Cada parte suporta os impostos que a lei lhe imponha por esta transação. A alteração da conta só é
      válida se o Reclamante a confirmar por comunicação assinada.

  release:
    title: Quitação recíproca
    text: |
      Recebida integralmente a Quantia Acordada, cada parte exonera a outra, bem como os administradores e
      trabalhadores desta, de todas as pretensões emergentes do Litígio, quer as conheça atualmente quer não.
      Cada uma assume o risco de os factos se revelarem diferentes do que agora supõe.

      A quitação não abrange as obrigações decorrentes do Acordo, o dolo na sua obtenção, as pretensões
      alheias ao Litígio nem os direitos legalmente irrenunciáveis. Os demais contratos entre as partes
      mantêm-se em vigor.

      Nenhuma das partes pode deduzir, por si ou por intermédio de outrem, uma pretensão a que tenha
      renunciado. A que o fizer paga as despesas razoáveis de defesa da outra.

  proceedings:
    title: Processos e custas
    text: |
      Até à data de pagamento, nenhuma das partes pode instaurar ou impulsionar processos sobre o Litígio,
      salvo para cumprir um prazo improrrogável. Na medida do permitido por lei, os prazos de prescrição ficam
      suspensos até 60 dias após essa data.

      No prazo de sete dias após o pagamento, as partes praticam os atos necessários para pôr termo definitivo
      aos processos pendentes. Cada uma suporta as suas despesas de patrocínio, e as custas judiciais não
      reembolsadas são repartidas em partes iguais. A pedido e a expensas de qualquer delas, ambas colaboram
      para conferir força executiva a esta transação.

  default:
    title: Falta de pagamento
    text: |
      As quantias em atraso vencem juros à taxa legal. Se continuarem por pagar 14 dias após interpelação
      escrita, o Reclamante pode exigir o cumprimento do Acordo ou resolvê-lo mediante comunicação. Em caso de
      resolução, renascem as pretensões e os meios de defesa originários de ambas as partes, sendo abatidas as
      quantias já pagas.

  discretion:
    title: Confidencialidade
    text: |
      Cada parte guarda sigilo sobre os termos do Acordo e abstém-se de desacreditar a outra a propósito do
      Litígio. Qualquer delas pode declarar que o assunto foi resolvido.

      Tal não impede a divulgação a consultores, seguradores ou autoridades fiscais, a divulgação necessária
      para fazer cumprir o Acordo ou imposta por lei, o depoimento verdadeiro nem a denúncia de infrações
      protegida por lei.

  assurances:
    title: Declarações
    text: |
      Cada parte garante não ter cedido nenhum dos direitos a que renuncia. Ambas assinam livremente e tiveram
      oportunidade de obter aconselhamento jurídico independente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
