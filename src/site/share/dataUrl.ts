/** A blob as a `data:` address. */
export function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** The same `data:` address with no more escapes than it needs. A shorter one loads sooner. */
export function lightlyEscaped(address: string): string {
  return decodeURIComponent(address).replace(/[%#?\t\n\r]/g, encodeURIComponent);
}

/** A file as a `data:` address. html-to-image would leave a blank where a fetch fails; this throws. */
export async function dataUrl(address: string): Promise<string> {
  // The page's policy forbids fetching one.
  if (address.startsWith('data:')) return address;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return dataUrlOf(await response.blob());
}
