export { pin, type PinOptions } from './pin.ts';
export { describePlace, describeReport, type PinReport } from './report.ts';
export { BUMPS } from './versions.ts';
