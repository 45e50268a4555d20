import { describe, expect, test } from '@jest/globals';
import { readPicture } from '../../src/documents/pictures.js';
import { dataUrl, jpeg, markedPng, pngOf } from './support/pictures.js';

const read = (bytes: Buffer) => readPicture(dataUrl(bytes), 'signatureData');

describe('a sound picture', () => {
  test('a PNG is read with its size', () => {
    expect(read(markedPng(80, 40))).toMatchObject({ mediaType: 'image/png', width: 80, height: 40 });
  });

  test.each([false, true])(
    'a JPEG labelled as a PNG is read as what it is (progressive: %s)',
    (progressive) => {
      expect(read(jpeg({ progressive }))).toMatchObject({ mediaType: 'image/jpeg', width: 60, height: 80 });
    },
  );

  test('a photograph stored sideways has the size at which it is shown', () => {
    const exif = Buffer.from(
      'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
      'hex',
    );
    const upright = jpeg();

    expect(read(Buffer.concat([upright.subarray(0, 2), exif, upright.subarray(2)]))).toMatchObject({
      width: 80,
      height: 60,
    });
  });

  test('base64 may be wrapped or percent-encoded', () => {
    const base64 = markedPng().toString('base64');

    for (const written of [base64.replace(/.{20}/g, '$&\r\n'), encodeURIComponent(base64)]) {
      expect(readPicture(`data:image/png;base64,${written}`, 'logo')).toMatchObject({ base64 });
    }
  });
});

describe('a picture that could not be printed', () => {
  test.each([
    ['a PNG', markedPng()],
    ['a JPEG', jpeg()],
  ])('%s cut short anywhere is refused', (_name, whole) => {
    for (let length = 4; length < whole.length; length += 1) {
      expect(read(whole.subarray(0, length))).toMatchObject({
        refused: 'invalid_picture',
        field: 'signatureData',
      });
    }
  });

  test('a PNG with any byte changed is refused', () => {
    const whole = markedPng();

    for (const index of whole.keys()) {
      expect(read(Buffer.from(whole.map((byte, at) => (at === index ? byte ^ 1 : byte))))).toHaveProperty(
        'refused',
      );
    }
  });

  test('a PNG with sound checksums but too few rows is refused', () => {
    expect(read(pngOf(10, 10, Buffer.alloc(31 * 9)))).toMatchObject({ refused: 'invalid_picture' });
  });

  test('a small file that states a huge size is refused', () => {
    expect(read(pngOf(30_000, 30_000, Buffer.alloc(10)))).toMatchObject({ refused: 'picture_too_large' });
  });

  test('a small picture that unpacks to far more than its size is refused', () => {
    expect(read(pngOf(1, 1, Buffer.alloc(20_000_000)))).toMatchObject({ refused: 'invalid_picture' });
  });

  test('an SVG is refused, since it can hold scripts', () => {
    expect(read(Buffer.from('<svg/>'))).toMatchObject({ refused: 'unsupported_picture' });
  });

  test('an address is refused', () => {
    expect(readPicture('https://example.com/a.png', 'logo')).toMatchObject({ refused: 'invalid_picture' });
  });
});
