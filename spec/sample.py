# Put the cursor anywhere in a function and press \k, or run :Codedocs.
# Type over the summary, then Tab and Shift-Tab move between the stops.
# :%Codedocs documents the whole file, and :Codedocs check finds what is untrue.


def clamp(value: float, limit=10) -> float:
    if limit < 0:
        raise ValueError("limit must not be negative")
    return max(-limit, min(value, limit))


class Inventory:
    def __init__(self, owner: str, capacity=100):
        self.owner = owner
        self.capacity = capacity
        self.items = []

    def take(self, name, count=1):
        """Take items off the shelf.

        Args:
            label: What to take. It was renamed: \\k mends this comment.
        """
        for _ in range(count):
            self.items.remove(name)
