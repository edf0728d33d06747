import type { Random } from '../../random';
import type { Draft } from './draft';

/** A cluster moves some of the way to a pin that it is joined to. */
export function pull(draft: Draft, random: Random): boolean {
  const { x, y, halfWidth, halfHeight } = draft.layout;
  const { wiring } = draft.proxy.wires;
  const { positions } = draft.proxy.wires.points;
  const { bundlesOfNode, pointsOfBundle } = wiring;
  const node = draft.drawCluster(random);
  const bundles = bundlesOfNode.start[node + 1] - bundlesOfNode.start[node];
  if (bundles === 0) return false;
  const bundle = bundlesOfNode.items[bundlesOfNode.start[node] + random.below(bundles)];
  const first = pointsOfBundle.start[bundle];
  const others = pointsOfBundle.start[bundle + 1] - first - 1;
  let point = pointsOfBundle.items[first + random.below(others)];
  if (wiring.pointNode[point] === node) point = pointsOfBundle.items[first + others];

  // The scatter lets it land beside the pin, not only on top of whatever the pin belongs to.
  const toX = positions[2 * point] + 4 * halfWidth[node] * (2 * random.unit() - 1);
  const toY = positions[2 * point + 1] + 4 * halfHeight[node] * (2 * random.unit() - 1);
  const part = random.unit();
  draft.send(node, x[node] + part * (toX - x[node]), y[node] + part * (toY - y[node]));
  return draft.isOnCanvas();
}
