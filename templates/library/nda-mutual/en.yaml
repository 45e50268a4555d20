title: Mutual Non-Disclosure Agreement
description: Protects what two businesses tell each other while they explore or carry out a project.

roles:
  first_party: First Party
  second_party: Second Party

blanks:
  purpose: Purpose of the exchange
  disclosure_end_date: Last day of the exchange
  secrecy_end_date: End of the duty of secrecy

clauses:
  purpose:
    title: Purpose
    text: |
      The parties wish to exchange information for the following purpose: {{purpose}} (the "**Purpose**").
      Each is a "**Discloser**" of its own information and a "**Recipient**" of the other's.

  information:
    title: Confidential Information
    text: |
      "**Confidential Information**" means information in any form that the Discloser makes available for the
      Purpose, before or after signature, and that is marked as confidential or would reasonably be understood
      to be so. It includes business plans, prices, customer details, software and know-how, notes derived
      from them, and the fact that the parties are in talks.

      It does not include information that the Recipient can show:
      - is or becomes public without a breach of this Agreement;
      - it already held, or later obtained from a third party, free of any duty of confidence; or
      - it developed without using the Discloser's information.

  duties:
    title: Duties of the Recipient
    text: |
      The Recipient shall use Confidential Information only for the Purpose, and protect it as carefully as
      its own secrets and with no less than reasonable care. It shall not reverse engineer samples or
      software, or enter Confidential Information into a service that may use it to train artificial
      intelligence models.

      The Recipient may share Confidential Information only with staff, affiliates and professional advisers
      who need it for the Purpose and are bound by equivalent duties. It answers for their conduct as for its
      own.

      The Recipient shall report any loss or unauthorised use or disclosure at once, and help to contain it.

      Where Confidential Information includes personal data, the Recipient shall also comply with data
      protection law. Neither party shall pass on a third party's secrets without being entitled to.

  required-disclosure:
    title: Disclosure Required by Law
    text: |
      The Recipient may disclose what a law, court or authority requires. Where lawful, it shall first warn
      the Discloser, and it shall disclose no more than is required. Nothing in this Agreement prevents a
      legally protected report of wrongdoing.

  return:
    title: Return and Destruction
    text: |
      Within 14 days after a written request, the Recipient shall return or destroy the Confidential
      Information and confirm that it has done so. It may keep copies that the law requires or that routine
      backups contain, and these remain subject to this Agreement.

  no-commitment:
    title: No Licence or Commitment
    text: |
      Confidential Information remains the Discloser's. No licence is granted, and no warranty is given that
      the information is accurate or complete. Neither party is obliged to disclose anything or to enter into
      a further contract, and each remains free to compete and to deal with others.

  term:
    title: Term
    text: |
      This Agreement covers disclosures made until {{disclosure_end_date}}, or until either party ends the
      exchange earlier by notice. The Recipient's duties continue until {{secrecy_end_date}}, and for a trade
      secret as long as it remains one.

  remedies:
    title: Remedies
    text: |
      A breach may cause harm that money cannot repair. The Discloser may seek an injunction or other urgent
      relief from any competent court, in addition to damages.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
