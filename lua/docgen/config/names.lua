--- The names by which options address languages and styles. They ignore case.
local catalog = require("docgen.config.catalog")

---@class docgen.Names
---@field private added string[] the languages that the user added, and their filetypes
---@field private parents table<string, string> the user's styles, each with the one that it extends
local Names = {}
Names.__index = Names

--- Returns the named tables in a value that has not been checked yet.
---@param value any
---@return table<string, table>
local function tables_in(value)
  local tables = {}
  for key, inner in pairs(type(value) == "table" and value or {}) do
    tables[tostring(key)] = type(inner) == "table" and inner or nil
  end
  return tables
end

---@param value any
---@return any[]
local function as_list(value)
  return type(value) == "table" and value or { value }
end

--- Knows the bundled names, and those that these options add.
---@param all docgen.Options[]
---@return docgen.Names
function Names.new(all)
  local self = setmetatable({ added = {}, parents = {} }, Names)
  local function add_styles(specs)
    for key, spec in pairs(tables_in(specs)) do
      self.parents[key:lower()] = type(spec.extends) == "string" and spec.extends:lower() or self.parents[key:lower()]
    end
  end
  for _, options in ipairs(all) do
    for key, language in pairs(tables_in(options.languages)) do
      vim.list_extend(vim.list_extend(self.added, { key:lower() }), as_list(language.filetypes))
    end
    add_styles(options.spec_config)
    for _, specs in pairs(tables_in(options.lang_config)) do
      add_styles(specs)
    end
  end
  return self
end

---@param language table
---@return string[]
local function names_of(language)
  local names = vim.list_extend({ language.key, language.name:lower() }, language.filetypes or {})
  return vim.list_extend(names, language.configured_as or {})
end

---@return table[]
local function languages()
  return vim.iter(catalog.names("data/languages")):map(catalog.language):totable()
end

--- Returns the language that answers to a name, reading no more descriptors than it takes.
---@param name string
---@return table?
local function named(name)
  local exact = name:match("^[%w_]+$") and catalog.language(name)
  for _, key in ipairs(exact and {} or catalog.names("data/languages")) do
    local language = catalog.language(key)
    if language and vim.list_contains(names_of(language), name) then
      return language
    end
  end
  return exact
end

--- Returns nil if a language has this name, and else all the names that there are.
---@param name string
---@return string[]?
function Names:unless_language(name)
  if not vim.list_contains(self.added, name:lower()) and not named(name:lower()) then
    return vim.list_extend(vim.iter(languages()):map(names_of):flatten():totable(), self.added)
  end
end

--- Returns nil if a style has this name, and else all the names that there are.
---@param name string
---@param language_name? string the language whose styles count, if not all do
---@return string[]?
function Names:unless_style(name, language_name)
  name = name:lower()
  local only = language_name and named(language_name:lower())
  -- The usual answers come first: the full list takes reading every file.
  local shared = not only and catalog.style(name)
  local listed = only and vim.list_contains(only.styles or {}, name)
  if self.parents[name] or listed or (shared and shared.name) then
    return nil
  end
  local names = vim.tbl_keys(self.parents)
  for _, language in ipairs(only and { only } or languages()) do
    for _, key in ipairs(language.styles or {}) do
      local style = catalog.style(key, language)
      vim.list_extend(vim.list_extend(names, { key, (style.name or key):lower() }), style.aliases or {})
    end
  end
  return not vim.list_contains(names, name) and names or nil
end

--- Returns the built-in style that a style stems from, or nil if its `extends` go round in a circle.
---@param name string
---@return string?
function Names:root(name)
  local seen = {}
  name = name:lower()
  while self.parents[name] and not seen[name] do
    seen[name], name = true, self.parents[name]
  end
  return not seen[name] and name or nil
end

--- Returns why a style cannot extend what it names, if it cannot.
---@param name string
---@return string?
function Names:extension_fault(name)
  if self.parents[name:lower()] and catalog.style(name:lower()) then
    return "a built-in style cannot extend another; give the new style a name of its own"
  end
  return not self:root(name) and "its extends lead in a circle; extend a built-in style" or nil
end

--- Returns the user's own styles that a language can have.
---@param language_name string
---@return string[]
function Names:own_styles(language_name)
  return vim.tbl_filter(function(name)
    local root = self:root(name)
    return root ~= nil and not self:unless_style(root, language_name)
  end, vim.fn.sort(vim.tbl_keys(self.parents)))
end

return Names
