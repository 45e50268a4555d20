title: Shareholders' Agreement
description: Sets how two shareholders run their company, sell their shares and break a deadlock.

roles:
  first_shareholder: First Shareholder
  second_shareholder: Second Shareholder

blanks:
  company: Name and registration number of the company
  business: Business of the company
  first_holding: Holding of the first shareholder
  second_holding: Holding of the second shareholder
  approval_threshold: Amount above which both must consent

clauses:
  company:
    title: The Company
    text: |
      The parties are the shareholders of {{company}} (the "**Company**"), whose business is: {{business}}.
      The First Shareholder holds {{first_holding}} of the shares and the Second Shareholder holds
      {{second_holding}}.

      Each shall vote so as to give effect to this Agreement. Between them it prevails over the Company's
      articles, which they shall amend where necessary. They shall complete any notarial or other formality
      that it requires.

  management:
    title: Management
    text: |
      Each party may nominate one director and have that director replaced. Each shall receive quarterly
      figures and the annual accounts, and may inspect the books.

      The following need the consent of both parties:
      - changing the articles or the nature of the business, or issuing shares or options;
      - adopting the annual budget, or borrowing or spending more than {{approval_threshold}} outside it;
      - a contract with a party or a person close to it, including directors' pay;
      - paying a dividend; and
      - selling the business or its essential assets, merging, or voluntarily winding up.

  funding:
    title: Funding and Profits
    text: |
      Neither party is obliged to provide further money or guarantees. New shares shall first be offered to
      the parties in proportion to their holdings, and dividends are shared in that proportion.

  transfers:
    title: Transfer of Shares
    text: |
      Neither party may pledge its shares without the other's consent. A party that wishes to sell shall first
      offer them to the other, naming the buyer, the price and the terms. If the offer is not accepted in full
      within 30 days, it may sell to that buyer during the next 90 days on terms no better for the buyer,
      provided that the buyer joins this Agreement.

      The other party may instead require that the buyer also purchase the same proportion of its own shares
      on the same terms.

  compulsory-sale:
    title: Compulsory Sale
    text: |
      If a party dies, becomes insolvent, or does not remedy a material breach within 30 days after notice,
      the other may buy its shares at fair value by giving notice within 90 days after learning of the event.

      Unless agreed, fair value is set by an independent accountant as a proportion of the value of the whole
      Company, without a minority discount. If the parties cannot agree on the accountant, the chamber of
      commerce at the Company's seat shall be asked to name one. They share the cost equally.

  deadlock:
    title: Deadlock
    text: |
      If a matter that needs both parties' consent is unresolved after two meetings and seriously hinders the
      business, they shall try mediation for 45 days.

      If that fails, either may name a price for each share. The other shall choose within 30 days whether to
      sell all its shares or buy all the first party's at that price, and is taken to sell if it does not
      choose. The sale shall be completed within 60 days.

  loyalty:
    title: Loyalty
    text: |
      While it is a shareholder and for 12 months afterwards, a party shall not compete with the Company where
      it trades, or entice away its staff or customers. Each shall transfer to the Company the intellectual
      property that it creates for the business.

  term:
    title: Term
    text: |
      This Agreement lasts while both parties hold shares, up to the longest period that the law allows.
      Duties that are expressed to continue survive its end.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
