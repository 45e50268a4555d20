import { foldToLine } from '../../domain/text.js';
import { OperatorError } from '../../operator-error.js';

const LONGEST_NAME = 200;

export function readAccountName(typed: string): string {
  const name = foldToLine(typed);
  if (name === '' || name.length > LONGEST_NAME) {
    throw new OperatorError(
      `--account must be a name, an e-mail address or an id of 1 to ${LONGEST_NAME} characters.`,
    );
  }
  return name;
}
