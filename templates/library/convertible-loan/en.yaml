title: Convertible Loan Agreement
description: An investor's loan to a young company that turns into shares at its next financing round.

roles:
  company: Company
  investor: Investor

blanks:
  principal: Amount of the loan
  payout_date: Date of payout
  interest_rate: Yearly interest rate
  round_threshold: Minimum size of a financing round
  discount: Discount
  valuation_cap: Valuation cap
  maturity_date: Maturity date

clauses:
  loan:
    title: The Loan
    text: |
      The Investor shall lend the Company {{principal}} by bank transfer by {{payout_date}}. The Company shall
      use it to develop its business, and not to repay shareholders or make distributions.

      The loan is unsecured and bears simple interest of {{interest_rate}} a year from payout, due only on
      conversion or repayment. The loan and accrued interest together are the "**Balance**". The Company may
      not repay early without the Investor's consent.

  financing:
    title: Conversion on a Financing Round
    text: |
      If the Company issues shares for at least {{round_threshold}} in new money, not counting convertible
      loans, the Balance converts into shares of the class issued in that round. The Company shall give 14
      days' notice of the round and its terms. On a smaller round, the Investor may choose to convert in the
      same way.

      The price for each share is the lower of:
      - the price paid by the new investors, less a discount of {{discount}}; and
      - {{valuation_cap}} divided by the number of shares immediately before the conversion, counting granted
        and reserved options but not convertible loans (the "**Cap Price**").

  sale:
    title: Sale of the Company
    text: |
      If control of the Company, or substantially all its assets, is to be sold before conversion, the Company
      shall give 14 days' notice. The Investor may choose to be repaid the Balance on completion, or to
      convert it immediately beforehand into ordinary shares at the Cap Price.

  maturity:
    title: Maturity
    text: |
      If the Balance is still outstanding on {{maturity_date}}, the Investor may choose by notice between
      repayment within 60 days and conversion into ordinary shares at the Cap Price. Until it chooses, this
      Agreement continues.

      The Investor may demand repayment earlier if the Company is wound up, or does not remedy a material
      breach within 30 days after notice.

  mechanics:
    title: Carrying Out the Conversion
    text: |
      The number of shares is the Balance divided by the price, rounded down. Their issue discharges the
      Balance. The Investor shall pay in cash any nominal amount that the law requires to be so paid, and join
      any shareholders' agreement on the same terms as other holders of that class.

      The Company shall obtain, at its own cost, the resolutions, waivers of pre-emption rights, notarial acts
      and registrations needed. If it has not done so within 60 days, the Investor may demand repayment or
      performance. Until conversion the Investor has no rights as a shareholder.

  subordination:
    title: Subordination
    text: |
      The Balance ranks behind the Company's other creditors, equally with other convertible loans and ahead
      of shareholders. The Investor may not demand payment so far as it would make the Company insolvent.

  assurances:
    title: Assurances and Information
    text: |
      The Company warrants that it validly exists, is not insolvent, has its shareholders' approval for this
      Agreement, and has accurately disclosed its shares, options and convertible loans. It shall send the
      Investor a report each quarter and its accounts each year, and pay no dividend while the Balance is
      outstanding.

      The Investor invests for its own account, and understands that it may lose the whole amount.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
