// Key combinations are written as Electron's accelerators, such as `CmdOrCtrl+Shift+Z`.

const IS_MAC = navigator.userAgent.includes('Macintosh');

/** The keys of a combination, as this system's keyboard names them. */
export function keyNames(keys: string): string[] {
  return keys.split('+').map((key) => (key !== 'CmdOrCtrl' ? key : IS_MAC ? '⌘' : 'Ctrl'));
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('input:not([type=checkbox], [type=radio]), textarea, select');
}

/** Whether `event` is the combination. A character on its own counts only where it would not be typed into a field. */
export function isPressed(keys: string, event: KeyboardEvent): boolean {
  const key = keys.replace('CmdOrCtrl+', '');
  if (event.altKey || (event.ctrlKey || event.metaKey) !== (key !== keys)) return false;
  if (keys.length === 1) return event.key === key && !isTyping(event);
  // On a French keyboard the digits need Shift, so they are known by their place.
  return !event.shiftKey && (event.key.toLowerCase() === key.toLowerCase() || event.code === `Digit${key}`);
}
