// A workflow's name is its kind of work, and is stored in every history: never rename one.
export { deal } from './deal.js';
export { envelope } from './envelope.js';
export { mail } from './mail.js';
export { sweep } from './sweep.js';
export { webhook } from './webhook.js';
