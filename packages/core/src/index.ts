export type * from '@payercrawl/documents';
// By name, since a bundle would lose `export *` of another package.
export {
  CODE_SYSTEMS,
  COVERAGES,
  codeSystemIn,
  DocumentError,
  findDates,
  findLabelledDate,
  pageAt,
  parseCode,
  parseCodeCell,
  parseDate,
  SECTION_ROLES,
  sniffFormat,
  textOf,
  toMarkdown,
  toPagedMarkdown,
  toSections,
  withoutInlineMarkup,
} from '@payercrawl/documents';
export type { DataTable, TableOptions } from '@payercrawl/documents/tables';
export {
  type Clause,
  type Criterion,
  citedAppendices,
  citedDefinitions,
  criteriaElsewhere,
  criterionSchema,
  type Definition,
  definitionSchema,
  GENERIC_HTML,
  type Layout,
  NotAPolicyError,
  type Referral,
  readClauses,
  readCodeList,
  readCriteria,
  readPolicy,
  referralSchema,
  ruleWords,
  statesNamedIn,
  z,
} from '@payercrawl/reader';
export type { CheerioAPI } from 'cheerio';
export type { ApiDefinition, ApiRow, Bundle, TokenDefinition } from './payer/api.js';
export { definePayer, type Payer, type PayerDefinition } from './payer/define-payer.js';
export { documentLinks } from './payer/document-links.js';
export { type HttpOrBrowserOptions, listOverHttpOrBrowser } from './payer/http-or-browser.js';
export { loadPayer, type PayerModule } from './payer/load-payer.js';
export { type LoginDefinition, type LoginSelectors, PasswordRejectedError, type SignInContext } from './payer/login.js';
export type { FileFacts, FileOptions, FileResult, ImageOptions, ImageResult, S3Options } from './payer/media-types.js';
export { nodesInside, outermostOf, type PageNode, visibleText } from './payer/page-nodes.js';
export type { FormFields, RequestContent } from './payer/page-request.js';
export { parseGeneric } from './payer/parse-generic.js';
export type {
  BrowserContext,
  DocumentOptions,
  FormSubmission,
  HttpContext,
  ListingTools,
  NextPage,
  PageRequest,
  Routers,
  SitemapFilter,
} from './payer/routes.js';
export { rowText } from './payer/row-text.js';
export { type SisterPlans, sisterPlans } from './payer/sister-plans.js';
export { accountVariablePrefix } from './payer/variable-prefix.js';
export { type Change, changeSchema } from './record/change.js';
export type { ListedDocument, ListingEntry } from './record/listing-entry.js';
export { type ParsedPolicy, type Policy, type PolicyKind, policySchema, type RawInfo } from './record/policy.js';
export { type RunStatus, type RunSummary, runSummarySchema } from './record/run-summary.js';
