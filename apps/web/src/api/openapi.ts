import { createRequire } from 'node:module';
import { z } from '@payercrawl/core';
import type { Endpoint } from './endpoints.js';

const errorSchema = z.object({
  error: z.string(),
  parameters: z.array(z.string()).describe('The parameters at fault.'),
});

function jsonSchema(schema: z.ZodType, io: 'input' | 'output') {
  // Later releases may add fields, so a client must not be told that there are no others.
  const { $schema, ...rest } = z.toJSONSchema(schema, {
    io,
    override: ({ jsonSchema: json }) => void delete json.additionalProperties,
  });
  // An id makes a recursive schema's references resolve within it, and not from the top of the description.
  return rest.$defs ? { $id: `urn:payercrawl:${Object.keys(rest.$defs).join('-')}`, ...rest } : rest;
}

const reply = (description: string, schema: z.ZodType) => ({
  description,
  content: { 'application/json': { schema: jsonSchema(schema, 'output') } },
});

function operation({ path, summary, query, response }: Endpoint) {
  const inPath = [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = Object.entries(query.shape).map(([name, schema]) => ({
    name,
    in: 'query',
    description: schema.description,
    schema: jsonSchema(schema, 'input'),
  }));
  const responses = {
    200: reply('The answer', response),
    400: reply('A bad parameter', errorSchema),
    404: reply('Not found', errorSchema),
  };
  return { summary, parameters: [...inPath, ...inQuery], responses };
}

export function describeApi(endpoints: Endpoint[]) {
  return {
    openapi: '3.1.0',
    info: { title: 'payercrawl', version: createRequire(import.meta.url)('../../package.json').version },
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    security: [{}, { token: [] }],
    paths: Object.fromEntries(
      endpoints.map((each) => [each.path.replace(/:(\w+)/g, '{$1}'), { get: operation(each) }]),
    ),
  };
}
