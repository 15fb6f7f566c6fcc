import { type Document, type Section, toPagedMarkdown } from '@payercrawl/documents';
import { auditCriteria } from './evidence/audit.js';
import { splitByEvidence } from './evidence/split-parts.js';
import { joinCarriedOver } from './extracted/carried-over.js';
import { isHardWrapped, rewrap } from './extracted/rewrap.js';
import { gatherTabbedTable } from './extracted/tabbed-table.js';
import type { OutlineLayout } from './layout.js';
import type { Outline } from './outline.js';
import { leadPart, type Part } from './part.js';

function toSection({ heading: { text, level, page }, role, blocks }: Part): Section {
  return { heading: text, level, role, ...toPagedMarkdown(blocks, page) };
}

/** The outline as sections, split where the text calls for it, and warnings of criteria that may have been missed. */
export function readSections({ lead, parts }: Outline, format: Document['format'], layout: OutlineLayout) {
  const all = lead.length > 0 ? [leadPart(lead), ...parts] : parts;
  const isWrapped = format === 'text' && isHardWrapped(all.flatMap(({ blocks }) => blocks));
  // A table that has lost its columns reads best line by line.
  const isProse = ({ role, heading }: Part) =>
    role !== 'codes' && role !== 'history' && !(role === 'other' && /\btable$/i.test(heading.text));
  const restored = (part: Part) => {
    if (isWrapped && isProse(part)) return rewrap(part.blocks, layout.subheadings);
    const blocks = joinCarriedOver(part.blocks);
    return part.role === 'codes' ? gatherTabbedTable(blocks) : blocks;
  };
  const split = splitByEvidence(format === 'text' ? all.map((part) => ({ ...part, blocks: restored(part) })) : all);
  const start = split.findIndex(({ role, footing }) => role === 'criteria' || footing === 'declared');
  const kept = layout.omitMasthead && start > 0 ? split.slice(start) : split;
  return { sections: kept.map(toSection), warnings: auditCriteria(split) };
}
