# Party A is the company that publishes the notice. Party B is a client whose staff or customers use the
# company's services, and which negotiates the notice in their interest.

contractType: PRIVACY_NOTICE
displayName: Privacy Notice
description: The notice that a company gives to the people who use its services, agreed with a client and binding on the company.
version: '1.0'
category: Privacy

parameters:
  services: text
  noticeUrl: text
  privacyContact: text
  dataProtectionOfficer: text

clauses:
  data-collection-scope:
    category: Collection
    description: How much personal data the company collects.
    options:
      minimal-collection:
        description: Only what is needed to provide the services.
        position: 0
        bias: { a: -0.5, b: 0.6 }
      standard-collection:
        description: Also preferences and usage data, to improve and market the services.
        position: 0.45
        bias: { a: 0.1, b: 0 }
      comprehensive-collection:
        description: Also approximate location, data from other sources and profiles for personalisation.
        position: 1
        bias: { a: 0.7, b: -0.7 }

  legal-basis:
    category: Collection
    description: What the company relies on for uses that neither a contract nor the law requires.
    options:
      consent-primary:
        description: The individual's consent, asked for each purpose.
        position: 0
        bias: { a: -0.4, b: 0.5 }
      legitimate-interest:
        description: Its legitimate interests, with a right to object.
        position: 1
        bias: { a: 0.5, b: -0.4 }

  cookies-tracking:
    category: Collection
    description: Which cookies and similar technologies are used.
    options:
      essential-cookies-only:
        description: Only those without which the services do not work.
        position: 0
        bias: { a: -0.4, b: 0.5 }
      consent-based-cookies:
        description: Also those for preferences and analytics, with consent.
        position: 1
        bias: { a: 0.4, b: -0.2 }

  third-party-sharing:
    category: Disclosure
    description: Who else receives the data. It is never sold.
    options:
      no-sharing:
        description: Nobody, not even a hosting provider, unless the law or the individual requires it.
        position: 0
        bias: { a: -0.8, b: 0.5 }
      service-providers-only:
        description: Service providers that act under contract and on the company's instructions.
        position: 1
        bias: { a: 0.5, b: -0.1 }

  international-transfers:
    category: Disclosure
    description: Whether the data may leave the home region of the governing law.
    options:
      no-international-transfers:
        description: It stays in the United States, the United Kingdom and the EEA, or the EEA, according to the law.
        position: 0
        bias: { a: -0.6, b: 0.5 }
      safeguarded-transfers:
        description: It may, under an adequacy decision or contractual safeguards.
        position: 1
        bias: { a: 0.5, b: -0.2 }

  data-retention:
    category: Retention
    description: How long the data is kept.
    options:
      short-retention:
        description: Account data for 90 days after the account closes, and other data for 12 months.
        position: 0
        bias: { a: -0.4, b: 0.5 }
      standard-retention:
        description: Account data for 24 months after the account closes, and other data for 24 months.
        position: 1
        bias: { a: 0.4, b: -0.3 }

  data-subject-rights:
    category: Rights
    description: The rights that individuals have, and how fast they are answered.
    options:
      standard-rights:
        description: Those that the law gives, within the legal deadline.
        position: 0
        bias: { a: 0.3, b: -0.2 }
      enhanced-rights:
        description: The full set for everyone, wherever they live, within 15 days.
        position: 1
        bias: { a: -0.4, b: 0.5 }

  children-privacy:
    category: Rights
    description: Whether children may use the services.
    options:
      no-children:
        description: No. The services are for adults, and a child's data is deleted.
        bias: { a: 0.2, b: 0 }
      age-appropriate:
        description: Yes, with parental consent below the legal age and protective defaults.
        bias: { a: -0.2, b: 0.2 }

  security-measures:
    category: Security
    description: How the data is protected.
    options:
      standard-security:
        description: Encryption in transit, access control, backups and training.
        position: 0
        bias: { a: 0.3, b: -0.2 }
      enhanced-security:
        description: Also encryption at rest, multi-factor authentication and yearly independent tests.
        position: 1
        bias: { a: -0.5, b: 0.5 }

  updates-notification:
    category: Changes
    description: How individuals learn that the notice has changed.
    options:
      website-only:
        description: The new version is published.
        position: 0
        bias: { a: 0.3, b: -0.3 }
      proactive-notification:
        description: They are also told directly, 30 days before a material change.
        position: 1
        bias: { a: -0.2, b: 0.4 }
