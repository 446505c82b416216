--- Gives the lines that Enter or 'textwidth' starts in a tab stop the margin that the style needs.
--- The key does its usual work first, so every plugin that maps it keeps working.
local M = {}

local expected ---@type { hang: string, row: integer, count: integer, before: string, after: string }?

--- Notes the line as it is, and returns the keys to type after the one that may break it.
---@param hang string
---@param char string what the key inserts, if it is no line break
---@return string
function M.expect(hang, char)
  local before, after = require("docgen.typing.comments").split_line()
  expected = { hang = hang, row = vim.fn.line("."), count = vim.fn.line("$"), before = before .. char, after = after }
  return "<Cmd>lua require('docgen.editing.hanging').mend()<CR>"
end

--- Returns the length of what Neovim put before the text that it moved to a new line.
---@param line string
---@param moved string that text, with any that went further down
---@return integer
local function margin_length(line, moved)
  local length = 0
  while not vim.startswith(moved, line:sub(length + 1)) do
    length = length + 1
  end
  return length
end

function M.mend()
  local old, cursor = expected, vim.api.nvim_win_get_cursor(0)
  expected = nil
  if not old or vim.fn.line("$") <= old.count then
    return
  end
  local first, whole = vim.fn.getline(old.row), old.before .. old.after
  local moved = vim.startswith(whole, first) and whole:sub(#first + 1) or old.after
  for row = old.row + 1, old.row + vim.fn.line("$") - old.count do
    moved = moved:gsub("^%s+", "")
    local line = vim.fn.getline(row)
    local length = margin_length(line, moved)
    vim.api.nvim_buf_set_text(0, row - 1, 0, row - 1, length, { old.hang })
    moved = moved:sub(#line - length + 1)
    if row == cursor[1] then
      cursor[2] = #old.hang + math.max(cursor[2] - length, 0)
    end
  end
  vim.api.nvim_buf_set_text(0, old.row - 1, #first:gsub("%s+$", ""), old.row - 1, #first, { "" })
  vim.api.nvim_win_set_cursor(0, cursor)
end

return M
