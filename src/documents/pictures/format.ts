import type { Picture } from '../tree.js';

export type PixelSize = Pick<Picture, 'width' | 'height'>;

/**
 * Checks a picture without turning it into pixels. This runs on the API's event loop, which a decoder
 * written in JavaScript would hold for seconds over one photograph.
 */
export interface PictureFormat {
  mediaType: Picture['mediaType'];
  recognises(bytes: Buffer): boolean;
  /** Reads the header only, so it is safe on a file that would unpack to any size. */
  measure(bytes: Buffer): PixelSize | undefined;
  isIntact(bytes: Buffer): boolean;
}
