// Writes invented policies straight into a catalog, for questions that need no crawl.
import { vi } from 'vitest';

/** A code row. A range is written with a hyphen. */
export function row(printed, coverage = 'listed', topic = null, rest = {}) {
  const [code, through = null] = printed.split('-');
  const system = /^\d/.test(code) ? 'CPT' : /^[A-Z]\d{4}$/.test(code) ? 'HCPCS' : 'ICD-10-CM';
  return { system, code, through, description: null, coverage, topic, page: null, ...rest };
}

/** Stores each edition as a version, with its change. */
export function storePolicy(catalog, id, ...editions) {
  const [payer, collection, title] = id.split(':');
  const checkedAt = new Date().toISOString();
  const lists = { fields: [], sections: [], codesAdded: [], codesRemoved: [], coverageChanged: [], warnings: [] };
  editions.forEach(({ sections = [], codes = [], retiredAt, ...rest }, index) => {
    const policy = {
      ...{ id, payer, collection, title, url: `https://${payer}.example/${title}`, number: null, kind: 'medical' },
      ...{ effectiveDate: null, originalDate: null, lastReviewDate: null, linesOfBusiness: [], states: [] },
      ...{ related: [], attachments: [], warnings: [], codes, ...rest },
      sections: sections.map((section) => ({ heading: 'Policy', level: 1, role: 'criteria', page: null, ...section })),
    };
    const before = editions[index - 1]?.codes ?? [];
    const version = index + 1;
    const codesRemoved = before.filter(({ code }) => codes.every((each) => each.code !== code));
    catalog.recordCheck({
      ...{ id, checkedAt, servedSha256: '', due: false, resources: [] },
      versions: [{ version, contentHash: String(version), source: {}, policy }],
      change: {
        ...lists,
        kind: index ? 'updated' : 'created',
        fromVersion: index || null,
        toVersion: version,
        codesRemoved,
      },
    });
    if (retiredAt) {
      vi.setSystemTime(retiredAt);
      catalog.recordRetirement(id, { ...lists, kind: 'retired', fromVersion: version, toVersion: null });
      vi.useRealTimers();
    }
  });
}
