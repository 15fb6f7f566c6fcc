import { z } from '@payercrawl/core';
import type { CatalogReader } from '@payercrawl/store';
import { ENDPOINTS } from '../api/endpoints.js';
import { Ask } from '../request.js';

export type Arguments = Record<string, string | number | boolean | undefined>;

/** A model may well send 27447 as a number, or several payers as a list. */
const asText = (value: unknown) =>
  typeof value === 'number' || Array.isArray(value) ? [value].flat().join(',') : value;
export const text = (meaning: string) => z.preprocess(asText, z.string().max(2000)).describe(meaning);
export const optionalText = (meaning: string) => text(meaning).optional().describe(meaning);

/** A route of the JSON API as a tool uses it, so that both take the same filters and give the same answers. */
export function apiRoute(path: string) {
  const endpoint = ENDPOINTS.find((each) => each.path === path);
  if (!endpoint) throw new Error(`The API has no route ${path}.`);
  const { q, limit, offset, ...parameters } = endpoint.query.shape;
  const toArgument = (name: string, schema: z.ZodType) => {
    const { description = '' } = schema;
    if (name === 'version') return z.int().min(1).optional().describe(description);
    const isSwitch = schema.safeParse('true').data === true;
    return isSwitch ? z.boolean().optional().describe(description) : optionalText(description);
  };
  return {
    /** The route checks their values. */
    filters: Object.fromEntries(Object.entries(parameters).map(([name, schema]) => [name, toArgument(name, schema)])),
    response: endpoint.response as z.ZodObject,
    answer<Answer>(reader: CatalogReader, values: Arguments, pathParts: Record<string, string> = {}): Answer {
      const url = new URL(path, 'mcp://payercrawl');
      for (const [name, value] of Object.entries(values))
        if (value !== undefined) url.searchParams.set(name, String(value));
      // Parsing drops whatever the schema does not promise, which a client would refuse.
      return endpoint.response.parse(endpoint.answer(new Ask(url, pathParts, reader, {}))) as Answer;
    },
  };
}
