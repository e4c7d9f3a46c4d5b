import { controlFlowGoals } from '../../attacks/candidates.js';
import { ToolError } from '../../program/diagnostic.js';
import type { Program } from '../../program/program.js';
import { CompiledProgram, slotsOf } from '../builtin/compiled-program.js';
import { LimitReached, Meter } from '../builtin/meter.js';
import { StateSpace } from '../builtin/state-space.js';
import { now } from '../engine.js';
import { Coverability } from './karp-miller.js';
import { GOAL, type Net } from './net.js';
import { attackRules } from './rules.js';

const SECONDS = 60;
const MEBIBYTES = 128;

function xml(text: string): string {
  // eslint-disable-next-line no-control-regex -- XML 1.0 has no way to write these.
  const printable = text.replace(/[\u0000-\u001f\ufffe\uffff]/g, '\ufffd');
  return printable.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

class Page {
  private readonly places = new Map<string, string>();
  private readonly transitions: string[] = [];

  place(id: string, name: string, tokens = 0): string {
    const marking = tokens > 0 ? `<initialMarking><text>${tokens}</text></initialMarking>` : '';
    this.places.set(id, `<place id="${id}"><name><text>${xml(name)}</text></name>${marking}</place>`);
    return id;
  }

  transition(inputs: readonly string[], outputs: readonly string[]): void {
    const id = `t${this.transitions.length}`;
    const arcs = [
      ...inputs.map((place, i) => `<arc id="${id}i${i}" source="${place}" target="${id}"/>`),
      ...outputs.map((place, i) => `<arc id="${id}o${i}" source="${id}" target="${place}"/>`),
    ];
    this.transitions.push(`<transition id="${id}"/>${arcs.join('')}`);
  }

  lines(): string[] {
    return [...this.places.values(), ...this.transitions];
  }
}

function addNet(page: Page, net: Net, prefix: string, attacker: string): void {
  const shared = (id: number): string =>
    id === GOAL ? 'success' : page.place(`${prefix}s${id}`, `${attacker} attacks: shared state ${id}`);
  const local = (place?: number): string[] =>
    place === undefined
      ? []
      : [
          page.place(
            `${prefix}l${place}`,
            `${attacker} attacks: ${net.threadOf(place)} in local state ${place}`,
          ),
        ];
  page.transition(['start'], [shared(0)]);
  for (const place of net.initialPlaces) page.transition([], local(place));
  net.known.forEach((known, id) => {
    if (known === undefined) return;
    for (const [place, transitions] of [[undefined, known.own] as const, ...known.byPlace]) {
      for (const to of transitions)
        page.transition([shared(id), ...local(place)], [shared(to.shared), ...local(to.place)]);
    }
  });
}

function buildPage(program: Program): Page {
  const limits = { deadline: now() + SECONDS * 1000, maxBytes: MEBIBYTES * 2 ** 20 };
  const compiled = new CompiledProgram(program, new Meter(limits, { states: 0, peakBytes: 0 }));
  const page = new Page();
  page.place('start', 'no attacker chosen yet', 1);
  page.place('success', 'an attack has succeeded');
  for (const goal of controlFlowGoals(program)) {
    compiled.roles.forEach(({ members }, role) => {
      if (!members.some(({ thread }) => thread === goal.thread)) return;
      // Running the construction to its end meets exactly the transitions that can ever fire.
      const space = new StateSpace(compiled, slotsOf(compiled, 1));
      const coverability = new Coverability(space, attackRules(space, compiled.attacker(role, goal)));
      while (coverability.construct(2048)) compiled.meter.check();
      addNet(page, coverability.net, `a${goal.thread}r${role}`, program.threads[goal.thread].name);
    });
  }
  return page;
}

/** A place/transition net in which the place `success` can be marked exactly when the program is not robust. */
export function toPnml(program: Program): string {
  let page: Page;
  try {
    page = buildPage(program);
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    throw new ToolError(
      'net-too-large',
      `The Petri net was not complete within ${SECONDS} s and ${MEBIBYTES} MiB. Bound the model's counters, or use fewer fixed threads.`,
    );
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<pnml xmlns="http://www.pnml.org/version-2009/grammar/pnml">',
    '  <net id="robustness" type="http://www.pnml.org/version-2009/grammar/ptnet">',
    `    <name><text>${xml(program.name)}</text></name>`,
    '    <toolspecific tool="tso-lint" version="1"><target><place idref="success"><text>1</text></place></target></toolspecific>',
    '    <page id="page">',
    ...page.lines().map((line) => `      ${line}`),
    '    </page>',
    '  </net>',
    '</pnml>',
    '',
  ].join('\n');
}
