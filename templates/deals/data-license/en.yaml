title: Data Licence Agreement
roles: { a: Licensor, b: Licensee }

blanks:
  dataset: Name or description of the data set
  fieldOfUse: Field in which the data may be used
  fees: Licence fee for a year
  delivery: Format and means of delivery

background: |
  The Licensor has compiled, or is entitled to license, the Data.

  The Licensee wishes to use the Data in its business, on the terms of this Agreement.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Annual Fees**" means the fees paid and payable for the contract year in which the first event
        giving rise to a claim occurs or, if it occurs after this Agreement ends, for the last one;
      - "**Data**" means {{dataset | the data set identified in the Order}}, with every update supplied under
        this Agreement;
      - "**Derived Data**" means analyses, scores and other results, apart from Models and their output, that
        the Licensee creates from the Data, from which the Data cannot be recovered and which are not a
        substitute for it;
      - "**Field**" means {{fieldOfUse | the line of business that the Licensee carries on at the Effective
        Date}};
      - "**Model**" means a machine learning model that has been trained or fine-tuned on the Data, including
        its weights; and
      - "**Order**" means the quotation or order form for the Data that both parties have accepted.

      The Order forms part of this Agreement, but overrides a clause only if it names that clause. Terms that
      come with the Data, a purchase order or an invoice have no effect.

  permitted-use:
    title: Grant of Licence
    text: |
      The Licensor grants the Licensee a worldwide licence, while this Agreement lasts and within the Field,
      to store, reproduce, extract, analyse and adapt the Data, to combine it with other data, and to create
      Derived Data. Contractors may do so on the Licensee's behalf, and it answers for them.
    options:
      internal-only:
        label: Internal Use
        text: |
          The Licensee shall use the Data itself only within its own business, and shall not show or supply it
          to anyone else.
      display-extracts:
        label: Extracts in Products
        text: |
          The Licensee may also show extracts of the Data to the users of its products, naming the Licensor as
          the source. The extracts must not, alone or together, amount to a substantial part of the Data, and
          the Licensee shall take reasonable steps to prevent their bulk collection.
      redistribution:
        label: Redistribution in Products
        text: |
          The Licensee may also show, distribute and sublicense the Data to its customers as part of products
          that add substantial value to it, naming the Licensor as the source. It shall bind each customer in
          writing to use the Data only internally and not to train models on it. Sublicences end when this
          Agreement does.
    closing: |
      [unless exclusivity: head-start, field-exclusive] The licence is non-exclusive.

      [if exclusivity: head-start, field-exclusive] The licence is non-exclusive except as clause
      {{#exclusivity}} provides.

      The Licensor keeps all rights in the Data, including copyright and database rights. The Licensee shall
      not sell or publish the Data as a data set in its own right, or use it unlawfully. It accepts these
      limits as a matter of contract, whether or not such rights protect the Data.

  model-training:
    title: Training of Models
    options:
      prohibited:
        label: No Training
        text: |
          The Licensee shall not use the Data to train or fine-tune a machine learning model, or let anyone
          else do so. The Licensor reserves its rights against text and data mining for that purpose.
      internal-models:
        label: Internal Models Only
        text: |
          The Licensee may train and fine-tune Models, and use them within its own business in the Field. It
          shall not give anyone else a Model, or access to one, except a contractor acting on its behalf.
      commercial-models:
        label: Commercial Models
        text: |
          The Licensee may train and fine-tune Models, use them in the Field, and offer them to others for use
          in the Field as a service or under licence. It shall not publish a Model's weights without the
          Licensor's written consent.
    closing: |
      [unless model-training: prohibited] The Licensee owns its Models and their output, subject to this
      Agreement. It shall take reasonable technical measures to prevent a Model from reproducing a substantial
      part of the Data, and may name the Data in any disclosure about training data that the law requires.

      Giving the Data to a model as input for a single task is not training, so long as neither the model nor
      its provider retains it.

  derived-data:
    title: Derived Data
    options:
      licensor-owns:
        label: Licensor Owns
        text: |
          The Licensee hereby assigns its rights in Derived Data to the Licensor, worldwide and for their full
          term, and may use Derived Data as if it were Data. The assignment does not extend to the Licensee's
          own data, software or methods, and the Licensee need not deliver anything that would reveal them.
      licensee-owns-internal:
        label: Licensee Owns, No Resale
        text: |
          The Licensee owns Derived Data, and may use it in its business and in its advice and reports to
          customers, during and after this Agreement. It shall not sell or license Derived Data as a data set
          or feed.
      licensee-owns:
        label: Licensee Owns Outright
        text: |
          The Licensee owns Derived Data, and may use, publish, sell and license it without restriction,
          during and after this Agreement.

  exclusivity:
    title: Exclusivity
    options:
      non-exclusive:
        label: Non-Exclusive
        text: |
          The Licensor may use the Data and license it to anyone, including the Licensee's competitors.
      head-start:
        label: Six Months' Head Start
        text: |
          For six months from the Effective Date, the Licensor shall not license the Data to anyone else for
          use in the Field.
      field-exclusive:
        label: Exclusive in the Field
        text: |
          During the first term under clause {{#license-term}}, the Licensor shall not license the Data to
          anyone else for use in the Field.
    closing: |
      [unless exclusivity: non-exclusive] This does not restrict the Licensor's own use of the Data, or a
      licence that it disclosed to the Licensee before the Effective Date. The restriction applies only so far
      as competition law allows, and ends if an undisputed fee is more than 30 days overdue.

  update-frequency:
    title: Delivery and Updates
    text: |
      Within ten business days after the Effective Date, the Licensor shall deliver the Data, with a
      description of its fields and sources, as follows: {{delivery | by secure download, in a structured,
      commonly used and machine-readable format}}.
    options:
      snapshot:
        label: Single Delivery
        text: |
          The Licensor need not update the Data, apart from any correction that this Agreement requires.
      quarterly:
        label: Quarterly Updates
        text: |
          The Licensor shall deliver an update within 15 days after the end of each calendar quarter.
      monthly:
        label: Monthly Updates
        text: |
          The Licensor shall deliver an update within ten days after the end of each calendar month.
      daily:
        label: Daily Updates
        text: |
          The Licensor shall deliver an update on each business day.
    closing: |
      [unless update-frequency: snapshot] The Licensor shall give 60 days' notice of a change to the format,
      and shall not materially reduce the coverage of the Data.

      The Licensor may by notice withdraw records that it reasonably believes it cannot lawfully supply. The
      Licensee shall delete them within 30 days, and the fees are reduced in proportion if the withdrawal is
      material.

  data-quality:
    title: Quality of the Data
    options:
      as-is:
        label: As Is
        text: |
          The Data is supplied as it is. The Licensor does not warrant that it is accurate, complete or
          current.
      reasonable-care:
        label: Reasonable Care
        text: |
          The Licensor warrants that it compiles the Data with reasonable skill and care and that the Data
          materially matches its description. It shall correct a material error within 30 days after the
          Licensee reports it.
      accuracy-commitment:
        label: 98% Accuracy
        text: |
          The Licensor warrants that the Data materially matches its description, and that at least 98% of the
          records in each delivery are complete and faithful to their sources, measured on a representative
          random sample.

          It shall correct a shortfall within ten business days after the Licensee shows one. If it does not,
          the fees are reduced by 20% until it does, and after 60 days the Licensee may terminate this
          Agreement by notice as for a breach.
    closing: |
      **So far as the law allows, the Licensor gives no warranty that this Agreement does not state, and all
      implied warranties and conditions, including those of merchantability, satisfactory quality and fitness
      for a particular purpose, are excluded.** The Licensee is responsible for the decisions that it bases on
      the Data.

  safeguards:
    title: Personal Data and Security
    text: |
      The Licensor warrants that the Data contains no information about an identified or identifiable
      individual. The Licensee shall not try to identify anyone from it. A party that finds such information
      shall tell the other promptly, and both shall stop using it until they have agreed terms that comply
      with data protection law.

      The Licensee shall protect the Data as carefully as its own valuable data, and with at least reasonable
      care, and shall tell the Licensor without undue delay of any unauthorised access to it.

      The Licensee shall keep records of its use of the Data. Once a year, on 30 days' notice and at its own
      cost, the Licensor may have an independent auditor check them in confidence.

  fees:
    title: Fees and Payment
    text: |
      The Licensee shall pay {{fees | the licence fee stated in the Order}} for each year of this Agreement.
      The Licensor invoices yearly in advance, and each invoice is due 30 days after receipt. Fees exclude
      value added, sales and similar taxes, which the Licensee shall pay where they are properly charged.

      The fee is fixed for the first term. The Licensor may change it for a renewal by notice given at least
      90 days beforehand.

      [if CALIFORNIA] An overdue amount bears simple interest at 10% a year or, if lower, the highest lawful
      rate.

      [if ENGLAND_WALES] An overdue amount bears interest under the Late Payment of Commercial Debts
      (Interest) Act 1998.

      [if SPAIN] An overdue amount bears interest under Law 3/2004 on combating late payment in commercial
      transactions.

  provenance-indemnity:
    title: Provenance and Indemnities
    text: |
      The Licensor warrants that it obtained the Data lawfully, without breaching a contract, an access
      restriction or a reservation of rights, and that it is entitled to grant the rights in this Agreement. A
      "**Provenance Claim**" is a third party's claim that the Data, used as this Agreement allows, infringes
      its rights or was obtained unlawfully.
    options:
      warranty-only:
        label: Warranty Without Indemnity
        text: |
          The Licensor need not defend a Provenance Claim. The Licensee may recover damages for breach of that
          warranty, subject to clause {{#liability-cap}}.
      capped:
        label: Indemnity up to a Limit
        text: |
          The Licensor shall indemnify the Licensee against Provenance Claims, up to a total of three times
          the Annual Fees.
      uncapped:
        label: Indemnity Without Limit
        text: |
          The Licensor shall indemnify the Licensee against Provenance Claims, without limit of amount.
    closing: |
      The Licensee shall indemnify the Licensor against any third party's claim that results from use of the
      Data in breach of this Agreement.

      To indemnify is to defend the claim and pay the resulting damages, settlements and reasonable legal
      costs. The indemnified party shall give prompt notice, let the other conduct the defence, and cooperate
      at the other's cost. A settlement that admits its fault or binds it needs its consent.

  mutual-confidentiality: shared

  liability-cap:
    title: Limitation of Liability
    text: |
      Neither party is liable for indirect or consequential loss, or for loss of profit, revenue or goodwill.
    options:
      1x-fees:
        label: Cap of the Annual Fees
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the Annual Fees.
      2x-fees:
        label: Cap of Twice the Annual Fees
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to twice the Annual Fees.
    closing: |
      This clause does not apply to an indemnity in clause {{#provenance-indemnity}}, or to deliberate use or
      disclosure of the Data or Confidential Information in breach of this Agreement.

  unlimited-liabilities: shared

  license-term:
    title: Term and Termination
    options:
      1-year:
        label: 1 Year
        text: |
          The first term is one year from the Effective Date.
      2-years:
        label: 2 Years
        text: |
          The first term is two years from the Effective Date.
      3-years:
        label: 3 Years
        text: |
          The first term is three years from the Effective Date.
    closing: |
      This Agreement then renews for a year at a time, unless either party declines by notice at least 60 days
      before it would renew.

      A party may terminate this Agreement by notice if the other materially breaches it and has not cured the
      breach 30 days after a notice describing it. If the Licensee does so, the Licensor shall refund the fees
      prepaid for the time after termination.

  post-termination:
    title: After Termination
    options:
      delete-all:
        label: Delete Everything
        text: |
          Within 30 days after this Agreement ends, the Licensee shall stop using and delete the Data.

          [unless model-training: prohibited] Within 90 days after it ends, the Licensee shall stop using and
          delete every Model, or return it to a state that owes nothing to the Data, and have everyone to whom
          it supplied a Model do the same.
      keep-models:
        label: Keep an Archive and Any Models
        text: |
          Within 30 days after this Agreement ends, the Licensee shall stop using and delete the Data, apart
          from one restricted archive copy kept solely for audits and legal claims.
      keep-snapshot:
        label: Keep the Last Delivery
        text: |
          After this Agreement ends, the Licensee may keep the Data as last delivered and use it internally
          within the Field, without further fee, for the full term of the rights in it. It shall not show or
          supply that Data to others or train on it. If the Licensor terminated for the Licensee's breach, the
          Licensee shall instead delete the Data within 30 days.
    closing: |
      [unless model-training: prohibited] [unless post-termination: delete-all] The Licensee may continue to
      use, as clause {{#model-training}} allows, the Models that it trained in compliance with this Agreement
      before it ended. It shall not train them further on the Data.

      [if derived-data: licensor-owns] This clause applies to Derived Data as it does to the Data.

      [unless derived-data: licensor-owns] This clause does not require the Licensee to delete Derived Data.

      The Licensee may keep what the law obliges it to keep, and shall certify its deletions on request. The
      restrictions in this Agreement continue to apply to whatever it keeps.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
