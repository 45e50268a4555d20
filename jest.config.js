import { availableParallelism } from 'node:os';

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Tests spend much of their time waiting for servers, so there are more workers than cores.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
  // A worker keeps the modules of every file that it has run.
  workerIdleMemoryLimit: '1GB',
  testSequencer: '<rootDir>/scripts/testing/longest-first.js',
  // Generous, because tests wait for conditions on real servers, which a busy machine slows severalfold.
  testTimeout: 180_000,
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '^.+\\.tsx?$': [
      '@swc/jest',
      { jsc: { target: 'es2023', transform: { react: { runtime: 'automatic', importSource: 'preact' } } } },
    ],
  },
};
