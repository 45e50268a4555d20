import { defineSearchAttributeKey } from '@temporalio/common';

/** What operators can search by in the Temporal UI, beside the workflow's type, which is its kind. */
export const SEARCH_ATTRIBUTES = {
  account: defineSearchAttributeKey('PactaAccount', 'KEYWORD'),
  phase: defineSearchAttributeKey('PactaPhase', 'KEYWORD'),
  dueAt: defineSearchAttributeKey('PactaDueAt', 'DATETIME'),
} as const;
