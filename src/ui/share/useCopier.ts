import { useState } from 'react';

export interface Copier {
  /** The last text that was to be copied, and whether the browser allowed it. */
  last: { text: string; isCopied: boolean } | null;
  copy(text: string): void;
}

export function useCopier(): Copier {
  const [last, setLast] = useState<Copier['last']>(null);
  async function copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, isCopied: true });
    } catch {
      setLast({ text, isCopied: false });
    }
  }
  return { last, copy: (text) => void copy(text) };
}
