export type Colour = number[];

const fromHex = (list: string): Colour[] =>
  list.split(" ").map((hex) => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));

/** The first few differ in lightness as well as in hue. */
export const distinct = fromHex("8fb8e8 f2b45a 5fb896 d98cb8 f0e08a 8d7fd4 de7a5f a6dcd8 b09a6e 4f86c6 c4d96b e8c4e0");
export const ramp = fromHex("fbf0a0 9fd88a 52b3a6 4a80b5 5b4a9b");
export const unsafe = [52, 58, 70];

export const mix = (a: Colour, b: Colour, share: number) => a.map((part, i) => part + ((b[i] ?? 0) - part) * share);
export const css = (colour: Colour) => `rgb(${colour.map(Math.round).join(" ")})`;

export function alongRamp(share: number): Colour {
  const place = Math.max(0, Math.min(1, share)) * (ramp.length - 1);
  return mix(ramp[Math.floor(place)] ?? [], ramp[Math.ceil(place)] ?? [], place % 1);
}
