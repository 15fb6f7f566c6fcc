import type { Section } from '@payercrawl/documents';
import { wording } from '../record/content-hash.js';

/** A section in two versions. One side is null when it was added or removed. */
export type SectionPair = { before: Section; after: Section | null } | { before: Section | null; after: Section };

/** The sections that differ, in reading order. Headings repeat, so a section is known by its parents' too. */
export function changedSections(before: Section[], after: Section[]): SectionPair[] {
  const [earlier, later] = [withPaths(before), withPaths(after)];
  const partners = new Map<Section, Section>();
  const free = new Set(earlier);
  type Placed = (typeof earlier)[number];
  const likenesses = [
    ({ path, section }: Placed) => `${path}\n\n${section.markdown}`,
    ({ section }: Placed) => `${section.heading}\n\n${section.markdown}`,
    ({ path }: Placed) => path,
    ({ section }: Placed) => section.heading,
  ];
  for (const likeness of likenesses) {
    const waiting = new Map<string, Placed[]>();
    for (const each of free) waiting.set(likeness(each), [...(waiting.get(likeness(each)) ?? []), each]);
    for (const each of later) {
      const match = partners.has(each.section) ? undefined : waiting.get(likeness(each))?.shift();
      if (!match) continue;
      partners.set(each.section, match.section);
      free.delete(match);
    }
  }

  const removed = [...free].map(({ section }) => section);
  const pairs: SectionPair[] = [];
  for (const section of after) {
    const partner = partners.get(section) ?? null;
    while (partner && removed[0] && before.indexOf(removed[0]) < before.indexOf(partner)) {
      pairs.push({ before: removed.shift() as Section, after: null });
    }
    if (!partner || wording(partner.markdown) !== wording(section.markdown))
      pairs.push({ before: partner, after: section });
  }
  return [...pairs, ...removed.map((section) => ({ before: section, after: null }))];
}

export function describePair({ before, after }: SectionPair) {
  const { heading, role } = (after ?? before) as Section;
  return { heading, role, change: before && after ? 'changed' : after ? 'added' : 'removed' } as const;
}

function withPaths(sections: Section[]) {
  const parents: Section[] = [];
  return sections.map((section) => {
    while ((parents.at(-1)?.level ?? 0) >= section.level) parents.pop();
    parents.push(section);
    return { section, path: parents.map(({ heading }) => heading).join('\n') };
  });
}
