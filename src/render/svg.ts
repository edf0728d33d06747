import { pathRound, type Path } from 'd3';
import type { Surface } from './surface';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const ANCHORS = { left: 'start', start: 'start', center: 'middle', right: 'end', end: 'end' };
/** In ems. Office programs ignore `dominant-baseline`, so text is moved instead. */
const BASELINE_DROPS = { top: 0.8, hanging: 0.7, middle: 0.32, alphabetic: 0, ideographic: -0.2, bottom: -0.2 };
const DIGITS = 3;

/** An attribute that is false is left out. */
type Attributes = Record<string, string | number | false>;

/** Also drops the characters that XML forbids. */
function escapeXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '').replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== false)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toPrecision(7) : escapeXml(`${value}`)}"`);
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function colour(style: string | object): string {
  return typeof style === 'string' ? style : 'none';
}

/** An estimate for Inter, in ems, since there may be no canvas to ask. */
function characterWidth(character: string): number {
  if (/[ .,:;'!|()ijlftrI1]/.test(character)) return 0.34;
  if (/[mwMW%@]/.test(character)) return 0.92;
  if (/[A-Z]/.test(character)) return 0.7;
  return character > '\u2e80' ? 1 : 0.61;
}

/** Records what is drawn on it as SVG. Paths take the transform in force when they are filled or stroked. */
export class SvgSurface implements Surface {
  fillStyle: Surface['fillStyle'] = '#000';
  strokeStyle: Surface['strokeStyle'] = '#000';
  lineWidth = 1;
  lineCap: Surface['lineCap'] = 'butt';
  lineJoin: Surface['lineJoin'] = 'miter';
  globalAlpha = 1;
  font = '10px sans-serif';
  textAlign: Surface['textAlign'] = 'start';
  textBaseline: Surface['textBaseline'] = 'alphabetic';

  private dash: number[] = [];
  private transform = '';
  private openClips = 0;

  readonly #width: number;
  readonly #height: number;
  readonly #parts: string[] = [];
  /** Copies of the enumerable fields above, which are the state that `save` keeps. */
  readonly #saved: object[] = [];
  #path: Path = pathRound(DIGITS);

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
  }

  toSvg(title: string): string {
    const size = { width: this.#width, height: this.#height, viewBox: `0 0 ${this.#width} ${this.#height}` };
    const content = [element('title', {}, escapeXml(title)), ...this.#parts, '</g>'.repeat(this.openClips)];
    return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, role: 'img' }, content.join('\n'))}\n`;
  }

  save(): void {
    this.#saved.push(Object.assign({}, this));
  }

  restore(): void {
    const clipsBefore = this.openClips;
    Object.assign(this, this.#saved.pop());
    if (clipsBefore > this.openClips) this.#parts.push('</g>'.repeat(clipsBefore - this.openClips));
  }

  translate(x: number, y: number): void {
    this.transform += `translate(${x} ${y})`;
  }

  scale(x: number, y: number): void {
    this.transform += `scale(${x} ${y})`;
  }

  rotate(radians: number): void {
    this.transform += `rotate(${(180 * radians) / Math.PI})`;
  }

  setLineDash(segments: number[]): void {
    this.dash = segments;
  }

  beginPath(): void {
    this.#path = pathRound(DIGITS);
  }

  closePath(): void {
    this.#path.closePath();
  }

  moveTo(x: number, y: number): void {
    this.#path.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    // On a canvas, a line with no start only moves the pen.
    if (this.#path.toString() === '') this.#path.moveTo(x, y);
    else this.#path.lineTo(x, y);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.#path.rect(x, y, width, height);
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const bend = Math.max(0, Math.min(radius, width / 2, height / 2));
    const [right, bottom] = [x + width, y + height];
    this.#path.moveTo(x + bend, y);
    this.#path.arcTo(right, y, right, bottom, bend);
    this.#path.arcTo(right, bottom, x, bottom, bend);
    this.#path.arcTo(x, bottom, x, y, bend);
    this.#path.arcTo(x, y, right, y, bend);
    this.#path.closePath();
  }

  arc(x: number, y: number, radius: number, from: number, to: number): void {
    this.#path.arc(x, y, radius, from, to);
  }

  fill(): void {
    this.#addPath(this.#filled());
  }

  stroke(): void {
    this.#addPath(this.#stroked());
  }

  clip(): void {
    const id = `clip${this.#parts.length}`;
    const outline = element('path', { d: this.#path.toString(), transform: this.transform || false });
    this.#parts.push(`${element('clipPath', { id }, outline)}<g clip-path="url(#${id})">`);
    this.openClips++;
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.#add('rect', { ...upright(x, y, width, height), ...this.#filled() });
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    this.#add('rect', { ...upright(x, y, width, height), ...this.#stroked() });
  }

  fillText(text: string, x: number, y: number): void {
    this.#addText(text, x, y, this.#filled());
  }

  strokeText(text: string, x: number, y: number): void {
    this.#addText(text, x, y, { ...this.#stroked(), 'aria-hidden': 'true' });
  }

  measureText(text: string): { width: number } {
    let ems = 0;
    for (const character of text) ems += characterWidth(character);
    return { width: ems * this.#fontParts().size };
  }

  #fontParts(): { weight: string; size: number; family: string } {
    const [, weight = '400', size = '10', family = 'sans-serif'] = /(?:(\w+) )?([\d.]+)px (.+)/.exec(this.font) ?? [];
    return { weight, size: Number(size), family };
  }

  #filled(): Attributes {
    return { fill: colour(this.fillStyle) };
  }

  #stroked(): Attributes {
    return {
      fill: 'none',
      stroke: colour(this.strokeStyle),
      'stroke-width': this.lineWidth,
      'stroke-linecap': this.lineCap !== 'butt' && this.lineCap,
      'stroke-linejoin': this.lineJoin !== 'miter' && this.lineJoin,
      'stroke-dasharray': this.dash.length > 0 && this.dash.join(' '),
    };
  }

  #addPath(paint: Attributes): void {
    const d = this.#path.toString();
    if (d !== '') this.#add('path', { d, ...paint });
  }

  #addText(text: string, x: number, y: number, paint: Attributes): void {
    const { weight, size, family } = this.#fontParts();
    const font = { 'font-family': family, 'font-size': size, 'font-weight': weight };
    const place = { x, y: y + size * BASELINE_DROPS[this.textBaseline], 'text-anchor': ANCHORS[this.textAlign] };
    this.#add('text', { ...place, ...font, ...paint }, escapeXml(text));
  }

  #add(name: string, attributes: Attributes, content?: string): void {
    const shared: Attributes = {
      opacity: this.globalAlpha < 1 && this.globalAlpha,
      transform: this.transform || false,
    };
    this.#parts.push(element(name, { ...attributes, ...shared }, content));
  }
}

/** A canvas takes negative sizes, and SVG does not. */
function upright(x: number, y: number, width: number, height: number): Attributes {
  return { x: Math.min(x, x + width), y: Math.min(y, y + height), width: Math.abs(width), height: Math.abs(height) };
}
