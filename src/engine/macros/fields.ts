import { choiceField } from '../recipe/field';

const when = { model: ['macros'] };

export const macroFields = {
  softShape: choiceField(
    'square',
    { netlist: { label: 'As in the netlist' }, square: { label: 'Square' } },
    { label: 'Cluster shape', help: 'The shape that soft clusters have for density.', group: 'cost', when },
  ),
};
