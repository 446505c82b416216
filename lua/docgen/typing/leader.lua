--- New lines in a comment. Neovim continues a leader itself, once 'comments' and 'formatoptions'
--- say so, which leaves Enter to the user's mappings.
local comments = require("docgen.typing.comments")
local notations = require("docgen.typing.notation")

local M = {}

--- How many lines of description may lie between a tag and the cursor.
local REACH = 50

--- Returns a value of 'comments' that also knows a notation's forms.
---@param option string
---@param notation docgen.Notation
---@return string
local function with_forms(option, notation)
  local items = vim.fn.split(option, [[\\\@<!,]])
  -- The first item that matches wins, so `///` goes before `//`.
  local function add(marker, item)
    for i, known in ipairs(items) do
      local flags, text = known:match("^(.-):(.*)$")
      if text == marker and not flags:find("[mef]") then
        return
      elseif text and vim.startswith(marker, text) and not flags:find("[me]") then
        return not flags:find("s") and table.insert(items, i, item)
      end
    end
    items[#items + 1] = item
  end
  for _, form in ipairs(notation.forms) do
    if form.closer == "" then
      local first = form.raw.lines and form.leader or form.opener
      add(first, ":" .. first)
      add(form.leader, ":" .. form.leader)
    elseif form.leader ~= "" then
      local offset = #form.raw.leader:match("^%s*")
      add(form.opener, ("s%d:%s,mb:%s,ex:%s"):format(offset, form.opener, form.leader, form.closer))
    end
  end
  if notation.line_comment then
    add(notation.line_comment, ":" .. notation.line_comment)
  end
  return table.concat(items, ",")
end

--- Makes Enter continue a notation's comments in the current buffer. With nil, puts back the
--- options, except those that something else has set since.
---@param notation? docgen.Notation
function M.continue_comments(notation)
  for name, change in pairs(vim.b.docgen_continuation or {}) do
    if vim.bo[name] == change.ours then
      vim.bo[name] = change.theirs
    end
  end
  vim.b.docgen_continuation = nil
  if notation then
    local changes, flags = {}, vim.bo.formatoptions
    local wanted = { comments = with_forms(vim.bo.comments, notation), formatoptions = flags:gsub("r", "") .. "r" }
    for name, value in pairs(wanted) do
      changes[name] = { theirs = vim.bo[name], ours = value }
      vim.bo[name] = value
    end
    vim.b.docgen_continuation = changes
  end
end

--- Returns the keys that break a comment's line with no leader, if the cursor is in one.
---@return string?
function M.break_line()
  local notation, row = notations.here(), vim.fn.line(".")
  local text = vim.trim(vim.api.nvim_get_current_line())
  local in_comment = notation
    and (
      comments.scan(0, notation, row, row)[row]
      or text:find(notation.line_comment or "\n", 1, true)
      or text:find("^/?%*")
    )
  if in_comment and vim.bo.formatoptions:find("r") then
    return "<C-]><Cmd>setlocal formatoptions-=r<CR><CR><Cmd>setlocal formatoptions+=r<CR>"
  end
end

--- Returns the keys that move to the description column of the tag above, from a line's start.
---@return string?
function M.to_description()
  local before, row = comments.split_line(), vim.fn.line(".")
  local notation = not before:find("%w") and notations.here()
  local lines = notation and comments.scan(0, notation, row - REACH, row) or {}
  local line = lines[row]
  if not line or line.opens or before:sub(#line.margin + 1):find("%S") or #before < #line.margin:gsub("%s+$", "") then
    return nil
  end
  repeat
    row = row - 1
    line = lines[row]
    local entry = line and require("docgen.typing.entry").read(notation, line)
    if entry then
      local head = (line.margin .. line.text .. " "):sub(1, #line.margin + entry.description - 1)
      local lacking = vim.fn.strdisplaywidth(head) - vim.fn.strdisplaywidth(before)
      -- A title, or NumPy's `name : type`, has its text on the lines below.
      local has_column = entry.description <= #line.text or line.text:find("^%s*[@\\]")
      return has_column and lacking > 0 and (" "):rep(lacking) or nil
    end
  until not line or line.opens or not line.text:find("%S")
end

return M
