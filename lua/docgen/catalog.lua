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

--- Returns a language's descriptor, with its `key`.
---@param key string
---@return table?
function M.language(key)
  local own = M.file("languages/" .. key .. "/language.json")
  return own and vim.tbl_extend("force", own.extends and M.language(own.extends) or {}, own, { key = key })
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

--- Returns a built-in style as a language has it. The language's own file comes first.
---@param key string
---@param language? table
---@return table?
function M.style(key, language)
  local own
  for _, folder in ipairs(language and vim.list_extend({ language.key }, language.configured_as or {}) or {}) do
    own = own or M.file("languages/" .. folder .. "/" .. key .. ".json")
  end
  own = own or M.file("styles/" .. key .. ".json")
  return own and vim.tbl_extend("force", own.extends and M.style(own.extends) or {}, own)
end

return M
