import { expect, test } from '@jest/globals';
import { quoteOutput } from '../../src/cli/services/messages.js';

test('a quoted error keeps its cause, however many wrappers come before it', () => {
  const quoted = quoteOutput(`Error: ${'failed to build: '.repeat(200)}the disk is full\n`);

  expect(quoted).toMatch(/^ {2}Error: failed to build.* … .*the disk is full$/);
  expect(quoted.length).toBeLessThan(500);
});

test("a quoted panic leaves out Go's stack", () => {
  const stack = `goroutine 1 [running]:\n${'main.run()\n'.repeat(100)}`;

  expect(quoteOutput(`panic: out of memory\n\n${stack}`)).toBe('  panic: out of memory');
});
