// What the AWS login and the cache's S3 store share. All of it is internal.
export { type AwsKeys, type AwsVariables, findCredentials } from './credentials.ts';
export { s3Endpoint, partitionOf, stsEndpoint } from './partitions.ts';
export { waitForLogin, waitingSteps } from './waiting-steps.ts';
export { readXml, type XmlElement } from './xml.ts';
