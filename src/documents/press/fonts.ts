import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { SignatureFont } from '../tree.js';

const REGULAR = ['400Regular'];
const WITH_BOLD = [...REGULAR, '700Bold'];
const WITH_ITALICS = [...WITH_BOLD, '400Regular_Italic', '700Bold_Italic'];

/** The faces that are loaded from each font package. */
const FACES = {
  'noto-serif': WITH_ITALICS,
  'noto-sans': WITH_ITALICS,
  'noto-sans-arabic': WITH_BOLD,
  'noto-sans-hebrew': WITH_BOLD,
  'noto-sans-devanagari': WITH_BOLD,
  'noto-sans-thai': WITH_BOLD,
  'noto-sans-sc': WITH_BOLD,
  'noto-sans-kr': WITH_BOLD,
  'noto-emoji': REGULAR,
  'dancing-script': REGULAR,
  'great-vibes': REGULAR,
  caveat: REGULAR,
};

export const SIGNATURE_FAMILIES: Record<SignatureFont, string> = {
  'dancing-script': 'Dancing Script',
  'great-vibes': 'Great Vibes',
  caveat: 'Caveat',
};

export function fontFolders(): string[] {
  return Object.entries(FACES).flatMap(([font, faces]) =>
    faces.map((face) => join(packageFolder(font), face)),
  );
}

/** The path of the TrueType file that the PDF uses, for a page to serve as `font/ttf`. */
export function signatureFontFile(font: SignatureFont): string {
  const family = SIGNATURE_FAMILIES[font].replaceAll(' ', '');
  return join(packageFolder(font), '400Regular', `${family}_400Regular.ttf`);
}

function packageFolder(font: string): string {
  return dirname(createRequire(import.meta.url).resolve(`@expo-google-fonts/${font}/package.json`));
}
