import type { Instant } from '../domain/time.js';
import { PressThread } from './press/thread.js';
import type { SealIdentity } from './seal/identity.js';
import type { SealOccasion } from './seal/seal-pdf.js';
import type { Document } from './tree.js';

/** Makes PDFs on a thread of its own, since typesetting and sealing would block the event loop. */
export interface Press {
  /** The same document and time give the same bytes. */
  render(document: Document, at: Instant): Promise<Buffer>;
  renderSealed(document: Document, occasion: SealOccasion): Promise<Buffer>;
  close(): Promise<void>;
}

/** Costs nothing until the first job, which starts the thread. */
export function openPress(identity: SealIdentity): Press {
  const thread = new PressThread();

  return {
    render: async (document, at) => asBuffer(await thread.run('render', { document, at })),
    renderSealed: async (document, occasion) => {
      const pdf = await thread.run('render', { document, at: occasion.at });
      return asBuffer(await thread.run('seal', { pdf, identity, occasion }));
    },
    close: () => thread.close(),
  };
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
