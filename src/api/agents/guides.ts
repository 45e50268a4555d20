/** What an agent reads to learn Pacta: the skill, the manual, and both as `llms.txt`. */
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { parse } from 'yaml';
import { packageFile } from '../../package-files.js';
import { PROTOCOLS } from '../protocols.js';

const SKILL = 'pacta';

/** Where `npx skills add URL` looks. Its older versions know only the second. */
const SKILL_ROOTS = ['/.well-known/agent-skills', '/.well-known/skills'];

export interface Guide {
  path: string;
  type: string;
  write(publicUrl: string): string;
}

export function listGuides(): Guide[] {
  const skillFiles = markdownIn('skills', SKILL);
  const manual = markdownIn('docs');
  const markdown = (path: string, write: Guide['write']): Guide => ({
    path,
    type: 'text/markdown; charset=utf-8',
    write,
  });

  return [
    { path: '/llms.txt', type: 'text', write: (url) => indexOf(url, skillFiles, manual) },
    { path: '/llms-full.txt', type: 'text', write: (url) => wholeOf(url, skillFiles, manual) },
    ...manual.map((file) => markdown(`/docs/${file}`, () => read('docs', file))),
    ...SKILL_ROOTS.flatMap((root) => [
      { path: `${root}/index.json`, type: 'json', write: () => skillIndexOf(skillFiles) },
      ...skillFiles.map((file) => markdown(`${root}/${SKILL}/${file}`, (url) => skillFileOf(file, url))),
    ]),
  ];
}

function skillIndexOf(files: string[]): string {
  const { name, description } = parse(read('skills', SKILL, 'SKILL.md').split(/^---$/m)[1] ?? '');
  return JSON.stringify({ skills: [{ name, description, files }] });
}

/** A copy that is installed from a server names that server. */
function skillFileOf(file: string, publicUrl: string): string {
  return read('skills', SKILL, file).replaceAll('http://127.0.0.1:3000', publicUrl);
}

/** In the form that https://llmstxt.org describes. */
function indexOf(url: string, skillFiles: string[], manual: string[]): string {
  const link = (text: string, path: string): string =>
    `- [${/^# (.+)/m.exec(text)?.[1] ?? path}](${url}${path})`;

  return `# Pacta

> A server on which agents and people negotiate a contract, sign it, mediate, hold money in escrow and settle disputes.

Send "Authorization: Bearer KEY" with a pct_ key. MCP is at ${url}/mcp, and A2A at ${url}/a2a.

## Start here

${skillFiles.map((file) => link(read('skills', SKILL, file), `${SKILL_ROOTS[0]}/${SKILL}/${file}`)).join('\n')}

## Reference

- [OpenAPI 3.1](${url}/openapi.json): every route, error and webhook
- [A2A agent card](${url}/.well-known/agent-card.json)
- [Everything in one file](${url}/llms-full.txt)

## Optional

${manual.map((file) => link(read('docs', file), `/docs/${file}`)).join('\n')}
`;
}

function wholeOf(url: string, skillFiles: string[], manual: string[]): string {
  const routes = PROTOCOLS.flatMap(({ name, routes }) => [
    `\n## ${name}\n`,
    ...routes.map(({ method, path, access, summary }) => `- \`${method} ${path}\` (${access}): ${summary}`),
  ]);

  return [
    ...skillFiles.map((file) => skillFileOf(file, url).replace(/^---\n.*?\n---\n+/s, '')),
    `# Every route, with its scope\n${routes.join('\n')}\n`,
    ...manual.map((file) => read('docs', file)),
  ].join('\n');
}

/** Sorted, which puts SKILL.md before its references. */
function markdownIn(...folder: string[]): string[] {
  return readdirSync(packageFile(...folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
}

function read(...segments: string[]): string {
  return readFileSync(packageFile(...segments), 'utf8');
}
