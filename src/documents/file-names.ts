const LONGEST_STEM = 100;

/** A file name from somebody's title. It keeps their script, and drops what a file system would misread. */
export function fileNameOf(title: string, extension: string): string {
  const safe = title.replace(/[\p{C}/\\:*?"<>|]+/gu, ' ').replace(/\s+/g, ' ');
  const stem = [...safe]
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/^[\s.]+|[\s.]+$/g, '');

  return `${stem || 'document'}.${extension}`;
}
