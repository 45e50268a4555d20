import type { ActivityParts } from './parts.js';

export function escrowActivities(_parts: ActivityParts): object {
  return {};
}
