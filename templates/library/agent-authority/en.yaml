title: Authority for an Agent to Negotiate
description: Lets a person or a software agent negotiate for you, within limits on subject, value and time.

roles:
  principal: Principal
  representative: Representative

blanks:
  scope: Contracts that may be negotiated
  counterparties: Permitted counterparties
  agent: Name or identifier of the software agent, if any
  contract_limit: Limit for one contract
  total_limit: Limit for all contracts together
  approver: Person who gives approvals
  remuneration: Remuneration, if any

clauses:
  authority:
    title: Authority
    text: |
      The Principal authorises the Representative to negotiate, in the Principal's name and for its account,
      contracts of this kind: {{scope}}, with these counterparties: {{counterparties}}.

      The Representative may act personally or through the following software agent, which it operates:
      {{agent}} (the "**Agent**"). The Agent is a tool and not a party, and the Representative answers to the
      Principal for its acts. The authority may not otherwise be delegated.

  limits:
    title: Limits
    text: |
      The Representative may make, reject and accept offers, and conclude a contract whose total value over
      its minimum term does not exceed {{contract_limit}}. All contracts together may not exceed
      {{total_limit}}. A transaction may not be split to stay within a limit.

      The prior written approval of {{approver}} is needed for any contract above those limits, and before the
      Representative:
      - accepts unlimited liability, exclusivity or a restriction on competition;
      - borrows, gives a guarantee or security, or disposes of land, shares or intellectual property;
      - settles or waives a claim; or
      - deals with itself, or acts for the counterparty as well.

      Silence is not approval. An approval must come from that person and not from an automated system.

  effect:
    title: Effect of the Agent's Acts
    text: |
      A contract concluded within this authority binds the Principal as if it had signed personally. The
      Principal shall not dispute it on the ground that it was made by automated means or that no person
      reviewed it.

      An act outside this authority binds the Principal only if it ratifies the act or the law protects a
      counterparty that relied on it in good faith. The Representative may show this Agreement to a
      counterparty as evidence of its authority.

  conduct:
    title: Conduct
    text: |
      The Representative shall act loyally in the Principal's interest, follow its written instructions, and
      disclose any conflict of interest. It shall keep the Principal's priorities and fallback positions
      secret.

      The Representative shall make clear for whom it acts and when a counterparty is dealing with software.
      It shall not knowingly misstate facts, and shall set up the Agent so that a counterparty's messages
      cannot change its instructions or limits.

  oversight:
    title: Records and Security
    text: |
      The Representative shall keep a dated record of all instructions, offers, approvals and acceptances, and
      provide it on request. It shall send the Principal each concluded contract within one working day.

      The Representative shall protect the Agent's credentials and be able to stop it at any time. If it
      suspects a malfunction, manipulation or loss of credentials, it shall stop the Agent and tell the
      Principal immediately.

  remuneration:
    title: Remuneration and Responsibility
    text: |
      The Representative receives the following, and shall accept no benefit from a counterparty:
      {{remuneration}}.

      The Principal shall indemnify the Representative against liabilities properly incurred within this
      authority. The Representative shall compensate the Principal for loss caused by exceeding it, or by a
      lack of reasonable care in setting up or supervising the Agent.

  revocation:
    title: Duration and Revocation
    text: |
      The authority runs from {{start_date}} until {{end_date}}. The Principal may restrict or revoke it at
      any time with immediate effect, including by email, and the Representative may resign on seven days'
      notice.

      When it ends, the Representative shall stop the Agent, withdraw open offers where possible, inform the
      counterparties to pending negotiations, and give up all credentials. Contracts already concluded remain
      binding.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
