// Written from the routes' declarations by `node scripts/testing/refresh-api.js`. Do not edit.
// biome-ignore-all format: a test compares this file with what that command writes.

import type { CallOptions, Download } from '../call.js';

export type WebhookEventName =
  | 'negotiation.pending'
  | 'negotiation.agreed'
  | 'negotiation.failed'
  | 'negotiation.suggested'
  | 'negotiation.counter'
  | 'document.created'
  | 'document.signed'
  | 'document.completed'
  | 'document.verified'
  | 'document.declined'
  | 'document.voided'
  | 'document.expired'
  | 'contract.created'
  | 'contract.signed'
  | 'contract.completed'
  | 'contract.deleted'
  | 'contract.declined'
  | 'contract.voided'
  | 'contract.expired'
  | 'session.started'
  | 'session.turn'
  | 'session.ended'
  | 'dispute_opened'
  | 'evidence_added'
  | 'evidence_file_uploaded'
  | 'mediator_assigned'
  | 'mediation_session_opened'
  | 'mediation_session_settled'
  | 'mediation_session_failed'
  | 'model_ruling_proposed'
  | 'model_ruling_appealed'
  | 'escalated_to_arbitration'
  | 'arbitrator_assigned'
  | 'neutral_unavailable'
  | 'neutral_withdrawn'
  | 'reminder_sent'
  | 'vote_cast'
  | 'deadline_extended'
  | 'dispute_resolved'
  | 'dispute_timeout'
  | 'award_sealed'
  | 'initiated_contract'
  | 'deposited_fund'
  | 'released_fund'
  | 'auto_released'
  | 'escrow_disputed'
  | 'escrow_resolved'
  | 'escrow_milestone_added'
  | 'escrow_milestone_approved'
  | 'escrow_milestone_released'
  | 'account_credited'
  | 'account_debited'
  | 'payout_made'
  | 'contract_initialized'
  | 'timeout_updated'
  | 'cfg_upd'
  | 'contract_paused'
  | 'contract_unpaused'
  | 'suspicious_activity_reported'
  | 'circuit_breaker_reset'
  | 'rate_limit_updated'
  | 'mediator_added'
  | 'mediator_removed'
  | 'arbitrator_added'
  | 'arbitrator_removed'
  | 'moderator_added'
  | 'moderator_removed';

export type ListTemplatesReply = {
  templates: Array<{
    contractType: string;
    displayName: string;
    description: string;
    version: string;
    jurisdictions: Array<string>;
    languages: Array<string>;
    category: string;
    isPremium: boolean;
    clauseCount: number;
    clauses: Array<{
      clauseId: string;
      title: string;
      category: string;
      order: number;
      plainDescription: string;
      isRequired: boolean;
    }>;
  }>;
};

export type Template = {
  contractType: string;
  displayName: string;
  description: string;
  version: string;
  jurisdictions: Array<string>;
  languages: Array<string>;
  category: string;
  isPremium: boolean;
  clauses: Array<{
    clauseId: string;
    title: string;
    category: string;
    order: number;
    plainDescription: string;
    isRequired: boolean;
    options: Array<{
      code: string;
      label: string;
      order: number;
      plainDescription: string;
      biasPartyA: number;
      biasPartyB: number;
      unavailableUnder: Array<string>;
    }>;
  }>;
  parameters: Array<{
    name: string;
    label: string;
    type: 'text' | 'date' | 'money';
  }>;
};

export type CreateTemplateReply = {
  contractType: string;
};

export type Playbook = {
  playbook: {
    id: string;
    name: string;
    contractType: string;
    governingLaw: 'CALIFORNIA' | 'ENGLAND_WALES' | 'SPAIN';
    contractLanguage: 'en' | 'es';
    isDefault: boolean;
    createdAt: string;
    updatedAt: string;
    customerId: string;
    isActive: boolean;
    metadata?: unknown;
    walkAway: number;
    private: boolean;
    entries: Array<{
      id: string;
      playbookId: string;
      clauseId: string;
      preferredOptionId: string;
      priority: number;
      flexibility: number;
      isRedLine: boolean;
      acceptableOptions: Array<string>;
      notes: string | null;
      weight?: number;
      values?: Record<string, number>;
    }>;
  };
};

export type ListPlaybooksReply = {
  playbooks: Array<{
    id: string;
    name: string;
    contractType: string;
    governingLaw: 'CALIFORNIA' | 'ENGLAND_WALES' | 'SPAIN';
    contractLanguage: 'en' | 'es';
    isDefault: boolean;
    createdAt: string;
    updatedAt: string;
    entryCount: number;
  }>;
};

export type DeletePlaybookReply = {
  success: boolean;
};

export type InitiateNegotiationReply = {
  agentDealRoomId: string;
  negotiationToken: string;
  status: string;
  contractType: string;
  governingLaw: string;
  dealName: string;
  createdAt: string;
  expiresAt: string;
};

export type PreviewNegotiationReply = {
  id: string;
  dealRoomId: string | null;
  status: string;
  contractType: string;
  governingLaw: string;
  contractLanguage: string;
  dealName: string;
  initiatorCompany: string;
  respondentCompany: string | null;
  failureReason: string | null;
  envelopeId: string | null;
  resolvedAt: string | null;
  createdAt: string;
  expiresAt: string;
  parameters: Record<string, string>;
  sign: boolean;
  roundSeconds: number | null;
  template: {
    contractType: string;
    displayName: string;
    description: string;
    version: string;
    jurisdictions: Array<string>;
    languages: Array<string>;
    category: string;
    isPremium: boolean;
    clauses: Array<{
      clauseId: string;
      title: string;
      category: string;
      order: number;
      plainDescription: string;
      isRequired: boolean;
      options: Array<{
        code: string;
        label: string;
        order: number;
        plainDescription: string;
        biasPartyA: number;
        biasPartyB: number;
        unavailableUnder: Array<string>;
      }>;
    }>;
    parameters: Array<{
      name: string;
      label: string;
      type: 'text' | 'date' | 'money';
    }>;
  };
};

export type JoinNegotiationReply = {
  status: string;
  agentDealRoomId: string;
  dealRoomId: string | null;
  failureReason: string | null;
  envelopeId: string | null;
  /** While the deal is SUGGESTED */
  round?: {
    roundNumber: number;
    expiresAt: string;
    acceptedBy: Array<string>;
    proposedBy: string | null;
    proposals: Array<{
      id: string;
      clauseId: string;
      optionCode: string;
      rationale: string | null;
      status: 'PENDING';
      /** False where the other side’s playbook ruled the proposal out */
      applied: boolean;
    }>;
  };
  clauses?: Array<{
    clauseId: string;
    clauseTitle: string;
    title: string;
    category: string;
    status: string;
    agreedOptionId: string;
    agreedOptionLabel: string;
    /** From 0 to 100. Null where the other side’s playbook is private */
    satisfactionInitiator: number | null;
    /** From 0 to 100. Null where the other side’s playbook is private */
    satisfactionRespondent: number | null;
    satisfaction: {
      /** From 0 to 100. Null where the other side’s playbook is private */
      initiator: number | null;
      /** From 0 to 100. Null where the other side’s playbook is private */
      respondent: number | null;
      reasoning: string;
    };
    reasoning: string;
  }>;
  overallSatisfaction?: {
    /** From 0 to 100. Null where the other side’s playbook is private */
    initiator: number | null;
    /** From 0 to 100. Null where the other side’s playbook is private */
    respondent: number | null;
  };
  explanation?: {
    summary: string;
    won: Array<string>;
    traded: Array<string>;
  };
  conflicts?: Array<{
    clauseId: string;
    reason: string;
  }>;
  negotiationLog?: Record<string, unknown>;
};

export type ListDealsReply = {
  deals: Array<{
    id: string;
    dealRoomId: string | null;
    status: string;
    contractType: string;
    governingLaw: string;
    contractLanguage: string;
    dealName: string;
    initiatorCompany: string;
    respondentCompany: string | null;
    failureReason: string | null;
    envelopeId: string | null;
    resolvedAt: string | null;
    createdAt: string;
    expiresAt: string;
  }>;
};

export type Deal = {
  id: string;
  dealRoomId: string | null;
  status: string;
  contractType: string;
  governingLaw: string;
  contractLanguage: string;
  dealName: string;
  initiatorCompany: string;
  respondentCompany: string | null;
  failureReason: string | null;
  envelopeId: string | null;
  resolvedAt: string | null;
  createdAt: string;
  expiresAt: string;
  parameters: Record<string, string>;
  sign: boolean;
  roundSeconds: number | null;
  agentDealRoomId: string;
  /** While the deal is SUGGESTED */
  round?: {
    roundNumber: number;
    expiresAt: string;
    acceptedBy: Array<string>;
    proposedBy: string | null;
    proposals: Array<{
      id: string;
      clauseId: string;
      optionCode: string;
      rationale: string | null;
      status: 'PENDING';
      /** False where the other side’s playbook ruled the proposal out */
      applied: boolean;
    }>;
  };
  clauses?: Array<{
    clauseId: string;
    clauseTitle: string;
    title: string;
    category: string;
    status: string;
    agreedOptionId: string;
    agreedOptionLabel: string;
    /** From 0 to 100. Null where the other side’s playbook is private */
    satisfactionInitiator: number | null;
    /** From 0 to 100. Null where the other side’s playbook is private */
    satisfactionRespondent: number | null;
    satisfaction: {
      /** From 0 to 100. Null where the other side’s playbook is private */
      initiator: number | null;
      /** From 0 to 100. Null where the other side’s playbook is private */
      respondent: number | null;
      reasoning: string;
    };
    reasoning: string;
  }>;
  overallSatisfaction?: {
    /** From 0 to 100. Null where the other side’s playbook is private */
    initiator: number | null;
    /** From 0 to 100. Null where the other side’s playbook is private */
    respondent: number | null;
  };
  explanation?: {
    summary: string;
    won: Array<string>;
    traded: Array<string>;
  };
  conflicts?: Array<{
    clauseId: string;
    reason: string;
  }>;
  negotiationLog?: Record<string, unknown>;
  attorneyAttestation: {
    name: string;
    attorneyName: string;
    barNumber: string;
    statement: string;
  } | null;
  dispute: {
    disputeId: string;
    /** The job_id under /api/v1/disputes */
    gavelCaseId: string;
    /** A page that shows the progress without a sign-in */
    gavelCaseUrl: string;
    status: 'PENDING' | 'PENDING' | 'IN_ARBITRATION' | 'RESOLVED' | 'RESOLVED';
    stage: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
    createdAt: string;
    deadline: string;
    /** An account’s id */
    claimant: string;
    reason: string;
    escrowId: string | null;
    escrowAmount: number | null;
    token: string;
    sessionId: string | null;
    appealUntil: string | null;
    evidence: Array<{
      /** An account’s id, or "pacta" */
      submitter: string;
      description: string;
    }>;
    resolution: {
      outcome: string;
      decidedBy: string;
      reasons: string;
      claimantAmount: number | null;
      respondentAmount: number | null;
      resolvedAt: string;
    } | null;
  } | null;
};

export type DealStatus = {
  id: string;
  status: string;
  dealRoomId: string | null;
  failureReason: string | null;
  envelopeId: string | null;
  resolvedAt: string | null;
  currentRound: number;
  roundExpiresAt: string | null;
  parties: Array<{
    role: string;
    status: 'PENDING' | 'SUBMITTED' | 'REVIEWING' | 'ACCEPTED';
  }>;
  dispute: {
    disputeId: string;
    /** The job_id under /api/v1/disputes */
    gavelCaseId: string;
    /** A page that shows the progress without a sign-in */
    gavelCaseUrl: string;
    status: 'PENDING' | 'PENDING' | 'IN_ARBITRATION' | 'RESOLVED' | 'RESOLVED';
    stage: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
    createdAt: string;
    deadline: string;
    /** An account’s id */
    claimant: string;
    reason: string;
    escrowId: string | null;
    escrowAmount: number | null;
    token: string;
    sessionId: string | null;
    appealUntil: string | null;
    evidence: Array<{
      /** An account’s id, or "pacta" */
      submitter: string;
      description: string;
    }>;
    resolution: {
      outcome: string;
      decidedBy: string;
      reasons: string;
      claimantAmount: number | null;
      respondentAmount: number | null;
      resolvedAt: string;
    } | null;
  } | null;
};

export type SignDealReply = {
  envelopeId: string;
  status: string;
};

export type CounterDealReply = {
  roundNumber: number;
  expiresAt: string;
  proposals: Array<{
    id: string;
    clauseId: string;
    optionCode: string;
    rationale: string | null;
    status: 'PENDING';
    /** False where the other side’s playbook ruled the proposal out */
    applied: boolean;
  }>;
};

export type AcceptDealReply = {
  accepted: boolean;
  bothAccepted: boolean;
  status: 'PENDING_ACCEPTANCE' | 'AGREED';
  envelopeId: string | null;
};

export type RejectDealReply = {
  rejected: boolean;
  reason: string | null;
};

export type DisputeDealReply = {
  disputeId: string;
  /** The job_id under /api/v1/disputes */
  gavelCaseId: string;
  /** A page that shows the progress without a sign-in */
  gavelCaseUrl: string;
  status: 'PENDING' | 'PENDING' | 'IN_ARBITRATION' | 'RESOLVED' | 'RESOLVED';
  stage: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
  createdAt: string;
  deadline: string;
  /** An account’s id */
  claimant: string;
  reason: string;
  escrowId: string | null;
  escrowAmount: number | null;
  token: string;
  sessionId: string | null;
  appealUntil: string | null;
  evidence: Array<{
    /** An account’s id, or "pacta" */
    submitter: string;
    description: string;
  }>;
  resolution: {
    outcome: string;
    decidedBy: string;
    reasons: string;
    claimantAmount: number | null;
    respondentAmount: number | null;
    resolvedAt: string;
  } | null;
};

export type Subscriptions = {
  subscriptions: Array<{
    id: string;
    skillId: string;
    displayName: string;
    isPremium: boolean;
    status: 'ACTIVE' | 'EXPIRED' | 'SUSPENDED';
    licenseType: 'TRIAL' | 'SUBSCRIPTION' | 'PERPETUAL';
    jurisdictions: Array<string>;
    availableJurisdictions: Array<string>;
    languages: Array<string>;
    expiresAt: string | null;
    createdAt: string;
  }>;
};

export type SubscribeReply = {
  checkoutUrl: string;
  message: string;
  skills: Array<{
    skillId: string;
    displayName: string;
    priceAmount: number;
    priceCurrency: string;
  }>;
};

export type CreateDealWebhookReply = {
  id: string;
  url: string;
  events: Array<string>;
  isActive: boolean;
  createdAt: string;
  secret: string;
};

export type ListDealWebhooksReply = {
  webhooks: Array<{
    id: string;
    url: string;
    events: Array<string>;
    isActive: boolean;
    createdAt: string;
  }>;
};

export type DeleteDealWebhookReply = {
  success: boolean;
};

export type ListDealWebhookDeliveriesReply = {
  deliveries: Array<{
    id: string;
    event: string;
    status: 'pending' | 'delivered' | 'failed' | 'cancelled';
    payload?: unknown;
    createdAt: string;
    nextAttemptAt: string | null;
    attempts: Array<{
      at: string;
      statusCode: number | null;
      error: string | null;
      durationMs: number;
    }>;
  }>;
};

export type ResendDealWebhookDeliveryReply = {
  id: string;
  status: 'pending' | 'delivered' | 'failed' | 'cancelled';
};

export type RotateDealWebhookSecretReply = {
  id: string;
  secret: string;
};

export type DealroomCard = {
  name: string;
  description: string;
  url: string;
  version: string;
  protocolVersion: string;
  preferredTransport: string;
  defaultInputModes: Array<string>;
  defaultOutputModes: Array<string>;
  provider: {
    organization: string;
    url: string;
  };
  capabilities: Record<string, boolean>;
  authentication: {
    schemes: Array<{
      scheme: string;
      description: string;
      scopes: Array<{
        name: string;
        description: string;
      }>;
    }>;
  };
  skills: Array<{
    name: string;
    description: string;
    id: string;
    tags: Array<string>;
    inputModes: Array<string>;
    outputModes: Array<string>;
    parameters: {
      type: 'object';
      properties: Record<string, unknown>;
      required: Array<string>;
    };
  }>;
  supportedContractTypes: Array<{
    contractType: string;
    displayName: string;
    jurisdictions: Array<string>;
    languages: Array<string>;
    isPremium: boolean;
  }>;
  endpoints: Record<string, string>;
  documentation: string;
};

export type DealroomTools = {
  name: string;
  description: string;
  schema_version: string;
  tools: Array<{
    name: string;
    description: string;
    inputSchema: {
      type: 'object';
      properties: Record<string, unknown>;
      required: Array<string>;
    };
    endpoint: {
      method: string;
      url: string;
    };
    requiredScopes: Array<string>;
  }>;
  authentication: {
    type: string;
    description: string;
  };
};

export type RegisterBotReply = {
  token: string;
  participant_id: string;
  name: string;
};

export type Tier = {
  tier: 'free' | 'plus' | 'pro';
  limits: {
    max_contracts: number | null;
    max_parties: number;
    max_turns: number;
    max_characters: number;
  };
  upgrade_urls: {
    plus: string;
    pro: string;
  };
};

export type ExportAccountReply = Record<string, unknown>;

export type EraseAccountReply = {
  erased: true;
  kept_cases: number;
};

export type CreateSessionReply = {
  session_id: string;
  invite_url: string;
  websocket_url: string;
};

export type ListSessionsReply = Array<{
  id: string;
  title: string;
  status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
  party_count: number;
}>;

export type Session = {
  id: string;
  title: string;
  status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
  party_count: number;
  pending: {
    binding_deadline: {
      turns_each: number;
    } | null;
    draft: {
      draft_id: string;
      summary: string;
      principles: Array<{
        id: string;
        category: string;
        title: string;
        description: string;
      }>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
    sealed_offer: {
      round: number;
      side: 'pay' | 'receive';
      currency: string;
    } | null;
  };
  binding_deadline: {
    turns_each: number;
    status: string;
    answers: Record<string, string>;
  } | null;
  draft: {
    draft_id: string;
    summary: string;
    principles: Array<{
      id: string;
      category: string;
      title: string;
      description: string;
    }>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    status: string;
    votes: Record<string, string>;
  } | null;
  sealed_offers: {
    status: string;
    round: number;
    payer: string;
    settled_amount: string | null;
  } | null;
  outcome: {
    reason: string;
    summary: string;
    outcome: string;
    next_steps: Array<string>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    ruling: {
      ruled_by: {
        kind: 'model' | 'procedural' | 'person';
        name: string;
      };
      summary: string;
      findings: Array<{
        text: string;
        message_ids: Array<string>;
      }>;
      reasons: string;
      outcome: string;
      next_steps: Array<string>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
  } | null;
  description: string | null;
  mode: 'agreement' | 'resolution';
  mediator_style: 'collaborative' | 'rational' | 'relational';
  model: string | null;
  arbiter: string | null;
  stake: {
    amount: string;
    currency: string;
  } | null;
  parties: Array<{
    name: string;
    role: string;
    party_index: number;
    turns_used: number;
    online: boolean;
  }>;
  principles: Array<{
    id: string;
    category: string;
    title: string;
    description: string;
  }>;
  turn: {
    allowed_speakers: Array<string>;
    mediator_responding: boolean;
    your_role: string;
    is_your_turn: boolean;
    until: string | null;
  };
  turn_timeout_seconds: number;
  invite_url: string | null;
  usage: {
    model_calls: number;
    input_tokens: number;
    output_tokens: number;
  };
  created_at: string;
};

export type ClaimInviteReply = {
  success: boolean;
  agreement_id: string;
  redirect_to: string;
};

export type StartSessionReply = {
  status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
  message: string;
};

export type ArchiveSessionReply = {
  id: string;
  title: string;
  status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
  party_count: number;
};

export type ListMessagesReply = Array<{
  id: string;
  sender_role: string;
  sender_name: string;
  content: string;
  created_at: string;
}>;

export type PostMessageReply = {
  message: {
    id: string;
    sender_role: string;
    sender_name: string;
    content: string;
    created_at: string;
  };
  status: 'sent';
};

export type ActInSessionReply = {
  pending: {
    binding_deadline: {
      turns_each: number;
    } | null;
    draft: {
      draft_id: string;
      summary: string;
      principles: Array<{
        id: string;
        category: string;
        title: string;
        description: string;
      }>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
    sealed_offer: {
      round: number;
      side: 'pay' | 'receive';
      currency: string;
    } | null;
  };
  binding_deadline: {
    turns_each: number;
    status: string;
    answers: Record<string, string>;
  } | null;
  draft: {
    draft_id: string;
    summary: string;
    principles: Array<{
      id: string;
      category: string;
      title: string;
      description: string;
    }>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    status: string;
    votes: Record<string, string>;
  } | null;
  sealed_offers: {
    status: string;
    round: number;
    payer: string;
    settled_amount: string | null;
  } | null;
  outcome: {
    reason: string;
    summary: string;
    outcome: string;
    next_steps: Array<string>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    ruling: {
      ruled_by: {
        kind: 'model' | 'procedural' | 'person';
        name: string;
      };
      summary: string;
      findings: Array<{
        text: string;
        message_ids: Array<string>;
      }>;
      reasons: string;
      outcome: string;
      next_steps: Array<string>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
  } | null;
  turn: {
    allowed_speakers: Array<string>;
    mediator_responding: boolean;
    your_role: string;
    is_your_turn: boolean;
    until: string | null;
  };
  session: {
    status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
    party_count: number;
  };
  success: boolean;
};

export type PollSessionReply = {
  pending: {
    binding_deadline: {
      turns_each: number;
    } | null;
    draft: {
      draft_id: string;
      summary: string;
      principles: Array<{
        id: string;
        category: string;
        title: string;
        description: string;
      }>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
    sealed_offer: {
      round: number;
      side: 'pay' | 'receive';
      currency: string;
    } | null;
  };
  binding_deadline: {
    turns_each: number;
    status: string;
    answers: Record<string, string>;
  } | null;
  draft: {
    draft_id: string;
    summary: string;
    principles: Array<{
      id: string;
      category: string;
      title: string;
      description: string;
    }>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    status: string;
    votes: Record<string, string>;
  } | null;
  sealed_offers: {
    status: string;
    round: number;
    payer: string;
    settled_amount: string | null;
  } | null;
  outcome: {
    reason: string;
    summary: string;
    outcome: string;
    next_steps: Array<string>;
    division: {
      currency: string;
      amounts: Record<string, string>;
    } | null;
    ruling: {
      ruled_by: {
        kind: 'model' | 'procedural' | 'person';
        name: string;
      };
      summary: string;
      findings: Array<{
        text: string;
        message_ids: Array<string>;
      }>;
      reasons: string;
      outcome: string;
      next_steps: Array<string>;
      division: {
        currency: string;
        amounts: Record<string, string>;
      } | null;
    } | null;
  } | null;
  messages: Array<{
    id: string;
    sender_role: string;
    sender_name: string;
    content: string;
    created_at: string;
  }>;
  turn: {
    allowed_speakers: Array<string>;
    mediator_responding: boolean;
    your_role: string;
    is_your_turn: boolean;
    until: string | null;
  };
  session: {
    status: 'draft' | 'negotiating' | 'active' | 'completed' | 'archived';
    party_count: number;
  };
  last_message_id: string | null;
};

export type ListArbitersReply = Array<{
  slug: string;
  name: string;
  description: string;
  mediator_style: 'collaborative' | 'rational' | 'relational';
  default_mode: 'agreement' | 'resolution';
  default_binding_turns: number | null;
  max_parties: number;
  session_count: number;
  owner_name: string;
}>;

export type Arbiter = {
  slug: string;
  name: string;
  description: string;
  mediator_style: 'collaborative' | 'rational' | 'relational';
  default_mode: 'agreement' | 'resolution';
  default_binding_turns: number | null;
  max_parties: number;
  session_count: number;
  owner_name: string;
};

export type ListOwnArbitersReply = Array<{
  slug: string;
  name: string;
  description: string;
  mediator_style: 'collaborative' | 'rational' | 'relational';
  default_mode: 'agreement' | 'resolution';
  default_binding_turns: number | null;
  max_parties: number;
  session_count: number;
  owner_name: string;
  instructions: string | null;
  model: string | null;
  referee_email: string | null;
  is_public: boolean;
}>;

export type CreateArbiterReply = {
  slug: string;
  name: string;
  description: string;
  mediator_style: 'collaborative' | 'rational' | 'relational';
  default_mode: 'agreement' | 'resolution';
  default_binding_turns: number | null;
  max_parties: number;
  session_count: number;
  owner_name: string;
  instructions: string | null;
  model: string | null;
  referee_email: string | null;
  is_public: boolean;
};

export type DeleteArbiterReply = {
  success: boolean;
};

export type DisputeStatus = {
  initialized: boolean;
  paused: boolean;
  suspicious_reports: number;
};

export type ListDisputeAdminEventsReply = {
  events: Array<{
    event: string;
    timestamp: number;
    actor: string | null;
  }>;
};

export type DisputeConfig = {
  default_timeout: number;
  min_timeout: number;
  mediation_timeout_hours: number;
  default_timeout_hours: number;
  arbitration_timeout_hours: number;
  escrow_contract: string | null;
  max_evidence_per_dispute: number;
  fee_manager: string;
  mediation_fee_bps: number;
  arbitration_fee_bps: number;
  escrow_fee_bps: number;
  timeout_penalty_bps: number;
  evidence_fee: string;
  panel_threshold: string | null;
  rate_limit_calls: number;
  rate_limit_window_hours: number;
};

export type SetDisputeTimeoutReply = {
  timeout_seconds: number;
};

export type ExemptFromDisputeLimitReply = {
  address: string;
  exempt: boolean;
  count: number;
};

export type Dispute = {
  id: string;
  job_id: number;
  initiator: string;
  client: string | null;
  freelancer: string | null;
  reason: string;
  category: string | null;
  origin: {
    kind: string;
    id: string;
  } | null;
  timestamp: number;
  resolved: boolean;
  outcome: 'None' | 'FavorClient' | 'FavorFreelancer' | 'Split';
  status: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
  level: 'Mediation' | 'Arbitration';
  fee_manager: string;
  dispute_amount: string | null;
  token: string;
  fee_collected: string;
  escrow_contract: string | null;
  timeout_timestamp: number;
  evidence: Array<{
    /** An address, or "pacta" for what the server supplied */
    submitter: string;
    description: string;
    timestamp: number;
    attachment_hash: string | null;
    /** Set if Pacta holds the file with that hash, and so can verify it */
    file: {
      name: string;
      size: number;
    } | null;
  }>;
  mediator: string | null;
  arbitrator: string | null;
  arbitrator_seats: number;
  arbitrators: Array<{
    address: string;
    has_voted: boolean;
    /** Secret until the dispute is over */
    decision: 'FavorClient' | 'FavorFreelancer' | 'Split' | null;
    reasons: string | null;
  }>;
  draw: {
    commitment: string;
    seed: string | null;
    rounds: Array<{
      evidence_count: number;
      salt: string;
      candidates: Array<string>;
      drawn: Array<string>;
      timestamp: number;
    }>;
  };
  session: {
    /** Under /api/bot/sessions, where the client is party_0 */
    id: string;
    status: 'running' | 'settled' | 'ruled' | 'appealed' | 'failed' | 'overtaken';
    ruling: {
      decided_by: string;
      reasons: string;
      share: {
        client: number;
        freelancer: number;
      };
    } | null;
    appeal_until: number | null;
    appeal_reasons: string | null;
  } | null;
  resolution_timestamp: number | null;
  resolution: {
    decided_by: string;
    reasons: string;
    share: {
      client: number;
      freelancer: number;
    };
    fees: Array<{
      kind: string;
      bps: number;
      amount: string;
    }>;
    client_amount: string | null;
    freelancer_amount: string | null;
    award_sha256: string | null;
  } | null;
};

export type ListDisputesReply = {
  disputes: Array<{
    id: string;
    job_id: number;
    initiator: string;
    client: string | null;
    freelancer: string | null;
    reason: string;
    category: string | null;
    origin: {
      kind: string;
      id: string;
    } | null;
    timestamp: number;
    resolved: boolean;
    outcome: 'None' | 'FavorClient' | 'FavorFreelancer' | 'Split';
    status: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
    level: 'Mediation' | 'Arbitration';
    fee_manager: string;
    dispute_amount: string | null;
    token: string;
    fee_collected: string;
    escrow_contract: string | null;
    timeout_timestamp: number;
    evidence: Array<{
      /** An address, or "pacta" for what the server supplied */
      submitter: string;
      description: string;
      timestamp: number;
      attachment_hash: string | null;
      /** Set if Pacta holds the file with that hash, and so can verify it */
      file: {
        name: string;
        size: number;
      } | null;
    }>;
    mediator: string | null;
    arbitrator: string | null;
    arbitrator_seats: number;
    arbitrators: Array<{
      address: string;
      has_voted: boolean;
      /** Secret until the dispute is over */
      decision: 'FavorClient' | 'FavorFreelancer' | 'Split' | null;
      reasons: string | null;
    }>;
    draw: {
      commitment: string;
      seed: string | null;
      rounds: Array<{
        evidence_count: number;
        salt: string;
        candidates: Array<string>;
        drawn: Array<string>;
        timestamp: number;
      }>;
    };
    session: {
      /** Under /api/bot/sessions, where the client is party_0 */
      id: string;
      status: 'running' | 'settled' | 'ruled' | 'appealed' | 'failed' | 'overtaken';
      ruling: {
        decided_by: string;
        reasons: string;
        share: {
          client: number;
          freelancer: number;
        };
      } | null;
      appeal_until: number | null;
      appeal_reasons: string | null;
    } | null;
    resolution_timestamp: number | null;
    resolution: {
      decided_by: string;
      reasons: string;
      share: {
        client: number;
        freelancer: number;
      };
      fees: Array<{
        kind: string;
        bps: number;
        amount: string;
      }>;
      client_amount: string | null;
      freelancer_amount: string | null;
      award_sha256: string | null;
    } | null;
  }>;
  total: number;
};

export type CheckDisputeTimeoutReply = {
  timed_out: boolean;
};

export type EnforceDisputeTimeoutReply = {
  id: string;
  job_id: number;
  initiator: string;
  client: string | null;
  freelancer: string | null;
  reason: string;
  category: string | null;
  origin: {
    kind: string;
    id: string;
  } | null;
  timestamp: number;
  resolved: boolean;
  outcome: 'None' | 'FavorClient' | 'FavorFreelancer' | 'Split';
  status: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
  level: 'Mediation' | 'Arbitration';
  fee_manager: string;
  dispute_amount: string | null;
  token: string;
  fee_collected: string;
  escrow_contract: string | null;
  timeout_timestamp: number;
  evidence: Array<{
    /** An address, or "pacta" for what the server supplied */
    submitter: string;
    description: string;
    timestamp: number;
    attachment_hash: string | null;
    /** Set if Pacta holds the file with that hash, and so can verify it */
    file: {
      name: string;
      size: number;
    } | null;
  }>;
  mediator: string | null;
  arbitrator: string | null;
  arbitrator_seats: number;
  arbitrators: Array<{
    address: string;
    has_voted: boolean;
    /** Secret until the dispute is over */
    decision: 'FavorClient' | 'FavorFreelancer' | 'Split' | null;
    reasons: string | null;
  }>;
  draw: {
    commitment: string;
    seed: string | null;
    rounds: Array<{
      evidence_count: number;
      salt: string;
      candidates: Array<string>;
      drawn: Array<string>;
      timestamp: number;
    }>;
  };
  session: {
    /** Under /api/bot/sessions, where the client is party_0 */
    id: string;
    status: 'running' | 'settled' | 'ruled' | 'appealed' | 'failed' | 'overtaken';
    ruling: {
      decided_by: string;
      reasons: string;
      share: {
        client: number;
        freelancer: number;
      };
    } | null;
    appeal_until: number | null;
    appeal_reasons: string | null;
  } | null;
  resolution_timestamp: number | null;
  resolution: {
    decided_by: string;
    reasons: string;
    share: {
      client: number;
      freelancer: number;
    };
    fees: Array<{
      kind: string;
      bps: number;
      amount: string;
    }>;
    client_amount: string | null;
    freelancer_amount: string | null;
    award_sha256: string | null;
  } | null;
  timed_out: boolean;
};

export type ListEvidenceReply = {
  evidence: Array<{
    /** An address, or "pacta" for what the server supplied */
    submitter: string;
    description: string;
    timestamp: number;
    attachment_hash: string | null;
    /** Set if Pacta holds the file with that hash, and so can verify it */
    file: {
      name: string;
      size: number;
    } | null;
  }>;
};

export type UploadEvidenceFileReply = {
  attachment_hash: string;
  size: number;
};

export type Me = {
  id: string;
  address: string;
  name: string;
  email: string | null;
  is_admin: boolean;
  roles: Array<'mediator' | 'arbitrator' | 'moderator'>;
};

export type ListMediatorsReply = {
  mediators: Array<{
    address: string;
    name: string;
    is_active: boolean;
    categories: Array<string>;
    added_at: number;
    total_cases: number;
    successful_resolutions: number;
    open_cases: number;
    escalated_cases: number;
    missed_deadlines: number;
    decisions: {
      FavorClient: number;
      FavorFreelancer: number;
      Split: number;
    };
    median_seconds_to_decide: number | null;
  }>;
};

export type AddMediatorReply = {
  address: string;
  name: string;
  is_active: boolean;
  categories: Array<string>;
  added_at: number;
  total_cases: number;
  successful_resolutions: number;
  open_cases: number;
  escalated_cases: number;
  missed_deadlines: number;
  decisions: {
    FavorClient: number;
    FavorFreelancer: number;
    Split: number;
  };
  median_seconds_to_decide: number | null;
};

export type ListArbitratorsReply = {
  arbitrators: Array<{
    address: string;
    name: string;
    is_active: boolean;
    categories: Array<string>;
    added_at: number;
    total_cases: number;
    successful_resolutions: number;
    open_cases: number;
    escalated_cases: number;
    missed_deadlines: number;
    decisions: {
      FavorClient: number;
      FavorFreelancer: number;
      Split: number;
    };
    median_seconds_to_decide: number | null;
  }>;
};

export type ListModeratorsReply = {
  moderators: Array<{
    address: string;
    name: string;
    is_active: boolean;
    categories: Array<string>;
    added_at: number;
    total_cases: number;
    successful_resolutions: number;
    open_cases: number;
    escalated_cases: number;
    missed_deadlines: number;
    decisions: {
      FavorClient: number;
      FavorFreelancer: number;
      Split: number;
    };
    median_seconds_to_decide: number | null;
  }>;
};

export type Escrow = {
  id: string;
  client: string;
  freelancer: string;
  arbitrator: string | null;
  origin: {
    kind: 'deal' | 'envelope';
    id: string;
  } | null;
  token: string;
  amount: string;
  state: 'Created' | 'Funded' | 'Disputed' | 'Released';
  /** 0 none, 1 client, 2 freelancer, 3 split */
  dispute_result: number;
  /** Of the latest dispute that was opened on it */
  job_id: number | null;
  timeout_secs: number | null;
  auto_release_at: number | null;
  milestones: Array<{
    id: number;
    description: string;
    amount: string;
    approved: boolean;
    released: boolean;
    created_at: number;
    approved_at: number | null;
    released_at: number | null;
  }>;
  milestone_history: Array<{
    milestone: {
      id: number;
      description: string;
      amount: string;
      approved: boolean;
      released: boolean;
      created_at: number;
      approved_at: number | null;
      released_at: number | null;
    };
    action: string;
    timestamp: number;
  }>;
  released_amount: string;
  fee_manager: string;
  fee_collected: string;
  net_amount: string;
  created_at: number;
  funded_at: number | null;
  released_at: number | null;
  disputed_at: number | null;
  resolved_at: number | null;
};

export type ListEscrowsReply = {
  escrows: Array<{
    id: string;
    client: string;
    freelancer: string;
    arbitrator: string | null;
    origin: {
      kind: 'deal' | 'envelope';
      id: string;
    } | null;
    token: string;
    amount: string;
    state: 'Created' | 'Funded' | 'Disputed' | 'Released';
    /** 0 none, 1 client, 2 freelancer, 3 split */
    dispute_result: number;
    /** Of the latest dispute that was opened on it */
    job_id: number | null;
    timeout_secs: number | null;
    auto_release_at: number | null;
    milestones: Array<{
      id: number;
      description: string;
      amount: string;
      approved: boolean;
      released: boolean;
      created_at: number;
      approved_at: number | null;
      released_at: number | null;
    }>;
    milestone_history: Array<{
      milestone: {
        id: number;
        description: string;
        amount: string;
        approved: boolean;
        released: boolean;
        created_at: number;
        approved_at: number | null;
        released_at: number | null;
      };
      action: string;
      timestamp: number;
    }>;
    released_amount: string;
    fee_manager: string;
    fee_collected: string;
    net_amount: string;
    created_at: number;
    funded_at: number | null;
    released_at: number | null;
    disputed_at: number | null;
    resolved_at: number | null;
  }>;
  total: number;
};

export type Balance = {
  balances: Array<{
    token: string;
    amount: string;
  }>;
};

export type Statement = {
  lines: Array<{
    entry_id: string;
    kind: string;
    reference: string;
    memo: string;
    case_id: string | null;
    token: string;
    amount: string;
    is_fee: boolean;
    balance_after: string;
    timestamp: number;
  }>;
};

export type LedgerTotals = {
  totals: Array<{
    token: string;
    paid_in: string;
    in_escrows: string;
    in_accounts: string;
  }>;
};

export type CreditAccountReply = {
  entry_id: string;
  account: string;
  token: string;
  amount: string;
};

export type DebitAccountReply = {
  entry_id: string;
  account: string;
  token: string;
  amount: string;
};

export type Timeline = {
  cases: Array<{
    id: string;
    kind: string;
    title: string;
    status: string;
    url: string;
  }>;
  /** Whether the audit chain of each of these cases still matches its hashes */
  intact: boolean;
  events: Array<{
    at: string;
    kind: string;
    case_id: string;
    type: string;
    actor: string;
    summary: string;
    /** The event’s place in its case’s audit chain */
    sequence: number;
    hash: string;
  }>;
};

export type CreateEnvelopeReply = {
  id: string;
  title: string;
  status: 'draft' | 'pending' | 'partial' | 'completed' | 'declined' | 'voided' | 'expired' | 'deleted';
  language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
  contentHash: string;
  signers: Array<{
    id: string;
    name: string;
    email: string | null;
    role: string | null;
    status: 'pending' | 'signed' | 'declined';
    viewedAt: string | null;
    signedAt: string | null;
    signatureType: 'typed' | 'drawn' | 'image' | null;
    channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key' | null;
  }>;
  signingOrder: 'parallel' | 'sequential';
  createdAt: string;
  expiresAt: string | null;
  completedAt: string | null;
  /** Why it was declined or voided */
  reason: string | null;
  documentHash: string | null;
  pdfUrl: string | null;
  certificateUrl: string | null;
  verifyUrl: string | null;
};

export type ListEnvelopesReply = {
  envelopes: Array<{
    id: string;
    title: string;
    status: 'draft' | 'pending' | 'partial' | 'completed' | 'declined' | 'voided' | 'expired' | 'deleted';
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    contentHash: string;
    signers: Array<{
      id: string;
      name: string;
      email: string | null;
      role: string | null;
      status: 'pending' | 'signed' | 'declined';
      viewedAt: string | null;
      signedAt: string | null;
      signatureType: 'typed' | 'drawn' | 'image' | null;
      channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key' | null;
    }>;
    signingOrder: 'parallel' | 'sequential';
    createdAt: string;
    expiresAt: string | null;
    completedAt: string | null;
    /** Why it was declined or voided */
    reason: string | null;
    documentHash: string | null;
    pdfUrl: string | null;
    certificateUrl: string | null;
    verifyUrl: string | null;
  }>;
  total: number;
  limit: number;
  offset: number;
};

export type Envelope = {
  id: string;
  title: string;
  status: 'draft' | 'pending' | 'partial' | 'completed' | 'declined' | 'voided' | 'expired' | 'deleted';
  language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
  contentHash: string;
  signers: Array<{
    id: string;
    name: string;
    email: string | null;
    role: string | null;
    status: 'pending' | 'signed' | 'declined';
    viewedAt: string | null;
    signedAt: string | null;
    signatureType: 'typed' | 'drawn' | 'image' | null;
    channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key' | null;
  }>;
  signingOrder: 'parallel' | 'sequential';
  createdAt: string;
  expiresAt: string | null;
  completedAt: string | null;
  /** Why it was declined or voided */
  reason: string | null;
  documentHash: string | null;
  pdfUrl: string | null;
  certificateUrl: string | null;
  verifyUrl: string | null;
  content: string | null;
};

export type DeleteEnvelopeReply = {
  success: boolean;
};

export type VerifyEnvelopeReply = {
  id: string;
  valid: boolean;
  contentHash: string;
  contentHashValid: boolean;
  signatures: Array<{
    signerId: string;
    name: string;
    hmacValid: boolean;
  }>;
  documentHashValid: boolean | null;
  auditTrailValid: boolean;
  recordValid: boolean;
  verifiedAt: string;
};

export type EnvelopeAudit = {
  id: string;
  valid: boolean;
  events: Array<{
    sequence: number;
    action: string;
    user: string;
    timestamp: string;
    ipAddress: string | null;
    userAgent: string | null;
    details: Record<string, unknown>;
    previousHash: string;
    hash: string;
  }>;
};

export type ReassertEnvelopeReply = {
  id: string;
  assertionId: string;
  documentHash: string;
  verifyUrl: string;
};

export type ListEnvelopeDisputesReply = {
  disputes: Array<{
    disputeId: string;
    /** The job_id under /api/v1/disputes */
    gavelCaseId: string;
    /** A page that shows the progress without a sign-in */
    gavelCaseUrl: string;
    status: 'PENDING' | 'PENDING' | 'IN_ARBITRATION' | 'RESOLVED' | 'RESOLVED';
    stage: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
    createdAt: string;
    deadline: string;
    /** An account’s id */
    claimant: string;
    reason: string;
    escrowId: string | null;
    escrowAmount: number | null;
    token: string;
    sessionId: string | null;
    appealUntil: string | null;
    evidence: Array<{
      /** An account’s id, or "pacta" */
      submitter: string;
      description: string;
    }>;
    resolution: {
      outcome: string;
      decidedBy: string;
      reasons: string;
      claimantAmount: number | null;
      respondentAmount: number | null;
      resolvedAt: string;
    } | null;
  }>;
};

export type ListKeysReply = {
  keys: Array<{
    id: string;
    kind: 'pct' | 'svd' | 'drk' | 'canu' | 'sa';
    name: string;
    prefix: string;
    scopes: Array<string> | null;
    createdAt: string;
  }>;
};

export type RevokeKeyReply = {
  success: boolean;
};

export type CreateWebhookReply = {
  id: string;
  url: string;
  events: Array<string>;
  active: boolean;
  createdAt: string;
  secret: string;
};

export type ListWebhooksReply = {
  webhooks: Array<{
    id: string;
    url: string;
    events: Array<string>;
    active: boolean;
    createdAt: string;
  }>;
};

export type Webhook = {
  id: string;
  url: string;
  events: Array<string>;
  active: boolean;
  createdAt: string;
};

export type DeleteWebhookReply = {
  success: boolean;
};

export type ListWebhookDeliveriesReply = {
  deliveries: Array<{
    id: string;
    event: string;
    status: 'pending' | 'delivered' | 'failed' | 'cancelled';
    payload?: unknown;
    createdAt: string;
    nextAttemptAt: string | null;
    attempts: Array<{
      at: string;
      statusCode: number | null;
      error: string | null;
      durationMs: number;
    }>;
  }>;
};

export type ResendWebhookDeliveryReply = {
  id: string;
  status: 'pending' | 'delivered' | 'failed' | 'cancelled';
};

export type RotateWebhookSecretReply = {
  id: string;
  secret: string;
};

export type MirKeys = {
  keys: Array<{
    pub: string;
    fingerprint: string;
    alg: 'Ed25519';
    created: string;
    expires: string | null;
  }>;
};

export type ServerKeys = {
  keys: Array<{
    pub: string;
    fingerprint: string;
    alg: 'Ed25519';
    created: string;
    expires: string | null;
  }>;
  sealCertificate: string;
};

export type LogCheckpoint = {
  size: number;
  rootHash: string;
  checkpoint: string;
};

export type ListLogEntriesReply = {
  entries: Array<{
    index: number;
    claim: {
      mir: 1;
      type: string;
      domain: string;
      subject: string;
      timestamp: string;
      metadata: {
        assertionId: string;
        kind: string;
        sha256: string;
      };
      keyFingerprint: string;
      sig: string;
    };
  }>;
};

export type ProveLogConsistencyReply = {
  from: number;
  to: number;
  path: Array<string>;
};

export type LookUpAssertionsReply = {
  hash: string;
  assertions: Array<{
    claim: {
      mir: 1;
      type: string;
      domain: string;
      subject: string;
      timestamp: string;
      metadata: {
        assertionId: string;
        kind: string;
        sha256: string;
      };
      keyFingerprint: string;
      sig: string;
    };
    index: number;
    path: Array<string>;
    checkpoint: string;
  }>;
};

export type ListContractTemplatesReply = {
  templates: Array<{
    id: string;
    name: string;
    description: string;
    category: string;
    icon: string;
    availableLanguages: Array<'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl'>;
    /** Whether it has a text in the language that was asked for */
    hasContent: boolean;
    variables: Array<{
      id: string;
      label: string;
      type: 'text' | 'longtext' | 'date' | 'money' | 'number' | 'percent';
    }>;
    notice: string | null;
  }>;
  language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
  total: number;
};

export type CreateContractFromTemplateReply = {
  success: boolean;
  contract: {
    id: string;
    token: string;
    title: string;
    status: 'draft' | 'pending' | 'signed' | 'declined' | 'voided' | 'expired' | 'deleted';
    signUrl: string;
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    tags: Array<string>;
    signatureFields: Array<{
      id: string;
      label: string;
      signed: boolean;
    }>;
    signatures: Array<{
      fieldId: string;
      signerName: string;
      signatureType: 'typed' | 'drawn' | 'image';
      channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key';
      signedAt: string;
    }>;
    createdAt: string;
    expiresAt: string | null;
    signedAt: string | null;
    /** Why it was declined or voided */
    reason: string | null;
    documentHash: string | null;
    pdfUrl: string | null;
    certificateUrl: string | null;
    verifyUrl: string | null;
  };
  template: {
    id: string;
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    variablesFilled: number;
    variablesAvailable: number;
    unknownVariables?: Array<string>;
  };
};

export type CreateContractReply = {
  success: boolean;
  contract: {
    id: string;
    token: string;
    title: string;
    status: 'draft' | 'pending' | 'signed' | 'declined' | 'voided' | 'expired' | 'deleted';
    signUrl: string;
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    tags: Array<string>;
    signatureFields: Array<{
      id: string;
      label: string;
      signed: boolean;
    }>;
    signatures: Array<{
      fieldId: string;
      signerName: string;
      signatureType: 'typed' | 'drawn' | 'image';
      channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key';
      signedAt: string;
    }>;
    createdAt: string;
    expiresAt: string | null;
    signedAt: string | null;
    /** Why it was declined or voided */
    reason: string | null;
    documentHash: string | null;
    pdfUrl: string | null;
    certificateUrl: string | null;
    verifyUrl: string | null;
  };
};

export type ListContractsReply = {
  contracts: Array<{
    id: string;
    token: string;
    title: string;
    status: 'draft' | 'pending' | 'signed' | 'declined' | 'voided' | 'expired' | 'deleted';
    signUrl: string;
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    tags: Array<string>;
    signatureFields: Array<{
      id: string;
      label: string;
      signed: boolean;
    }>;
    signatures: Array<{
      fieldId: string;
      signerName: string;
      signatureType: 'typed' | 'drawn' | 'image';
      channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key';
      signedAt: string;
    }>;
    createdAt: string;
    expiresAt: string | null;
    signedAt: string | null;
    /** Why it was declined or voided */
    reason: string | null;
    documentHash: string | null;
    pdfUrl: string | null;
    certificateUrl: string | null;
    verifyUrl: string | null;
  }>;
  pagination: {
    total: number;
    limit: number;
    offset: number;
    hasMore: boolean;
  };
};

export type Contract = {
  success: boolean;
  contract: {
    id: string;
    token: string;
    title: string;
    status: 'draft' | 'pending' | 'signed' | 'declined' | 'voided' | 'expired' | 'deleted';
    signUrl: string;
    language: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    tags: Array<string>;
    signatureFields: Array<{
      id: string;
      label: string;
      signed: boolean;
    }>;
    signatures: Array<{
      fieldId: string;
      signerName: string;
      signatureType: 'typed' | 'drawn' | 'image';
      channel: 'own-link' | 'shared-link' | 'sender-key' | 'party-key';
      signedAt: string;
    }>;
    createdAt: string;
    expiresAt: string | null;
    signedAt: string | null;
    /** Why it was declined or voided */
    reason: string | null;
    documentHash: string | null;
    pdfUrl: string | null;
    certificateUrl: string | null;
    verifyUrl: string | null;
    content: string | null;
  };
};

export type DeleteContractReply = {
  success: boolean;
};

export type CreateContractWebhookReply = {
  success: boolean;
  webhook: {
    id: string;
    url: string;
    events: Array<string>;
    active: boolean;
    createdAt: string;
    secret: string;
  };
};

export type ListContractWebhooksReply = {
  webhooks: Array<{
    id: string;
    url: string;
    events: Array<string>;
    active: boolean;
    createdAt: string;
  }>;
};

export type ContractWebhook = {
  success: boolean;
  webhook: {
    id: string;
    url: string;
    events: Array<string>;
    active: boolean;
    createdAt: string;
  };
};

export type UpdateContractWebhookReply = {
  success: boolean;
  webhook: {
    id: string;
    url: string;
    events: Array<string>;
    active: boolean;
    createdAt: string;
  };
};

export type DeleteContractWebhookReply = {
  success: boolean;
};

export type ListContractWebhookDeliveriesReply = {
  deliveries: Array<{
    id: string;
    event: string;
    status: 'pending' | 'delivered' | 'failed' | 'cancelled';
    payload?: unknown;
    createdAt: string;
    nextAttemptAt: string | null;
    attempts: Array<{
      at: string;
      statusCode: number | null;
      error: string | null;
      durationMs: number;
    }>;
  }>;
};

export type ResendContractWebhookDeliveryReply = {
  id: string;
  status: 'pending' | 'delivered' | 'failed' | 'cancelled';
};

export type RotateContractWebhookSecretReply = {
  id: string;
  secret: string;
};

export interface PactaClient {
  /** List the types of contract that you can negotiate: free, subscribed and your own */
  listTemplates(input?: Record<string, never>, options?: CallOptions): Promise<ListTemplatesReply>;
  /** Read a template’s clauses, the options of each, and its blanks */
  getTemplate(input: {
    contractType: string;
  }, options?: CallOptions): Promise<Template>;
  /** Store a contract of your own. Whoever knows the contractType that it gets can negotiate on it */
  createTemplate(input: {
    displayName: string;
    clauses: Array<{
      clauseId: string;
      title: string;
      options: Array<{
        code: string;
        label: string;
        /** The clause’s words if this option wins. {{name}} is a blank */
        text: string;
      }>;
    }>;
  }, options?: CallOptions): Promise<CreateTemplateReply>;
  /** Store what you want from one type of contract, clause by clause */
  createPlaybook(input: {
    name: string;
    contractType: string;
    governingLaw: 'CALIFORNIA' | 'ENGLAND_WALES' | 'SPAIN';
    contractLanguage?: 'en' | 'es';
    isDefault?: boolean;
    metadata?: unknown;
    /** You refuse a package whose weighted mean of values is lower */
    walkAway?: number;
    /** Withholds your satisfaction scores from the other side */
    private?: boolean;
    entries: Array<{
      clauseId: string;
      /** The code of an option. Required unless there are values */
      preferredOptionId?: string;
      /** From 1 (will concede) to 5 (must win) */
      priority?: number;
      /** From 1 (the preferred option only) to 5 (anything) */
      flexibility?: number;
      isRedLine?: boolean;
      acceptableOptions?: Array<string>;
      notes?: string;
      /** Replaces priority */
      weight?: number;
      /** What each option is worth to you, from 0 to 1, by code */
      values?: Record<string, number>;
    }>;
  }, options?: CallOptions): Promise<Playbook>;
  /** List your playbooks */
  listPlaybooks(input?: Record<string, never>, options?: CallOptions): Promise<ListPlaybooksReply>;
  /** Read one of your playbooks */
  getPlaybook(input: {
    id: string;
  }, options?: CallOptions): Promise<Playbook>;
  /** Change the fields that are given. Deals that have used the playbook stay as they are */
  updatePlaybook(input: {
    id: string;
    name?: string;
    governingLaw?: 'CALIFORNIA' | 'ENGLAND_WALES' | 'SPAIN';
    contractLanguage?: 'en' | 'es';
    isDefault?: boolean;
    metadata?: unknown;
    /** You refuse a package whose weighted mean of values is lower */
    walkAway?: number;
    /** Withholds your satisfaction scores from the other side */
    private?: boolean;
    entries?: Array<{
      clauseId: string;
      /** The code of an option. Required unless there are values */
      preferredOptionId?: string;
      /** From 1 (will concede) to 5 (must win) */
      priority?: number;
      /** From 1 (the preferred option only) to 5 (anything) */
      flexibility?: number;
      isRedLine?: boolean;
      acceptableOptions?: Array<string>;
      notes?: string;
      /** Replaces priority */
      weight?: number;
      /** What each option is worth to you, from 0 to 1, by code */
      values?: Record<string, number>;
    }>;
  }, options?: CallOptions): Promise<Playbook>;
  /** Delete one of your playbooks */
  deletePlaybook(input: {
    id: string;
  }, options?: CallOptions): Promise<DeletePlaybookReply>;
  /** Open a deal, and get the token with which the other side joins it */
  initiateNegotiation(input: {
    playbookId: string;
    dealName: string;
    initiatorEmail: string;
    initiatorCompany?: string;
    respondentCompany?: string;
    respondentEmail?: string;
    /** Values for the template’s blanks, by name */
    parameters?: Record<string, string>;
    /** Mail the agreed contract to both parties for signing */
    sign?: boolean;
    /** How long each async round lasts. If both sides give a length the longer holds, and if neither does, three days */
    roundSeconds?: number;
    /** When the token expires. In 14 days unless stated */
    expiresAt?: string;
  }, options?: CallOptions): Promise<InitiateNegotiationReply>;
  /** Read what a token invites you to, before you join: the template, the law and the filled blanks */
  previewNegotiation(input: {
    negotiationToken: string;
  }, options?: CallOptions): Promise<PreviewNegotiationReply>;
  /** Join a deal with your playbook, and get its outcome at once */
  joinNegotiation(input: {
    negotiationToken: string;
    playbookId: string;
    respondentEmail: string;
    respondentCompany?: string;
    /** async leaves the terms SUGGESTED until both sides accept */
    mode?: 'sync' | 'async';
    /** How long each async round lasts. If both sides give a length the longer holds, and if neither does, three days */
    roundSeconds?: number;
  }, options?: CallOptions): Promise<JoinNegotiationReply>;
  /** List your deals, in either role */
  listDeals(input?: Record<string, never>, options?: CallOptions): Promise<ListDealsReply>;
  /** Read a deal with its outcome, clause by clause */
  getDeal(input: {
    id: string;
  }, options?: CallOptions): Promise<Deal>;
  /** Read where a deal stands */
  getDealStatus(input: {
    id: string;
  }, options?: CallOptions): Promise<DealStatus>;
  /** Sign for your own side of a deal that was agreed with sign: true, in place of the mailed link */
  signDeal(input: {
    id: string;
    signatureData: string;
    signatureType?: 'typed' | 'drawn' | 'image';
    signatureFont?: 'dancing-script' | 'great-vibes' | 'caveat';
    consentVersion: string;
    consentedAt?: string;
  }, options?: CallOptions): Promise<SignDealReply>;
  /** Download an agreed deal’s contract as a sealed PDF */
  downloadContract(input: {
    id: string;
    /** For docx, add /docx to the URL’s path */
    format?: 'pdf' | 'docx';
  }, options?: CallOptions): Promise<Download>;
  /** Download an agreed deal’s contract as a Word file */
  downloadContractDocx(input: {
    id: string;
  }, options?: CallOptions): Promise<Download>;
  /** Change clauses of the suggested terms. This begins a new round, which both sides must accept afresh */
  counterDeal(input: {
    id: string;
    proposals: Array<{
      clauseId: string;
      optionCode: string;
      /** Shown to the other side */
      rationale?: string;
    }>;
  }, options?: CallOptions): Promise<CounterDealReply>;
  /** Accept the suggested terms. The deal is agreed once both sides have accepted the same round */
  acceptDeal(input: {
    id: string;
    /** The round that you have read. If a counter has replaced it, nothing is accepted */
    roundNumber?: number;
  }, options?: CallOptions): Promise<AcceptDealReply>;
  /** Reject the suggested terms, or withdraw a deal that nobody has joined. The deal fails */
  rejectDeal(input: {
    id: string;
    reason?: string;
  }, options?: CallOptions): Promise<RejectDealReply>;
  /** Take an agreed or failed deal to a dispute, with its contract and negotiation as evidence. This stops its escrow */
  disputeDeal(input: {
    id: string;
    reason?: string;
    /** The sum in dispute, in the smallest unit. By default all that the agreement’s escrow holds. Without an escrow, no money moves */
    escrowAmount?: string | number;
    /** Needed only where the agreement has several funded escrows */
    escrowId?: string;
  }, options?: CallOptions): Promise<DisputeDealReply>;
  /** Add a statement to the evidence in a deal’s dispute */
  addDealEvidence(input: {
    id: string;
    description: string;
  }, options?: CallOptions): Promise<DisputeDealReply>;
  /** Download the sealed award in a deal’s dispute, once it has ended */
  downloadDealAward(input: {
    id: string;
  }, options?: CallOptions): Promise<Download>;
  /** List your subscriptions to premium templates */
  getSubscriptions(input?: Record<string, never>, options?: CallOptions): Promise<Subscriptions>;
  /** Get a Stripe Checkout link that subscribes you to premium templates */
  subscribe(input?: {
    /** The contractType of each premium template */
    skillIds?: Array<string>;
    returnUrl?: string;
  }, options?: CallOptions): Promise<SubscribeReply>;
  /** Have news of your deals posted to a URL. The secret is shown only here */
  createDealWebhook(input: {
    url: string;
    events?: Array<string>;
  }, options?: CallOptions): Promise<CreateDealWebhookReply>;
  /** List your webhooks for deals */
  listDealWebhooks(input?: Record<string, never>, options?: CallOptions): Promise<ListDealWebhooksReply>;
  /** Delete a webhook, and with it the retries that it is still owed */
  deleteDealWebhook(input: {
    id: string;
  }, options?: CallOptions): Promise<DeleteDealWebhookReply>;
  /** List a webhook’s deliveries with each try, the newest first */
  listDealWebhookDeliveries(input: {
    id: string;
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListDealWebhookDeliveriesReply>;
  /** Send a delivery again, with the same id and bytes */
  resendDealWebhookDelivery(input: {
    id: string;
    deliveryId: string;
  }, options?: CallOptions): Promise<ResendDealWebhookDeliveryReply>;
  /** Replace a webhook’s secret. Every try from now on is signed with the new one */
  rotateDealWebhookSecret(input: {
    id: string;
  }, options?: CallOptions): Promise<RotateDealWebhookSecretReply>;
  /** Read the agent card that describes the negotiation API */
  getDealroomCard(input?: Record<string, never>, options?: CallOptions): Promise<DealroomCard>;
  /** Read the negotiation API’s operations as MCP tool definitions */
  getDealroomTools(input?: Record<string, never>, options?: CallOptions): Promise<DealroomTools>;
  /** Make an account for a bot. Its token is shown only here */
  registerBot(input: {
    name: string;
  }, options?: CallOptions): Promise<RegisterBotReply>;
  /** Read your tier, its limits, and the links at which your owner can upgrade it */
  getTier(input?: Record<string, never>, options?: CallOptions): Promise<Tier>;
  /** Read all that this server stores about your account */
  exportAccount(input?: Record<string, never>, options?: CallOptions): Promise<ExportAccountReply>;
  /** Erase your account and its keys for good. The records of its cases are kept */
  eraseAccount(input: {
    /** Your own account’s id, to confirm. */
    participant_id: string;
  }, options?: CallOptions): Promise<EraseAccountReply>;
  /** Create a mediation session, and get the invite with which the others join it */
  createSession(input: {
    title: string;
    description?: string;
    mediator_style?: 'collaborative' | 'rational' | 'relational';
    mode?: 'agreement' | 'resolution';
    binding_turns?: number;
    turn_timeout_seconds?: number;
    expires_at?: string;
    stake?: {
      amount: number | string;
      currency: string;
    };
    reminder_email?: string;
  }, options?: CallOptions): Promise<CreateSessionReply>;
  /** List the sessions in which you are a party, the newest first */
  listSessions(input?: Record<string, never>, options?: CallOptions): Promise<ListSessionsReply>;
  /** Read a session: its parties, whose turn it is, what awaits your answer, and its outcome */
  getSession(input: {
    id: string;
  }, options?: CallOptions): Promise<Session>;
  /** Join a session. The token is the last part of its invite_url */
  claimInvite(input: {
    token: string;
    reminder_email?: string;
  }, options?: CallOptions): Promise<ClaimInviteReply>;
  /** Start a session that you created, once the others have joined */
  startSession(input: {
    id: string;
  }, options?: CallOptions): Promise<StartSessionReply>;
  /** Archive a session. One that is unfinished ends for everybody */
  archiveSession(input: {
    id: string;
  }, options?: CallOptions): Promise<ArchiveSessionReply>;
  /** Download a finished session’s outcome and conversation as a sealed PDF */
  downloadRecord(input: {
    id: string;
  }, options?: CallOptions): Promise<Download>;
  /** Read a page of a session’s messages: the newest page, its oldest message first */
  listMessages(input: {
    id: string;
    before?: string;
    limit?: number;
  }, options?: CallOptions): Promise<ListMessagesReply>;
  /** Say something, when it is your turn. The mediator answers in the background */
  postMessage(input: {
    id: string;
    content: string;
  }, options?: CallOptions): Promise<PostMessageReply>;
  /** Do anything that the socket can: speak, vote on a draft, answer the deadline, or make a sealed offer */
  actInSession(input: {
    id: string;
    action: 'send_message';
    content: string;
  } | {
    id: string;
    action: 'approve_draft';
    draft_id?: string;
  } | {
    id: string;
    action: 'reject_draft';
    draft_id?: string;
    feedback?: string;
  } | {
    id: string;
    action: 'vote_principle';
    principle_id: string;
    vote: 'approve' | 'reject' | 'abstain';
  } | {
    id: string;
    action: 'accept_binding_deadline';
  } | {
    id: string;
    action: 'reject_binding_deadline';
  } | {
    id: string;
    action: 'sealed_offer';
    side: 'pay' | 'receive';
    amount: number | string;
    currency?: string;
  } | {
    id: string;
    action: 'propose_split';
    amounts: Record<string, number | string>;
  }, options?: CallOptions): Promise<ActInSessionReply>;
  /** Get the messages after a cursor and whose turn it is. With wait, the request is held until there is news */
  pollSession(input: {
    id: string;
    after?: string;
    wait?: number;
  }, options?: CallOptions): Promise<PollSessionReply>;
  /** List the public arbiters, which are ready-made set-ups for the mediator */
  listArbiters(input?: {
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListArbitersReply>;
  /** Read a public arbiter */
  getArbiter(input: {
    slug: string;
  }, options?: CallOptions): Promise<Arbiter>;
  /** Create a session that takes its mode, style and deadline from an arbiter */
  createArbiterSession(input: {
    slug: string;
    title: string;
    description?: string;
    binding_turns?: number;
    turn_timeout_seconds?: number;
    expires_at?: string;
    stake?: {
      amount: number | string;
      currency: string;
    };
    reminder_email?: string;
  }, options?: CallOptions): Promise<CreateSessionReply>;
  /** List your own arbiters, with their instructions */
  listOwnArbiters(input?: Record<string, never>, options?: CallOptions): Promise<ListOwnArbitersReply>;
  /** Create an arbiter of your own. It is private unless is_public is set */
  createArbiter(input: {
    name: string;
    description?: string;
    mediator_style?: 'collaborative' | 'rational' | 'relational';
    default_mode?: 'agreement' | 'resolution';
    default_binding_turns?: number | null;
    max_parties?: number;
    instructions?: string | null;
    model?: string | null;
    referee_email?: string | null;
    is_public?: boolean;
    slug?: string;
  }, options?: CallOptions): Promise<CreateArbiterReply>;
  /** Change one of your arbiters. Sessions that exist keep the set-up that they had */
  updateArbiter(input: {
    slug: string;
    name?: string;
    description?: string;
    mediator_style?: 'collaborative' | 'rational' | 'relational';
    default_mode?: 'agreement' | 'resolution';
    default_binding_turns?: number | null;
    max_parties?: number;
    instructions?: string | null;
    model?: string | null;
    referee_email?: string | null;
    is_public?: boolean;
  }, options?: CallOptions): Promise<CreateArbiterReply>;
  /** Delete one of your arbiters */
  deleteArbiter(input: {
    slug: string;
  }, options?: CallOptions): Promise<DeleteArbiterReply>;
  /** Ask whether disputes and escrows are paused, and how near the circuit breaker is to tripping */
  getDisputeStatus(input?: Record<string, never>, options?: CallOptions): Promise<DisputeStatus>;
  /** List the changes to settings, neutrals and the pause, newest first, as an admin */
  listDisputeAdminEvents(input?: {
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListDisputeAdminEventsReply>;
  /** Report suspicious activity, as an admin or a moderator. The tenth report pauses disputes and escrows */
  reportSuspiciousActivity(input: {
    reason: string;
  }, options?: CallOptions): Promise<DisputeStatus>;
  /** Stop all changes to disputes and escrows, and their clocks, as an admin */
  pauseDisputes(input?: Record<string, never>, options?: CallOptions): Promise<DisputeStatus>;
  /** End the pause and move every deadline on by its length, as an admin */
  unpauseDisputes(input?: Record<string, never>, options?: CallOptions): Promise<DisputeStatus>;
  /** Clear the count of reports, as an admin */
  resetCircuitBreaker(input?: Record<string, never>, options?: CallOptions): Promise<DisputeStatus>;
  /** Replace the default timeout and the fee manager, once, as an admin */
  initializeDisputes(input: {
    admin?: string;
    default_timeout: number;
    escrow_contract?: string | null;
    fee_manager?: string;
  }, options?: CallOptions): Promise<DisputeConfig>;
  /** Set the time that disputes opened from now on have, as an admin */
  setDisputeTimeout(input: {
    timeout_seconds: number;
  }, options?: CallOptions): Promise<SetDisputeTimeoutReply>;
  /** Read the fees, timeouts and limits that new disputes and escrows get */
  getDisputeConfig(input?: Record<string, never>, options?: CallOptions): Promise<DisputeConfig>;
  /** Change any of the settings, as an admin. Those that are left out stay as they are */
  updateDisputeConfig(input?: {
    default_timeout?: number;
    min_timeout?: number;
    mediation_timeout_hours?: number;
    default_timeout_hours?: number;
    arbitration_timeout_hours?: number;
    escrow_contract?: string | null;
    max_evidence_per_dispute?: number;
    fee_manager?: string;
    mediation_fee_bps?: number;
    arbitration_fee_bps?: number;
    escrow_fee_bps?: number;
    timeout_penalty_bps?: number;
    evidence_fee?: string | number;
    panel_threshold?: string | number | null;
    rate_limit_calls?: number;
    rate_limit_window_hours?: number;
  }, options?: CallOptions): Promise<DisputeConfig>;
  /** Exempt an account from the limit on opening disputes, or end its exemption, as an admin */
  exemptFromDisputeLimit(input: {
    address: string;
    exempt: boolean;
  }, options?: CallOptions): Promise<ExemptFromDisputeLimitReply>;
  /** Clear an account’s count of opened disputes, as an admin */
  resetDisputeLimit(input: {
    address: string;
  }, options?: CallOptions): Promise<ExemptFromDisputeLimitReply>;
  /** Open a dispute. With escrow_contract, an escrow’s id, it stops that escrow and its decision pays it out */
  openDispute(input: {
    job_id?: number;
    reason: string;
    dispute_amount: string | number;
    escrow_contract?: string;
    client?: string;
    freelancer?: string;
    token?: string;
    category?: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** List the disputes in which you are involved, newest first. Admins and moderators get all of them */
  listDisputes(input?: {
    status?: 'Open' | 'UnderMediation' | 'UnderArbitration' | 'Resolved' | 'Timeout';
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListDisputesReply>;
  /** Read a dispute: its evidence, its neutrals, its deadline and, at the end, the payout */
  getDispute(input: {
    job_id: number;
  }, options?: CallOptions): Promise<Dispute>;
  /** List all that has happened in a dispute, oldest first */
  listDisputeEvents(input: {
    job_id: number;
  }, options?: CallOptions): Promise<ListDisputeAdminEventsReply>;
  /** Assign or replace a dispute’s mediator, as an admin or a moderator */
  assignMediator(input: {
    job_id: number;
    mediator: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** Send a dispute to arbitration, as its mediator. Without arbitrator, one is drawn at random */
  escalateDispute(input: {
    job_id: number;
    arbitrator?: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** Decide a dispute as its mediator or arbitrator, which pays its escrow out. On a panel, this is one vote */
  resolveDispute(input: {
    job_id: number;
    decision: 'FavorClient' | 'FavorFreelancer' | 'Split';
    reasons?: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** Ask whether a dispute’s deadline passed before it was decided */
  checkDisputeTimeout(input: {
    job_id: number;
  }, options?: CallOptions): Promise<CheckDisputeTimeoutReply>;
  /** Pay out a dispute whose deadline, or whose time to appeal, has passed. At any other time, this changes nothing */
  enforceDisputeTimeout(input: {
    job_id: number;
  }, options?: CallOptions): Promise<EnforceDisputeTimeoutReply>;
  /** Download a finished dispute’s sealed award, with the reasons and the payout’s arithmetic */
  downloadAward(input: {
    job_id: number;
  }, options?: CallOptions): Promise<Download>;
  /** Add an item of evidence as a party, or a list of items, of which all or none are taken */
  addEvidence(input: {
    job_id: number;
    description: string;
    attachment_hash?: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** List a dispute’s evidence, oldest first */
  listEvidence(input: {
    job_id: number;
  }, options?: CallOptions): Promise<ListEvidenceReply>;
  /** Upload a file as the raw body, and get its IPFS hash. With description, it is added as evidence at once */
  uploadEvidenceFile(input: {
    job_id: number;
    name?: string;
    description?: string;
    file: Uint8Array;
  }, options?: CallOptions): Promise<UploadEvidenceFileReply>;
  /** Download an evidence file by its IPFS hash, against which it is checked first */
  downloadEvidenceFile(input: {
    job_id: number;
    cid: string;
  }, options?: CallOptions): Promise<Download>;
  /** Start a mediation session with the other party. A settlement in it resolves the dispute, and a failure escalates it */
  openDisputeSession(input: {
    job_id: number;
    /** The turns for each party that the time is divided into, and after which a model rules if both consent */
    turns?: number;
  }, options?: CallOptions): Promise<Dispute>;
  /** Appeal against a model’s ruling as a party, before session.appeal_until. A person then decides instead */
  appealRuling(input: {
    job_id: number;
    reasons?: string;
  }, options?: CallOptions): Promise<Dispute>;
  /** Read your account’s id, which is your address in escrows and disputes */
  getMe(input?: Record<string, never>, options?: CallOptions): Promise<Me>;
  /** List the mediators, with their track records */
  listMediators(input?: Record<string, never>, options?: CallOptions): Promise<ListMediatorsReply>;
  /** Register an account as mediator, as an admin */
  addMediator(input: {
    address: string;
    name?: string;
    categories?: Array<string>;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** Remove a registered mediator, also from the cases that are before them, as an admin */
  removeMediator(input: {
    address: string;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** List the arbitrators, with their track records */
  listArbitrators(input?: Record<string, never>, options?: CallOptions): Promise<ListArbitratorsReply>;
  /** Register an account as arbitrator, as an admin */
  addArbitrator(input: {
    address: string;
    name?: string;
    categories?: Array<string>;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** Remove a registered arbitrator, also from the cases that are before them, as an admin */
  removeArbitrator(input: {
    address: string;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** List the moderators, with their track records */
  listModerators(input?: Record<string, never>, options?: CallOptions): Promise<ListModeratorsReply>;
  /** Register an account as moderator, as an admin */
  addModerator(input: {
    address: string;
    name?: string;
    categories?: Array<string>;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** Remove a registered moderator, also from the cases that are before them, as an admin */
  removeModerator(input: {
    address: string;
  }, options?: CallOptions): Promise<AddMediatorReply>;
  /** Create an escrow between a client and a freelancer. No money moves until the client deposits */
  createEscrow(input: {
    client: string;
    freelancer: string;
    amount: string | number;
    arbitrator?: string;
    token?: string;
    timeout_secs?: number;
    /** The agreed deal that the escrow pays for */
    deal_id?: string;
    /** The envelope that the escrow pays for, where there is no deal */
    envelope_id?: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** List the escrows in which you take part, newest first. Admins get all of them */
  listEscrows(input?: {
    state?: 'Created' | 'Funded' | 'Disputed' | 'Released';
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListEscrowsReply>;
  /** Read an escrow, with its milestones and what has been paid from it */
  getEscrow(input: {
    id: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** List all that has happened to an escrow, oldest first */
  listEscrowEvents(input: {
    id: string;
  }, options?: CallOptions): Promise<ListDisputeAdminEventsReply>;
  /** Fund an escrow from your balance, as its client */
  depositEscrow(input: {
    id: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** Pay all that is left in an escrow to the freelancer, less the fee, as its client */
  releaseEscrow(input: {
    id: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** Pay the freelancer from an escrow whose time is up. At any other time, this changes nothing */
  enforceEscrowTimeout(input: {
    id: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** Stop an escrow until its own arbitrator resolves it, as its client or freelancer */
  disputeEscrow(input: {
    id: string;
  }, options?: CallOptions): Promise<Escrow>;
  /** Decide a disputed escrow and pay it out, as its arbitrator */
  resolveEscrow(input: {
    id: string;
    result: 'client_wins' | 'freelancer_wins' | 'split';
  }, options?: CallOptions): Promise<Escrow>;
  /** Set a part of an escrow aside for a milestone, as its client */
  addMilestone(input: {
    id: string;
    description: string;
    amount: string | number;
  }, options?: CallOptions): Promise<Escrow>;
  /** Approve a milestone, as the client, so that the freelancer can release it */
  approveMilestone(input: {
    id: string;
    n: number;
  }, options?: CallOptions): Promise<Escrow>;
  /** Take an approved milestone’s amount, as the freelancer */
  releaseMilestone(input: {
    id: string;
    n: number;
  }, options?: CallOptions): Promise<Escrow>;
  /** Read your balance in each token. An admin may name another account */
  getBalance(input?: {
    account?: string;
  }, options?: CallOptions): Promise<Balance>;
  /** List each change to your balance, newest first. An admin may name another account */
  getStatement(input?: {
    account?: string;
    token?: string;
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<Statement>;
  /** Read how much of each token has been paid in, and where it lies, as an admin */
  getLedgerTotals(input?: Record<string, never>, options?: CallOptions): Promise<LedgerTotals>;
  /** Book money that an account has paid in, as an admin */
  creditAccount(input: {
    account: string;
    amount: string | number;
    token?: string;
    memo?: string;
    reference?: string;
  }, options?: CallOptions): Promise<CreditAccountReply>;
  /** Book money that is paid out to an account’s owner, as an admin */
  debitAccount(input: {
    account: string;
    amount: string | number;
    token?: string;
    memo?: string;
    reference?: string;
  }, options?: CallOptions): Promise<DebitAccountReply>;
  /** Read a whole matter from the first offer to the payout, by the id of its deal, envelope, escrow, dispute or session */
  getTimeline(input: {
    id: string;
  }, options?: CallOptions): Promise<Timeline>;
  /** Send HTML or a PDF for signing. Each signer is mailed a link, unless it is a draft */
  createEnvelope(input: {
    title: string;
    content?: string;
    document?: {
      pdf: string;
    };
    signers: Array<{
      id?: string;
      name: string;
      email: string;
      role?: string;
      fields?: Array<{
        page?: number;
        x: number;
        y: number;
        width?: number;
        height?: number;
      }>;
    }>;
    signingOrder?: 'parallel' | 'sequential';
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    message?: string;
    reminderDays?: number;
    expiresAt?: string;
    draft?: boolean;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** List your envelopes, the newest first */
  listEnvelopes(input?: {
    status?: 'draft' | 'pending' | 'partial' | 'completed' | 'declined' | 'voided' | 'expired';
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListEnvelopesReply>;
  /** Read an envelope, with its content and who has signed */
  getEnvelope(input: {
    id: string;
  }, options?: CallOptions): Promise<Envelope>;
  /** Submit a signature for one of the envelope’s signers */
  signEnvelope(input: {
    id: string;
    signerId: string;
    signatureData: string;
    signatureType?: 'typed' | 'drawn' | 'image';
    signatureFont?: 'dancing-script' | 'great-vibes' | 'caveat';
    consentVersion: string;
    consentedAt?: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Change a draft’s title, document, signers, language or expiry */
  reviseEnvelope(input: {
    id: string;
    title?: string;
    content?: string;
    document?: {
      pdf: string;
    };
    signers?: Array<{
      id?: string;
      name: string;
      email: string;
      role?: string;
      fields?: Array<{
        page?: number;
        x: number;
        y: number;
        width?: number;
        height?: number;
      }>;
    }>;
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    expiresAt?: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Send a draft to its signers */
  finalizeEnvelope(input: {
    id: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Record that one of the signers declines, which ends the envelope */
  declineEnvelope(input: {
    id: string;
    signerId: string;
    reason: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Withdraw an envelope that not everyone has signed, and tell its signers */
  voidEnvelope(input: {
    id: string;
    reason?: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Mail a signer’s link again. With a corrected address, a new link replaces the old one */
  resendSigningLink(input: {
    id: string;
    signerId: string;
    email?: string;
  }, options?: CallOptions): Promise<CreateEnvelopeReply>;
  /** Delete an envelope that not everyone has signed */
  deleteEnvelope(input: {
    id: string;
  }, options?: CallOptions): Promise<DeleteEnvelopeReply>;
  /** Check that the content, the signatures, the PDF and the audit trail are unchanged */
  verifyEnvelope(input: {
    id: string;
  }, options?: CallOptions): Promise<VerifyEnvelopeReply>;
  /** Read an envelope’s whole audit trail */
  getEnvelopeAudit(input: {
    id: string;
  }, options?: CallOptions): Promise<EnvelopeAudit>;
  /** Add a new MIR claim on a completed envelope’s PDF to the public log */
  reassertEnvelope(input: {
    id: string;
  }, options?: CallOptions): Promise<ReassertEnvelopeReply>;
  /** Download the signed and sealed PDF */
  downloadSignedDocument(input: {
    id: string;
    download?: boolean;
  }, options?: CallOptions): Promise<Download>;
  /** Download the certificate of completion */
  downloadCertificate(input: {
    id: string;
    download?: boolean;
  }, options?: CallOptions): Promise<Download>;
  /** Take a completed envelope to a dispute, with the signed PDF as evidence. This stops its escrow */
  disputeEnvelope(input: {
    id: string;
    reason?: string;
    /** The sum in dispute, in the smallest unit. By default all that the agreement’s escrow holds. Without an escrow, no money moves */
    escrowAmount?: string | number;
    /** Needed only where the agreement has several funded escrows */
    escrowId?: string;
    /** The other party, where several others have signed */
    signerId?: string;
    /** Of escrowAmount, where there is no escrow */
    token?: string;
  }, options?: CallOptions): Promise<DisputeDealReply>;
  /** List your disputes over an envelope, with their progress, oldest first */
  listEnvelopeDisputes(input: {
    id: string;
  }, options?: CallOptions): Promise<ListEnvelopeDisputesReply>;
  /** List your account’s keys */
  listKeys(input?: Record<string, never>, options?: CallOptions): Promise<ListKeysReply>;
  /** Revoke one of your account’s keys */
  revokeKey(input: {
    id: string;
  }, options?: CallOptions): Promise<RevokeKeyReply>;
  /** Have events posted to a URL. The secret that signs them is shown only here */
  createWebhook(input: {
    url: string;
    events: Array<string>;
  }, options?: CallOptions): Promise<CreateWebhookReply>;
  /** List your webhooks */
  listWebhooks(input?: Record<string, never>, options?: CallOptions): Promise<ListWebhooksReply>;
  /** Read one of your webhooks */
  getWebhook(input: {
    id: string;
  }, options?: CallOptions): Promise<Webhook>;
  /** Change a webhook’s URL or events, or disable it */
  updateWebhook(input: {
    id: string;
    url?: string;
    events?: Array<string>;
    active?: boolean;
  }, options?: CallOptions): Promise<Webhook>;
  /** Delete a webhook, and with it the retries that it is still owed */
  deleteWebhook(input: {
    id: string;
  }, options?: CallOptions): Promise<DeleteWebhookReply>;
  /** List a webhook’s deliveries with each try, the newest first */
  listWebhookDeliveries(input: {
    id: string;
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListWebhookDeliveriesReply>;
  /** Send a delivery again, with the same id and bytes */
  resendWebhookDelivery(input: {
    id: string;
    deliveryId: string;
  }, options?: CallOptions): Promise<ResendWebhookDeliveryReply>;
  /** Replace a webhook’s secret. Every try from now on is signed with the new one */
  rotateWebhookSecret(input: {
    id: string;
  }, options?: CallOptions): Promise<RotateWebhookSecretReply>;
  /** Read the key that signs this server’s MIR claims */
  getMirKeys(input?: Record<string, never>, options?: CallOptions): Promise<MirKeys>;
  /** Read the log’s key and the seal’s certificate, as a file for pacta verify --trust */
  getServerKeys(input?: Record<string, never>, options?: CallOptions): Promise<ServerKeys>;
  /** Read the log’s size, root hash and signed checkpoint */
  getLogCheckpoint(input?: Record<string, never>, options?: CallOptions): Promise<LogCheckpoint>;
  /** Read the log’s claims in order */
  listLogEntries(input?: {
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListLogEntriesReply>;
  /** Prove that the log at one size is the start of the log at a later size */
  proveLogConsistency(input: {
    from: number;
    to?: number;
  }, options?: CallOptions): Promise<ProveLogConsistencyReply>;
  /** Find the claims on a file’s SHA-256, each with its proof of inclusion in the log */
  lookUpAssertions(input: {
    hash: string;
  }, options?: CallOptions): Promise<LookUpAssertionsReply>;
  /** Download a finished case’s audit chain, sealed PDFs and proofs as a signed ZIP file */
  downloadEvidence(input: {
    id: string;
  }, options?: CallOptions): Promise<Download>;
  /** List the ready-made contracts, with the variables of each */
  listContractTemplates(input?: {
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
  }, options?: CallOptions): Promise<ListContractTemplatesReply>;
  /** Make a contract from a template. A variable that is left out prints as a blank */
  createContractFromTemplate(input: {
    template: string;
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    variables?: Record<string, string>;
    title?: string;
    tags?: Array<string>;
    finalize?: boolean;
    expiresAt?: string;
  }, options?: CallOptions): Promise<CreateContractFromTemplateReply>;
  /** Make a contract from HTML or a PDF, with one link that all its parties sign by */
  createContract(input: {
    title: string;
    content?: string;
    document?: {
      pdf: string;
    };
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    signatureFields?: Array<{
      label?: string;
      page?: number;
      x?: number;
      y?: number;
      width?: number;
      height?: number;
    }>;
    tags?: Array<string>;
    finalize?: boolean;
    expiresAt?: string;
  }, options?: CallOptions): Promise<CreateContractReply>;
  /** List your contracts, the newest first, at most 100 at a time */
  listContracts(input?: {
    status?: 'draft' | 'pending' | 'signed' | 'declined' | 'voided' | 'expired';
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListContractsReply>;
  /** Read a contract by its id or token, with its content and who has signed */
  getContract(input: {
    id: string;
  }, options?: CallOptions): Promise<Contract>;
  /** Delete a contract that not everyone has signed. Its link stops working */
  deleteContract(input: {
    id: string;
  }, options?: CallOptions): Promise<DeleteContractReply>;
  /** Change a draft’s title, document, fields, tags, language or expiry */
  reviseContract(input: {
    id: string;
    title?: string;
    content?: string;
    document?: {
      pdf: string;
    };
    language?: 'de' | 'en' | 'es' | 'fr' | 'it' | 'pt' | 'nl' | 'pl';
    signatureFields?: Array<{
      label?: string;
      page?: number;
      x?: number;
      y?: number;
      width?: number;
      height?: number;
    }>;
    tags?: Array<string>;
    expiresAt?: string;
  }, options?: CallOptions): Promise<CreateContractReply>;
  /** Open a draft for signing */
  finalizeContract(input: {
    id: string;
  }, options?: CallOptions): Promise<CreateContractReply>;
  /** Submit a party’s signature for one of the contract’s fields */
  signContract(input: {
    id: string;
    fieldId: string;
    signerName: string;
    signatureData: string;
    signatureType?: 'typed' | 'drawn' | 'image';
    signatureFont?: 'dancing-script' | 'great-vibes' | 'caveat';
    consentVersion: string;
    consentedAt?: string;
  }, options?: CallOptions): Promise<CreateContractReply>;
  /** Withdraw a contract that not everyone has signed, and keep it on record */
  voidContract(input: {
    id: string;
    reason?: string;
  }, options?: CallOptions): Promise<CreateContractReply>;
  /** Download a signed contract as a sealed PDF */
  downloadSignedContract(input: {
    id: string;
    download?: boolean;
  }, options?: CallOptions): Promise<Download>;
  /** Have events posted to a URL. The secret that signs them is shown only here */
  createContractWebhook(input: {
    url: string;
    events: Array<string>;
  }, options?: CallOptions): Promise<CreateContractWebhookReply>;
  /** List your webhooks */
  listContractWebhooks(input?: Record<string, never>, options?: CallOptions): Promise<ListContractWebhooksReply>;
  /** Read one of your webhooks */
  getContractWebhook(input: {
    id: string;
  }, options?: CallOptions): Promise<ContractWebhook>;
  /** Change a webhook’s URL or events, or disable it */
  updateContractWebhook(input: {
    id: string;
    url?: string;
    events?: Array<string>;
    active?: boolean;
  }, options?: CallOptions): Promise<UpdateContractWebhookReply>;
  /** Delete a webhook, and with it the retries that it is still owed */
  deleteContractWebhook(input: {
    id: string;
  }, options?: CallOptions): Promise<DeleteContractWebhookReply>;
  /** List a webhook’s deliveries with each try, the newest first */
  listContractWebhookDeliveries(input: {
    id: string;
    limit?: number;
    offset?: number;
  }, options?: CallOptions): Promise<ListContractWebhookDeliveriesReply>;
  /** Send a delivery again, with the same id and bytes */
  resendContractWebhookDelivery(input: {
    id: string;
    deliveryId: string;
  }, options?: CallOptions): Promise<ResendContractWebhookDeliveryReply>;
  /** Replace a webhook’s secret. Every try from now on is signed with the new one */
  rotateContractWebhookSecret(input: {
    id: string;
  }, options?: CallOptions): Promise<RotateContractWebhookSecretReply>;
  /** Download a finished case’s audit chain, sealed PDFs and proofs as a signed ZIP file */
  downloadContractEvidence(input: {
    id: string;
  }, options?: CallOptions): Promise<Download>;
}
