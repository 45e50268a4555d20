import type { ActivityParts } from './parts.js';

export function disputeActivities(_parts: ActivityParts): object {
  return {};
}
