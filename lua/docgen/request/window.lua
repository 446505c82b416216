--- Chooses the rows that the host gets. Neovim's tree marks out the cursor's ancestors; from each
--- that is a list of statements or members, all but the child at the cursor is left out. The host
--- asks for more if that is not enough.
local M = {}

---@class docgen.Place
---@field buf integer
---@field row integer from 0
---@field column integer bytes, from 0
---@field call docgen.Call

---@class docgen.Rows
---@field first integer from 0
---@field last integer inclusive

--- Cutting a node of fewer rows would not pay for the second request that it may cause.
local SHORT_NODE = 30

--- The host may need a whole buffer to see its style. Up to here, that costs less than being asked.
local SENT_ALONG = 200

local QUICK_TO_SEND = 1024 * 1024

---@param node TSNode
---@return docgen.Rows
local function rows_of(node)
  local first, _, last, column = node:range()
  return { first = first, last = column == 0 and math.max(first, last - 1) or last }
end

---@param node TSNode
---@return boolean
local function is_list(node)
  local type = node:type()
  return type:match("block$")
    or type:match("body")
    or type:match("declaration_list$")
    or type:match("^preproc_if")
    or type == "compound_statement"
end

--- Some grammars put a comment into the node before it, as Kotlin's does into the imports.
---@param node TSNode
---@return boolean
local function ends_in_comment(node)
  local count = node:child_count()
  return node:type():find("comment", 1, true) ~= nil or (count > 0 and ends_in_comment(node:child(count - 1)))
end

--- Whether a node says something about the one after it.
---@param node TSNode
---@return boolean
local function is_prefix(node)
  local type = node:type()
  return ends_in_comment(node)
    or type:match("decorator")
    or type:match("attribute_")
    or type:match("annotation")
    -- On a line of its own, `export` passes for a statement.
    or (type == "expression_statement" and node:child_count() == 1 and node:child(0):type() == "identifier")
    or (type:match("^preproc") and rows_of(node).last - rows_of(node).first < 3)
end

--- Returns the rows of `child` and of the siblings that must stay with it.
---@param child TSNode
---@param margin integer a sibling within so many rows stays too
---@return docgen.Rows
local function with_neighbours(child, margin)
  local rows = rows_of(child)
  local top, bottom = rows.first - margin, rows.last + margin
  local before = child:prev_named_sibling()
  while before and (is_prefix(before) or rows_of(before).last >= math.min(rows.first, top)) do
    rows.first, before = rows_of(before).first, before:prev_named_sibling()
  end
  local last, after = child, child:next_named_sibling()
  while after and (is_prefix(last) or rows_of(after).first <= math.max(rows.last, bottom)) do
    rows.last, last, after = rows_of(after).last, after, after:next_named_sibling()
  end
  -- A doc comment may also follow a short declaration, as Python's does a variable.
  if after and rows.last - rows.first < SHORT_NODE and rows_of(after).first == rows.last + 1 then
    local leaf = after:named_child(0) or after
    if leaf:type():match("string") or after:type():match("comment") then
      rows.last = rows_of(after).last
    end
  end
  return rows
end

--- Returns the rows between a list's brackets. Of the root, a first line of code such as `<?php` stays.
---@param node TSNode
---@param is_root boolean
---@return docgen.Rows
local function inside(node, is_root)
  local rows = rows_of(node)
  local opener, closer = node:child(0), node:child(node:child_count() - 1)
  local is_own_line = is_root and not is_prefix(opener) and with_neighbours(opener, 0).last == rows.first
  if not opener:named() or is_own_line then
    rows.first = rows.first + 1
  end
  if not is_root and not closer:named() then
    rows.last = rows_of(closer).first - 1
  end
  return rows
end

---@param buf integer
---@param first integer
---@param stop integer exclusive
---@return table
local function chunk(buf, first, stop)
  return {
    row = first,
    rows = stop - first,
    text = table.concat(vim.api.nvim_buf_get_lines(buf, first, stop, true), "\n"),
  }
end

---@param buf integer
---@return integer
function M.bytes(buf)
  return vim.api.nvim_buf_get_offset(buf, vim.api.nvim_buf_line_count(buf))
end

---@param buf integer
---@return table
function M.whole(buf)
  local limit = require("docgen.config.catalog").file("protocol.json").size_limit
  if M.bytes(buf) > limit then
    require("docgen.message").refuse(("this buffer is larger than the limit of %d MB; split it"):format(limit / 2 ^ 20))
  end
  return { whole = true, chunks = { chunk(buf, 0, vim.api.nvim_buf_line_count(buf)) } }
end

--- Returns Neovim's parser for a buffer, if it has one.
---@param buf integer
---@return vim.treesitter.LanguageTree?
function M.parser(buf)
  local ok, parser = pcall(vim.treesitter.get_parser, buf)
  return ok and parser or nil
end

--- Returns the node at the cursor, or from the indentation, the first of its line.
---@param root TSNode
---@param place docgen.Place
---@return TSNode?
local function node_at(root, place)
  local line = vim.api.nvim_buf_get_lines(place.buf, place.row, place.row + 1, true)[1]
  local column = math.max((line:find("%S") or 1) - 1, math.min(place.column, #line - 1))
  return root:named_descendant_for_range(place.row, column, place.row, column + 1)
end

--- A first parse of a huge buffer would pass the deadline. And where the host can find the window
--- by itself, sending a moderate buffer is quicker than parsing it here.
---@param parser vim.treesitter.LanguageTree
---@param buf integer
---@return boolean
local function is_worth_parsing(parser, buf)
  local catalog, bytes = require("docgen.config.catalog"), M.bytes(buf)
  if bytes > catalog.file("protocol.json").size_limit then
    return false
  end
  return next(parser:trees()) ~= nil
    or bytes > QUICK_TO_SEND
    or not (catalog.language(parser:lang()) or {}).finds_own_window
end

--- Returns the window for the cursor's declaration.
---@param place docgen.Place
---@param keep? docgen.Rows rows in which nothing may be left out
---@return table
function M.around(place, keep)
  local parser = M.parser(place.buf)
  local tree = parser and is_worth_parsing(parser, place.buf) and parser:parse()[1]
  local child = tree and node_at(tree:root(), place)
  if not child then
    return M.whole(place.buf)
  end
  local nodes, above, below = {}, {}, {}
  local margin = (require("docgen.config.catalog").language(parser:lang()) or {}).window_margin or 0
  local parent = child:parent()
  while parent do
    local outer, rows = parent:parent(), rows_of(parent)
    if parent:type() == "ERROR" then
      return M.whole(place.buf)
    end
    local list = not outer or is_list(parent)
    local kept = keep and keep.first <= rows.first and rows.last <= keep.last and outer
    if list and not kept and rows.last - rows.first >= SHORT_NODE then
      local all, wanted = inside(parent, not outer), with_neighbours(child, margin)
      local first = math.min(wanted.first, place.row)
      -- A formatter may want a blank line above a new comment, so the host must see if there is one.
      first = first - (vim.fn.getbufoneline(place.buf, first) == "" and 1 or 0)
      table.insert(above, 1, { first = all.first, last = first - 1 })
      table.insert(below, { first = math.max(wanted.last, place.row) + 1, last = all.last })
    end
    nodes[#nodes + 1] = { first = rows.first, last = rows.last, list = list and true or false, cut = #above > 0 }
    child, parent = parent, outer
  end
  local chunks, from = {}, 0
  local count = vim.api.nvim_buf_line_count(place.buf)
  for _, gap in ipairs(vim.list_extend(above, below)) do
    if gap.first <= gap.last and gap.first >= from then
      chunks[#chunks + 1] = gap.first > from and chunk(place.buf, from, gap.first) or nil
      from = gap.last + 1
    end
  end
  if from == 0 then
    return M.whole(place.buf)
  end
  chunks[#chunks + 1] = from < count and chunk(place.buf, from, count) or nil
  local all = count <= SENT_ALONG and M.whole(place.buf) or nil
  return { chunks = chunks, nodes = nodes, errors = tree:root():has_error(), all = all }
end

return M
