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
