import type { ResolveHook } from 'node:module';

/** A module hook that resolves `@payercrawl/core` to this copy, whoever imports it. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, /^@payercrawl\/core(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context);
