import { toPagedMarkdown } from './markdown.js';
import type { Block, Heading } from './model.js';
import type { Section, SectionRole } from './policy-parts.js';

export interface SectionOptions {
  /**
   * A heading's role. With no answer, a subsection takes its parent's role, and any other
   * section, or one whose parent is `other`, the usual role of its words.
   */
  roleOf?(heading: string, level: number): SectionRole | null | undefined;
  /** Deeper headings stay inside their section's Markdown. By default every heading starts a section. */
  maxLevel?: number;
  /** The heading for whatever comes before the first one. Default: `Introduction`. */
  leadHeading?: string;
}

const USUAL_ROLES: [SectionRole, RegExp][] = [
  ['references', /^(?:references?|bibliography|sources|citations)\b/i],
  [
    'history',
    /^(?:(?:policy|revision|review|document|change|guideline) )?history\b|^(?:revision|review) (?:dates?|information)/i,
  ],
  ['codes', /^(?:(?:applicable|billing|procedure|diagnosis|CPT|HCPCS|CDT|ICD-?10(?:-CM)?)\W+)*(?:codes?|coding)\b/i],
  [
    'criteria',
    /^(?:policy|coverage)$|^(?:policy|position) statement|^coverage (?:rationale|policy|guidelines?)|\bcriteria\b|\bmedical necessity\b|^indications\b/i,
  ],
  ['background', /^(?:background|description|overview|rationale|clinical evidence|discussion)\b/i],
];

function usualRole(heading: string): SectionRole {
  const words = heading.replace(/^(?:[IVX]+|[A-Z]|\d+)[.)]\s+|:$/g, '');
  return USUAL_ROLES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'other';
}

/** Splits blocks at their headings. A section's Markdown holds neither its own heading nor its subsections. */
export function toSections(blocks: readonly Block[], options: SectionOptions = {}): Section[] {
  const { roleOf, maxLevel = Number.POSITIVE_INFINITY, leadHeading = 'Introduction' } = options;
  const parts: { heading: Heading | null; body: Block[] }[] = [];
  for (const block of blocks) {
    if (block.type === 'heading' && block.level <= maxLevel) parts.push({ heading: block, body: [] });
    else if (parts.length === 0) parts.push({ heading: null, body: [block] });
    else parts.at(-1)?.body.push(block);
  }
  let parents: Section[] = [];
  return parts.map(({ heading, body }) => {
    const text = heading?.text.replace(/\s+/g, ' ') ?? leadHeading;
    const level = heading?.level ?? 1;
    parents = parents.filter((parent) => parent.level < level);
    const inherited = parents.at(-1)?.role ?? 'other';
    const role = roleOf?.(text, level) ?? (inherited === 'other' ? usualRole(text) : inherited);
    const section = {
      heading: text,
      level,
      role,
      ...toPagedMarkdown(body, (heading ?? body[0])?.page ?? null),
    };
    if (heading) parents.push(section);
    return section;
  });
}
