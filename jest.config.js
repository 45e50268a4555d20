export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Generous, because tests wait for conditions on real servers, which a busy machine slows severalfold.
  testTimeout: 120_000,
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '^.+\\.tsx?$': [
      '@swc/jest',
      { jsc: { target: 'es2023', transform: { react: { runtime: 'automatic', importSource: 'preact' } } } },
    ],
  },
};
