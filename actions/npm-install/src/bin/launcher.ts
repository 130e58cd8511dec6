// This program is put on PATH under a package manager's name. See by-folder.ts.
import { spawn } from '@pitcrew/vendor/cross-spawn';
import { programFor, readPrograms } from '../by-folder.ts';

const [programsFile = '', ...args] = process.argv.slice(2);
const program = programFor(readPrograms(programsFile), process.cwd(), args) ?? '';
const child = spawn(program, args, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
