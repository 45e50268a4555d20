title: Residential Lease
description: Lets a house or flat as a home for an indefinite period.

roles:
  landlord: Landlord
  tenant: Tenant

blanks:
  property_address: Address of the home
  property_description: Rooms, floor area, furniture and parking
  occupants: People who will live in the home
  monthly_rent: Monthly rent
  bank_account: Account for payments
  monthly_charges: Monthly advance on running costs
  running_costs: Running costs covered by the advance
  deposit: Deposit

clauses:
  home:
    title: The Home
    text: |
      The Landlord lets to the Tenant, for use as a home, the property at {{property_address}} (the
      "**Home**"). It comprises: {{property_description}}. The following persons will live there:
      {{occupants}}.

      The tenancy begins on {{start_date}} and runs for an indefinite period, subject to any minimum term that
      the law gives the Tenant.

  rent:
    title: Rent and Running Costs
    text: |
      The rent is {{monthly_rent}} a month, payable in advance by the third working day of the month to this
      account: {{bank_account}}. It may be increased no more than once a year, and only as the law allows.

      With the rent, the Tenant shall pay {{monthly_charges}} towards these running costs, so far as they may
      lawfully be passed on: {{running_costs}}. The Landlord shall account for the actual costs each year, and
      the difference shall be paid or refunded within 30 days. The Tenant contracts directly for other
      utilities.

  deposit:
    title: Deposit
    text: |
      The Tenant shall pay a deposit of {{deposit}}, or the legal maximum if that is lower. The Landlord shall
      hold it separately or lodge it as the law requires.

      The Landlord shall return it, with any interest due, within 30 days after the Home is given back or any
      shorter period that the law sets. Only unpaid sums and damage for which the Tenant is responsible may be
      deducted, with an itemised statement.

  handover:
    title: Handover
    text: |
      The Landlord shall hand over the Home clean, safe and fit to live in, with the certificates and
      information that the law requires. At the start and at the end, the parties shall sign a record of its
      condition, contents, keys and meter readings.

  use:
    title: Use
    text: |
      The Tenant shall treat the Home with care, heat and ventilate it adequately, and respect the neighbours
      and the rules of the building.

      Subletting, letting to short-stay guests, structural changes and keeping animals other than small pets
      need the Landlord's written consent, which shall not be unreasonably withheld.

  repairs:
    title: Repairs and Access
    text: |
      The Landlord shall maintain the structure, the installations and the appliances supplied, and make
      repairs within a reasonable time, or at once if they are urgent. The Tenant shall report defects
      promptly, and pay for damage caused by the household or its guests, other than normal wear.

      The Landlord shall leave the Tenant in undisturbed possession. It may enter for repairs, inspection or
      viewings only by appointment on at least 48 hours' notice, or in an emergency.

  ending:
    title: Ending the Tenancy
    text: |
      The Tenant may end the tenancy on {{notice_days}} days' notice, or any shorter notice that the law
      allows. The Landlord may end it, including for unpaid rent, only on the grounds, with the notice and by
      the procedure that the law prescribes.

      At the end, the Tenant shall give back the Home clean, cleared of belongings and in the recorded
      condition apart from normal wear, with all keys. Several tenants are jointly and severally liable.

      The mandatory housing law of the place where the Home lies prevails over this Agreement.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
