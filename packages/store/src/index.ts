export { StorageError } from '@payercrawl/core/storage';
export type { Catalog } from './catalog/catalog.js';
export { sentTopic } from './catalog/notes.js';
export { CatalogReader } from './catalog-reader.js';
export type { ChangeFilter } from './changes/change-filter.js';
export type { ChangeReports, FoldedCrawl, ReportFilter } from './changes/change-reports.js';
export { altersCode, byImportance, isRoutine, sortSections } from './changes/importance.js';
export type { CodeTouch, HistoryEntry } from './changes/schemas.js';
export { shortened, touchedCodes } from './changes/touch-words.js';
export type { Answer, Finding, Quote } from './coverage/answer.js';
export type { CoverageAnswers, OtherListing, PolicyFinding } from './coverage/coverage.js';
export { FINDING_WORDS } from './coverage/findings.js';
export { QuestionError, type TypedQuestion } from './coverage/question.js';
export { type CodeReading, rowsListing, verdictsInForce } from './queries/code-lookup.js';
export { editionDate } from './queries/edition-date.js';
export type { VersionPair } from './queries/editions.js';
export type { EffectiveFilter, Page, Paging, PolicyFilter } from './queries/filters.js';
export { type PolicyChoice, unchosenText } from './queries/policy-names.js';
export type { Queries, RunPoint } from './queries/queries.js';
export type {
  ChangeAnswer,
  ChangeReport,
  CodeMatch,
  PolicySummary,
  SearchHit,
  Standing,
  VersionInfo,
} from './queries/results.js';
export { expansionText, type SearchPage } from './queries/search.js';
export { standingOf } from './queries/standing.js';
export { type CollectionStatus, successRate } from './queries/status.js';
export { readTypedCode, splitTypedCodes } from './queries/typed-code.js';
export { Storage } from './storage.js';
