import { describe, expect, test } from 'vitest';
import { LESSONS } from '../../../src/lab/lessons';
import { allHold, holds } from '../../../src/lab/lessons/conditions';
import type { Facts } from '../../../src/lab/lessons/facts';
import { Balls, DEEPEST, evenlySpread, HEIGHTS, HOTTEST } from '../../../src/lab/lessons/landscape';
import type { Step } from '../../../src/lab/lessons/lesson';
import { lessonPlaceSchema } from '../../../src/state/lessons';
import { playStep } from './play';

const namesIn = (texts: string[]) =>
  texts.flatMap((text) => [...text.matchAll(/\{([^}]*)\}/g)].map(([, name]) => name));
const unknown = (texts: string[], facts: Facts) => namesIn(texts).filter((name) => Number.isNaN(facts(name).value));

/** With its numbers in it, so that a failure says by how much. */
const spelt = (claim: string, facts: Facts) =>
  claim.replace(/\b[a-z][\w.]*/gi, (name) => `${name} (${facts(name).value})`);

function asked({ task }: Step) {
  if (task.kind === 'act') return [task.instruction];
  return [
    task.question,
    ...(task.kind === 'predict' ? task.choices.map(({ label }) => label) : [task.hint, `{${task.answer}}`]),
  ];
}

describe.each(LESSONS)('lesson $id', (lesson) => {
  test('has an id of its own that fits in a link, and credits its sources', () => {
    expect(LESSONS.filter(({ id }) => id === lesson.id)).toHaveLength(1);
    expect(lessonPlaceSchema.safeParse({ lesson: lesson.id, step: lesson.steps.length }).success).toBe(true);
    expect(lesson.sources).not.toEqual([]);
  });

  test.each(lesson.steps)('step $title says only what its run bears out', { timeout: 60_000 }, async (step) => {
    const { opening, result, chosen = [] } = await playStep(step);
    const { task, claims } = step;
    expect(claims).not.toEqual([]);
    for (const facts of [result, ...chosen]) {
      expect(claims.filter((claim) => !holds(claim, facts)).map((claim) => spelt(claim, facts))).toEqual([]);
    }
    expect([...unknown([...step.text, ...asked(step)], opening), ...unknown(step.explanation, result)]).toEqual([]);
    if (task.kind === 'predict') expect(task.choices.filter(({ when }) => allHold(when, result))).toHaveLength(1);
    if (task.kind === 'act') expect([allHold(task.goal, opening), allHold(task.goal, result)]).toEqual([false, true]);
  });
});

describe('a condition', () => {
  const facts: Facts = (name) => ({ style: 'cost', value: { cost: 30, 'slow.cost': 20 }[name] ?? NaN });

  test.each([
    ['cost > 1.2 * slow.cost', true],
    ['cost > 1.5 * slow.cost', false],
    ['cost >= 1.5 * slow.cost', true],
    ['10 < slow.cost <= cost = 30', true],
    ['10 < cost < slow.cost', false],
    ['other < 1', false],
  ])('%s is %s', (condition, truth) => {
    expect(holds(condition, facts)).toBe(truth);
  });

  test('that compares nothing is a mistake, not a truth', () => {
    expect(() => holds('cost', facts)).toThrow('compares nothing');
  });
});

describe('the landscape', () => {
  function held(temperature: number) {
    const balls = evenlySpread();
    for (let move = 0; move < 15_000; move++) balls.move(temperature);
    return balls.inDeepestValley;
  }

  test('lets a greedy ball only descend, to one of six valley floors', () => {
    const balls = new Balls(HEIGHTS.map((_, position) => position));
    while (!balls.areSettled) {
      const before = balls.positions.map((position) => HEIGHTS[position]);
      balls.move(0);
      expect(balls.positions.every((position, ball) => HEIGHTS[position] <= before[ball])).toBe(true);
    }
    expect(new Set(balls.positions).size).toBe(6);
    expect(balls.positions).toContain(DEEPEST);
  });

  test('gathers the balls only when it is neither too cold nor too hot', () => {
    expect(held(0.2)).toBeLessThan(20);
    expect(held(0.85)).toBeGreaterThan(40);
    expect(held(HOTTEST)).toBeLessThan(25);
  });
});
