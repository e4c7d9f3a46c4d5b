import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import * as ohm from 'ohm-js';
import { describe, expect, it } from 'vitest';
import { generatedFiles, precompile } from '../../scripts/grammars.js';
import { expectedAt } from '../../src/syntax/grammar/expected.js';
import { matcherOf } from '../../src/syntax/grammar/matcher.js';
import tso from '../../src/syntax/tso/tso.generated.js';
import recipe from '../../src/syntax/tso/tso.recipe.generated.js';
import { seeded } from '../support/check.js';
import { mutated, SEEDS } from './mutations.js';

const flatten = ({ rule, start, end, children }) => [`${rule} ${start} ${end}`, ...children.flatMap(flatten)];
const ruleOf = (entry) => entry.split(' ')[0];

/** Checks that both accept the same texts with the same nodes, and give up at the same offset. */
function comparer(source, samples) {
  const original = ohm.grammar(source);
  const matcher = matcherOf(precompile(source));
  const kept = new Set(samples.flatMap((text) => flatten(matcher.match(text).tree).map(ruleOf)));
  // ohm keeps nodes for what it only looks ahead at.
  for (const [, rule] of source.matchAll(/&(\w+)/g)) kept.delete(rule);
  kept.delete(matcher.match(samples[0]).tree.rule);
  const semantics = original.createSemantics().addOperation('nodes', {
    _terminal: () => [],
    _iter: (...children) => children.flatMap((child) => child.nodes()),
    _nonterminal(...children) {
      const inner = original.rules[this.ctorName].description
        ? []
        : children.flatMap((child) => child.nodes());
      return [`${this.ctorName} ${this.source.startIdx} ${this.source.endIdx}`, ...inner];
    },
  });
  // ohm lets a rule that ends in an empty list take in the spaces after it.
  const comparable = (entries, text) =>
    entries
      .filter((entry) => kept.has(ruleOf(entry)))
      .map((entry) => entry.split(' '))
      .map(([rule, start, end]) => `${rule} ${start} ${text.slice(start, end).trimEnd().length}`)
      .sort();
  return (text) => {
    const theirs = original.match(text);
    const ours = matcher.match(text);
    if (theirs.failed()) {
      expect(ours).toMatchObject({ kind: 'mismatch', at: theirs.getRightmostFailurePosition() });
    } else {
      expect(ours.kind).toBe('tree');
      expect(comparable(flatten(ours.tree), text)).toEqual(comparable(semantics(theirs).nodes(), text));
    }
  };
}

describe.each(generatedFiles().map((file) => [basename(file.grammar, '.ohm'), file]))(
  'the %s grammar',
  (name, file) => {
    it('is precompiled as it stands; if not, run `npm run grammars`', () => {
      expect(file.files.map(({ path, content }) => readFileSync(path, 'utf8') === content)).toEqual([
        true,
        true,
      ]);
    });

    it("matches as ohm's own matcher does", () => {
      const { texts } = SEEDS[name];
      const compare = comparer(readFileSync(file.grammar, 'utf8'), texts);
      texts.forEach(compare);
      fc.assert(fc.property(mutated(texts), compare), seeded(150));
    });
  },
);

it('matches as ohm does with nested comments, lexical parts and parameters', () => {
  const source = String.raw`G {
    Start = Pair<word, Group>+ &"." any
    Pair<a, b> = a #("=" ~" ") b?
    Group = "(" ListOf<Pair<word, Group>, ","> ")"
    word = upper lower* | "\u{1F600}".."\u{1F64F}" caseInsensitive<"s">*
    comment = "{" (comment | ~"}" any)* "}"
    space += comment
  }`;
  const texts = ['Ab=(C=, 😀Ss=()) { a { b } } Éa=.'];
  fc.assert(fc.property(mutated(texts), comparer(source, texts)), seeded(500));
});

it.each([
  ['r <- ;', ['an expression']],
  ['if (r) skip;', ["'{'"]],
  ['either { }  }', ["'or'"]],
])('knows what is expected in %s after far more text than ohm could take', (mistake, expected) => {
  const filler = 'if (r) { r <- mem[r + 1]; } else { skip; }\n'.repeat(1000);
  const text = `program P thread a { ${filler} } thread b { loop { ${filler} ${mistake} } ${filler} }`;
  expect(expectedAt(tso, recipe, text, matcherOf(tso).match(text).at)).toEqual(expected);
});
