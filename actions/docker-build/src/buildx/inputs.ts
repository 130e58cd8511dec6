import type { Settings } from '../interface.ts';
import type { Source } from '../source.ts';
import type { Secrets } from './secrets.ts';

export interface BuildInputs {
  settings: Settings;
  source: Source;
  secrets: Secrets;
}
