title: Employment Contract
description: A permanent contract for a full-time or part-time employee.

roles:
  employer: Employer
  employee: Employee

blanks:
  job_title: Job title
  duties: Main duties
  workplace: Place of work
  probation_end_date: End of probation
  weekly_hours: Hours per week
  schedule: Working days and times
  monthly_salary: Gross monthly salary
  benefits: Other pay and benefits, if any
  holiday_days: Working days of holiday per year
  collective_agreement: Collective agreement, if any

clauses:
  position:
    title: Position
    text: |
      The Employer employs the Employee as {{job_title}} from {{start_date}}, for an indefinite period. The
      main duties are: {{duties}}. The Employer may assign other reasonable duties that match the Employee's
      skills and standing, without reducing pay.

      The usual place of work is {{workplace}}. The Employee shall make the business trips that the position
      reasonably requires.

  probation:
    title: Probation
    text: |
      The probationary period ends on {{probation_end_date}}, or earlier if the law sets a shorter maximum.
      During it, either party may end the employment on the shortest notice that the law allows.

  hours:
    title: Working Time
    text: |
      Normal working time is {{weekly_hours}} hours a week, excluding breaks, arranged as follows:
      {{schedule}}. Overtime must be requested or approved by the Employer, stay within legal limits, and be
      compensated by pay or time off with any premium that is due.

  pay:
    title: Pay
    text: |
      The gross salary is {{monthly_salary}} a month, paid by bank transfer by the last working day of the
      month, with a payslip. The Employee also receives any statutory supplements and the following:
      {{benefits}}.

      The Employer shall withhold tax and contributions, register the Employee with the competent social
      security and pension institutions, and reimburse necessary business expenses against receipts.

  leave:
    title: Holiday and Sickness
    text: |
      The Employee has {{holiday_days}} working days of paid holiday each year in addition to public holidays,
      in proportion for part of a year, and never less than the legal minimum. Dates are agreed in advance
      with regard to both parties' needs.

      An Employee who cannot work shall tell the Employer as early as possible on the first day, and provide a
      medical certificate where the law allows one to be required. Sick pay and family leave follow the law.

  conduct:
    title: Duties of Both Parties
    text: |
      The Employee shall work carefully, follow lawful instructions and safety rules, and not compete with the
      Employer during the employment. Other work is allowed if it creates no conflict of interest and respects
      the limits on working time.

      The Employer shall provide a safe workplace, the necessary equipment and any required training at its
      own cost, and shall tell the Employee how it processes their personal data.

  secrecy:
    title: Confidentiality and Work Results
    text: |
      During and after the employment, the Employee shall keep the Employer's trade secrets and confidential
      customer information secret. This does not prevent a legally protected report of wrongdoing, or
      discussion of the Employee's own pay and conditions.

      Rights in work created in the course of the Employee's duties belong to the Employer so far as the law
      allows. Statutory rights of employee inventors and authors are unaffected.

  termination:
    title: Termination
    text: |
      After probation, either party may end the employment on {{notice_days}} days' written notice, or on the
      notice that the law prescribes where that must prevail. A dismissal must have the grounds and follow the
      procedure that the law requires. The right to terminate immediately for serious cause is unaffected.

      On leaving, the Employee shall return the Employer's property. The Employer shall pay all sums due,
      including for untaken holiday, and provide a certificate of employment.

  collective-terms:
    title: Collective Terms
    text: |
      The following collective agreement applies: {{collective_agreement}}. Where it or the law is more
      favourable to the Employee, it prevails over this Agreement.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
