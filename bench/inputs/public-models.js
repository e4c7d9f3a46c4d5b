// Other people's models, and what is known of them. A cost is the least number of fences, from the paper or from Trencher.
import { clonedModel } from './clones.js';

const needing = (cost) => ({ verdict: cost === 0 ? 'robust' : 'not-robust', cost });

/** The files were edited after the paper. At this commit they match its table. */
const PAPER_COMMIT = '2143325';
const PAPER_COSTS = {
  'cilk-the-wsq': 3,
  'clh-lock': 0,
  dekker: 4,
  'dekker-correct': 0,
  'lamport-fast-mutex-alg1': 6,
  'lamport-fast-mutex-alg1-correct': 0,
  'lock-free-stack': 0,
  'mcs-lock': 0,
  'nbw-w-ar-ra': 0,
  'nbw-w-lr-rl': 0,
  'nbw-w-wr': 1,
  'nbw-w-wr-correct': 0,
  parker: 1,
  'parker-correct': 0,
  peterson: 2,
  'peterson-correct': 0,
};

export const paperModel = (name) =>
  clonedModel('trencher', `examples/${name}.txt`, needing(PAPER_COSTS[name]), PAPER_COMMIT);
export const paperModels = () => Object.keys(PAPER_COSTS).map(paperModel);

const persist = (folder, name, known) =>
  clonedModel('persist', `examples/parameterized/${folder}/${name}.txt`, known);

export const withinTrenchersReach = () => [
  persist('burns', 'burns4', needing(7)),
  persist('dclocking', 'dc_locking7', needing(0)),
  persist('pgsql', 'pgsql6', needing(8)),
];

export const beyondTrenchersReach = () => [
  persist('burns', 'burns6'),
  persist('dclocking', 'dc_locking10'),
  persist('dijkstra', 'dijkstra4'),
  persist('pgsql', 'pgsql10'),
  // Each writer loads only what is in its own buffer.
  persist('seqlock', 'seqlock10', needing(0)),
  persist('szymanski', 'szymanski3'),
  clonedModel('trencher', 'examples/memorax/bakery.txt', { verdict: 'not-robust' }),
  clonedModel('trencher', 'examples/memorax/ticket_spin_lock.txt'),
];

export const rcuOffline = () => clonedModel('rocker', 'examples/submission/trencher/rcu-offline.txt');
