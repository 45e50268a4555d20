// A workflow's name is its kind of work, and is stored in every history: never rename one.
export { deal } from './deal.js';
export { dispute } from './dispute.js';
export { envelope } from './envelope.js';
export { escrow } from './escrow.js';
export { mail } from './mail.js';
export { mediation } from './mediation.js';
export { sweep } from './sweep.js';
export { webhook } from './webhook.js';
