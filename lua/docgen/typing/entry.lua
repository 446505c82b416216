--- Takes the first line of a tag apart, for colours and columns. The host's dialects read whole
--- comments; this reads one line, on keystrokes that must not wait for the host.
local M = {}

---@class docgen.EntryPart
---@field kind "tag"|"type"|"name"
---@field first integer a byte of the text, from 1
---@field last integer inclusive

---@class docgen.EntryLine
---@field parts docgen.EntryPart[]
---@field description integer the byte at which the description starts, or would
---@field wants_parameter? boolean whether the name of a parameter is still to come

--- Returns the end of the type at `at`. Blanks inside brackets, or around `|`, do not end it.
---@param text string
---@param at integer
---@return integer?
local function type_end(text, at)
  local last
  while true do
    local stop = text:match("^%b{}()", at)
      or text:match("^%b<>()", at)
      or text:match("^%b[]()", at)
      or text:match("^%b():%s*()", at)
      or text:match("^%b()()", at)
      or text:match("^%s*|%s*()", at)
      or text:match("^%S[%w_]*()", at)
    if not stop then
      return last
    end
    last, at = stop - 1, stop
  end
end

--- Returns the end of the argument at `at`, which a word of the tag's shape describes.
---@param word string
---@param text string
---@param at integer
---@return integer?
local function argument_end(word, text, at)
  local brackets = word:match("^{") and "^%b{}" or word:match("^%[") and "^%b[]"
  if brackets then
    return (select(2, text:find(brackets, at)))
  elseif word:find("type") then
    return not text:find("^[&.]*%$", at) and type_end(text, at) or nil
  end
  return select(2, text:find("^%b[]", at)) or select(2, text:find("^%S+", at))
end

---@param style table
---@param text string
---@param first integer the sigil's byte
---@param tag string
---@return docgen.EntryLine
local function tagged(style, text, first, tag)
  local entry = { parts = { { kind = "tag", first = first, last = first + #tag } } }
  local at = first + #tag + 1
  -- Doxygen's direction and LDoc's modifiers cling to the tag.
  at = text:match("^%b[]()", at) or at
  local is_parameter = vim.list_contains((style.roles or {}).parameters or {}, tag)
  for word in ((style.tags or {})[tag] or ""):gmatch("%S+") do
    local start, kind = text:match("^%s*()", at), word:find("type") and "type" or "name"
    local last = argument_end(word, text, start)
    if last then
      entry.parts[#entry.parts + 1], at = { kind = kind, first = start, last = last }, last + 1
    elseif kind == "name" then
      entry.wants_parameter = is_parameter
    end
  end
  entry.description = text:match("^%s+[-#]%s+()", at) or text:match("^%s+()", at) or at + 1
  return entry
end

---@param style table
---@param text string
---@return docgen.EntryLine?
local function laid_out(style, text)
  local title = vim.trim(text)
  if style.bare_titles and style.tags[title] then
    local first = text:find("%S")
    return { parts = { { kind = "tag", first = first, last = first + #title - 1 } }, description = first }
  end
  -- Each pair of captures marks out the part that is named after the pattern.
  for _, layout in ipairs(style.line_patterns or {}) do
    local marks, parts = { text:match(layout[1]) }, {}
    for i = 1, (#marks - 1) / 2 do
      parts[i] = { kind = layout[i + 1], first = marks[2 * i - 1], last = marks[2 * i] - 1 }
    end
    if #parts > 0 then
      return { parts = parts, description = marks[#marks] }
    end
  end
end

--- Of the styles that know a tag, one whose leader the line has comes first: LDoc's and EmmyLua's
--- `@param` differ.
---@param styles table[]
---@param line docgen.CommentLine
---@param tag string
---@return table
local function style_for(styles, line, tag)
  local knowing = vim.tbl_filter(function(style)
    return (style.tags or {})[tag] ~= nil
  end, styles)
  return vim.iter(knowing):find(function(style)
    return vim.trim((style.comment or {}).leader or "") == vim.trim(line.margin)
  end) or knowing[1] or {}
end

--- No entry starts with more than this, and the patterns need not see a line of a megabyte.
local LONGEST = 400

---@param notation docgen.Notation
---@param line docgen.CommentLine
---@return docgen.EntryLine?
function M.read(notation, line)
  local text = line.text:sub(1, LONGEST)
  for _, style in ipairs(notation.styles) do
    local entry = laid_out(style, text)
    if entry then
      return entry
    end
  end
  local first, sigil, tag = text:match("^%s*()([@\\])(%a[%w_-]*)")
  local style = tag and style_for(notation.styles, line, tag)
  return style and (sigil == "@" or style.sigils) and tagged(style, text, first, tag) or nil
end

return M
