/** An array for a load of this many items. It has room for a few more, so the next write need not copy it. */
export function withRoomFor<T>(count: number): (T | undefined)[] {
  return new Array<T | undefined>(count + Math.floor(count / 64));
}
