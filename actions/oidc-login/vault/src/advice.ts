import { type Advice, matchingSubjects, shellWord } from '@pitcrew/login';
import type { Claims } from '@pitcrew/toolkit/oidc';

export function advise(line: string, status: number, mount: string, role: string | undefined, claims: Claims): Advice {
  // The names of roles and claims are quoted, and say nothing of the cause.
  const said = line.replace(/"[^"]*"/g, '');
  if (status !== 400 || said.includes('missing client token')) {
    const cidrs = status === 403 ? ", or the role's token_bound_cidrs leave this runner out" : '';
    return {
      cause: `no JWT auth method is mounted at auth/${mount}${cidrs}. Check the inputs "url", "path" and "namespace".`,
    };
  }
  if (said.includes('missing role')) return { cause: `auth/${mount} has no default role. Set the input "role".` };
  if (/\((nbf|iat)\) claim/.test(said)) return { cause: "Vault's clock is behind.", apartFromTrust: true };
  if (/configur|issuer|signature/.test(said)) {
    const text = `vault write ${shellWord(`auth/${mount}/config`)} oidc_discovery_url=${claims.iss} bound_issuer=${claims.iss}`;
    return { cause: `auth/${mount} is not set up for this issuer.`, fix: { where: 'run', text } };
  }
  let cause = "the role's bound claims do not match this job.";
  if (/could not be found|role_type/.test(said)) cause = `auth/${mount} has no such role of the type jwt.`;
  else if (/audience/.test(said))
    cause = 'the role\'s bound_audiences lack this audience. Add it, or set the input "jwtGithubAudience".';
  const settings = {
    role_type: 'jwt',
    user_claim: 'repository',
    bound_audiences: [claims.aud],
    // With the id, because a name can pass to another owner.
    bound_claims: { sub: matchingSubjects(claims), repository_id: claims.repository_id },
  };
  const where = `give the role these settings and its token_policies (vault write auth/${mount}/role/${role ?? 'ROLE'} @FILE)`;
  return { cause, fix: { where, text: JSON.stringify(settings, null, 2) } };
}
