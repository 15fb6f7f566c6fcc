import { type Block, type Heading, parseCodeCell, type SectionRole, type Table } from '@payercrawl/core';

/** A heading and the blocks up to the next one. */
export interface Part {
  heading: Heading | null;
  role: SectionRole;
  blocks: Block[];
}

const ROLES: [SectionRole, RegExp][] = [
  [
    'criteria',
    /^Coverage (?:Rationale|Criteria|Guidelines)|^Reimbursement Guidelines|^Policy$|^Indications for Coverage/i,
  ],
  ['codes', /^Applicable Code|^Coverage Summary$|^(?:(?:Procedure|Diagnosis|CPT|HCPCS|Revenue) )?Code(?:s|\(s\))$/i],
  ['background', /^(?:Description of Services|Background|Overview|Clinical Evidence|U\.S\. Food and Drug)/i],
  ['references', /^(?:Reference(?:s|\(s\))?(?: \(.*\))?|Resources)$/i],
  ['history', /^(?:Policy |Guideline )?History\b|^Archived Policy Versions/i],
  ['other', /^(?:Application|Definitions|Questions and Answers|Attachments|Instructions for Use|Related )|\(Preface/i],
];
// Under a Coverage Rationale these are part of the criteria, whatever they are called.
const FIXED_ROLE = /^Coverage Rationale$/i;

/** Splits the body at its headings, with levels counted from 1 and a role for each part. */
export function toOutline(printed: Block[]): Part[] {
  const body = printed.flatMap(promoteTitleRow);
  const blocks = nameCodeEntries(
    body.some((block) => block.type === 'heading') ? body : body.flatMap(promoteNumberedParts),
  );
  // An imaging guideline has no one criteria section: each of its chapters is criteria.
  const isGuideline = !blocks.some((block) => block.type === 'heading' && roleNamed(block.text) === 'criteria');
  const parts: Part[] = [];
  const parents: { level: number; role: SectionRole; inherited: boolean }[] = [];
  for (const block of blocks) {
    if (block.type !== 'heading') {
      if (parts.length === 0) parts.push({ heading: null, role: 'other', blocks: [] });
      parts.at(-1)?.blocks.push(block);
      continue;
    }
    while ((parents.at(-1)?.level ?? 0) >= block.level) parents.pop();
    const parent = parents.at(-1);
    const named = parent?.inherited ? undefined : roleNamed(block.text);
    const role = named ?? parent?.role ?? (isGuideline && /\([A-Z]+-\d+\)$/.test(block.text) ? 'criteria' : 'other');
    const inherited = parent?.inherited || FIXED_ROLE.test(block.text) || (role !== 'criteria' && role !== 'other');
    parents.push({ level: block.level, role, inherited });
    parts.push({ heading: { ...block, level: parents.length }, role, blocks: [] });
  }
  return parts.filter((part) => part.heading?.text !== 'Table of Contents');
}

function roleNamed(heading: string): SectionRole | undefined {
  return ROLES.find(([, pattern]) => pattern.test(heading))?.[0];
}

/** A reimbursement policy prints some section headings as the top row of the section's table. */
function promoteTitleRow(block: Block): Block[] {
  if (block.type !== 'table') return [block];
  const [top, ...rows] = block.rows;
  const text = top?.cells.length === 1 ? (top.cells[0]?.text ?? '') : '';
  if (!/^(?:Definitions|Questions and Answers|Attachments|Resources|History|Codes)$/.test(text)) return [block];
  return [
    { type: 'heading', level: 1, text, page: block.page },
    { ...block, rows },
  ];
}

/** A pharmacy program has no headings: its parts are the items of one numbered list. */
function promoteNumberedParts(block: Block): Block[] {
  if (block.type !== 'list') return [block];
  return block.items.flatMap((item): Block[] => {
    const [first, ...rest] = item.blocks;
    const [, text, after] =
      (first?.type === 'paragraph' && /^([A-Z][^:\n]{3,50}):?(?:\n(.*))?$/s.exec(first.text)) || [];
    if (!first || !text || !/^\d/.test(item.label ?? '')) return [{ ...block, items: [item] }];
    const lead: Block[] = after ? [{ type: 'paragraph', text: after, page: first.page }] : [];
    return [{ type: 'heading', level: 1, text: text.replace(/ \[\w\]$/, ''), page: first.page }, ...lead, ...rest];
  });
}

/**
 * An omnibus policy repeats a code table, a verdict, evidence and references, with no heading above the table.
 * Each entry is headed by its codes, so that its verdict does not fall among the references of the one before.
 */
function nameCodeEntries(blocks: Block[]): Block[] {
  let section: Heading | undefined;
  return blocks.flatMap((block, index): Block[] => {
    if (block.type === 'heading' && section && block.level <= section.level) section = undefined;
    if (block.type === 'heading' && /^Coverage Rationale ?\/ ?Clinical Evidence/i.test(block.text)) section = block;
    if (!section || block.type !== 'table' || blocks[index - 1]?.type === 'table') return [block];
    const text = entryCodes(block).join(', ');
    return text ? [{ type: 'heading', level: section.level + 0.5, text, page: block.page }, block] : [block];
  });
}

function entryCodes({ rows }: Table): string[] {
  if (rows[0]?.cells[0]?.text !== 'Code') return [];
  return [...new Set(rows.flatMap(({ cells }) => parseCodeCell(cells[0]?.text ?? '').codes.map(({ code }) => code)))];
}
