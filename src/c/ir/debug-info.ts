import type { DebugLocation } from '../source-view.js';
import { CTypeReader, type CType } from './c-types.js';
import { checkNesting } from './limits.js';
import type { Metadata, MetadataNode } from './metadata.js';

export interface Location extends DebugLocation {
  /** The function that it is written in. */
  readonly function: string;
  /** The location of the call, where clang has inlined that function. */
  readonly inlinedAt?: number;
}

export interface Variable {
  readonly name: string;
  readonly type?: CType;
}

const NAMED_TYPE = /tag: DW_TAG_(?:structure_type|union_type|typedef), name: "([^"]*)"/;

/** What the debug information says of the source. */
export class DebugInfo {
  private readonly types = new CTypeReader();
  private typesByName?: Map<string, number[]>;

  constructor(private readonly metadata: Metadata) {}

  /** Of a `DILocation`, or of a function's head. */
  location(id: number): Location {
    const node = this.metadata.node(id);
    const scope = node.kind === 'DISubprogram' ? node : node.node('scope');
    const file = scope?.node('file');
    return {
      directory: file?.text('directory') ?? '',
      file: file?.text('filename') ?? '',
      line: node.count('line'),
      column: node.count('column'),
      function: functionAround(scope),
      inlinedAt: node.node('inlinedAt')?.id,
    };
  }

  /** Of a local or a global. */
  variable(id: number): Variable {
    const outer = this.metadata.node(id);
    const node = outer.node('var') ?? outer;
    return { name: node.text('name'), type: this.types.read(node.node('type')) };
  }

  /** The C type that clang calls `struct.node` or `union.word.3`. */
  typeNamed(irName: string, size: number): CType | undefined {
    if (this.typesByName === undefined) {
      this.typesByName = new Map();
      for (const [id, line] of this.metadata.lines) {
        const name = NAMED_TYPE.exec(line)?.[1];
        if (name !== undefined)
          this.typesByName.set(name, [id, ...(this.typesByName.get(name) ?? []).slice(0, 7)]);
      }
    }
    return this.typesByName
      .get(irName.split('.')[1])
      ?.map((id) => this.types.read(this.metadata.node(id)))
      .find((type) => type?.size === size && 'members' in type);
  }
}

function functionAround(innermost: MetadataNode | undefined): string {
  let scope = innermost;
  // Each `else if` is a scope within the one before, so these nest far deeper than anything that we recurse on.
  for (let depth = 0; scope !== undefined && scope.kind !== 'DISubprogram'; depth++) {
    checkNesting(depth / 100);
    scope = scope.node('scope');
  }
  return scope?.text('name') ?? '';
}
