--- The `User DocgenPre` and `DocgenPost` autocommands. Each edit gets one of both.
local M = {}

---@class docgen.Event
---@field buf integer
---@field action string
---@field declaration? table as `declaration_at()` gives it, before the edit
---@field range integer[] first and last row, from 1

--- Whether anyone listens. If not, a command need not ask for its declarations.
---@return boolean
function M.wanted()
  return #vim.api.nvim_get_autocmds({ event = "User", pattern = { "DocgenPre", "DocgenPost", "Docgen*" } }) > 0
end

--- Pairs each edit with the last declaration whose comment starts at or before it.
---@param edits docgen.Edit[]
---@param found { declaration: table, site: integer[] }[] in the buffer's order
---@return table<integer, table?>
function M.declarations(edits, found)
  local declarations, at = {}, 1
  for i, edit in ipairs(edits) do
    while found[at + 1] and found[at + 1].site[1] <= edit.first do
      at = at + 1
    end
    declarations[i] = found[at] and found[at].declaration
  end
  return declarations
end

---@param name string
---@param data docgen.Event
local function fire(name, data)
  vim.api.nvim_exec_autocmds("User", { pattern = name, data = data, modeline = false })
end

--- Announces edits; the range is the declaration's.
---@param buf integer
---@param action string
---@param edits docgen.Edit[]
---@param declarations table<integer, table?>
function M.before(buf, action, edits, declarations)
  for i, edit in ipairs(edits) do
    local span = declarations[i] and declarations[i].range or { edit.first, 0, edit.first }
    fire(
      "DocgenPre",
      { buf = buf, action = action, declaration = declarations[i], range = { span[1] + 1, span[3] + 1 } }
    )
  end
end

--- Reports edits; the range is the lines that were written, wherever earlier hooks have moved them.
---@param buf integer
---@param action string
---@param edits docgen.Edit[]
---@param declarations table<integer, table?>
function M.after(buf, action, edits, declarations)
  local shift = 0
  for i, edit in ipairs(edits) do
    local first, count = edit.first + shift, vim.api.nvim_buf_line_count(buf)
    local range = { first + 1, first + #edit.lines }
    fire("DocgenPost", { buf = buf, action = action, declaration = declarations[i], range = range })
    shift = shift + #edit.lines - (edit.last - edit.first) + vim.api.nvim_buf_line_count(buf) - count
  end
end

return M
