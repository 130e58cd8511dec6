import type { Reply } from '../http/routes.ts';
import type { RestCall } from './api.ts';

const DEFAULT_SIZE = 30;
const MAX_SIZE = 100;

/** Answers with the page of `items` that the call asks for, and with GitHub's Link header. */
export function page<Item>(
  { url, query }: RestCall,
  items: readonly Item[],
  render: (items: Item[]) => unknown,
): Reply {
  const positive = (name: string): number => Math.max(Math.floor(Number(query.get(name))), 0);
  const size = Math.min(positive('per_page') || DEFAULT_SIZE, MAX_SIZE);
  const current = positive('page') || 1;
  const last = Math.ceil(items.length / size);
  const related = {
    ...(current > 1 && { prev: current - 1, first: 1 }),
    ...(current < last && { next: current + 1, last }),
  };
  const link = Object.entries(related)
    .map(([relation, number]) => {
      const target = new URL(url);
      target.searchParams.set('page', String(number));
      return `<${target.href}>; rel="${relation}"`;
    })
    .join(', ');
  return {
    status: 200,
    headers: link ? { link } : {},
    json: render(items.slice((current - 1) * size, current * size)),
  };
}
