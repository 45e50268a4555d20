# The frame around a customer's own paper. The customer's clauses come before those of the frame, and the
# customer's name for the paper replaces the type, the name and the title given here.

contractType: OWN_PAPER
displayName: Own Paper
description: A contract whose clauses a customer wrote.
version: '1.0'
category: Own paper
