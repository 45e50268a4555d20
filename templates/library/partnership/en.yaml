title: Partnership Agreement
description: For two people who run a business together without forming a company.

roles:
  first_partner: First Partner
  second_partner: Second Partner

blanks:
  firm_name: Name of the partnership
  business_address: Place of business
  business: Nature of the business
  first_contribution: Money, assets and working time of the first partner
  second_contribution: Money, assets and working time of the second partner
  first_share: Share of the first partner in profits and losses
  monthly_drawings: Monthly drawings of each partner
  approval_threshold: Amount above which both must agree

clauses:
  business:
    title: The Partnership
    text: |
      From {{start_date}}, and for an indefinite period, the parties carry on business as partners under the
      name {{firm_name}} (the "**Partnership**"), at {{business_address}}. Its business is: {{business}}. They
      shall make the registrations and take out the insurance that it requires.

  contributions:
    title: Contributions
    text: |
      The First Partner shall contribute: {{first_contribution}}. The Second Partner shall contribute:
      {{second_contribution}}.

      Money and assets are due within 30 days after the start, are credited to the partner's capital account
      and bear no interest. Neither partner must contribute more. Assets and intellectual property acquired or
      created for the business belong to the Partnership.

  profits:
    title: Profits and Losses
    text: |
      The First Partner takes {{first_share}} of the profits and losses, and the Second Partner takes the
      rest. Each may draw {{monthly_drawings}} a month on account of profit if cash allows, and shall repay
      any excess when the annual accounts are approved. Each pays their own income tax and social
      contributions.

      **The partners understand that each may be personally liable, without limit, for the Partnership's
      debts.** A partner who pays more than their share may recover the excess from the other. A partner alone
      bears loss caused by their own intent or gross negligence.

  management:
    title: Management
    text: |
      Each partner may act alone in day-to-day business. Both must agree before the Partnership:
      - makes a commitment worth more than {{approval_threshold}};
      - borrows, lends, gives a guarantee or rents premises;
      - hires or dismisses an employee, or begins or settles proceedings; or
      - admits a partner, or changes or sells its business.

      If they cannot agree on an important matter within 30 days, they shall try mediation before going to
      court.

  accounts:
    title: Accounts
    text: |
      The Partnership shall have its own bank account and keep proper books, open to both partners at all
      times. Accounts shall be drawn up for each calendar year and approved within six months after it.

  loyalty:
    title: Loyalty and Absence
    text: |
      Neither partner may compete with the Partnership, take its opportunities for themselves, or transfer or
      pledge their interest without the other's consent. They shall agree holidays in advance. If a partner
      cannot work for more than 90 days, they shall adjust the profit shares fairly for the further absence.

  leaving:
    title: Leaving the Partnership
    text: |
      A partner may leave on {{notice_days}} days' notice, or immediately for serious cause. If a partner
      leaves, dies or becomes insolvent, the other may choose within 60 days to take over the business with
      its name, assets and debts.

      The continuing partner shall pay the fair value of the outgoing interest, set by an independent
      accountant unless agreed, in 12 equal monthly instalments, and shall indemnify the outgoing partner
      against the debts taken into account.

      Otherwise the Partnership is wound up. Its assets go first to creditors, then to repay the capital
      accounts, and any surplus or shortfall is shared as profits and losses are.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
