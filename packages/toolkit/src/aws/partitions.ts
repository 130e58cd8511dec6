type Partition = [regionPrefix: string, name: string, suffix: string, dualStackSuffix: string];

const STANDARD: Partition = ['', 'aws', 'amazonaws.com', 'api.aws'];
const OTHERS: Partition[] = [
  ['us-gov-', 'aws-us-gov', 'amazonaws.com', 'api.aws'],
  ['cn-', 'aws-cn', 'amazonaws.com.cn', 'api.amazonwebservices.com.cn'],
  ['eusc-', 'aws-eusc', 'amazonaws.eu', 'api.amazonwebservices.eu'],
  ['us-iso-', 'aws-iso', 'c2s.ic.gov', 'api.aws.ic.gov'],
  ['us-isob-', 'aws-iso-b', 'sc2s.sgov.gov', 'api.aws.scloud'],
  ['eu-isoe-', 'aws-iso-e', 'cloud.adc-e.uk', 'api.cloud-aws.adc-e.uk'],
  ['us-isof-', 'aws-iso-f', 'csp.hci.ic.gov', 'api.aws.hci.ic.gov'],
];

const find = (region: string): Partition => OTHERS.find(([prefix]) => region.startsWith(prefix)) ?? STANDARD;

/**
 * As written in an ARN.
 * @internal
 */
export function partitionOf(region: string): string {
  return find(region)[1];
}

/**
 * Where an SDK in this environment would find STS.
 * @internal
 */
export function stsEndpoint(region: string, env: NodeJS.ProcessEnv): string {
  const configured = env.AWS_ENDPOINT_URL_STS || env.AWS_ENDPOINT_URL;
  if (configured && !isOn(env, 'AWS_IGNORE_CONFIGURED_ENDPOINT_URLS')) return configured.replace(/\/+$/, '');
  if (region === 'aws-global') return 'https://sts.amazonaws.com';

  const [, name, suffix, dualStackSuffix] = find(region);
  const dualStack = isOn(env, 'AWS_USE_DUALSTACK_ENDPOINT');
  // GovCloud's usual host is its FIPS host.
  const fips = isOn(env, 'AWS_USE_FIPS_ENDPOINT') && (dualStack || name !== 'aws-us-gov');
  return `https://${fips ? 'sts-fips' : 'sts'}.${region}.${dualStack ? dualStackSuffix : suffix}`;
}

/**
 * The host of AWS's own S3.
 * @internal
 */
export function s3Endpoint(region: string, env: NodeJS.ProcessEnv): string {
  const service = isOn(env, 'AWS_USE_FIPS_ENDPOINT') ? 's3-fips' : 's3';
  const dualStack = isOn(env, 'AWS_USE_DUALSTACK_ENDPOINT') ? '.dualstack' : '';
  return `${service}${dualStack}.${region}.${find(region)[2]}`;
}

function isOn(env: NodeJS.ProcessEnv, name: string): boolean {
  return env[name]?.toLowerCase() === 'true';
}
