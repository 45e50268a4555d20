/** A fault that whoever runs the script can mend. Its message names the cure, and prints without a stack. */
export class SetupError extends Error {}

/** Standard output belongs to the command, whose caller may be reading a key from it. */
export function say(message) {
  process.stderr.write(`${message}\n`);
}

export function exitWithExplanation(error) {
  const isExplained = error instanceof SetupError || error.name === 'OperatorError';

  if (isExplained) say(error.message);
  else if (['EACCES', 'EROFS', 'ENOSPC'].includes(error.code)) say(`Cannot set Pacta up: ${error.message}`);
  else say(error.stack);

  process.exit(1);
}
