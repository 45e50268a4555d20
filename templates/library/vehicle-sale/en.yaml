title: Used Vehicle Sale Agreement
description: Records the sale of a used car, van or motorcycle, its condition and its handover.

roles:
  seller: Seller
  buyer: Buyer

blanks:
  vehicle: Make, model and year
  vin: Vehicle identification number
  registration: Registration number
  mileage: Odometer reading, with unit
  accessories: Keys and accessories included
  price: Price
  known_defects: Known defects, accidents and modifications
  handover_date: Date of handover
  handover_place: Place of handover

clauses:
  vehicle:
    title: The Vehicle
    text: |
      The Seller sells to the Buyer the following used vehicle: {{vehicle}} (the "**Vehicle**"). Its
      identification number is {{vin}}, its registration number is {{registration}}, and its odometer shows
      {{mileage}}.

      The sale includes these keys and accessories: {{accessories}}.

  price:
    title: Price and Ownership
    text: |
      The price is {{price}}, including any tax. The Buyer shall pay it by bank transfer so that it arrives no
      later than the handover. The Seller need not hand over the Vehicle before then, and shall give a
      receipt. Ownership passes when the price is paid in full and the Vehicle is handed over.

  statements:
    title: Statements of the Seller
    text: |
      The Seller warrants that it owns the Vehicle, and that the Vehicle is free from any loan, lease, pledge
      or other third-party right.

      The Seller discloses the following defects, accident damage and modifications: {{known_defects}}. It
      states that, apart from these and to the best of its knowledge:
      - the odometer shows the true distance travelled;
      - the Vehicle has had no serious accident, flood or fire damage, and has never been written off;
      - it has no defect that makes it unsafe, and no outstanding safety recall; and
      - it has not been used as a taxi, hire car or driving school vehicle.

  condition:
    title: Condition
    text: |
      The Buyer has had the opportunity to inspect and test-drive the Vehicle and to have it examined by a
      mechanic. It is sold in its present condition, with the wear usual for its age and mileage, and the
      Seller is not liable for defects.

      That exclusion does not apply to clause {{#statements}}, to a defect that the Seller concealed, to
      intent or gross negligence, or to death or personal injury. If the Seller acts as a business and the
      Buyer is a consumer, the Buyer keeps all statutory rights. Any transferable manufacturer's warranty
      passes to the Buyer.

  handover:
    title: Handover
    text: |
      The Seller shall hand over the Vehicle on {{handover_date}} at {{handover_place}}, in the condition in
      which it was inspected, with its registration papers, latest roadworthiness certificate and available
      service records. It shall first disconnect its own accounts from the Vehicle.

      The parties shall record the time and the odometer reading in writing. Risk passes to the Buyer at that
      time.

      If a party fails to pay, hand over or collect within seven days after a reminder, the other may cancel
      the sale, and any payment made shall be returned.

  registration:
    title: Registration, Insurance and Fines
    text: |
      The Buyer shall insure the Vehicle from the handover, and register the change of owner at its own cost
      within seven days or any shorter period that the law sets. The Seller shall sign the necessary forms,
      and may report the sale to the authorities and its insurer.

      Taxes, tolls and fines are borne by the Seller for the time before the handover and by the Buyer for the
      time after it.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
