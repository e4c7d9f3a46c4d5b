import { evaluate, type Expression } from '../../program/expression.js';
import type { Shared, Thread } from '../../program/program.js';
import { allocator, numericAddresses, type Code } from '../addresses.js';
import { childrenOf, optionalChild, type Node } from '../grammar/tree.js';
import { LIMITS } from '../limits.js';
import { counted, quote } from '../nearest.js';
import type { Problems } from '../problems.js';
import { nameAt, Scope, type NamedConstant } from './scope.js';
import { Terms } from './terms.js';

interface Request {
  readonly constant: NamedConstant;
  readonly length: number;
  readonly isArray: boolean;
  readonly initial: Expression | Expression[];
  /** The `Address` node of a name whose address the file fixes. */
  readonly pin?: Node;
}

/** A register before addresses are allocated, which its initial value may need. */
export interface DraftRegister {
  readonly name: string;
  readonly initial: Expression;
}

export const ZERO: Expression = { kind: 'constant', value: 0 };

/** A file's constants and shared names. Their addresses depend on the threads, so `allocate` comes last. */
export class Declarations {
  readonly terms: Terms;
  private readonly addresses = new Set<Expression>();
  private readonly requests: Request[] = [];
  private readonly derived: { readonly constant: NamedConstant; readonly definition: Expression }[] = [];
  private readonly initialValues: Expression[] = [];
  private cells = 0;

  constructor(
    program: Node,
    private readonly problems: Problems,
  ) {
    const shared = childrenOf(program, 'SharedNames').flatMap((list) => childrenOf(list, 'Shared'));
    const scope = new Scope(problems, shared.length > 0 ? undefined : (name) => this.introduce(name));
    this.terms = new Terms(scope, this.addresses);
    const constants = shared.map(({ children: [name] }) => {
      const constant = this.address(nameAt(name, problems));
      scope.declare(name, 'shared name', constant);
      return constant;
    });
    for (const list of childrenOf(program, 'Constants')) {
      for (const constant of childrenOf(list, 'Constant')) this.declareConstant(constant);
    }
    shared.forEach((node, index) => this.request(node, constants[index]));
  }

  termsOfThread(copies: Thread['copies']): Terms {
    return new Terms(this.terms.scope.forThread(copies), this.addresses);
  }

  /** Declares `Parameter` and `Register` nodes as the registers from number `first` on. */
  registers(nodes: readonly Node[], terms: Terms, first = 0): DraftRegister[] {
    return nodes.map((node, index) => {
      const [name] = node.children;
      const role = node.rule === 'Parameter' ? 'parameter' : 'register';
      terms.scope.declare(name, role, { kind: 'register', register: first + index });
      return { name: nameAt(name, this.problems), initial: this.initialValue(node, terms) };
    });
  }

  /** The number of an array's elements or of a thread's copies. */
  count(node: Node, what: string, limit: number, code: string): number {
    const count = this.terms.number(this.terms.of(node), what);
    if (count >= 1 && count <= limit) return count;
    const problem = count < 1 ? 'must be at least 1' : `is limited to ${limit}`;
    this.problems.error(
      node,
      count < 1 ? 'number-out-of-range' : code,
      `${what} ${problem}, but is ${count}.`,
    );
    return 1;
  }

  allocate(threads: readonly Code[]): Shared[] {
    if (this.requests.length === 0) return [];
    const numbers = this.initialValues.filter((value) => this.terms.isNumber(value)).map(valueOf);
    const taken = numericAddresses(threads, numbers, (leaf) => this.addresses.has(leaf));
    for (const address of this.pinnedAddresses()) taken.add(address);
    const next = allocator(taken);
    for (const { constant, length, pin } of this.requests)
      if (pin === undefined) constant.value = next(length);
    for (const { constant, definition } of this.derived) constant.value = valueOf(definition);
    return this.requests.map(({ constant: { name, value }, length, isArray, initial }) => ({
      name,
      address: value,
      length,
      isArray,
      initial: Array.isArray(initial) ? initial.map(valueOf) : valueOf(initial),
    }));
  }

  /** What a `Shared` or `Register` node starts with. Evaluate it after `allocate`. */
  private initialValue(node: Node, terms: Terms): Expression {
    const initial = optionalChild(node, 'Initial');
    return initial === undefined ? ZERO : this.startingValue(initial.children[0], terms);
  }

  private startingValue(expression: Node, terms: Terms): Expression {
    const value = terms.constant(expression, 'An initial value');
    this.initialValues.push(value);
    return value;
  }

  private elements(list: Node, name: string, length: number): Expression[] {
    const { children: values } = list;
    if (values.length !== length) {
      const message = `${quote(name)} needs ${counted(length, 'value')}, one for each element, but has ${values.length}.`;
      this.problems.error(list, 'wrong-value-count', message);
    }
    return values.map((value) => this.startingValue(value, this.terms));
  }

  private address(name: string): NamedConstant {
    const constant: NamedConstant = { kind: 'constant', name, value: 0 };
    this.addresses.add(constant);
    return constant;
  }

  private introduce(name: string): Expression {
    const constant = this.address(name);
    this.requests.push({ constant, length: 1, isArray: false, initial: ZERO });
    return constant;
  }

  private declareConstant({ children: [node, value] }: Node): void {
    const name = nameAt(node, this.problems);
    const definition = this.terms.constant(value, `The value of ${quote(name)}`);
    if (this.terms.isNumber(definition)) {
      this.terms.scope.declare(node, 'constant', { kind: 'constant', name, value: valueOf(definition) });
      return;
    }
    const constant = this.address(name);
    this.derived.push({ constant, definition });
    this.terms.scope.declare(node, 'constant', constant);
  }

  private request(node: Node, constant: NamedConstant): void {
    const size = optionalChild(node, 'Length')?.children[0];
    const length = size ? this.count(size, "An array's length", LIMITS.arrayLength, 'array-too-large') : 1;
    if ((this.cells += length) > LIMITS.sharedAddresses) {
      const message = `The shared names together are limited to ${LIMITS.sharedAddresses} addresses.`;
      this.problems.fatal(node, 'array-too-large', message);
    }
    const pin = optionalChild(node, 'Address');
    if (pin !== undefined) constant.value = this.terms.number(this.terms.of(pin.children[0]), 'An address');
    const list = optionalChild(node, 'Elements');
    this.requests.push({
      constant,
      length,
      isArray: size !== undefined,
      initial: list ? this.elements(list, constant.name, length) : this.initialValue(node, this.terms),
      pin,
    });
  }

  private pinnedAddresses(): Iterable<number> {
    const owners = new Map<number, string>();
    for (const { constant, length, pin } of this.requests) {
      if (pin === undefined) continue;
      if (constant.value + length > 2 ** 31) {
        this.problems.error(
          pin,
          'number-out-of-range',
          `${quote(constant.name)} would end beyond the last address.`,
        );
      }
      for (let address = constant.value; address < constant.value + length; address++) {
        const owner = owners.get(address);
        if (owner !== undefined) {
          this.problems.error(
            pin,
            'overlapping-addresses',
            `Address ${address} belongs to ${quote(owner)} already.`,
          );
          break;
        }
        owners.set(address, constant.name);
      }
    }
    return owners.keys();
  }
}

export function valueOf(constant: Expression): number {
  return Number(evaluate(constant, [], 0));
}
