--- Finds the lines of doc comments from their delimiters alone: no host, no parser, no highlighter.
local M = {}

---@class docgen.CommentLine
---@field form docgen.Form
---@field opens boolean whether the comment starts on this line
---@field margin string all before the text: indentation, and the opener or the leader
---@field text string without the closer

--- How far above a line its comment's opener is looked for.
local REACH = 500

---@param notation docgen.Notation
---@param line string
---@return docgen.Form? form the one whose opener starts the line
---@return string? margin the line up to the end of the opener
function M.opened_by(notation, line)
  local indent, prefix = line:match("^(%s*)([rRuU]?)")
  for _, form in ipairs(notation.forms) do
    local margin = indent .. (form.quoted and prefix or "") .. form.opener
    if vim.startswith(line, margin) and not vim.startswith(line, indent .. "/**/") then
      return form, margin
    end
  end
end

--- Returns the long quote that a line of code leaves open, as `sql = """` does.
---@param notation docgen.Notation
---@param line string
---@param from integer
---@return string?
local function open_quote(notation, line, from)
  local comment = line:find(notation.line_comment or "\n", from, true)
  local at = line:find("[\"']", from)
  while at and not (comment and comment < at) do
    local char = line:sub(at, at)
    local quote = line:sub(at, at + 2) == char:rep(3) and char:rep(3) or char
    local _, close = line:find(quote, at + #quote, true)
    if not close then
      return #quote > 1 and quote or nil
    end
    if comment and comment < close then
      comment = line:find(notation.line_comment, close + 1, true)
    end
    at = line:find("[\"']", close + 1)
  end
end

---@param form docgen.Form
---@param line string
---@return string? margin nil if the line has no leader
local function leader_margin(form, line)
  local margin = line:match("^%s*") .. form.leader
  return vim.startswith(line, margin) and margin or nil
end

--- Returns the doc comment lines among some rows, and the rows that start inside a plain string.
---@param buf integer
---@param notation docgen.Notation
---@param first integer from 1
---@param last integer inclusive
---@return table<integer, docgen.CommentLine?> lines by row
---@return table<integer, boolean?> strings by row
function M.scan(buf, notation, first, last)
  local has_quotes = vim.iter(notation.forms):any(function(form)
    return form.quoted
  end)
  -- Only counting from the top tells a quote that opens from one that closes.
  local from = has_quotes and 1 or math.max(first - REACH, 1)
  local found, strings = {}, {}
  local open, run, quote ---@type docgen.Form?, docgen.Form?, string?
  for i, line in ipairs(vim.api.nvim_buf_get_lines(buf, from - 1, last, false)) do
    local row, form, margin, opens = from + i - 1, open, nil, false
    if quote then
      local _, close = line:find(quote, 1, true)
      strings[row], quote = true, close == nil and quote or close and open_quote(notation, line, close + 1)
    elseif open then
      local closes_at_once = line:find(open.closer, 1, true) == line:find("%S")
      margin = not closes_at_once and leader_margin(open, line) or line:match("^%s*")
    elseif row >= first - REACH or line:find('"""', 1, true) or line:find("'''", 1, true) then
      form, margin = M.opened_by(notation, line)
      opens = form ~= nil and form ~= run
      if not form and run then
        margin = leader_margin(run, line)
        form = margin and run
      end
      quote = has_quotes and not form and open_quote(notation, line, 1) or nil
    end
    run = form and form.closer == "" and form or nil
    if form then
      local close = not run and line:find(form.closer, #margin + 1, true)
      open = not run and not close and form or nil
      if row >= first then
        found[row] = { form = form, opens = opens, margin = margin, text = line:sub(#margin + 1, (close or 0) - 1) }
      end
    end
  end
  return found, strings
end

--- Returns the text of the cursor's line before and after the cursor.
---@return string before
---@return string after
function M.split_line()
  local line, column = vim.api.nvim_get_current_line(), vim.api.nvim_win_get_cursor(0)[2]
  return line:sub(1, column), line:sub(column + 1)
end

return M
