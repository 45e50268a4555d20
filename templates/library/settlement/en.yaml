title: Settlement Agreement
description: Ends a dispute with a payment and a mutual release of claims.

roles:
  claimant: Claimant
  respondent: Respondent

blanks:
  dispute: Description of the dispute
  proceedings: Court and case number, if any
  settlement_sum: Settlement sum
  payment_date: Payment date
  bank_account: Account of the claimant
  other_steps: Other agreed steps, if any

clauses:
  dispute:
    title: The Dispute
    text: |
      The parties disagree about the following: {{dispute}} (the "**Dispute**"). These proceedings about it
      are pending: {{proceedings}}.

      To end the uncertainty and cost, they settle the Dispute by mutual concessions. Neither admits liability
      or any allegation of the other.

  payment:
    title: Payment and Other Steps
    text: |
      The Respondent shall pay the Claimant {{settlement_sum}} (the "**Settlement Sum**") by {{payment_date}}
      to this account: {{bank_account}}. It includes all interest, costs and any value added tax, and shall be
      paid without set-off. The Claimant shall confirm receipt and issue any invoice or credit note that tax
      law requires.

      The parties shall also do the following by that date: {{other_steps}}.

      Each party bears the taxes that the law imposes on it in respect of this settlement. A change of the
      account is valid only if the Claimant confirms it in a signed notice.

  release:
    title: Mutual Release
    text: |
      When the Settlement Sum has been received in full, each party releases the other, and the other's
      directors and employees, from all claims arising from the Dispute, whether or not it now knows of them.
      Each accepts the risk that the facts may prove different from what it now believes.

      The release does not cover obligations under this Agreement, fraud in obtaining it, claims unrelated to
      the Dispute, or rights that cannot lawfully be waived. Any other contract between the parties continues.

      Neither party shall bring a released claim, or cause another to bring it. A party that does so shall pay
      the other's reasonable costs of defence.

  proceedings:
    title: Proceedings and Costs
    text: |
      Until the payment date, neither party shall begin or advance proceedings on the Dispute, except to meet
      a deadline that cannot be extended. So far as the law allows, limitation periods are suspended until 60
      days after that date.

      Within seven days after payment, the parties shall take the steps needed to end any pending proceedings
      finally. Each bears its own legal costs, and court fees not refunded are shared equally. At either
      party's request and cost, both shall cooperate in recording this settlement in an enforceable form.

  default:
    title: Failure to Pay
    text: |
      An overdue amount bears statutory interest. If it is still unpaid 14 days after a written reminder, the
      Claimant may either enforce this Agreement or withdraw from it by notice. On withdrawal both parties'
      original claims and defences revive, and sums already paid are credited.

  discretion:
    title: Confidentiality
    text: |
      Each party shall keep the terms of this Agreement confidential and refrain from disparaging the other
      over the Dispute. Either may say that the matter has been resolved.

      This does not prevent disclosure to advisers, insurers or tax authorities, disclosure needed to enforce
      this Agreement or required by law, truthful evidence, or a legally protected report of wrongdoing.

  assurances:
    title: Assurances
    text: |
      Each party warrants that it has not transferred any claim that it releases. Each signs freely and has
      had the opportunity to take independent legal advice.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
