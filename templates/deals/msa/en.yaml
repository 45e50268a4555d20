title: Master Services Agreement
roles: { a: Provider, b: Client }

blanks:
  services: Kind of services
  fees: Fees or rates, where a statement of work gives none
  changeThreshold: Value of changes that may be approved by email
  competitors: Competitors of the client

background: |
  The Provider supplies {{services | professional services}}, and the Client wishes to engage it from time to
  time.

  This Agreement sets the terms that apply to each engagement.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Annual Fees**" means the Fees paid and payable under all Statements of Work for the 12 months
        before the first event giving rise to a claim or, if that event occurs in the first year, for that
        year;
      - "**Client Materials**" means the data, content and other materials that the Client supplies for the
        Services;
      - "**Deliverables**" means the work that a Statement of Work requires the Provider to deliver;
      - "**Fees**" means the charges for the Services under clause {{#fees}};
      - "**Intellectual Property Rights**" means copyright, patents, trade marks, rights in designs, databases
        and trade secrets, and similar rights anywhere, whether or not registered;
      - "**Provider Materials**" means the software, tools, methods and other materials that the Provider or
        its licensors created before or independently of the Services;
      - "**Services**" means the services described in a Statement of Work; and
      - "**Statement of Work**" means a document, accepted in writing by both parties, that orders services
        under this Agreement.

  statements-of-work:
    title: Statements of Work
    text: |
      Each Statement of Work must describe the Services, the Deliverables and their specification, the
      timetable and the Fees, and name a project manager for each party. Neither party is obliged to enter
      into one.

      Each Statement of Work forms part of this Agreement. It overrides a clause of this Agreement only if it
      names that clause, and only for its own Services. Terms printed on a purchase order or invoice have no
      effect.

  performance:
    title: Performance of the Services
    text: |
      The Provider shall:
      - perform the Services with the skill and care of a competent professional, using suitably qualified
        people;
      - meet the timetable in the Statement of Work, and warn the Client promptly of any likely delay;
      - comply with the laws that apply to its business, including those on bribery, sanctions and export
        control; and
      - follow the Client's reasonable safety and security rules when on its premises or systems.

      The Client shall give the information, access and decisions that the Provider reasonably needs, in good
      time. The Provider is not liable for delay caused by the Client's failure to do so, and the timetable is
      extended to match.

      The Provider may subcontract with the Client's consent, which shall not be unreasonably withheld, and
      answers for its subcontractors as for itself. It alone directs and pays its staff, and is responsible
      for their taxes and social security.

      Before the Provider processes personal data on the Client's behalf, the parties shall enter into the
      data processing agreement that the law requires. That agreement prevails on its subject.

  acceptance:
    title: Acceptance
    text: |
      Within ten business days after receiving a Deliverable, the Client shall accept it or give notice of how
      it materially fails to meet its specification. It is accepted if the Client gives no such notice in that
      time or puts it to live use.

      The Provider shall promptly correct and resubmit a rejected Deliverable at its own cost. If it still
      fails after two corrections, the Client may give it back and recover the Fees paid for it.

  change-orders:
    title: Change Orders
    text: |
      Either party may propose a change to a Statement of Work. The Provider shall state the effect on the
      Fees and the timetable before the Client decides.
    options:
      formal-written:
        label: Signed Change Order
        text: |
          A change takes effect only when it is recorded in a change order signed, by hand or electronically,
          by an authorised representative of each party.
      email-approval:
        label: Approval by Email
        text: |
          A change takes effect when both project managers have approved it, and its effect on the Fees and
          the timetable, by email. Each party authorises its project manager to do so.
      threshold-based:
        label: Email up to a Threshold
        text: |
          The project managers may approve changes by email so long as the total effect of those changes on
          the Fees under a Statement of Work does not exceed {{changeThreshold | 10% of its original Fees}}.
          Any other change needs a change order signed, by hand or electronically, by an authorised
          representative of each party.
    closing: |
      Until a change takes effect, the Provider shall continue as before and may not charge for the changed
      work.

  fees:
    title: Fees and Expenses
    text: |
      The Client shall pay the Fees in each Statement of Work or, if it gives none, {{fees | the rates that
      the Provider quoted in writing before the work began}}. It shall also reimburse, at cost, the expenses
      that it approved in advance.

      The Fees exclude value added, sales and similar taxes, which the Client shall pay where they are
      properly charged. Each party bears the taxes on its own income.

      Unless the Statement of Work says otherwise, the Provider shall invoice monthly in arrears, with enough
      detail for the Client to check the amount.

  payment-terms:
    title: Payment Terms
    options:
      net-15:
        label: Net 15
        text: |
          The Client shall pay each invoice within 15 days after receiving it.
      net-30:
        label: Net 30
        text: |
          The Client shall pay each invoice within 30 days after receiving it.
      net-45:
        label: Net 45
        text: |
          The Client shall pay each invoice within 45 days after receiving it.
      net-60:
        label: Net 60
        text: |
          The Client shall pay each invoice within 60 days after receiving it.
    closing: |
      The Client may withhold an amount that it disputes in good faith if it gives its reasons before the due
      date and pays the rest.

      [if CALIFORNIA] An overdue amount bears simple interest at 10% a year or, if lower, the highest lawful
      rate.

      [if ENGLAND_WALES] An overdue amount bears interest under the Late Payment of Commercial Debts
      (Interest) Act 1998.

      [if SPAIN] An overdue amount bears interest under Law 3/2004 on combating late payment in commercial
      transactions. Payment is never due later than that Law allows.

      If an undisputed amount is still unpaid 15 days after a written reminder, the Provider may suspend the
      Services until it is paid.

  ip-ownership:
    title: Intellectual Property
    text: |
      The Client keeps all rights in the Client Materials, and licenses the Provider to use them only to
      perform the Services. The Provider keeps all rights in the Provider Materials. "**New Work**" means the
      Deliverables, apart from any Client Materials and Provider Materials in them.
    options:
      client-owns:
        label: Client Owns the Work
        text: |
          The Provider hereby assigns to the Client, with effect from payment of the Fees for it, all
          Intellectual Property Rights in the New Work. The assignment is exclusive and worldwide, lasts for
          the full term of those rights, and covers reproduction, distribution, communication to the public,
          adaptation and onward transfer.
      provider-owns-license:
        label: Provider Owns, Client Is Licensed
        text: |
          The Provider owns the Intellectual Property Rights in the New Work. With effect from payment of the
          Fees for it, the Provider grants the Client a non-exclusive, worldwide, irrevocable and royalty-free
          licence, for the full term of those rights, to use, reproduce and adapt the New Work in the business
          of the Client and its group. The Client may let its contractors do so on its behalf, but shall not
          sell or license the New Work as a product.
      joint-ownership:
        label: Joint Ownership
        text: |
          The Provider hereby assigns to the Client, with effect from payment of the Fees for it, an undivided
          half share in the Intellectual Property Rights in the New Work, worldwide and for their full term.
          Each party may use, reproduce, distribute, communicate to the public, adapt and non-exclusively
          license the New Work without the other's consent and without accounting to it.

          Neither may grant an exclusive licence, apply for registration, or transfer its share except with
          this Agreement, without the other's consent. Each shall join in proceedings against an infringer if
          the other asks and bears the cost.
    closing: |
      Until payment, the Client may use a Deliverable for the purpose for which it was ordered. From payment,
      it has a non-exclusive, worldwide and royalty-free licence, for the full term of the rights, to exploit
      the Provider Materials in a Deliverable as part of that Deliverable, to the same extent as it may
      exploit the New Work.

      The Provider shall obtain from its staff and subcontractors the rights needed to give effect to this
      clause, with waivers of moral rights where the law allows them, and shall sign any document reasonably
      needed to record those rights.

      The Provider may reuse its general skills and experience. Nothing in this clause allows either party to
      disclose the other's Confidential Information.

  warranty-period:
    title: Warranty
    text: |
      The Provider warrants that the Services will be performed as clause {{#performance}} requires, and that
      each Deliverable will materially meet its specification during the Warranty Period.
    options:
      30-days:
        label: 30 Days
        text: |
          The "**Warranty Period**" is 30 days from acceptance of the Deliverable or, for Services that have
          none, from their performance.
      60-days:
        label: 60 Days
        text: |
          The "**Warranty Period**" is 60 days from acceptance of the Deliverable or, for Services that have
          none, from their performance.
      90-days:
        label: 90 Days
        text: |
          The "**Warranty Period**" is 90 days from acceptance of the Deliverable or, for Services that have
          none, from their performance.
    closing: |
      The Provider shall correct, at its own cost, a defect of which it is notified in the Warranty Period. If
      it has not done so within 30 days, it shall refund the Fees for the defective work. The warranty does
      not cover defects caused by Client Materials, misuse, or changes that the Provider did not make or
      approve.

      **So far as the law allows, the Provider gives no other warranty, and all implied warranties and
      conditions, including those of merchantability, satisfactory quality and fitness for a particular
      purpose, are excluded.**

  confidentiality-term:
    title: Confidentiality
    text: |
      "**Confidential Information**" means information that one party obtains from the other in connection
      with this Agreement and that is marked as confidential or that a reasonable person would understand to
      be so. It excludes information that is public through no fault of the recipient, that the recipient
      already held or later obtains lawfully and free of any duty of confidence, or that it develops
      independently.

      Each party shall use the other's Confidential Information only to perform this Agreement or exercise its
      rights under it, shall protect it with at least reasonable care, and shall disclose it only to staff,
      contractors and advisers who need it and are bound to keep it confidential. A party may make a
      disclosure that the law requires or protects, after warning the other of a required disclosure where
      that is lawful.
    options:
      3-years:
        label: 3 Years
        text: |
          This clause applies during this Agreement and for three years afterwards, and to a trade secret for
          as long as it remains one.
      5-years:
        label: 5 Years
        text: |
          This clause applies during this Agreement and for five years afterwards, and to a trade secret for
          as long as it remains one.
      perpetual:
        label: No Time Limit
        text: |
          This clause applies during this Agreement and afterwards, for as long as the information remains
          Confidential Information.

  non-compete:
    title: Competing Work
    options:
      no-restrictions:
        label: No Restrictions
        text: |
          The Provider may work for anyone, including the Client's competitors, so long as it complies with
          clause {{#confidentiality-term}}.
      non-circumvention:
        label: Non-Circumvention
        text: |
          [unless CALIFORNIA] While a Statement of Work is in force and for six months afterwards, the
          Provider shall not solicit, for business that would displace the Client's, a customer of the Client
          whom it first came to know through the Services.

          [if CALIFORNIA] The Provider shall not use the Client's trade secrets or other Confidential
          Information to solicit a customer of the Client for business that would displace the Client's. This
          applies only so far as section 16600 of the California Business and Professions Code allows.

          The Provider may otherwise work for anyone, including the Client's competitors.
      full-non-compete:
        label: No Work for Competitors
        text: |
          While a Statement of Work is in force and for six months afterwards, the Provider shall not, without
          the Client's written consent, supply services that are substantially the same as those under it to
          {{competitors | a direct competitor of the Client in the business and the countries for which the
          Services are performed}}.

          This does not affect an engagement that the Provider disclosed before that Statement of Work was
          made. The restriction protects the Client's Confidential Information, is reflected in the Fees, and
          ends if the Provider terminates this Agreement for the Client's breach.

  indemnification:
    title: Indemnification
    text: |
      The Provider shall indemnify the Client against any third party's claim that the Services or
      Deliverables infringe its Intellectual Property Rights, except so far as the claim results from Client
      Materials or from a change or combination that the Provider did not make or approve. The Provider shall
      also obtain the right for the Client to continue using the item, replace it with an equivalent or, if
      neither is reasonably possible, refund the Fees for it.
    options:
      ip-infringement-only:
        label: Infringement Only
        text: |
          Neither party gives any other indemnity.
      standard-mutual:
        label: Mutual Indemnities
        text: |
          The Client shall indemnify the Provider against any third party's claim that the Client Materials,
          used as this Agreement allows, infringe its rights.

          Each party shall indemnify the other against any third party's claim for death, personal injury or
          damage to property, so far as it results from the indemnifying party's negligence, and against any
          that results from its breach of the law.
      broad-provider:
        label: Broad Indemnity From the Provider
        text: |
          The Provider shall also indemnify the Client and its group against any third party's claim, so far
          as it results from a breach of this Agreement or the law, negligence or a loss of data by the
          Provider or its subcontractors, and against any claim by their staff to be employed by the Client.
          The Client gives no indemnity.
    closing: |
      To indemnify is to defend the claim and pay the resulting damages, settlements and reasonable legal
      costs. The indemnified party shall give prompt notice, let the other conduct the defence, and cooperate
      at the other's cost. A settlement that admits its fault or binds it needs its consent.

  liability-cap:
    title: Limitation of Liability
    text: |
      Neither party is liable for indirect or consequential loss, or for loss of profit, revenue or goodwill.
    options:
      12-months-fees:
        label: Cap of 12 Months' Fees
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the Annual Fees.
      fees-per-sow:
        label: Cap of the Fees for Each Statement of Work
        text: |
          Each party's total liability under or in connection with a Statement of Work, on any legal basis
          including negligence, is limited to the Fees paid and payable under it. Its total liability under or
          in connection with this Agreement as a whole is limited to the Annual Fees.
      2x-annual-fees:
        label: Cap of Twice the Annual Fees
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to twice the Annual Fees.
    closing: |
      This clause does not apply to the indemnities in clause {{#indemnification}} or to a deliberate breach
      of clause {{#confidentiality-term}}.

  unlimited-liabilities: shared

  insurance:
    title: Insurance
    text: |
      During this Agreement and for one year afterwards, the Provider shall hold with reputable insurers any
      insurance that the law requires of it, and the cover stated in this clause or its equivalent in another
      currency.
    options:
      standard:
        label: Standard Cover
        text: |
          The cover for each claim must be at least:
          - [if CALIFORNIA] US$1,000,000 for general (public) liability; and
          - [if ENGLAND_WALES] £1,000,000 for general (public) liability; and
          - [if SPAIN] €1,000,000 for general (public) liability; and
          - [if CALIFORNIA] US$1,000,000 for professional liability.
          - [if ENGLAND_WALES] £1,000,000 for professional liability.
          - [if SPAIN] €1,000,000 for professional liability.
      enhanced:
        label: Enhanced Cover
        text: |
          The cover for each claim must be at least:
          - [if CALIFORNIA] US$2,000,000 for general (public) liability, with the Client named as an
            additional insured;
          - [if ENGLAND_WALES] £2,000,000 for general (public) liability, with the Client named as an
            additional insured;
          - [if SPAIN] €2,000,000 for general (public) liability, with the Client named as an additional
            insured;
          - [if CALIFORNIA] US$5,000,000 for professional liability; and
          - [if ENGLAND_WALES] £5,000,000 for professional liability; and
          - [if SPAIN] €5,000,000 for professional liability; and
          - [if CALIFORNIA] US$2,000,000 for cyber and data protection liability.
          - [if ENGLAND_WALES] £2,000,000 for cyber and data protection liability.
          - [if SPAIN] €2,000,000 for cyber and data protection liability.
      basic:
        label: Basic Cover
        text: |
          [if CALIFORNIA] The cover for each claim must be at least US$500,000 for general (public) liability.

          [if ENGLAND_WALES] The cover for each claim must be at least £500,000 for general (public)
          liability.

          [if SPAIN] The cover for each claim must be at least €500,000 for general (public) liability.
    closing: |
      The Provider shall supply certificates on request and give prompt notice if cover is cancelled or
      reduced. Insurance neither raises nor lowers its liability.

  term:
    title: Term and Termination for Cause
    text: |
      This Agreement begins on the Effective Date and continues until it is terminated. While no Statement of
      Work is in force, either party may terminate it by notice.

      A party may terminate this Agreement or the affected Statement of Work by notice if the other:
      - materially breaches it and has not cured the breach 30 days after a notice describing it; or
      - ceases business or, so far as insolvency law allows termination on that ground, becomes insolvent.

  termination-convenience:
    title: Termination for Convenience
    options:
      no-convenience:
        label: No Termination for Convenience
        text: |
          Neither party may terminate a Statement of Work without cause, or terminate this Agreement without
          cause while one is in force. A Statement of Work that has no end date or final Deliverable ends 12
          months after it begins, unless the parties extend it.
      mutual-30-days:
        label: Either Party, 30 Days' Notice
        text: |
          Either party may terminate this Agreement or any Statement of Work without cause, and without
          penalty, on 30 days' notice.
      mutual-60-days:
        label: Either Party, 60 Days' Notice
        text: |
          Either party may terminate this Agreement or any Statement of Work without cause, and without
          penalty, on 60 days' notice.

  consequences:
    title: Consequences of Termination
    text: |
      Termination of this Agreement ends every Statement of Work. When a Statement of Work ends:
      - the Client shall pay for the Services performed and the approved expenses incurred up to that date;
      - the Provider shall refund any Fees paid for Services not performed;
      - the Provider shall hand over the work in progress that has been paid for, to which clause
        {{#ip-ownership}} applies as to a Deliverable;
      - each party shall on request return or destroy the other's materials and Confidential Information,
        except what it must keep by law or remains licensed to use; and
      - the Provider shall, on request and at the rates then applying, give reasonable help with a handover
        for up to 30 days.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
