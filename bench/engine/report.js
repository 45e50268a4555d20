export const percent = (share) => `${(share * 100).toFixed(1)}%`;

export const outOf = (items, holds) => `${items.filter(holds).length} of ${items.length}`;

/** Prints Markdown, so that a table can go into the docs as it is. */
export function printTable(title, rows) {
  const headings = Object.keys(rows[0]);
  const lines = [headings, headings.map(() => '---'), ...rows.map(Object.values)];
  console.log(`\n## ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
