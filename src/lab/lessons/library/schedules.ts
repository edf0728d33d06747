import type { Lesson } from '../lesson';
import { cooling, heldAt } from '../settings';

const MESH = { example: 'mesh', parameters: { columns: 10, rows: 10 }, seed: 2 };
const MOVES = 200_000;

export const schedules: Lesson = {
  id: 'schedules',
  title: 'Cooling schedules',
  summary: 'One budget of moves, spent in several ways.',
  steps: [
    {
      title: 'Quench or cool?',
      text: [
        'A *schedule* sets the temperature for each move. The usual one is *geometric*: after each batch of moves, multiply T by a number α a little below 1.',
        'A fair race gives every runner the same number of tried moves, here 200,000, and uses several seeds, because one run can be lucky.',
      ],
      scene: { ...MESH, settings: cooling(3, 0.3, MOVES) },
      variants: [
        { id: 'quench', label: 'Quench', settings: heldAt(0, MOVES) },
        { id: 'slow', label: 'Slow cooling', settings: {} },
      ],
      task: {
        kind: 'predict',
        question: 'A quench is at T = 0 throughout. Slow cooling goes from 3 to 0.3. Which ends lower?',
        choices: [
          { label: 'The quench', plays: 'quench', when: ['quench.cost <= slow.cost'] },
          { label: 'Slow cooling', plays: 'slow', when: ['slow.cost < quench.cost'] },
        ],
      },
      explanation: [
        '{slow.cost} against {quench.cost}. Slow cooling went uphill {slow.uphill} times on the way, and was the better for it. Press ▷ to watch either: the quench is ahead at first.',
      ],
      claims: [
        'slow.cost < 0.9 * quench.cost',
        'slow.moves = quench.moves = 200000',
        'quench.uphill = 0',
        'quench.earlyCost < slow.earlyCost',
      ],
    },
    {
      title: 'Three shapes',
      text: [
        'All three start from a hot T = 20, with the same budget. *Geometric* cooling takes a share off T at each step. *Linear* takes off a fixed amount. *Logarithmic* divides the first T by ln(step + 2), and is the one with a proof of reaching the optimum.',
      ],
      scene: { ...MESH, settings: cooling(20, 0.25, MOVES) },
      variants: [
        { id: 'geometric', label: 'Geometric', settings: {} },
        { id: 'linear', label: 'Linear', settings: { 'cooling.kind': 'linear' } },
        { id: 'log', label: 'Logarithmic', settings: { 'cooling.kind': 'logarithmic' } },
      ],
      task: {
        kind: 'predict',
        question: 'Which ends lowest?',
        choices: [
          { label: 'Linear', plays: 'linear', when: ['linear.cost < geometric.cost', 'linear.cost < log.cost'] },
          {
            label: 'Geometric',
            plays: 'geometric',
            when: ['geometric.cost < linear.cost', 'geometric.cost < log.cost'],
          },
          { label: 'Logarithmic', plays: 'log', when: ['log.cost < geometric.cost', 'log.cost < linear.cost'] },
        ],
      },
      explanation: [
        'Geometric gives each halving of T the same time. Linear dawdles while hot, then rushes through the band where order forms.',
        'Logarithmic is still at T = {log.temperature} when the moves run out. Its proof needs a hot enough start and unlimited time.',
      ],
      claims: [
        'geometric.cost < linear.cost < log.cost',
        'log.temperature > 3',
        'geometric.moves = linear.moves = log.moves',
      ],
    },
    {
      title: 'Hotter to be safe?',
      text: [
        'A common course recipe starts at 500 times the cost, here T = {t0}, and cools almost to nothing. It is sure to cross the band where order forms. We fit it to the same 200,000 moves.',
      ],
      scene: { ...MESH, settings: { moves: MOVES } },
      variants: [
        { id: 'wide', label: 'Course recipe', settings: {} },
        { id: 'narrow', label: 'From 3 to 0.3', settings: cooling(3, 0.3, MOVES) },
      ],
      task: {
        kind: 'predict',
        question: 'How much of the run will be mere shuffling, with over 80% of moves accepted?',
        choices: [
          { label: 'A few per cent', when: ['shuffling < 0.1'] },
          { label: 'About a fifth', when: ['0.1 <= shuffling < 0.3'] },
          { label: 'Nearly half', when: ['0.3 <= shuffling < 0.55'] },
        ],
      },
      explanation: [
        '{shuffling} of the moves only shuffled a placement that was random already, and {frozen} came when it was too cold for any to go uphill. Spent within the band, the same moves reach {narrow.cost} instead of {wide.cost}. The *Auto* preset measures that band before it starts.',
      ],
      claims: [
        '0.3 < shuffling < 0.55',
        'frozen > 0.1',
        'narrow.cost < wide.cost',
        'narrow.moves = wide.moves = 200000',
      ],
    },
    {
      title: 'What more time buys',
      text: [
        'One schedule, from T = 3 to 0.3, with 3,000 moves, then ten times as many, then ten times as many again.',
      ],
      scene: { ...MESH, settings: cooling(3, 0.3, 300_000) },
      variants: [
        { id: 'short', label: '3,000 moves', settings: cooling(3, 0.3, 3000) },
        { id: 'medium', label: '30,000 moves', settings: cooling(3, 0.3, 30_000) },
        { id: 'long', label: '300,000 moves', settings: {} },
      ],
      task: {
        kind: 'predict',
        question: 'What does ten times the work do to the cost?',
        choices: [
          { label: 'Cuts it to about a tenth', when: ['medium.cost < 0.3 * short.cost'] },
          { label: 'Takes off a third or so', when: ['0.5 * short.cost < medium.cost < 0.85 * short.cost'] },
          { label: 'Next to nothing', when: ['medium.cost > 0.95 * short.cost'] },
        ],
      },
      explanation: [
        'From {short.cost} to {medium.cost} to {long.cost}, with the optimum at {optimum}. More time helps, but each gain costs far more than the last. Better moves are the cheaper way, and they come next.',
      ],
      claims: ['optimum <= long.cost < medium.cost < short.cost'],
    },
  ],
  sources: [
    'Geometric cooling: Kirkpatrick, Gelatt and Vecchi (1983).',
    'The proof for logarithmic cooling: Geman and Geman (1984), and Hajek (1988).',
  ],
};
