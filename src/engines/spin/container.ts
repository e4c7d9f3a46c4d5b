// The command lines for Docker and podman.
import { createHash, randomUUID } from 'node:crypto';
import dockerfile from '../../../container/Dockerfile?raw';
import { ToolError } from '../../program/diagnostic.js';
import { stopPodmanBuild } from './podman-build.js';
import { execute, type Command, type Extras, type Outcome } from './processes.js';
import { Shell } from './shell.js';

export type Client = 'docker' | 'podman';

interface ContainerOptions {
  readonly image?: string;
  /** MiB, for the verifier. */
  readonly maxMemory: number;
  readonly onProgress?: (line: string) => void;
  readonly signal: AbortSignal;
}

/** What a client needs to find its engine and the network. Tokens are not among them. */
const CLIENT_VARIABLES =
  /^(PATH|HOME|USER|TMPDIR|TEMP|SYSTEMROOT|USERPROFILE|PROGRAM(DATA|FILES)|APPDATA|SSH_AUTH_SOCK|DBUS_SESSION_BUS_ADDRESS|XDG_\w+|SSL_CERT_(FILE|DIR)|(HTTPS?|NO)_PROXY|DOCKER_(HOST|CONTEXT|CONFIG|CERT_PATH|TLS|TLS_VERIFY|API_VERSION|BUILDKIT|DEFAULT_PLATFORM)|CONTAINERS_\w*CONF\w*|CONTAINER_(HOST|CONNECTION|SSHKEY)|REGISTRY_AUTH_FILE|BUILDAH_ISOLATION|STORAGE_DRIVER)$/i;

/** MiB on top of the verifier's, for the compiler and the scratch folder. */
const HEADROOM = 1024;
/** Milliseconds. */
const PATIENCE = 30_000;
const BASE_LABEL = 'tso-lint.base';

/** The same Dockerfile gives the same tag, however its line ends were checked out. */
export const IMAGE = `localhost/tso-lint-spin:${createHash('sha256').update(dockerfile.replaceAll('\r', '')).digest('hex').slice(0, 16)}`;

export function buildArguments(client: Client, base?: string): string[] {
  return [
    'build',
    `--tag=${IMAGE}`,
    '--force-rm',
    // Podman cannot set up a network of its own on every host, and apt needs none.
    ...(client === 'podman' ? ['--network=host', '--layers=false'] : []),
    ...(base ? [`--build-arg=BASE=${base}`, `--label=${BASE_LABEL}=${base}`] : []),
    '-',
  ];
}

/**
 * The scratch folder is a tmpfs and files travel over standard input. So no user id has to match the host's,
 * the engine may be on another machine, and no file can be left behind.
 */
export function runArguments(client: Client, image: string, name: string, maxMemory: number): string[] {
  const memory = `${Math.ceil(maxMemory) + HEADROOM}m`;
  return [
    'run',
    '--rm',
    '--interactive',
    `--name=${name}`,
    '--pull=never',
    '--network=none',
    '--read-only',
    '--cap-drop=ALL',
    '--security-opt=no-new-privileges',
    '--user=65534:65534',
    `--memory=${memory}`,
    `--memory-swap=${memory}`,
    '--pids-limit=128',
    '--log-driver=none',
    `--tmpfs=/scratch:rw,exec,nosuid,nodev,mode=1777,size=${HEADROOM}m`,
    '--env=TMPDIR=/scratch',
    // Podman would add writable folders, and pass on proxy settings, which can hold a password.
    ...(client === 'podman' ? ['--read-only-tmpfs=false', '--http-proxy=false'] : []),
    '--entrypoint=sh',
    '--',
    image,
  ];
}

const command = (client: Client, args: string[]): Command => ({ file: client, args, sees: CLIENT_VARIABLES });

async function expectSuccess(outcome: Promise<Outcome>, failure: string): Promise<void> {
  const { ok, complaint } = await outcome;
  if (!ok) throw new ToolError('spin-unavailable', `${failure}${complaint}`);
}

/** Pulls the image that the user named, or builds ours, unless it is there. */
async function provideImage(client: Client, { image, onProgress, signal }: ContainerOptions): Promise<void> {
  const run = (args: string[], extras: Extras): Promise<Outcome> =>
    execute(command(client, args), { signal, ...extras });
  const found = await run(['image', 'inspect', '--format={{json .Config}}', '--', image ?? IMAGE], {
    timeout: PATIENCE,
  });
  const base = process.env.TSO_LINT_SPIN_BASE;
  if (found.ok && (image !== undefined || !base || found.output.includes(`"${BASE_LABEL}":"${base}"`)))
    return;
  // A client alone answers `--version`, but not this.
  await expectSuccess(run(['ps', '--quiet'], { timeout: PATIENCE }), '');

  if (image !== undefined) {
    onProgress?.(`Pulling ${image} with ${client}.`);
    return expectSuccess(run(['pull', '--', image], { onLine: onProgress }), `pulling ${image} failed: `);
  }
  onProgress?.(`Building the SPIN image with ${client}. Later runs reuse it.`);
  const stop = client === 'podman' ? stopPodmanBuild : undefined;
  const build = run(buildArguments(client, base), { input: dockerfile, onLine: onProgress, stop });
  return expectSuccess(build, 'building the image failed: ');
}

export async function startContainer(client: Client, options: ContainerOptions): Promise<Shell> {
  await provideImage(client, options);
  const name = `tso-lint-${process.pid}-${randomUUID().slice(0, 8)}`;
  const args = runArguments(client, options.image ?? IMAGE, name, options.maxMemory);
  const remove = command(client, ['rm', '--force', name]);
  return new Shell(command(client, args), () => execute(remove, { timeout: PATIENCE }));
}
