/** An image's name without its tag or digest. */
export function repositoryOf(name: string): string {
  return name.replace(/@.*/, '').replace(/:[^:/]*$/, '');
}

/** One spelling for each name, as `docker images` shows it: no `docker.io/library/`, and always a tag. */
export function normalName(name: string): string {
  const short = name.replace(/^(index\.)?docker\.io\//, '').replace(/^library\/(?=[^/]*$)/, '');
  return /:[^/]*$/.test(short) ? short : `${short}:latest`;
}
