import { type HttpResponse, log } from '@pitcrew/toolkit';

export interface Token {
  value: string;
  expiresAt: Date;
}

/** The access token in the reply of an OAuth token endpoint, masked. */
export function oauthToken(response: HttpResponse): Token | undefined {
  const { access_token: value, expires_in: seconds = 0 } =
    response.json<{ access_token: string; expires_in: number }>() ?? {};
  if (!response.ok || !value || typeof value !== 'string') return undefined;
  log.mask(value);
  return { value, expiresAt: new Date(Date.now() + (Number(seconds) || 0) * 1000) };
}
