export class Shelf {
  constructor(size = 10) {
    this.size = size;
  }

  async take(items, { count = 1, filter: { name } }, ...rest) {
    if (!name) {
      throw new TypeError("no name");
    }
    return items.slice(0, count).concat(rest);
  }

  *rows(step) {
    yield step;
  }
}

export const isEmpty = (shelf) => shelf.size === 0;
