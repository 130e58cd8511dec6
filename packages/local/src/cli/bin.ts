#!/usr/bin/env node
import module from 'node:module';
import { main } from './index.ts';

// Node 20 does not have it.
module.enableCompileCache?.();
process.exitCode = await main(process.argv.slice(2));
