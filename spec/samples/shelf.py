class Shelf:
    def __init__(self, size: int):
        self.size = size

    def take(self, items: list, count=1, *rest: str, strict: bool = False, **options: int) -> list:
        if count < 0:
            raise ValueError(count)
        return items[:count]

    def rows(self, step: int):
        yield 1
