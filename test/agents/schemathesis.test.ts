import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { argumentFormsOf } from '../../src/api/agents/arguments.js';
import { DOORS } from '../../src/api/protocols.js';
import { usePacta } from '../support/pacta.js';
import { buildWorld } from './world.js';

// This server has no mail server, model or Stripe, so a webhook's URL is the only input that it would ever dial.
const pacta = usePacta();
const STORES_A_URL = DOORS.filter(({ route }) =>
  argumentFormsOf(route).some(({ properties }) => properties.url),
);

/** These would turn every later answer into a refusal, so they go last. */
const DISRUPTIVE = ['pauseDisputes', 'reportSuspiciousActivity', 'revokeKey'];

const EXAMPLES = process.env.PACTA_FUZZ_EXAMPLES;
const CHECKS =
  'not_a_server_error,status_code_conformance,content_type_conformance,response_headers_conformance,response_schema_conformance';

test(
  'Schemathesis finds no 500, and no answer outside the schema',
  async () => {
    const world = await buildWorld(pacta);
    const admin = await pacta.account({ name: world.owner.name, isAdmin: true });
    const leftOut = [...STORES_A_URL.map(({ route }) => route.name), ...DISRUPTIVE];
    const usual = leftOut.flatMap((name) => ['--exclude-operation-id', name]);

    await fuzz(admin, realIdsOf(world), [...usual, '--phases', EXAMPLES ? 'coverage,fuzzing' : 'fuzzing']);
    if (EXAMPLES) {
      await fuzz(admin, '', usual);
      await fuzz(
        admin,
        '',
        DISRUPTIVE.flatMap((name) => ['--include-operation-id', name]),
      );
    }

    expect(STORES_A_URL).not.toEqual([]);
    expect(await pacta.query('select id from webhook_endpoints')).toEqual([]);
    expect(pacta.process.output.stderr).not.toContain('A request failed');
  },
  EXAMPLES ? 3_600_000 : 400_000,
);

/** Made-up ids find nothing, so these settings lead the requests to real cases. */
function realIdsOf(world) {
  return DOORS.map((door) => [door.route.name, Object.entries(world.paramsOf(door) ?? {})])
    .filter(([, params]) => params.length > 0)
    .map(([name, params]) => {
      const values = params.map(([param, value]) => `"path.${param}" = "${value}"`);
      return `[[operations]]\ninclude-operation-id = "${name}"\nparameters = { ${values.join(', ')} }`;
    })
    .join('\n');
}

async function fuzz({ key }, settings, args) {
  // Without Stripe, its routes rightly answer 503.
  const withoutStripe = `[[operations]]
include-operation-id = ["subscribe", "receiveStripeEvent"]
checks.not_a_server_error.expected-statuses = ["2xx", "4xx", 503]`;
  await writeFile(join(pacta.home, 'schemathesis.toml'), `${withoutStripe}\n${settings}\n`);

  const command = [
    ...['run', `${pacta.url}/openapi.json`, '--header', `Authorization: Bearer ${key}`, '--checks', CHECKS],
    ...['--seed', '1', '--max-examples', EXAMPLES ?? '3', '--generation-database', 'none', '--no-shrink'],
    ...[
      '--max-redirects',
      '0',
      '--request-timeout',
      '100',
      '--suppress-health-check',
      'all',
      '--warnings',
      'off',
    ],
    ...args,
  ];
  const program = join(process.env.PACTA_TEST_PYTHON_BIN ?? '', 'schemathesis');
  const { error, report } = await new Promise((resolve) =>
    execFile(program, command, { cwd: pacta.home, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ error, report: stdout + stderr }),
    ),
  );

  if (EXAMPLES) process.stderr.write(report);
  if (error) throw new Error(`Schemathesis ended with ${error.code}:\n${report}`);
  expect(Number(/Tested: (\d+)/.exec(report)?.[1])).toBeGreaterThanOrEqual(DISRUPTIVE.length);
}
