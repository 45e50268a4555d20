title: Subcontractor Agreement
description: Passes part of a customer's job to another business, on terms that match the main contract.

roles:
  contractor: Contractor
  subcontractor: Subcontractor

blanks:
  main_contract: Customer and project
  work: Work subcontracted
  completion_date: Completion date
  insurance_amount: Minimum insurance cover
  price: Price of the work
  warranty_end_date: End of the defects period

clauses:
  work:
    title: The Work
    text: |
      The Contractor has undertaken the following project for its customer: {{main_contract}} (the "**Main
      Contract**"). The Subcontractor shall carry out this part of it: {{work}} (the "**Work**").

      The Subcontractor shall begin on {{start_date}} and complete the Work by {{completion_date}}. It shall
      report any likely delay at once. The date moves by the length of any delay caused by the Contractor, its
      customer or its other subcontractors.

      The Subcontractor shall work to the standards of its trade, use new materials of suitable quality,
      coordinate with others on the project and remove its own waste.

  main-contract:
    title: The Main Contract
    text: |
      The Subcontractor shall comply with the specifications and site rules of the Main Contract that the
      Contractor gave it in writing before signature. It shall check the plans and earlier work on which the
      Work depends, and report evident faults before proceeding.

      The Contractor alone deals with the customer on scope and price. A variation is paid for only if the
      Contractor ordered it in writing, at a price agreed beforehand or otherwise at a reasonable one.

  staff:
    title: Staff, Safety and Insurance
    text: |
      The Subcontractor supplies and directs its own staff and equipment, and may not subcontract further
      without written consent. It shall comply with the law on safety, minimum pay, social contributions and
      the right to work, prove this on request, and reimburse the Contractor for any sum that it must pay
      because of a failure to comply.

      The Subcontractor shall hold liability insurance of at least {{insurance_amount}} for each claim.

  price:
    title: Price
    text: |
      The price is {{price}}, including labour, materials and travel. The Subcontractor may invoice monthly
      for the part completed. Payment does not depend on the customer having paid the Contractor.

  invoices: shared

  acceptance:
    title: Acceptance and Defects
    text: |
      The Contractor shall inspect the Work within 14 days after being told that it is complete, and shall
      accept it unless it has material defects, which it shall list in writing. Risk passes on acceptance.

      The Subcontractor shall remedy at its own cost any defect reported by {{warranty_end_date}}, or within
      any longer period that the law imposes. If it does not do so within a reasonable time set by the
      Contractor, the Contractor may have the defect remedied at the Subcontractor's cost.

      The Subcontractor shall compensate the Contractor for the customer's justified claims to the extent that
      its breach caused them. The Contractor shall consult it before settling such a claim.

  rights:
    title: Rights and Customer Protection
    text: |
      The Subcontractor grants the Contractor the rights in the results of the Work that the Contractor needs
      to perform the Main Contract. Until six months after acceptance, it shall not solicit work on the same
      project directly from the customer.

  main-contract-end:
    title: End of the Main Contract
    text: |
      If the Main Contract ends early, the Contractor may terminate this Agreement by notice. It shall then
      pay for the Work properly done, and for materials and other costs that cannot be avoided.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
