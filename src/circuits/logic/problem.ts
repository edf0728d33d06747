import { packNets } from '../../engine/nets';
import { fittingFpgaSide, fpgaChip, FpgaType } from '../../engine/sites/chips';
import type { SiteProblem } from '../../engine/sites/problem';
import { bitName, type Logic } from './gates';

/** The gates on an FPGA sized to fit, with a pad on its ring for each bit of each port. */
export function logicProblem(name: string, { drivers, ports }: Logic): SiteProblem {
  const outputs = ports
    .filter((port) => port.direction === 'output')
    .flatMap((port) =>
      port.signals.map((signal, bit) => ({ kind: 'output', name: bitName(port, bit), inputs: [signal] })),
    );
  const nodes = [...drivers, ...outputs];
  const drafts = drivers.map((driver, signal) => ({ name: driver.name, nodes: [signal] }));
  nodes.forEach(({ inputs }, node) => inputs.forEach((signal) => drafts[signal].nodes.push(node)));
  const isPad = Uint8Array.from(nodes, ({ kind }) => Number(kind === 'input' || kind === 'output'));
  const pads = isPad.reduce((sum, pad) => sum + pad, 0);
  const side = fittingFpgaSide(nodes.length - pads, pads);
  return {
    model: 'sites',
    name,
    format: 'bookshelf',
    chip: fpgaChip(side, side, 0),
    nodeNames: nodes.map((node) => node.name),
    nodeType: Uint16Array.from(isPad, (pad) => (pad ? FpgaType.io : FpgaType.clb)),
    fixedSite: new Int32Array(nodes.length).fill(-1),
    isPad,
    nets: packNets(drafts),
    warnings: [],
  };
}
