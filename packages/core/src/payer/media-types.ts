/** How to reach an `s3://` store. Whatever is left out comes from PAYERCRAWL_S3_* and then AWS_* variables. */
export interface S3Options {
  accessKeyId?: string;
  secretAccessKey?: string;
  sessionToken?: string;
  region?: string;
  /** For a service other than Amazon's. */
  endpoint?: string;
}

/** What a naming function has to go on. */
export interface FileFacts {
  url: string;
  finalUrl: string;
  pageUrl: string;
  /** From Content-Disposition, or else the final URL. It has no folder, and ends in `extension`. */
  serverName: string;
  /** Of the stored bytes, without a dot. */
  extension: string;
  checksum: string;
}

export interface FileOptions {
  /** A folder, or `s3://bucket/prefix`. */
  store?: string;
  s3?: S3Options;
  /** How long a stored copy is used with no request. 0 downloads once in each run. Default: 90. */
  expiryDays?: number;
  /** Not sent across a redirect to another origin. Referer is the page unless it is given here. */
  headers?: Record<string, string>;
  /** Extensions or media types to keep, judged by the bytes: `pdf`, `text/csv`, `image/*`. Default: all. */
  types?: string[];
  minBytes?: number;
  /** Default: 4 GiB. */
  maxBytes?: number;
  /** A function gives a path inside the store. Any name is made safe and unique. Default: `hash`. */
  name?: 'hash' | 'server' | ((file: FileFacts) => string);
}

export interface ImageOptions extends FileOptions {
  /** Each thumbnail's name, and the box that it fits inside. */
  thumbnails?: Record<string, { width: number; height: number }>;
  minWidth?: number;
  minHeight?: number;
  /** A larger image is not decoded. Default: 50 million. */
  maxPixels?: number;
}

export interface FileResult {
  /** Absolute, or as it was given when it is no web address. */
  url: string;
  /** Inside the store, with `/` between folders. Null when failed or skipped. */
  path: string | null;
  /** SHA-256 of the stored bytes. Null when failed or skipped. */
  checksum: string | null;
  /** `skipped` is what a filter turned away. */
  status: 'downloaded' | 'uptodate' | 'skipped' | 'failed';
  /** Why it failed or was skipped. */
  reason?: string;
  /** Where the redirects ended. */
  finalUrl?: string;
  /** Of the stored file. */
  bytes?: number;
  /** Of the stored file, judged by its bytes. */
  contentType?: string;
}

export interface ImageResult extends FileResult {
  /** After rotation. */
  width?: number;
  height?: number;
  thumbnails?: Record<string, { path: string; width: number; height: number }>;
}
