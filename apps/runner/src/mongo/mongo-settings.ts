import { z } from '@payercrawl/core';
import { type Settings, type Values, variableOf } from '../settings/settings.js';

const URI_VARIABLE = variableOf('mongoUri');
const HOLDS_SECRET = /^[^/]*\/\/[^:/]*:.+@|password=|token(?::|%3A)/i;

export const MONGO_SETTINGS = {
  mongoUri: {
    schema: z
      .string()
      .regex(/^mongodb(?:\+srv)?:\/\/\S+$/, 'give a URI that starts with mongodb:// or mongodb+srv://')
      .refine(
        (uri) => !HOLDS_SECRET.test(uri) || uri === process.env[URI_VARIABLE],
        `it holds a password, which other users of this machine could see. Put it in ${URI_VARIABLE} instead`,
      )
      .optional(),
    value: '<uri>',
    secret: true,
    help: `the MongoDB server that holds a shared copy (with a password, use ${URI_VARIABLE})`,
  },
  mongoDb: {
    schema: z
      .string()
      .regex(/^[^\s/\\."$*<>:|?]{1,63}$/, 'give a database name of up to 63 letters, digits, - and _')
      .optional(),
    value: '<name>',
    help: "the MongoDB database (default: the URI's, or payercrawl)",
  },
} satisfies Settings;

export type MongoValues = Values<typeof MONGO_SETTINGS>;
