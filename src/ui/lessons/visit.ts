import { LESSONS } from '../../lab/lessons';
import type { Lesson, Step } from '../../lab/lessons/lesson';
import type { LessonPlace } from '../../state/lessons';

/** One attempt at one step. */
export interface Visit {
  lesson: Lesson;
  step: Step;
  place: LessonPlace;
  restart: () => void;
}

export function placesOf({ id, steps }: Lesson): LessonPlace[] {
  return steps.map((_, index) => ({ lesson: id, step: index + 1 }));
}

/** The step before or after, across lessons. Beyond either end is the list, which is null. */
export function neighbourOf(place: LessonPlace, offset: 1 | -1): LessonPlace | null {
  const places = LESSONS.flatMap(placesOf);
  return (
    places[places.findIndex(({ lesson, step }) => lesson === place.lesson && step === place.step) + offset] ?? null
  );
}
