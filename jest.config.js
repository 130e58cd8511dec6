export default {
  roots: ['actions', 'packages', 'scripts', 'test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/test/fixtures/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2024' } }],
    '-schema\\.js$': './test/support/json-attribute.js',
  },
  transformIgnorePatterns: ['/node_modules/(?!@actions/workflow-parser/)'],
  // Generous, because most tests drive real tools and a slow machine must not fail them.
  testTimeout: 300_000,
  maxWorkers: '100%',
  // For test/faults, whose cases mostly wait.
  maxConcurrency: 10,
  workerIdleMemoryLimit: '1GB',
};
