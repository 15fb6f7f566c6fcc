import { createReadStream } from 'node:fs';
import { rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { S3ServiceException } from '@aws-sdk/client-s3';
import type { S3Options } from '../payer/media-types.js';
import { StorageError } from '../record/catalog.js';
import { makeIncomingFolder } from './incoming.js';
import { refusesCondition, s3Client } from './s3-client.js';
import { s3Settings } from './s3-settings.js';
import { ignoring, type Store, storing } from './store.js';

const UPLOAD_ATTEMPTS = 3;
const UPLOAD_RETRY_MS = 500;

/** A store at `s3://bucket/prefix`. Downloads wait in the system's temporary folder until they have passed. */
export async function openS3Store(
  address: string,
  options: S3Options | undefined,
  signal: AbortSignal,
): Promise<Store> {
  const [Bucket, ...folders] = address.slice('s3://'.length).split('/');
  if (!Bucket || !/^[\w.-]+$/.test(Bucket)) throw new StorageError('Write an S3 store as s3://bucket/prefix.');
  const settings = s3Settings(options);
  const incoming = await storing(tmpdir(), () => makeIncomingFolder(tmpdir()));
  const s3 = s3Client(settings);
  const sending = { abortSignal: signal };

  type Place = { Bucket: string; Key: string };
  const at = <T>(path: string, work: (place: Place) => Promise<T>) =>
    storing(address, () => work({ Bucket, Key: [...folders.filter(Boolean), path].join('/') })).catch((error) => {
      throw signal.aborted ? signal.reason : error;
    });

  /** The SDK cannot send a stream twice, so it leaves these retries to us. */
  async function upload(place: Place, localFile: string, ContentType: string): Promise<void> {
    const { size: ContentLength } = await stat(localFile);
    for (let attempt = 1; ; attempt += 1) {
      const Body = createReadStream(localFile);
      try {
        await s3.putObject({ ...place, Body, ContentLength, ContentType }, sending);
        return;
      } catch (error) {
        if (attempt === UPLOAD_ATTEMPTS || (error as S3ServiceException).$fault === 'client') throw error;
        await sleep(UPLOAD_RETRY_MS * attempt, undefined, { signal });
      } finally {
        Body.destroy();
      }
    }
  }

  const head = (place: Place) => s3.headObject(place, sending).catch(ignoring('NotFound'));
  let takesConditions = true;

  /** Where the service has no conditional PUT, it looks and then writes. */
  async function create(place: Place, Body: string): Promise<void> {
    if (takesConditions) {
      try {
        const taken = ignoring('PreconditionFailed', 'ConditionalRequestConflict');
        await s3.putObject({ ...place, Body, IfNoneMatch: '*' }, sending).catch(taken);
        return;
      } catch (error) {
        if (!refusesCondition(error as S3ServiceException)) throw error;
        takesConditions = false;
      }
    }
    if (!(await head(place))) await s3.putObject({ ...place, Body }, sending);
  }

  return {
    incoming,
    size: (path) => at(path, async (place) => (await head(place))?.ContentLength),
    readText: (path) =>
      at(path, async (place) =>
        (await s3.getObject(place, sending).catch(ignoring('NoSuchKey')))?.Body?.transformToString(),
      ),
    writeText: (path, Body) =>
      at(path, async (place) => {
        await s3.putObject({ ...place, Body }, sending);
      }),
    createText: (path, Body) => at(path, (place) => create(place, Body)),
    put: (path, localFile, contentType) => at(path, (place) => upload(place, localFile, contentType)),
    get: (path, localFile) =>
      at(path, async (place) => writeFile(localFile, (await s3.getObject(place, sending)).Body as Readable)),
    async close() {
      s3.destroy();
      await rm(incoming, { recursive: true, force: true });
    },
  };
}
