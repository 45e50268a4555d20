/** The Create page, and the pieces of it that its script fetches. Each piece is a page with one `#piece` in it. */
import type { ComponentChildren } from 'preact';
import { z } from 'zod';
import { titled } from '../../../../documents/envelope/signed-document.js';
import { DocumentView } from '../../../../documents/html/document-view.js';
import type { Paper } from '../../../../domain/envelope/rules.js';
import { MINUTE } from '../../../../domain/time.js';
import { parseJson } from '../../../http/body.js';
import { flag, id, line, optional, wholeNumber, withDefault } from '../../../http/fields.js';
import { parseInput } from '../../../http/input.js';
import type { Services } from '../../../services.js';
import { createEnvelope, withOwnLinks } from '../../../signing/envelopes.js';
import {
  base64File,
  invitationFields,
  language,
  MOST_DOCUMENT_BYTES,
  templateVariables,
} from '../../../signing/fields.js';
import {
  fillChosenTemplate,
  findTemplate,
  paperOfBlocks,
  readPaper,
  readUpload,
} from '../../../signing/papers.js';
import { page, type View } from '../../page.js';
import { PAPER_STYLES, PdfPages } from '../paper-view.js';
import { CreateForm } from './form.js';
import { Gallery, TemplateForm } from './gallery.js';

const inLanguage = z.object({ language: withDefault(language, 'en') });

const source = z.discriminatedUnion('source', [
  z.object({ source: z.literal('editor'), content: optional(z.string()) }),
  z.object({ source: z.literal('upload'), fileName: line(300), file: base64File }),
  inLanguage.extend({ source: z.literal('template'), template: line(100), variables: templateVariables }),
]);

const sending = z.object({
  title: line(),
  ...invitationFields,
  daysToSign: optional(wholeNumber(1, 3650)),
  isDraft: withDefault(flag, false),
});

// A form has no nesting, so the script sends one field of JSON.
const posted = {
  method: 'POST',
  audience: 'signed-in',
  form: z.object({ request: z.string() }),
  mostBodyBytes: MOST_DOCUMENT_BYTES,
} as const;

const compose = page({
  method: 'GET',
  path: '/create',
  audience: 'signed-in',
  handle: async ({ account }) => ({
    title: 'New document',
    body: <CreateForm account={account} />,
    styles: [...PAPER_STYLES, 'create.css'],
    scripts: ['create.js'],
  }),
});

const create = page({
  ...posted,
  path: '/create',
  rateLimit: { group: 'create-page', requests: 30, windowSeconds: MINUTE },
  async handle(request, services) {
    const input = parseJson(request.form.request, 'request');
    const wanted = parseInput(sending, input);

    const envelope = await createEnvelope(services.db, request, {
      ...wanted,
      ...(await paperOf(services, parseInput(source, input))),
      signers: withOwnLinks(wanted.signers),
    });
    return { redirect: `/dashboard/${envelope.id}` };
  },
});

const preview = page({
  ...posted,
  path: '/create/preview',
  async handle({ form }, services) {
    const input = parseJson(form.request, 'request');
    const { title } = parseInput(z.object({ title: optional(line()) }), input);
    const paper = await paperOf(services, parseInput(source, input));
    const display = JSON.parse(paper.display);

    if (paper.pdfPages !== undefined) return piece(<PdfPages pages={display} language="en" />);
    return piece(
      <div class="paper">
        <DocumentView blocks={title ? titled(title, display) : display} />
      </div>,
    );
  },
});

const gallery = page({
  method: 'GET',
  path: '/create/templates',
  audience: 'signed-in',
  query: inLanguage,
  handle: async ({ query }, { library }) => piece(<Gallery templates={await library.list(query.language)} />),
});

const blanks = page({
  method: 'GET',
  path: '/create/templates/:id',
  audience: 'signed-in',
  params: z.object({ id }),
  query: inLanguage,
  async handle({ params, query }, services) {
    const template = findTemplate(services, { template: params.id, ...query });
    return piece(<TemplateForm wording={await template.wordingIn(query.language)} />);
  },
});

export const createPages = [compose, create, preview, gallery, blanks];

async function paperOf(services: Services, given: z.output<typeof source>): Promise<Paper> {
  switch (given.source) {
    case 'editor':
      return readPaper(services, given);
    case 'upload':
      return readUpload(services, { name: given.fileName, bytes: given.file });
    case 'template':
      return paperOfBlocks((await fillChosenTemplate(services, given)).blocks);
  }
}

function piece(body: ComponentChildren): View {
  return { title: 'New document', body: <div id="piece">{body}</div> };
}
