import posixOnly from './test/posix-only.js';

const skipped = process.platform === 'win32' ? posixOnly : [];

export const common = {
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...skipped.map((name) => `<rootDir>/${name}`)],
  modulePathIgnorePatterns: ['<rootDir>/test/fixtures/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2024' } }],
    '-schema\\.js$': './test/support/json-attribute.js',
  },
  transformIgnorePatterns: ['/node_modules/(?!@actions/workflow-parser/)'],
};

export default {
  projects: [
    { ...common, displayName: 'unit', roots: ['actions', 'packages', 'scripts'] },
    {
      ...common,
      displayName: 'end-to-end',
      roots: ['test'],
      testPathIgnorePatterns: [...common.testPathIgnorePatterns, '<rootDir>/test/compat/'],
    },
  ],
  // Generous, because most tests drive real tools and a slow machine must not fail them.
  testTimeout: 300_000,
  maxWorkers: '100%',
  // For test/faults, whose cases mostly wait.
  maxConcurrency: 10,
  workerIdleMemoryLimit: '1GB',
  collectCoverageFrom: ['**/src/**/*.ts'],
  coverageProvider: 'v8',
  coverageReporters: ['text-summary', 'html'],
};
