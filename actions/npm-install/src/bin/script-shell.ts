// npm and pnpm start this in the place of `sh`. See scripts/shell.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Call, chooseStage, type Plan, RUN_IT } from '../scripts/hook.ts';
import { markUnfinished } from '../scripts/unfinished.ts';

const [folder = '', nodeOptions, ...args] = process.argv.slice(2);
const plan = JSON.parse(readFileSync(path.join(folder, 'plan.json'), 'utf8')) as Plan;
const env = { ...process.env, NODE_OPTIONS: nodeOptions || undefined } as Record<string, string>;
const directory = process.cwd();
const stage = chooseStage(plan, directory, env.npm_lifecycle_event ?? '');
const end = Number(process.hrtime.bigint()) / 1e9;
const call: Call = { stage, directory, args, env, start: end - process.uptime(), end };
writeFileSync(path.join(folder, 'calls', `${process.pid}-${end}`), JSON.stringify(call));
const isHeld = plan.held.includes(stage);
if (isHeld && stage !== 'early' && plan.owners[0]) markUnfinished(plan.owners[0]);
process.exitCode = isHeld ? 0 : RUN_IT;
