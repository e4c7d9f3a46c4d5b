// Precompiles each src/**/NAME.ohm into NAME.generated.ts, for src/syntax/grammar/matcher.ts to run.
// ohm-js reads and checks the grammar. Its own matcher takes longer to load than a whole check may take.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as ohm from 'ohm-js';

const { pexprs } = ohm;
const SOURCES = join(import.meta.dirname, '../src');
const BUILT_IN = ohm.grammar('Empty {}').rules;
const isSyntactic = (name) => name[0] === name[0].toUpperCase();

/** Turns ohm's parsing expressions into the steps of src/syntax/grammar/steps.ts. */
class Compiler {
  rules = [];
  #indices = new Map();
  #inlining = new Set();

  constructor(grammar) {
    this.grammar = grammar;
  }

  /** `syntactic`: spaces are skipped. `quiet`: inside a token, so there are no nodes and no failures to note. */
  step(expression, context) {
    const step = this.#bare(expression, context);
    const skips = context.syntactic && expression.allowsSkippingPrecedingSpace();
    return skips ? ['skip', step] : step;
  }

  spaces() {
    return this.step(new pexprs.Apply('spaces'), { quiet: true });
  }

  #bare(expression, context) {
    const inner = (part, changes) => this.step(part, { ...context, ...changes });
    const token = (step) => (context.quiet ? step : ['token', step]);
    if (expression instanceof pexprs.Apply) return this.#application(expression, context);
    if (expression instanceof pexprs.Seq) return sequence(expression.factors.map((part) => inner(part)));
    if (expression instanceof pexprs.Alt) return choice(expression.terms.map((part) => inner(part)));
    if (expression instanceof pexprs.Opt) return choice([inner(expression.expr), sequence([])]);
    if (expression instanceof pexprs.Iter) {
      const item = inner(expression.expr);
      const star = ['star', item, Boolean(context.syntactic && !context.quiet)];
      return expression instanceof pexprs.Plus ? sequence([item, star]) : star;
    }
    if (expression instanceof pexprs.Not) return token(['not', inner(expression.expr, { quiet: true })]);
    if (expression instanceof pexprs.Lookahead) return ['ahead', inner(expression.expr)];
    if (expression instanceof pexprs.Lex) return inner(expression.expr, { syntactic: false });
    return token(primitive(expression));
  }

  #application(application, { quiet }) {
    const { ruleName: name, args } = application;
    if (name === 'caseInsensitive') {
      const step = ['caseless', args[0].obj.toUpperCase()];
      return quiet ? step : ['token', step];
    }
    if (name === 'applySyntactic') return sequence([this.step(args[0], { quiet }), this.spaces()]);
    const { body, description } = this.grammar.rules[name];
    const compileBody = () =>
      this.step(body.substituteParams(args), { syntactic: isSyntactic(name), quiet: quiet || !!description });
    const key = `${application} ${Boolean(quiet)}`;
    if (quiet && !this.#inlining.has(key) && !this.#indices.has(key)) {
      // Inlining lets sets of characters merge. Only a recursive rule needs a call.
      this.#inlining.add(key);
      const step = compileBody();
      this.#inlining.delete(key);
      if (step[0] === 'set' || JSON.stringify(step).length < 80) return step;
    }
    if (!this.#indices.has(key)) {
      const index = this.rules.push(undefined) - 1;
      this.#indices.set(key, index);
      const isChoice = body instanceof pexprs.Alt && body.terms.every((term) => term instanceof pexprs.Apply);
      const hidden = quiet || args.length > 0 || name in BUILT_IN || (isChoice && !description);
      const step = compileBody();
      this.rules[index] = [hidden ? '' : name, description && !quiet ? ['token', step] : step, !!quiet];
    }
    return ['rule', this.#indices.get(key)];
  }
}

function primitive(expression) {
  if (expression === pexprs.any) return ['set', [], [], true];
  if (expression === pexprs.end) return ['not', primitive(pexprs.any)];
  if (expression instanceof pexprs.Range) {
    return ['set', [expression.from.codePointAt(0), expression.to.codePointAt(0)], [], false];
  }
  if (expression instanceof pexprs.Terminal) {
    const code = expression.obj.charCodeAt(0);
    return expression.obj.length === 1 ? ['set', [code, code], [], false] : ['text', expression.obj];
  }
  // A Unicode category. Its ASCII members are spelled out, so that most files never need the pattern.
  const ascii = [...Array(128).keys()].filter((code) => expression.pattern.test(String.fromCharCode(code)));
  const bounds = ascii.flatMap((code) => [
    ...(ascii.includes(code - 1) ? [] : [code]),
    ...(ascii.includes(code + 1) ? [] : [code]),
  ]);
  return ['set', bounds, [expression.pattern.source], false];
}

const isSet = (step, negated) => step?.[0] === 'set' && step[3] === negated;
const union = (a, b) => ['set', [...a[1], ...b[1]], [...a[2], ...b[2]], b[3]];

/** Flattens nested steps of one kind, and lets `merge` make one step of two neighbours. */
function combine(kind, steps, merge) {
  const parts = [];
  for (const step of steps.flatMap((part) => (part[0] === kind ? part[1] : [part]))) {
    const merged = merge(parts.at(-1), step);
    if (merged) parts[parts.length - 1] = merged;
    else parts.push(step);
  }
  return parts.length === 1 ? parts[0] : [kind, parts];
}

const choice = (steps) =>
  combine('choice', steps, (a, b) => isSet(a, false) && isSet(b, false) && union(a, b));
const sequence = (steps) =>
  combine(
    'sequence',
    steps,
    (a, b) => a?.[0] === 'not' && isSet(a[1], false) && isSet(b, true) && union(a[1], b),
  );

const ASCII = [...Array(128).keys()].map((code) => String.fromCharCode(code));

/** The ASCII characters with which a step may begin, and whether it may match without consuming one. */
function openingOf(step, grammar) {
  const inner = (part) => openingOf(part, grammar);
  const those = (begins) => ({ characters: ASCII.filter(begins), mayBeEmpty: false });
  const together = (parts, mayBeEmpty) => ({
    characters: parts.flatMap((part) => part.characters),
    mayBeEmpty,
  });
  switch (step[0]) {
    case 'set': {
      const isListed = (code) =>
        step[1].some((low, i) => i % 2 === 0 && low <= code && code <= step[1][i + 1]);
      return those((_, code) => isListed(code) !== step[3]);
    }
    case 'text':
      return { ...those((each) => each === step[1][0]), mayBeEmpty: step[1] === '' };
    case 'caseless':
      return those((each) => each.toUpperCase() === step[1][0]);
    case 'sequence': {
      const parts = [];
      for (const part of step[1])
        if (!parts[parts.push(inner(part)) - 1].mayBeEmpty) return together(parts, false);
      return together(parts, true);
    }
    case 'choice': {
      const parts = step[1].map(inner);
      return together(
        parts,
        parts.some((part) => part.mayBeEmpty),
      );
    }
    case 'star':
      return together([inner(step[1])], true);
    case 'not':
      return together([], true);
    case 'skip':
      return inner(['sequence', [grammar.spaces, step[1]]]);
    case 'rule':
      return inner(grammar.rules[step[1]][1]);
    default:
      return inner(step[1]);
  }
}

/** The `Grammar` of src/syntax/grammar/steps.ts, and ohm's own `recipe`, for the source of an ohm grammar. */
export function precompile(source) {
  const grammar = ohm.grammar(source);
  const compiler = new Compiler(grammar);
  const whole = new pexprs.Seq([new pexprs.Apply(grammar.defaultStartRule), pexprs.end]);
  const start = compiler.step(whole, { syntactic: isSyntactic(grammar.defaultStartRule) });
  const spaces = compiler.spaces();
  // The grammar's text and the positions in it would double the recipe, and only serve to debug the grammar.
  const recipe = JSON.stringify(JSON.parse(grammar.toRecipe()), (key, value) =>
    key === 'source' || key === 'sourceInterval' ? undefined : value,
  );
  const rules = compiler.rules.map(([node, step, isQuiet]) => {
    const { characters, mayBeEmpty } = openingOf(step, { spaces, rules: compiler.rules });
    const opening = mayBeEmpty ? null : [...new Set(characters)].sort().join('');
    return { node, isQuiet, opening, step: JSON.stringify(step) };
  });
  return { start: JSON.stringify(start), spaces: JSON.stringify(spaces), rules, recipe };
}

/** Each grammar's path, with the paths and the due contents of the files that are generated from it. */
export function generatedFiles() {
  return readdirSync(SOURCES, { recursive: true })
    .filter((name) => name.endsWith('.ohm'))
    .map((name) => {
      const grammar = join(SOURCES, name);
      const { recipe, ...steps } = precompile(readFileSync(grammar, 'utf8'));
      const file = (ending, value) => ({
        path: grammar.replace(/\.ohm$/, ending),
        content:
          `// Generated from ${basename(name)} by \`npm run grammars\`. Do not edit.\n` +
          `export default ${JSON.stringify(value, undefined, 2)};\n`,
      });
      return { grammar, files: [file('.generated.ts', steps), file('.recipe.generated.ts', recipe)] };
    });
}

if (process.argv[1] === import.meta.filename) {
  for (const { path, content } of generatedFiles().flatMap(({ files }) => files))
    writeFileSync(path, content);
}
