// GitHub's JSON shapes. The runner's events and the services' replies are both made with these, so that they agree.
export * from './pull-request.ts';
export * from './shapes.ts';
