import { type Section, withoutInlineMarkup } from '@payercrawl/documents';
import { sectionWording } from '../../record/content-hash.js';
import { groupBy } from './group-by.js';

/** A section in two versions. One side is null when it was added or removed. */
export type SectionPair = { before: Section; after: Section | null } | { before: Section | null; after: Section };

interface Placed {
  section: Section;
  position: number;
  /** The same for two sections whose headings, and whose parents' headings, are the same. */
  path: number;
}

/** What makes two sections the same one, surest first. Headings repeat, so a section is known by its parents' too. */
const LIKENESSES: ((placed: Placed) => string | number)[] = [
  ({ path, section }) => `${path}\n\n${withoutInlineMarkup(section.markdown)}`,
  ({ section }) => `${section.heading}\n\n${withoutInlineMarkup(section.markdown)}`,
  ({ path }) => path,
  ({ section }) => section.heading.toLowerCase(),
];

/** The sections that differ, in reading order. */
export function changedSections(before: Section[], after: Section[]): SectionPair[] {
  const paths = new Map<string, number>();
  const [earlier, later] = [place(before, paths), place(after, paths)];
  const partners = findPartners(earlier, later);
  const kept = new Set(partners.values());
  // Last first, so that the next is taken off the end.
  const removed = earlier.filter((each) => !kept.has(each)).reverse();
  const pairs: SectionPair[] = [];
  const addRemovedAbove = (position: number) => {
    while ((removed.at(-1)?.position ?? position) < position)
      pairs.push({ before: (removed.pop() as Placed).section, after: null });
  };
  for (const each of later) {
    const partner = partners.get(each);
    if (partner) addRemovedAbove(partner.position);
    if (!partner || sectionWording({ ...partner.section, role: each.section.role }) !== sectionWording(each.section))
      pairs.push({ before: partner?.section ?? null, after: each.section });
  }
  addRemovedAbove(before.length);
  return pairs;
}

/** The earlier self of each later section that has one. */
function findPartners(earlier: Placed[], later: Placed[]): Map<Placed, Placed> {
  const partners = new Map<Placed, Placed>();
  const free = new Set(earlier.toReversed());
  for (const likeness of LIKENESSES) {
    const waiting = groupBy(free, likeness);
    for (const each of later) {
      const match = partners.has(each) ? undefined : waiting.get(likeness(each))?.pop();
      if (!match) continue;
      partners.set(each, match);
      free.delete(match);
    }
  }
  return partners;
}

export function describePair({ before, after }: SectionPair) {
  const { heading, role } = (after ?? before) as Section;
  return { heading, role, change: before && after ? 'changed' : after ? 'added' : 'removed' } as const;
}

/** Paths are numbered in `paths`: spelt out, each would repeat all the headings above it. */
function place(sections: Section[], paths: Map<string, number>): Placed[] {
  const parents: Placed[] = [];
  return sections.map((section, position) => {
    while (parents.length > 0 && (parents.at(-1) as Placed).section.level >= section.level) parents.pop();
    const step = `${parents.at(-1)?.path ?? ''}\n${section.heading}`;
    const placed = { section, position, path: paths.get(step) ?? paths.size };
    paths.set(step, placed.path);
    parents.push(placed);
    return placed;
  });
}
