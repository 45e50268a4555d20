import { z } from 'zod';
import { Refused, refuse } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import { faultOfWebhookUrl } from '../../domain/webhooks/addresses.js';
import type { Settings } from '../../settings.js';
import { line } from '../http/fields.js';

export const webhookUrl = line(2000);
export const webhookEvents = z.array(line()).max(100);

export function checkUrl(url: string, { webhookAllow }: Settings): string {
  const fault = faultOfWebhookUrl(url, webhookAllow);
  if (fault) throw new Refused(refuse('invalid', 'invalid_url', `url ${fault}.`, 'url'));
  return url;
}

export function checkEvents(typed: string[], validEvents: readonly string[]): string[] {
  const events = [...new Set(typed.map(comparable))];
  const unknown = events.find((event) => !validEvents.includes(event));
  if (events.length > 0 && unknown === undefined) return events;

  const complaint =
    unknown === undefined ? 'must name at least one event' : `has the unknown event "${unknown}"`;
  const refusal = refuse(
    'invalid',
    'invalid_events',
    `events ${complaint}. Valid are: ${validEvents.join(', ')}.`,
    'events',
  );
  throw new Refused({ ...refusal, details: { validEvents } });
}
