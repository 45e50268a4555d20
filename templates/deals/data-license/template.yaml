# Party A is the licensor and party B the licensee.

contractType: DATA_LICENSE
displayName: Data Licence Agreement
description: Licenses a data set that holds no personal data, with terms for training models, derived data and exclusivity.
version: '1.0'
category: Licensing
isPremium: true

parameters:
  dataset: text
  fieldOfUse: text
  fees: money
  delivery: text

clauses:
  permitted-use:
    category: Licence
    description: How far the data itself may travel beyond the licensee.
    options:
      internal-only:
        description: It stays inside the licensee's business.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      display-extracts:
        description: The licensee's products may show small extracts of it.
        position: 0.5
        bias: { a: 0, b: 0.1 }
      redistribution:
        description: The licensee may also sublicense it to customers as part of its products.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  model-training:
    category: Licence
    description: Whether machine learning models may be trained on the data.
    options:
      prohibited:
        description: They may not.
        position: 0
        bias: { a: 0.6, b: -0.7 }
      internal-models:
        description: Only models for the licensee's own internal use.
        position: 0.45
        bias: { a: 0, b: 0.1 }
      commercial-models:
        description: Also models that the licensee offers to others.
        position: 1
        bias: { a: -0.7, b: 0.8 }

  derived-data:
    category: Licence
    description: Who owns analyses and other results from which the data cannot be recovered.
    options:
      licensor-owns:
        description: The licensor. The licensee may use them while the agreement lasts.
        position: 0
        bias: { a: 0.6, b: -0.7 }
      licensee-owns-internal:
        description: The licensee, but it may not sell them as a data product.
        position: 0.6
        bias: { a: 0, b: 0.2 }
      licensee-owns:
        description: The licensee, without restriction.
        position: 1
        bias: { a: -0.5, b: 0.6 }

  exclusivity:
    category: Licence
    description: Whether the licensor may license the data to others in the same field.
    optional: true
    options:
      non-exclusive:
        description: It may.
        position: 0
        bias: { a: 0.5, b: -0.2 }
      head-start:
        description: Not for the first six months.
        position: 0.45
        bias: { a: -0.3, b: 0.4 }
      field-exclusive:
        description: Not during the first term.
        position: 1
        bias: { a: -0.8, b: 0.8 }

  update-frequency:
    category: Supply
    description: How often the licensor refreshes the data.
    options:
      snapshot:
        description: Never. It is delivered once.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      quarterly:
        description: Every quarter.
        position: 0.35
        bias: { a: 0.2, b: -0.1 }
      monthly:
        description: Every month.
        position: 0.6
        bias: { a: 0, b: 0.1 }
      daily:
        description: Every business day.
        position: 1
        bias: { a: -0.5, b: 0.5 }

  data-quality:
    category: Supply
    description: What the licensor promises about the accuracy of the data.
    options:
      as-is:
        description: Nothing.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      reasonable-care:
        description: That it was compiled with reasonable care, and that reported errors will be corrected.
        position: 0.5
        bias: { a: 0, b: 0 }
      accuracy-commitment:
        description: That 98% of records match their sources, backed by a fee reduction.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  provenance-indemnity:
    category: Liability
    description: What the licensor pays if it had no right to license the data.
    options:
      warranty-only:
        description: Damages for breach of warranty, within the general cap.
        position: 0
        bias: { a: 0.5, b: -0.6 }
      capped:
        description: It defends and pays third parties' claims, up to three times the annual fees.
        position: 0.55
        bias: { a: 0, b: 0.1 }
      uncapped:
        description: It defends and pays third parties' claims, without limit.
        position: 1
        bias: { a: -0.7, b: 0.7 }

  license-term:
    category: Term
    description: How long the licensee is committed, at a fixed yearly fee, before renewals begin.
    options:
      1-year:
        description: One year.
        position: 0
        bias: { a: -0.2, b: 0.2 }
      2-years:
        description: Two years.
        position: 0.5
        bias: { a: 0.1, b: 0 }
      3-years:
        description: Three years.
        position: 1
        bias: { a: 0.3, b: -0.2 }

  post-termination:
    category: Term
    description: What the licensee may keep when the agreement ends.
    options:
      delete-all:
        description: Neither the data nor any model trained on it.
        position: 0
        bias: { a: 0.6, b: -0.7 }
      keep-models:
        description: Any models lawfully trained, and one archive copy of the data for audits.
        position: 0.6
        bias: { a: -0.1, b: 0.3 }
      keep-snapshot:
        description: Those models, and the last delivery of the data for internal use.
        position: 1
        bias: { a: -0.6, b: 0.7 }

  liability-cap:
    category: Liability
    description: The most that either party must otherwise pay for breaking the agreement.
    options:
      1x-fees:
        description: The annual fees.
        position: 0
        bias: { a: 0.3, b: -0.2 }
      2x-fees:
        description: Twice the annual fees.
        position: 1
        bias: { a: -0.3, b: 0.3 }

  dispute-resolution: shared
