import * as z from 'zod/mini';
import { create } from 'zustand';

/** A lesson's id, and a step in it counted from 1. */
export const lessonPlaceSchema = z.object({
  lesson: z.string().check(z.regex(/^[a-z0-9-]{1,40}$/)),
  step: z.int().check(z.minimum(1), z.maximum(99)),
});

export type LessonPlace = z.infer<typeof lessonPlaceSchema>;

interface LessonsState {
  /** Null for the list of lessons. */
  place: LessonPlace | null;
  /** The steps that have been completed, each as `lesson/step`. */
  done: string[];
}

export const useLessons = create<LessonsState>(() => ({ place: null, done: [] }));

export function placeKey({ lesson, step }: LessonPlace): string {
  return `${lesson}/${step}`;
}

export function goToLesson(place: LessonPlace | null): void {
  useLessons.setState({ place });
}

export function markDone(place: LessonPlace): void {
  const key = placeKey(place);
  useLessons.setState(({ done }) => ({ done: done.includes(key) ? done : [...done, key] }));
}
