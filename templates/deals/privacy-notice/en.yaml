title: Privacy Notice and Undertaking
roles: { a: Company, b: Client }

blanks:
  services: Websites, applications or services covered
  noticeUrl: Web address of the notice
  privacyContact: Contact for questions about privacy
  dataProtectionOfficer: Contact details of the data protection officer

background: |
  The Client's staff or customers use the Company's services, and the Company decides why and how it processes
  their personal data.

  The parties have agreed the privacy notice that the Company will give those people. The Company undertakes
  to honour it, in return for the Client's promise to bring it to their attention.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Data Protection Laws**" means the laws on personal data and electronic communications that apply to
        the Company's processing;
      - "**Individuals**" means the Client's staff and customers who use the Services; and
      - "**Notice**" means clauses {{#who-we-are}} to {{#updates-notification}}, in which "we" are the
        Company, "you" are an Individual, and the Services are defined.

  undertaking:
    title: Publication and Undertaking
    text: |
      Within 30 days after the Effective Date the Company shall publish the Notice, with its date, and link to
      it wherever it collects Individuals' personal data. It may change the layout and numbering but not the
      substance.

      The Company warrants that the Notice will be accurate when published, and shall process Individuals'
      personal data only as the Notice and the Data Protection Laws allow. It shall add any further
      information that those laws require about its processing.

      The Client shall bring the Notice to the attention of Individuals whom it directs to the Services. It
      cannot consent on their behalf, and nothing in this Agreement reduces their legal rights.

      The Company shall not change the Notice to the detriment of Individuals without the Client's written
      consent, unless the law requires the change.

      This Agreement does not cover personal data that the Company processes only on the Client's
      instructions, for which the parties need a data processing agreement.

  who-we-are:
    title: Who We Are
    text: |
      We are {{partyA}}. This notice explains how we use your personal data when you use {{services | our
      websites, applications and services}} (the "**Services**"). Personal data is information that identifies
      you or can be linked to you.

      [if CALIFORNIA] We are the business responsible for that data under the California Consumer Privacy Act,
      where it applies, and this is our notice at collection.

      [if ENGLAND_WALES] We are the controller of that data under the UK General Data Protection Regulation
      and the Data Protection Act 2018.

      [if SPAIN] We are the controller of that data under Regulation (EU) 2016/679 and Organic Law 3/2018 on
      the protection of personal data and the guarantee of digital rights.

      [if {{privacyContact}}] You can reach us about privacy at {{privacyContact}}.

      [unless {{privacyContact}}] You can reach us about privacy at {{emailA}}.

      [if {{partyAAddress}}] Our postal address is {{partyAAddress}}.

      [if {{dataProtectionOfficer}}] You can also contact our data protection officer:
      {{dataProtectionOfficer}}.

  data-collection-scope:
    title: What We Collect and Why
    text: |
      To open your account, provide and bill for the Services, answer you and keep the Services secure, we
      collect:
      - your name, contact details and login details, from you or from the organisation that gives you access;
      - records of your orders and payments, and the messages that you send us; and
      - your IP address and security logs, from your device.
    options:
      minimal-collection:
        label: Minimal Collection
        text: |
          We collect nothing else, apart from what clause {{#cookies-tracking}} describes. We do not use your
          data for marketing or build a profile of you.
      standard-collection:
        label: Standard Collection
        text: |
          To improve the Services and tell you about our own similar services, we also collect:
          - your job title, preferences and survey answers, if you give them; and
          - your type of device and browser, and the pages and features that you use.

          We do not buy data about you or build a profile of you.
      comprehensive-collection:
        label: Comprehensive Collection
        text: |
          To improve and personalise the Services and tell you about our own services, we also collect:
          - your job title, preferences and survey answers, if you give them;
          - your type of device and browser, the pages and features that you use, and your approximate
            location; and
          - professional information from public registers, professional networks and business data suppliers.

          We combine this data into a profile of your likely interests, which affects the content and offers
          that you see. You may tell us at any time to stop.
    closing: |
      We mark the details that you must give us, without which we cannot provide the Services. We do not ask
      for sensitive data, such as data about health, beliefs or biometrics. We do not make decisions by solely
      automated means that have legal or similarly significant effects on you.

  legal-basis:
    title: Our Legal Grounds
    text: |
      We use your data where that is necessary to perform a contract with you or to comply with the law. We
      also rely on our legitimate interests in serving the organisation that gives you access, keeping the
      Services secure and defending legal claims.
    options:
      consent-primary:
        label: Consent
        text: |
          For any other purpose in this notice, we first ask for your consent, separately for each purpose.
          You can use the Services without giving it.
      legitimate-interest:
        label: Legitimate Interests
        text: |
          For any other purpose in this notice, we rely on our legitimate interest in understanding and
          developing our business, after checking that your interests and rights do not override it. You may
          object, and may ask for a summary of that assessment. Where the law requires consent, we ask for it
          instead.
    closing: |
      You may withdraw a consent at any time, as easily as you gave it. That does not make our earlier use of
      your data unlawful.

      [unless data-collection-scope: minimal-collection] You can stop our marketing at any time, through the
      link in each message or by contacting us.

  cookies-tracking:
    title: Cookies and Similar Technologies
    text: |
      Cookies and similar technologies store or read information on your device. We use essential ones to keep
      you logged in, protect the Services and record your privacy choices. If you block them in your browser,
      the Services may not work.
    options:
      essential-cookies-only:
        label: Essential Cookies Only
        text: |
          We use no others, and no advertising or analytics trackers. Any usage data that we collect comes
          from our own servers' records.
      consent-based-cookies:
        label: Other Cookies With Consent
        text: |
          If you agree, we also use cookies to remember your preferences and measure how the Services are
          used. They stay off until you accept them, and refusing is as easy as accepting. Our cookie settings
          list each one with its purpose and lifetime, and let you change your mind at any time.
    closing: |
      [if CALIFORNIA] We do not track you across other businesses' websites or let others do so through the
      Services. We treat a Global Privacy Control or Do Not Track signal as a refusal of any cookie that is
      not essential.

  third-party-sharing:
    title: Who Receives Your Data
    text: |
      We do not sell your personal data, or share it for other businesses' advertising.
    options:
      no-sharing:
        label: No Sharing
        text: |
          We process it ourselves, on systems that we operate, and do not pass it to service providers or
          other companies.
      service-providers-only:
        label: Service Providers Only
        text: |
          We pass it to companies that provide us with hosting, communications, payment, support and similar
          services. They may use it only on our instructions, under written contracts that oblige them to
          protect it. We will name them if you ask.

          If another company takes over the Services, your data passes to it on the terms of this notice, and
          we will tell you.
    closing: |
      As an exception, we disclose data when you ask us to, when the law obliges us to, or so far as is
      necessary to bring or defend a legal claim.

  international-transfers:
    title: International Transfers
    text: |
      [if CALIFORNIA] Our "**Home Region**" is the United States.

      [if ENGLAND_WALES] Our "**Home Region**" is the United Kingdom and the European Economic Area.

      [if SPAIN] Our "**Home Region**" is the European Economic Area.
    options:
      no-international-transfers:
        label: No International Transfers
        text: |
          We store and process your data only in the Home Region, and do not allow anyone who works for us to
          access it from elsewhere. You can still reach your own account when you travel.
      safeguarded-transfers:
        label: Transfers With Safeguards
        text: |
          Your data may be processed outside the Home Region, in countries whose laws protect it less. We
          allow that only where the destination is officially recognised as giving adequate protection, or
          under standard contractual clauses or another safeguard that the law accepts. Ask us for a list of
          the countries and a copy of the safeguards.

  data-retention:
    title: How Long We Keep Your Data
    options:
      short-retention:
        label: Short Retention
        text: |
          We delete your data, or make it permanently anonymous:
          - 90 days after your account closes, in the case of account details; and
          - 12 months after we collect it, in any other case.
      standard-retention:
        label: Standard Retention
        text: |
          We delete your data, or make it permanently anonymous:
          - 24 months after your account closes, in the case of account details; and
          - 24 months after we collect it, in any other case.
    closing: |
      We keep a record for longer only while tax, accounting or other law requires it or a legal claim depends
      on it, and then use it for nothing else.

      [if SPAIN] Where article 32 of Organic Law 3/2018 requires it, we block data before destroying it, and
      keep it solely for the courts and authorities until the limitation periods expire.

  security-measures:
    title: How We Protect Your Data
    text: |
      We use technical and organisational measures that are appropriate to the risk. They include encryption
      in transit, access limited to people who need it, regular backups and staff training.
    options:
      standard-security:
        label: Standard Security
        text: |
          We review these measures regularly. If a breach affects your data, we will tell you and the
          authorities when and as the law requires.
      enhanced-security:
        label: Enhanced Security
        text: |
          We also encrypt stored data, require multi-factor authentication of our staff, monitor our systems
          continuously, and have our security tested independently every year.

          If a breach is likely to put you at risk, we will tell you within 72 hours after confirming it,
          unless an authority lawfully tells us to wait. We will also tell the authorities as the law
          requires.

  data-subject-rights:
    title: Your Rights
    text: |
      [if CALIFORNIA] If the California Consumer Privacy Act applies, you have the right to know what personal
      data we collect, use and disclose, to receive a copy, to have it corrected or deleted, to opt out of its
      sale or sharing, and to limit the use of sensitive data. You may act through an authorised agent.

      [unless CALIFORNIA] Subject to the conditions that the law sets, you have the right to see your personal
      data, to have it corrected or erased, to restrict its use, and to receive it in a portable form. **You
      also have the right to object to our use of it.**
    options:
      standard-rights:
        label: Rights Given by Law
        text: |
          [if CALIFORNIA] We will answer within 45 days. If the law allows us longer and we need it, we will
          tell you why within that time.

          [unless CALIFORNIA] We will answer within one month. If the law allows us longer and we need it, we
          will tell you why within that time.
      enhanced-rights:
        label: Enhanced Rights for Everyone
        text: |
          Wherever you live, and whether or not the law requires it, you may ask us for access, correction,
          deletion, restriction or a machine-readable copy, and may object to any use that is not needed to
          provide the Services or comply with the law.

          We will answer within 15 days. If we refuse, we will give our reasons, and you may have the refusal
          reviewed by a senior person who took no part in it.
    closing: |
      To use a right, contact us as clause {{#who-we-are}} describes. We may need to check your identity. We
      do not charge, unless a request is manifestly unfounded or excessive, and will not treat you worse for
      asking.

      You may complain to us, and also to:
      - [if CALIFORNIA] the California Privacy Protection Agency or the California Attorney General; or
      - [if ENGLAND_WALES] the United Kingdom's data protection regulator (ico.org.uk); or
      - [if SPAIN] the Spanish Data Protection Agency (aepd.es); or
      - the data protection authority where you live or work.

  children-privacy:
    title: Children
    options:
      no-children:
        label: Not for Children
        text: |
          The Services are not meant for anyone under 18, and we do not knowingly collect their data.
      age-appropriate:
        label: Age-Appropriate Protections
        text: |
          People under 18 may use the Services. Whatever else this notice says, we collect from them only what
          the Services need, set their privacy options to the highest level, explain our practices in words
          that they can understand, and do not profile them or send them marketing.

          We obtain the verifiable consent of a parent or guardian, who may also use the child's rights,
          before collecting data from a child who is:
          - [if CALIFORNIA] under 13, as the Children's Online Privacy Protection Act requires; or
          - [if ENGLAND_WALES] under 13; or
          - [if SPAIN] under 14; or
          - under any higher age that the law applying to the child sets.
    closing: |
      If you think that we hold a child's data contrary to this clause, tell us. If you are right, we will
      delete it promptly.

  updates-notification:
    title: Changes to This Notice
    text: |
      We publish the current version of this notice, with its date, at {{noticeUrl | the privacy page of our
      website}}.
    options:
      website-only:
        label: Published on the Website
        text: |
          A change applies from the day on which we publish it there. We will not write to you about it unless
          the law requires us to.
      proactive-notification:
        label: Direct Notice of Changes
        text: |
          We will tell you of a material change by email or within the Services at least 30 days before it
          applies, unless the law requires it sooner, and will explain what is changing. Earlier versions
          remain available.
    closing: |
      Before we use your data for a new purpose, we will tell you and, where this notice or the law requires
      it, ask for your consent.

  term:
    title: Duration and Enforcement
    text: |
      This Agreement continues while Individuals use the Services through the Client. Either party may end it
      on 90 days' notice. Personal data collected before it ends remains subject to the Notice.

      The Company shall answer the Client's reasonable questions about its compliance within 30 days, and
      promptly correct any departure from the Notice. If it has not corrected a material departure 30 days
      after notice of it, the Client may terminate this Agreement by notice, without prejudice to its other
      remedies.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared

  jurisdiction:
    title: Jurisdiction
    text: |
      [if CALIFORNIA] The state and federal courts in San Francisco, California have exclusive jurisdiction
      over any dispute between the parties that arises from or is connected with this Agreement.

      [if ENGLAND_WALES] The courts of England and Wales have exclusive jurisdiction over any dispute between
      the parties that arises from or is connected with this Agreement.

      [if SPAIN] The courts of the city of Madrid have exclusive jurisdiction over any dispute between the
      parties that arises from or is connected with this Agreement.

      This clause does not restrict an Individual or a supervisory authority.
