title: Venue Hire Agreement
description: Books a room, hall or studio for an event, with a scale of cancellation charges.

roles:
  operator: Operator
  hirer: Hirer

blanks:
  venue: Rooms and address of the venue
  event_date: Date of the event
  hire_hours: Hours of hire
  event: Nature of the event
  capacity: Maximum number of people
  services: Furniture, equipment and services included
  fee: Hire fee
  overtime_rate: Charge for each extra hour
  deposit: Damage deposit

clauses:
  booking:
    title: The Booking
    text: |
      The Operator shall make the following available to the Hirer: {{venue}} (the "**Venue**"), on
      {{event_date}} during these hours, which include setting up and clearing away: {{hire_hours}}.

      The Venue may be used only for this event: {{event}}. The number of people present may not exceed
      {{capacity}}. The Hirer may not pass the booking to anyone else, and acquires no tenancy.

  services:
    title: Facilities and Services
    text: |
      The Operator shall provide the Venue clean, safe, lit and suitably heated, with the following:
      {{services}}. It shall hold the permits needed to operate the Venue, and show the Hirer the exits and
      emergency arrangements before the event.

      The Hirer may bring in its own caterers and other suppliers if it names them seven days ahead. The
      Operator may refuse one only for good reason.

  fee:
    title: Fee and Deposit
    text: |
      The fee is {{fee}}, including taxes. The Hirer shall pay a quarter of it within seven days after
      signature and the rest 14 days before the event. If a payment is still missing seven days after a
      reminder, the Operator may treat the booking as cancelled by the Hirer.

      Each hour or part of an hour beyond the agreed time costs {{overtime_rate}}.

      With the final payment the Hirer shall pay a deposit of {{deposit}}. The Operator shall refund it within
      14 days after the event, less itemised sums that the Hirer owes.

  cancellation:
    title: Cancellation
    text: |
      The Hirer may cancel by notice. It then owes:
      - nothing, if the notice arrives at least 90 days before the event;
      - a quarter of the fee, if it arrives later but at least 30 days before; or
      - three quarters of the fee, if it arrives after that.

      The charge is reduced so far as the Operator hires out the Venue again or the Hirer shows that the loss
      was smaller.

      If the Venue cannot be used for a reason beyond both parties' control, the Hirer may choose another
      available date or a full refund. If the Operator fails to provide it for any other reason, it shall also
      pay the Hirer's reasonable wasted costs.

  conduct:
    title: Conduct of the Event
    text: |
      The Hirer is the organiser. It shall have a responsible adult present throughout, obtain any permits for
      music, alcohol or ticket sales, keep exits clear, and observe the noise limits and house rules supplied
      before signature. Open flames, smoke effects and fixings to walls need the Operator's consent.

      The Operator may enter at any time, and may stop the event if there is a danger to people or property or
      a serious breach continues after a warning.

  damage:
    title: Clearing Up and Damage
    text: |
      The Hirer shall leave the Venue tidy, remove its property and waste, and pay for damage beyond normal
      wear caused by it, its guests or its suppliers. Each party shall hold adequate liability insurance. The
      Operator is liable for property brought into the Venue only if it is at fault.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
