class Empty(Exception):
    pass


@dataclass
class Point:
    x: int
    y: int = 0

    def scaled(self, factor):
        # The closure keeps the factor.
        def scale(value):
            return value * factor

        return scale


class Outer:
    class Inner:
        size = 1
