title: Parental Consent
description: Permission for a child to join a trip, camp or course, with emergency and collection arrangements.

roles:
  organiser: Organiser
  parent: Parent or Guardian

blanks:
  child_name: Name of the child
  child_birth_date: Date of birth of the child
  activity: Activity, place, transport and accommodation
  excluded_activities: Activities not permitted, if any
  collectors: Other people who may collect the child
  health_information: Health, allergies, diet and medication
  emergency_contact: Emergency contacts and telephone numbers

clauses:
  consent:
    title: Consent
    text: |
      The Parent or Guardian permits {{child_name}}, born on {{child_birth_date}} (the "**Child**"), to take
      part in the following from {{start_date}} until {{end_date}}: {{activity}} (the "**Activity**").

      The Parent or Guardian confirms that they have parental responsibility for the Child, and that anyone
      else whose consent is needed agrees. These activities are not permitted: {{excluded_activities}}.

  supervision:
    title: Supervision
    text: |
      From the Child's arrival until collection, the Organiser shall supervise the Child as their age
      requires, through suitable adults who have passed any checks that the law prescribes. It shall hold
      liability insurance, and tell the Parent or Guardian beforehand of any material change to the programme.

      The Child may be released only to the Parent or Guardian or to: {{collectors}}. This Agreement does not
      limit the Organiser's liability or waive any right of the Child.

  health:
    title: Health and Emergencies
    text: |
      The Organiser needs to know the following about the Child's health, allergies, diet and medication:
      {{health_information}}. The Parent or Guardian shall report any change, and keep the Child at home if
      they have an infectious illness. The Organiser shall give medication only on written instructions.

      If the Child is ill or injured, the Organiser may give first aid and shall at once call:
      {{emergency_contact}}. If nobody can be reached in time, it may arrange the treatment that a doctor
      considers urgently necessary.

  conduct:
    title: Conduct
    text: |
      The Parent or Guardian shall explain to the Child that the supervisors' instructions must be followed.
      If the Child is too ill to continue, or seriously or repeatedly endangers anyone, the Parent or Guardian
      shall collect the Child promptly at their own cost. The Organiser shall supervise the Child until then.

  privacy:
    title: Personal Data and Withdrawal
    text: |
      The Parent or Guardian expressly consents to the Organiser using the information in this Agreement,
      including health information, to run the Activity safely, and sharing it with supervisors and medical
      staff who need it. The Organiser shall erase the health information within 30 days after the Activity
      unless it is needed for a claim. Publishing pictures of the Child needs separate consent.

      The Parent or Guardian may withdraw any consent for the future by telling the Organiser, may ask for
      access to the data or for its correction or erasure, and may complain to a data protection authority.

  general: shared
  severability: shared
  governing-law: shared
