import { Check } from 'lucide-react';
import { useId } from 'react';
import type { ReactNode } from 'react';
import { LESSONS } from '../../lab/lessons';
import type { Lesson } from '../../lab/lessons/lesson';
import { goToLesson, placeKey, useLessons } from '../../state/lessons';
import { useHeadingFocus } from './useHeadingFocus';
import { placesOf } from './visit';

function LessonItem({ lesson, number }: { lesson: Lesson; number: number }): ReactNode {
  const id = useId();
  const done = useLessons((store) => store.done);
  const places = placesOf(lesson);
  const left = places.filter((place) => !done.includes(placeKey(place)));
  const isBegun = left.length < places.length;
  return (
    <li>
      <button
        type="button"
        aria-labelledby={`${id}title`}
        aria-describedby={`${id}summary ${id}progress`}
        onClick={() => goToLesson(left[0] ?? places[0])}
      >
        <span className="lesson-badge" data-done={left.length === 0 || undefined}>
          {left.length === 0 ? <Check /> : number}
        </span>
        <strong id={`${id}title`}>{lesson.title}</strong>
        <span id={`${id}progress`} className="help">
          {isBegun && (left.length === 0 ? 'Done' : `${places.length - left.length} of ${places.length}`)}
        </span>
        <span id={`${id}summary`} className="help">
          {lesson.summary}
        </span>
      </button>
    </li>
  );
}

export function LessonList({ children }: { children: ReactNode }): ReactNode {
  const heading = useHeadingFocus();
  return (
    <section className="lesson-list" aria-label="All lessons">
      <h2 ref={heading} tabIndex={-1}>
        Lessons
      </h2>
      <p className="muted">Predict, then watch a real run settle it.</p>
      {children}
      <ol>
        {LESSONS.map((lesson, index) => (
          <LessonItem key={lesson.id} lesson={lesson} number={index + 1} />
        ))}
      </ol>
    </section>
  );
}
