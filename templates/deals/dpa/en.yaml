title: Data Processing Agreement
roles: { a: Controller, b: Processor }

blanks:
  serviceAgreement: Name and date of the service agreement
  dataSubjects: Categories of data subjects
  dataCategories: Types of personal data
  specialCategories: Special categories of personal data
  subprocessors: Sub-processors already approved
  customForum: Court or tribunal for disputes

background: |
  The Processor provides services to the Controller under {{serviceAgreement | a separate agreement or order
  between them}} (the "**Service Agreement**"), and processes personal data on the Controller's behalf in
  doing so.

  The parties make this Agreement to govern that processing as the Data Protection Laws require.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Annual Fees**" means the fees paid and payable under the Service Agreement for the 12 months
        before the event giving rise to a claim or, if the event occurs in its first year, for that year;
      - "**CCPA**" means the California Consumer Privacy Act of 2018 and its regulations;
      - [if CALIFORNIA] "**Data Protection Laws**" means the CCPA and every other law on personal data that
        applies to the processing, including the GDPR where it applies;
      - [if ENGLAND_WALES] "**Data Protection Laws**" means the GDPR, the Data Protection Act 2018 and every
        other law on personal data that applies to the processing;
      - [if SPAIN] "**Data Protection Laws**" means the GDPR, Organic Law 3/2018 on the protection of
        personal data and the guarantee of digital rights, and every other law on personal data that applies
        to the processing;
      - "**GDPR**" means Regulation (EU) 2016/679 or its counterpart in United Kingdom law, whichever applies
        to the processing, or both;
      - "**Personal Data**" means information about an identified or identifiable individual (a "**Data
        Subject**") that the Processor processes on the Controller's behalf;
      - "**Personal Data Breach**" means a security failure at the Processor or a Sub-processor through which
        Personal Data is accidentally or unlawfully destroyed, lost, altered, disclosed or accessed;
      - "**Services**" means the services provided under the Service Agreement;
      - "**Sub-processor**" means anyone, other than its own staff, whom the Processor engages to process
        Personal Data; and
      - [if CALIFORNIA] "**Territory**" means the United States or, for Personal Data that is subject to the
        GDPR, the United Kingdom and the European Economic Area.
      - [if ENGLAND_WALES] "**Territory**" means the United Kingdom and the European Economic Area.
      - [if SPAIN] "**Territory**" means the European Economic Area.

      Other data protection terms have the meanings that the Data Protection Laws give them.

  roles:
    title: Roles of the Parties
    text: |
      The Controller decides why and how Personal Data is processed, and the Processor processes it on the
      Controller's behalf. Annex {{#processing}} describes the processing. Each party shall comply with the
      Data Protection Laws that apply to it.

      The Controller is responsible for having a lawful basis for the processing, for informing Data
      Subjects, and for the lawfulness of its instructions. It has the rights to instruct, to be informed, to
      audit and to recover its data that this Agreement sets out.

      [if CALIFORNIA] For the purposes of the CCPA the Controller is a business and the Processor its service
      provider. The Controller discloses Personal Data only for the limited business purposes in Annex
      {{#processing}}, and may take reasonable steps to verify its use and to stop and remedy unauthorised
      use. The Processor shall:
      - not sell or share Personal Data;
      - not retain, use or disclose it for any other purpose or outside the parties' direct business
        relationship, or combine it with data from other sources, except as the CCPA allows;
      - give it the level of privacy protection that the CCPA requires of a business; and
      - tell the Controller promptly if it can no longer meet its obligations under the CCPA.

      On the protection of Personal Data and liability for it, this Agreement prevails over the Service
      Agreement. Standard contractual clauses for international transfers prevail over both.

  scope-processing:
    title: Scope of Processing
    options:
      narrow:
        label: Strictly Necessary Processing
        text: |
          The Processor shall process Personal Data only so far as is strictly necessary to deliver the
          Services. It shall not use Personal Data, or anything derived from it, for analytics, testing,
          product development or the training of models, even in anonymous form.
      standard:
        label: Delivery and Support of the Services
        text: |
          The Processor shall process Personal Data only to deliver, support, maintain and secure the
          Services, which includes diagnosing faults and preventing fraud and abuse. It shall not use Personal
          Data to develop products or train models.
      broad:
        label: Services and Their Improvement
        text: |
          The Processor shall process Personal Data only to deliver, support, maintain and secure the
          Services, and to analyse and improve the Services that it provides to the Controller.

          The Controller also instructs the Processor to derive statistics that are irreversibly anonymous and
          identify neither a Data Subject nor the Controller. The Processor may use those statistics in its
          business, and shall not try to re-identify them.

  processing-instructions:
    title: Processing Instructions
    text: |
      The Processor shall process Personal Data, and transfer it to another country or an international
      organisation, only on the Controller's documented instructions. If a law to which the Processor is
      subject, and which the Data Protection Laws recognise for that purpose, requires other processing, the
      Processor shall tell the Controller first unless that law forbids it on important public grounds.
    options:
      strict:
        label: Instructions at Any Time
        text: |
          This Agreement contains the Controller's first instructions. The Controller may add to or change
          them in writing at any time. The Processor shall carry out each lawful instruction within five
          business days and without charge, and shall keep a record of all instructions.
      standard:
        label: Reasonable Further Instructions
        text: |
          This Agreement and the Service Agreement contain the Controller's first instructions. The Controller
          may give further reasonable written instructions that are consistent with the Services. If one would
          add materially to the Processor's costs, the Processor may charge the reasonable cost that it quoted
          beforehand.
      service-agreement:
        label: Instructions in the Service Agreement
        text: |
          This Agreement, the Service Agreement and the Controller's use and configuration of the Services are
          the Controller's complete instructions. Any other instruction, except one to stop processing, binds
          the Processor only once the parties have agreed it and its price in writing.
    closing: |
      The Processor shall tell the Controller immediately if it believes that an instruction infringes the
      Data Protection Laws, and may suspend that instruction until the Controller confirms or changes it.

  confidentiality:
    title: Confidentiality of Personnel
    text: |
      The Processor shall keep Personal Data confidential, and shall ensure that everyone whom it authorises
      to process it is under a contractual or statutory duty of confidence.
    options:
      strict:
        label: Individual Undertakings and Vetting
        text: |
          Before being given access, each such person must sign an individual undertaking that outlasts their
          engagement, pass such background checks as the law allows, and complete data protection training,
          which must be repeated yearly. The Processor shall limit access to named people who need it, log
          that access, and show the log to the Controller on request.
      standard:
        label: Written Duties and Training
        text: |
          That duty must be recorded in writing and outlast the person's engagement. The Processor shall train
          those people in data protection and give them access only so far as their work requires.
      basic:
        label: Usual Employment Terms
        text: |
          The Processor may meet that obligation through its usual terms for employees and contractors. It
          need not obtain separate undertakings for the Controller.

  security-measures:
    title: Security Measures
    text: |
      The Processor shall maintain technical and organisational measures that keep Personal Data secure to a
      level appropriate to the risk, including all those required by article 32 of the GDPR where it applies.
    options:
      iso27001:
        label: ISO/IEC 27001 Certification
        text: |
          The Processor shall maintain at least the measures in Annex {{#security}} and hold an accredited
          ISO/IEC 27001 certification that covers the Services. It shall supply the certificate and its
          statement of applicability on request, and report any suspension or lapse within five business days.
      soc2:
        label: SOC 2 Type II Report
        text: |
          The Processor shall maintain at least the measures in Annex {{#security}} and obtain each year an
          independent SOC 2 Type II report on the security, availability and confidentiality of the Services.
          It shall supply the report on request and promptly correct any material exception noted in it.
      annex-defined:
        label: Measures Listed in the Annex
        text: |
          The Processor shall maintain at least the measures in Annex {{#security}}. It may replace a measure
          with one that protects Personal Data at least as well, after telling the Controller in writing.
      processor-discretion:
        label: Measures Chosen by the Processor
        text: |
          The Processor chooses those measures. Annex {{#security}} describes them at the Effective Date. The
          Processor may change them without notice so long as they remain appropriate to the risk, and shall
          describe the current measures on request.

  subprocessor-approval:
    title: Sub-processor Approval
    text: |
      The Controller authorises the Sub-processors identified in Annex {{#processing}}.
    options:
      general-30d:
        label: General Authorisation, 30 Days' Notice
        text: |
          The Controller gives general authorisation for others. The Processor shall give at least 30 days'
          notice before adding or replacing a Sub-processor, stating its name, location and task. If the
          Controller objects within that period on reasonable data protection grounds, the Processor shall not
          give that Sub-processor Personal Data, and if no alternative is agreed within a further 30 days
          either party may end the affected Services without penalty.
      specific:
        label: Specific Prior Consent
        text: |
          The Processor shall not add or replace a Sub-processor without the Controller's specific prior
          written consent. Its request must state the Sub-processor's name, location, task and security
          measures. The Controller shall answer within 30 days, and silence is a refusal.
      general-14d:
        label: General Authorisation, 14 Days' Notice
        text: |
          The Controller gives general authorisation for others. The Processor shall give at least 14 days'
          notice before adding or replacing a Sub-processor, stating its name, location and task. If the
          Controller objects within that period on reasonable data protection grounds, the Processor shall not
          give that Sub-processor Personal Data, and if no alternative is agreed within a further 14 days
          either party may end the affected Services without penalty.
      no-objection:
        label: Notice Without a Veto
        text: |
          The Controller gives general authorisation for others. The Processor shall keep a current list of
          Sub-processors and tell the Controller of each addition or replacement before it takes effect, in
          time for the Controller to object. An objection does not prevent the change. The Controller's only
          remedy is to end the affected Services, without penalty, before the change takes effect.
    closing: |
      The Processor shall bind each Sub-processor by written contract to the same data protection obligations
      as this Agreement imposes, and remains fully answerable to the Controller for its performance.

  data-transfer:
    title: International Transfers
    options:
      no-transfers:
        label: No Transfers
        text: |
          The Processor shall store and process Personal Data only in the Territory. It shall not transfer it
          elsewhere, or allow remote access from elsewhere, even to an affiliate or an authorised
          Sub-processor.
      sccs:
        label: Standard Contractual Clauses
        text: |
          The Processor may transfer Personal Data outside the Territory only after it has entered into
          standard contractual clauses with the recipient and recorded an assessment of the destination's laws
          and of any supplementary measures needed. It shall supply both on request.
      adequacy-or-sccs:
        label: Adequacy or Standard Contractual Clauses
        text: |
          The Processor may transfer Personal Data outside the Territory to a recipient covered by an adequacy
          decision or regulations under the GDPR. For any other recipient it shall first enter into standard
          contractual clauses and carry out any assessment that the Data Protection Laws require.
      processor-discretion:
        label: Any Lawful Safeguard
        text: |
          The Controller instructs the Processor to process Personal Data wherever it or its Sub-processors
          operate. The Processor shall ensure that each transfer has a safeguard valid under the Data
          Protection Laws, such as an adequacy decision, binding corporate rules or standard contractual
          clauses, and shall name the countries and safeguards on request.
    closing: |
      [unless data-transfer: no-transfers] Standard contractual clauses are those adopted by Commission
      Implementing Decision (EU) 2021/914 or, for data subject to United Kingdom law, the Information
      Commissioner's transfer agreement or addendum. Where the GDPR does not apply, they are written terms
      that protect the data as well as this Agreement does. The parties shall enter into them with each other
      where the law requires. If a safeguard ceases to be valid, the Processor shall replace it or stop the
      transfer.

  government-access-requests:
    title: Government Access Requests
    options:
      commitments:
        label: Challenge and Report
        text: |
          If a public authority demands Personal Data, the Processor shall:
          - ask the authority to approach the Controller instead;
          - tell the Controller promptly or, if forbidden to, seek permission to do so;
          - challenge the demand where there are reasonable grounds to think it unlawful or excessive;
          - disclose no more than it is legally compelled to; and
          - report yearly, on request and so far as is lawful, on the number and kinds of demands received.

          The Processor warrants that it has not knowingly created a means for a public authority to gain
          covert or indiscriminate access to Personal Data.
      none:
        label: No Additional Commitments
        text: |
          The Processor shall handle a public authority's demand for Personal Data as clause
          {{#processing-instructions}}, the Data Protection Laws and any standard contractual clauses require.
          It has no further duty to challenge or report on such demands.

  breach-notification:
    title: Breach Notification
    options:
      24h:
        label: 24 Hours
        text: |
          The Processor shall notify the Controller of a Personal Data Breach without undue delay, and in any
          event within 24 hours after becoming aware of it.
      48h:
        label: 48 Hours
        text: |
          The Processor shall notify the Controller of a Personal Data Breach without undue delay, and in any
          event within 48 hours after becoming aware of it.
      72h:
        label: 72 Hours
        text: |
          The Processor shall notify the Controller of a Personal Data Breach without undue delay, and in any
          event within 72 hours after becoming aware of it.
      undue-delay:
        label: Without Undue Delay
        text: |
          The Processor shall notify the Controller of a Personal Data Breach without undue delay after
          becoming aware of it.
    closing: |
      The notification must give the following, in stages if it is not all known at once:
      - what happened, and the kinds and approximate numbers of Data Subjects and records affected;
      - the likely consequences;
      - what has been or will be done to contain the breach and reduce its effects; and
      - whom to contact for more information.

      The Processor shall promptly investigate and contain the breach and preserve the evidence. The
      Controller decides whether and how to notify authorities and Data Subjects, unless the law requires the
      Processor to do so itself.

  data-subject-rights:
    title: Data Subject Rights
    text: |
      The Processor shall help the Controller, by appropriate technical and organisational measures, to answer
      Data Subjects who exercise their rights. It shall promptly pass on any request that it receives, and
      shall not answer it except to say that it has done so.
    options:
      full:
        label: Full Assistance
        text: |
          Within five business days after the Controller asks, and without charge, the Processor shall find,
          export, correct, restrict or erase the Personal Data concerned, have its Sub-processors do the same,
          and confirm in writing what was done.
      standard:
        label: Reasonable Assistance
        text: |
          The Processor shall give the help that the Controller reasonably requests within ten business days.
          It may charge its reasonable costs only where the number or complexity of requests goes well beyond
          what is usual for the Services.
      self-service:
        label: Self-Service Tools
        text: |
          The Processor shall provide tools with which the Controller can itself find, export, correct,
          restrict and erase Personal Data. Where the tools are not enough, the Processor shall help, at its
          standard rates, in time for the Controller to meet its legal deadline.

  assistance:
    title: Other Assistance and Records
    text: |
      Taking account of the nature of the processing and the information that it has, the Processor shall help
      the Controller to meet its obligations under articles 32 to 36 of the GDPR and their equivalents in
      other Data Protection Laws: security, the notification of breaches to authorities and Data Subjects,
      impact assessments, and prior consultation.

      The Processor shall keep a record of the processing that it carries out for the Controller, cooperate
      with supervisory authorities, and appoint a data protection officer where the law requires one.

  audit-rights:
    title: Audit Rights
    text: |
      The Processor shall make available all information needed to show that it complies with this Agreement
      and with article 28 of the GDPR where it applies. It shall allow and contribute to audits, including
      inspections, by the Controller or its appointed auditor, as follows.
    options:
      full-onsite:
        label: Full On-Site Audits
        text: |
          The Controller may inspect the premises, systems and records used for the processing twice a year on
          ten business days' notice, and after a Personal Data Breach on two business days' notice. Each party
          bears its own costs, but the Processor bears both parties' reasonable costs of an audit that reveals
          a material breach of this Agreement.
      hybrid:
        label: Reports First, Then On-Site Audit
        text: |
          The Controller shall first review the Processor's audit reports and written answers. If they leave a
          reasonable concern unresolved, it may inspect on site, at its own cost and on 30 days' notice, once
          a year and also after a Personal Data Breach.
      reports-only:
        label: Independent Reports
        text: |
          The Controller exercises its audit right by mandating the Processor to have the processing audited
          yearly by a qualified independent firm, at the Processor's cost. The Processor shall supply the
          report and answer reasonable questions about it.
      questionnaire:
        label: Annual Questionnaire
        text: |
          The Controller exercises its audit right by sending one written questionnaire a year. The Processor
          shall answer it fully and accurately, with supporting documents, within 30 days.
    closing: |
      Nothing in this clause prevents an inspection that a supervisory authority or the Data Protection Laws
      require. Auditors must keep what they learn confidential, avoid needless disruption and have no access
      to other customers' data. The Processor shall promptly remedy any non-compliance found.

  data-retention:
    title: Data Retention Period
    options:
      30-days:
        label: 30 Days
        text: |
          While the Services continue, the Processor shall erase Personal Data within 30 days after the
          Controller deletes it from the Services or it ceases to be needed for them.
      60-days:
        label: 60 Days
        text: |
          While the Services continue, the Processor shall erase Personal Data within 60 days after the
          Controller deletes it from the Services or it ceases to be needed for them.
      90-days:
        label: 90 Days
        text: |
          While the Services continue, the Processor shall erase Personal Data within 90 days after the
          Controller deletes it from the Services or it ceases to be needed for them.
    closing: |
      That period does not delay an erasure under clause {{#data-subject-rights}}, or apply to data that the
      law requires the Processor to keep. Once the Services end, clause {{#data-deletion}} applies instead.

  data-deletion:
    title: Return and Deletion of Data
    text: |
      When the Services end, the Processor shall, at the Controller's choice, return the Personal Data in a
      commonly used format or delete it, and shall delete the remaining copies, as follows.
    options:
      return-delete-30d:
        label: Return and Delete Within 30 Days
        text: |
          Within 30 days after the Services end, the Processor shall return all Personal Data unless the
          Controller has chosen deletion alone, delete every copy including backups, and give the Controller a
          certificate of deletion signed by an officer.
      return-or-delete-60d:
        label: Return or Delete Within 60 Days
        text: |
          The Controller shall state its choice within 30 days after the Services end, failing which it has
          chosen deletion. The Processor shall carry out that choice and delete every remaining copy within 60
          days after the Services end, and shall confirm this in writing on request.
      delete-90d:
        label: Delete Within 90 Days
        text: |
          The Controller may obtain the return of Personal Data by exporting it during the 60 days after the
          Services end, and the Processor shall give it the means to do so. The Processor shall delete every
          copy within 90 days after the Services end.
      retain:
        label: Retain Until Instructed
        text: |
          Until it states its choice, the Controller instructs the Processor to keep the Personal Data in a
          closed archive and do nothing else with it. The Processor shall carry out that choice within 90 days
          after receiving it, and in any event shall delete every copy 12 months after the Services end.
      backup-rotation:
        label: Delete With Backup Rotation
        text: |
          Within 60 days after the Services end, the Processor shall return the Personal Data if asked and
          delete it from its live systems. Copies in backups must be kept out of use and overwritten in the
          ordinary backup cycle, no later than 180 days after the Services end.
    closing: |
      The Processor may keep Personal Data longer only so far as the law requires it to, and shall then tell
      the Controller what it keeps and why, and use it for nothing else.

  liability-indemnification:
    title: Liability and Indemnification
    text: |
      The Processor shall indemnify the Controller against third-party claims, reasonable costs of
      investigation and notification, fines so far as the law allows, and other direct losses, to the extent
      that they result from a breach of this Agreement by the Processor or a Sub-processor. The Controller
      shall give prompt notice of any claim and take reasonable steps to reduce its loss.
    options:
      unlimited:
        label: Unlimited Liability
        text: |
          No general cap applies to the Processor's liability under this Agreement, and no cap in the Service
          Agreement applies to it.
      2x-fees:
        label: Cap of Twice the Annual Fees
        text: |
          The Processor's total liability under or in connection with this Agreement, including that
          indemnity, is limited to twice the Annual Fees.
      1x-fees:
        label: Cap of the Annual Fees
        text: |
          The Processor's total liability under or in connection with this Agreement, including that
          indemnity, is limited to the Annual Fees.
      per-incident:
        label: Cap for Each Incident
        text: |
          The Processor's liability under or in connection with this Agreement, including that indemnity, is
          limited to the Annual Fees for each incident. Events with a common cause are one incident.
    closing: |
      [if breach-liability-cap: supercap-2x, subcap-1x] For a Personal Data Breach, this clause is subject to
      clause {{#breach-liability-cap}}.

      Nothing in this Agreement limits a Data Subject's rights against either party.

  breach-liability-cap:
    title: Liability Cap for Data Breaches
    options:
      none:
        label: No Separate Cap
        text: |
          Liability for a Personal Data Breach has no cap of its own. Clause {{#liability-indemnification}}
          applies to it as to any other liability.
      supercap-2x:
        label: Additional Cap of Twice the Annual Fees
        text: |
          [unless liability-indemnification: unlimited] Where liability for Personal Data Breaches exceeds the
          cap in clause {{#liability-indemnification}}, the Processor is also liable for the excess, up to a
          further total of twice the Annual Fees.

          [if liability-indemnification: unlimited] The additional cover of twice the Annual Fees that the
          parties agreed for Personal Data Breaches operates only above a general cap. As clause
          {{#liability-indemnification}} sets none, liability for them is unlimited.
      subcap-1x:
        label: Sub-Cap of the Annual Fees
        text: |
          The Processor's total liability for all Personal Data Breaches is limited to the Annual Fees, even
          where clause {{#liability-indemnification}} would allow more. Sums paid for them count towards any
          cap in that clause.

  unlimited-liabilities: shared

  term-termination:
    title: Term and Termination
    text: |
      This Agreement begins on the Effective Date and, unless it ends earlier under this clause, continues
      until the Services end.
    options:
      immediate-breach:
        label: Immediate Termination for Breach
        text: |
          The Controller may terminate this Agreement immediately by notice if the Processor materially
          breaches it or the Data Protection Laws. The Processor may terminate it if the Controller insists on
          an unlawful instruction after being warned.
      30d-cure:
        label: 30 Days to Cure
        text: |
          Either party may terminate this Agreement by notice if the other materially breaches it and has not
          cured the breach 30 days after a notice describing it. Meanwhile the Controller may suspend the
          affected processing.
      convenience:
        label: Termination for Convenience
        text: |
          Either party may terminate this Agreement without cause on 60 days' notice, or if the other
          materially breaches it and has not cured the breach 30 days after a notice describing it.
      fixed-renew:
        label: Fixed Term With Renewal
        text: |
          This Agreement runs for successive terms of one year, and renews unless a party gives notice at
          least 60 days before a term ends. During a term, a party may terminate it only if the other
          materially breaches it and has not cured the breach 30 days after a notice describing it.
    closing: |
      When this Agreement ends, so do the Services that involve Personal Data. The Processor's obligations
      continue for as long as it or a Sub-processor holds any Personal Data.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared

  governing-law-jurisdiction:
    title: Jurisdiction
    text: |
      This clause applies to any dispute arising from or connected with this Agreement, including one about
      its formation or validity (a "**Dispute**").
    options:
      es-madrid-courts:
        label: Courts of Madrid
        text: |
          The parties submit any Dispute exclusively to the courts of the city of Madrid, and waive any other
          forum to which they might be entitled.
      us-courts:
        label: California Courts
        text: |
          The state and federal courts in San Francisco, California have exclusive jurisdiction over any
          Dispute, and each party submits to them.
      us-jams:
        label: JAMS Arbitration
        text: |
          Any Dispute shall be finally decided by one arbitrator in a confidential arbitration seated in San
          Francisco, California and administered by JAMS under its Comprehensive Arbitration Rules and
          Procedures. Judgment on the award may be entered in any competent court.
      us-aaa:
        label: AAA Arbitration
        text: |
          Any Dispute shall be finally decided by one arbitrator in a confidential arbitration seated in San
          Francisco, California and administered by the American Arbitration Association under its Commercial
          Arbitration Rules. Judgment on the award may be entered in any competent court.
      uk-london-courts:
        label: Courts of England and Wales
        text: |
          The courts of England and Wales, sitting in London, have exclusive jurisdiction over any Dispute,
          and each party submits to them.
      uk-lcia:
        label: LCIA Arbitration
        text: |
          Any Dispute shall be referred to one arbitrator and finally decided under the Arbitration Rules of
          the London Court of International Arbitration, which form part of this clause. The seat is London,
          and the language is that of this Agreement.
      uk-mediation:
        label: Mediation, Then the London Courts
        text: |
          The parties shall first refer any Dispute to mediation in London under the model procedure of the
          Centre for Effective Dispute Resolution, which shall name the mediator if they have not agreed on
          one within 14 days. If the Dispute is not settled within 45 days after a party's notice requesting
          mediation, the courts of England and Wales have exclusive jurisdiction over it.
      custom:
        label: Forum Chosen by the Parties
        text: |
          Any Dispute shall be decided exclusively by {{customForum | the court or tribunal that decides
          disputes under the Service Agreement}}. If there is no such forum or it declines to act, the courts
          of the defendant's domicile have jurisdiction.
    closing: |
      Either party may at any time ask a competent court for urgent interim relief. This clause does not
      restrict a Data Subject or a supervisory authority.

annexes:
  processing:
    title: Description of the Processing
    text: |
      **Subject matter and duration.** The provision of the Services, for as long as they continue and until
      the Personal Data is returned or deleted under clause {{#data-deletion}}.

      **Nature and purpose.** Collecting, storing, organising, consulting, transmitting and erasing Personal
      Data, for the purposes that clause {{#scope-processing}} allows.

      **Data Subjects.** The Personal Data concerns {{dataSubjects | the Controller's customers, prospective
      customers, users, staff and suppliers, and the people who work for them}}.

      **Types of Personal Data.** It consists of {{dataCategories | names, contact and employment details,
      account identifiers, transaction records, communications, and device and usage data}}.

      [if {{specialCategories}}] **Special categories.** It includes the following sensitive data:
      {{specialCategories}}.

      [unless {{specialCategories}}] **Special categories.** The Controller shall not submit special
      categories of data, or data about criminal offences, unless the parties first agree so in writing.

      **Authorised Sub-processors.** At the Effective Date these are {{subprocessors | those, if any, that the
      Service Agreement names or that the Processor has already identified to the Controller in writing}}.

  security:
    title: Technical and Organisational Measures
    text: |
      **Access.** Individual accounts, least privilege, multi-factor authentication for remote and
      administrative access, and prompt removal of access that is no longer needed.

      **Encryption.** Encryption of Personal Data in transit and at rest, with keys managed separately, and
      pseudonymisation where the purpose allows.

      **Systems.** Separation of customers' data and of production from testing, timely security updates,
      protection against malware, and monitored logs of access and changes.

      **Resilience.** Regular backups, and a plan for restoring Personal Data promptly after an incident that
      is tested at least yearly.

      **Premises and media.** Controlled entry to places where Personal Data is held, and secure erasure of
      media before disposal or reuse.

      **Governance.** A named person responsible for security, written security and incident response
      policies, checks on suppliers, and a yearly test of whether these measures work.
