title: Equipment Maintenance Agreement
description: Covers regular servicing and repairs of machines or installations, with a response time for breakdowns.

roles:
  customer: Customer
  provider: Provider

blanks:
  equipment: Equipment, with serial numbers
  site: Location of the equipment
  service_interval: Interval between services
  service_hours: Service days and hours
  response_hours: Response time in service hours
  hourly_rate: Hourly rate for other work
  annual_fee: Annual fee

clauses:
  equipment:
    title: Equipment Covered
    text: |
      From {{start_date}}, the Provider shall maintain the following: {{equipment}} (the "**Equipment**"),
      located at {{site}}. At its first visit it shall record the condition of the Equipment and quote
      separately for any existing faults.

  servicing:
    title: Regular Servicing
    text: |
      The Provider shall service the Equipment at these intervals, on dates agreed in advance:
      {{service_interval}}. A service comprises inspection, cleaning, adjustment and a test of function and
      safety, in accordance with the manufacturer's instructions.

      After each visit the Provider shall give the Customer a report of the work done, the parts used and the
      repairs that it recommends. If the Equipment is unsafe, it shall say so at once and the Customer shall
      take it out of use.

  breakdowns:
    title: Breakdowns
    text: |
      The Customer may report a fault during these hours: {{service_hours}}. If the fault stops the Equipment
      from working, the Provider shall begin work within {{response_hours}} hours, counting only those service
      hours. It shall attend to other faults within five working days.

      Each time the Provider misses the response time, it shall credit the Customer with one twelfth of the
      annual fee, up to a quarter of that fee in a year. A credit counts towards any damages.

      If a repair will take more than five working days, the Provider shall offer equipment on loan where it
      reasonably can. If a repair would be uneconomic or parts are no longer made, it shall say so before
      starting.

  exclusions:
    title: What the Fee Covers
    text: |
      The annual fee covers labour and travel for regular servicing and for faults arising in normal use. It
      does not cover:
      - spare parts and consumables;
      - damage caused by misuse, accident, power failure or work done by others; or
      - moving, upgrading or completely overhauling the Equipment.

      The Provider shall quote for these before supplying them, with labour at {{hourly_rate}} an hour. Parts
      must be the manufacturer's or of equal quality, and become the Customer's when paid for.

  customer-duties:
    title: Duties of the Customer
    text: |
      The Customer shall operate the Equipment as the manufacturer instructs, report faults promptly, give
      safe access at the agreed times and back up any data stored on it. It shall tell the Provider before the
      Equipment is moved or altered.

  fee:
    title: Fee
    text: |
      The annual fee is {{annual_fee}}, invoiced in equal parts at the start of each quarter. If an item is
      permanently taken out of use, the fee falls in proportion from the next quarter.

  invoices: shared

  warranty:
    title: Warranty
    text: |
      The Provider shall use qualified technicians, and shall remedy free of charge any defect in its work or
      parts that appears within 12 months. It does not warrant that the Equipment will run without
      interruption.

  term:
    title: Term
    text: |
      This Agreement runs for one year and renews for a year at a time, unless either party gives notice at
      least {{notice_days}} days before the year ends. When it ends, the Provider shall hand over the service
      records and any keys or access codes.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
