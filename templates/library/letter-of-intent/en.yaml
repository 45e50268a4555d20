title: Letter of Intent
description: Outlines the planned purchase of a business, binding the parties only on exclusivity, secrecy and costs.

roles:
  buyer: Buyer
  seller: Seller

blanks:
  target: Business, shares or assets to be bought
  price: Indicative price
  payment_terms: Proposed terms of payment
  other_terms: Other key terms, such as staff and handover
  review_date: Target date for finishing the review
  signing_date: Target date for signing
  exclusivity_end_date: End of exclusivity
  cost_cap: Limit on costs reimbursed

clauses:
  effect:
    title: What Is Binding
    text: |
      Clauses {{#transaction}}, {{#conditions}} and {{#timetable}} record the parties' present intentions and
      do not bind them. The other clauses are binding.

      This Agreement is not an offer, an option or a preliminary contract. Neither party is obliged to buy or
      sell until both have signed a final purchase contract. Each shall negotiate in good faith, but may end
      the talks at any time without giving a reason.

  transaction:
    title: Proposed Transaction
    text: |
      The Buyer intends to acquire the following from the Seller: {{target}} (the "**Business**").

      The indicative price is {{price}}, on the assumption that the Business is transferred without cash or
      financial debt and with a normal level of working capital. It would be paid as follows:
      {{payment_terms}}.

      The final contract would contain customary warranties, a reasonable restriction on competition by the
      Seller, and these further terms: {{other_terms}}.

  conditions:
    title: Expected Conditions
    text: |
      The transaction would depend on:
      - a review of the Business's finances, taxes, contracts and legal position that satisfies the Buyer;
      - the Buyer obtaining finance;
      - the necessary corporate, official and third-party approvals, and any required consultation of
        employees; and
      - no material adverse change in the Business.

  timetable:
    title: Timetable
    text: |
      The parties aim to finish the review by {{review_date}} and to sign the final contract by
      {{signing_date}}. The Buyer's advisers would prepare the first draft.

  access:
    title: Access to Information
    text: |
      The Seller shall give the Buyer and its advisers reasonable access to the records and management of the
      Business. Information that is sensitive between competitors shall be shown only to outside advisers. The
      Seller gives no warranty except in the final contract, but shall not knowingly mislead.

      The Buyer shall not contact employees, customers or suppliers about the transaction without the Seller's
      consent. If the talks end, it shall return or destroy the information, and for 12 months shall not
      entice away employees whom it met through them.

  exclusivity:
    title: Exclusivity
    text: |
      Until {{exclusivity_end_date}}, the Seller shall not seek, discuss or accept another offer for the
      Business, directly or through others, and shall run it in the ordinary course. Exclusivity ends early if
      the Buyer ends the talks or proposes a materially lower price, and the Buyer shall say so promptly if it
      no longer intends to proceed.

      If the Seller breaches exclusivity, it shall reimburse the Buyer's documented external costs, up to
      {{cost_cap}}.

  costs:
    title: Costs and Announcements
    text: |
      Otherwise each party bears its own costs, including those of any broker that it engaged, whether or not
      the transaction takes place. Neither shall reveal the talks without the other's consent, except to
      advisers and lenders bound to secrecy or as the law requires.

  expiry:
    title: Expiry
    text: |
      This Agreement ends when the final contract is signed or a party gives notice that the talks are over. A
      notice by the Seller does not shorten exclusivity, and the duties on information, employees, secrecy and
      costs continue.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
