import { checkNesting } from './limits.js';
import type { MetadataNode } from './metadata.js';

export interface Member {
  /** Empty for an anonymous struct or union. */
  readonly name: string;
  readonly offset: number;
  /** The bytes that it touches. */
  readonly size: number;
  readonly type: CType;
  readonly isBitField: boolean;
}

/** A type as the source has it. Sizes count bytes, and that of an array of unknown length is `Infinity`. */
export type CType = { readonly size: number } & (
  | { readonly kind: 'scalar'; readonly unsigned: boolean }
  | { readonly kind: 'pointer'; readonly target: () => CType | undefined }
  | { readonly kind: 'array'; readonly element: CType }
  | { readonly kind: 'struct' | 'union'; readonly members: readonly Member[] }
);

const UNKNOWN: CType = { kind: 'scalar', size: 1, unsigned: false };

export class CTypeReader {
  private readonly types = new Map<number, CType | undefined>();

  /** Nothing for `void`, a function, or a struct that is only declared. */
  read(node: MetadataNode | undefined, depth = 0): CType | undefined {
    if (node === undefined) return undefined;
    checkNesting(depth);
    if (!this.types.has(node.id)) this.types.set(node.id, this.build(node, depth + 1));
    return this.types.get(node.id);
  }

  private build(node: MetadataNode, depth: number): CType | undefined {
    const size = Math.ceil(node.count('size') / 8);
    const base = node.node('baseType');
    if (node.kind === 'DIBasicType')
      return size === 0
        ? undefined
        : { kind: 'scalar', size, unsigned: /unsigned|bool/.test(node.word('encoding')) };
    switch (node.word('tag')) {
      case 'DW_TAG_pointer_type':
        return { kind: 'pointer', size: 8, target: () => this.read(base) };
      case 'DW_TAG_array_type':
        return node.list('elements').reduceRight<CType>(
          (element, range, index) => {
            checkNesting(depth + index);
            return { kind: 'array', element, size: element.size * (range.count('count') || Infinity) };
          },
          this.read(base, depth) ?? UNKNOWN,
        );
      case 'DW_TAG_structure_type':
      case 'DW_TAG_union_type': {
        if (size === 0) return undefined;
        const members = node.list('elements').flatMap((member) => this.member(member, depth));
        return { kind: node.word('tag') === 'DW_TAG_union_type' ? 'union' : 'struct', size, members };
      }
      default:
        return this.read(base, depth);
    }
  }

  private member(node: MetadataNode, depth: number): Member[] {
    const type = this.read(node.node('baseType'), depth);
    if (type === undefined || node.word('tag') !== 'DW_TAG_member') return [];
    const isBitField = node.word('flags').includes('DIFlagBitField');
    const offset = Math.floor(node.count('offset') / 8);
    const size = isBitField ? Math.ceil((node.count('offset') + node.count('size')) / 8) - offset : type.size;
    return [{ name: node.text('name'), offset, size, type, isBitField }];
  }
}
