title: Data Processing Agreement
description: Governs a supplier's processing of personal data for a customer, with every term that GDPR article 28(3) requires.

roles:
  controller: Controller
  processor: Processor

blanks:
  service_agreement: Contract for the services (title and date)
  breach_notice_hours: Hours to report a data breach
  processing_purpose: Nature and purpose of the processing
  data_subjects: Categories of data subjects
  data_categories: Types of personal data
  subprocessors: Sub-processors, with their tasks and locations

clauses:
  scope:
    title: Subject Matter and Duration
    text: |
      The Processor processes personal data on behalf of the Controller in providing the services under the
      following contract: {{service_agreement}} (the "**Services**"). Annex {{#processing}} describes the
      processing.

      This Agreement applies for as long as the Processor or a sub-processor holds that personal data. On data
      protection it prevails over the contract for the Services. Its terms have the meaning given in
      Regulation (EU) 2016/679 (the "**GDPR**").

  controller-duties:
    title: Rights and Obligations of the Controller
    text: |
      The Controller determines the purposes and means of the processing. It is responsible for having a legal
      basis, for informing data subjects and for the lawfulness of its instructions. It may give further
      instructions in writing at any time.

  instructions:
    title: Documented Instructions
    text: |
      The Processor shall process the personal data only on the Controller's documented instructions,
      including as to transfers to a third country or an international organisation, unless Union or Member
      State law to which it is subject requires otherwise. In that case it shall inform the Controller of the
      requirement before processing, unless that law prohibits this on important grounds of public interest.

      The Processor shall immediately inform the Controller if, in its opinion, an instruction infringes the
      GDPR or other Union or Member State data protection provisions, and may suspend that instruction until
      it is confirmed or changed.

  staff:
    title: Confidentiality of Staff
    text: |
      The Processor shall give access to the personal data only to persons who need it for the Services and
      who have committed themselves to confidentiality or are under an appropriate statutory obligation of
      confidentiality.

  security:
    title: Security
    text: |
      The Processor shall take all measures that article 32 of the GDPR requires, and at least those in Annex
      {{#measures}}. It may replace a measure with one that protects the personal data no less, and shall
      record the change.

  subprocessors:
    title: Sub-processors
    text: |
      The Controller gives general authorisation for the use of sub-processors, beginning with those in Annex
      {{#processing}}. The Processor shall give 30 days' written notice before it adds or replaces one. If the
      Controller objects within that period on data protection grounds, the Processor shall not use that
      sub-processor for the personal data, and either party may end the affected Services without penalty if
      no alternative is agreed.

      The Processor shall impose on each sub-processor, by written contract, the same data protection
      obligations as this Agreement contains. It remains fully liable to the Controller for the
      sub-processor's performance.

  transfers:
    title: International Transfers
    text: |
      The Processor shall transfer personal data outside the European Economic Area only on the Controller's
      documented instructions and in compliance with Chapter V of the GDPR, in particular under an adequacy
      decision or standard contractual clauses.

  data-subjects:
    title: Rights of Data Subjects
    text: |
      Taking into account the nature of the processing, the Processor shall assist the Controller by
      appropriate technical and organisational measures, so far as possible, in responding to requests to
      exercise the rights in Chapter III of the GDPR. It shall forward any such request without delay, and
      shall not answer it unless instructed to.

  assistance:
    title: Breaches and Other Assistance
    text: |
      The Processor shall notify the Controller of a personal data breach without undue delay, and at the
      latest {{breach_notice_hours}} hours after becoming aware of it. It shall state, in stages if necessary:
      - the nature of the breach, with the categories and approximate numbers of data subjects and records;
      - the likely consequences, and the measures taken or proposed; and
      - a contact from whom more can be learned.

      Taking into account the nature of the processing and the information available to it, the Processor
      shall assist the Controller in complying with articles 32 to 36 of the GDPR, on security, the
      notification of breaches to authorities and data subjects, impact assessments and prior consultation.

  deletion:
    title: Return and Deletion
    text: |
      Within 30 days after the Services end, the Processor shall, at the Controller's choice, delete all the
      personal data or return it in a commonly used format, and shall delete existing copies unless Union or
      Member State law requires their storage. It shall confirm the deletion in writing.

  audits:
    title: Information and Audits
    text: |
      The Processor shall make available to the Controller all information necessary to demonstrate compliance
      with article 28 of the GDPR, and shall allow for and contribute to audits, including inspections, by the
      Controller or an auditor whom it mandates.

      The Controller shall give 14 days' notice of an inspection, unless a breach or a supervisory authority
      calls for less, and shall keep confidential what it learns. Each party bears its own costs.

  non-compliance:
    title: Non-compliance
    text: |
      If the Processor breaches this Agreement, the Controller may suspend the processing and, if compliance
      is not restored within 30 days, terminate the affected Services. Liability towards data subjects, and
      recourse between the parties, follow article 82 of the GDPR.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Description of the Processing
    text: |
      **Nature and purpose.** The Processor collects, stores, consults, transmits and erases personal data so
      far as is needed for this purpose: {{processing_purpose}}.

      **Categories of data subjects.** The personal data concerns: {{data_subjects}}.

      **Types of personal data.** The processing covers the following, and special categories of data only if
      they are named here: {{data_categories}}.

      **Authorised sub-processors.** At the date of this Agreement these are: {{subprocessors}}.

  measures:
    title: Technical and Organisational Measures
    text: |
      **Access.** Individual accounts with the least rights needed, multi-factor authentication for remote and
      administrative access, and controlled entry to premises.

      **Protection of data.** Encryption in transit and at rest, pseudonymisation where the purpose allows,
      separation from other customers' data, and secure erasure of storage media.

      **Integrity and availability.** Timely security updates, protection against malware, logs of access and
      changes, and regular backups whose restoration is tested.

      **Organisation.** Training of staff, a written procedure for incidents, and a yearly assessment of
      whether these measures work.
