title: Internship Agreement
description: Sets the learning goals, supervision and allowance for a fixed-term internship.

roles:
  host: Host
  intern: Intern

blanks:
  field: Department or field
  workplace: Place of the internship
  learning_goals: Learning goals and main activities
  supervisor: Supervisor
  weekly_hours: Hours per week
  leave_days: Days of leave during the internship
  monthly_allowance: Gross monthly allowance

clauses:
  placement:
    title: The Internship
    text: |
      The Host takes on the Intern from {{start_date}} until {{end_date}} in the following field: {{field}}.
      The usual place of attendance is {{workplace}}.

      The internship serves to give the Intern practical knowledge and experience. The Intern does not fill a
      regular position, and neither party promises later employment. If the law treats the internship as
      employment, the Intern has all the rights that follow.

      If a school or university requires its own agreement for the internship, the parties shall sign that
      too, and it prevails over this one.

  learning:
    title: Learning Goals and Supervision
    text: |
      The learning goals are: {{learning_goals}}. The Host shall assign tasks that serve them.

      The supervisor is {{supervisor}}, who shall agree a plan with the Intern in the first week, meet the
      Intern at least every two weeks, and give feedback halfway through and at the end.

  attendance:
    title: Attendance and Leave
    text: |
      The Intern attends for {{weekly_hours}} hours a week, on days and at times agreed with the supervisor,
      and is not required to work overtime or at night. The Host shall allow time off for compulsory classes
      and examinations.

      The Intern has {{leave_days}} days of leave during the internship, or more if the law requires. An
      Intern who is ill or otherwise unable to attend shall tell the supervisor on the first day.

  allowance:
    title: Allowance
    text: |
      The Host shall pay a gross allowance of {{monthly_allowance}} at the end of each month, in proportion
      for part of a month, or any higher minimum that the law sets. It shall make the required deductions and
      reimburse approved expenses against receipts.

  host-duties:
    title: Safety and Insurance
    text: |
      The Host shall provide a safe place to work, the necessary equipment, and instruction in safety before
      work begins. It shall protect the Intern from harassment and discrimination as it does its staff, make
      any required registration, and ensure that the Intern is insured against accidents and liability arising
      from the internship.

  intern-duties:
    title: Duties of the Intern
    text: |
      The Intern shall carry out tasks carefully, follow reasonable instructions and workplace rules, and
      return the Host's property at the end.

      During and after the internship, the Intern shall keep the Host's confidential information and personal
      data secret. This does not prevent a legally protected report of wrongdoing. The Intern may describe the
      internship in an academic report, after giving the Host 14 days to ask for confidential details to be
      removed.

      The Host may use in its business what the Intern creates in carrying out assigned tasks, subject to any
      remuneration that the law requires. A thesis or academic report remains the Intern's.

  ending:
    title: End and Certificate
    text: |
      The internship ends on the agreed date without notice. Either party may end it earlier on
      {{notice_days}} days' notice where the law allows, or immediately for serious cause.

      Within 14 days after the end, the Host shall issue a certificate stating the dates, the activities and
      the skills acquired and, if the Intern asks, an assessment.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
