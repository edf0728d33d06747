type ThemeName = 'light' | 'dark' | 'print';

/** The colours and sizes of everything drawn on a canvas. Plain data, so it can go to a worker. */
export interface Theme {
  name: ThemeName;
  /** Multiplies text sizes and line widths: 1 on a desk, more on a projector. */
  scale: number;
  background: string;
  /** Empty sites and other quiet fills. */
  surface: string;
  grid: string;
  text: string;
  /** Axes and secondary text. */
  muted: string;
  /** Downhill, cold, cost. */
  cold: string;
  /** Uphill, hot, temperature. */
  hot: string;
  /** A wash of heat, for shading under text. */
  glow: string;
  /** Rejected moves and earlier runs. */
  ghost: string;
  optimum: string;
  /** One colour for each run in a comparison. */
  series: string[];
}

const FONT_FAMILY = 'Inter, system-ui, sans-serif';
export const PROJECTOR_SCALE = 1.5;

const LIGHT = {
  background: '#FFFFFF',
  surface: '#F0F2F5',
  grid: '#E6E9ED',
  text: '#14181F',
  muted: '#4A5361',
  cold: '#0072B2',
  hot: '#B84A00',
  glow: '#FF9A3D',
  ghost: '#6B7280',
  optimum: '#007A5A',
  series: ['#0072B2', '#B84A00', '#007A5A', '#A23B86', '#5B4BC4', '#806600'],
};

const COLOURS: Record<ThemeName, typeof LIGHT> = {
  light: LIGHT,
  print: { ...LIGHT, grid: '#DDE1E6' },
  dark: {
    background: '#10141B',
    surface: '#1C222C',
    grid: '#262D39',
    text: '#EEF1F5',
    muted: '#A9B2C0',
    cold: '#56B4E9',
    hot: '#FF9A4D',
    glow: '#E08A3C',
    ghost: '#8B94A3',
    optimum: '#3FC79F',
    series: ['#56B4E9', '#FF9A4D', '#3FC79F', '#E58BCB', '#A99CFF', '#E3C94B'],
  },
};

/** Five against six colours, so that thirty runs differ in one or the other. */
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3], [4, 4]];

export function themeFor(name: ThemeName, scale = 1): Theme {
  return { name, scale, ...COLOURS[name] };
}

export function seriesColour(theme: Theme, series: number): string {
  return theme.series[series % theme.series.length];
}

/** The second cue that tells runs apart without colour. */
export function seriesDash(series: number): number[] {
  return DASHES[series % DASHES.length];
}

/** A canvas font. `size` is in pixels before the theme's scale. */
export function themeFont(theme: Theme, size: number, weight = 400): string {
  return `${weight} ${size * theme.scale}px ${FONT_FAMILY}`;
}
