import { fileURLToPath } from 'node:url';

/** The public data sets keep their own licences, so they lie outside the checkout. */
export const DATA_FOLDER =
  process.env.PACTA_DATA_DIR ?? fileURLToPath(new URL('../../shared/data', import.meta.url));
