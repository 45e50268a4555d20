title: Participation Agreement and Waiver
description: A participant's acceptance of the risks and rules of a sport, course or outing.

roles:
  organiser: Organiser
  participant: Participant

blanks:
  activity: Activity
  location: Place of the activity
  activity_date: Date of the activity
  specific_risks: Particular risks of the activity
  emergency_contact: Emergency contact and telephone number

clauses:
  activity:
    title: The Activity
    text: |
      The Organiser admits the Participant to the following: {{activity}} (the "**Activity**"), at
      {{location}} on {{activity_date}}. The Participant takes part voluntarily and may stop at any time.

      The Organiser shall run the Activity with reasonable care, provide competent supervision and sound
      equipment, and give a safety briefing beforehand.

  risks:
    title: Risks
    text: |
      **The Activity involves risks that reasonable care cannot remove, and that can lead to damage to
      property, serious injury or death.** They include falls, collisions, physical strain, weather and the
      conduct of other participants, and in particular: {{specific_risks}}.

      The Participant has been able to ask questions about these risks, understands them and accepts them.

  fitness:
    title: Fitness and Conduct
    text: |
      The Participant confirms that they are an adult, have the skills that the Organiser has said are needed,
      and know of no medical reason not to take part. They shall tell the person in charge beforehand of any
      condition that could affect safety.

      The Participant shall follow instructions, wear the required protective equipment, not take part under
      the influence of alcohol or drugs, and report any injury or hazard at once.

      The Organiser may exclude anyone who endangers themselves or others. It may change or stop the Activity
      for safety, and shall then refund a fair part of any fee.

  waiver:
    title: Waiver and Liability
    text: |
      So far as the law allows, the Participant waives claims against the Organiser and its staff and
      volunteers for harm that results from the risks accepted in clause {{#risks}}, or from the Participant's
      own failure to follow instructions, and for the loss of belongings left unattended.

      This waiver does not cover intent, gross negligence, death or personal injury caused by negligence, or
      any other liability that cannot lawfully be excluded.

      The Participant is liable for damage that they cause by their own fault, and is responsible for having
      suitable health and accident insurance.

  emergency:
    title: Emergencies
    text: |
      In an emergency the Organiser may give first aid, call medical help and inform this person:
      {{emergency_contact}}. The Participant bears the cost of rescue and treatment unless the Organiser is
      liable for it.

      The Participant expressly consents to the Organiser using any health information provided, only for
      safety and emergency care, and may withdraw that consent at any time. The Organiser shall erase it
      within 30 days after the Activity unless it is needed for a claim.

  general: shared
  severability: shared
  governing-law: shared
