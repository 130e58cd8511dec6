import { Sandbox } from '@pitcrew/testing';
import { INPUTS, JOB, trust } from '../oidc-login/trust.ts';
import { LINKS, peer, verdict } from './harness.ts';

const PEER = 'aws-actions/configure-aws-credentials';
const seconds = (ms) => `${(ms / 1000).toFixed(2)} s`;

export default async function (bench) {
  const folder = peer(PEER);
  if (!folder) console.error(`${PEER} is not under PITCREW_PEERS, so only Pitcrew's denials are measured.`);
  const defaults = { ...JOB, actions: { [PEER]: folder }, env: { AWS_EC2_METADATA_DISABLED: 'true' } };
  const box = await Sandbox.start({ trust: trust(), defaults });
  const { traffic, clouds } = box.services;
  const endpoints = {
    aws: { 'sts-endpoint': `${clouds.url}/aws` },
    gcp: { endpoint: `${clouds.url}/gcp` },
    azure: { 'authority-host': `${clouds.url}/azure` },
    vault: { url: `${clouds.url}/vault` },
  };

  /** The main step alone: the post step is no part of logging in. */
  async function time(uses, cloud, link, outcome) {
    traffic.reset();
    traffic.link = link;
    const github = { ref: outcome === 'success' ? 'refs/heads/main' : 'refs/heads/other' };
    const result = await box.runSteps([{ uses, with: { ...INPUTS[cloud], ...endpoints[cloud] } }], {
      github,
      env: { AWS_ENDPOINT_URL: endpoints.aws['sts-endpoint'] },
    });
    if (result.outcome !== outcome || traffic.calls(cloud).length === 0)
      throw new Error(`A benchmark job went wrong:\n${result.log}`);
    return { ms: result.steps[0].durationMs, requests: traffic.calls().length };
  }
  const ours = (cloud, ...rest) => time(`$/actions/oidc-login/${cloud}`, cloud, ...rest);
  const theirs = (...rest) => time(`${PEER}@v6`, 'aws', ...rest);

  try {
    // The issuer makes its key at the first request.
    await ours('aws', undefined, 'success');
    for (const [name, link] of folder && bench.wants('login') ? Object.entries(LINKS) : []) {
      const times = await bench.measure({
        ours: () => ours('aws', link, 'success'),
        peer: () => theirs(link, 'success'),
      });
      const labels = { Link: name, 'Requests, Pitcrew / peer': `${times.ours.requests} / ${times.peer.requests}` };
      bench.compare('login', labels, { ...times, target: 0.7 });
    }
    for (const cloud of bench.wants('denial') ? Object.keys(endpoints) : []) {
      const { denied } = await bench.measure({ denied: () => ours(cloud, LINKS.modelled, 'failure') });
      bench.row('denial', {
        Login: cloud,
        Requests: denied.requests,
        'Time, modelled link': seconds(denied.ms),
        'Target, s': verdict(denied.ms / 1000, 2),
      });
    }
    if (folder && bench.only && bench.wants('peer-denial')) {
      const { ms, requests } = await theirs(LINKS.modelled, 'failure');
      bench.row('peer-denial', { Login: PEER, Requests: requests, 'Time, modelled link': seconds(ms) });
    }
  } finally {
    await box.close();
  }
}
