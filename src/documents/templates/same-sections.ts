import type { YamlFile } from './yaml-file.js';

type Sections = Record<'clauses' | 'annexes', Record<string, unknown>>;

/** A clause has the same number in every language, so parties who read different ones can cite it. */
export function requireSameSections(
  translation: YamlFile<Sections>,
  original: Sections,
  originalName = 'en.yaml',
): void {
  for (const part of ['clauses', 'annexes'] as const) {
    const expected = Object.keys(original[part]);
    const found = Object.keys(translation.content[part]);

    const stray = found.find((id, index) => id !== expected[index]);
    if (stray) {
      const wanted = expected[found.indexOf(stray)];
      throw translation.fault(
        [part, stray],
        `${originalName} has ${wanted ? `"${wanted}"` : 'nothing'} in this place.`,
      );
    }
    if (found.length < expected.length)
      throw translation.fault([part], `"${expected[found.length]}" is missing.`);
  }
}
