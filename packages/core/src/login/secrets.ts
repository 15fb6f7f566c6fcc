/** Shorter values would mask ordinary words. */
const SHORTEST_SECRET = 4;

/** The values that must reach no log, record or artifact. */
export class Secrets {
  private readonly known = new Set<string>();

  /** Longest first, so that masking one never leaves part of another. */
  get spellings(): string[] {
    return [...this.known].sort((a, b) => b.length - a.length);
  }

  add(secret: string): void {
    if (secret.length < SHORTEST_SECRET) return;
    const inText = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const spellings = [
      secret,
      inText,
      inText.replaceAll('"', '&quot;'),
      secret.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
      encodeURIComponent(secret),
      new URLSearchParams({ secret }).toString().slice('secret='.length),
      JSON.stringify(secret).slice(1, -1),
    ];
    for (const spelling of spellings) this.known.add(spelling);
  }

  mask(text: string): string {
    return this.spellings.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
  }
}
