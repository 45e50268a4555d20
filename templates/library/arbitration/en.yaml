title: Arbitration Agreement
description: Refers present and future disputes between two businesses to one arbitrator in place of the courts.

roles:
  first_party: First Party
  second_party: Second Party

blanks:
  relationship: Contract or legal relationship covered
  appointing_authority: Institution that appoints the arbitrator
  seat: Seat of the arbitration (city and country)
  arbitration_language: Language of the arbitration
  rules: Arbitration rules
  award_days: Days from appointment to the award

clauses:
  submission:
    title: Submission to Arbitration
    text: |
      All present and future disputes arising from or connected with the following, including its formation,
      validity and termination and any non-contractual claim, shall be finally decided by arbitration:
      {{relationship}}.

      **The parties give up the right to have those disputes decided by a court or jury.** Each acts in the
      course of a business. This Agreement replaces any earlier choice of forum for those disputes, and stands
      even if the underlying contract is invalid or has ended.

  commencement:
    title: Starting the Arbitration
    text: |
      A party shall first describe its claim in a notice and allow 15 days for a settlement, unless a
      limitation period would expire meanwhile. It may then begin the arbitration by sending a request that
      states the facts and the relief sought. The other party shall answer, with any counterclaim, within 21
      days.

  arbitrator:
    title: The Arbitrator
    text: |
      There shall be one arbitrator, who must be a natural person, impartial and independent, and shall
      disclose anything that could raise doubt about this. If the parties have not agreed on the arbitrator
      within 21 days after the request, the appointment shall be made by {{appointing_authority}} or, if it
      does not act, by the competent court at the seat.

      A challenge must be made within 15 days after its ground becomes known, and is decided by the same body.
      A replacement is appointed in the same way. The arbitrator may rule on their own jurisdiction.

  procedure:
    title: Seat and Procedure
    text: |
      The seat of the arbitration is {{seat}}, and its language is {{arbitration_language}}. These rules apply
      so far as this Agreement does not provide otherwise: {{rules}}. Where they are silent, the arbitrator
      decides the procedure.

      The arbitrator shall treat the parties equally and give each a fair opportunity to present its case and
      answer the other's. Documents may be exchanged electronically. The case is decided on documents unless a
      party asks for a hearing or the arbitrator orders one, which may be held by video.

      If a party that was duly notified does not take part, the arbitrator may proceed on the available
      evidence, without treating its absence as an admission.

      The arbitrator may use software, including artificial intelligence, as an aid after telling the parties,
      but shall personally assess the evidence and make the decision.

  interim:
    title: Urgent Measures
    text: |
      The arbitrator may order interim measures. A party may also ask a competent court for urgent relief
      without waiving this Agreement.

  award:
    title: The Award
    text: |
      The arbitrator shall make a written, reasoned and signed award, and shall aim to do so within
      {{award_days}} days after appointment. The arbitrator may extend that time for good reason, and lateness
      does not invalidate the award.

      The award is final and binding, shall be carried out without delay, and may be enforced in any competent
      court. The parties waive any appeal on the merits so far as the law allows. Within 30 days either may
      ask for a clerical error to be corrected or an omitted claim to be decided.

  costs:
    title: Costs
    text: |
      The parties shall advance the costs in equal shares, and either may pay a share that the other fails to.
      The award shall allocate those costs and the parties' reasonable legal costs, as a rule according to the
      outcome.

  privacy:
    title: Confidentiality
    text: |
      The arbitration, the evidence and the award are confidential, except so far as disclosure is required by
      law, made to advisers or insurers, or needed to enforce or challenge the award.

  applicable-law:
    title: Applicable Law
    text: |
      The arbitrator shall decide the merits under the law of {{governing_law}}. This Agreement itself is
      governed by the law of the seat, whose courts support and supervise the arbitration.

  notices: shared
  general: shared
  severability: shared
