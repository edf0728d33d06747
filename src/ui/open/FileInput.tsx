import type { ComponentProps, ReactNode } from 'react';
import type { PickedFile } from '../../state/files/store';
import { pickedFiles } from './useArrivals';

/** The hidden input behind a button. It forgets its files, so that choosing the same one again is noticed. */
export function FileInput({
  onPick,
  ...rest
}: ComponentProps<'input'> & { onPick: (files: PickedFile[]) => void }): ReactNode {
  return (
    <input
      {...rest}
      type="file"
      hidden
      onChange={({ currentTarget }) => {
        const files = pickedFiles(currentTarget.files);
        currentTarget.value = '';
        if (files.length > 0) onPick(files);
      }}
    />
  );
}
