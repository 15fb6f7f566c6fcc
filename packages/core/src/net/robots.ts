import { createRequire } from 'node:module';

interface ParsedRobots {
  isDisallowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
}

// Its bundled types describe a default export that the CommonJS module does not have.
const parseRobots: (url: string, text: string) => ParsedRobots = createRequire(import.meta.url)('robots-parser');

const AGENT_TOKEN = 'payercrawl';
const PARSED_CHARACTERS = 1024 * 1024;

/** One origin's robots.txt. */
export class RobotsRules {
  private readonly parsed: ParsedRobots;

  constructor(origin: string, text: string) {
    const whole =
      text.length <= PARSED_CHARACTERS ? text : text.slice(0, text.lastIndexOf('\n', PARSED_CHARACTERS) + 1);
    this.parsed = parseRobots(`${origin}/robots.txt`, whole);
  }

  allows(url: string): boolean {
    return !this.parsed.isDisallowed(url, AGENT_TOKEN);
  }

  get crawlDelayMs(): number {
    return (this.parsed.getCrawlDelay(AGENT_TOKEN) ?? 0) * 1000;
  }
}
