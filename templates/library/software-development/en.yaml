title: Software Development Agreement
description: For building custom software or a website in milestones, with acceptance tests and delivery of the source code.

roles:
  client: Client
  developer: Developer

blanks:
  specification: Description or reference to the specification
  milestones: Milestones, dates and shares of the price
  delivery_date: Final delivery date
  hourly_rate: Hourly rate for changes
  price: Total price
  warranty_days: Warranty period in days

clauses:
  software:
    title: The Software
    text: |
      The Developer shall design, build and deliver the software described here: {{specification}} (the
      "**Software**"). It shall follow good engineering and security practice.

      The milestones, with their dates and shares of the price, are: {{milestones}}. The complete Software is
      due by {{delivery_date}}.

      Each delivery includes the source code, its tests, and documentation sufficient for a competent
      developer to build, operate and maintain it.

  cooperation:
    title: Cooperation and Changes
    text: |
      The Client shall name a contact who can take decisions, and supply content, test data and access in good
      time. Its delay extends the dates by the same time. The Developer shall report on progress at least
      every two weeks.

      If the Client requests a change, the Developer shall state its effect on price and dates, calculated at
      {{hourly_rate}} an hour. The change applies only when both have accepted it in writing.

  acceptance:
    title: Acceptance
    text: |
      The Client shall test each delivery against the agreed description within 14 days, and either accept it
      or describe the material defects. Minor defects must be corrected but do not prevent acceptance. A
      delivery counts as accepted if the Client uses it in production without reservation, or does not respond
      within seven days after a reminder.

      The Developer shall correct material defects within 14 days and deliver again. If a second correction
      fails, the Client may reduce the price, or terminate this Agreement and recover what it paid for the
      parts that it cannot reasonably use.

  price:
    title: Price
    text: |
      The fixed price is {{price}}, invoiced as each milestone is accepted. Hosting, third-party licences and
      maintenance are not included unless the description says so.

  invoices: shared

  rights:
    title: Intellectual Property
    text: |
      On payment for a milestone, the Developer assigns to the Client the rights in the code and materials
      created for it. Where they cannot be assigned, the Client receives an exclusive, worldwide, transferable
      licence to use, copy, modify and distribute them for the whole term of protection.

      The Developer keeps its existing tools and libraries. The Client receives a permanent, non-exclusive
      licence to use and modify those that the Software contains, and may transfer it with the Software.

      The Developer shall list all open-source and other third-party components with their licences. It needs
      the Client's written consent to include one whose licence would oblige the Client to disclose its own
      source code or pay a fee.

  warranty:
    title: Warranty
    text: |
      The Developer shall correct free of charge any departure from the agreed description that is reported
      within {{warranty_days}} days after final acceptance, unless it results from changes made by others.

      The Developer warrants that the Software contains no malicious code or hidden means of access, and that
      its own work infringes no third party's copyright. If it does infringe, the Developer shall obtain the
      necessary rights or replace the affected part at its own cost.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
