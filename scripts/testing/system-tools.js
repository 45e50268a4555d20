import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { SetupError, say } from '../setup/report.js';
import { succeeds } from '../setup/run.js';

const QUIETLY = { stdio: 'ignore' };

// The headless shell comes first, because it takes less than half the processor time.
const CHROMIUM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const CHROMIUM_APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

const TOOLS = [
  {
    title: 'Chromium',
    isPresent: () => findChromium() !== undefined,
    packages: { 'apt-get': ['chromium-headless-shell'], dnf: ['chromium'], brew: ['google-chrome'] },
  },
  {
    title: 'Poppler',
    isPresent: () => ['pdfsig', 'pdftotext', 'pdftoppm', 'pdfinfo'].every(findOnPath),
    packages: { 'apt-get': ['poppler-utils'], dnf: ['poppler-utils'], brew: ['poppler'] },
  },
  {
    title: 'qpdf',
    isPresent: () => findOnPath('qpdf') !== undefined,
    packages: { 'apt-get': ['qpdf'], dnf: ['qpdf'], brew: ['qpdf'] },
  },
  {
    title: 'jq',
    isPresent: () => findOnPath('jq') !== undefined,
    packages: { 'apt-get': ['jq'], dnf: ['jq'], brew: ['jq'] },
  },
  {
    title: 'Python 3 with venv',
    isPresent: hasPython,
    packages: { 'apt-get': ['python3', 'python3-venv', 'python3-pip'], dnf: ['python3'], brew: ['python'] },
  },
];

const PACKAGE_MANAGERS = [
  {
    name: 'apt-get',
    needsRoot: true,
    commandsFor: (packages) => [
      ['apt-get', 'update', '-qq'],
      ['apt-get', 'install', '-qq', '-y', '--no-install-recommends', ...packages],
    ],
  },
  { name: 'dnf', needsRoot: true, commandsFor: (packages) => [['dnf', 'install', '-y', ...packages]] },
  { name: 'brew', needsRoot: false, commandsFor: (packages) => [['brew', 'install', ...packages]] },
];

/** Installs the browser, the PDF checkers and Python where they are missing, or says how to. */
export async function ensureSystemTools() {
  const missing = await findMissingTools();
  if (missing.length === 0) return;

  const manager = PACKAGE_MANAGERS.find(({ name }) => findOnPath(name));
  if (!manager)
    throw new SetupError(`The tests need ${titlesOf(missing)} on the PATH. Install what is missing.`);

  const needsSudo = manager.needsRoot && process.getuid() !== 0;
  const commands = manager.commandsFor(missing.flatMap(({ packages }) => packages[manager.name]));

  // With -n, sudo fails where it would ask for a password, which a test run has nobody to type.
  if (!needsSudo || (await succeeds('sudo', ['-n', 'true'], QUIETLY))) {
    say(`Installing ${titlesOf(missing)}.`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };

    // The outcome is judged below: an update that fails for one source does not prevent the installation.
    for (const command of commands) {
      const [program, ...args] = needsSudo ? ['sudo', '-n', ...command] : command;
      await succeeds(program, args, { env });
    }
  }

  const stillMissing = await findMissingTools();
  if (stillMissing.length === 0) return;

  const cure = commands.map((command) => `${needsSudo ? 'sudo ' : ''}${command.join(' ')}`).join(' && ');
  throw new SetupError(`The tests need ${titlesOf(stillMissing)}. Run this, then test again:\n  ${cure}`);
}

/** The browser that the tests drive: the one in PACTA_TEST_CHROMIUM, or the first that is installed. */
export function findChromium() {
  const chosen = process.env.PACTA_TEST_CHROMIUM;
  if (!chosen) return CHROMIUM_NAMES.map(findOnPath).find(Boolean) ?? CHROMIUM_APPS.find(isExecutable);
  if (isExecutable(chosen)) return chosen;

  throw new SetupError(`PACTA_TEST_CHROMIUM names ${chosen}, which cannot be run. Correct it, or unset it.`);
}

export function hasPython() {
  // Debian packages this part of the standard library separately.
  return succeeds('python3', ['-c', 'import ensurepip, venv'], QUIETLY);
}

async function findMissingTools() {
  const missing = [];
  for (const tool of TOOLS) if (!(await tool.isPresent())) missing.push(tool);
  return missing;
}

function titlesOf(tools) {
  return new Intl.ListFormat('en-GB').format(tools.map(({ title }) => title));
}

function findOnPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  return folders.map((folder) => join(folder, name)).find(isExecutable);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
