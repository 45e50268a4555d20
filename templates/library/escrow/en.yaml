title: Escrow Agreement
description: Has a neutral third party hold a payment until the agreed conditions are met.

roles:
  payer: Payer
  payee: Payee
  escrow_agent: Escrow Agent

blanks:
  transaction: Underlying contract (title and date)
  deposit_date: Date for the deposit
  amount: Amount held in escrow
  escrow_account: Escrow account
  release_conditions: Conditions for release and the evidence required
  objection_days: Days to object
  long_stop_date: Last date to request release
  escrow_fee: Fee of the escrow agent

clauses:
  appointment:
    title: Appointment
    text: |
      The Payer and the Payee have entered into the following transaction: {{transaction}} (the
      "**Transaction**"). They appoint the Escrow Agent to hold the payment for it on these terms.

      The Escrow Agent accepts, and confirms that it is independent of them and holds any licence that the law
      requires for holding others' money. The other parties shall give it the information needed for
      identity and anti-money-laundering checks.

  deposit:
    title: Deposit
    text: |
      By {{deposit_date}}, the Payer shall pay {{amount}} (the "**Funds**") into this account:
      {{escrow_account}}. The Escrow Agent shall confirm receipt to both within two working days. The Payee
      need not perform before that confirmation.

      The Escrow Agent shall hold the Funds on behalf of the other parties, separately from its own money, and
      shall not invest, lend or pledge them. Any interest goes with the Funds.

  release:
    title: Release to the Payee
    text: |
      The Funds are to be released when these conditions are met: {{release_conditions}}.

      The Payee may request release by sending that evidence to the Escrow Agent, which shall forward it to
      the Payer at once. Unless the Payer objects in writing, with reasons, within {{objection_days}} days
      after receiving it, the Escrow Agent shall pay the Payee within three working days. The payment
      discharges the Payer's debt under the Transaction to that extent.

  refund:
    title: Refund to the Payer
    text: |
      If no request for release has been made by {{long_stop_date}}, the Payer may request a refund. The
      Escrow Agent shall forward the request to the Payee and, unless the Payee objects in the same way and
      within the same period, refund the Funds within three working days.

  disputes:
    title: Objections
    text: |
      After an objection, the Escrow Agent shall pay out any undisputed part and hold the rest until it
      receives a joint written instruction, or a final and enforceable judgment or arbitral award. It shall
      follow a joint instruction at any time.

      The Escrow Agent does not decide the dispute. If it is unresolved after 180 days, the Escrow Agent may
      deposit the Funds with a competent court or official depositary, and is then discharged.

  duties:
    title: Duties and Liability of the Escrow Agent
    text: |
      The Escrow Agent has only the duties stated here. It shall check that documents appear on their face to
      comply, but need not examine goods or services. Before any payment it shall verify the recipient's
      account through a separate, previously known channel. It may withhold a payment that the law or a court
      forbids.

      The Escrow Agent is liable only for its own negligence, intent or breach of this Agreement. Otherwise
      the Payer and the Payee shall jointly and severally indemnify it against claims and reasonable costs
      that arise from its role.

  fee:
    title: Fee
    text: |
      The Escrow Agent's fee is {{escrow_fee}}, including taxes. The Payer and the Payee shall each pay half
      by the date for the deposit. It may not be taken from the Funds without their consent.

  ending:
    title: Replacement and End
    text: |
      The Escrow Agent may resign, or be replaced by the other parties jointly, on 30 days' notice. It shall
      then transfer the Funds to the successor that they name or, if there is none, deposit them as clause
      {{#disputes}} provides. This Agreement ends when the Funds have been paid out and a final statement has
      been sent to both.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
