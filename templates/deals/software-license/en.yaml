title: Software Licence Agreement
roles: { a: Licensor, b: Licensee }

blanks:
  software: Name and version of the software
  usageLimits: Number of users, installations or other limits on use
  licenseFee: Licence fee
  maintenanceFee: Maintenance fee for a year

background: |
  The Licensor owns, or is entitled to license, the Software.

  The Licensee wishes to run the Software on systems that it controls, and to have it maintained.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Affiliate**" means an entity that controls a party, is controlled by it or is under common control
        with it, where control is the power to direct a majority of the votes;
      - "**Contract Value**" means the fees paid and payable for the contract year in which the first event
        giving rise to a claim occurs, plus any single licence fee that is not already counted;
      - "**Documentation**" means the Licensor's manuals and specifications for the Software;
      - "**Maintenance**" means the services in clause {{#maintenance}};
      - "**Order**" means the quotation or order form for the Software that both parties have accepted; and
      - "**Software**" means {{software | the computer program identified in the Order}}, in object code, with
        every release supplied under this Agreement.

      The Order forms part of this Agreement, but overrides a clause only if it names that clause. Terms that
      come with the Software, a purchase order or an invoice have no effect, except the open source licences
      mentioned in clause {{#ownership}}.

  license-scope:
    title: Grant of Licence
    text: |
      The Licensor grants the Licensee a non-exclusive, worldwide licence, for the period in clause
      {{#license-term}}, to install, run and reproduce the Software and the Documentation as this clause
      allows. Use is limited to {{usageLimits | the number of users and installations, if any, stated in the
      Order}}.
    options:
      licensee-only:
        label: Licensee's Internal Use
        text: |
          Only the Licensee and its staff may use the Software, and only for the Licensee's internal business.
      group-use:
        label: Group and Contractors
        text: |
          The Licensee and its Affiliates may use the Software for their internal business, and may let
          contractors use it on their behalf.
      customer-facing:
        label: Group and Customer-Facing Services
        text: |
          The Licensee and its Affiliates may use the Software for their internal business, and may let
          contractors use it on their behalf.

          They may also run it as a component of services that they offer to their customers, so long as
          customers receive no copy and the services are not mainly a substitute for the Software.
    closing: |
      The Licensee may have the Software hosted for it, and may make a reasonable number of copies for backup,
      testing and disaster recovery. It answers for everyone whom it allows to use the Software.

  restrictions:
    title: Restrictions
    text: |
      Except as this Agreement allows, the Licensee shall not:
      - distribute, rent or sublicense the Software, or use it to provide services to others;
      - modify, decompile or reverse engineer it;
      - remove its proprietary notices or bypass its licence controls; or
      - use or export it in breach of sanctions or export control laws.

      [if CALIFORNIA] These restrictions do not apply to an act that the law entitles the Licensee to do
      despite a contract to the contrary.

      [if ENGLAND_WALES] These restrictions do not limit the rights under sections 50A, 50B and 50BA of the
      Copyright, Designs and Patents Act 1988 to make a backup, decompile for interoperability, and observe,
      study and test a program.

      [if SPAIN] These restrictions do not limit the rights under article 100 of the consolidated Intellectual
      Property Law (Royal Legislative Decree 1/1996) to make a backup, decompile for interoperability, and
      observe, study and test a program.

  ownership:
    title: Delivery and Ownership
    text: |
      The Licensor shall make the Software, its keys and the Documentation available for download within five
      business days after the Effective Date. The Licensee is responsible for installing it.

      The Software is licensed and not sold. The Licensor and its licensors keep all rights in it. The
      Licensee keeps all rights in the data that it processes with the Software and in the results.

      The Licensor shall list the open source components of the Software, to which their own licences apply.
      It warrants that use of the Software under this Agreement will not oblige the Licensee to disclose or
      license its own source code.

  license-term:
    title: Duration of the Licence
    options:
      1-year:
        label: One Year, Renewing
        text: |
          The licence lasts one year from the Effective Date. It renews for a year at a time, unless either
          party declines by notice at least 60 days before it would renew. The licence fee is payable for each
          year.
      3-years:
        label: Three Years, Renewing
        text: |
          The licence lasts three years from the Effective Date. It then renews for a year at a time, unless
          either party declines by notice at least 60 days before it would renew. The licence fee is payable
          for each year, and no fee rises during the first three.
      perpetual:
        label: Perpetual
        text: |
          The licence lasts from the Effective Date for the full term of the rights in the Software, unless it
          is terminated under this Agreement. The licence fee is payable once.
    closing: |
      [unless license-term: perpetual] Maintenance lasts as long as the licence, and this Agreement ends when
      the licence does.

      [if license-term: perpetual] Maintenance lasts one year from the Effective Date and renews for a year at
      a time, unless either party declines by notice at least 60 days before it would renew. The Licensor may
      not decline before the third anniversary. The end of Maintenance does not affect the licence.

  maintenance:
    title: Maintenance
    text: |
      The Licensor shall use reasonable efforts to correct reproducible faults in the Software, and shall
      supply security patches without undue delay after it learns of a vulnerability.
    options:
      fixes-only:
        label: Corrections Only
        text: |
          It shall accept reports by email and aim to answer within three business days. Releases that add
          functions are not included.
      updates:
        label: Corrections and Minor Releases
        text: |
          It shall answer reports within one business day, and supply every minor release that it makes
          generally available. Major versions, which it offers to its customers generally for a separate fee,
          are not included.
      upgrades:
        label: All Releases and Priority Support
        text: |
          It shall answer a report that the Software has stopped working in production within four hours on
          any day, and other reports within one business day. It shall supply every release that it makes
          generally available, including major versions and any product that replaces the Software.
    closing: |
      Maintenance covers the latest release to which the Licensee is entitled and, for 12 months after that
      release, the one before it. It does not cover faults caused by misuse or by changes that the Licensor
      did not approve.

      Before the Licensor processes personal data on the Licensee's behalf, the parties shall enter into the
      data processing agreement that the law requires.

  source-code-escrow:
    title: Source Code Escrow
    options:
      none:
        label: No Escrow
        text: |
          The Licensor need not deposit the source code of the Software, and the Licensee has no right to it.
      release-on-closure:
        label: Release if the Licensor Closes
        text: |
          Within 60 days after the Effective Date, the Licensor shall deposit the source code and build
          instructions with an independent escrow agent, at the Licensee's cost. The agent must release them
          if the Licensor ceases business or is wound up and no successor takes over Maintenance.
      release-on-support-failure:
        label: Release if Maintenance Fails
        text: |
          Within 60 days after the Effective Date, the Licensor shall deposit the source code and build
          instructions with an independent escrow agent, whose cost the parties share equally. The agent must
          release them if the Licensor:
          - ceases business or is wound up and no successor takes over Maintenance;
          - withdraws Maintenance while the licence continues, other than for the Licensee's breach; or
          - materially fails to provide Maintenance and has not cured the failure 30 days after a notice
            describing it.
    closing: |
      [unless source-code-escrow: none] The Licensor shall update the deposit within 30 days after each
      release that it supplies, and both parties shall sign the agent's usual agreement. The Licensor hereby
      licenses the Licensee, from release of the deposit and while the licence lasts, to reproduce and modify
      the source code solely to maintain the Software for the use that this Agreement allows. The source code
      remains Confidential Information without limit of time.

  fees:
    title: Fees and Payment
    text: |
      The Licensee shall pay:
      - as the licence fee, {{licenseFee | the amount stated for the licence in the Order}}; and
      - for each year of Maintenance, {{maintenanceFee | the amount, if any, stated for it in the Order}}.

      The Licensor may invoice a single fee on delivery, and a yearly fee at the start of the year to which it
      relates. Each invoice is due 30 days after receipt. Fees exclude value added, sales and similar taxes,
      which the Licensee shall pay where they are properly charged.

      [if CALIFORNIA] An overdue amount bears simple interest at 10% a year or, if lower, the highest lawful
      rate.

      [if ENGLAND_WALES] An overdue amount bears interest under the Late Payment of Commercial Debts
      (Interest) Act 1998.

      [if SPAIN] An overdue amount bears interest under Law 3/2004 on combating late payment in commercial
      transactions.

  fee-increases:
    title: Fee Increases
    text: |
      The Licensor may raise a yearly fee only from a renewal, and only by notice given at least 90 days
      before it.
    options:
      capped-3-percent:
        label: At Most 3% a Year
        text: |
          The new fee may not exceed the previous year's by more than 3%.
      capped-7-percent:
        label: At Most 7% a Year
        text: |
          The new fee may not exceed the previous year's by more than 7%.
      list-price:
        label: Up to the List Price
        text: |
          The new fee may not exceed the list price that the Licensor then charges its customers generally for
          the same use.

  usage-audit:
    title: Verification of Use
    text: |
      The Licensee shall keep records that show how the Software is used.
    options:
      self-certification:
        label: Yearly Self-Certification
        text: |
          Once a year, within 30 days after a request, it shall give the Licensor a statement of that use
          signed by an officer. The Licensor has no right to inspect its premises or systems.
      independent-audit:
        label: Independent Audit
        text: |
          Once a year, on 30 days' notice, the Licensor may have those records checked by an independent
          auditor, who may report only whether and by how much use exceeds the licence.
      licensor-audit:
        label: Usage Reports and Licensor's Audit
        text: |
          The Software may send the Licensor counts of users and installations, but none of the Licensee's
          other data. Twice a year, on ten business days' notice, the Licensor or its auditor may inspect the
          records and the systems on which the Software runs.
    closing: |
      [unless usage-audit: self-certification] An audit must be confidential, take place in working hours and
      avoid needless disruption. The Licensor bears its cost, unless use exceeds the licence by more than 5%,
      in which case the Licensee does.

      The Licensee shall pay for any excess use, from when it began, at the rates that apply under this
      Agreement. Payment within 30 days after the invoice cures the breach.

  warranty-period:
    title: Warranties
    text: |
      The Licensor warrants that it is entitled to grant the licence, that it will provide Maintenance with
      reasonable skill and care, and that the Software as delivered contains no malicious code and no
      undisclosed means of disabling it.
    options:
      30-days:
        label: 30 Days
        text: |
          It also warrants that the Software will work materially as the Documentation describes for 30 days
          after first delivery.
      90-days:
        label: 90 Days
        text: |
          It also warrants that the Software will work materially as the Documentation describes for 90 days
          after first delivery.
      12-months:
        label: 12 Months
        text: |
          It also warrants that the Software will work materially as the Documentation describes for 12 months
          after first delivery.
    closing: |
      If the Licensor has not corrected a failure within 30 days after a notice given in that period, the
      Licensee may terminate this Agreement by notice and recover the fees that it has paid.

      **So far as the law allows, the Licensor gives no warranty that this Agreement does not state. It does
      not warrant that the Software is free of errors, and all implied warranties and conditions, including
      those of merchantability, satisfactory quality and fitness for a particular purpose, are excluded.**

  ip-indemnity:
    title: Infringement Claims
    text: |
      An "**Infringement Claim**" is a third party's claim that use of the Software under this Agreement
      infringes its intellectual property rights, other than one that results from a change or combination
      that the Licensor did not approve or from failure to install a release that would have avoided it.

      If an Infringement Claim is likely to prevent use, the Licensor shall obtain the right to continue it or
      make the Software non-infringing without material loss of function. If neither is reasonably possible,
      it shall terminate this Agreement by notice and make the refund in clause {{#termination}}.
    options:
      remedy-only:
        label: Repair or Refund Only
        text: |
          So far as the law allows, that is the Licensee's only remedy for an Infringement Claim, and the
          Licensor need not defend or pay it.
      capped:
        label: Indemnity up to a Limit
        text: |
          The Licensor shall also defend each Infringement Claim and pay the resulting damages, settlements
          and reasonable legal costs, up to a total of three times the Contract Value.
      uncapped:
        label: Indemnity Without Limit
        text: |
          The Licensor shall also defend each Infringement Claim and pay the resulting damages, settlements
          and reasonable legal costs, without limit of amount.
    closing: |
      [unless ip-indemnity: remedy-only] The Licensee shall give prompt notice, let the Licensor conduct the
      defence, and cooperate at the Licensor's cost. A settlement that admits its fault or binds it needs its
      consent. Clause {{#liability-cap}} does not apply to this indemnity, and payments under it do not count
      towards the limit there.

  mutual-confidentiality: shared

  liability-cap:
    title: Limitation of Liability
    text: |
      Neither party is liable for indirect or consequential loss, or for loss of profit, revenue or goodwill.
    options:
      1x-fees:
        label: Cap of the Contract Value
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the Contract Value.
      2x-fees:
        label: Cap of Twice the Contract Value
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to twice the Contract Value.
      3x-fees:
        label: Cap of Three Times the Contract Value
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to three times the Contract Value.
    closing: |
      This clause does not apply to a deliberate infringement of the Licensor's rights in the Software or a
      deliberate breach of clause {{#mutual-confidentiality}}.

  unlimited-liabilities: shared

  termination:
    title: Termination
    text: |
      A party may terminate this Agreement by notice if the other materially breaches it and has not cured the
      breach 30 days after a notice describing it. If the breach concerns only Maintenance or its fee, the
      Licensee may choose to end Maintenance alone.

      [if license-term: perpetual] Once the licence fee is paid, the Licensor may terminate the licence for
      breach only if the breach is of clause {{#license-scope}} or {{#restrictions}}. Any other termination by
      the Licensor, except under clause {{#ip-indemnity}}, ends Maintenance alone.

      When the licence ends, the Licensee shall stop using the Software, delete all copies within 30 days, and
      confirm this in writing on request.

      If the Licensee terminates for the Licensor's breach, or the Licensor terminates under clause
      {{#ip-indemnity}}, the Licensor shall refund the fees prepaid for whatever has ended, in proportion to
      the time remaining. A single licence fee counts as prepaid evenly over the five years from the Effective
      Date.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
