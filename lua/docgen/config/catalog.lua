--- The languages and styles of the `data` folder, for what must work without the host.
local paths = require("docgen.paths")

local M = {}

local files = {} ---@type table<string, table|false>

--- Returns a JSON file of the `data` folder, read once.
---@param path string
---@return table?
function M.file(path)
  if files[path] == nil then
    local text = paths.read(paths.root .. "/data/" .. path)
    files[path] = text and vim.json.decode(text) or false
  end
  return files[path] or nil
end

--- Returns the sorted names in a folder of the plugin, without their extensions.
---@param folder string
---@return string[]
function M.names(folder)
  local names = {}
  for name in vim.fs.dir(paths.root .. "/" .. folder) do
    names[#names + 1] = name:gsub("%.%w+$", "")
  end
  table.sort(names)
  return names
end

--- Returns a language's descriptor, with its `key` and the `folders` of its data, its own first.
---@param key string
---@return table?
function M.language(key)
  local own = M.file("languages/" .. key .. "/language.json")
  local parent = own and own.extends and M.language(own.extends) or {}
  return own and vim.tbl_extend("force", parent, own, { key = key, folders = { key, unpack(parent.folders or {}) } })
end

--- Returns the descriptor for a filetype. Of a compound one, the first known part counts.
---@param filetype string
---@param aliases? table<string, string>
---@return table?
function M.for_filetype(filetype, aliases)
  aliases = aliases or {}
  for part in vim.gsplit(aliases[filetype] or filetype, ".", { plain = true }) do
    local name = aliases[part] or part
    local found = name ~= "" and M.language(name)
    if found then
      return found
    end
    for _, key in ipairs(M.names("data/languages")) do
      local language = M.language(key)
      if language and vim.list_contains(language.filetypes, name) then
        return language
      end
    end
  end
end

--- Whether the host can read a filetype: it knows the language, and any parser that this needs is installed.
---@param filetype string
---@param options docgen.Options
---@return boolean
function M.is_readable(filetype, options)
  if (options.languages or {})[filetype] then
    return true
  end
  local language = M.for_filetype(filetype, options.filetypes)
  return language ~= nil
    and not (
      language.parser_optional and #vim.api.nvim_get_runtime_file(("parser/%s.*"):format(language.parser), false) == 0
    )
end

---@param key string
---@param folders string[]
---@return table?
local function style_in(key, folders)
  for i, folder in ipairs(folders) do
    local own = M.file(folder .. "/" .. key .. ".json")
    if own then
      local parent = own.extends and style_in(own.extends, vim.list_slice(folders, own.extends == key and i + 1 or i))
      return vim.tbl_extend("force", parent or {}, own)
    end
  end
end

--- Returns a built-in style as a language has it, or else as any does. The host's `StyleFiles` has the rules.
---@param key string
---@param language? table
---@return table?
function M.style(key, language)
  local folders = {}
  if not key:find("^[%w-]+$") or vim.list_contains({ "language", "snippets", "defaults" }, key) then
    return nil
  end
  for _, name in
    ipairs(language and language.folders or M.file("styles/" .. key .. ".json") and {} or M.names("data/languages"))
  do
    local lends = not language and (M.file("languages/" .. name .. "/" .. key .. ".json") or {}).lends_name
    table.insert(folders, lends and 1 or #folders + 1, "languages/" .. name)
  end
  folders[#folders + 1] = "styles"
  local style = style_in(key, folders)
  return style and vim.tbl_extend("force", M.file("dialects/" .. style.dialect .. ".json") or {}, style)
end

--- Returns the styles of a language that the user added.
---@param added table its entry in the option `languages`
---@return string[]
function M.styles_of_added(added)
  return vim.iter({ added.styles or M.file("languages/added/defaults.json").styles }):flatten():totable()
end

return M
