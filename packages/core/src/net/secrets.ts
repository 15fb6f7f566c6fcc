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
    const inJson = JSON.stringify(secret).slice(1, -1);
    const inAsciiJson = inJson.replace(
      /[^ -~]/g,
      (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    const spellings = [
      secret,
      inText,
      inText.replaceAll('"', '&quot;'),
      secret.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
      encodeURIComponent(secret),
      new URLSearchParams({ secret }).toString().slice('secret='.length),
      ...[inJson, inAsciiJson, inAsciiJson.replaceAll('&', '&amp;')],
      ...inBase64(secret),
    ];
    for (const spelling of spellings) this.known.add(spelling);
  }

  areIn(text: string): boolean {
    return this.spellings.some((secret) => text.includes(secret));
  }

  mask(text: string): string {
    return this.spellings.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
  }
}

/** The letters that stand for it alone, at each of the three places where it can start within a longer text. */
function inBase64(secret: string): string[] {
  const spell = (bytes: Buffer, offset: number) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3));
  const encodings = [Buffer.from(secret), Buffer.from(secret, 'latin1')];
  const spellings = encodings.flatMap((bytes) => [0, 1, 2].map((offset) => spell(bytes, offset)));
  return spellings.filter(({ length }) => length >= SHORTEST_SECRET * 2);
}
