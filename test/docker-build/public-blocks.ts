// The inputs that public workflows give docker/build-push-action, with their own names and paths replaced.
const labels = 'org.opencontainers.image.title=app\norg.opencontainers.image.description=Small, and "quoted"';
const gha = { 'cache-from': 'type=gha', 'cache-to': 'type=gha,mode=max' };

/** By where each is from. `image` is a repository in the test's registry. */
export const PUBLIC_BLOCKS = {
  'docker/build-push-action, README': (image) => ({ push: true, tags: `${image}:latest` }),
  'actions/starter-workflows, on a pull request': (image) => ({
    context: '.',
    push: false,
    tags: `${image}:pr-1`,
    labels,
  }),
  'jdx/mise, a flavour': (image) => ({
    context: '.',
    push: true,
    tags: `${image}:deb`,
    labels,
    file: 'deb/Dockerfile',
  }),
  'jdx/mise, by digest': (image) => ({
    platforms: 'linux/amd64',
    labels,
    outputs: `type=image,"name=${image},${image}-2",push-by-digest=true,name-canonical=true,push=true`,
  }),
  'Kong/grpcbin': () => ({ context: '.', platforms: 'linux/amd64', load: true, tags: 'app:ci', ...gha }),
  'KnowGuard-AI/HotMem': (image) => ({
    context: '.',
    platforms: 'linux/amd64,linux/arm64',
    push: true,
    tags: `${image}:latest\n${image}:1.0\n\n`,
    ...gha,
  }),
  "Docker's manual, sharing an image between jobs": () => ({
    tags: 'app:latest',
    outputs: 'type=docker,dest=image.tar',
  }),
  'docker/build-push-action, CI: no output': () => ({ context: '.', file: './deb/Dockerfile' }),
  'docker/build-push-action, CI: files': () => ({ context: '.', target: 'files', outputs: 'out', provenance: '' }),
  'docker/build-push-action, CI: annotations': (image) => ({
    context: '.',
    push: true,
    tags: `${image}:1`,
    annotations: 'index:com.example.key=value\nmanifest:com.example.key3=value3',
  }),
};
