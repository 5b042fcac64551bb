/** Whether the system has a share sheet that takes pictures. */
export function canShareFiles(): boolean {
  return (
    navigator.canShare?.({ files: [new File([''], 'card.png', { type: 'image/png' })] }) ?? false
  );
}

/** Opens the share sheet, which browsers allow only straight after a tap. Cancelling is no failure. */
export async function openShareSheet(data: ShareData): Promise<boolean> {
  try {
    await navigator.share(data);
    return true;
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError';
  }
}
