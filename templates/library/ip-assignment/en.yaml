title: Intellectual Property Assignment
description: Transfers the rights in existing code, designs, texts or inventions to a new owner.

roles:
  assignor: Assignor
  assignee: Assignee

blanks:
  works: Works, inventions and registrations assigned
  price: Price
  payment_date: Payment date
  exceptions: Third-party materials and existing licences, if any

clauses:
  works:
    title: The Works
    text: |
      This Agreement concerns the following, with all their drafts, source files and documentation: {{works}}
      (the "**Works**").

  assignment:
    title: Assignment
    text: |
      With effect from payment of the price, the Assignor assigns to the Assignee all intellectual property
      rights in the Works, worldwide and for their whole term, including renewals. The Assignee accepts the
      assignment. It includes:
      - copyright and database rights, with the rights to reproduce, adapt, translate, distribute, rent,
        perform and communicate the Works to the public in any medium;
      - rights in designs, inventions, trade marks and know-how, with all registrations and the right to apply
        for them and claim priority; and
      - the right to take action over past infringements and keep what is recovered.

      So far as a right cannot be assigned, the Assignor grants an exclusive, irrevocable, transferable
      licence of the same scope, with the right to sublicense. The Assignee is not obliged to exploit the
      Works.

  moral-rights:
    title: Moral Rights
    text: |
      So far as the law allows, the Assignor agrees that the Works may be altered, combined with others and
      published without naming the author, and shall obtain the same agreement from any other author. The
      right to object to a distortion that harms an author's reputation is unaffected.

  price:
    title: Price
    text: |
      The price is {{price}}, plus value added tax where due, payable by {{payment_date}}. It covers every
      form of use named in clause {{#assignment}}. No royalty is owed, except any further remuneration that
      mandatory law gives an author or inventor.

  handover:
    title: Handover and Further Steps
    text: |
      Within seven days after payment, the Assignor shall hand over the Works in editable form, with the
      certificates, accounts and credentials that belong to them. It shall then stop using the Works and keep
      their unpublished parts secret. It remains free to use its general skills and experience.

      On request and at the Assignee's cost, the Assignor shall sign the documents and give the help
      reasonably needed to record, obtain or enforce the rights. The Assignee pays the fees for recording the
      transfer and all later renewals.

  warranties:
    title: Warranties
    text: |
      The following third-party materials and existing licences are disclosed: {{exceptions}}. Subject to
      these, the Assignor warrants that:
      - it is the sole owner of the rights, and has acquired those of every employee or contractor who
        contributed;
      - it has not assigned, licensed or pledged them to anyone else;
      - the Works were not copied from another's work and, to the best of its knowledge, infringe nobody's
        rights; and
      - no claim about the Works is pending or threatened, and all registration fees due have been paid.

      The Assignor shall compensate the Assignee for loss and reasonable legal costs caused by a breach of
      these warranties. The Assignee shall report a third party's claim promptly and consult the Assignor
      before settling it.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
