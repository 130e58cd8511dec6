import { runAction } from '@pitcrew/toolkit';
import { removeCreatedBuilder } from './buildx/created-builder.ts';
import { inputs } from './interface.ts';
import { main } from './main.ts';

runAction({ inputs, main, post: removeCreatedBuilder });
