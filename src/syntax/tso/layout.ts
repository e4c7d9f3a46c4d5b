import type { Site } from '../../program/program.js';
import type { Critical } from '../../program/properties.js';
import { lastOf, type Node } from '../grammar/tree.js';
import type { Lines } from '../lines.js';
import type { Body } from '../threads.js';
import { fenceAtEnd, fenceBefore } from './structured-fences.js';

/** Where a site is in the text: its `Statement` or `Close` node, in a block of a thread's or procedure's body. */
export interface Anchor {
  readonly node: Node;
  readonly block: Node;
  readonly body: Node;
}

/** What the labels of a structured thread stand for in its text: sites and `critical` blocks. */
export class Layout {
  /** The labels that some `goto` leads to. */
  readonly targeted = new Set<number>();
  private readonly anchored: { readonly site: Site; readonly anchor: Anchor }[] = [];
  /** By offset. A block in a procedure is one block, however often it is called. */
  private readonly critical = new Map<number, Critical & { labels: number[] }>();

  constructor(private readonly lines: Lines) {}

  /** `written` is the name that the text gives the label. */
  addSite(label: number, anchor: Anchor, written?: string, procedure?: string): void {
    const isEnd = anchor.node.rule === 'Close';
    const span = this.lines.span(isEnd ? lastOf(anchor.node) : anchor.node);
    const site: Site = {
      label,
      name: written ?? String(span.line),
      kind: isEnd ? 'block-end' : 'statement',
      span,
    };
    this.anchored.push({ site: procedure === undefined ? site : { ...site, procedure }, anchor });
  }

  /** The thread is inside the block at the labels from `first` up to, but not including, `end`. */
  addCritical(head: Omit<Critical, 'labels'>, first: number, end: number): void {
    const block = this.critical.get(head.span.start) ?? { ...head, labels: [] };
    for (let label = first; label < end; label++) block.labels.push(label);
    this.critical.set(head.span.start, block);
  }

  finish(): Pick<Body, 'sites' | 'fenceAt' | 'critical'> {
    const { lines, targeted } = this;
    const anchored = this.anchored.toSorted((a, b) => a.site.span.start - b.site.span.start);
    return {
      sites: anchored.map(({ site }) => site),
      critical: [...this.critical.values()].sort((a, b) => a.span.start - b.span.start),
      fenceAt: (index) => {
        const { site, anchor } = anchored[index];
        const { node, block, body } = anchor;
        if (node.rule === 'Close') return [fenceAtEnd(block, body, lines)];
        return [fenceBefore(targeted.has(site.label) ? lastOf(node) : node, lines)];
      },
    };
  }
}
