--- How doc comments are written at a place in a buffer, as far as the data says without the host.
local catalog = require("docgen.config.catalog")

local M = {}

--- A comment's delimiters, without white space. Those that it lacks are empty.
---@class docgen.Form
---@field opener string
---@field leader string
---@field closer string empty for a run of line comments
---@field quoted boolean whether it is a string, which opens as it closes
---@field raw table the form as the data has it

---@class docgen.Notation
---@field forms docgen.Form[] the longest opener first
---@field styles table[] the user's choice first
---@field line_comment? string

--- How far above the cursor a script tag or a code fence is looked for.
local EMBEDDED_REACH = 5000

---@param raw table
---@return docgen.Form
local function form_of(raw)
  local opener, closer = vim.trim(raw.open or raw.leader or ""), raw.lines and "" or vim.trim(raw.close or "")
  return { opener = opener, leader = vim.trim(raw.leader or ""), closer = closer, quoted = opener == closer, raw = raw }
end

---@param language table
---@param options docgen.Options
---@return docgen.Notation
local function notation_of(language, options)
  local chosen = ((options.default_styles or {})[language.key] or ""):lower()
  local styles, forms = {}, {}
  for _, key in ipairs(language.styles or {}) do
    table.insert(styles, key == chosen and 1 or #styles + 1, catalog.style(key, language.folders and language) or {})
  end
  local raws = vim.list_slice(language.comments or {})
  for _, raw in pairs(styles[1] and styles[1].comments or {}) do
    raws[#raws + 1] = raw.close and raw or nil
  end
  for _, raw in ipairs(raws) do
    local form = form_of(raw)
    -- A string in single quotes can document, but nobody starts a comment that way.
    forms[#forms + 1] = not form.closer:find("^[\"']$") and form or nil
  end
  table.sort(forms, function(a, b)
    return #a.opener > #b.opener
  end)
  return { forms = forms, styles = styles, line_comment = language.line_comment }
end

---@param filetype string
---@param options docgen.Options
---@return table?
local function language_of(filetype, options)
  for key, added in pairs(options.languages or {}) do
    if key == filetype or vim.list_contains(vim.iter({ added.filetypes }):flatten():totable(), filetype) then
      local styles = vim.tbl_map(string.lower, catalog.styles_of_added(added))
      local own = added.comment or (catalog.style(styles[1]) or {}).comment
      local forms = vim.list_extend({ own }, added.comments or {})
      return { key = key, styles = styles, comments = forms, line_comment = added.line_comment }
    end
  end
  return catalog.for_filetype(filetype, options.filetypes)
end

--- Each returns the name of the language that is open after some lines.
local EMBEDDINGS = {}

---@param lines string[]
---@param language table the container
---@return string?
function EMBEDDINGS.scripts(lines, language)
  for i = #lines, 1, -1 do
    if lines[i]:find("</script", 1, true) then
      return nil
    elseif lines[i]:find("<script", 1, true) then
      return lines[i]:match("lang=[\"']?(%w+)") or language.script_types[""]
    end
  end
end

---@param lines string[]
---@return string?
function EMBEDDINGS.fences(lines)
  for i = #lines, 1, -1 do
    local name = lines[i]:match("^%s*[`~][`~][`~]+%s*([%w+#_-]*)")
    if name then
      return name
    end
  end
end

---@param buf integer
---@return boolean
function M.supports(buf)
  return language_of(vim.bo[buf].filetype, require("docgen.config").get(buf)) ~= nil
end

---@param buf integer
---@param row integer from 1
---@return docgen.Notation?
function M.at(buf, row)
  local options = require("docgen.config").get(buf)
  local language = language_of(vim.bo[buf].filetype, options)
  if language and language.embeds then
    local above = vim.api.nvim_buf_get_lines(buf, math.max(row - EMBEDDED_REACH, 0), row - 1, false)
    local name = EMBEDDINGS[language.embeds](above, language) or ""
    language = name ~= ""
        and (language_of(name, options) or language_of(vim.filetype.match({ filename = "x." .. name }) or "", options))
      or nil
  end
  return language and notation_of(language, options)
end

--- Returns the notation at the cursor.
---@return docgen.Notation?
function M.here()
  return M.at(vim.api.nvim_get_current_buf(), vim.fn.line("."))
end

return M
