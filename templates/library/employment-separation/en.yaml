title: Employment Separation Agreement
description: Ends an employment by mutual consent, with final pay, severance and a reference.

roles:
  employer: Employer
  employee: Employee

blanks:
  employment_start_date: Date the employment began
  leaving_date: Last day of employment
  reason: Reason for the separation
  release_date: First day of release from work
  holiday_days: Days of untaken holiday
  other_payments: Bonus, overtime and other sums due, if any
  severance: Gross severance payment

clauses:
  ending:
    title: End of the Employment
    text: |
      The employment that began on {{employment_start_date}} ends by mutual consent on {{leaving_date}} (the
      "**Leaving Date**"). The reason is: {{reason}}.

      The Employee shall hand over their work in an orderly way, and is released from the duty to work from
      {{release_date}}, on full pay. The Employee may bring the Leaving Date forward on seven days' notice, in
      which case salary stops on the earlier date and the severance payment is unchanged.

  final-pay:
    title: Final Pay
    text: |
      The Employer shall pay salary and provide benefits until the Leaving Date. With the last salary it shall
      pay for untaken holiday, which stands at {{holiday_days}} days, reimburse outstanding expenses, and pay
      the following: {{other_payments}}.

      The Employee keeps all accrued pension rights. The Employer shall explain in writing how any company
      pension or insurance can be continued or transferred.

  severance:
    title: Severance Payment
    text: |
      Within 14 days after the Leaving Date, the Employer shall pay {{severance}} gross as compensation for
      the loss of employment, less the deductions that the law requires. This includes any statutory severance
      pay, and is increased to that amount if it would otherwise be lower.

  reference:
    title: Reference and Documents
    text: |
      By the Leaving Date, the Employer shall give the Employee a truthful and fair written reference and the
      documents needed for tax, social security and unemployment benefit. It shall answer enquiries
      consistently with that reference. The parties shall agree how the departure is announced.

  property:
    title: Return of Property
    text: |
      By the Leaving Date, the Employee shall return all keys, devices, documents and other property of the
      Employer, hand over access to its accounts, and erase its data from private devices. The Employee may
      first remove private files.

  continuing-duties:
    title: Continuing Duties
    text: |
      The Employee shall continue to keep the Employer's trade secrets confidential. Neither party shall make
      false or disparaging statements about the other. The Employer releases the Employee from any restriction
      on competing after the Leaving Date.

      Nothing in this Agreement prevents either party from reporting wrongdoing, speaking about harassment or
      discrimination, giving evidence, or dealing with an authority.

  release:
    title: Settlement of Claims
    text: |
      Once this Agreement has been performed, all claims of either party arising from the employment and its
      ending are settled. This does not apply to accrued pension rights, claims for work accidents or
      occupational illness, liability for intentional wrongdoing, or rights that cannot lawfully be waived.

  advice:
    title: Advice and Withdrawal
    text: |
      The Employee has had time to consider this Agreement and to take independent advice. The Employee
      understands that ending employment by consent can reduce or delay unemployment benefit, and that prompt
      registration with the employment service may be required.

      The Employee may withdraw from this Agreement by notice, without giving a reason, within 14 days after
      signing or any longer period that the law provides. If the law requires a particular form, an adviser's
      certificate or an authority's approval, this Agreement takes effect only when that requirement is met.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
