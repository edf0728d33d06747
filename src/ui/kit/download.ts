// Browsers read the address some time after the click.
const KEEP_ADDRESS_MS = 60_000;

/** Offers the content as a file to save. */
export function download(name: string, content: Blob | string | Uint8Array, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
