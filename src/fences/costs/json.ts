import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { didYouMean, quote } from '../../syntax/nearest.js';
import type { Problems } from '../../syntax/problems.js';
import { checkedCost, type CostMap, type Entry, type Word } from './cost-map.js';

const FIELDS = ['version', 'default', 'costs', 'anchors'];
const SHAPE = '{ "version": 1, "default": 1, "costs": { "THREAD": { "LABEL": 250 } } }';

/** A map is three levels deep. The parser recurses, so far deeper text must not reach it. */
const DEEPEST = 100;

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'expected a number, or a name in straight double quotes',
  PropertyNameExpected: 'expected a name in double quotes (a decimal number takes a point, not a comma)',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'a comment is never closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfNumber: 'a number is cut short',
};

/** Reads the JSON form. It works on the syntax tree, where repeated keys survive and `__proto__` is a name like any other. */
export function parseJson(problems: Problems): CostMap {
  return new JsonMap(problems).read(treeOf(problems));
}

function treeOf(problems: Problems): Node {
  // Non-breaking and other wide spaces come with text that was pasted from a page.
  const text = problems.lines.text.replace(/[^\S\r\n\t]/g, ' ');
  const tooDeep = offsetPastDepth(text);
  if (tooDeep !== undefined) {
    const at = { start: tooDeep, end: tooDeep + 1 };
    return problems.fatal(at, 'cost-map-shape', `This is nested too deeply. A cost map looks like ${SHAPE}.`);
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (root !== undefined && errors.length === 0) return root;
  const { error, offset, length } = errors[0];
  const cause = SYNTAX_ERRORS[printParseErrorCode(error)] ?? 'this is no valid string or number';
  const at = { start: offset, end: offset + length };
  const found = length > 0 ? ` at ${quote(problems.textOf(at))}` : '';
  return problems.fatal(at, 'cost-map-syntax', `The cost map is not valid JSON${found}: ${cause}.`);
}

function offsetPastDepth(text: string): number | undefined {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '{' || first === '[') closers.push(first === '{' ? '}' : ']');
    else if (first === closers.at(-1)) closers.pop();
    if (closers.length > DEEPEST) return scanner.getTokenOffset();
  }
  return undefined;
}

function pathOf(thread: Word, label: Word): string {
  return JSON.stringify([thread.text, label.text]);
}

class JsonMap {
  constructor(private readonly problems: Problems) {}

  read(root: Node): CostMap {
    const fields = this.fieldsOf(root);
    const version = fields.get('version');
    if (version !== undefined && version.value !== 1) {
      const written = this.wordOf(version);
      const message = `The cost map has version ${quote(written.text)}, and this tso-lint reads only the number 1.`;
      this.problems.fatal(written, 'cost-map-version', message);
    }
    const [fallback, costs] = [fields.get('default'), fields.get('costs')];
    return {
      defaultCost: fallback && this.costOf(fallback),
      entries: costs ? this.entriesOf(costs, this.anchorsOf(fields.get('anchors'))) : [],
    };
  }

  private fieldsOf(root: Node): Map<string, Node> {
    const members = this.membersOf(root, 'The cost map');
    const hasCosts = members.some(([key]) => key.text === 'costs');
    const fields = new Map<string, Node>();
    for (const [key, value] of members) {
      if (fields.has(key.text)) {
        this.problems.error(key, 'duplicate-cost', `The field ${quote(key.text)} is given twice. Keep one.`);
      } else if (FIELDS.includes(key.text)) {
        fields.set(key.text, value);
      } else if (!hasCosts && value.type === 'object') {
        // These are the costs under a wrong name or at the wrong level, and to go on would ignore them all.
        const message = `Expected the field 'costs', not ${quote(key.text)}. A cost map looks like ${SHAPE}.`;
        this.problems.error(key, 'cost-map-shape', message);
      } else {
        const message = `A cost map has no field ${quote(key.text)}, so it is ignored.`;
        this.problems.warn(key, 'unknown-cost-field', message + didYouMean(key.text, FIELDS));
      }
    }
    return fields;
  }

  private entriesOf(costs: Node, anchors: ReadonlyMap<string, string>): Entry[] {
    return this.leavesOf(costs, 'costs').flatMap(([thread, label, value]) => {
      const cost = this.costOf(value);
      return cost === undefined ? [] : [{ thread, label, cost, anchor: anchors.get(pathOf(thread, label)) }];
    });
  }

  private anchorsOf(field: Node | undefined): Map<string, string> {
    const anchors = new Map<string, string>();
    for (const [thread, label, value] of field ? this.leavesOf(field, 'anchors') : []) {
      if (value.type === 'string') anchors.set(pathOf(thread, label), String(value.value));
      else this.problems.error(this.wordOf(value), 'cost-map-shape', 'An anchor must be a string.');
    }
    return anchors;
  }

  private leavesOf(field: Node, name: string): (readonly [thread: Word, label: Word, value: Node])[] {
    return this.membersOf(field, `The field '${name}'`).flatMap(([thread, labels]) =>
      this.membersOf(labels, `The value of thread ${quote(thread.text)}`).map(
        ([label, value]) => [thread, label, value] as const,
      ),
    );
  }

  private membersOf(node: Node, subject: string): [key: Word, value: Node][] {
    if (node.type !== 'object') {
      const message = `${subject} must be an object. A cost map looks like ${SHAPE}.`;
      this.problems.error(this.wordOf(node), 'cost-map-shape', message);
      return [];
    }
    return (node.children ?? []).map(({ children = [] }) => {
      const [key, value] = children;
      return [{ ...this.wordOf(key), text: String(key.value).trim() }, value];
    });
  }

  private costOf(node: Node): number | undefined {
    const written = this.wordOf(node);
    if (node.type === 'number') return checkedCost(Number(node.value), written, this.problems);
    const remedy = node.type === 'string' ? 'Write a number with no quotes' : 'Write one';
    const message = `The cost ${quote(written.text)} is not a number. ${remedy}, such as 250 or 0.5.`;
    this.problems.error(written, 'invalid-cost', message);
    return undefined;
  }

  private wordOf({ offset, length }: Node): Word {
    const range = { start: offset, end: offset + length };
    const text = this.problems.textOf(range).replace(/\s+/g, ' ');
    return { ...range, text };
  }
}
