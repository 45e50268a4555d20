title: Distribution Agreement
description: Appoints a non-exclusive distributor to buy your products and resell them in a territory.

roles:
  supplier: Supplier
  distributor: Distributor

blanks:
  products: Products
  annual_target: Yearly purchase target
  discount: Discount on the list price
  delivery_terms: Delivery terms (Incoterms rule and place)

clauses:
  appointment:
    title: Appointment
    text: |
      The Supplier appoints the Distributor as a non-exclusive distributor in {{territory}} of the following:
      {{products}} (the "**Products**"). The Distributor buys and resells in its own name and at its own risk.
      The Supplier may appoint others and sell directly.

      The Distributor alone sets its resale prices, and any price that the Supplier suggests is only a
      recommendation. It may sell online and accept orders from outside the territory.

  distributor-duties:
    title: Duties of the Distributor
    text: |
      The Distributor shall:
      - promote the Products, employ trained staff and hold enough stock for normal demand;
      - store the Products properly, and not alter them or their labels;
      - give its customers first-line support, and make no promise on the Supplier's behalf; and
      - report quantities sold, stock and complaints each quarter.

      The Distributor shall aim to buy Products worth {{annual_target}} each year. If it falls short for
      reasons not caused by the Supplier, the Supplier's only remedy is to terminate this Agreement on 90
      days' notice.

  supplier-duties:
    title: Duties of the Supplier
    text: |
      The Supplier shall provide product information, marketing materials and initial training free of charge,
      and give 90 days' notice before it materially changes or discontinues a Product.

  orders:
    title: Orders, Prices and Delivery
    text: |
      An order binds when the Supplier confirms it, which it shall not unreasonably refuse to do. The
      Distributor pays the Supplier's list price less {{discount}}, invoiced on dispatch. The Supplier may
      change its list on 60 days' notice, except for confirmed orders.

      Delivery is made, and risk passes, on these terms: {{delivery_terms}}. Ownership passes on payment, but
      the Distributor may resell before then in the ordinary course of business.

  invoices: shared

  warranty:
    title: Warranty and Product Safety
    text: |
      The Supplier warrants that the Products meet their specification, may lawfully be sold in the territory,
      and are free from defects for 24 months after delivery or for their stated shelf life if that is
      shorter. It shall replace or credit defective Products, and reimburse the reasonable cost of meeting
      customers' justified claims about them.

      The Supplier shall indemnify the Distributor against product liability and intellectual property claims,
      and bear the cost of a recall, except so far as the Distributor caused them. The Distributor shall keep
      records that allow Products to be traced, and help in a recall.

  marks:
    title: Trade Marks
    text: |
      During this Agreement the Distributor may use the Supplier's trade marks to advertise the Products,
      following its guidelines. It shall not register them, or anything similar, as a mark, business name or
      domain name.

  term:
    title: Term and Remaining Stock
    text: |
      This Agreement begins on {{start_date}} and continues until either party ends it on {{notice_days}}
      days' notice, or any longer notice that the law requires.

      When it ends, the Supplier shall either buy back saleable stock at the price paid or allow six months
      for it to be sold. No compensation for goodwill is owed unless mandatory law provides for it.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
