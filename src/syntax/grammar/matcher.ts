import { LIMITS } from '../limits.js';
import type { Range } from '../lines.js';
import { caseless, oneOf, runOf, type Scanner } from './characters.js';
import type { Grammar, Step } from './steps.js';
import type { Node } from './tree.js';

export type Match =
  | { readonly kind: 'tree'; readonly tree: Node }
  | { readonly kind: 'too-deep'; readonly at: number }
  | { readonly kind: 'too-large'; readonly at: number; readonly mostNodes: number }
  // `at` is ohm's rightmost failure, and `after` the end of the last token before it.
  | { readonly kind: 'mismatch'; readonly at: number; readonly after: number };

const NO_CHILDREN: readonly Node[] = [];
const FINISHED_ITEMS = '*';

class BeyondLimit extends Error {
  constructor(readonly match: Match) {
    super();
  }
}

const matchers = new WeakMap<Grammar, Matcher>();

export function matcherOf(grammar: Grammar): Matcher {
  let matcher = matchers.get(grammar);
  if (matcher === undefined) matchers.set(grammar, (matcher = new Matcher(grammar)));
  return matcher;
}

/** Accepts what ohm accepts, by plain recursive descent. A rule becomes closures when it is first applied. */
class Matcher {
  private readonly start: Scanner;
  private readonly spaces: Scanner;
  private readonly rules: Scanner[] = [];
  private readonly depths: Uint16Array;

  /** Finished nodes that wait for their parent. Only those below `size` count, so backtracking is cheap. */
  private nodes: Node[] = [];
  private size = 0;
  private made = 0;
  private mostNodes = 0;
  private skippedFrom = -1;
  private skippedTo = -1;
  private failedAt = -1;
  private failedAfter = -1;
  /** For `finishedBefore`: the failure to wait for, and the nodes that were finished when it came. */
  private watch?: { readonly at: number; nodes?: readonly Node[] };

  constructor(private readonly grammar: Grammar) {
    this.depths = new Uint16Array(grammar.rules.length);
    this.spaces = this.compile(JSON.parse(grammar.spaces) as Step);
    this.start = this.compile(JSON.parse(grammar.start) as Step);
  }

  match(text: string, mostNodes: number = LIMITS.syntaxNodes): Match {
    this.mostNodes = mostNodes;
    this.size = this.made = 0;
    this.skippedFrom = this.skippedTo = this.failedAt = -1;
    this.depths.fill(0);
    try {
      if (this.start(text, 0) >= 0) return { kind: 'tree', tree: this.nodes[0] };
      return { kind: 'mismatch', at: this.failedAt, after: this.failedAfter };
    } catch (error) {
      if (error instanceof BeyondLimit) return error.match;
      throw error;
    } finally {
      this.nodes = [];
    }
  }

  /** The runs of list items that matched on the way to a mismatch. Without them, the text fails in the same way. */
  finishedBefore(text: string, at: number): Range[] {
    this.watch = { at };
    this.match(text);
    const collect = (nodes: readonly Node[]): Range[] =>
      nodes.flatMap((node) => (node.rule === FINISHED_ITEMS ? [node] : collect(node.children)));
    const ranges = collect(this.watch.nodes ?? []);
    this.watch = undefined;
    return ranges;
  }

  private compile(step: Step): Scanner {
    switch (step[0]) {
      case 'set':
        return oneOf(step);
      case 'text':
        return (text, at) => (text.startsWith(step[1], at) ? at + step[1].length : -1);
      case 'caseless':
        return caseless(step[1]);
      case 'sequence':
        return this.sequence(step[1].map((part) => this.compile(part)));
      case 'choice':
        return this.choice(step[1].map((part) => this.compile(part)));
      case 'star':
        return step[1][0] === 'set' ? runOf(step[1]) : this.star(this.compile(step[1]), step[2]);
      case 'not':
      case 'ahead':
        return this.lookahead(this.compile(step[1]), step[0] === 'ahead');
      case 'skip':
        return this.skip(this.compile(step[1]));
      case 'token':
        return this.token(this.compile(step[1]));
      case 'rule':
        return (this.rules[step[1]] ??= this.rule(step[1]));
    }
  }

  private sequence(parts: readonly Scanner[]): Scanner {
    return (text, at) => {
      for (let index = 0; index < parts.length && at >= 0; index++) at = parts[index](text, at);
      return at;
    };
  }

  private choice(options: readonly Scanner[]): Scanner {
    return (text, at) => {
      const size = this.size;
      for (let index = 0; index < options.length; index++) {
        const end = options[index](text, at);
        if (end >= 0) return end;
        this.size = size;
      }
      return -1;
    };
  }

  private star(item: Scanner, spaced: boolean): Scanner {
    return (text, start) => {
      const first = this.size;
      for (let at = start; ;) {
        const size = this.size;
        const end = item(text, at);
        if (end <= at) {
          this.size = size;
          return at;
        }
        at = end;
        if (spaced && this.watch !== undefined) {
          this.size = first;
          this.nodes[this.size++] = { rule: FINISHED_ITEMS, start, end, children: NO_CHILDREN };
        }
      }
    };
  }

  private lookahead(inner: Scanner, wanted: boolean): Scanner {
    return (text, at) => {
      const size = this.size;
      const found = inner(text, at) >= 0;
      this.size = size;
      return found === wanted ? at : -1;
    };
  }

  private skip(inner: Scanner): Scanner {
    return (text, at) => {
      // Every alternative starts by skipping the same spaces.
      if (at !== this.skippedFrom && at !== this.skippedTo) {
        this.skippedTo = this.spaces(text, at);
        this.skippedFrom = at;
      }
      return inner(text, this.skippedTo);
    };
  }

  private token(inner: Scanner): Scanner {
    return (text, at) => {
      const end = inner(text, at);
      return end < 0 ? this.fail(at) : end;
    };
  }

  private fail(at: number): -1 {
    if (at > this.failedAt) {
      this.failedAt = at;
      this.failedAfter = at === this.skippedTo ? this.skippedFrom : at;
      if (this.watch?.at === at) this.watch.nodes = this.nodes.slice(0, this.size);
    }
    return -1;
  }

  private rule(index: number): Scanner {
    const { node: rule, isQuiet, opening, step } = this.grammar.rules[index];
    const { depths } = this;
    let body: Scanner | undefined;
    return (text, start) => {
      // The innermost level may try the rule once more, and fail.
      if (depths[index] > LIMITS.nesting) throw new BeyondLimit({ kind: 'too-deep', at: start });
      // Most rules are tried only to fail at once, and so they are never compiled.
      if (opening !== null && text.charCodeAt(start) < 128 && !opening.includes(text[start]))
        return isQuiet ? -1 : this.fail(start);
      depths[index]++;
      const first = this.size;
      const end = (body ??= this.compile(JSON.parse(step) as Step))(text, start);
      depths[index]--;
      if (end >= 0 && rule !== '') {
        if (++this.made > this.mostNodes)
          throw new BeyondLimit({ kind: 'too-large', at: start, mostNodes: this.mostNodes });
        const children = this.size === first ? NO_CHILDREN : this.nodes.slice(first, this.size);
        this.nodes[first] = { rule, start, end, children };
        this.size = first + 1;
      }
      return end;
    };
  }
}
