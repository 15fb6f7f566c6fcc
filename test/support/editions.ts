import { comparePolicies } from '@payercrawl/core/changes';

const NO_DIFFERENCES = {
  fields: [],
  sections: [],
  codesAdded: [],
  codesRemoved: [],
  coverageChanged: [],
  warnings: [],
};

/** Stores the next edition of an invented policy, with its change. A code is `CODE[-THROUGH] [COVERAGE [NOTE]]`. */
export function publish({ catalog, queries }, key, { payer = 'acme', codes = [], sections = {}, at, ...rest } = {}) {
  const id = `${payer}:medical:${key}`;
  const policy = {
    ...{ id, payer, collection: 'medical', url: `https://${payer}.example/${key}`, title: key, number: null },
    ...{ kind: 'medical', effectiveDate: null, originalDate: null, lastReviewDate: null, nextReviewDate: null },
    ...{ linesOfBusiness: [], states: [], related: [], attachments: [], warnings: [], ...rest },
    sections: Object.entries({ 'Policy/criteria': 'Six weeks of therapy.', ...sections }).map(([name, markdown]) => {
      const [heading, role] = name.split('/');
      return { heading, role, markdown, level: 1, page: 1 };
    }),
    codes: codes.map((printed) => {
      const [range, coverage = 'listed', ...note] = printed.split(' ');
      const [code, through = null] = range.split('-');
      const row = { system: /^\d/.test(code) ? 'CPT' : 'ICD-10-CM', code, through, coverage };
      return { ...row, description: null, topic: null, page: 1, ...(note.length > 0 && { note: note.join(' ') }) };
    }),
  };
  const fromVersion = queries.summary(id)?.version ?? null;
  const version = (fromVersion ?? 0) + 1;
  const differences = fromVersion ? comparePolicies(queries.policy(id, fromVersion), policy) : NO_DIFFERENCES;
  catalog.recordCheck({
    ...{ id, checkedAt: at ?? new Date().toISOString(), servedSha256: '', due: false, resources: [] },
    versions: [{ version, contentHash: `${key}${version}`, source: {}, policy }],
    change: { kind: fromVersion ? 'updated' : 'created', fromVersion, toVersion: version, ...differences },
  });
}
