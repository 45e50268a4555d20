title: Consignment Agreement
description: Places goods in a shop or gallery, which pays for them only when they are sold.

roles:
  owner: Owner
  retailer: Retailer

blanks:
  goods: Goods, quantities and selling prices
  outlet: Shop or website where the goods are sold
  commission_rate: Commission rate
  settlement_days: Days after month end to pay the owner
  insured_value: Insured value

clauses:
  goods:
    title: Goods on Consignment
    text: |
      The Owner shall deliver, at its own cost, the following: {{goods}} (the "**Goods**"). The Retailer shall
      offer them for sale in its own name, for the Owner's account, at {{outlet}}.

      Both parties shall sign a list of the items and their condition at each delivery. Items delivered later
      on such a list are also Goods. The Owner may sell similar goods elsewhere.

  ownership:
    title: Ownership
    text: |
      The Goods remain the Owner's until they are sold, when ownership passes directly to the buyer. The
      Retailer shall keep them identifiable as the Owner's, shall not pledge or lend them, and shall report at
      once any attempt by a creditor to seize them.

      The Owner may make any registration needed to protect its ownership, and may count the stock during
      opening hours on reasonable notice.

  selling:
    title: Display and Sale
    text: |
      The Retailer shall display the Goods suitably, make reasonable efforts to sell them, and bear its own
      selling costs and payment fees. It may photograph them for advertising, naming their maker.

      The Retailer shall sell at the listed prices. It may give a discount out of its own commission; any
      other discount, and any sale on credit, needs the Owner's consent. It issues receipts to buyers and
      accounts for the taxes on its sales.

      The Retailer shall not move the Goods to another outlet or let them out on approval without consent. The
      parties shall review the price of any item still unsold after 90 days.

  proceeds:
    title: Commission and Proceeds
    text: |
      The Retailer keeps a commission of {{commission_rate}} of the selling price, excluding sales taxes, and
      holds the rest for the Owner.

      Within {{settlement_days}} days after each month, the Retailer shall send a statement of the items sold,
      returned and still in stock, and pay the Owner's share by bank transfer. An overdue sum bears statutory
      interest. If a buyer lawfully returns an item, the sale is reversed in the next statement.

  care:
    title: Loss and Damage
    text: |
      From delivery until sale or return, the Retailer bears the risk of theft, loss and damage, other than
      normal wear from display, and shall insure the Goods for at least {{insured_value}}. An item that is
      missing or can no longer be sold counts as sold at its listed price.

  warranty:
    title: Assurances of the Owner
    text: |
      The Owner warrants that it owns the Goods and that they are genuine, safe, correctly described and
      lawful to sell. It shall reimburse the Retailer for justified claims by buyers that result from a breach
      of this warranty.

  term:
    title: Term and Unsold Goods
    text: |
      The consignment runs from {{start_date}} until {{end_date}}. Either party may end it earlier, for some
      or all of the Goods, on {{notice_days}} days' notice.

      The Owner shall collect unsold Goods within 14 days after the end. If it has not done so 14 days after a
      reminder, the Retailer may send them back or store them at the Owner's cost. They do not become the
      Retailer's property.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
