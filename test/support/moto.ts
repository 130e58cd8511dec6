import { spawn } from 'node:child_process';
import { pythonTool } from './tools.ts';

/** moto, the AWS CLI with boto3, and Vault's client. */
export const pythonClients = () =>
  pythonTool('cloud-clients', ['moto==5.2.5', 'flask==3.1.2', 'flask-cors==6.0.1', 'awscli==1.46.2', 'hvac==2.4.0']);

/** Starts moto's server on a free loopback port. */
export async function startMoto(python, env = {}) {
  const child = spawn(`${python.bin}/moto_server`, ['-H', '127.0.0.1', '-p', '0'], {
    env: { PATH: process.env.PATH, AWS_EC2_METADATA_DISABLED: 'true', ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let said = '';
  const url = await new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error(said)));
    child.stderr.on('data', (text) => {
      said = (said + text).slice(-5000);
      const found = /Running on (http:\/\/[\d.:]+)\s/.exec(said);
      if (found) resolve(found[1]);
    });
  });
  // It logs each request, and would block on a full pipe while a test waits for it synchronously.
  child.stderr.destroy();
  return { url, stop: () => child.kill() };
}
