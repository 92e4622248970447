// Arrays that are made at their full size, which saves growing them step by step.

/** The length for this many items and a few more, so that the write after a load need not copy an array. */
export function roomFor(count: number): number {
  return count + Math.floor(count / 256);
}

export function withRoomFor<T>(count: number): (T | undefined)[] {
  return new Array<T | undefined>(roomFor(count));
}

/** The larger array, once it starts with the numbers of the smaller. */
export function copied<Numbers extends Int32Array | Float64Array>(
  smaller: Numbers,
  larger: Numbers,
): Numbers {
  larger.set(smaller);
  return larger;
}
