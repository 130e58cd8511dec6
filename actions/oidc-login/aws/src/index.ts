import { runAction } from '@pitcrew/toolkit';
import { inputs } from './interface.ts';
import { main, post } from './main.ts';

runAction({ inputs, main, post });
