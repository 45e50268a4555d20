title: Referral Agreement
description: Pays a commission to someone who introduces new customers.

roles:
  company: Company
  referrer: Referrer

blanks:
  offering: Products or services covered
  conversion_days: Days within which a prospect must order
  commission_rate: Commission rate
  commission_period: Period for which commission is paid

clauses:
  introductions:
    title: Introductions
    text: |
      From {{start_date}}, the Referrer may introduce prospective customers for the following: {{offering}}
      (the "**Offering**"). The Referrer is not obliged to seek customers, and neither party is bound to work
      only with the other.

      The Referrer only makes introductions. It may not negotiate, conclude contracts, give warranties or
      collect money for the Company. The Company alone decides whether, and on what terms, to deal with a
      prospect.

  qualifying:
    title: Qualifying Customers
    text: |
      The Referrer makes an introduction by sending the Company the prospect's name, contact details and needs
      in writing, with the prospect's permission.

      The Company may reject an introduction within ten days if the prospect was its customer, was in active
      talks with it, or was introduced by someone else, during the previous 12 months. It shall give evidence
      on request.

      A prospect that is not rejected becomes a "**Referred Customer**" if it or an affiliate orders the
      Offering within {{conversion_days}} days after the introduction.

      On request, the Company shall tell the Referrer whether an introduced prospect has ordered or is still
      in talks, without having to reveal confidential terms.

  commission:
    title: Commission
    text: |
      The Company shall pay a commission of {{commission_rate}} of the net revenue that it receives from a
      Referred Customer for the Offering supplied during this period from the first order:
      {{commission_period}}. Net revenue excludes taxes, discounts, refunds, and costs passed on without a
      margin.

      Commission is earned when the Referred Customer pays. If the Company later has to refund a payment for a
      reason that is not its fault, it may deduct the corresponding commission. It shall not delay or
      restructure a sale in order to avoid commission.

      The commission is the Referrer's only remuneration, and the Referrer bears its own expenses.

  statements:
    title: Statements
    text: |
      Within 15 days after each calendar quarter, the Company shall send a statement of the Referred
      Customers, the revenue received and the commission earned, which the Referrer may then invoice.

      Once a year the Referrer may have an independent accountant check the relevant records. The Company
      shall pay any shortfall, and also the cost of the check if the shortfall exceeds five per cent.

  invoices: shared

  conduct:
    title: Conduct
    text: |
      The Referrer shall:
      - describe the Offering truthfully, and use the Company's name and materials only as approved;
      - tell prospects that it may receive a commission;
      - comply with the law on advertising, unsolicited messages and personal data; and
      - neither offer nor accept a bribe, nor make an introduction that conflicts with a duty that it owes to
        the prospect.

      No commission is due on an introduction made in breach of this clause.

  term:
    title: Term
    text: |
      Either party may end this Agreement on {{notice_days}} days' notice. Introductions made before it ends
      continue to earn commission under clauses {{#qualifying}} and {{#commission}}, and the Company shall
      continue to send statements for them.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
