/** Tells the operator of something that went wrong and was dealt with. */
export type Warn = (message: string) => void;

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

const QUOTED_LINES = 12;
const QUOTED_LINE_LENGTH = 400;

/** The part of a program's output that most likely says why it failed, indented for an error message. */
export function quoteOutput(output: string): string {
  // A Go program ends its last words with hundreds of lines of stack, which would push out the cause.
  const [beforeStack = ''] = output.split(/^goroutine \d+ /m);
  const lines = beforeStack.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) return '  (no output)';

  return lines
    .slice(-QUOTED_LINES)
    .map((line) => `  ${shorten(line)}`)
    .join('\n');
}

/** Takes out the middle: a chain of wrapped errors has its cause at the end. */
function shorten(line: string): string {
  const half = QUOTED_LINE_LENGTH / 2;
  return line.length > QUOTED_LINE_LENGTH ? `${line.slice(0, half)} … ${line.slice(-half)}` : line;
}
