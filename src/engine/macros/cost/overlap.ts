import { nodesOfKind } from '../geometry';
import type { Layout } from '../layout';
import { Neighbours } from '../neighbours';
import { NodeKind } from '../problem';
import { biasFor, snap } from './rounding';

/** The area that clusters share with hard macros and with each other, summed over pairs, as a share of their own. */
export class Overlap {
  readonly hard: Neighbours;
  readonly soft: Neighbours;
  softOnHard = 0;
  softOnSoft = 0;
  private keptOnHard = 0;
  private keptOnSoft = 0;
  private readonly perArea: number;
  private readonly bias: number;

  constructor(private readonly layout: Layout) {
    const { problem } = layout;
    this.hard = new Neighbours(layout, nodesOfKind(problem, NodeKind.hard));
    this.soft = new Neighbours(layout, nodesOfKind(problem, NodeKind.soft));
    const area = this.soft.nodes.reduce((sum, node) => sum + problem.nodeWidth[node] * problem.nodeHeight[node], 0);
    this.perArea = area > 0 ? 1 / area : 0;
    this.bias = biasFor(problem.nodeNames.length);
  }

  clear(): void {
    this.hard.clear();
    this.soft.clear();
    this.softOnHard = this.softOnSoft = 0;
  }

  /** Adds a node where the layout has it, or takes it away if `sign` is −1. */
  cover(node: number, sign: number): void {
    this.toggle(node);
    if (this.layout.kind[node] === NodeKind.hard) {
      this.softOnHard += sign * this.shared(node, this.soft);
    } else {
      this.softOnHard += sign * this.shared(node, this.hard);
      this.softOnSoft += sign * this.shared(node, this.soft);
    }
  }

  /** Enters or removes a node without measuring it. */
  toggle(node: number): void {
    (this.layout.kind[node] === NodeKind.hard ? this.hard : this.soft).toggle(node);
  }

  keep(): void {
    this.keptOnHard = this.softOnHard;
    this.keptOnSoft = this.softOnSoft;
  }

  undo(): void {
    this.softOnHard = this.keptOnHard;
    this.softOnSoft = this.keptOnSoft;
  }

  private shared(node: number, others: Neighbours): number {
    const { x, y, halfWidth, halfHeight } = this.layout;
    const left = x[node] - halfWidth[node];
    const right = x[node] + halfWidth[node];
    const bottom = y[node] - halfHeight[node];
    const top = y[node] + halfHeight[node];
    const count = others.search(x[node], y[node], halfWidth[node], halfHeight[node]);
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const other = others.found[i];
      const width = Math.min(right, x[other] + halfWidth[other]) - Math.max(left, x[other] - halfWidth[other]);
      if (width <= 0 || other === node) continue;
      const height = Math.min(top, y[other] + halfHeight[other]) - Math.max(bottom, y[other] - halfHeight[other]);
      if (height > 0) sum += snap(width * height * this.perArea, this.bias);
    }
    return sum;
  }
}
