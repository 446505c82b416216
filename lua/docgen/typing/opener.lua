--- Enter, Tab and Space after the opener of a doc comment.
local comments = require("docgen.typing.comments")
local message = require("docgen.message")
local notations = require("docgen.typing.notation")

local M = {}

---@class docgen.Opener
---@field form docgen.Form
---@field margin string the line up to the end of the opener
---@field row integer from 1
---@field rows integer 2 if the closer already stands on the next line, else 1

--- How far below an opener its closer is looked for.
local REACH = 500

--- No opener stands further right than this.
local LONGEST = 400

--- The place at which the host found no declaration, so that the key is let through there.
local declined ---@type string?

---@return string
local function place()
  return ("%d %d %d"):format(vim.api.nvim_get_current_buf(), vim.b.changedtick, vim.fn.line("."))
end

--- Whether a string's quote at the end of a line closes the one that was typed above it.
---@param form docgen.Form
---@param row integer the line's
---@param indent integer the typed quote's
---@return boolean
local function closes_string(form, row, indent)
  local text = vim.trim(vim.fn.getline(row))
  if text == form.closer then
    -- The quote of a later docstring follows a colon, one level deeper.
    return vim.fn.indent(row) == indent or not vim.fn.getline(row - 1):find(":%s*$")
  end
  -- A heredoc's quote closes only when it is alone.
  return form.quoted and not text:find("[=(,]%s*%a?%a?[\"']+$")
end

--- Whether the lines below an opener already are the rest of its comment.
---@param form docgen.Form
---@param row integer
---@return boolean
local function has_body(form, row)
  local indent, is_string = vim.fn.indent(row), form.closer:find("[\"']") ~= nil
  if not is_string and vim.startswith(form.opener, form.closer) then
    -- With `###*` and `###`, any later closer may open another comment, so only a leader tells.
    return vim.startswith(vim.trim(vim.fn.getline(row + 1)), form.leader)
  end
  for i, line in ipairs(vim.api.nvim_buf_get_lines(0, row, row + REACH, false)) do
    local text = vim.trim(line)
    local close = text:find(form.closer, 1, true)
    local reopens = not is_string and text:find(form.opener:sub(1, 2), 1, true)
    if close and not (reopens and reopens < close) then
      local ends_line = close + #form.closer > #text
      return is_string and ends_line and closes_string(form, row + i, indent)
        or not is_string and (ends_line or close == 1)
    elseif reopens or (is_string and text ~= "" and vim.fn.indent(row + i) < indent) then
      return false
    end
  end
  return false
end

--- Returns the opener that stands alone before the cursor and starts a new comment.
---@param before string the line up to the cursor
---@param after string the rest of it
---@return docgen.Opener?
local function find(before, after)
  local notation = #before < LONGEST and before:find("^%s*[rRuU]?%p%S* ?%S*$") and notations.here()
  if not notation then
    return nil
  end
  local form, margin = comments.opened_by(notation, before)
  -- A rule of hashes may have any length.
  margin = form and form.raw.lines and before:match("^%s*" .. vim.pesc(form.leader) .. "+") or margin
  -- Autopair plugins add the closer, or a part of it.
  if not form or margin ~= before or after:find("[^%s" .. form.closer:gsub("%p", "%%%0") .. "]") then
    return nil
  end
  local row = vim.fn.line(".")
  local line = comments.scan(0, notation, row, row)[row]
  if not line or not line.opens then
    return nil
  end
  local below, opener = vim.trim(vim.fn.getline(row + 1)), { form = form, margin = margin, row = row, rows = 1 }
  if form.closer == "" or after:find(form.closer, 1, true) then
    return opener
  elseif below == form.closer then
    opener.rows = 2
  end
  return (opener.rows == 2 or not has_body(form, row)) and opener or nil
end

---@param opener docgen.Opener
local function open_and_close(opener)
  local indent, raw = opener.margin:match("^%s*"), opener.form.raw
  local middle = indent .. (raw.leader and raw.leader .. " " or "")
  require("docgen.editing.buffer").apply(vim.api.nvim_get_current_buf(), {
    {
      first = opener.row - 1,
      last = opener.row - 1 + opener.rows,
      lines = { opener.margin, middle, indent .. raw.close },
      stops = { { 1, #middle, #middle } },
    },
  }, "none")
end

---@param opener docgen.Opener
---@param arguments table
---@return boolean expanded
local function ask_host(opener, arguments)
  arguments.opener, arguments.rows = opener.form.opener, opener.rows
  local ok, reply = message.guard(require("docgen.request").edit, "expand", arguments)
  return ok and #reply.edits > 0
end

--- Returns the keys that expand the opener before the cursor, if there is one.
---@param key "<CR>"|"<Tab>"
---@param simple boolean
---@return string?
function M.expand(key, simple)
  local opener = declined ~= place() and find(comments.split_line())
  if opener and not (simple and opener.form.closer == "") then
    return ("<Cmd>lua require('docgen.typing.opener').write(%q, %s)<CR>"):format(key:sub(2, -2), simple)
  end
end

--- Writes the comment. A line comment that documents nothing gets the plain key instead.
---@param key "CR"|"Tab"
---@param simple boolean
function M.write(key, simple)
  local opener, here = find(comments.split_line()), place()
  if not opener or (not simple and ask_host(opener, {})) or here ~= place() then
    return
  elseif opener.form.closer ~= "" then
    open_and_close(opener)
  else
    declined = place()
    vim.api.nvim_feedkeys(vim.keycode("<" .. key .. ">"), "im", false)
  end
end

--- Returns the keys to type after a space, if it follows the opener of a block.
---@param simple boolean
---@return string?
function M.inline(simple)
  local opener = find(comments.split_line())
  if opener and opener.form.closer ~= "" and opener.form.leader ~= "" then
    return ("<Cmd>lua require('docgen.typing.opener').write_inline(%s)<CR>"):format(simple)
  end
end

--- Writes the one-line comment, if a variable follows.
---@param simple boolean
function M.write_inline(simple)
  local before, after = comments.split_line()
  local opener = vim.fn.mode() == "i" and find(before:sub(1, -2), after)
  if opener then
    ask_host(opener, { inline = true, simple = simple })
  end
end

return M
