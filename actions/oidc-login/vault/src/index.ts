import { runAction } from '@pitcrew/toolkit';
import { inputs } from './interface.ts';
import { main, onError, post } from './main.ts';

runAction({ inputs, main, onError, post });
