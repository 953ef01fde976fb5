type Part = string | number;

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

const partsOf = (address: string): string[] => address.slice(1).split('/').filter(Boolean).map(decoded);

let hash = $state(location.hash);
let lastScreen = '';
const parts = $derived(partsOf(hash));

function follow(): void {
  if (partsOf(location.hash)[0] !== parts[0]) lastScreen = hash;
  hash = location.hash;
}
addEventListener('hashchange', follow);

/** Where the user is: `#/markets/3` has the parts `markets` and `3`. */
export const route = {
  get parts(): readonly string[] {
    return parts;
  },
  /** The address at which the user left the screen before this one; empty if there was none. */
  get lastScreen(): string {
    return lastScreen;
  },
};

export function href(...path: Part[]): string {
  return `#/${path.map(encodeURIComponent).join('/')}`;
}

export function navigate(...path: Part[]): void {
  location.hash = href(...path);
  follow();
}

/** Goes to `path` without leaving a step for Back. */
export function redirect(...path: Part[]): void {
  location.replace(href(...path));
  follow();
}
