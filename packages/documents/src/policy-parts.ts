export const CODE_SYSTEMS = ['CPT', 'HCPCS', 'ICD-10-CM', 'CDT', 'REV', 'ICD-10-PCS'] as const;
export const COVERAGES = ['covered', 'not-covered', 'listed'] as const;
export const SECTION_ROLES = ['criteria', 'codes', 'background', 'references', 'history', 'other'] as const;

export type CodeSystem = (typeof CODE_SYSTEMS)[number];
export type Coverage = (typeof COVERAGES)[number];
export type SectionRole = (typeof SECTION_ROLES)[number];

/** One billing code, or a range that ends at `through`. */
export interface CodeRange {
  system: CodeSystem;
  code: string;
  through: string | null;
}

/** A code as one policy prints it. */
export interface CodeRow extends CodeRange {
  description: string | null;
  /** `listed` unless the document itself says covered or not covered. */
  coverage: Coverage;
  topic: string | null;
  page: number | null;
  /** The printed conditions and footnotes that limit this row, one to a line. Absent if there is none. */
  note?: string;
}

export interface Section {
  heading: string;
  level: number;
  role: SectionRole;
  markdown: string;
  page: number | null;
  /** Where in `markdown` the page changes. Absent if it never does, and from what an earlier release stored. */
  pageStarts?: PageStart[];
}

export interface PageStart {
  page: number;
  /** In UTF-16 code units. */
  offset: number;
}
