/** A signer's pages. Opening a link changes nothing, so a mail scanner signs nothing and uses nothing up. */
import { z } from 'zod';
import { changeCase, type Occasion } from '../../../../db/cases/change.js';
import { SIGNATURE_FONTS } from '../../../../documents/tree.js';
import {
  ENVELOPE,
  isReadable,
  SIGNATURE_TYPES,
  type Signature,
} from '../../../../domain/envelope/envelope.js';
import { CONSENT_VERSION, type Language } from '../../../../domain/envelope/languages.js';
import { decideDecline, decideNoteView } from '../../../../domain/envelope/signing.js';
import { Refused } from '../../../../domain/refusal.js';
import { isEmailAddress } from '../../../../domain/text.js';
import { choice, flag, id, line, optional, withDefault } from '../../../http/fields.js';
import { downloadEvidence } from '../../../proof/evidence.js';
import type { Services } from '../../../services.js';
import { language, MOST_SIGNATURE_BYTES, reason } from '../../../signing/fields.js';
import { type OpenedLink, openLink } from '../../../signing/links.js';
import { downloadSealed } from '../../../signing/sealed-files.js';
import { signEnvelope } from '../../../signing/sign.js';
import { type PageAnswer, page } from '../../page.js';
import { downloadOriginal } from '../paper-view.js';
import type { Attempt } from './form.js';
import { viewSigning } from './view.js';

interface Request extends Occasion {
  params: { token: string };
  query: { lang?: Language | undefined };
}

const common = {
  audience: 'anybody',
  params: z.object({ token: id }),
  query: z.object({ lang: optional(language).catch(undefined), signed: optional(flag).catch(undefined) }),
} as const;

const read = page({
  ...common,
  method: 'GET',
  path: '/sign/:token',
  handle: (request, services) => show(request, services, { hasJustSigned: request.query.signed }),
});

const sign = page({
  ...common,
  method: 'POST',
  path: '/sign/:token',
  form: z.object({
    signerId: optional(line()),
    name: optional(line()).catch(undefined),
    copyTo: optional(line(300)),
    consent: withDefault(flag, false),
    type: withDefault(choice(SIGNATURE_TYPES), 'typed'),
    font: optional(choice(SIGNATURE_FONTS)),
    picture: optional(z.string()),
  }),
  mostBodyBytes: MOST_SIGNATURE_BYTES,
  async handle(request, services) {
    const { signerId, name, copyTo, consent, type, font, picture } = request.form;
    const link = await open(request, services);
    const sendBack = (fault: Attempt['fault']): Promise<PageAnswer> =>
      show(request, services, { attempt: { fault, name, copyTo, signerId } });

    const data = type === 'typed' ? name : picture;
    if (!consent) return sendBack('needsConsent');
    if (!name && (type === 'typed' || !link.signer)) return sendBack('needsName');
    if (!data) return sendBack('needsSignature');
    if (copyTo && !isEmailAddress(copyTo)) return sendBack('badAddress');

    try {
      const submission = { type, data, font, signerName: name, copyTo, consentVersion: CONSENT_VERSION };
      await signEnvelope(
        services,
        link.envelope.id,
        { ...submission, ...holderOf(link, signerId) },
        asGuest(request, link, name),
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (error.refusal.field === 'signatureData')
        return sendBack(type === 'typed' ? 'needsName' : 'badPicture');
      // A second click on the button is no fault.
      if (!(link.signer && error.refusal.refused === 'already_signed')) return sendBack('tooLate');
    }
    return { redirect: `${pathOf(link, request)}&signed=1#content` };
  },
});

const decline = page({
  ...common,
  method: 'POST',
  path: '/sign/:token/decline',
  form: z.object({ signerId: optional(line()), reason: optional(reason) }),
  async handle(request, services) {
    const { form, at } = request;
    const link = await open(request, services);
    if (!form.reason) return show(request, services, { attempt: { fault: 'needsReason' } });

    try {
      const command = { ...holderOf(link, form.signerId), reason: form.reason, at };
      await changeCase(services.db, ENVELOPE, link.envelope.id, asGuest(request, link), (envelope) =>
        decideDecline(envelope, command),
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return show(request, services, { attempt: { fault: 'tooLate' } });
    }
    return { redirect: `${pathOf(link, request)}#content` };
  },
});

/** The page's script posts this at the first sign of a person. */
const noteView = page({
  ...common,
  method: 'POST',
  path: '/sign/:token/viewed',
  async handle(request, services) {
    const link = await open(request, services);
    const { envelope, signer } = link;

    if (signer) {
      await changeCase(services.db, ENVELOPE, envelope.id, asGuest(request, link), (current) =>
        decideNoteView(current, signer.id, request.at),
      );
    }
    return { redirect: pathOf(link, request) };
  },
});

const download = page({
  ...common,
  method: 'GET',
  path: '/sign/:token/:file',
  params: z.object({ token: id, file: choice(['original', 'document', 'certificate', 'evidence']) }),
  async handle(request, services) {
    const { params, at } = request;
    const { file } = params;
    const { envelope } = await open(request, services);
    if (!isReadable(envelope)) throw new Refused(ENVELOPE.notFound);

    if (file === 'original') return downloadOriginal(services.db, envelope);
    if (file === 'evidence')
      return { download: await downloadEvidence(services, envelope.id, at), type: 'application/zip' };
    return {
      download: await downloadSealed(services, envelope.id, { file, isAttachment: true, at }),
      type: 'application/pdf',
    };
  },
});

export const signPages = [read, sign, decline, noteView, download];

function open({ params, actor }: Request, { db }: Services): Promise<OpenedLink> {
  return openLink(db, params.token, actor.ipAddress);
}

async function show(
  request: Request,
  services: Services,
  news: { attempt?: Attempt; hasJustSigned?: boolean | undefined },
): Promise<PageAnswer> {
  const link = await open(request, services);
  return viewSigning(services.db, {
    ...link,
    ...news,
    language: request.query.lang ?? link.envelope.language,
    at: request.at,
  });
}

/** A signer's own link says who acts, whatever the form says. */
function holderOf({ signer }: OpenedLink, chosen = ''): { signerId: string; channel: Signature['channel'] } {
  return signer ? { signerId: signer.id, channel: 'own-link' } : { signerId: chosen, channel: 'shared-link' };
}

function asGuest({ actor, at }: Request, { signer }: OpenedLink, givenName?: string): Occasion {
  return { actor: { ...actor, name: signer?.name ?? givenName ?? actor.name }, at };
}

function pathOf({ token, envelope }: OpenedLink, { query }: Request): string {
  return `/sign/${token}?lang=${query.lang ?? envelope.language}`;
}
