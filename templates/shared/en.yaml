# Wording that is written once for every contract in English.

phrases:
  date: DAY MONTH YEAR
  months: [January, February, March, April, May, June, July, August, September, October, November, December]
  reference: Ref.
  background: Background
  terms: Agreed Terms
  annex: Annex
  schedule: Schedule of Negotiated Terms
  scheduleNote: This schedule records the option agreed for each negotiated clause. If it differs from a clause, the clause prevails.
  scheduleClause: Clause
  scheduleSubject: Subject
  scheduleOption: Agreed option
  attestation: Attorney Attestation
  attorney: Attorney
  barNumber: Bar number
  signedFor: For
  signatoryName: Name and title
  signatureDate: Date

blanks:
  effectiveDate: Effective date
  partyAAddress: Address of party A
  partyBAddress: Address of party B
  partyASignatory: Name and title of the signatory for party A
  partyBSignatory: Name and title of the signatory for party B

preamble:
  title: Preamble
  text: |
    This agreement (the "**Agreement**") was formed on {{agreedDate}} by the interaction of electronic
    agents, each acting with the authority of the party that deployed it. The parties intend it to bind
    them under the Uniform Electronic Transactions Act (UETA § 14) and the Electronic Signatures in Global
    and National Commerce Act (E-SIGN Act, 15 U.S.C. § 7001 and following), so far as those laws apply,
    whether or not any individual reviewed the agents' actions or the resulting terms. It takes effect on
    {{effectiveDate | that date}} (the "**Effective Date**").

    [if CALIFORNIA] The parties have agreed to deal with each other by electronic means for the purposes of
    UETA as enacted in California (Civil Code § 1633.1 and following, in particular § 1633.14).

    [if ENGLAND_WALES] For the purposes of English law, each party adopts the acts of its electronic agent
    as its own offer or acceptance, made with the intention to create legal relations.

    [if SPAIN] For the purposes of Spanish law, each party adopts the acts of its electronic agent as its own
    consent under article 1262 of the Civil Code, and this Agreement is concluded by electronic means under
    article 23 of Law 34/2002 on information society services and electronic commerce.

parties:
  title: Parties
  text: |
    [if {{partyAAddress}}] **{{partyA}}**, of {{partyAAddress}}, whose email address for notices is
    {{emailA}} ("**{{roleA}}**"); and

    [unless {{partyAAddress}}] **{{partyA}}**, whose email address for notices is {{emailA}}
    ("**{{roleA}}**"); and

    [if {{partyBAddress}}] **{{partyB}}**, of {{partyBAddress}}, whose email address for notices is
    {{emailB}} ("**{{roleB}}**").

    [unless {{partyBAddress}}] **{{partyB}}**, whose email address for notices is {{emailB}}
    ("**{{roleB}}**").

clauses:
  mutual-confidentiality:
    title: Confidentiality
    text: |
      "**Confidential Information**" means information that one party obtains from the other in connection
      with this Agreement and that is marked as confidential or that a reasonable person would understand to
      be so. It excludes information that is public through no fault of the recipient, that the recipient
      already held or later obtains lawfully and free of any duty of confidence, or that it develops
      independently.

      Each party shall use the other's Confidential Information only to perform this Agreement or exercise
      its rights under it, shall protect it with at least reasonable care, and shall disclose it only to
      staff, contractors and advisers who need it and are bound to keep it confidential. A party may make a
      disclosure that the law requires, after warning the other where that is lawful.

      This clause applies during this Agreement and for three years afterwards, and to a trade secret for as
      long as it remains one.

  unlimited-liabilities:
    title: Liability That Is Not Limited
    text: |
      Despite any other clause, nothing in this Agreement limits or excludes a party's liability for:
      - [if CALIFORNIA] fraud, gross negligence or willful injury, or a violation of law for which section
        1668 of the California Civil Code forbids exemption;
      - [if ENGLAND_WALES] death or personal injury caused by negligence;
      - [if ENGLAND_WALES] fraud, fraudulent misrepresentation or deliberate default;
      - [if SPAIN] wilful misconduct (dolo), as article 1102 of the Civil Code provides, or gross negligence;
      - fees that are properly due; or
      - anything else for which liability cannot lawfully be limited or excluded.

  force-majeure:
    title: Events Beyond a Party's Control
    text: |
      A party is not liable for a failure to perform, other than a failure to pay, that is caused by an event
      beyond its reasonable control which it could not have avoided by reasonable precautions. It shall tell
      the other party promptly and do what it reasonably can to resume. If the event prevents performance
      for more than 60 consecutive days, either party may terminate this Agreement by notice.

  transfer:
    title: Assignment
    text: |
      Neither party may assign or transfer this Agreement without the other's written consent, which shall
      not be unreasonably withheld. A party may, on notice, transfer it as a whole to a successor to
      substantially all of the business to which it relates, if the successor agrees in writing to be bound.

  notices:
    title: Notices
    text: |
      A notice under this Agreement must be in writing and sent to the recipient's email or postal address
      stated above, or to another that the recipient has since notified. An email counts as received on the
      next business day, unless the sender is told that it was not delivered; a letter counts as received on
      delivery. A business day is a weekday that is not a public holiday where the recipient is established.

      This clause does not govern the service of legal proceedings, and does not extend any period that this
      Agreement measures in hours.

  severability:
    title: Severability
    text: |
      If a provision of this Agreement is invalid or unenforceable, it applies with the smallest change that
      makes it valid or, if that is not possible, is treated as deleted. The rest remains in force.

  general:
    title: General
    text: |
      **Authority.** Each party warrants that it acts in the course of a business, that it has the power to
      enter into this Agreement, and that its electronic agent was authorised to agree these terms.

      **Entire agreement.** This Agreement, with the documents to which it refers, is the parties' whole
      agreement on its subject and replaces all earlier proposals and understandings on it. Neither party has
      relied on a statement that is not recorded in it. This does not exclude liability for fraud.

      **Changes and waiver.** This Agreement may be changed only in a written or electronic record that both
      parties accept. A delay in exercising a right does not waive it.

      **Relationship.** The parties are independent. Neither is the other's partner, employer or agent.

      **Survival.** The end of this Agreement does not affect accrued rights, or provisions that by their
      nature are meant to continue, including those on confidentiality, liability and disputes.

      **Interpretation.** Headings are for convenience only, "including" introduces examples and not limits,
      a day is a calendar day unless it is called a business day, and a reference to a law is to that law as
      amended or replaced.

      [if CALIFORNIA] **Third parties.** This Agreement has no third-party beneficiaries, except where it
      expressly says so.

      [if ENGLAND_WALES] **Third parties.** Except where this Agreement expressly says so, no one but a party
      may enforce it under the Contracts (Rights of Third Parties) Act 1999.

      [if SPAIN] **Third parties.** Except where it expressly says so, this Agreement contains no stipulation
      in favour of a third party within article 1257 of the Civil Code.

  governing-law:
    title: Governing Law
    text: |
      [if CALIFORNIA] This Agreement, and any claim arising from or connected with it, is governed by the law
      of the State of California and applicable United States federal law, without regard to rules on the
      conflict of laws.

      [if ENGLAND_WALES] This Agreement, and any contractual or non-contractual obligation arising from or
      connected with it, is governed by the law of England and Wales.

      [if SPAIN] This Agreement, and any contractual or non-contractual obligation arising from or connected
      with it, is governed by the general law of Spain (derecho común).

      The United Nations Convention on Contracts for the International Sale of Goods does not apply.

  dispute-resolution:
    title: Dispute Resolution
    text: |
      A party that has a dispute arising from or connected with this Agreement, including one about its
      formation or validity (a "**Dispute**"), shall describe it in a notice. Senior representatives of both
      parties shall then try in good faith to settle it for 15 days before either begins proceedings.
    options:
      courts-default:
        label: Courts of the Governing Law
        text: |
          [if CALIFORNIA] The state and federal courts in San Francisco, California have exclusive
          jurisdiction over any Dispute, and each party submits to them.

          [if ENGLAND_WALES] The courts of England and Wales, sitting in London, have exclusive jurisdiction
          over any Dispute, and each party submits to them.

          [if SPAIN] The parties submit any Dispute exclusively to the courts of the city of Madrid, and waive
          any other forum to which they might be entitled.
      courts-delaware:
        label: Delaware Courts
        text: |
          The state and federal courts in the State of Delaware have exclusive jurisdiction over any Dispute,
          and shall apply the law chosen in clause {{#governing-law}}. Each party submits to them and waives
          any objection that they are an inconvenient forum. If they decline jurisdiction, the Dispute may be
          brought in the courts of the defendant's domicile.
      arbitration-jams:
        label: JAMS Arbitration
        text: |
          Any Dispute shall be finally decided by one arbitrator in an arbitration administered by JAMS under
          its Comprehensive Arbitration Rules and Procedures or, if the case is international, its
          International Arbitration Rules.
      arbitration-icc:
        label: ICC Arbitration
        text: |
          Any Dispute shall be finally decided under the Rules of Arbitration of the International Chamber of
          Commerce by one arbitrator appointed under those Rules.
      arbitration-aaa:
        label: AAA Arbitration
        text: |
          Any Dispute shall be finally decided by one arbitrator in an arbitration administered by the
          American Arbitration Association under its Commercial Arbitration Rules or, if the case is
          international, by its International Centre for Dispute Resolution under that Centre's rules.
      arbitration-lcia:
        label: LCIA Arbitration
        text: |
          Any Dispute shall be referred to one arbitrator and finally decided under the Arbitration Rules of
          the London Court of International Arbitration, which form part of this clause.
    closing: |
      [unless dispute-resolution: courts-default, courts-delaware] The arbitration is subject to these terms:
      - [if CALIFORNIA] its seat is San Francisco, California, and the Federal Arbitration Act governs this
        clause;
      - [if ENGLAND_WALES] its seat is London, and English law governs this clause;
      - [if SPAIN] its seat is Madrid, it is decided at law, and Law 60/2003 on arbitration governs this
        clause;
      - it is confidential and conducted in the language of this Agreement; and
      - the award binds the parties and may be enforced in any competent court.

      Either party may at any time ask a competent court for urgent interim relief.

execution:
  title: Execution
  text: |
    The parties are bound by this Agreement from its formation as the Preamble describes. They may confirm it
    by the signatures of their authorised representatives, given by hand or electronically and on one copy or
    several, but it does not depend on a signature for its effect.
