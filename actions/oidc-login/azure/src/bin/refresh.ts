// Started in the background by a login that refreshes: refresh.js <token file>
import { keepFresh } from '../refresher.ts';

keepFresh(process.argv[2] ?? '').catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
