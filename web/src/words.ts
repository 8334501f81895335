const digits = new Intl.NumberFormat("en");

/** Writes a whole number with commas, or as a power of ten once it is too long to read. */
export function number(value: number | string): string {
  const text = String(value);
  if (text.length <= 15) return digits.format(BigInt(text));
  return `${text[0]}.${text.slice(1, 3)}e${text.length - 1}`;
}

export function count(value: number | string, noun: string): string {
  return `${number(value)} ${noun}${String(value) === "1" ? "" : "s"}`;
}

export function fileSize(bytes: number): string {
  if (bytes < 1000) return count(bytes, "byte");
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Returns what to call the files made from some work, less their extension. */
export function fileStem(name: string): string {
  const words = name.replace(/\.\w+$|['’]/g, "").match(/[\p{L}\p{N}_]+/gu);
  return words?.join("-") ?? "controller";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gives one of the engine's messages a capital, unless it may start with one of the user's names. */
export function sentence(message: string): string {
  return message.replace(
    /^(the|there|this|that|these|no|expected|nothing) /,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}
