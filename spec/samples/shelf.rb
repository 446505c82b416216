class Shelf
  def initialize(size)
    @size = size
  end

  def take(items, count = 1, *rest, strict: false, **options)
    raise ArgumentError, "count" if count.negative?

    items.first(count)
  end
end
