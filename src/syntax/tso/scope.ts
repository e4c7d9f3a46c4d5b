import type { Expression } from '../../program/expression.js';
import type { Thread } from '../../program/program.js';
import type { Node } from '../grammar/tree.js';
import { didYouMean, quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { hintForValue } from './c-names.js';
import { hintForDefined } from './directives.js';

/** One object stands for all uses of the name, so that an address can be filled in after they are read. */
export interface NamedConstant {
  readonly kind: 'constant';
  readonly name: string;
  value: number;
}

/** What a name for a value means. */
interface Binding {
  readonly role: 'constant' | 'shared name' | 'register' | 'parameter';
  readonly expression: Expression;
  /** Absent for a shared name that only its use introduces. */
  readonly declaration?: Node;
  used: boolean;
}

export const PLACEHOLDER: Expression = { kind: 'constant', value: 1 };

/** Names that look alike are one name, however an editor has composed their accents and primes. */
export function nameAt(node: Node, problems: Problems): string {
  const text = problems.textOf(node);
  return /[^\w']/.test(text) ? text.normalize().replace(/[’′]/g, "'") : text;
}

/** The values that are in sight: those of the file or, within that, of one thread or procedure. */
export class Scope {
  private readonly bindings = new Map<string, Binding>();

  constructor(
    readonly problems: Problems,
    /** Gives an undeclared name a meaning, in a file that declares no shared names. */
    private readonly introduce?: (name: string) => Expression,
    readonly thread?: { readonly file: Scope; readonly copies: Thread['copies'] },
  ) {}

  forThread(copies: Thread['copies']): Scope {
    return new Scope(this.problems, this.introduce, { file: this, copies });
  }

  declare(declaration: Node, role: Binding['role'], expression: Expression): void {
    const { problems } = this;
    const name = nameAt(declaration, problems);
    // `proc acquire(lock)` beside `shared lock` is too natural to refuse.
    const earlier = role === 'parameter' ? this.bindings.get(name) : this.find(name);
    if (/^(true|false|self)$/i.test(name)) {
      problems.error(
        declaration,
        'reserved-name',
        `${quote(name)} has a meaning already. Choose another name.`,
      );
    } else if (earlier?.declaration !== undefined) {
      const line = problems.lines.lineAt(earlier.declaration.start);
      problems.error(
        declaration,
        'duplicate-name',
        `There is already a ${earlier.role} ${quote(name)} on line ${line}.`,
      );
    }
    this.bindings.set(name, { role, expression, declaration, used: false });
  }

  value(node: Node): Expression {
    const name = nameAt(node, this.problems);
    const binding = this.use(name);
    if (binding !== undefined) return binding.expression;
    if (this.introduce === undefined || this.thread === undefined) {
      const advice = this.thread ? " Declare it with 'regs', 'shared' or 'const'." : '';
      const hint = hintForDefined(name, this.problems.lines.text) ?? hintForValue(name);
      this.unknown(node, name, hint ? ` ${hint}` : didYouMean(name, this.names()) || advice);
      return PLACEHOLDER;
    }
    const hint = hintForValue(name);
    if (hint !== undefined) {
      this.problems.warn(
        node,
        'address-as-value',
        `${quote(name)} is not declared, so it is a shared address. ${hint}`,
      );
    }
    const expression = this.introduce(name);
    this.thread.file.bindings.set(name, { role: 'shared name', expression, used: true });
    return expression;
  }

  /** The register on the left of an arrow. `value` is the text on its right. */
  target(node: Node, value: Node): number {
    const { problems } = this;
    const name = nameAt(node, problems);
    const binding = this.use(name);
    if (binding?.expression.kind === 'register') return binding.expression.register;
    const store = quote(`mem[${name}] <- ${problems.textOf(value).replace(/\s+/g, ' ')}`);
    if (binding?.role === 'constant') {
      problems.error(node, 'assignment-to-constant', `${quote(name)} is a constant and cannot be changed.`);
    } else if (binding?.declaration !== undefined) {
      problems.error(
        node,
        'assignment-to-shared',
        `${quote(name)} is a shared address. To store there, write ${store}.`,
      );
    } else if (this.introduce !== undefined) {
      const advice = `To store there, write ${store}; for a register, add it to 'regs'.`;
      problems.error(
        node,
        'assignment-to-shared',
        `${quote(name)} is no register, so it is a shared address. ${advice}`,
      );
    } else {
      // Any short name is close to another, so a suggestion alone would mislead whoever forgot `regs`.
      const advice = `${didYouMean(name, this.names())} A new register is declared with ${quote(`regs ${name};`)} at the top of its thread or procedure.`;
      this.unknown(node, name, advice);
    }
    return 0;
  }

  warnOfUnused(): void {
    for (const [name, { role, declaration, used }] of this.bindings) {
      if (used || declaration === undefined) continue;
      this.problems.warn(declaration, 'unused-declaration', `The ${role} ${quote(name)} is never used.`);
    }
  }

  private find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.thread?.file.find(name);
  }

  private names(): string[] {
    return [...this.bindings.keys(), ...(this.thread?.file.names() ?? [])];
  }

  private use(name: string): Binding | undefined {
    const binding = this.find(name);
    if (binding !== undefined) binding.used = true;
    return binding;
  }

  private unknown(node: Node, name: string, advice: string): void {
    this.problems.error(node, 'unknown-name', `Unknown name ${quote(name)}.${advice}`);
  }
}
