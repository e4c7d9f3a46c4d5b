// Locks in Trencher's format, which has no `self` and no arrays: each thread is written out with its own addresses.
// A step is "FROM TO INSTRUCTION", and a store is "write VALUE ADDRESS".

const range = (count) => Array.from({ length: count }, (_, index) => index);

const program = (threads, stepsOf) =>
  range(threads)
    .map((me) => {
      const transitions = stepsOf(me).map((step) => `transition ${step}\n`);
      return `thread worker${me}\ninitial start\n${transitions.join('')}end\n`;
    })
    .join('\n');

const branch = (from, condition, yes, no) => [
  `${from} ${yes} check ${condition}`,
  `${from} ${no} check ! ${condition}`,
];

/** Loads `address` into `seen`, and goes by a condition on that. */
const look = (from, address, condition, yes, no) => [
  `${from} ${from}_seen read seen ${address}`,
  ...branch(`${from}_seen`, condition, yes, no),
];

const spinUntil = (from, to, address, condition) => look(from, address, condition, to, from);

function sequence(from, to, ...instructions) {
  const label = (index) => (index === 0 ? from : index === instructions.length ? to : `${from}_${index}`);
  return instructions.map((instruction, index) => `${label(index)} ${label(index + 1)} ${instruction}`);
}

/** From `enter` to `leave`. Even and odd threads would buffer stores against each other, but for the lock. */
function criticalSection(me) {
  const [own, other] = me % 2 === 0 ? [100, 101] : [101, 100];
  return sequence('enter', 'leave', `write 1 ${own}`, `read data ${other}`, `write 0 ${own}`);
}

/** A node is two cells: the next node, and whether its owner must wait. */
function mcs(me) {
  const tail = 102;
  const node = 200 + 2 * me;
  return [
    ...sequence(
      'start',
      'queued',
      `write 0 ${node}`,
      'lock',
      `read before ${tail}`,
      `write ${node} ${tail}`,
      'unlock',
    ),
    ...branch('queued', '== before 0', 'enter', 'link'),
    ...sequence('link', 'wait', `write 1 ${node + 1}`, `write ${node} before`),
    ...spinUntil('wait', 'enter', node + 1, '== seen 0'),
    ...criticalSection(me),
    ...look('leave', node, '== seen 0', 'alone', 'hand_over'),
    'alone compare lock',
    ...look('compare', tail, `== seen ${node}`, 'swap', 'joined'),
    ...sequence('swap', 'start', `write 0 ${tail}`, 'unlock'),
    'joined await_link unlock',
    ...spinUntil('await_link', 'hand_over', node, '!= seen 0'),
    'hand_over start write 0 + seen 1',
  ];
}

/** Tickets wrap at 16. */
function ticket(me) {
  const [next, serving] = [102, 103];
  const successor = '& + mine 1 15';
  return [
    ...sequence('start', 'wait', 'lock', `read mine ${next}`, `write ${successor} ${next}`, 'unlock'),
    ...spinUntil('wait', 'enter', serving, '== seen mine'),
    ...criticalSection(me),
    `leave start write ${successor} ${serving}`,
  ];
}

/** Peterson's filter lock. */
function filter(me, threads) {
  const [level, last] = [200, 300];
  return [
    'start climb local at 1',
    ...branch('climb', `== at ${threads}`, 'enter', 'announce'),
    ...sequence('announce', 'scan', `write at ${level + me}`, `write ${me + 1} + ${last} at`),
    'scan next_rival local rival 0',
    ...branch('next_rival', `== rival ${threads}`, 'passed', 'pick'),
    ...branch('pick', `== rival ${me}`, 'behind', 'compare'),
    ...look('compare', `+ ${level} rival`, '< seen at', 'behind', 'yield'),
    ...look('yield', `+ ${last} at`, `== seen ${me + 1}`, 'scan', 'passed'),
    'behind next_rival local rival + rival 1',
    'passed climb local at + at 1',
    ...criticalSection(me),
    `leave start write 0 ${level + me}`,
  ];
}

/** Lamport's fast mutex. */
function lamport(me, threads) {
  const [x, y, busy] = [102, 103, 200];
  const id = me + 1;
  return [
    ...sequence('start', 'door', `write 1 ${busy + me}`, `write ${id} ${x}`),
    ...look('door', y, '== seen 0', 'claim', 'back_off'),
    `back_off retry write 0 ${busy + me}`,
    ...spinUntil('retry', 'start', y, '== seen 0'),
    `claim confirm write ${id} ${y}`,
    ...look('confirm', x, `== seen ${id}`, 'enter', 'contended'),
    `contended drain0 write 0 ${busy + me}`,
    ...range(threads).flatMap((n) => spinUntil(`drain${n}`, `drain${n + 1}`, busy + n, '== seen 0')),
    ...look(`drain${threads}`, y, `== seen ${id}`, 'enter', 'retry'),
    ...criticalSection(me),
    ...sequence('leave', 'start', `write 0 ${y}`, `write 0 ${busy + me}`),
  ];
}

const lock = (name, stepsOf, known) => (threads) => ({
  file: `${name}-${threads}.txt`,
  text: program(threads, (me) => stepsOf(me, threads)),
  ...known(threads),
});

export const writtenMcs = lock('mcs', mcs, () => ({ verdict: 'robust' }));
export const writtenTicket = lock('ticket', ticket, () => ({ verdict: 'robust' }));
export const writtenFilter = lock('filter', filter, (threads) => ({ verdict: 'not-robust', cost: threads }));
export const writtenLamport = lock('lamport', lamport, () => ({ verdict: 'not-robust' }));
