import { readFile } from 'node:fs/promises';
import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { OperatorError } from '../../operator-error.js';

/** The keys and list positions that lead to a value. */
export type YamlPath = readonly PropertyKey[];

export interface YamlFile<Content> {
  /** Its path, as errors give it. */
  name: string;
  content: Content;
  /** An error that names this file and the line of `path`, or of the words `near` in the text there. */
  fault(path: YamlPath, message: string, near?: string): OperatorError;
}

/** What text brings along from a web page or a chat. The parser's own message would not name the cause. */
const PASTING_FAULTS = [
  { pattern: /^```/m, cure: 'Remove this line of backticks.' },
  {
    pattern: /^ *[\w-]+:\u00a0/m,
    cure: 'Replace the no-break space after the colon with an ordinary space.',
  },
];

export async function readYamlFile<Content>(
  file: string,
  schema: z.ZodType<Content>,
): Promise<YamlFile<Content>> {
  const source = decode(await readBytes(file))
    .replace(/\r\n?/g, '\n')
    .normalize();
  const faultAt = (offset: number, message: string): OperatorError =>
    new OperatorError(`${file}:${source.slice(0, offset).split('\n').length}: ${message}`);

  const unreadable = source.indexOf('\uFFFD');
  if (unreadable >= 0) throw faultAt(unreadable, 'A character cannot be read. Save the file as UTF-8.');

  if (source.trim() === '') throw faultAt(0, 'This file is empty.');

  for (const { pattern, cure } of PASTING_FAULTS) {
    const offset = source.search(pattern);
    if (offset >= 0) throw faultAt(offset, cure);
  }

  const document = parseDocument(source, { prettyErrors: false });
  const [syntaxError] = document.errors;
  if (syntaxError) throw faultAt(syntaxError.pos[0], `${syntaxError.message}.`);

  const alias = findAlias(document);
  if (alias !== undefined) throw faultAt(alias, 'Put a value that starts with * in quotes.');

  const fault = (path: YamlPath, message: string, near = ''): OperatorError => {
    const { start, end } = locate(document, path);
    return faultAt(start + Math.max(0, source.slice(start, end).indexOf(near)), message);
  };

  const parsed = schema.safeParse(document.toJS(), { reportInput: true });
  if (parsed.success) return { name: file, content: parsed.data, fault };

  const { path, message } = explain(parsed.error.issues);
  throw fault(path, path.length > 0 ? `${path.join('.')}: ${message}` : message);
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    return await readFile(file);
  } catch (cause) {
    throw new OperatorError(`${file}: This file is missing or cannot be read.`, { cause });
  }
}

/** Windows editors save "Unicode" as UTF-16. The decoder drops a byte-order mark by itself. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder('utf-8').decode(bytes);
}

/** YAML reads an unquoted `**Term**` as an alias, and would fail on it later without a position. */
function findAlias(document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Alias(_key, alias) {
      offset = alias.range?.[0];
      return visit.BREAK;
    },
  });
  return offset;
}

/** The stretch of the source that holds `path`, or as much of `path` as exists. */
function locate(document: Document, path: YamlPath): { start: number; end: number } {
  let node: unknown = document.contents;
  let start = 0;

  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    const opener = isSeq(node) ? node.items[Number(step)] : pair?.key;
    if (!isNode(opener)) break;

    start = opener.range?.[0] ?? start;
    node = pair ? pair.value : opener;
  }
  return { start, end: (isNode(node) && node.range?.[2]) || start };
}

function explain(issues: z.core.$ZodIssue[]): { path: YamlPath; message: string } {
  // A misspelt key also makes the right one go missing, and the misspelling is the line to look at.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) return { path: [], message: 'This is not valid.' };

  if (issue.code === 'unrecognized_keys') {
    return { path: [...issue.path, ...issue.keys.slice(0, 1)], message: 'No such key is known here.' };
  }
  if (issue.code === 'invalid_union') {
    // The last alternative is the long form, whose faults are the ones worth telling.
    const inner = explain(issue.errors.at(-1) ?? []);
    return { path: [...issue.path, ...inner.path], message: inner.message };
  }
  const isMissing = issue.code === 'invalid_type' && (issue.input === undefined || issue.input === null);
  return { path: issue.path, message: isMissing ? 'This is missing.' : `${issue.message}.` };
}
