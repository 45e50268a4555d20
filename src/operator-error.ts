/** A fault that whoever runs Pacta can mend. Its message names the cause and the cure, and prints without a stack. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}
