title: Supply Agreement
description: Sets the prices and terms on which a business places repeated orders with a supplier.

roles:
  supplier: Supplier
  customer: Customer

blanks:
  products: Products, specifications and unit prices
  minimum_order: Minimum value of an order
  delivery_address: Place of delivery
  lead_days: Delivery time in days
  price_review_date: Date until which prices are fixed

clauses:
  products:
    title: Products
    text: |
      The Supplier shall supply, on the Customer's orders, the following: {{products}} (the "**Products**").
      This Agreement governs every order, to the exclusion of both parties' standard terms and of the United
      Nations Convention on Contracts for the International Sale of Goods.

      Neither party is bound to deal only with the other, and the Customer is not bound to buy any minimum
      quantity over time.

  orders:
    title: Forecasts and Orders
    text: |
      Each quarter the Customer shall give a forecast in good faith of its needs for the next six months. A
      forecast is not an order.

      An order must be in writing and worth at least {{minimum_order}}. The Supplier shall accept orders that
      are within the forecast. Any other order is accepted unless the Supplier declines it within three
      working days. The Customer may cancel an order before dispatch by paying the costs that the Supplier
      cannot avoid.

  delivery:
    title: Delivery
    text: |
      The Supplier shall deliver to {{delivery_address}} within {{lead_days}} days after an order, with a note
      that gives the order and batch numbers. Risk passes on delivery, and ownership on payment.

      The Supplier shall report a likely delay or shortage at once, and share scarce stock fairly among its
      customers. If a delivery is more than ten days late, the Customer may cancel it and claim the reasonable
      extra cost of buying elsewhere.

  prices:
    title: Prices
    text: |
      The prices include packaging and carriage, and are invoiced on delivery. They are fixed until
      {{price_review_date}}. After that the Supplier may change them once a year, on 60 days' notice, in line
      with documented changes in its costs. A change does not affect orders already placed.

  invoices: shared

  quality:
    title: Quality
    text: |
      The Supplier warrants that the Products meet their specification and the law at the place of delivery,
      and are free from defects for 12 months after delivery or for their stated shelf life if that is
      shorter.

      The Customer shall report apparent defects within seven days after delivery, and hidden ones promptly
      after discovery. The Supplier shall, at the Customer's choice, replace the affected Products or credit
      their price, and shall pay for their return.

      The Supplier shall give 90 days' notice before it changes a specification or discontinues a Product, and
      shall accept a final order during that time.

      Designs, moulds and tools that the Customer provides or pays for belong to it, and may be used only for
      its orders.

  recalls:
    title: Safety and Recalls
    text: |
      Each party shall keep records that allow batches to be traced, and tell the other at once of any safety
      concern. They shall cooperate in a recall, whose reasonable costs are borne by the party that caused it.
      The Supplier shall hold adequate product liability insurance.

  term:
    title: Term
    text: |
      This Agreement begins on {{start_date}} and continues until either party ends it on {{notice_days}}
      days' notice. Orders accepted before it ends shall be completed on its terms.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
