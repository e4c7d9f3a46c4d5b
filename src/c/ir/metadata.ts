import { textOf } from './tokens.js';

const FIELD = /(\w+): ("[^"]*"|[^,)]*)/g;

/** One numbered node. A node or field that is missing reads as empty, as names are all that depends on it. */
export class MetadataNode {
  readonly kind: string;
  private readonly fields = new Map<string, string>();

  constructor(
    readonly id: number,
    private readonly line: string,
    private readonly all: Metadata,
  ) {
    this.kind = /!(DI\w+)\(/.exec(line)?.[1] ?? '';
    for (let field; (field = FIELD.exec(line)) !== null;) this.fields.set(field[1], field[2]);
  }

  word(field: string): string {
    return this.fields.get(field) ?? '';
  }

  text(field: string): string {
    return textOf(this.word(field));
  }

  /** 0 unless it is a natural number. */
  count(field: string): number {
    return /^\d{1,15}$/.test(this.word(field)) ? Number(this.word(field)) : 0;
  }

  node(field: string): MetadataNode | undefined {
    return /^!\d+$/.test(this.word(field)) ? this.all.node(Number(this.word(field).slice(1))) : undefined;
  }

  /** The nodes of the list that the field names. */
  list(field: string): MetadataNode[] {
    const items = this.node(field)?.line.match(/!\d+/g) ?? [];
    return items.slice(1).map((item) => this.all.node(Number(item.slice(1))));
  }
}

export class Metadata {
  private readonly nodes = new Map<number, MetadataNode>();

  constructor(readonly lines: ReadonlyMap<number, string>) {}

  node(id: number): MetadataNode {
    let node = this.nodes.get(id);
    if (node === undefined) this.nodes.set(id, (node = new MetadataNode(id, this.lines.get(id) ?? '', this)));
    return node;
  }
}
