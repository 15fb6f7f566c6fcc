import { z } from 'zod';

const LOGICS = ['all', 'any', 'at-least'] as const;
export const STANCES = ['necessary', 'not-necessary'] as const;
export type Logic = (typeof LOGICS)[number];
export type Stance = (typeof STANCES)[number];

/** A heading, statement or item of a policy's criteria, with those that it introduces. */
export interface Criterion {
  /** The payer's words, as plain text. A note printed within an item follows on a line of its own. */
  text: string;
  /** As printed, such as `A.` or `(ii)`. Null for a bullet or a paragraph. */
  label: string | null;
  page: number | null;
  items: Criterion[];
  /** How the items combine. Null where the text is silent or mixed. */
  logic: Logic | null;
  /** A number with `at-least`, else null. */
  least: number | null;
  /** The stated verdict that governs this node. */
  stance: Stance | null;
}

export const criterionSchema: z.ZodType<Criterion> = z
  .object({
    text: z.string(),
    label: z.string().nullable(),
    page: z.int().nullable(),
    get items() {
      return z.array(criterionSchema);
    },
    logic: z.enum(LOGICS).nullable().describe('How the items combine. Null where the text is silent or mixed.'),
    least: z.int().nullable().describe('A number with "at-least".'),
    stance: z.enum(STANCES).nullable().describe('The stated verdict that governs this node.'),
  })
  .meta({ id: 'Criterion' });

/** A criterion, and how it is printed. */
export interface Clause extends Criterion {
  kind: 'heading' | 'paragraph' | 'item' | 'note' | 'row';
  items: Clause[];
}

export function clause(kind: Clause['kind'], text: string, page: number | null, label: string | null = null): Clause {
  return { kind, text, label, page, items: [], logic: null, least: null, stance: null };
}

/** Deeper than any policy goes. What lies below is kept at this depth, so that no input can exhaust the stack. */
export const MAX_DEPTH = 12;

/** How a node's items combine, in words for a checklist. */
export function ruleWords({ logic, least }: Pick<Criterion, 'logic' | 'least'>): string | null {
  return logic && { all: 'all of', any: 'any of', 'at-least': `at least ${least} of` }[logic];
}
