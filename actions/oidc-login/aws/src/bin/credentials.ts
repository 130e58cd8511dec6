// The `credential_process` of a login that refreshes: credentials.js <session file> get
import { messageOf } from '@pitcrew/toolkit';
import { inBackground } from '@pitcrew/toolkit/oidc';
import { currentCredentials } from '../session.ts';

currentCredentials(process.argv[2] ?? '', inBackground).then(
  ({ AccessKeyId, SecretAccessKey, SessionToken, Expiration }) => {
    console.log(JSON.stringify({ Version: 1, AccessKeyId, SecretAccessKey, SessionToken, Expiration }));
  },
  (error: unknown) => {
    console.error(`The AWS login could not be refreshed: ${messageOf(error)}`);
    process.exitCode = 1;
  },
);
