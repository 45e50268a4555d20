title: Remote Work Agreement
description: Adds working from home to an existing employment contract.

roles:
  employer: Employer
  employee: Employee

blanks:
  contract_date: Date of the employment contract
  remote_address: Address of the remote workplace
  remote_days: Days of remote work
  core_hours: Hours when the employee is reachable
  equipment: Equipment provided
  monthly_allowance: Monthly allowance for costs

clauses:
  arrangement:
    title: The Arrangement
    text: |
      This Agreement supplements the employment contract dated {{contract_date}}, whose other terms are
      unchanged. Remote work is voluntary for both parties.

      From {{start_date}}, the Employee may work at {{remote_address}} on these days: {{remote_days}}. On
      other days the Employee works at the Employer's premises. The Employer may require attendance for
      meetings or training on three working days' notice.

      Working from another address for more than two weeks, or from another country for any time, needs the
      Employer's prior written consent, because it can affect tax, insurance and social security.

  hours:
    title: Working Time and Availability
    text: |
      The agreed working time, breaks and rest periods apply unchanged. The Employee shall record the hours
      worked and be reachable at these times: {{core_hours}}. Overtime needs prior approval.

      Outside working time the Employee may disconnect, and shall suffer no disadvantage for not answering.
      Sickness and holiday are reported in the usual way.

  equipment:
    title: Equipment and Costs
    text: |
      The Employer shall provide, insure and maintain the following, which remains its property:
      {{equipment}}. The Employee shall treat it with care, not let others use it, and report faults or loss
      promptly. Time lost to a technical failure that the Employee did not cause counts as working time.

      The Employer shall pay {{monthly_allowance}} a month towards electricity, heating and internet access,
      and reimburse any further costs that the law requires it to bear.

  safety:
    title: Health and Safety
    text: |
      The Employer shall assess the risks of the remote workplace with the Employee's help and give guidance
      on setting it up. The Employee shall follow that guidance, report any work accident at once, and check
      that their tenancy and home insurance allow the work.

      The Employer may visit the remote workplace only to check safety or service equipment, by appointment
      and with the Employee's consent.

  security:
    title: Information Security
    text: |
      The Employee shall:
      - use only approved devices, accounts and connections for work, and install updates promptly;
      - keep screens, calls and papers from other people, including members of the household;
      - lock documents away, and return them to the Employer for destruction; and
      - report any suspected loss of data or unauthorised access immediately.

  equal-treatment:
    title: Privacy and Equal Treatment
    text: |
      The Employer shall not monitor the Employee covertly or by continuous camera or keystroke recording. Any
      other monitoring must be lawful, proportionate and explained in advance.

      The Employee has the same workload, pay, training, prospects and access to staff representatives as
      comparable colleagues on the premises.

  ending:
    title: Ending the Arrangement
    text: |
      Either party may end remote work on {{notice_days}} days' notice. The Employer shall give its reasons
      and take the Employee's circumstances into account. It may suspend the arrangement immediately if there
      is a serious risk to safety or data.

      The Employee then returns to the Employer's premises and gives back the equipment, and the allowance
      stops. Ending remote work does not end the employment and is not a ground for dismissal.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
