import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { EnvelopeStanding } from '../domain/envelope/envelope.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { follow } from './follow.js';

const { expireEnvelope } = proxyActivities<Activities>(RECORDING);
const { sealDocument } = proxyActivities<Activities>(RENDERING);

/** Signals: envelopeCreated, signerSigned, documentSealed. */
export async function envelope(initial: EnvelopeStanding): Promise<EnvelopeStanding> {
  const envelope = follow(initial);

  while (envelope.isIn('signing')) {
    const awaited = envelope.now.awaitedSigners.length;
    const summary = `Wait for ${awaited} more ${awaited === 1 ? 'signature' : 'signatures'} until the envelope expires`;
    if (await envelope.fallsDue(summary)) await envelope.order(expireEnvelope);
  }

  if (envelope.isIn('sealing')) await envelope.order(sealDocument);
  return envelope.now;
}
