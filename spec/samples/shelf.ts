export interface Store<T> {
  get(key: string): T;
}

export class Shelf<T> {
  take<K extends string>(items: T[], { count }: { count: number }, ...keys: K[]): T[] {
    if (count < 0) {
      throw new RangeError("count");
    }
    return items;
  }

  *rows(step: number): Generator<number> {
    yield step;
  }
}
