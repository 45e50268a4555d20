title: Data Sharing Agreement
description: For passing personal data to another organisation that will use it as a controller in its own right.

roles:
  provider: Provider
  recipient: Recipient

blanks:
  data_categories: Types of personal data
  data_subjects: Categories of data subjects
  purpose: Purpose of the sharing
  legal_basis: Legal basis for the sharing
  transfer_method: Method and frequency of transmission
  retention_period: Longest period of retention

clauses:
  scope:
    title: Data and Purpose
    text: |
      From {{start_date}}, the Provider shall share the following personal data with the Recipient:
      {{data_categories}} (the "**Shared Data**"). It concerns these persons: {{data_subjects}}. It includes
      no special categories of data unless they are named here.

      The Recipient shall use the Shared Data only for this purpose: {{purpose}}. It shall not sell the Shared
      Data or try to identify anyone from data that has been pseudonymised.

  roles:
    title: Roles and Legal Basis
    text: |
      Each party is a separate controller under Regulation (EU) 2016/679 (the "**GDPR**"), whose definitions
      apply. If they come to determine purposes and means jointly, they shall first make the arrangement that
      article 26 of the GDPR requires.

      The legal basis for the sharing is: {{legal_basis}}. The Provider warrants that it collected the Shared
      Data lawfully and may disclose it. Where it relies on consent, it shall keep the proof and pass on any
      withdrawal without delay.

  transparency:
    title: Information and Rights of Data Subjects
    text: |
      The Provider shall inform data subjects of the sharing before it takes place. The Recipient shall give
      them the information that article 14 of the GDPR requires.

      Each party answers the requests and complaints that concern its own processing, and shall forward within
      five days any that concern the other's. Each shall tell the other when it corrects, erases or restricts
      Shared Data at a data subject's request.

  security:
    title: Transmission and Security
    text: |
      The Provider shall share no more than the purpose requires, take reasonable steps to ensure that it is
      accurate, and transmit it in encrypted form by this means: {{transfer_method}}.

      The Recipient shall protect the Shared Data as article 32 of the GDPR requires, and limit access to
      persons who need it and are bound to confidentiality.

      A party that becomes aware of a personal data breach affecting the Shared Data shall tell the other
      within 48 hours. Each makes the notifications that the law requires of it, with the other's reasonable
      help.

  onward-disclosure:
    title: Onward Disclosure
    text: |
      The Recipient may disclose Shared Data only to its processors under a written contract, or where the law
      requires. A transfer outside the European Economic Area needs the Provider's written consent and must
      comply with Chapter V of the GDPR.

      Each party shall tell the other of any enquiry by a supervisory authority about the sharing, unless the
      law forbids this.

  retention:
    title: Retention
    text: |
      The Recipient shall erase Shared Data when the purpose no longer requires it, and at the latest after
      this period, unless the law requires longer storage: {{retention_period}}. It shall provide evidence of
      compliance on request.

  responsibility:
    title: Responsibility
    text: |
      Each party is responsible for its own processing, and shall reimburse the other for compensation paid to
      data subjects to the extent that its own breach caused the damage.

  term:
    title: Term
    text: |
      Either party may end this Agreement on {{notice_days}} days' notice. The Provider may suspend the
      sharing at once if it reasonably believes it to be unlawful. The Recipient's duties continue while it
      holds any Shared Data.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
