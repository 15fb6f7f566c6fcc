import { inPlaceOf } from '../parse/parse-source.js';
import type { PolicyVersion, ReparseCatalog } from '../record/catalog.js';
import type { Policy } from '../record/policy.js';
import { sha256 } from '../record/sha256.js';

export interface StoredVersion extends PolicyVersion {
  /** Of the record's JSON. */
  recordHash: string;
}

/** A policy's versions as they stand now, oldest first. A record is decoded when it is first used, as few are. */
export function storedVersions(catalog: ReparseCatalog, id: string): StoredVersion[] {
  return catalog.outline(id).map(({ version, contentHash, source, seenAt }) => {
    const json = catalog.recordJson?.(id, version) ?? JSON.stringify(catalog.version(id, version)?.policy);
    let decoded: Policy | undefined;
    return {
      version,
      contentHash,
      source,
      seenAt,
      recordHash: sha256(json),
      get policy() {
        decoded ??= JSON.parse(json.toString()) as Policy;
        return decoded;
      },
    };
  });
}

/** The version with the hashes of a new reading that gave the very same record. */
export function readAlike(
  stored: PolicyVersion,
  { contentHash, source }: Pick<PolicyVersion, 'contentHash' | 'source'>,
): PolicyVersion {
  return {
    version: stored.version,
    seenAt: stored.seenAt,
    contentHash,
    source: inPlaceOf(stored.source, source),
    get policy() {
      return stored.policy;
    },
  };
}
