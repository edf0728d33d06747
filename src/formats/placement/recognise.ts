import { extensionOf } from '../names';
import type { TextFile } from '../text';

/** Marks of the placements that stand apart from a design. A .pl and a .plc are parts of their designs. */
const MARKS = {
  json: /^\s*\{\s*"(?:[^"\\\n]|\\.)*"\s*:\s*(\{[^{}]*"(x|fabric_slot_name)"\s*:\s*[-\d"]|\[[-\d\s.]+,[-\d\s.]+\])/,
  map: /^[ \t]*[^#\s]\S*(?<!:)[ \t,;]+"?T\d+Y\d+__\S+[ \t]*$/m,
  console:
    /^[^\w#\n]*((before|after) SA\b|placement:[ \t]*$|((total|initial|final) )+wire ?length[ \t]*[=:][ \t]*\d)|^(?=.*\d)(?=.*--)[ \t]*((\d+|--+)[ \t]+){3,}(\d+|--+)[ \t]*$/im,
};

export function placementKind({ name, text }: TextFile): keyof typeof MARKS | undefined {
  const kinds = Object.keys(MARKS) as (keyof typeof MARKS)[];
  return kinds.find((kind) => MARKS[kind].test(text)) ?? (extensionOf(name) === 'map' ? 'map' : undefined);
}
