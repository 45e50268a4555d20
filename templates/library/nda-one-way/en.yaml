title: One-Way Non-Disclosure Agreement
description: Protects information that you show to a prospective supplier, buyer, investor or contractor.

roles:
  discloser: Discloser
  recipient: Recipient

blanks:
  subject: Subject of the information
  purpose: Permitted purpose
  secrecy_end_date: End of the duty of secrecy

clauses:
  purpose:
    title: Purpose
    text: |
      The Discloser is willing to give the Recipient access to information about the following: {{subject}}.
      In return for that access, the Recipient shall use the information only for this purpose: {{purpose}}
      (the "**Purpose**").

  information:
    title: Confidential Information
    text: |
      "**Confidential Information**" means all non-public information on that subject, or on the Discloser's
      business, that the Recipient obtains from or through the Discloser, including by visiting premises or
      using systems. It need not be marked, and includes copies and analyses that the Recipient makes.

      It does not include information that the Recipient can show is public through no fault of its own, was
      lawfully obtained free of any duty of confidence, or was developed independently.

      This Agreement does not protect the Recipient's own information. The Recipient shall not volunteer any
      that it regards as secret.

  duties:
    title: Duties of the Recipient
    text: |
      The Recipient shall:
      - keep Confidential Information secret, and secure against unauthorised access;
      - share it only with staff and professional advisers who need it for the Purpose and are bound to
        secrecy, and name them on request;
      - copy it no more than the Purpose requires, and not reverse engineer it or use it to train artificial
        intelligence models;
      - not use it to compete with the Discloser, to apply for intellectual property rights, or to approach
        the Discloser's customers, suppliers or staff; and
      - report any loss or misuse at once, and help to contain it.

      The Recipient answers for everyone with whom it shares Confidential Information as for itself.

  required-disclosure:
    title: Disclosure Required by Law
    text: |
      The Recipient may disclose what a law, court or authority requires. Where lawful, it shall first warn
      the Discloser, and it shall disclose no more than is required. Nothing in this Agreement prevents a
      legally protected report of wrongdoing.

  ownership:
    title: Ownership
    text: |
      The Discloser keeps all rights in Confidential Information and grants no licence beyond the Purpose. It
      gives no warranty that the information is accurate or complete, may withdraw access at any time, and is
      not obliged to enter into a further contract.

      The Recipient shall tell the Discloser of any invention or improvement that it derives from Confidential
      Information, and shall not exploit it without the Discloser's written consent.

  return:
    title: Return and Destruction
    text: |
      When the Purpose ends, or within seven days after a request, the Recipient shall return all documents,
      samples and means of access, erase its copies and confirm this in writing. A copy that the law requires
      it to keep remains subject to this Agreement.

  term:
    title: Term
    text: |
      The Recipient's duties continue until {{secrecy_end_date}}, whether or not the parties go on to do
      business, and for a trade secret as long as it remains one.

  remedies:
    title: Remedies
    text: |
      The Recipient shall compensate the Discloser for loss caused by a breach. The Discloser may also seek an
      injunction or other urgent relief from any competent court.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
