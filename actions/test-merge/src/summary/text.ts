import { formatDuration } from '@pitcrew/toolkit';

export const duration = (seconds: number): string => formatDuration(seconds * 1000);

export const markOf = (isGood: boolean): string => (isGood ? '✅' : '❌');
