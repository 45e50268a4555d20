title: Equipment Rental Agreement
description: Hires out machines, tools or technical equipment for a set period.

roles:
  owner: Owner
  renter: Renter

blanks:
  equipment: Equipment, accessories and serial numbers
  site: Place of use
  daily_rate: Rent per day
  deposit: Deposit
  equipment_value: Current value of the equipment

clauses:
  equipment:
    title: The Equipment
    text: |
      The Owner rents to the Renter the following: {{equipment}} (the "**Equipment**"), for use at {{site}}.
      The rental runs from {{start_date}} until {{end_date}}, and may be extended only with the Owner's
      written consent.

      The Equipment remains the Owner's. The Renter shall not sell, pledge, lend or sublet it, or remove its
      markings, and shall report at once any attempt to seize it.

  handover:
    title: Handover
    text: |
      The Owner shall provide the Equipment clean, safe and in working order, with its instructions and any
      required inspection certificates. Unless the parties agree otherwise, the Renter collects it from the
      Owner's address and returns it there at its own cost.

      At handover and on return, the parties shall check the Equipment together and record its condition and
      any meter readings.

  charges:
    title: Rent and Deposit
    text: |
      The rent is {{daily_rate}} for each day of the rental, invoiced monthly or on return if that is earlier.
      The Renter pays for fuel and consumables.

      Before handover the Renter shall pay a deposit of {{deposit}}. The Owner shall refund it within 14 days
      after the return, less itemised sums that the Renter owes.

      The Renter may cancel free of charge until three days before the start. After that it owes the rent for
      up to three days, unless the Owner rents the Equipment to someone else.

  invoices: shared

  use:
    title: Use
    text: |
      The Renter shall:
      - use the Equipment only for its intended purpose, within its rated limits and as its instructions and
        the law require;
      - allow only trained and, where necessary, licensed persons to operate it;
      - carry out the daily checks, and secure it against theft and weather; and
      - not alter it, repair it or move it to another site without consent.

      The Owner may inspect the Equipment on reasonable notice.

  breakdowns:
    title: Breakdowns
    text: |
      If a fault appears, the Renter shall stop using the Equipment and tell the Owner at once. Unless the
      Renter caused the fault, the Owner shall repair or replace the Equipment at its own cost, no rent is due
      while it cannot be used, and the Renter may end the rental if that lasts more than two working days.

  loss:
    title: Loss, Damage and Insurance
    text: |
      From handover until return, the Renter is responsible for loss of or damage to the Equipment, except
      normal wear and inherent defects. It shall pay the cost of repair or, if that is uneconomic, the value
      of the Equipment, which is agreed to be {{equipment_value}} in total.

      The Renter shall insure the Equipment for that value, and insure its liability for operating it. It
      shall report any accident or theft to the Owner immediately, and any theft also to the police.

  return:
    title: Return
    text: |
      The Renter shall return the Equipment on time, complete, clean and with the same level of fuel. It owes
      the daily rent for each day of delay, and the reasonable cost of any cleaning, refuelling or recovery
      that it makes necessary.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
