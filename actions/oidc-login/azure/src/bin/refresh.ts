// Started in the background by a login that refreshes: refresh.js <token file>
import { keepFresh } from '../refresher.ts';

void keepFresh(process.argv[2] ?? '');
