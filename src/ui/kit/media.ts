import { useSyncExternalStore } from 'react';

function mediaHook(query: string): () => boolean {
  const list = matchMedia(query);
  const subscribe = (listener: () => void): (() => void) => {
    list.addEventListener('change', listener);
    return () => list.removeEventListener('change', listener);
  };
  return function useMatch() {
    return useSyncExternalStore(subscribe, () => list.matches);
  };
}

const useDark = mediaHook('(prefers-color-scheme: dark)');

export const useTheme = (): 'light' | 'dark' => (useDark() ? 'dark' : 'light');
export const useReducedMotion = mediaHook('(prefers-reduced-motion: reduce)');
/** The width at which the style sheets change to one column. */
export const usePhone = mediaHook('(max-width: 860px)');
