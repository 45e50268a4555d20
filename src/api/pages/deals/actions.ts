import { z } from 'zod';
import { acceptDeal, rejectDeal } from '../../dealroom/answers.js';
import { CONTRACT_FORMATS, downloadContract, MEDIA_TYPES } from '../../dealroom/contracts.js';
import { acceptance, rejection } from '../../dealroom/rounds.js';
import { choice, id, idInPath } from '../../http/fields.js';
import { page } from '../page.js';

const accept = page({
  method: 'POST',
  path: '/deals/:id/accept',
  audience: 'signed-in',
  params: idInPath,
  form: acceptance,
  async handle(request, { db }) {
    const deal = await acceptDeal(db, request, request.form.roundNumber);
    return { redirect: `/deals/${deal.id}` };
  },
});

const reject = page({
  method: 'POST',
  path: '/deals/:id/reject',
  audience: 'signed-in',
  params: idInPath,
  form: rejection,
  async handle(request, { db }) {
    const deal = await rejectDeal(db, request, request.form.reason);
    return { redirect: `/deals/${deal.id}` };
  },
});

const download = page({
  method: 'GET',
  path: '/deals/:id/contract/:format',
  audience: 'signed-in',
  params: z.object({ id, format: choice(CONTRACT_FORMATS) }),
  async handle(request, services) {
    const { format } = request.params;
    return { download: await downloadContract(services, request, format), type: MEDIA_TYPES[format] };
  },
});

export const actionPages = [accept, reject, download];
