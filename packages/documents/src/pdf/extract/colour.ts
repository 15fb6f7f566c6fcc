import { nameOf } from './pdfjs-core.js';

/** Red, green and blue from 0 to 1. Null where it cannot be told, as for a pattern or a spot colour. */
export type Colour = readonly [number, number, number] | null;

export const BLACK: Colour = [0, 0, 0];
export const WHITE: Colour = [1, 1, 1];

/** Whether a colour space's components are grey, RGB or CMYK. */
export function isPlainSpace(space: unknown): boolean {
  return /^(?:Device(?:Gray|RGB|CMYK)|Cal|ICCBased)/.test(nameOf(Array.isArray(space) ? space[0] : space) ?? '');
}

/** The colour that components in a plain space give. */
export function toColour(components: readonly unknown[]): Colour {
  const part = (index: number) => Number(components[index]);
  if (components.length === 1) return [part(0), part(0), part(0)];
  if (components.length === 3) return [part(0), part(1), part(2)];
  if (components.length !== 4) return null;
  const light = 1 - part(3);
  return [(1 - part(0)) * light, (1 - part(1)) * light, (1 - part(2)) * light];
}

/** How far apart two colours are, from 0 to 1. An unknown colour is taken to stand out. */
export function contrast(a: Colour, b: Colour): number {
  return a && b ? Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])) : 1;
}
