import { goTool, npmTool, pythonTool } from '../support/tools.ts';

export const nodeRunners = () =>
  npmTool('test-runners', {
    vitest: '5.1.2',
    '@vitest/coverage-v8': '5.1.2',
    '@playwright/test': '1.66.1',
    mocha: '12.0.3',
    nyc: '17.1.0',
  });

export const oldNyc = () => npmTool('old-nyc', { mocha: '10.8.2', nyc: '14.1.1' });

export const pytest = () =>
  pythonTool('pytest', [
    'pytest==9.2.0',
    'pytest-cov==7.1.0',
    'pytest-xdist==3.9.0',
    'pytest-rerunfailures==16.7',
    'pytest-dependency==0.6.1',
  ]);

export const gotestsum = () => goTool('gotestsum', 'gotest.tools/gotestsum@v1.13.0');

export const oldRunners = () =>
  npmTool('old-runners', { vitest: '2.1.9', jest: '27.5.1', '@playwright/test': '1.45.3' });

export const callers = () =>
  npmTool('test-callers', {
    'npm-run-all2': '7.0.2',
    'cross-env': '7.0.3',
    turbo: '2.11.18',
    c8: '10.1.3',
    mocha: '10.8.2',
  });

export const nx = () => npmTool('nx', { nx: '21.6.3', lerna: '8.2.4' });

export const node20 = () => npmTool('node-20', { node: '20.20.2' });
