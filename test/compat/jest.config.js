// The compatibility suite: `npm run test:compat`. `npm test` leaves it out.
import config, { common } from '../../jest.config.js';

export default {
  ...config,
  rootDir: '../..',
  projects: undefined,
  ...common,
  displayName: 'compat',
  roots: ['test/compat'],
};
