// Node runs a longer timer at once, and a self-hosted job may ask for more than these 24 days.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** For `timeout-minutes`. */
export function afterMinutes(minutes: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(minutes * 60_000, LONGEST_TIMER_MS));
}
