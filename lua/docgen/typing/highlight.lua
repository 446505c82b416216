--- Marks the tags, types and names of the doc comments that windows show.
local comments = require("docgen.typing.comments")
local entries = require("docgen.typing.entry")
local notations = require("docgen.typing.notation")

local M = {}

local GROUPS = { tag = "DocgenTag", type = "DocgenType", name = "DocgenName" }
local LINKS = { DocgenTag = "Keyword", DocgenType = "Type", DocgenName = "Identifier" }

local namespace = vim.api.nvim_create_namespace("docgen.highlight")

--- Whether the current buffer's highlighter shows a place as more than comment or string.
---@param row integer from 1
---@param column integer from 1
---@return boolean
local function is_coloured(row, column)
  local names = { vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.synID(row, column, 1)), "name") }
  if vim.b.ts_highlight then
    vim.treesitter.get_parser():parse({ row - 1, row })
    for _, found in ipairs(vim.treesitter.get_captures_at_pos(0, row - 1, column - 1)) do
      names[#names + 1] = found.capture
    end
  end
  -- Many colour schemes link String to Constant, and SpecialComment to Special.
  local own = vim.fn.synIDattr(vim.fn.synID(row, column, 1), "name"):lower()
  if own:find("comment$") or own:find("doc$") or own:find("string$") or own:find("title$") then
    names[1] = ""
  end
  return vim.iter(names):any(function(name)
    name = name:lower()
    return not (name == "" or name:find("^_") or name:find("comment") or name:find("^string") or name:find("spell$"))
  end)
end

--- Marks some rows of the current buffer anew.
---@param first integer from 1
---@param last integer inclusive
local function mark(first, last)
  local buf = vim.api.nvim_get_current_buf()
  vim.api.nvim_buf_clear_namespace(buf, namespace, first - 1, last)
  if not require("docgen.config").get(buf).highlight then
    return
  end
  -- In HTML or Markdown, the top of the window may lie outside the code.
  local notation = notations.at(buf, first) or notations.at(buf, math.floor((first + last) / 2)) or notations.here()
  for row, line in pairs(notation and comments.scan(buf, notation, first, last) or {}) do
    local entry = vim.fn.foldclosed(row) == -1 and entries.read(notation, line)
    for _, part in ipairs(entry and entry.parts or {}) do
      local from, to = #line.margin + part.first, #line.margin + part.last
      if not is_coloured(row, math.min(from + 1, to)) then
        local shape = { end_col = to, hl_group = GROUPS[part.kind], invalidate = true, undo_restore = false }
        vim.api.nvim_buf_set_extmark(buf, namespace, row - 1, from - 1, shape)
      end
    end
  end
end

local function mark_windows()
  for _, win in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
    vim.api.nvim_win_call(win, function()
      mark(vim.fn.line("w0"), vim.fn.line("w$"))
    end)
  end
end

local function define_groups()
  for name, link in pairs(LINKS) do
    vim.api.nvim_set_hl(0, name, { link = link, default = true })
  end
end

---@param on boolean
function M.enable(on)
  local group = vim.api.nvim_create_augroup("docgen.highlight", {})
  for _, buf in ipairs(vim.api.nvim_list_bufs()) do
    vim.api.nvim_buf_clear_namespace(buf, namespace, 0, -1)
  end
  if not on then
    return
  end
  local waiting = false
  -- Later, so that one pass serves a burst of events, and the buffer's highlighter has started.
  local function refresh()
    if not waiting then
      waiting = true
      vim.schedule(function()
        waiting = false
        mark_windows()
      end)
    end
  end
  local events = { "BufWinEnter", "TabEnter", "FileType", "WinScrolled", "TextChanged", "InsertLeave" }
  vim.api.nvim_create_autocmd(events, { group = group, callback = refresh })
  vim.api.nvim_create_autocmd("TextChangedI", {
    group = group,
    callback = function()
      mark(math.max(vim.fn.line(".") - 1, 1), vim.fn.line("."))
    end,
  })
  vim.api.nvim_create_autocmd("ColorScheme", { group = group, callback = define_groups })
  define_groups()
  refresh()
end

return M
