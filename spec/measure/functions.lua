--- For each filetype of the benchmark: a function of eight lines, in which `#` stands for its number, and the lines
--- that open and close the class around such functions.
return {
  python = {
    "def step_#(items: list, limit: int = 10) -> int:\n    total = 0\n    for item in items:\n        total += item * #\n    if total > limit:\n        raise ValueError(total)\n    return total\n",
  },
  java = {
    "  int step#(List<Integer> items, int limit) {\n    int total = 0;\n    for (int item : items) {\n      total += item * #;\n    }\n    return total;\n  }\n",
    "class Steps {",
    "}",
  },
  kotlin = {
    "  fun step#(items: List<Int>, limit: Int): Int {\n    var total = 0\n    for (item in items) {\n      total += item * #\n    }\n    return total\n  }\n",
    "class Steps {",
    "}",
  },
  scala = {
    "  def step#(items: List[Int], limit: Int): Int = {\n    var total = 0\n    for (item <- items) {\n      total += item * #\n    }\n    total\n  }\n",
    "class Steps {",
    "}",
  },
  dart = {
    "  int step#(List<int> items, int limit) {\n    var total = 0;\n    for (final item in items) {\n      total += item * #;\n    }\n    return total;\n  }\n",
    "class Steps {",
    "}",
  },
  ruby = {
    "  def step_#(items, limit = 10)\n    total = 0\n    items.each do |item|\n      total += item * #\n    end\n    total\n  end\n",
    "class Steps",
    "end",
  },
  elixir = {
    "  def step_#(items, limit) do\n    items\n    |> Enum.map(fn item ->\n      item * #\n    end)\n    |> Enum.take(limit)\n  end\n",
    "defmodule Steps do",
    "end",
  },
  r = {
    "step_# <- function(items, limit = 10) {\n  total <- 0\n  for (item in items) {\n    total <- total + item * #\n  }\n  total\n}\n",
  },
}
