title: Mutual Non-Disclosure Agreement
roles: { a: Party A, b: Party B }

blanks:
  purpose: Purpose of the disclosures

background: |
  The parties wish to exchange information for the following purpose (the "**Purpose**"): {{purpose |
  evaluating, negotiating and carrying on a business relationship between them}}.

  Each is willing to disclose its information in return for the other's promises in this Agreement.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Affiliate**" means an entity that controls a party, is controlled by it or is under common control
        with it, where control is the power to direct a majority of the votes;
      - "**Confidential Information**" has the meaning given in clause {{#confidential-info-definition}};
      - "**Discloser**" means a party whose information is disclosed, by it or on its behalf, and
        "**Recipient**" means the party that receives it;
      - "**Representatives**" means the people and entities to whom clause {{#permitted-disclosures}} allows
        disclosure; and
      - "**Term**" means the period set by clause {{#agreement-term}}.

  confidential-info-definition:
    title: Definition of Confidential Information
    options:
      narrow-marked:
        label: Marked Information Only
        text: |
          Confidential Information is information that the Discloser makes available during the Term in
          connection with the Purpose and that:
          - is marked as confidential when it is disclosed; or
          - if disclosed orally or visually, is called confidential at the time and summarised in a notice
            within 30 days, during which it is protected.
      standard:
        label: Marked or Evidently Confidential
        text: |
          Confidential Information is information, in any form, that the Discloser makes available during the
          Term in connection with the Purpose, and that is marked as confidential or that a reasonable person
          would understand to be so from its nature or the circumstances. Examples are non-public technology,
          source code, plans, prices, accounts and details of customers.
      broad:
        label: All Non-Public Information
        text: |
          Confidential Information is all non-public information about the Discloser or its Affiliates,
          customers or suppliers that the Recipient obtains in connection with the Purpose, before or during
          the Term, in any form and whether or not it is marked. It includes what the Recipient observes on
          the Discloser's premises or systems, and the existence and content of the parties' discussions.
    closing: |
      Copies, notes and analyses are Confidential Information so far as they contain or reveal it.

      Information is not, or ceases to be, Confidential Information if the Recipient can show that it:
      - is or has become public other than through a breach of this Agreement;
      - was already lawfully known to the Recipient, from another source and free of any duty of confidence;
      - was received from a third party who was free to disclose it; or
      - was developed independently, without use of Confidential Information.

  obligations:
    title: Duties of the Recipient
    text: |
      The Recipient shall:
      - use Confidential Information only for the Purpose, and copy it only so far as the Purpose requires;
      - not disclose it except as this Agreement allows or the Discloser agrees in writing;
      - protect it as carefully as its own information of the same kind, and with at least reasonable care;
      - not reverse engineer any software, sample or prototype that embodies it, except so far as the law
        gives a right to do so that cannot be waived; and
      - not use it to train a machine learning model, or put it into a system whose provider may do so.

      The Recipient shall tell the Discloser promptly of any loss or unauthorised use or disclosure that it
      discovers, and give reasonable help to contain it.

      Each party shall comply with the data protection and export control laws that apply to what it receives.
      Neither shall process personal data on the other's behalf until they have made the contract that the law
      requires for that.

  permitted-disclosures:
    title: Permitted Disclosures
    options:
      strict:
        label: Own Staff and Lawyers Only
        text: |
          The Recipient may disclose Confidential Information only to its own directors and employees and to
          its outside lawyers. It shall keep a list of everyone who has had access, and supply it on request.
      standard:
        label: Staff and Professional Advisers
        text: |
          The Recipient may disclose Confidential Information to its directors and employees, and to its
          lawyers, accountants and other professional advisers.
      extended:
        label: Also Affiliates and Contractors
        text: |
          The Recipient may disclose Confidential Information to its Affiliates, and to its own and their
          directors, employees, contractors and professional advisers.
      broad:
        label: Also Investors, Lenders and Buyers
        text: |
          The Recipient may disclose Confidential Information to its Affiliates, and to its own and their
          directors, employees, contractors and professional advisers.

          It may also disclose it to actual or prospective investors, lenders, insurers and buyers of its
          business who do not compete with the Discloser. They may use it only to assess or monitor their
          dealings with the Recipient, which for them is the Purpose.
    closing: |
      Each Representative must need the information for the Purpose and be bound, by contract or professional
      duty, to protect it at least as well as this Agreement does. The Recipient answers for its
      Representatives' acts and omissions as for its own.

  compelled-disclosure:
    title: Disclosures Required or Protected by Law
    text: |
      The Recipient may disclose Confidential Information so far as a law, court, regulator or stock exchange
      requires. Where lawful, it shall first warn the Discloser and, at the Discloser's cost, help it to
      oppose or narrow the requirement. The information remains confidential for all other purposes.

      Nothing in this Agreement prevents anyone from reporting a suspected offence or breach of the law to a
      competent authority, or requires them to tell the Discloser that they have done so.

      [if CALIFORNIA] Under 18 U.S.C. § 1833(b), an individual is not liable under trade secret law for
      disclosing a trade secret in confidence to a government official or an attorney solely to report or
      investigate a suspected violation of law, or in a filing made under seal. An individual who sues for
      retaliation may disclose it to their attorney and use it in the case, if it is filed under seal and not
      otherwise disclosed without a court order.

      [if ENGLAND_WALES] Nothing in this Agreement prevents a protected disclosure under Part IVA of the
      Employment Rights Act 1996.

      [if SPAIN] Nothing in this Agreement restricts a report or disclosure that is protected by Law 2/2023 on
      the protection of persons who report breaches of the law.

  ownership:
    title: Ownership and No Commitment
    text: |
      Confidential Information remains the Discloser's. No licence or other right in it is granted, beyond the
      right to use it as this Agreement allows.

      The Discloser warrants that it is entitled to disclose what it discloses. It gives no other warranty,
      including of accuracy or completeness.

      Neither party is obliged to disclose anything or to enter into any further contract. Each may deal with
      others and develop competing products, so long as it does not breach this Agreement.

  agreement-term:
    title: Term of the Agreement
    options:
      1-year:
        label: 1 Year
        text: |
          The Term is one year from the Effective Date.
      2-years:
        label: 2 Years
        text: |
          The Term is two years from the Effective Date.
      3-years:
        label: 3 Years
        text: |
          The Term is three years from the Effective Date.
    closing: |
      Either party may end the Term early by notice if the other materially breaches this Agreement. The end
      of the Term does not release information that has already been disclosed.

  confidentiality-duration:
    title: Duration of Confidentiality
    options:
      2-years:
        label: 2 Years
        text: |
          The Recipient's duties apply during the Term and for two years after it ends.
      3-years:
        label: 3 Years
        text: |
          The Recipient's duties apply during the Term and for three years after it ends.
      5-years:
        label: 5 Years
        text: |
          The Recipient's duties apply during the Term and for five years after it ends.
      perpetual:
        label: No Time Limit
        text: |
          The Recipient's duties apply during the Term and afterwards, for as long as the information remains
          Confidential Information.
    closing: |
      [unless confidentiality-duration: perpetual] They continue beyond that period for a trade secret, as
      long as it remains one, and for anything that the Recipient keeps, as long as it keeps it.

      This Agreement adds to, and does not replace, the protection given to trade secrets by:
      - [if CALIFORNIA] the Uniform Trade Secrets Act (California Civil Code § 3426 and following) and the
        Defend Trade Secrets Act of 2016; and
      - [if ENGLAND_WALES] the law of confidence and the Trade Secrets (Enforcement, etc.) Regulations 2018;
        and
      - [if SPAIN] Law 1/2019 on trade secrets; and
      - any other law that applies.

  return-destruction:
    title: Return or Destruction
    text: |
      When the Term ends, or earlier if the Discloser asks by notice, the Recipient shall stop using
      Confidential Information and shall return or destroy it, and have its Representatives do the same, as
      follows.
    options:
      strict-return:
        label: Return Everything
        text: |
          Within ten business days the Recipient shall return all originals, permanently erase every other
          copy, including notes and backups, and give the Discloser a certificate signed by an officer that it
          has done so.
      standard-archive:
        label: One Archive Copy
        text: |
          The Recipient shall return or destroy the information within 30 days, erase it from backups within
          90 days, and confirm this in writing on request. It may keep one copy in a restricted legal archive,
          solely to establish its obligations or defend a claim.
      flexible-backup:
        label: Backups and Compliance Records Kept
        text: |
          The Recipient shall return or destroy the readily accessible copies within 60 days. It may keep
          routine backups until they are overwritten in the ordinary course, and the records that its written
          compliance policies or professional rules require, but shall use them for nothing else.
    closing: |
      The Recipient may keep what the law obliges it to keep. Whatever it keeps remains subject to this
      Agreement.

  non-solicitation:
    title: Non-Solicitation
    options:
      none:
        label: No Restriction
        text: |
          This Agreement does not restrict either party from approaching or hiring the other's staff, so long
          as it does not use Confidential Information to do so.
      during-term:
        label: During the Term
        text: |
          During the Term, neither party shall solicit for employment an employee of the other with whom it
          has dealt in connection with the Purpose.
      extended:
        label: Term and 12 Months
        text: |
          During the Term and for 12 months afterwards, neither party shall solicit for employment an employee
          of the other with whom it has dealt in connection with the Purpose.
    closing: |
      [unless non-solicitation: none] This clause does not prevent general advertising, or the hiring of
      someone who answers it or applies unprompted. It does not restrict any individual's freedom to work.

      [unless non-solicitation: none] [if CALIFORNIA] It applies only so far as section 16600 of the
      California Business and Professions Code allows.

  remedies:
    title: Remedies
    options:
      standard:
        label: Damages and Injunction
        text: |
          A breach of this Agreement may cause harm that money cannot adequately repair. The Discloser may
          seek an injunction or specific performance against an actual or threatened breach, as well as
          damages and any other remedy that the law gives.
      enhanced:
        label: Injunction, Profits and Costs
        text: |
          The Recipient accepts that a breach of this Agreement is likely to cause harm that money cannot
          adequately repair. The Discloser may seek an injunction or specific performance against an actual or
          threatened breach and, so far as the court allows, need not prove actual loss or give security.

          A Recipient in breach shall also compensate the Discloser's loss, account for the profits that it
          made from the breach, and reimburse the reasonable costs of investigation and enforcement, including
          lawyers' fees. The Discloser may not recover twice for the same loss.
      balanced:
        label: Direct Damages, Costs to the Winner
        text: |
          The Discloser may seek an injunction on the proof and security that the law ordinarily requires. It
          may recover its direct loss, but not indirect, consequential or punitive damages, unless the breach
          was deliberate, fraudulent or grossly negligent or the law forbids that exclusion.

          So far as the rules of the forum allow, the party that prevails in proceedings under this Agreement
          may recover its reasonable legal costs from the other.

  assignment:
    title: Assignment
    options:
      no-assignment:
        label: No Assignment Without Consent
        text: |
          Neither party may assign or transfer this Agreement, including by merger or sale of its business,
          without the other's prior written consent.
      affiliate-only:
        label: To Affiliates Only
        text: |
          A party may, on notice, assign this Agreement to an Affiliate, and then remains liable for the
          Affiliate's performance. Any other assignment or transfer needs the other party's prior written
          consent.
      merger-exception:
        label: To Affiliates and Successors
        text: |
          A party may, on notice, assign this Agreement to an Affiliate, or to a successor by merger or by
          purchase of substantially all of the business to which the Purpose relates. Any other assignment or
          transfer needs the other party's prior written consent.
    closing: |
      An assignee must agree in writing to be bound before it receives Confidential Information. An assignment
      that breaches this clause has no effect.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
