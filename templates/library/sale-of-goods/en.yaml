title: Sale of Goods Agreement
description: For a single sale of goods between businesses, covering delivery, risk, ownership and defects.

roles:
  seller: Seller
  buyer: Buyer

blanks:
  goods: Goods, quantity and specification
  price: Total price
  advance_percentage: Share of the price paid in advance
  delivery_address: Place of delivery
  delivery_date: Delivery date
  warranty_days: Warranty period in days

clauses:
  sale:
    title: Sale
    text: |
      The Seller sells, and the Buyer buys for its business, the following: {{goods}} (the "**Goods**").
      Neither party's standard terms apply, even if an order or invoice refers to them. The United Nations
      Convention on Contracts for the International Sale of Goods does not apply.

  price:
    title: Price
    text: |
      The price is {{price}}, including packaging, carriage and insurance to the place of delivery. The Seller
      may invoice {{advance_percentage}} of it on signature and the rest on delivery. The Buyer bears any
      import duties.

      The Seller need not dispatch the Goods before the advance is paid. It may not raise the price because
      its own costs have risen, and the Buyer may not cancel or change the order without its consent.

  invoices: shared

  delivery:
    title: Delivery
    text: |
      The Seller shall deliver the Goods to {{delivery_address}} by {{delivery_date}}, suitably packed and
      with the instructions and certificates that the law requires. The Buyer shall unload them. Delivery in
      parts needs the Buyer's consent.

      The Seller shall report any likely delay at once. If it has not delivered within a further 14 days set
      by notice, the Buyer may cancel the undelivered part, recover what it paid for it, and claim the
      reasonable extra cost of buying elsewhere.

      If the Buyer fails to take delivery, the Seller may store the Goods at the Buyer's cost and risk and, 14
      days after a warning, cancel the sale and claim its loss.

  title:
    title: Risk and Ownership
    text: |
      Risk passes to the Buyer on delivery. Ownership passes when the price is paid in full.

      Until then the Buyer shall keep the Goods identifiable and insured, shall not pledge them, and shall
      report any attempt to seize them. It may resell them in the ordinary course of business. If the Seller
      cancels the sale for non-payment, the Buyer shall return those that it still holds.

  inspection:
    title: Inspection
    text: |
      The Buyer shall note visible transport damage on the delivery document, inspect the Goods, and report
      shortages and apparent defects within seven days after delivery. It shall report a hidden defect within
      seven days after discovering it, and keep the affected Goods for the Seller to examine.

  warranty:
    title: Warranty
    text: |
      The Seller warrants that on delivery the Goods match their description and any approved sample, are free
      from defects in material and workmanship, may lawfully be sold at the place of delivery, and are free
      from third-party rights.

      If a defect is reported within {{warranty_days}} days after delivery, the Seller shall repair or replace
      the affected Goods within a reasonable time and bear the cost of transport. If it fails to, the Buyer
      may reduce the price or, for a material defect, return them for a refund.

      The warranty does not cover normal wear, or damage caused by improper storage, installation or use, or
      by alterations that the Seller did not approve.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
