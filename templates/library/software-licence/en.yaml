title: Software Licence Agreement
description: Gives a business a permanent licence to install and run your software, with optional yearly support.

roles:
  licensor: Licensor
  licensee: Licensee

blanks:
  software: Software and version
  user_count: Number of users
  delivery_date: Delivery date
  licence_fee: Licence fee
  support_fee: Yearly support fee

clauses:
  licence:
    title: Licence
    text: |
      On payment of the licence fee, the Licensor grants the Licensee a permanent, non-exclusive licence to
      install and run {{software}} (the "**Software**") in executable form for its own business. The number of
      named users may not exceed {{user_count}}.

      The Licensee may reassign a user's place when staff change, let contractors use the Software on its
      behalf within that number, and make the copies needed for backup and testing.

  restrictions:
    title: Restrictions
    text: |
      Except so far as mandatory law allows, the Licensee shall not:
      - sell, rent or sublicense the Software, or offer it to others as a service;
      - modify or decompile it; or
      - remove notices of ownership or circumvent licence controls.

      The Licensor keeps all rights not expressly granted. Open-source components are governed by their own
      licences, which the Licensor shall supply.

  delivery:
    title: Delivery
    text: |
      The Licensor shall make the Software, its documentation and any licence keys available for download by
      {{delivery_date}}. The Licensee is responsible for installing it on systems that meet the documented
      requirements, and for backing up its data.

      The Software shall be free from malicious code, and shall send the Licensor no data other than what its
      documentation discloses.

  fees:
    title: Fees and Verification
    text: |
      The licence fee is {{licence_fee}}, invoiced on delivery. Once a year, on request, the Licensee shall
      confirm the number of users in writing. It shall pay for any excess at the same price for each user.

  invoices: shared

  support:
    title: Updates and Support
    text: |
      For the first year after delivery, the Licensor shall provide corrections, security updates and support
      by email on working days at no extra charge. The Licensee may order the same for each further year at
      {{support_fee}}. Updates form part of the Software, and the licence continues if support ends.

      The Licensor shall give 12 months' notice before it stops offering support.

  warranty:
    title: Warranty
    text: |
      The Licensor warrants that for 12 months after delivery the Software will work substantially as its
      documentation describes. It shall correct a reported failure within a reasonable time. If it cannot, the
      Licensee may claim a fair reduction of the fee or, for a material failure, give up the licence for a
      refund.

      The warranty does not cover failures caused by unauthorised changes or unsupported systems.

  infringement:
    title: Third-Party Rights
    text: |
      The Licensor shall defend the Licensee against a claim that the Software infringes intellectual property
      rights, and pay the resulting damages and costs, if the Licensee reports the claim promptly and lets it
      conduct the defence. If use is prohibited, the Licensor shall obtain the right to continue, supply an
      equivalent replacement or refund the licence fee.

  licence-end:
    title: End of the Licence
    text: |
      The licence ends only if the Licensee gives it up or the Licensor terminates this Agreement under clause
      {{#termination-for-cause}}. The Licensee shall then stop using the Software, erase all copies and
      confirm this in writing. It keeps its own data.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
