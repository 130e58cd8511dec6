import { runAction } from '@pitcrew/toolkit';
import { removeFile } from './file.ts';
import { inputs } from './interface.ts';
import { main } from './main.ts';

runAction({ inputs, main, post: removeFile });
