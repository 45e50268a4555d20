title: Commercial Lease
description: Lets an office, shop or workshop to a business for a fixed term.

roles:
  landlord: Landlord
  tenant: Tenant

blanks:
  premises: Address, floor area and description of the premises
  permitted_use: Permitted use
  monthly_rent: Monthly rent
  price_index: Price index for rent reviews
  monthly_charges: Monthly advance on service charges
  deposit: Deposit

clauses:
  premises:
    title: Premises and Use
    text: |
      The Landlord lets to the Tenant the following: {{premises}} (the "**Premises**"), with shared use of the
      building's entrances and common areas. They may be used only for: {{permitted_use}}.

      The Landlord warrants that the building may lawfully be put to that use, and shall leave the Tenant in
      undisturbed possession. The Tenant shall obtain the permits for its own business. At handover the
      parties shall sign a record of condition, keys and meter readings.

  term:
    title: Term
    text: |
      The lease runs from {{start_date}} until {{end_date}}. If the Tenant then stays with the Landlord's
      consent, it continues until either party ends it on six months' notice. Any mandatory minimum term or
      right of renewal is unaffected.

  rent:
    title: Rent and Charges
    text: |
      The rent is {{monthly_rent}} a month, plus value added tax where due, payable in advance by the third
      working day of the month. On each anniversary it rises or falls in proportion to this index, so far as
      the law allows: {{price_index}}.

      With the rent, the Tenant shall pay {{monthly_charges}} towards its share, by floor area, of the cost of
      heating, water, waste disposal and the upkeep of common areas. The Landlord shall account for the actual
      costs within six months after each year, and the difference shall be paid or refunded. The Tenant pays
      for its own metered utilities.

  deposit:
    title: Security
    text: |
      Before handover, the Tenant shall provide a deposit or bank guarantee of {{deposit}}. The Landlord shall
      release it within 60 days after the Premises are returned, less itemised sums that the Tenant owes.

  repairs:
    title: Repairs and Alterations
    text: |
      The Landlord shall maintain the roof, structure, exterior and main installations. The Tenant shall
      maintain the interior and its own fittings, report defects promptly, and repair damage caused by its
      staff or visitors.

      Alterations and outside signs need the Landlord's written consent, which shall not be unreasonably
      withheld and shall state whether they must be removed at the end. The Landlord may enter on two working
      days' notice, or at once in an emergency, disturbing the business as little as possible.

  insurance:
    title: Insurance and Damage
    text: |
      The Landlord shall insure the building. The Tenant shall insure its contents and its liability to third
      parties.

      While the Premises cannot be used, wholly or partly, for a reason concerning the building that the
      Tenant did not cause, the rent is reduced in proportion. If they are unusable for more than 90 days,
      either party may terminate the lease.

  subletting:
    title: Subletting and Transfer
    text: |
      The Tenant may sublet or transfer the lease only with the Landlord's written consent, which shall not be
      unreasonably withheld, or where the law entitles it to. A Landlord that sells the building shall ensure
      that the buyer takes over the lease.

  ending:
    title: Default and Return
    text: |
      Following the procedure that the law prescribes, the Landlord may terminate the lease if two months'
      rent is overdue, and either party may terminate it for another material breach that continues 30 days
      after a written warning.

      At the end, the Tenant shall return the Premises cleared, clean and in the recorded condition, apart
      from normal wear and alterations that may remain. It owes the rent for any time by which it is late.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
