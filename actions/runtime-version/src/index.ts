import { runAction } from '@pitcrew/toolkit';
import { inputs } from './interface.ts';
import { main } from './main.ts';

runAction({ inputs, main });
