title: Sublease Agreement
description: Sublets a room or a whole home for a fixed period, with the landlord's consent.

roles:
  tenant: Main Tenant
  subtenant: Subtenant

blanks:
  property_address: Address of the property
  landlord: Name of the landlord
  rooms: Rooms and furniture sublet
  shared_areas: Shared areas, if any
  term_reason: Reason for the fixed term
  monthly_rent: Monthly rent
  included_costs: Utilities and services included
  deposit: Deposit

clauses:
  rooms:
    title: The Rooms
    text: |
      The Main Tenant rents the property at {{property_address}} from {{landlord}} (the "**Landlord**"). It
      sublets the following to the Subtenant to live in: {{rooms}} (the "**Rooms**"). The Subtenant may share
      the use of: {{shared_areas}}.

  main-lease:
    title: The Main Lease
    text: |
      This sublease depends on the Landlord's written consent, where that is required. The Main Tenant shall
      give the Subtenant a copy of it, and of the relevant terms of the main lease, before the start. Failing
      that, the Subtenant may withdraw and recover all sums paid.

      The Main Tenant warrants that the main lease is in force, is not in arrears and runs at least as long as
      this sublease. It shall pay its own rent on time, do nothing that puts the main lease at risk, and pass
      on at once any notice that affects the Subtenant.

      The Subtenant shall observe the terms of the main lease on the use of the property, and the rules of the
      building.

  term:
    title: Term
    text: |
      The sublease runs from {{start_date}} until {{end_date}}. The reason for the fixed term is:
      {{term_reason}}. The Subtenant may end it earlier on {{notice_days}} days' notice. The Main Tenant may
      do so only on the grounds and by the procedure that the law prescribes.

      If the main lease ends, so does this sublease, so far as the law allows. The Main Tenant shall then
      refund rent paid in advance and, if it caused the early end, pay the Subtenant's reasonable costs of
      moving.

  rent:
    title: Rent and Deposit
    text: |
      The rent is {{monthly_rent}} a month, payable to the Main Tenant in advance by the third working day of
      the month. It includes these utilities and services: {{included_costs}}. Other running costs are shared
      equally among the occupants, against the bills.

      The Subtenant shall pay a deposit of {{deposit}}, or the legal maximum if that is lower. The Main Tenant
      shall hold it as the law requires and return it within 30 days after the end, less itemised arrears and
      damage beyond normal wear.

  use:
    title: Use and Care
    text: |
      The Subtenant shall keep the Rooms clean, share in cleaning the shared areas, and pay for damage that
      the Subtenant or their guests cause. The Subtenant shall not sublet further, take in another resident,
      keep an animal or make alterations without written consent.

      The Subtenant shall report defects promptly. The Main Tenant shall have them repaired, or require the
      Landlord to do so, and shall pass on a fair share of any rent reduction.

      The Main Tenant may enter the Rooms only by appointment on 48 hours' notice, or in an emergency.

  handover:
    title: Handover and Return
    text: |
      At the start and at the end, the parties shall sign a record of the condition of the Rooms, their
      contents and the keys. The Subtenant shall return the Rooms clean, cleared of belongings and in the
      recorded condition apart from normal wear.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
