import type { LibraryLanguage } from './library-template.js';

type Reader<Value> = (language: LibraryLanguage) => Promise<Value>;

/** Keeps what `read` gave. A failure is not kept, or one unlucky read would last until the next restart. */
export function oncePerLanguage<Value>(read: Reader<Value>): Reader<Value> {
  const readings = new Map<LibraryLanguage, Promise<Value>>();

  return (language) => {
    let reading = readings.get(language);
    if (!reading) {
      reading = read(language);
      readings.set(language, reading);
      reading.catch(() => readings.delete(language));
    }
    return reading;
  };
}
