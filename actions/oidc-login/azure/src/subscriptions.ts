import { UserError } from '@pitcrew/toolkit';
import { ask, inStep, refusal, retrying } from '@pitcrew/toolkit/oidc';

interface Page {
  value: { subscriptionId: string; displayName: string }[];
  nextLink: string;
  error: { message?: string };
}

/** The id of the one subscription that has this name, in any letter case, as az compares names. */
export async function subscriptionNamed(name: string, resourceManager: string, token: string): Promise<string> {
  const all: Page['value'] = [];
  let url: string | undefined = `${resourceManager}/subscriptions?api-version=2022-12-01`;
  while (url) {
    const page = await readPage(url, token);
    all.push(...(page.value ?? []));
    // The token goes to Resource Manager alone.
    url = page.nextLink?.startsWith(`${resourceManager}/`) ? page.nextLink : undefined;
  }
  const [match, another] = all.filter(({ displayName }) => displayName.toLowerCase() === name.toLowerCase());
  if (match && !another) return match.subscriptionId;
  const known = all.map(({ displayName, subscriptionId }) => `${displayName} (${subscriptionId})`);
  throw new UserError(
    `Input "subscription-id" is "${name}": ${another ? 'more than one' : 'no'} subscription has that name. ` +
      `The identity can see: ${known.join(', ') || 'none'}.`,
  );
}

function readPage(url: string, token: string): Promise<Partial<Page>> {
  return retrying(inStep, async () => {
    const response = await ask(url, { headers: { authorization: `Bearer ${token}` } });
    const page = response.json<Page>();
    if (response.ok && Array.isArray(page?.value)) return page;
    throw new UserError(refusal('Azure Resource Manager', response, page?.error?.message));
  });
}
