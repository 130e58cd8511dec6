// The actions that use a service. One that uses two has a row for each.
//
//   setUp          fills the services, and gives the job's options
//   warmedBy       the changes for a job that stores what this one downloads
//   coldFor        the folder that it writes to only when it saves
//   copes          it does its work without the service
//   copesWith      the one kind of fault in spite of which it does its work
//   toolNeeds      the folder that its tool installs into: when that is full, the tool fails in its own words
//   expectRight    checks a job's result; `expectCoped` instead, if doing without the service shows in it
//   expectFailed   checks the files of a job that has failed
//   stored         what it has written to the service; `expectStored` checks that after a whole write
//   room           the bytes that a full disk still has, so that a transfer begins
//   calls          how many different calls it may make to a broken service
//   losesWith      how it fails when another job has been quicker, if it must
//   keeps          what it leaves in the temp folder for later steps
//   lacks          why a kind of fault cannot apply
import { CACHED } from './subjects/cached.ts';
import { LOGINS } from './subjects/logins.ts';
import { REPOSITORY } from './subjects/repository.ts';
import { SHARDING } from './subjects/sharding.ts';

export const SUBJECTS = [...LOGINS, ...SHARDING, ...CACHED, ...REPOSITORY];
