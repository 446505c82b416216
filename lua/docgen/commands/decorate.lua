--- `:[range]Codedocs decorate` frames line comments in a box.
local message = require("docgen.message")

--- Returns the buffer's line comment marker: the language's, else that of 'commentstring'.
---@return string
local function line_marker()
  local notation = require("docgen.typing.notation").here()
  return notation and notation.line_comment
    or vim.bo.commentstring:match("^%s*(%S+)%s*%%s%s*$")
    or message.refuse("this filetype has no line comments; set 'commentstring' to one such as \"# %s\"")
end

--- Returns the texts of some comment lines, without the box that they may already have.
---@param lines string[]
---@param marker string
---@return string[]
local function texts_of(lines, marker)
  local leader = "^%s*" .. vim.pesc(marker) .. vim.pesc(marker:sub(-1)) .. "*"
  local function is_rule(line)
    return line:find(leader .. "%s*$") and #vim.trim(line) > #marker + 1
  end
  local boxed = #lines > 2 and is_rule(lines[1]) and is_rule(lines[#lines])
  return vim.tbl_map(function(line)
    local text = line:gsub(leader .. " ?", "")
    text = boxed and text:gsub(vim.pesc(marker) .. "%s*$", "") or text
    return (text:gsub("%s+$", ""))
  end, boxed and vim.list_slice(lines, 2, #lines - 1) or lines)
end

---@param lines string[]
---@param marker string
---@return string[]
local function box(lines, marker)
  local indent, width = lines[1]:match("^%s*"), 0
  local rows = vim.tbl_map(function(text)
    local row = indent .. marker .. " " .. text
    width = math.max(width, vim.fn.strdisplaywidth(row))
    return row
  end, texts_of(lines, marker))
  for i, row in ipairs(rows) do
    rows[i] = row .. (" "):rep(width - vim.fn.strdisplaywidth(row) + 1) .. marker
  end
  local rule = indent .. marker .. marker:sub(-1):rep(width + 1 - vim.fn.strdisplaywidth(indent))
  return vim.iter({ rule, rows, rule }):flatten():totable()
end

---@type docgen.Command
return {
  run = function(call)
    local marker = line_marker()
    local function is_comment(row)
      local line = vim.fn.getline(row)
      return vim.startswith(vim.trim(line), marker) and not (row == 1 and vim.startswith(line, "#!"))
    end
    local row, last = unpack(call.range or { vim.fn.line("."), vim.fn.line(".") })
    while not call.range and is_comment(row) and is_comment(row - 1) do
      row = row - 1
    end
    local edits = {}
    while row <= last do
      local first = row
      while is_comment(row) and (row <= last or not call.range) do
        row = row + 1
      end
      if row > first then
        edits[#edits + 1] = { first = first - 1, last = row - 1, lines = box(vim.fn.getline(first, row - 1), marker) }
      end
      row = row + 1
    end
    if #edits == 0 then
      message.refuse(("there is no line comment here; put the cursor on a line that starts with %s"):format(marker))
    end
    require("docgen.editing.changes").apply(edits)
  end,
}
