title: Share Purchase Agreement
description: Sells shares in a small private company, with the basic warranties.

roles:
  seller: Seller
  buyer: Buyer

blanks:
  company: Name and registration number of the company
  shares: Number, class and nominal value of the shares
  holding: Share of the capital sold
  price: Purchase price
  bank_account: Account of the seller
  completion_date: Completion date
  disclosures: Matters disclosed against the warranties, if any
  accounts_date: Date of the latest accounts
  warranty_cap: Limit for claims about the business

clauses:
  sale:
    title: Sale
    text: |
      The Seller sells to the Buyer the following shares in {{company}} (the "**Company**"): {{shares}} (the
      "**Shares**"). They make up {{holding}} of its issued capital, and are sold with all rights attached to
      them, including profits not yet distributed.

      The price is {{price}}, payable at completion to this account: {{bank_account}}.

  conditions:
    title: Conditions
    text: |
      Completion requires every consent to the transfer, and every waiver of pre-emption rights, that the law,
      the Company's articles or a shareholders' agreement calls for. The parties shall make reasonable efforts
      to obtain them. If any is still missing 30 days after the planned completion date, a party that is not
      at fault may withdraw.

      Until completion, the Seller shall use its votes to keep the business on its ordinary course, and shall
      not support a dividend, an issue of shares or a disposal of essential assets without the Buyer's
      consent.

  completion:
    title: Completion
    text: |
      Completion is planned for {{completion_date}}. At completion the Buyer shall pay the price and join any
      shareholders' agreement that has been disclosed to it, and the Seller shall deliver a signed transfer
      and any share certificates. The Shares pass when the price is received and the legal formalities are
      met.

      If the law requires a notarial deed or another special form for this Agreement or the transfer, the
      parties shall use it. They shall have the Buyer entered in the register of shareholders without delay.

  title:
    title: Warranties on the Shares
    text: |
      The Seller warrants, at signature and at completion, that the Company validly exists, that the Seller is
      the sole owner of the Shares and may sell them, and that they are fully paid and free from pledges,
      options and other third-party rights.

  business:
    title: Warranties on the Business
    text: |
      The Seller discloses the following: {{disclosures}}. Subject to that, it warrants on the same dates
      that:
      - the accounts to {{accounts_date}} fairly present the Company's position, and it has since traded in
        the ordinary course;
      - the Company has filed its tax returns and paid the taxes and social contributions due;
      - nobody has a right to be issued further shares;
      - the Company is not insolvent and, to the Seller's knowledge, faces no material dispute or
        investigation; and
      - to the Seller's knowledge, the Company holds the assets, permits and rights that its business needs,
        and is not in material breach of a contract.

  claims:
    title: Claims
    text: |
      If a warranty is untrue, the Seller shall compensate the Buyer for the resulting loss. The Buyer shall
      give notice of a claim promptly, and let the Seller take part in defending any related claim by a third
      party.

      A claim under clause {{#business}} must be notified within 18 months after completion or, for tax,
      within six months after the assessment becomes final. Such claims are limited in total to
      {{warranty_cap}}, and all claims together to the price. These limits do not apply to fraud.

  costs:
    title: Costs and Taxes
    text: |
      The Buyer bears notarial and registration fees and any transfer tax. Each party bears its own advisers'
      fees and the tax on its own income or gains.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
