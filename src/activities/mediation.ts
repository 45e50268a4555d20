import type { ActivityParts } from './parts.js';

export function mediationActivities(_parts: ActivityParts): object {
  return {};
}
