title: Trade Mark Licence Agreement
description: Lets another business use your brand on named products for a royalty, under your quality control.

roles:
  licensor: Licensor
  licensee: Licensee

blanks:
  marks: Trade marks and registration numbers
  products: Licensed products
  royalty_rate: Royalty rate
  minimum_royalty: Minimum yearly royalty

clauses:
  licence:
    title: Licence
    text: |
      The Licensor grants the Licensee a non-exclusive licence to use the following trade marks: {{marks}}
      (the "**Marks**"). The licence covers making, advertising and selling these products: {{products}} (the
      "**Products**"), in {{territory}}.

      The Licensee may not grant sublicences. It may have Products made for it by a manufacturer that the
      Licensor has approved in writing.

      The Licensee shall put the Products on sale within six months after the start. If it does not, or later
      stops selling them for six months, the Licensor may terminate this Agreement by notice.

  quality:
    title: Quality Control
    text: |
      The Licensee shall use the Marks only in their registered form and in line with the Licensor's written
      brand guidelines, and shall state on packaging that they are used under licence.

      Before first use, the Licensee shall submit a sample of each Product, its packaging and its advertising.
      The Licensor shall approve it or give reasons for refusal within 14 days. Products must match the
      approved sample and comply with the law.

      The Licensor may inspect production and stock on reasonable notice, and may require that Products which
      fall short be withdrawn from sale.

  royalties:
    title: Royalties
    text: |
      The Licensee shall pay a royalty of {{royalty_rate}} of net sales, and at least {{minimum_royalty}} for
      each year of this Agreement. Net sales are the amounts invoiced for Products, less sales taxes,
      discounts and returns.

      Within 30 days after each calendar quarter, the Licensee shall report quantities and net sales, and the
      Licensor shall invoice the royalty. Any shortfall against the minimum is invoiced at the end of the
      year.

      Once a year the Licensor may have the relevant records checked by an independent accountant. If
      royalties were understated by more than five per cent, the Licensee bears the cost of the check as well
      as the arrears.

  invoices: shared

  ownership:
    title: Ownership and Defence of the Marks
    text: |
      The Licensor warrants that it owns the Marks and knows of no claim against them, and shall keep their
      registrations in force. All goodwill from their use belongs to it.

      The Licensee shall not register the Marks, or anything confusingly similar, as a trade mark, business
      name or domain name, and shall do nothing that harms their reputation.

      The Licensee shall promptly report any infringement or challenge that it learns of. The Licensor decides
      whether to take action, bears its cost and keeps what is recovered.

  claims:
    title: Third-Party Claims
    text: |
      The Licensee is responsible for the Products, shall insure against product liability, and shall
      indemnify the Licensor against claims arising from them. The Licensor shall indemnify the Licensee
      against claims that the permitted use of the Marks infringes a third party's rights.

  term:
    title: Term and Remaining Stock
    text: |
      The licence runs from {{start_date}} until {{end_date}}. The Licensee shall then stop using the Marks.
      Unless this Agreement was terminated for its breach, it may sell existing stock for a further 90 days,
      paying the royalty, after which it shall remove the Marks from what remains or destroy it.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
