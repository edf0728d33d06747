import { useState } from 'react';
import type { ReactNode } from 'react';
import { LESSONS } from '../../lab/lessons';
import { placeKey, useLessons } from '../../state/lessons';
import { Callout } from '../kit/Callout';
import { ChipStep } from './ChipStep';
import { LandscapeStep } from './LandscapeStep';
import { LessonList } from './LessonList';
import './lessons.css';

export function LessonsView(): ReactNode {
  const place = useLessons((store) => store.place);
  const [attempt, setAttempt] = useState(0);
  const lesson = LESSONS.find(({ id }) => id === place?.lesson);
  const step = place && lesson?.steps[place.step - 1];
  if (!place || !lesson || !step) {
    return (
      <LessonList>
        {place && <Callout tone="warning">There is no step “{placeKey(place)}” here. Choose a lesson below.</Callout>}
      </LessonList>
    );
  }
  const key = `${placeKey(place)}/${attempt}`;
  const visit = { lesson, step, place, restart: () => setAttempt(attempt + 1) };
  return 'landscape' in step.scene ? (
    <LandscapeStep key={key} visit={visit} scene={step.scene} />
  ) : (
    <ChipStep key={key} visit={visit} scene={step.scene} />
  );
}
