import type { S3Options } from '../payer/media-types.js';
import { StorageError } from '../record/catalog.js';

const variable = (name: string) => process.env[name]?.trim() || undefined;

const keysIn = (prefix: string): S3Options => ({
  accessKeyId: variable(`${prefix}ACCESS_KEY_ID`),
  secretAccessKey: variable(`${prefix}SECRET_ACCESS_KEY`),
  sessionToken: variable(`${prefix}SESSION_TOKEN`),
});

/** Settles everything that the AWS SDK would otherwise look for, as far as the instance metadata address. */
export function s3Settings(options: S3Options = {}) {
  // The parts of a credential belong together, so all come from one source.
  const sources = [options, keysIn('PAYERCRAWL_S3_'), keysIn('AWS_')];
  const { accessKeyId, secretAccessKey, sessionToken } =
    sources.find((source) => source.accessKeyId || source.secretAccessKey) ?? {};
  if (!accessKeyId || !secretAccessKey) {
    throw new StorageError('An s3:// store needs PAYERCRAWL_S3_ACCESS_KEY_ID and PAYERCRAWL_S3_SECRET_ACCESS_KEY.');
  }
  const endpoint =
    options.endpoint ??
    ['PAYERCRAWL_S3_ENDPOINT', 'AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'].map(variable).find(Boolean);
  if (endpoint && !(/^https?:\/\//.test(endpoint) && URL.canParse(endpoint))) {
    throw new StorageError('The S3 endpoint is not a web address. Set PAYERCRAWL_S3_ENDPOINT like https://host:9000.');
  }
  const region =
    options.region ?? ['PAYERCRAWL_S3_REGION', 'AWS_REGION', 'AWS_DEFAULT_REGION'].map(variable).find(Boolean);
  if (!region && !endpoint) throw new StorageError("An s3:// store needs its bucket's region in PAYERCRAWL_S3_REGION.");
  return { credentials: { accessKeyId, secretAccessKey, sessionToken }, endpoint, region: region ?? 'us-east-1' };
}
