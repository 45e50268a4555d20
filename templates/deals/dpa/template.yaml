# Party A is the controller and party B the processor.

contractType: DPA
displayName: Data Processing Agreement
description: Governs a processor's handling of personal data for a controller, as GDPR article 28 and the CCPA require.
version: '1.0'
category: Privacy

parameters:
  serviceAgreement: text
  dataSubjects: text
  dataCategories: text
  specialCategories: text
  subprocessors: text
  customForum: text

clauses:
  scope-processing:
    category: Processing
    description: What the processor may do with the personal data.
    options:
      narrow:
        description: Only what is strictly necessary to deliver the services.
        position: 0
        bias: { a: 0.6, b: -0.5 }
      standard:
        description: Delivering, supporting and securing the services.
        position: 0.4
        bias: { a: 0, b: 0 }
      broad:
        description: Also improving the services and producing anonymous statistics.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  processing-instructions:
    category: Processing
    description: How the controller instructs the processor, and who pays for new instructions.
    options:
      strict:
        description: The controller may give any lawful instruction at any time, free of charge.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      standard:
        description: Reasonable further instructions, with material extra cost paid by the controller.
        position: 0.5
        bias: { a: 0, b: 0 }
      service-agreement:
        description: The contract and the service's settings are the instructions. Others need agreement.
        position: 1
        bias: { a: -0.5, b: 0.6 }

  subprocessor-approval:
    category: Processing
    description: How much say the controller has over new sub-processors.
    options:
      general-30d:
        description: General authorisation, with 30 days' notice and a right to object.
        position: 0.4
        bias: { a: 0.1, b: 0 }
      specific:
        description: Each new sub-processor needs the controller's prior written consent.
        position: 0
        bias: { a: 0.8, b: -0.8 }
      general-14d:
        description: General authorisation, with 14 days' notice and a right to object.
        position: 0.6
        bias: { a: -0.2, b: 0.3 }
      no-objection:
        description: The controller is told in advance and may leave, but cannot block the change.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  data-transfer:
    category: Transfers
    description: Whether personal data may go abroad, and under which safeguard.
    options:
      no-transfers:
        description: The data stays in the United Kingdom and the EEA, or in the EEA under Spanish law.
        position: 0
        bias: { a: 0.8, b: -0.8 }
        unavailableUnder: [CALIFORNIA]
      sccs:
        description: Every transfer needs standard contractual clauses and an assessment.
        position: 0.4
        bias: { a: 0.3, b: -0.2 }
      adequacy-or-sccs:
        description: Transfers may rest on an adequacy decision or on standard contractual clauses.
        position: 0.6
        bias: { a: 0, b: 0.1 }
      processor-discretion:
        description: The processor chooses the locations and any lawful safeguard.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  security-measures:
    category: Security
    description: The standard that the processor's security must meet.
    options:
      iso27001:
        description: ISO/IEC 27001 certification, on top of the listed measures.
        position: 0
        bias: { a: 0.6, b: -0.5 }
      soc2:
        description: A yearly SOC 2 Type II report, on top of the listed measures.
        position: 0.15
        bias: { a: 0.5, b: -0.4 }
      annex-defined:
        description: The measures listed in the annex, without certification.
        position: 0.55
        bias: { a: 0, b: 0.1 }
      processor-discretion:
        description: The processor chooses appropriate measures and may change them.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  breach-notification:
    category: Security
    description: How soon the processor must report a personal data breach.
    options:
      24h:
        description: Within 24 hours of becoming aware of it.
        position: 0
        bias: { a: 0.7, b: -0.7 }
      48h:
        description: Within 48 hours of becoming aware of it.
        position: 0.35
        bias: { a: 0.2, b: -0.1 }
      72h:
        description: Within 72 hours of becoming aware of it.
        position: 0.7
        bias: { a: -0.3, b: 0.3 }
      undue-delay:
        description: Without undue delay, with no fixed deadline.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  data-subject-rights:
    category: Assistance
    description: How the processor helps when individuals exercise their rights.
    options:
      full:
        description: The processor carries out requests within five business days, free of charge.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      standard:
        description: Reasonable help within ten business days. Unusual effort is chargeable.
        position: 0.5
        bias: { a: 0, b: 0 }
      self-service:
        description: The controller uses the service's own tools, and pays for further help.
        position: 1
        bias: { a: -0.5, b: 0.6 }

  audit-rights:
    category: Assistance
    description: How the controller checks that the processor complies.
    options:
      full-onsite:
        description: On-site audits twice a year, and after an incident.
        position: 0
        bias: { a: 0.8, b: -0.8 }
      hybrid:
        description: Reports first, then one on-site audit a year if questions remain.
        position: 0.4
        bias: { a: 0.1, b: 0 }
      reports-only:
        description: Independent audit reports, with inspections only where the law requires.
        position: 0.75
        bias: { a: -0.4, b: 0.4 }
      questionnaire:
        description: A yearly questionnaire, with inspections only where the law requires.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  data-deletion:
    category: End of processing
    description: What happens to the personal data when the services end.
    options:
      return-delete-30d:
        description: Returned and then deleted within 30 days, with a certificate.
        position: 0
        bias: { a: 0.6, b: -0.5 }
      return-or-delete-60d:
        description: Returned or deleted within 60 days.
        position: 0.3
        bias: { a: 0.1, b: 0 }
      delete-90d:
        description: The controller exports it, and the processor deletes it within 90 days.
        position: 0.55
        bias: { a: -0.2, b: 0.3 }
      retain:
        description: Kept in a closed archive until the controller asks for it, for up to a year.
        position: 1
        bias: { a: -0.7, b: 0.6 }
      backup-rotation:
        description: Deleted from live systems within 60 days, and from backups within 180.
        position: 0.7
        bias: { a: -0.3, b: 0.5 }

  confidentiality:
    category: Security
    description: How the processor's staff are bound to secrecy.
    options:
      strict:
        description: Individual undertakings, vetting, yearly training and an access log.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      standard:
        description: Written duties, training and need-to-know access.
        position: 0.5
        bias: { a: 0, b: 0 }
      basic:
        description: The processor's usual employment and contractor terms suffice.
        position: 1
        bias: { a: -0.4, b: 0.4 }

  liability-indemnification:
    category: Liability
    description: The most that the processor must pay for breaking this agreement.
    options:
      unlimited:
        description: No cap.
        position: 0
        bias: { a: 0.9, b: -1 }
      2x-fees:
        description: Twice the annual fees in total.
        position: 0.55
        bias: { a: 0.2, b: -0.2 }
      1x-fees:
        description: The annual fees in total.
        position: 1
        bias: { a: -0.5, b: 0.6 }
      per-incident:
        description: The annual fees for each incident, with no overall cap.
        position: 0.7
        bias: { a: 0, b: 0.1 }

  breach-liability-cap:
    category: Liability
    description: Whether personal data breaches have a cap of their own.
    optional: true
    options:
      none:
        description: Breaches fall under the general liability clause.
        position: 0.5
        bias: { a: 0, b: 0 }
      supercap-2x:
        description: A further twice the annual fees for breaches, on top of any general cap.
        position: 0
        bias: { a: 0.5, b: -0.5 }
        unavailableUnder: [CALIFORNIA]
      subcap-1x:
        description: Breaches are capped at the annual fees, even if the general cap is higher.
        position: 1
        bias: { a: -0.6, b: 0.6 }
        unavailableUnder: [CALIFORNIA]

  term-termination:
    category: End of processing
    description: How the agreement can be ended.
    options:
      immediate-breach:
        description: The controller may end it at once for a material breach.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      30d-cure:
        description: Either party may end it for a material breach left uncured for 30 days.
        position: 0.6
        bias: { a: 0, b: 0.1 }
      convenience:
        description: Either party may also end it without cause on 60 days' notice.
        position: 0.3
        bias: { a: 0.3, b: -0.2 }
      fixed-renew:
        description: It runs for a year at a time and renews unless notice is given.
        position: 1
        bias: { a: -0.3, b: 0.4 }

  governing-law-jurisdiction:
    category: Disputes
    description: Who decides a dispute under the governing law.
    options:
      es-madrid-courts:
        description: The courts of Madrid.
        bias: { a: 0, b: 0 }
        unavailableUnder: [CALIFORNIA, ENGLAND_WALES]
      us-courts:
        description: The state and federal courts in San Francisco.
        bias: { a: 0, b: 0 }
        unavailableUnder: [ENGLAND_WALES, SPAIN]
      us-jams:
        description: JAMS arbitration in San Francisco.
        bias: { a: 0, b: 0 }
        unavailableUnder: [ENGLAND_WALES, SPAIN]
      us-aaa:
        description: AAA arbitration in San Francisco.
        bias: { a: 0, b: 0 }
        unavailableUnder: [ENGLAND_WALES, SPAIN]
      uk-london-courts:
        description: The courts of England and Wales in London.
        bias: { a: 0, b: 0 }
        unavailableUnder: [CALIFORNIA, SPAIN]
      uk-lcia:
        description: LCIA arbitration in London.
        bias: { a: 0, b: 0 }
        unavailableUnder: [CALIFORNIA, SPAIN]
      uk-mediation:
        description: CEDR mediation first, then the courts in London.
        bias: { a: 0, b: 0 }
        unavailableUnder: [CALIFORNIA, SPAIN]
      custom:
        description: The forum named in the deal's parameters, or else that of the service agreement.
        bias: { a: 0, b: 0 }

  government-access-requests:
    category: Transfers
    description: What the processor does when a public authority demands the data.
    optional: true
    options:
      commitments:
        description: It redirects, challenges and minimises demands, and reports on them.
        position: 0
        bias: { a: 0.5, b: -0.3 }
      none:
        description: It does only what the law requires.
        position: 1
        bias: { a: -0.4, b: 0.3 }

  data-retention:
    category: Processing
    description: How long the processor may keep data that the running services no longer need.
    optional: true
    options:
      30-days:
        description: Deleted within 30 days.
        position: 0
        bias: { a: 0.4, b: -0.3 }
      60-days:
        description: Deleted within 60 days.
        position: 0.5
        bias: { a: 0, b: 0 }
      90-days:
        description: Deleted within 90 days.
        position: 1
        bias: { a: -0.3, b: 0.3 }
