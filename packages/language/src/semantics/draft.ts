/** A part of the model while it is being built. Its lists can still grow. */
export type Draft<Part> = {
  -readonly [Key in keyof Part]: Part[Key] extends readonly (infer Element)[] ? Element[] : Part[Key];
};

/** The parts that could be checked. Whatever is missing has been reported. */
export function present<Part>(parts: readonly (Part | undefined)[]): Part[] {
  // What `filter` gives has room for 17 elements, and the model keeps these lists.
  return parts.includes(undefined) ? parts.filter(part => part !== undefined) : (parts.slice() as Part[]);
}

/** All of the parts, or nothing if one could not be checked. */
export function complete<Part>(parts: readonly (Part | undefined)[]): Part[] | undefined {
  return parts.includes(undefined) ? undefined : present(parts);
}
