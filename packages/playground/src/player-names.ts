const NAMES = ['Alex', 'Steve', 'Ari', 'Efe', 'Kai', 'Makena', 'Noor', 'Sunny', 'Zuri'];

/** The name that the page's URL asks for. */
export function nameInUrl(): string | undefined {
  return new URLSearchParams(location.search).get('name')?.trim() || undefined;
}

/** The URL of this page for a player. */
export function urlFor(name: string): string {
  const url = new URL(location.href);
  url.searchParams.set('name', name);
  return url.href;
}

/** A name that is not among `taken`. */
export function freeName(taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let i = 0; ; i++) {
    const name = NAMES[i] ?? `Player${i + 1}`;
    if (!used.has(name.toLowerCase())) return name;
  }
}
