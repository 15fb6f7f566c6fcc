import { type Change, changeSchema, policySchema, type RunSummary, z } from '@payercrawl/core';
import type { DocumentFailure, HeldEdition, PolicySource, PolicyVersion, Resource } from '@payercrawl/core/storage';

/** What crawls have found out about a policy, apart from its versions and changes. */
export interface CheckState {
  id: string;
  payer: string;
  servedSha256: string;
  checkedAt: string;
  due: boolean;
  retiredAt: string | null;
  /** Format 1 lacks the rest. */
  readBy?: string | null;
  checkPosition?: number;
  changePositions?: number[];
}

export const checkPositionOf = ({ checkPosition, checkedAt }: CheckState): number =>
  checkPosition ?? (Date.parse(checkedAt) || 0);

export interface StoredVersion extends PolicyVersion {
  seenAt: string;
}

/** All that is known of one policy. Both lists run from 1, oldest first. */
export interface PolicyHistory {
  state: CheckState;
  versions: StoredVersion[];
  changes: Change[];
}

/** A history in outline. Its times never change once written, so they tell one history from another. */
export interface PolicyHead {
  state: CheckState;
  versions: { seenAt: string; digest: string }[];
  changeTimes: string[];
}

/** All that is known of a payer, apart from its policies. */
export interface Ledger {
  payer: string;
  resources: Resource[];
  failures: DocumentFailure[];
  /** Format 1 lacks them. */
  held?: HeldEdition[];
  runs: RunSummary[];
  notes: { key: string; value: string }[];
}

/** The owner of notes about the catalog as a whole. A note named `topic:payer` belongs to that payer. */
export const NO_PAYER = '';

/** What was copied. */
export interface CopySummary {
  policies: number;
  versions: number;
  changes: number;
  runs: number;
  rawFiles: number;
  /** The SHA-256 of each raw file that the catalog needs and that could not be had. */
  missingRaw: string[];
}

export const emptySummary = (): CopySummary => ({
  policies: 0,
  versions: 0,
  changes: 0,
  runs: 0,
  rawFiles: 0,
  missingRaw: [],
});

export const rawHashesOf = ({ raw, attachments }: PolicySource): string[] =>
  [raw, ...attachments.map((attachment) => attachment.raw)].flatMap((each) => each?.sha256 ?? []);

const { raw } = policySchema.shape;
const text = z.string();
const entry = z.object({ collection: text });

const historySchema = z
  .object({
    state: z.object({
      id: text,
      payer: text,
      servedSha256: text,
      checkedAt: text,
      due: z.boolean(),
      retiredAt: text.nullable(),
      readBy: text.nullish(),
      checkPosition: z.int().optional(),
      changePositions: z.array(z.int()).optional(),
    }),
    versions: z
      .array(
        z.object({
          version: z.int(),
          seenAt: text,
          contentHash: text,
          source: z.object({ entry, raw, attachments: z.array(z.object({ raw: raw.nullable() })) }),
          policy: policySchema,
        }),
      )
      .min(1),
    changes: z.array(changeSchema),
  })
  .refine(
    ({ state, versions, changes }) =>
      versions.every(({ version, policy }, index) => version === index + 1 && policy.id === state.id) &&
      changes.every(({ sequence, policyId }, index) => sequence === index + 1 && policyId === state.id),
    'its versions or changes are out of order',
  );

const ledgerSchema = z.object({
  payer: text,
  resources: z.array(z.object({ url: text, raw })),
  failures: z.array(z.object({ id: text, payer: text, entry, raw: raw.nullable() })),
  held: z.array(z.object({ sequence: z.int(), payer: text, entry, raw })).optional(),
  runs: z.array(z.object({ payer: text, startedAt: text, runId: text })),
  notes: z.array(z.object({ key: text, value: text })),
});

/** Gives back the value itself, since a parsed copy would reorder its keys. */
function checked<T>(schema: z.ZodType, value: unknown): T {
  const issue = schema.safeParse(value).error?.issues[0];
  if (issue) throw new Error(`a record is not valid (${[...issue.path, issue.message].join(' ')})`);
  return value as T;
}

export const asHistory = (value: unknown) => checked<PolicyHistory>(historySchema, value);
export const asLedger = (value: unknown) => checked<Ledger>(ledgerSchema, value);
